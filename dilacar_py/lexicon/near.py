"""Find the listed roots, and the usual endings, that a few slips of OCR could turn into a key."""

from functools import lru_cache
from pathlib import Path

from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.frequencies import STEP
from dilacar_py.script.slips import Slips

#: What follows a root: a noun's ending, or a verb's.
NOUN, VERB = "n", "v"
#: (its cost with that of the slips, that of the slips, its key, NOUN or VERB)
Near = tuple[float, float, str, str]


def line_of(key: str, kind: str, cost: float) -> str:
    """A line of the index. Lines sort by cost."""
    return f"{round(cost / STEP):03}{kind}{key}"


class NearKeys:
    """An index of keys by `Slips.near_shapes`, so that a search takes one look-up a letter."""

    def __init__(self, folder: Path, name: str, slips: Slips) -> None:
        self._table = Table(folder, name)
        self._slips = slips
        self.near = lru_cache(6_000)(self._near)

    def _near(self, given: str, most: int) -> list[Near]:
        """The keys that cost at most `most` with their slips, the cheapest first."""
        slips, own = self._slips, self._slips.shape(given)
        found: dict[str, Near] = {}
        for shape in slips.near_shapes(given):
            least = 0.0 if shape == own else slips.least_of_shape
            dearest = f"{max(0, round((most - least) / STEP)):03}~"
            for line in self._table.get(shape):
                if line > dearest:
                    break
                if line not in found:
                    slipped = slips.cost(line[4:], given)
                    found[line] = int(line[:3]) * STEP + slipped, slipped, line[4:], line[3]
        return sorted([near for near in found.values() if near[0] <= most])
