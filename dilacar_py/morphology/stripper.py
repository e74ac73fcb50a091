"""Peel suffixes from the right, by running the suffix automaton backwards."""

from functools import lru_cache
from math import inf
from typing import NamedTuple

from dilacar_py.morphology.suffixes import Grammar, Spelled

#: No chain of suffixes in real text is longer, in letters.
LONGEST_ENDING = 24


class Peeled(NamedTuple):
    """What is known of an ending before its root is."""

    #: The states from which these letters lead to the end of a word.
    states: int
    #: The suffixes that can come first in it.
    firsts: tuple[Spelled, ...]


_NOTHING = Peeled(0, ())


class Stripper:
    """Works on keys alone. Whether a chain suits a root's sounds is for the regenerator."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._by_key = grammar.by_key
        self._leading_to = lru_cache(8_000)(self._find_leading_to)
        self._with_unwritten = lru_cache(5_000)(self._add_unwritten)
        self._end = self._with_unwritten(sum(grammar.end_costs), True)
        self.peel = lru_cache(15_000)(self._peel)
        self.least_cost = lru_cache(8_000)(self._least_cost)

    def splits(self, key: str) -> list[tuple[int, int]]:
        """Every (length of the root, states it may be in), the unsplit word first."""
        peel, sizes = self.peel, range(len(key), max(0, len(key) - LONGEST_ENDING - 1), -1)
        return [(size, states) for size in sizes if (states := peel(key[size:]).states)]

    def _least_cost(self, ending: str, state: int = -1) -> float:
        """Of any chain of suffixes with this key, whatever their sounds. -1 is any state."""
        least = inf if ending else self.grammar.end_costs.get(state, inf)
        for suffix, letters, cost, *_ in self.peel(ending).firsts:
            if suffix.sources & state and (letters or state > 0):
                rest = self.least_cost(ending[len(letters) :], suffix.target)
                least = min(least, cost + suffix.cost + rest)
        return least

    def _peel(self, ending: str) -> Peeled:
        if not ending:
            return self._end
        states = 0
        firsts: tuple[Spelled, ...] = ()
        for size in range(1, len(ending) + 1):
            head = ending[:size]
            spellings = self._by_key.get(head)
            if spellings is None:
                break
            if spellings and (rest := self.peel(ending[size:]).states):
                found = self._leading_to(head, rest, size == len(ending))
                states |= found.states
                firsts += found.firsts
        if not states:
            return _NOTHING
        unwritten = self._with_unwritten(states, False)
        return Peeled(unwritten.states, firsts + unwritten.firsts)

    def _find_leading_to(self, key: str, states: int, last: bool) -> Peeled:
        found = [
            s for s in self._by_key[key] if s.suffix.target & states and not (last and s.inner)
        ]
        sources = 0
        for spelled in found:
            sources |= spelled.suffix.sources
        return Peeled(sources, tuple(found))

    def _add_unwritten(self, states: int, last: bool) -> Peeled:
        while (found := self._leading_to("", states, last)).states & ~states:
            states |= found.states
        return Peeled(states, found.firsts)
