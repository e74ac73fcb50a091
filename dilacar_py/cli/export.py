"""`ottoman export`"""

import sys
from contextlib import nullcontext
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.cli.targets import identities
from dilacar_py.errors import OttomanError
from dilacar_py.files import atomic_writer
from dilacar_py.lexicon.personal import personal_path
from dilacar_py.lexicon.user import user_words
from dilacar_py.study.lexc import lexc_lines
from dilacar_py.word.language import language


@click.command()
@click.option("--lexc", is_flag=True, help="As lexc, for foma, HFST or XFST.")
@click.option("-o", "--output", type=common.FILE, default="-", help="The file to write.")
@common.dictionary_option
def export(lexc: bool, output: Path, dictionaries: tuple[Path, ...]) -> None:
    """Write the grammar and the roots, ours and yours, for finite-state tools.

    \b
    Example:
      ottoman export --lexc -o ottoman.lexc
      foma -e 'read lexc ottoman.lexc' -e 'save stack ottoman.bin' -s
      echo كتابلر | flookup ottoman.bin
    """
    if not lexc:
        raise click.UsageError("name the format: --lexc")
    if output != Path("-") and identities([output]) & identities([*dictionaries, personal_path()]):
        raise OttomanError(f"{output}: it is one of your dictionaries; name another file")
    lines = lexc_lines(language(), user_words(common.user_rows(dictionaries)))
    with nullcontext(sys.stdout) if output == Path("-") else atomic_writer(output) as file:
        file.writelines(f"{line}\n" for line in lines)
