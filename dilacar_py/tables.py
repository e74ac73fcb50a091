"""Read the commented, tab-separated tables of `dictionaries/`."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from dilacar_py.errors import DataError


class Row(NamedTuple):
    """The cells of one line, and where it stands."""

    cells: list[str]
    path: Path
    line: int

    def error(self, problem: str) -> DataError:
        return DataError(f"{self.path}:{self.line}: {problem}")

    def number(self, cell: str) -> float:
        try:
            return float(cell)
        except ValueError:
            raise self.error(f"{cell!r} is not a number") from None


def read_table(path: Path, columns: int, optional: int = 0) -> Iterator[Row]:
    """Yield rows of `columns` cells, of which the last `optional` may be left out."""
    try:
        text = path.read_text("utf-8-sig")
    except UnicodeDecodeError:
        raise DataError(f"{path}: not UTF-8; save it as UTF-8") from None
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip() or line.startswith("#"):
            continue
        cells = [cell.strip() for cell in line.rstrip().split("\t")]
        row = Row(cells, path, number)
        if not columns - optional <= len(cells) <= columns:
            raise row.error(f"expected {columns} tab-separated columns, found {len(cells)}")
        cells += [""] * (columns - len(cells))
        yield row


def read_numbers(path: Path, names: Iterable[str], noun: str) -> dict[str, float]:
    """A table of names and numbers, which must have just these names. An error calls one `noun`."""
    values = {row.cells[0]: row.number(row.cells[1]) for row in read_table(path, 2)}
    if wrong := values.keys() ^ set(names):
        raise DataError(f"{path}: unknown or missing {noun} {min(wrong)!r}")
    return values
