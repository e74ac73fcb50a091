"""The corrections file: a table that the review page saves, or `--format tsv` edited by hand."""

import unicodedata
from pathlib import Path
from typing import NamedTuple, get_args

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.spreadsheet import split_records
from dilacar_py.lexicon.user import read_lines
from dilacar_py.script.tokens import LOST, has_ottoman, tokenize
from dilacar_py.settings import Style

FORMAT = 1
#: The name of the header's last column, which is empty. There it survives a spreadsheet's sorting.
VERSION = f"dilacar-py corrections, format {FORMAT}"
_NEEDED = ("line", "start", "source", "reading")
_VERSION = regex.compile(r"dilacar-py corrections, format (\d{1,9})")
#: The apostrophe that keeps a spreadsheet from taking a cell for a formula.
_GUARD = regex.compile(r"""^'(?='*[-=+@"])""")
_CONTROLS = regex.compile(r"[\p{Cc}\ufffe\uffff]")
#: Signs such as ﷺ, and letters that were lost, get readings too.
_READ = regex.compile(rf"\p{{Script=Arabic}}|{LOST}", regex.V1)


class Correction(NamedTuple):
    """A row. Its `line` is None if it holds for every word so spelt."""

    line: int | None
    start: int
    source: str
    reading: str
    #: The words on either side, with ¶ for a line's end. They find the place if it has moved.
    before: str = ""
    after: str = ""
    #: The word's part on the next line, if it has one. None if the file does not say.
    continued: str | None = None
    file: str = ""
    #: The style that the reading is in, if the file says.
    style: str = ""
    #: It is a row of `--format tsv`, which nobody may have looked at.
    tentative: bool = False
    #: Its line in the corrections file.
    row: int = 0
    #: The dictionary entry that the reader made of it. Only the review page uses it.
    root_spelling: str = ""
    root_reading: str = ""
    #: Its origin is `guess`, and its reading is not taken from its alternatives.
    guessed: bool = False


class CorrectionsFile(NamedTuple):
    name: str
    rows: tuple[Correction, ...]
    #: "file:line: what is wrong", for each row that was left out.
    problems: tuple[str, ...]


def read_corrections(path: Path) -> CorrectionsFile:
    lines = read_lines(path)
    for line in lines[:2]:
        if (version := _VERSION.search(line)) and int(version[1]) > FORMAT:
            raise OttomanError(
                f"{path}: it is in format {version[1]}; upgrade dilacar-py to read it"
            )
    records = list(split_records(lines))
    # Anything above the header is a title.
    at = next((at for at, record in enumerate(records) if _is_header(record.cells)), 0)
    first = records[at].cells if records else []
    header = [name.lower() for name in first]
    if missing := [name for name in _NEEDED if name not in header]:
        if any(map(has_ottoman, first[:2])) or "dilacar-py dictionary" in "".join(lines[:1]):
            raise OttomanError(
                f"{path}: it is a dictionary, whose rows name no places; give it to --dictionary "
                "(in Python, dictionaries=)"
            )
        raise OttomanError(f"{path}: its header lacks {', '.join(missing)}")
    rows, problems = [], []
    for number, cells, _ in records[at + 1 :]:
        named = dict.fromkeys(header, "") | dict(zip(header, map(_text, cells), strict=False))
        try:
            rows.append(_correction(named, number))
        except OttomanError as error:
            problems.append(f"{path}:{number}: {error}")
    return CorrectionsFile(str(path), tuple(rows), tuple(problems))


def _is_header(cells: list[str]) -> bool:
    return set(map(str.lower, cells)).issuperset(_NEEDED)


def _text(cell: str) -> str:
    return " ".join(_CONTROLS.sub(" ", _GUARD.sub("", cell)).split())


def _correction(cells: dict[str, str], number: int) -> Correction:
    line, start, source, reading = (cells[name] for name in _NEEDED)
    line, start = line.removesuffix(".0"), start.removesuffix(".0")  # as a data frame saves them
    rest = cells.get("continued", "")  # after a number or a Latin word, it may be the suffix
    if not any(_READ.search(token.text + rest) for token in tokenize(source)):
        lost = "; save the file in UTF-8" * ("??" in source)
        raise OttomanError(f"the source {source!r} has no Ottoman letters{lost}")
    if not reading:
        raise OttomanError(f"{source} has no reading")
    if line != "*" and not all(cell.isdecimal() and len(cell) < 12 for cell in (line, start)):
        raise OttomanError(
            f"line and start must be numbers, or line *; they are {line!r}, {start!r}"
        )
    return Correction(
        None if line == "*" else int(line),
        0 if line == "*" else int(start),
        source,
        unicodedata.normalize("NFC", reading),
        cells.get("before", ""),
        cells.get("after", ""),
        cells.get("continued"),
        cells.get("file", ""),
        cells["style"] if cells.get("style") in get_args(Style) else "",
        bool(cells.get("probability")),
        number,
        cells.get("root_spelling", ""),
        cells.get("root_reading", ""),
        cells.get("origin") == "guess" and reading not in cells.get("alternatives", "").split("|"),
    )
