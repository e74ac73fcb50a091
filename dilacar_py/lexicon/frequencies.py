"""How often inflected forms, and pairs of them, occur in modern web text."""

from bisect import bisect_left
from pathlib import Path
from typing import NamedTuple

from dilacar_py.lexicon.compiled import numbers, open_trie

#: Costs are stored in bytes, in steps of this size.
STEP = 0.1
#: Pairs whose share of running text costs more than this are left out.
RAREST_PAIR = 17.2


class Form(NamedTuple):
    cost: float
    #: Its number in the table of pairs, or 0.
    number: int


class Frequencies:
    def __init__(self, folder: Path) -> None:
        self._forms = open_trie(folder / "forms.trie")
        self._costs = numbers(folder / "forms.costs", "B")
        self._numbers = numbers(folder / "forms.numbers", "H")
        self._starts = numbers(folder / "pairs.starts", "I")
        self._seconds = numbers(folder / "pairs.seconds", "H")
        self._affinities = numbers(folder / "pairs.affinities", "b")

    def form(self, text: str) -> Form | None:
        """Look up a form written as `sounds_of` writes it."""
        index = self._forms.get(text)
        return None if index is None else Form(self._costs[index] * STEP, self._numbers[index])

    def affinity(self, first: Form, second: Form) -> float:
        """The logarithm of how much likelier the two are together than by chance."""
        end = self._starts[first.number + 1]
        at = bisect_left(self._seconds, second.number, self._starts[first.number], end)
        if at < end and self._seconds[at] == second.number:
            return self._affinities[at] * STEP
        return min(0.0, first.cost + second.cost - RAREST_PAIR)
