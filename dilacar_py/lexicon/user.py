"""Users' dictionaries: TSV or CSV, as a spreadsheet or `ottoman dictionary add` saves them."""

import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import NamedTuple

import regex

from dilacar_py.errors import DataError, OttomanError
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH, Entry, flags_of_spelling
from dilacar_py.lexicon.spreadsheet import entry_cells
from dilacar_py.script.encodings import decode_lines
from dilacar_py.script.latin import lower, modern_letters, sounds_of, syllables
from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.normalize import fold_phrase, key_of
from dilacar_py.script.tokens import has_ottoman

FORMAT = 1
HEADER = f"# dilacar-py dictionary, format {FORMAT}"
FLAGS = ("drop", "double", "front", "back", "soft", "poss", "turkish")
UserWords = Mapping[str, Sequence[Entry]]
Paths = Iterable[str | PathLike[str]]

_LONGEST_CELL = 200
_VERSION = lazy_pattern(r'"?# dilacar-py dictionary, format (\d+)')
_SPELLING = lazy_pattern(r"[\p{Arabic}\p{Mn}\p{Cf}\p{Zs}ـ]+")
_READING = lazy_pattern(r"[\p{Latin}\p{Mn}ʿʾ'’‘ -]+")
_POS = {pos.lower(): pos for pos in PARTS_OF_SPEECH} | {
    "noun": "N",
    "verb": "V",
    "adjective": "Adj",
    "adverb": "Adv",
}


class UserRow(NamedTuple):
    spelling: str
    reading: str
    #: Empty if the row does not say.
    pos: str = ""
    flags: tuple[str, ...] = ()


class UserFile(NamedTuple):
    rows: list[UserRow]
    #: "file:line: what is wrong", for each row that was left out.
    problems: list[str]


def checked_row(cells: Sequence[str]) -> UserRow:
    """Spelling and reading in either order, then a part of speech and flags, then any notes."""
    if len(cells) < 2 or not (cells[0] and cells[1]):
        raise OttomanError("a row needs a spelling and a reading")
    spelling, reading = cells[:2] if has_ottoman(cells[0]) else cells[1::-1]
    if max(len(spelling), len(reading)) > _LONGEST_CELL:
        raise OttomanError(f"a spelling or reading has at most {_LONGEST_CELL} characters")
    if any(len(cell) > 1 and not cell.strip("? ") for cell in cells[:2]):
        raise OttomanError("its Ottoman letters were lost in saving; save it as CSV in UTF-8")
    if not (_SPELLING.fullmatch(spelling) and fold_phrase(spelling)):
        raise OttomanError(f"{spelling!r} is not a word in Ottoman letters")
    reading = " ".join(unicodedata.normalize("NFC", reading).split())
    if not (_READING.fullmatch(reading) and regex.search(r"\p{Latin}", reading)):
        raise OttomanError(f"{reading!r} is not a word in Latin letters")
    grammar, notes = (cell.lower().rstrip(".") for cell in (*cells, "", "")[2:4])
    pos, flags = _POS.get(grammar, ""), tuple(notes.replace(",", " ").split())
    if not pos:  # then the rest is notes, unless it is nothing but flags
        flags = flags if not grammar and set(flags) <= set(FLAGS) else ()
    if unknown := [flag for flag in flags if flag not in FLAGS]:
        raise OttomanError(f"unknown flag {unknown[0]!r}; use {', '.join(FLAGS)}")
    return UserRow(" ".join(spelling.split()), reading, pos, flags)


def read_lines(path: Path) -> list[str]:
    try:
        data = path.read_bytes()
        if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
            raise OttomanError("it is a workbook")
        lines = list(decode_lines([data]))
    except OSError as error:
        raise OttomanError(f"{path}: {error.strerror}") from None
    except OttomanError as error:
        cause = str(error).partition(";")[0]
        raise OttomanError(f"{path}: {cause}; save it as CSV in UTF-8") from None
    if lines and (version := _VERSION.match(lines[0])) and int(version[1]) > FORMAT:
        raise OttomanError(f"{path}: it is in format {version[1]}; upgrade dilacar-py to read it")
    return lines


def read_dictionary(path: Path) -> UserFile:
    found = UserFile([], [])
    lines = read_lines(path)
    if any("dilacar-py corrections, format" in line for line in lines[:2]):
        raise OttomanError(f"{path}: its rows hold for their own places; give it to --corrections")
    try:
        entries = list(entry_cells(lines, ours=bool(lines and _VERSION.match(lines[0]))))
    except DataError:
        raise
    except OttomanError as error:
        raise OttomanError(f"{path}: {error}") from None
    for number, cells in entries:
        try:
            found.rows.append(checked_row(cells))
        except OttomanError as error:
            found.problems.append(f"{path}:{number}: {error}")
    return found


def read_rows(paths: Paths) -> tuple[UserRow, ...]:
    """For the library: a bad row gives a warning, at the line that called it."""
    rows: list[UserRow] = []
    for path in [paths] if isinstance(paths, str | PathLike) else paths:
        found = read_dictionary(Path(path))
        rows += found.rows
        for problem in found.problems:
            warnings.warn(problem, stacklevel=3)
    return tuple(rows)


def user_words(rows: Iterable[UserRow]) -> UserWords:
    """Entries by key. Of two readings of one spelling, the later row's comes first."""
    found: dict[str, list[Entry]] = {}
    for row in rows:
        for entry in _entries(row):
            found.setdefault(key_of(entry.spelling).replace(" ", ""), []).insert(0, entry)
    return found


def _entries(row: UserRow) -> Iterator[Entry]:
    spelling, reading, flags = (
        fold_phrase(row.spelling),
        modern_letters(row.reading),
        set(row.flags),
    )
    infinitive = reading.endswith(("mak", "mek")) and spelling.endswith(("مق", "مك"))
    stem = spelling[:-2].rstrip()
    if infinitive and row.pos in ("", "V") and stem and syllables(reading) > 1:
        yield from _entries(UserRow(stem, lower(reading[:-3]), "V", row.flags))
        if row.pos:
            return
    pos = row.pos or ("Name" if reading[0].isupper() else "N")
    if pos == "V":
        flags |= {"ar"} if syllables(reading) == 1 else set()
    else:
        flags |= flags_of_spelling(spelling, reading)
        if not (row.pos or row.flags) and reading[-1] == "k" and syllables(reading) > 1:
            flags.add("soft")
    # A row that says nothing of its grammar is marked, so that `completed` may fill it in.
    flags |= set() if row.pos or row.flags else {"unsaid"}
    language = "tr" if "turkish" in flags else "ar"
    entry = Entry(reading, pos, language, 0, 0, frozenset(flags), spelling)
    yield entry
    if "soft" in flags and (soft := entry.soft_spelling) and key_of(soft) != key_of(spelling):
        yield entry._replace(spelling=soft, flags=entry.flags | {"soft-key", "derived"})


def completed(entry: Entry, ours: Iterable[Entry]) -> Entry:
    """A user's entry, with the grammar of the same word in our dictionary if it is there."""
    for known in ours:
        same = sounds_of(known.reading) == sounds_of(entry.reading) and not known.inflected
        if same and (known.pos == "V") == (entry.pos == "V") and entry.pos != "Name":
            if "unsaid" in entry.flags and known.pos != "Name":
                return known._replace(reading=entry.reading, spelling=entry.spelling)
            if entry.pos == "V":
                return entry._replace(flags=entry.flags - {"ar"} | known.flags)
    return entry
