"""Find a correction's place in a text that may have changed since it was made."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from dilacar_py.passage.corrections.file import Correction
from dilacar_py.passage.corrections.spelling import spelling_key
from dilacar_py.script.tokens import tokenize

_BREAK = "¶"
#: If its own line has changed, this share of all the words around a correction must be there.
_ENOUGH = 0.6
#: The least score of a place whose own line is as it was. Any other scores 1/2 at most.
_SAME_LINE = 0.6
#: For a row that has no context, this many rows on each side stand witness.
_WITNESSES = 3
#: The second part of a divided word may come after a page's number and head.
_LINES_TO_REST = 4


class Spot(NamedTuple):
    """A stretch of a line, whose number counts from 1. `first` and `last` index the tokens."""

    line: int
    start: int
    end: int
    first: int
    last: int


class Text:
    """A document as a run of tokens, with a ¶ on both sides of every line that has any."""

    def __init__(self, lines: Sequence[str]) -> None:
        self._keys = [_BREAK]
        self._places = [(0, 0, 0)]
        self._by_key: dict[str, list[int]] = {}
        self._by_place: dict[tuple[int, int], int] = {}
        for number, line in enumerate(lines, 1):
            for token in tokenize(line):
                self._by_place[number, token.start] = len(self._keys)
                self._by_key.setdefault(key := spelling_key(token.text), []).append(len(self._keys))
                self._keys.append(key)
                self._places.append((number, token.start, token.end))
            if self._keys[-1] != _BREAK:
                self._keys.append(_BREAK)
                self._places.append((number, len(line), len(line)))

    def at(self, line: int, start: int, source: str) -> Spot | None:
        """Only whole tokens match: كل is not at the start of كلدى."""
        return self._spot(self._by_place.get((line, start), 0), source)

    def everywhere(self, source: str) -> list[Spot]:
        firsts = self._by_key.get(_keys(source)[0], ())
        return [spot for first in firsts if (spot := self._spot(first, source))]

    def rest_of(self, spot: Spot, source: str) -> Spot | None:
        """Where the second part of a divided word opens one of the next lines."""
        breaks = (at for at in range(spot.last, len(self._keys)) if self._keys[at] == _BREAK)
        spots = (
            self._spot(at + 1, source) for _, at in zip(range(_LINES_TO_REST), breaks, strict=False)
        )
        return next(filter(None, spots), None)

    def beside(self, spot: Spot, step: int, count: int) -> list[str]:
        """Up to `count` words and ¶s, going away from a spot."""
        at = spot.last if step > 0 else spot.first
        found: list[str] = []
        while len(found) < count and 0 <= (at := at + step) < len(self._keys):
            if _is_context(self._keys[at]):
                found.append(self._keys[at])
        return found

    def _spot(self, first: int, source: str) -> Spot | None:
        keys = _keys(source)
        last = first + len(keys) - 1
        if not keys or tuple(self._keys[first : last + 1]) != keys:
            return None
        return Spot(*self._places[first][:2], self._places[last][2], first, last)


@lru_cache(20_000)
def _keys(source: str) -> tuple[str, ...]:
    return tuple(spelling_key(token.text) for token in tokenize(source))


def _is_context(key: str) -> bool:
    return key == _BREAK or key[:1].isalnum()


class Found(NamedTuple):
    row: Correction
    spot: Spot | None
    #: How well it fits there, up to 1.
    fit: float = 0.0
    #: Why it has no spot.
    problem: str = ""


def find(rows: Sequence[Correction], text: Text) -> Iterator[Found]:
    """Each row's spot. A row is expected to have moved by as many lines as the row before it."""
    rows = sorted(rows, key=lambda row: (row.line, row.start))
    shift = 0
    for index, row in enumerate(rows):
        near = rows[max(index - _WITNESSES, 0) : index] + rows[index + 1 : index + 1 + _WITNESSES]
        found = _find(row, near, shift, text)
        if found.spot:
            shift = found.spot.line - (row.line or 0)
        yield found


def _find(row: Correction, near: list[Correction], shift: int, text: Text) -> Found:
    line, has_context = row.line or 0, bool(row.before or row.after)

    def fit(spot: Spot) -> float:
        return _by_context(row, spot, text) if has_context else _by_witnesses(row, near, spot, text)

    expected = text.at(line + shift, row.start, row.source)
    if expected and fit(expected) == 1:
        return Found(row, expected, 1.0)
    fits = {spot: fit(spot) for spot in text.everywhere(row.source)}
    if not fits:
        return Found(row, None, problem="it is not in the text")
    best = max(fits.values())
    spots = [spot for spot in fits if fits[spot] == best]
    if has_context and not best:
        return Found(row, None, problem="the words around it are not in the text")
    own = text.at(line, row.start, row.source)
    for likely in (
        [spot for spot in spots if spot == expected],
        [spot for spot in spots if spot == own],
        [spot for spot in spots if spot.line == line + shift],
        [spot for spot in spots if best or spot.start == row.start],
    ):
        if len(likely) == 1:
            return Found(row, likely[0], best)
    return Found(row, None, problem="it is not there, and nothing shows which place is meant")


def _by_context(row: Correction, spot: Spot, text: Text) -> float:
    """1 if all around it is as it was; over 1/2 if its own line is; 0 if it is another place."""
    same_line = True
    inner = inner_kept = words = 0
    kept = 0.0
    for step, side in ((-1, row.before), (1, row.after)):
        was = list(filter(_is_context, _keys(side)))[::step]
        now = text.beside(spot, step, len(was) + 2)
        size = was.index(_BREAK) if _BREAK in was else len(was)
        same_line &= was[: size + 1] == now[: len(was[: size + 1])]
        inner += size
        inner_kept += _shared(was[:size], now[: size + 2])
        words += len(was) - was.count(_BREAK)
        kept += _shared(was, now) - (was != now[: len(was)]) / 2
    share = max(kept, 0) / words if words else float(kept == 0)
    if same_line:
        return _SAME_LINE + (1 - _SAME_LINE) * share
    return share / 2 if 2 * inner_kept > inner and share >= _ENOUGH else 0.0


def _shared(was: list[str], now: list[str]) -> int:
    both = Counter(was) & Counter(now)
    return both.total() - both[_BREAK]


def _by_witnesses(row: Correction, near: list[Correction], spot: Spot, text: Text) -> float:
    """The share of the rows around it that fit too, if they have moved as it has."""
    down, along = spot.line - (row.line or 0), spot.start - row.start
    agreeing = sum(
        bool(
            text.at(
                (other.line or 0) + down,
                other.start + along * (other.line == row.line),
                other.source,
            )
        )
        for other in near
    )
    return agreeing / len(near) if near else 0.0
