"""Tell which column of a word list has the readings: by its heading, and by what it holds.

Under `Osmanlıca;Türkçe anlamı;Okunuşu`, the row `چشمه;pınar;çeşme` has its reading last, since
the letters of چشمه can be read çeşme and cannot be read pınar.
"""

from functools import cache
from typing import NamedTuple

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.lexicon import compiled
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.script.latin import modern_letters, plain, sounds_of
from dilacar_py.script.letters import Letters
from dilacar_py.script.normalize import fold_phrase
from dilacar_py.script.tokens import has_ottoman

#: What a header may call the spelling, the reading, the part of speech and the flags.
_HEADINGS = (
    r"spelling|ottoman|osmanlica|arabic|source|yazim|imla",
    r"reading|latin|modern|turkish|türkçe|okunuş|transcription|transliteration",
    r"pos$|part of speech|tür$",
    r"flags?$",
)
_READING = r"reading|latin|okun|trans[ck]ri|translit|çevri ?yaz|telaffuz|pronunc|roman"
_MEANING = r"anlam|\bmana|meaning|gloss|definition|translation|tercüme|açiklama|english|ingilizce"
_NOTE = r"not(?:e|es|lar)?$|comment|remark"
#: So many rows, columns and letters of a cell are looked at.
_ROWS, _COLUMNS, _LETTERS = 40, 20, 40
#: Cells that are this much alike are one word in two spellings: hizmet and ḫidmet.
_ALIKE = 0.6


class Columns(NamedTuple):
    spelling: int
    reading: int
    pos: int | None
    flags: int | None


def named_columns(header: list[str], rows: list[list[str]]) -> Columns | None:
    """Where a header puts them, if it names both the spelling and the reading."""
    spellings, readings, pos, flags = (_called(names, header) for names in _HEADINGS)
    if not (spellings and readings):
        return None
    # A column called Source may have the spellings, or the books that they are from.
    spelling = next((at for at in spellings if _is_ottoman(_column(rows, at))), spellings[0])
    if {spelling, readings[0]} == {0, 1} and not (pos or flags):
        return Columns(spelling, readings[0], 2, 3)
    return Columns(spelling, readings[0], next(iter(pos), None), next(iter(flags), None))


def best_columns(
    header: list[str], rows: list[list[str]], named: Columns | None, margin: int
) -> Columns | None:
    """`named`, unless the cells show that other columns are meant.

    With no names, None stands for the first two columns after the margin, in either order.
    """
    rows = rows[:: len(rows) // _ROWS + 1]
    places = range(min(max(map(len, rows), default=0), _COLUMNS))
    ottoman = [at for at in places if _is_ottoman(_column(rows, at))]
    latin = [at for at in places if at not in ottoman and _has_words(_column(rows, at))]
    usual = named[:2] if named else (margin, margin + 1)
    usual = usual[::-1] if usual[1] in ottoman and usual[0] not in ottoman else usual
    pairs = [(spelling, reading) for spelling in ottoman for reading in latin]
    meanings = set(_called(_MEANING, header, anywhere=True)) - set(_called(_READING, header))
    if not pairs or (pairs == [usual] and usual[1] not in meanings):
        return named
    fits = {pair: _fitting(rows, *pair) for pair in {*pairs, usual}}
    likely = _called(_READING, header, anywhere=True)
    # One row's note may well say how the letters would else be read.
    pairs = [p for p in pairs if p[1] not in _called(_NOTE, header) or len(fits[p]) > 1] or pairs

    def merit(pair: tuple[int, int]) -> float:
        by_name = (pair[1] in likely) - (pair[1] in meanings) + (pair == usual) / 2
        return len(fits[pair]) / len(rows) + by_name / 20

    best = max(pairs, key=merit)
    convincing = 2 * len(fits[best]) >= len(rows)
    if usual[0] not in ottoman or usual[1] not in latin or usual[1] in meanings:
        if best[1] in meanings and not convincing:
            raise OttomanError(
                f"its column {header[best[1]]!r} has meanings, not readings; "
                "add a column `reading`, with each word as it is read"
            )
        better = convincing or best[1] in likely
    else:
        readings = _column(rows, usual[1]), _column(rows, best[1])
        gained = [at for at in fits[best] - fits[usual] if _differ(*(r[at] for r in readings))]
        lost = fits[usual] - fits[best]
        better = convincing and len(gained) - len(lost) > len(rows) / 10
    if not better or best == usual:
        return named
    pos, flags = (next(iter(_called(names, header)), None) for names in _HEADINGS[2:])
    if pos is None and flags is None:
        pos, flags = max(best) + 1, max(best) + 2
    return Columns(*best, pos, flags)


def seem_meanings(pairs: list[list[str]]) -> bool:
    """Whether hardly any of a list's spellings can be read as what stands beside it."""
    pairs = pairs[:: len(pairs) // _ROWS + 1]
    return len(pairs) > 3 and 4 * len(_fitting(pairs, 0, 1)) < len(pairs)


def _called(names: str, header: list[str], *, anywhere: bool = False) -> list[int]:
    find = regex.search if anywhere else regex.match
    return [at for at, cell in enumerate(header) if find(names, plain(cell).replace("ı", "i"))]


def _column(rows: list[list[str]], at: int) -> list[str]:
    return [cells[at] if at < len(cells) else "" for cells in rows]


def _is_ottoman(cells: list[str]) -> bool:
    filled = [cell for cell in cells[:_ROWS] if cell]
    return 2 * sum(map(has_ottoman, filled)) > len(filled)


def _has_words(cells: list[str]) -> bool:
    return any(cell not in PARTS_OF_SPEECH and any(map(str.isalpha, cell)) for cell in cells)


def _fitting(rows: list[list[str]], spelling: int, reading: int) -> set[int]:
    """The rows in which the letters of the one cell can be read as the other."""
    pairs = enumerate(zip(_column(rows, spelling), _column(rows, reading), strict=True))
    return {
        at
        for at, (written, read) in pairs
        if 0 < len(written) <= _LETTERS
        and 0 < len(read) <= _LETTERS
        and _letters().align(fold_phrase(written), modern_letters(read).replace("‘", ""))
    }


def _differ(one: str, other: str) -> bool:
    from difflib import SequenceMatcher

    first, second = (sounds_of(modern_letters(text[:_LETTERS])) for text in (one, other))
    return bool(one) and SequenceMatcher(None, first, second).ratio() < _ALIKE


@cache
def _letters() -> Letters:
    """Only whether letters fit is asked, so the cost of a doubled one does not matter."""
    compiled.verified()
    return Letters(compiled.FOLDER / "letters.tsv", doubling=0)
