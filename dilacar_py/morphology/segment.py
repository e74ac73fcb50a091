"""Cut an ending in Latin letters into suffixes: larımız is lar + ımız."""

from functools import lru_cache
from operator import itemgetter, ne
from typing import NamedTuple

from dilacar_py.morphology.generate import Step
from dilacar_py.morphology.harmony import PLAIN, suffix_shape
from dilacar_py.morphology.suffixes import Grammar
from dilacar_py.script.latin import without_circumflex

#: The sounds that older Turkish and its editors do not harmonise as we do: oldı, kitabda.
_LOOSE = str.maketrans("ıuüatçpğ", "iiiedcbg")
_MOST = 4


class Chain(NamedTuple):
    """One way to cut an ending."""

    cost: float
    onset: int
    steps: tuple[Step, ...]


class Segmenter:
    """`chains(ending, state, sound)` gives the ways to cut an ending, best first.

    A letter that breaks today's harmony costs `disharmony`.
    """

    def __init__(self, grammar: Grammar, disharmony: float, beam: float) -> None:
        self._grammar = grammar
        self._disharmony = disharmony
        self._beam = beam
        self._steps = lru_cache(None)(self._find_steps)
        self.chains = lru_cache(40_000)(self._chains)

    def _find_steps(self, state: int, sound: int) -> dict[str, list[tuple[str, str, str, Step]]]:
        """What can follow, by its first letter: each form loose, plain and as it is."""
        found: dict[str, list[tuple[str, str, str, Step]]] = {}
        for suffix in self._grammar.following(state, sound):
            if not suffix.template.startswith(("_", "-")):
                step = Step(suffix, sound, suffix_shape(suffix.template, sound))
                for form in dict.fromkeys(step.shape.forms):
                    plain = without_circumflex(form)
                    loose = plain.translate(_LOOSE)
                    found.setdefault(loose[:1], []).append((loose, plain, form, step))
        return found

    def _chains(self, ending: str, state: int, sound: int) -> list[Chain]:
        found = []
        if not ending and (end := self._grammar.end_costs.get(state)) is not None:
            found.append(Chain(end, PLAIN, ()))
        steps, letters = self._steps(state, sound), ending.translate(_LOOSE)
        for first in {letters[:1], ""}:
            for loose, plain, form, step in steps.get(first, ()):
                if not letters.startswith(loose):
                    continue
                suffix, _, (forms, after, onset) = step
                cost = suffix.cost + self._disharmony * sum(map(ne, plain, ending))
                found += [
                    Chain(cost + rest.cost, onset if form else rest.onset, (step, *rest.steps))
                    for rest in self.chains(ending[len(form) :], suffix.target, after)
                    if forms[rest.onset] == form
                ]
        found.sort(key=itemgetter(0, 1))
        return [chain for chain in found[:_MOST] if chain.cost < found[0].cost + self._beam]
