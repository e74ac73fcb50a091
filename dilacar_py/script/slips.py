"""What OCR programs do to letters, and how far one spelling is from another by such slips."""

from math import inf
from pathlib import Path

from dilacar_py.script.normalize import fold, key_of
from dilacar_py.tables import read_table

#: In `slips.tsv`: any letter, no letter, the letter before written again, two letters swapped.
ANY, NONE, DOUBLED, SWAPPED = "*", "-", "twice", "swapped"


class Slips:
    """`lookalikes.tsv` and `slips.tsv`. All spellings here are keys."""

    def __init__(self, folder: Path) -> None:
        self._costs: dict[tuple[str, str], float] = {}
        shapes: dict[int, str] = {}
        for row in read_table(folder / "lookalikes.tsv", 2):
            letters, cost = row.cells[0].split(), row.number(row.cells[1])
            shapes |= {ord(letter): letters[0] for letter in letters}
            self._costs |= {(a, b): cost for a in letters for b in letters}
        self._shapes = shapes
        for row in read_table(folder / "slips.tsv", 3):
            printed, given = (key_of(fold(cell).letters) or cell for cell in row.cells[:2])
            self._costs[printed, given] = row.number(row.cells[2])
        self._other, self._dropped, self._added, self._doubled, self._swapped = (
            self._costs[pair]
            for pair in ((ANY, ANY), (ANY, NONE), (NONE, ANY), (ANY, DOUBLED), (ANY, SWAPPED))
        )
        #: No slip costs less than the first, and none that changes the shape less than the second.
        self.least = min(self._costs.values())
        self.least_of_shape = min(
            cost for (a, b), cost in self._costs.items() if self.shape(a) != self.shape(b)
        )

    def shape(self, key: str) -> str:
        """Without its dots: مكثب and مكتب have one shape."""
        return key.translate(self._shapes)

    def near_shapes(self, key: str) -> set[str]:
        """Its shape, and that without each letter in turn.

        Two spellings share one of these if they differ in any number of dots and one other slip.
        """
        shape = self.shape(key)
        return {shape, *(shape[:at] + shape[at + 1 :] for at in range(len(shape)))}

    def cost(self, printed: str, given: str) -> float:
        """Of the likeliest slips by which OCR gave one for the other, if their shapes are near."""
        get, other = self._costs.get, self._other
        longer = len(printed) - len(given)
        if not longer:
            wrong = [at for at, letter in enumerate(printed) if letter != given[at]]
            total = sum([get((printed[at], given[at]), other) for at in wrong])
            if len(wrong) == 2 and (at := wrong[0]) + 1 == wrong[1]:
                pair = printed[at : at + 2], given[at : at + 2]
                if pair[0] == pair[1][::-1]:
                    return min(total, get(pair, self._swapped))
            return total
        long, short = (printed, given) if longer > 0 else (given, printed)
        long_shape, short_shape = self.shape(long), self.shape(short)
        best = inf
        for at, letter in enumerate(long):
            if long_shape[at + 1 :] == short_shape[at:]:
                rest = long[:at] + long[at + 1 :]
                if longer > 0:
                    cost = get((letter, NONE), self._dropped)
                else:
                    cost = get((NONE, letter), self._added)
                    if at and long[at - 1] == letter:
                        cost = min(cost, self._doubled)
                if rest != short:
                    cost += self.cost(rest, short) if longer > 0 else self.cost(short, rest)
                best = min(best, cost)
            if long_shape[at] != short_shape[at : at + 1]:
                break
        return best
