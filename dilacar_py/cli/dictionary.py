"""`ottoman dictionary`"""

import sys
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.cli.tables import show_table
from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.lexicon.personal import add_row, personal_path
from dilacar_py.lexicon.user import FLAGS, UserRow, checked_row, read_dictionary, user_words
from dilacar_py.script.normalize import display, fold_phrase
from dilacar_py.study.lookup import Lookup
from dilacar_py.word.language import language


@click.group()
def dictionary() -> None:
    """Keep your personal dictionary, whose entries outrank ours.

    \b
    Example:
      ottoman dictionary add قره‌حصار Karahisar
    """


@dictionary.command()
@click.argument("spelling", type=common.typed_text)
@click.argument("reading", type=common.typed_text)
@click.option("--pos", type=click.Choice(sorted(PARTS_OF_SPEECH)), help="Its part of speech.")
@click.option(
    "--flag", "flags", type=click.Choice(FLAGS), multiple=True, help="How it takes suffixes."
)
def add(spelling: str, reading: str, pos: str | None, flags: tuple[str, ...]) -> None:
    """Add a word, or a phrase in quotes. Give a verb as its infinitive.

    \b
    Examples:
      ottoman dictionary add قره‌حصار Karahisar
      ottoman dictionary add --pos N --flag drop نطق nutuk
    """
    teach(checked_row([spelling.strip(), reading, pos or "", " ".join(flags)]))


def teach(row: UserRow) -> None:
    add_row(personal_path(), row)
    common.report(f"added {row.spelling} {row.reading} to {personal_path()}")
    if not language().letters.align(fold_phrase(row.spelling), row.reading):
        common.report("note: this reading does not follow the letters; it is used all the same")


@dictionary.command()
@click.argument("words", nargs=-1, required=True, type=common.typed_text, metavar="WORD...")
@common.dictionary_option
def lookup(words: tuple[str, ...], dictionaries: tuple[Path, ...]) -> None:
    """Show your entries and ours for a word in either script, inflected or not.

    \b
    Example:
      ottoman dictionary lookup كتاب fikir gelmek evlerimiz
    """
    finder = Lookup(user_words(common.user_rows(dictionaries)))
    found = {word: finder.entries(word) for word in words}
    rows = [
        (
            display(root.entry.spelling),
            root.entry.reading,
            root.entry.pos,
            " ".join(flag for flag in FLAGS if flag in root.entry.flags),
            "user" if root.origin == "user" else f"built in ({root.entry.language})",
        )
        for roots in found.values()
        for root in roots
    ]
    if rows:
        show_table(("spelling", "reading", "part of speech", "flags", "from"), rows)
    if missing := [word for word in words if not found[word]]:
        raise OttomanError(f"no entry for {', '.join(missing)}; `ottoman dictionary add` makes one")


@dictionary.command()
@click.argument("files", nargs=-1, type=common.FILE, metavar="[FILE]...")
def check(files: tuple[Path, ...]) -> None:
    """List the bad rows of dictionary files, or of your personal one. Exits 1 if there are any.

    \b
    Example:
      ottoman dictionary check names.csv
    """
    if not files and not personal_path().exists():
        print(f"{personal_path()}: no entries yet")
        return
    failed = False
    for path in files or [personal_path()]:
        try:
            rows, problems = read_dictionary(path)
        except OttomanError as error:
            common.report(str(error))
            failed = True
            continue
        good, bad = common.counted(len(rows), "good row"), common.counted(len(problems), "bad row")
        print(*problems, f"{path}: {good}, {bad}", sep="\n")
        failed |= bool(problems)
    sys.exit(int(failed))
