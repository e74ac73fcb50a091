"""`ottoman check`"""

import os
import sys
from collections import Counter
from pathlib import Path

import click
import regex

from dilacar_py.cli import common
from dilacar_py.cli.tables import show_table
from dilacar_py.errors import OttomanError
from dilacar_py.reading.reader import GUESS_MARK, Settings
from dilacar_py.reading.translator import shared_reader
from dilacar_py.script.tokens import has_ottoman, split_lines
from dilacar_py.study import checking
from dilacar_py.study.analysis import Analyzer
from dilacar_py.study.verdicts import Judge, Verdict

_STYLES = {Verdict.AGREES: "", Verdict.POSSIBLE: "cyan", Verdict.UNCONFIRMED: "yellow"}
_SUGGESTIONS = 3


@click.command()
@click.argument("source", type=click.Path(readable=False))
@click.argument("transcription", type=click.Path(readable=False))
@common.dictionary_option
@common.encoding_option
def check(
    source: str, transcription: str, dictionaries: tuple[Path, ...], encoding: str | None
) -> None:
    """Check a transcription against its Ottoman source, word by word.

    Give two files, or the two texts themselves. Exits 1 if there are mistakes.

    \b
    Examples:
      ottoman check page.txt my-reading.txt
      ottoman check 'قوشلر گلديلر' 'kuşlar geldiler'
    """
    if source == transcription == "-":
        raise click.UsageError("only one of the two can be standard input")
    if _is_text(source):
        lines = split_lines(common.typed_text(source))
    else:
        lines = _lines_of(source, encoding)
    if _is_text(source) and transcription != "-" and not os.path.lexists(transcription):
        given = common.typed_text(transcription)
    else:
        given = "\n".join(_lines_of(transcription, None))
    reader = shared_reader(Settings(), common.user_rows(dictionaries))
    words = list(checking.source_words(reader, lines))
    if not any(word.ottoman for word in words):
        raise OttomanError(f"{source}: it has no Ottoman words; the source comes first")
    results = list(checking.check(Judge(Analyzer(reader.parser.user_words)), words, given))
    show_table(
        ("line", "source", "yours", "verdict", "suggestions"),
        map(_row, results),
        [_STYLES.get(result.verdict, "bold red") for result in results],
    )
    counts = Counter(result.verdict for result in results)
    mistakes = sum(count for verdict, count in counts.items() if verdict.is_mistake)
    right = len(results) - mistakes
    tally = ", ".join(
        f"{verdict.value}: {counts[verdict]}" for verdict in Verdict if counts[verdict]
    )
    print(f"\n{tally}\nScore: {right}/{len(results)} ({100 * right // len(results)}%)")
    sys.exit(int(mistakes > 0))


def _is_text(argument: str) -> bool:
    """Ottoman words that neither name a file nor look like the name of one."""
    like_a_name = regex.search(r"/|\.[a-zA-Z]+$", argument) or os.path.lexists(argument)
    return has_ottoman(common.typed_text(argument)) and not like_a_name


def _lines_of(name: str, encoding: str | None) -> list[str]:
    with common.document_at(Path(name), encoding) as document:
        return [line.text for line in document.lines]


def _row(result: checking.Checked) -> tuple[str, ...]:
    verdict, word, given = result
    if word is None:
        return "", "", given, verdict.value, ""
    readings = () if verdict is Verdict.AGREES else word.readings[:_SUGGESTIONS]
    suggestions = ", ".join(text + GUESS_MARK * guess for text, guess in readings)
    return str(word.line), word.text, given, verdict.value, suggestions
