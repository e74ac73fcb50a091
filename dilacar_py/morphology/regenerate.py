"""Write a peeled ending in Modern Turkish, for a root with a given sound."""

from functools import lru_cache
from math import exp, inf, log1p
from typing import NamedTuple

from dilacar_py.costs import Costs
from dilacar_py.morphology.harmony import BACK, BEFORE_VOWEL, PLAIN, suffix_shape
from dilacar_py.morphology.stripper import Stripper
from dilacar_py.morphology.suffixes import Spelled
from dilacar_py.script.evidence import Evidence
from dilacar_py.script.normalize import key_of

#: How many readings of an ending are kept, and how many for study.
_MOST, _MOST_FOR_STUDY = 4, 200


class Tail(NamedTuple):
    """One reading of an ending."""

    cost: float
    #: The part of the cost that is grammar, up to the first space.
    grammar: float
    text: str
    onset: int
    tags: tuple[str, ...]
    suffixes: tuple[Spelled, ...]


class Regenerator:
    """`tails(ending, state, sound)` gives the readings of an ending, best first.

    Parses with the same text are merged into the likeliest, unless `every_parse` is set.
    """

    def __init__(
        self, stripper: Stripper, evidence: Evidence, costs: Costs, *, every_parse: bool
    ) -> None:
        self._end_costs = stripper.grammar.end_costs
        self._unexpected = costs.unexpected_letter
        self._peel = stripper.peel
        self._evidence = evidence.cost
        self._every_parse = every_parse
        self._beam = inf if every_parse else costs.ending_beam
        self._most = _MOST_FOR_STUDY if every_parse else _MOST
        self._firsts = lru_cache(5_000)(self._find_firsts)
        self.tails = lru_cache(10_000)(self._tails)

    def _find_firsts(self, ending: str, state: int) -> list[tuple[Spelled, float, str]]:
        return [
            (
                s,
                s.cost + self._evidence(ending[: len(s.letters)], s.letters),
                ending[len(s.letters) :],
            )
            for s in self._peel(key_of(ending)).firsts
            if s.suffix.sources & state
        ]

    def _tails(self, ending: str, state: int, sound: int) -> list[Tail]:
        found = []
        if not ending and (end := self._end_costs.get(state)) is not None:
            found.append(Tail(end, end, "", PLAIN, (), ()))
        for spelled, cost, rest in self._firsts(ending, state):
            suffix, letters, unusual, tested, required, harmony, _ = spelled
            if sound & tested != required:
                continue
            forms, after, onset = suffix_shape(suffix.template, sound)
            if harmony is not None and harmony != after & BACK:
                continue
            text = forms[PLAIN]
            if (unusual or "ا" in letters) and unexpected_vowel_letter(letters, text):
                cost += self._unexpected
            cost += suffix.cost
            if apart := text[:1] == " ":  # the word ends before a clitic
                ended = self._end_costs.get(state, 0.0)
                cost += ended
            for tail in self.tails(rest, suffix.target, after):
                grammar = ended if apart else suffix.cost + tail.grammar
                hard = letters[-1:] == "غ" and tail.onset != BEFORE_VOWEL
                found.append(
                    Tail(
                        cost + tail.cost + self._unexpected * hard,
                        grammar,
                        forms[tail.onset] + tail.text,
                        onset if text else tail.onset,
                        suffix.tags + tail.tags,
                        (spelled, *tail.suffixes),
                    )
                )
        return self._best(found) if len(found) > 1 else found

    def _best(self, tails: list[Tail]) -> list[Tail]:
        tails.sort(key=lambda tail: tail.cost)
        worst = tails[0].cost + self._beam
        kept: dict[object, Tail] = {}
        for tail in tails:
            if tail.cost > worst:
                break
            same = (tail.text, tail.tags) if self._every_parse else tail.text
            if (first := kept.setdefault(same, tail)) is not tail and not self._every_parse:
                gain = log1p(exp(first.cost - tail.cost))
                kept[same] = Tail(first.cost - gain, first.grammar - gain, *first[2:])
        return list(kept.values())[: self._most]


def in_harmony(tail: Tail, sound: int) -> Tail:
    """The same suffixes after a word with another sound: akçesi, but akçası."""
    shapes = []
    for spelled in tail.suffixes:
        shapes.append(shape := suffix_shape(spelled.suffix.template, sound))
        sound = shape.sound
    text, onset = "", PLAIN
    for shape in reversed(shapes):
        text = shape.forms[onset] + text
        onset = shape.onset if shape.forms[0] else onset
    return tail._replace(text=text, onset=onset)


def unexpected_vowel_letter(letters: str, text: str) -> bool:
    """Late spellings write vowels as they sound: و only for a round one, ا only for a."""
    if "و" in letters and "u" not in text and "ü" not in text and "v" not in text:
        return True
    return "ا" in letters and "a" not in text and "â" not in text and text[:1] != " "
