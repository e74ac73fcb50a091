"""The rules of `context.tsv`, and which of them a reading meets.

Each clause of a condition ("a|b", or all that it bars) is one bit. A term stands for the bits of
the clauses that name it, so a condition is tested by one mask and one comparison.
"""

from collections.abc import Iterable
from functools import lru_cache, reduce
from operator import getitem, or_
from pathlib import Path

from dilacar_py.tables import read_table


class _Failing(dict[int, int]):
    """For one byte of a word's terms, the conditions that fail by it."""

    def __init__(self, conditions: list[tuple[int, int]], start: int) -> None:
        self._tests = [
            (1 << number, mask, needed >> start & 0xFF)
            for number, (tested, needed) in enumerate(conditions)
            if (mask := tested >> start & 0xFF)
        ]

    def __missing__(self, byte: int) -> int:
        failed = self[byte] = sum([bit for bit, mask, want in self._tests if byte & mask != want])
        return failed


class Rules:
    def __init__(self, folder: Path) -> None:
        self._clauses: dict[frozenset[str], int] = {}
        classes = [
            (row.cells[0], self._condition(row.cells[1]))
            for row in read_table(folder / "word-classes.tsv", 2)
        ]
        rows = list(read_table(folder / "context.tsv", 3))
        self._costs = [row.number(row.cells[2]) for row in rows]
        conditions = [self._condition(row.cells[side]) for side in (0, 1) for row in rows]
        self._every = (1 << len(conditions)) - 1
        starts = reversed(range(0, len(self._clauses), 8))
        self._failing = [_Failing(conditions, start) for start in starts]
        self._bits: dict[str, int] = {}
        for clause, bit in self._clauses.items():
            for name in clause:
                self._bits[name] = self._bits.get(name, 0) | bit
        self._classes = [(self.terms([name]), *condition) for name, condition in classes]
        self._conditions = dict(classes)
        self.met = lru_cache(5_000)(self._met)
        self.cost = lru_cache(10_000)(self._cost)

    def terms(self, names: Iterable[str]) -> int:
        terms, bits = 0, self._bits
        for name in names:
            if name in bits:
                terms |= bits[name]
        return terms

    def is_a(self, name: str, terms: int) -> bool:
        """Whether a word with these terms is in a class, which no other class may define."""
        tested, needed = self._conditions[name]
        return terms & tested == needed

    def _clause(self, names: Iterable[str]) -> int:
        return self._clauses.setdefault(frozenset(names), 1 << len(self._clauses))

    def _condition(self, text: str) -> tuple[int, int]:
        """The bits that a condition tests, and those of them that must be set."""
        terms = [term for term in text.split() if term != "*"]
        needed = sum({self._clause(term.split("|")) for term in terms if term[0] != "!"})
        return needed | self._clause(term[1:] for term in terms if term[0] == "!"), needed

    def _met(self, terms: int) -> tuple[int, int]:
        """The rules that a word with these terms meets as the first word, and as the second."""
        for bits, tested, needed in self._classes:
            if terms & tested == needed:
                terms |= bits
        failed = reduce(or_, map(getitem, self._failing, terms.to_bytes(len(self._failing))))
        met = ~failed & self._every
        return met & ~(-1 << len(self._costs)), met >> len(self._costs)

    def _cost(self, rules: int) -> float:
        total = 0.0
        while rules:
            number = rules.bit_length() - 1
            total += self._costs[number]
            rules ^= 1 << number
        return total
