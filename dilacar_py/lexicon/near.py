"""Find the listed roots, and the usual endings, that a few slips of OCR could turn into a key."""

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
#: A slip undone: (the shape, the least that it costs, the letters, where ANY is in them, the slip)
_Edit = tuple[str, float, str, int, tuple[Slip, ...]]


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
        self._edits = lru_cache(500)(self._find_edits)
        self.near = lru_cache(600)(self._near)

    def _near(self, given: str, most: int) -> list[Near]:
        """The keys that cost at most `most` with their slips, the cheapest first."""
        cost_of, dot = self._slips.cost, self._slips.least
        found: dict[str, Near] = {}
        for shape, least, undone, at, edit in self._edits(given):
            dearest = line_of("", "~", most - least)
            dearest_dotted = line_of("", "~", max(0, most - least - dot))
            for line in self._table.get(shape) if least <= most else ():
                if line > dearest:
                    break
                key, slips, mended = line[4:], edit, undone
                if at >= 0:
                    mended = undone.replace(ANY, key[at])
                    slips = ((key[at], edit[0][1]),)
                if mended != key:
                    if line > dearest_dotted:
                        continue
                    slips += tuple([p for p in zip(key, mended, strict=True) if p[0] != p[1]])
                slipped = sum(map(cost_of, slips))
                cost = int(line[:3]) * STEP + slipped
                if cost <= most and key != given:
                    near = cost, slipped, key, line[3], slips
                    found[line] = min(near, found.get(line, near))
        return sorted(found.values())

    def _find_edits(self, given: str) -> list[_Edit]:
        """Those that lead to a shape which the index has."""
        slips, keys, shape = self._slips, self._table.keys, self._slips.shape(given)
        edits: list[_Edit] = [(shape, 0.0, given, -1, ())] if shape in keys else []
        for at in range(len(given) + 1):
            before, after = shape[:at], shape[at + 1 :]
            if at > 2 and next(keys.iterkeys(before), None) is None:
                break  # no key begins so, and the slip must be earlier
            if (other := before + ANY + shape[at:]) in keys:
                undone = given[:at] + ANY + given[at:]
                edits.append((other, slips.least_for[NONE], undone, at, ((ANY, NONE),)))
            if not (letter := given[at : at + 1]):
                break
            if (other := before + ANY + after) in keys:
                least = slips.least_for.get(letter, slips.least_for[ANY])
                undone = given[:at] + ANY + given[at + 1 :]
                edits.append((other, least, undone, at, ((ANY, letter),)))
            if (other := before + after) in keys:
                slip = (letter, DOUBLED) if given[at - 1 : at] == letter else (NONE, letter)
                edits.append((other, slips.cost(slip), given[:at] + given[at + 1 :], -1, (slip,)))
            if after and (other := before + after[0] + shape[at] + after[1:]) in keys:
                slip = given[at + 1] + letter, given[at : at + 2]
                undone = given[:at] + slip[0] + given[at + 2 :]
                edits.append((other, slips.cost(slip), undone, -1, (slip,)))
        return edits
