"""What OCR programs do to letters, and what each slip costs."""

from collections.abc import Iterator
from pathlib import Path

from dilacar_py.script.normalize import fold, key_of
from dilacar_py.tables import read_table

#: In `slips.tsv`: any letter, no letter, the letter before written again, two letters swapped.
ANY, NONE, DOUBLED, SWAPPED = "*", "-", "twice", "swapped"
#: What was printed, and what OCR gave for it: (ت, ث), (ل, NONE), (م, DOUBLED), (لا, ال).
Slip = tuple[str, str]


class Slips:
    """`lookalikes.tsv`, `slips.tsv` and `ligatures.tsv`. All spellings here are keys."""

    def __init__(self, folder: Path) -> None:
        self._costs: dict[Slip, float] = {}
        shapes: dict[int, str] = {}
        for row in read_table(folder / "lookalikes.tsv", 2):
            letters, cost = row.cells[0].split(), row.number(row.cells[1])
            shapes |= {ord(letter): letters[0] for letter in letters}
            self._costs |= {(a, b): cost for a in letters for b in letters}
        self._shapes = shapes
        for row in read_table(folder / "slips.tsv", 3):
            printed, given = (key_of(fold(cell).letters) or cell for cell in row.cells[:2])
            self._costs[printed, given] = row.number(row.cells[2])
        #: No slip costs less than this.
        self.least = min(self._costs.values())
        #: For a letter, the least that it costs to have been given for one of another shape.
        self.least_for: dict[str, float] = {}
        for (printed, given), cost in sorted(self._costs.items(), key=lambda row: -row[1]):
            if printed == ANY or (printed != NONE and self.shape(printed) != self.shape(given)):
                self.least_for[given] = cost
        self._ligatures: dict[str, list[str]] = {}
        for row in read_table(folder / "ligatures.tsv", 3):
            printed = key_of(fold(row.cells[0]).letters)
            for given in row.cells[1].split():
                self._ligatures.setdefault(given, []).append(printed)
                self._costs[printed, given] = row.number(row.cells[2])

    def shape(self, key: str) -> str:
        """Without its dots: مكثب and مكتب have one shape."""
        return key.translate(self._shapes)

    def cost(self, slip: Slip) -> float:
        """By its own row, or else by that of its kind."""
        if (cost := self._costs.get(slip)) is None:
            printed, given = slip
            if printed == NONE:
                kind = NONE, ANY
            elif given in (NONE, DOUBLED):
                kind = ANY, given
            else:
                kind = ANY, ANY if len(given) == 1 else SWAPPED
            cost = self._costs[slip] = self._costs[kind]
        return cost

    def unstacked(self, key: str) -> Iterator[tuple[str, Slip]]:
        """The key with each letter in turn as a ligature that is taken for it: ايقك is ايتمك."""
        for at, letter in enumerate(key):
            for printed in self._ligatures.get(letter, ()):
                yield key[:at] + printed + key[at + 1 :], (printed, letter)
