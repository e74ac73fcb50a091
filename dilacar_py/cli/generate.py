"""`ottoman generate`"""

import sys
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.errors import DataError, OttomanError
from dilacar_py.formats.tsv import cell
from dilacar_py.lexicon.user import user_words
from dilacar_py.study.generation import Generated, Generator


@click.command()
@click.argument("forms", nargs=-1, type=common.typed_text, metavar="[FORM]...")
@click.option(
    "--paradigm",
    "roots",
    multiple=True,
    type=common.typed_text,
    metavar="ROOT",
    help="Print the whole table of a root: kitap, or yaz+V.",
)
@click.option("--all", "every", is_flag=True, help="Use every reading and spelling of the root.")
@common.dictionary_option
def generate(
    forms: tuple[str, ...], roots: tuple[str, ...], every: bool, dictionaries: tuple[Path, ...]
) -> None:
    """Turn root+Tags into a word, and print form, modern spelling and Ottoman spelling.

    The root may be in either script. Reads standard input if no form is given.

    \b
    Examples:
      ottoman generate kitap+N+P1P+Inst oku+V+Pass+Prog+A1P
      ottoman generate --paradigm كتاب
    """
    generator = Generator(user_words(common.user_rows(dictionaries)))
    failed = False
    for form in (*forms, *roots) if roots else common.arguments_or_input(forms):
        try:
            if form in roots:
                words = list(generator.paradigm(form))
            else:
                words = generator.generate(form)[: None if every else 1]
            show_generated(words)
        except DataError:
            raise
        except OttomanError as error:
            common.report(f"{form}: {error}")
            failed = True
    sys.exit(int(failed))


def show_generated(words: list[Generated]) -> None:
    for word in words:
        print(cell(word.form), cell(word.modern), word.ottoman or "?", sep="\t")
    if doubtful := [word for word in words if not word.attested]:
        first, others = doubtful[0], len(doubtful) - 1
        more = f", nor {common.counted(others, 'form')} after it" if others else ""
        common.report(
            f"{first.form}: warning: no word list has {first.modern}{more}; it may not exist"
        )
    if not all(word.ottoman for word in words):
        raise OttomanError(
            "the root's Ottoman spelling is not known; `ottoman dictionary add` teaches it"
        )
