"""The rules of `context.tsv`, and which of them a reading meets."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from dilacar_py.tables import read_table


class _Condition(NamedTuple):
    """Terms are bits. One of each mask in `needed` must be there, and none of `barred`."""

    needed: tuple[int, ...]
    barred: int

    def holds(self, terms: int) -> bool:
        return not terms & self.barred and all(map(terms.__and__, self.needed))


class Rules:
    def __init__(self, folder: Path) -> None:
        self._bits: dict[str, int] = {}
        self._classes = [
            (self._bit(row.cells[0]), self._condition(row.cells[1]))
            for row in read_table(folder / "word-classes.tsv", 2)
        ]
        self._costs: list[float] = []
        #: Each distinct condition, with the rules that have it first and that have it second.
        self._uses: dict[_Condition, list[int]] = {}
        for number, row in enumerate(read_table(folder / "context.tsv", 3)):
            self._costs.append(row.number(row.cells[2]))
            for side in (0, 1):
                self._uses.setdefault(self._condition(row.cells[side]), [0, 0])[side] |= 1 << number
        self.met = lru_cache(10_000)(self._met)
        self.cost = lru_cache(10_000)(self._cost)

    def terms(self, names: Iterable[str]) -> int:
        """The bits of those terms that some rule mentions."""
        return sum(set(filter(None, map(self._bits.get, names))))

    def _bit(self, name: str) -> int:
        return self._bits.setdefault(name, 1 << len(self._bits))

    def _condition(self, text: str) -> _Condition:
        terms = [term for term in text.split() if term != "*"]
        needed = tuple(sum(map(self._bit, t.split("|"))) for t in terms if t[0] != "!")
        return _Condition(needed, sum(self._bit(t[1:]) for t in terms if t[0] == "!"))

    def _met(self, terms: int) -> tuple[int, int]:
        """The rules that a word with these terms meets as the first word, and as the second."""
        for bit, condition in self._classes:
            if condition.holds(terms):
                terms |= bit
        first = second = 0
        for condition, uses in self._uses.items():
            if condition.holds(terms):
                first |= uses[0]
                second |= uses[1]
        return first, second

    def _cost(self, rules: int) -> float:
        return sum(cost for number, cost in enumerate(self._costs) if rules >> number & 1)
