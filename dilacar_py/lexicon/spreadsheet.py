"""Find the rows and columns of a word list, however a spreadsheet saved it."""

import csv
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from dilacar_py.lexicon.columns import Columns, best_columns, named_columns
from dilacar_py.script.tokens import has_ottoman

_DELIMITERS = "\t;,"
#: A quoted cell, such as a note, may run over this many lines.
_LONGEST_RECORD = 20


class Record(NamedTuple):
    #: The number of its first line.
    number: int
    cells: list[str]
    delimiter: str


def entry_cells(lines: list[str], *, ours: bool = False) -> Iterator[tuple[int, list[str]]]:
    """The line and cells of each entry: spelling and reading in either order, then any others.

    In a file that is `ours`, the columns are where the format or a header says, whatever they hold.
    """
    records = list(split_records(lines))
    first = next((at for at, record in enumerate(records) if _has_spelling(record.cells)), 0)
    rows = [
        record.cells for record in records[first:] if record.delimiter == records[first].delimiter
    ]
    header = records[first - 1] if first and _is_header(records[first - 1].cells) else None
    columns = None
    for at, record in enumerate(records[: first or 1]):
        if not _has_spelling(record.cells) and (columns := named_columns(record.cells, rows)):
            header, first = record, at + 1  # anything above it is a title
            break
    # Columns before the words may be empty, or number the rows.
    titled = bool(first and _is_header(records[0].cells))
    margin = min((_margin(record.cells) for record in records[titled:]), default=0)
    if not ours:
        columns = best_columns(header.cells if header else [], rows, columns, margin)
    if columns:
        usual = (header or records[first]).delimiter
        yield from ((record.number, _picked(record, columns, usual)) for record in records[first:])
    else:
        yield from ((record.number, record.cells[margin:]) for record in records[titled:])


def split_records(lines: list[str]) -> Iterator[Record]:
    sample = [line for line in lines[:200] if not _is_blank(line)]
    usual = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in sample))
    at = 0
    while at < len(lines):
        line, size = lines[at], 1
        if not _is_blank(line) or (sample and _heads_numbers(line, sample[0])):
            # `dictionary add` writes tabs, even into a file that a spreadsheet saved with commas.
            mark = next((mark for mark in usual + _DELIMITERS if mark in line), usual)
            cells = line.split(mark)
            if '"' in line:
                with suppress(csv.Error):
                    cells, size = _quoted(lines[at : at + _LONGEST_RECORD], mark)
            yield Record(at + 1, [cell.strip() for cell in cells], mark)
        at += size


def _quoted(lines: list[str], mark: str) -> tuple[list[str], int]:
    """The first record, and how many lines it has. A stray quote swallows no other row."""
    ended = (f"{line}\n" for line in lines)
    reader = csv.reader(ended, delimiter=mark, skipinitialspace=True, strict=True)
    with suppress(csv.Error):
        return next(reader), reader.line_num
    return next(csv.reader(lines[:1], delimiter=mark, skipinitialspace=True)), 1


def _is_blank(line: str) -> bool:
    """Or a comment, or Excel's note of the delimiter."""
    return not line.strip(' \t,;"') or line.lstrip(' "').startswith(("#", "sep="))


def _heads_numbers(line: str, following: str) -> bool:
    """Whether `#` starts no comment, but is the heading of a column of numbers."""
    starts = line.replace('"', "").replace(" ", "").startswith(("#\t", "#;", "#,"))
    return starts and following.lstrip(' "')[:1].isdigit() and not has_ottoman(line)


def _has_spelling(cells: list[str]) -> bool:
    return any(map(has_ottoman, cells))


def _is_header(cells: list[str]) -> bool:
    """One whose names say nothing. Question marks are Ottoman letters that were lost."""
    return len(cells) > 1 and "??" not in "".join(cells)


def _picked(record: Record, columns: Columns, delimiter: str) -> list[str]:
    cells = record.cells
    picked = ["" if at is None or at >= len(cells) else cells[at] for at in columns]
    # A row that `dictionary add` wrote has its own order, whatever the header says.
    added = record.delimiter == "\t" and (delimiter != "\t" or len(cells) == 2)
    return cells if (added or not has_ottoman(picked[0])) and has_ottoman(cells[0]) else picked


def _margin(cells: list[str]) -> int:
    return next((at for at, cell in enumerate(cells) if cell.strip("0123456789.")), len(cells))
