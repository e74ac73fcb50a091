"""Find the listed roots, and the usual endings, that a few slips of OCR could turn into a key."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.frequencies import STEP
from dilacar_py.script.slips import ANY, DOUBLED, NONE, Slip, Slips

#: The kinds of ending, each with a state that it follows: a noun's, a verb's, and that of bu.
KINDS = {"n": "Loan", "v": "V", "p": "NRoot"}
_KIND_OF_STATE = {"V": "v", "NRoot": "p", "P3Root": "p"}
#: (its cost with that of the slips, that of the slips, its key, its kind, the slips)
Near = tuple[float, float, str, str, tuple[Slip, ...]]


def kind_of(state: str) -> str:
    return _KIND_OF_STATE.get(state, "n")


def line_of(key: str, kind: str, cost: float) -> str:
    """A line of the index. Lines sort by cost."""
    return f"{round(cost / STEP):03}{kind}{key}"


def places_of(shape: str) -> list[str]:
    """A line is filed under its shape, and under that with ANY for each letter in turn."""
    return [shape, *[shape[:at] + ANY + shape[at + 1 :] for at in range(len(shape))]]


class NearKeys:
    """An index by shape, in which a look-up for each edit finds any dots and one other slip."""

    def __init__(self, folder: Path, name: str, slips: Slips) -> None:
        self._table = Table(folder, name)
        self._slips = slips
        self.near = lru_cache(6_000)(self._near)

    def _near(self, given: str, most: int) -> list[Near]:
        """The keys that cost at most `most` with their slips, the cheapest first."""
        cost_of, dot = self._slips.cost, self._slips.least
        found: dict[str, Near] = {}
        for shape, least, undone, at, slip in self._edits(given):
            if least > most or shape not in self._table.keys:
                continue
            for line in self._table.get(shape):
                own, key = int(line[:3]) * STEP, line[4:]
                if own + least > most:
                    break
                slips, mended = slip, undone
                if at >= 0:
                    mended = undone.replace(ANY, key[at])
                    slips = ((key[at], slip[0][1]),)
                if mended != key:
                    if own + least + dot > most:
                        continue
                    slips += tuple([p for p in zip(key, mended, strict=True) if p[0] != p[1]])
                slipped = sum(map(cost_of, slips))
                if own + slipped <= most and slips and key != given:
                    near = own + slipped, slipped, key, line[3], slips
                    found[line] = min(near, found.get(line, near))
        return sorted(found.values())

    def _edits(self, given: str) -> Iterator[tuple[str, float, str, int, tuple[Slip, ...]]]:
        """Each slip undone: the shape, the least cost, the letters, where ANY is, and the slip."""
        slips, shape = self._slips, self._slips.shape(given)
        dropped, other = slips.least_for[NONE], slips.least_for[ANY]
        yield shape, 0.0, given, -1, ()
        yield shape + ANY, dropped, given + ANY, len(given), ((ANY, NONE),)
        for at, letter in enumerate(given):
            head, rest, before, after = given[:at], given[at + 1 :], shape[:at], shape[at + 1 :]
            if at > 2 and next(self._table.keys.iterkeys(before), None) is None:
                return  # no key begins so, and the slip must be earlier
            yield before + ANY + shape[at:], dropped, head + ANY + given[at:], at, ((ANY, NONE),)
            least = slips.least_for.get(letter, other)
            yield before + ANY + after, least, head + ANY + rest, at, ((ANY, letter),)
            slip = (letter, DOUBLED) if head[-1:] == letter else (NONE, letter)
            yield before + after, slips.cost(slip), head + rest, -1, (slip,)
            if rest and rest[0] != letter:
                slip = rest[0] + letter, letter + rest[0]
                swapped = before + after[0] + shape[at] + after[1:]
                yield swapped, slips.cost(slip), head + slip[0] + rest[1:], -1, (slip,)
