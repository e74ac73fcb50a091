"""Read and check the word files."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import regex

from dilacar_py.errors import DataError
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.script.latin import VOWELS, plain, syllables
from dilacar_py.script.letters import Alignment, Letters
from dilacar_py.script.normalize import fold_phrase, key_of
from dilacar_py.tables import Row, read_table

LANGUAGES = frozenset(("ar", "fa", "tr", "fr", "it", "el", "en", "xx"))
FLAGS = frozenset(
    {"drop", "double", "front", "back", "soft", "plural", "poss", "variant", "irregular"}
    | {"n", "narrow", "clitic", "bound", "copula", "binds", "fused"}
)
_SPELLING = regex.compile(r"[\p{Script=Arabic}\p{Mn}\u200c ]+")
_READING = regex.compile(r"[a-pr-vyzA-PR-VYZçğıöşüâîûÇĞİÖŞÜÂÎÛ' -]+")


class Word(NamedTuple):
    """One checked row."""

    spelling: str
    reading: str
    pos: str
    language: str
    frequency: int
    flags: frozenset[str]
    alignment: Alignment | None


def read_words(paths: Iterable[Path], letters: Letters) -> list[Word]:
    """Every row of the files. Raises one error that names all the bad rows."""
    words, problems = [], []
    seen: dict[tuple[str, str, str], Row] = {}
    for path in paths:
        for row in read_table(path, 6, optional=1):
            try:
                word = _check(row, letters)
            except DataError as error:
                problems.append(str(error))
                continue
            first = seen.setdefault(identity(word), row)
            if first is row:
                words.append(word)
            else:
                problems.append(str(row.error(f"duplicate of {first.path.name}:{first.line}")))
    if problems:
        raise DataError("\n".join(problems))
    return words


def identity(word: Word) -> tuple[str, str, str]:
    """What two rows must not share."""
    return key_of(word.spelling).replace(" ", ""), plain(word.reading), word.pos


def _check(row: Row, letters: Letters) -> Word:
    written, reading, pos, language, frequency, flag_list = row.cells
    flags = frozenset(flag_list.split())
    spelling = fold_phrase(written)
    if not (spelling and _SPELLING.fullmatch(written)):
        raise row.error(f"{written!r} is not in Ottoman letters")
    if not (_READING.fullmatch(reading) and syllables(reading)):
        raise row.error(f"{reading!r} is not a word in Turkish letters")
    for name, values, known in (
        ("part of speech", {pos}, PARTS_OF_SPEECH),
        ("origin", {language}, LANGUAGES),
        ("frequency", {frequency}, set("12345")),
        ("flag", flags, FLAGS),
    ):
        if unknown := sorted(values - known):
            raise row.error(f"unknown {name} {unknown[0]!r}; use one of {' '.join(sorted(known))}")
    if "drop" in flags and (syllables(reading) < 2 or not VOWELS & set(reading[-2:])):
        raise row.error(f"{reading} has no last vowel to drop")
    if "double" in flags and (reading[-1] in VOWELS or reading[-1] == reading[-2]):
        raise row.error(f"{reading} does not end in a single consonant to double")
    alignment = letters.align(spelling, reading)
    if alignment is None and "irregular" not in flags:
        raise row.error(f"{reading} does not fit {written}; mend it, or flag it irregular")
    return Word(spelling, reading, pos, language, int(frequency), flags, alignment)
