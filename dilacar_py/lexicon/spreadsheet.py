"""Find the rows and columns of a word list, however a spreadsheet saved it."""

import csv
from collections.abc import Iterator
from contextlib import suppress

import regex

from dilacar_py.script.latin import plain
from dilacar_py.script.tokens import has_ottoman

#: The number of its first line, and its cells.
Record = tuple[int, list[str]]

_DELIMITERS = "\t;,"
#: What a header may call the spelling, the reading, the part of speech and the flags.
_HEADINGS = [
    regex.compile(names)
    for names in (
        r"spelling|ottoman|osmanlica|arabic|source|yazim|imla",
        r"reading|latin|modern|turkish|türkçe|okunuş|transcription|transliteration",
        r"pos$|part of speech|tür$",
        r"flags?$",
    )
]
#: A quoted cell, such as a note, may run over this many lines.
_LONGEST_RECORD = 20


def entry_cells(lines: list[str]) -> Iterator[Record]:
    """The cells of each entry: spelling and reading in either order, and then any others."""
    records = list(_records(lines))
    first = next((at for at, (_, cells) in enumerate(records) if _has_spelling(cells)), 0)
    for at, (_, cells) in enumerate(records[: first or 1]):
        if columns := _named_columns(cells):  # anything above it is a title
            yield from ((number, _picked(cells, columns)) for number, cells in records[at + 1 :])
            return
    if first and _is_header(records[0][1]):
        del records[0]
    # Columns before the words may be empty, or number the rows.
    margin = min((_margin(cells) for _, cells in records), default=0)
    yield from ((number, cells[margin:]) for number, cells in records)


def _records(lines: list[str]) -> Iterator[Record]:
    sample = [line for line in lines[:200] if not _is_blank(line)]
    usual = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in sample))
    at = 0
    while at < len(lines):
        line, size = lines[at], 1
        if not _is_blank(line):
            # `dictionary add` writes tabs, even into a file that a spreadsheet saved with commas.
            mark = next((mark for mark in usual + _DELIMITERS if mark in line), usual)
            cells = line.split(mark)
            if '"' in line:
                with suppress(csv.Error):
                    cells, size = _quoted(lines[at : at + _LONGEST_RECORD], mark)
            yield at + 1, [cell.strip() for cell in cells]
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


def _has_spelling(cells: list[str]) -> bool:
    return any(map(has_ottoman, cells))


def _is_header(cells: list[str]) -> bool:
    """One whose names say nothing. Question marks are Ottoman letters that were lost."""
    return len(cells) > 1 and "??" not in "".join(cells)


def _named_columns(cells: list[str]) -> list[int | None]:
    """Where a header puts each of `_HEADINGS`; empty unless it has the first two."""
    names = [plain(cell).replace("ı", "i") for cell in cells]
    columns = [
        next((at for at, name in enumerate(names) if heading.match(name)), None)
        for heading in _HEADINGS
    ]
    if None in columns[:2] or _has_spelling(cells):
        return []
    if set(columns) == {0, 1, None}:  # the others are where they would be without a header
        columns[2:] = 2, 3
    return columns


def _picked(cells: list[str], columns: list[int | None]) -> list[str]:
    picked = ["" if at is None or at >= len(cells) else cells[at] for at in columns]
    # A row that `dictionary add` wrote has its own order, whatever the header says.
    return cells if has_ottoman(cells[0]) and not has_ottoman(picked[0]) else picked


def _margin(cells: list[str]) -> int:
    return next((at for at, cell in enumerate(cells) if cell.strip("0123456789.")), len(cells))
