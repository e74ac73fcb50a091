"""Show rows as a table. A cell is always plain text, never markup."""

import sys
from collections.abc import Iterable, Sequence

from dilacar_py.formats.tsv import cell


def show_table(
    columns: Sequence[str], rows: Iterable[Sequence[str]], styles: Sequence[str] = ()
) -> None:
    """A rich table on a terminal, with a style for each row; elsewhere, tab-separated lines."""
    if not sys.stdout.isatty():
        for row in (columns, *rows):
            print("\t".join(map(cell, row)))
        return
    from rich.box import SIMPLE_HEAD
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    headings = (Column(name, overflow="fold") for name in columns)
    table = Table(*headings, box=SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for index, row in enumerate(rows):
        table.add_row(*map(Text, row), style=styles[index] if styles else None)
    Console().print(table)
