"""`ottoman reverse`"""

import sys
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.lexicon.user import user_words
from dilacar_py.study.reverse.lines import reverse_line
from dilacar_py.study.reverse.speller import Speller


@click.command()
@click.argument("files", nargs=-1, type=common.FILE, metavar="[FILE|-]...")
@click.option("--all", "alternatives", is_flag=True, help="Show alternatives: {حال|حل}.")
@common.dictionary_option
def reverse(*, files: tuple[Path, ...], alternatives: bool, dictionaries: tuple[Path, ...]) -> None:
    """Write Modern Turkish in Ottoman spelling, as it was printed about 1900.

    \b
    Example:
      echo 'kitaplarımız' | ottoman reverse
    """
    speller = Speller(user_words(common.user_rows(dictionaries)))
    for path in files or [common.STANDARD_INPUT]:
        with common.document_at(path, None) as document:
            for line in document.lines:
                print(reverse_line(speller, line.text, alternatives=alternatives).text)
                sys.stdout.flush()
