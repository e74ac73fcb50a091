"""`ottoman export`"""

import sys
from contextlib import nullcontext
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.files import atomic_writer
from dilacar_py.reading.language import language
from dilacar_py.study.lexc import lexc_lines


@click.command()
@click.option("--lexc", is_flag=True, help="As lexc, for foma, HFST or XFST.")
@click.option("-o", "--output", type=common.FILE, default="-", help="The file to write.")
def export(lexc: bool, output: Path) -> None:
    """Write the dictionary's roots and the grammar for finite-state tools.

    \b
    Example:
      ottoman export --lexc -o ottoman.lexc
      foma -e 'read lexc ottoman.lexc' -e 'save stack ottoman.bin' -s
      echo كتابلر | flookup ottoman.bin
    """
    if not lexc:
        raise click.UsageError("name the format: --lexc")
    with nullcontext(sys.stdout) if output == Path("-") else atomic_writer(output) as file:
        file.writelines(f"{line}\n" for line in lexc_lines(language()))
