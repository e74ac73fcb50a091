"""Letters that some writers put for others."""

from itertools import islice, product
from pathlib import Path

from dilacar_py.tables import read_table

_MOST = 250


class Respellings:
    """`respellings.tsv`."""

    def __init__(self, path: Path) -> None:
        self._anywhere: dict[str, str] = {}
        self._at_ends: list[tuple[str, str, bool, float]] = []
        for row in read_table(path, 4):
            written, read, place, cost = row.cells
            if place == "any":
                self._anywhere[written] = read.replace(" ", "")
            elif place in ("initial", "final"):
                self._at_ends.append((written, read, place == "initial", row.number(cost)))
            else:
                raise row.error(f"the place is any, initial or final, not {place!r}")
        self._letters = {*self._anywhere, *(rule[0] for rule in self._at_ends)}

    def dotted(self, letters: str) -> str:
        """With each dotless letter as the first that it may be."""
        return "".join([self._anywhere.get(letter, letter)[0] for letter in letters])

    def of(self, letters: str) -> list[tuple[str, float]]:
        """The other spellings that these letters may stand for, each with its cost."""
        if self._letters.isdisjoint(letters):
            return []
        found = []
        if not self._anywhere.keys().isdisjoint(letters):
            choices = product(*(self._anywhere.get(letter, letter) for letter in letters))
            found = [("".join(choice), 0.0) for choice in islice(choices, _MOST)]
            letters = found[0][0]
        for written, read, initial, cost in self._at_ends:
            if letters[0 if initial else -1] == written:
                found.append((read + letters[1:] if initial else letters[:-1] + read, cost))
        return found
