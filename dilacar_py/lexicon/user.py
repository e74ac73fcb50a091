"""Users' dictionaries: TSV or CSV, as a spreadsheet or `ottoman dictionary add` saves them."""

import csv
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH, Entry, flags_of_spelling
from dilacar_py.script.encodings import decode_lines
from dilacar_py.script.latin import lower, sounds_of, syllables
from dilacar_py.script.normalize import fold_phrase, key_of

FORMAT = 1
HEADER = f"# dilacar-py dictionary, format {FORMAT}"
FLAGS = ("drop", "double", "front", "back", "soft", "poss")
UserWords = Mapping[str, Sequence[Entry]]

_VERSION = regex.compile(r'"?# dilacar-py dictionary, format (\d+)')
_OTTOMAN = regex.compile(r"\p{Arabic}")
_SPELLING = regex.compile(r"[\p{Arabic}\p{Mn}\p{Cf}\p{Zs}ـ]+")
_READING = regex.compile(r"[\p{Latin}\p{Mn}ʿʾ'’‘ -]+")
_POS = {pos.lower(): pos for pos in PARTS_OF_SPEECH}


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
    spelling, reading = cells[:2] if _OTTOMAN.search(cells[0]) else cells[1::-1]
    if not (_SPELLING.fullmatch(spelling) and fold_phrase(spelling)):
        raise OttomanError(f"{spelling!r} is not a word in Ottoman letters")
    reading = " ".join(unicodedata.normalize("NFC", reading).split())
    if not (_READING.fullmatch(reading) and sounds_of(reading)):
        raise OttomanError(f"{reading!r} is not a word in Latin letters")
    pos = _POS.get(cells[2].lower(), "") if cells[2:] else ""
    flags = tuple(cells[3].split()) if pos and cells[3:] else ()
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
    lines = [
        (number, line)
        for number, line in enumerate(read_lines(path), 1)
        if line.strip(' \t,;"') and not line.lstrip(' "').startswith(("#", "sep="))
    ]
    delimiter = max("\t;,", key=lambda mark: sum(mark in line for _, line in lines[:200]))
    found = UserFile([], [])
    for number, line in lines:
        try:
            # `add_row` writes tabs, even into a file that a spreadsheet saved with commas.
            mark = next((mark for mark in delimiter + "\t;," if mark in line), delimiter)
            cells = next(csv.reader([line], delimiter=mark, skipinitialspace=True))
            found.rows.append(checked_row([cell.strip() for cell in cells]))
        except (OttomanError, csv.Error) as error:
            if not (number == lines[0][0] and _is_heading(line, delimiter)):
                found.problems.append(f"{path}:{number}: {error}")
    return found


def _is_heading(line: str, delimiter: str) -> bool:
    return delimiter in line and not _OTTOMAN.search(line)


def user_words(rows: Iterable[UserRow]) -> UserWords:
    """Entries by key. Of two readings of one spelling, the later row's comes first."""
    found: dict[str, list[Entry]] = {}
    for row in rows:
        for entry in _entries(row):
            found.setdefault(key_of(entry.spelling).replace(" ", ""), []).insert(0, entry)
    return found


def _entries(row: UserRow) -> Iterator[Entry]:
    spelling, reading, flags = fold_phrase(row.spelling), row.reading, set(row.flags)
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
        if not row.pos and reading[-1] == "k" and syllables(reading) > 1:
            flags.add("soft")
    # A row that says nothing of its grammar is marked, so that `completed` may fill it in.
    entry = Entry(
        reading, pos, "ar", 0, 0, frozenset(flags if row.pos else {*flags, "unsaid"}), spelling
    )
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
