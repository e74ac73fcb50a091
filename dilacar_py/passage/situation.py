"""What stands further off than a word's neighbours: the passage's style, and its sentence.

All of it is judged from each token's best parse alone, so the lattice needs no more states.
"""

from bisect import bisect
from itertools import product
from typing import NamedTuple

from dilacar_py.costs import Costs
from dilacar_py.passage.kinds import Feature, Kind
from dilacar_py.passage.traits import Traits

_STYLES = ("in plainest", "in plain", "in middling", "in ornate", "in most ornate")
#: How many tokens away a genitive and its possessive may be.
_REACH = 6
_BREAKS = frozenset(("stop", "question", "edge"))
_PRONOUNS = {"=ben": "I", "=biz": "we", "=sen": "you", "=siz": "you"}


class Situation(NamedTuple):
    style: str
    clues: tuple[str, ...]
    #: Whether so few words read badly that a slip of OCR is unlikely.
    clean: bool

    def features(self, kind: Kind) -> list[Feature]:
        by_style, by_all = kind.within()
        places = self.style, *self.clues
        return [*product(by_style, places[:1]), *product(by_all, places)]


class Surroundings:
    """Follows one passage. What it has seen counts for less as the passage goes on."""

    def __init__(self, costs: Costs) -> None:
        self._costs = costs
        self._bounds = [costs.plainest_below + step * costs.style_step for step in range(4)]
        self._words = self._ornate = self._bad = 0.0

    def situations(self, bests: list[tuple[float, Traits]]) -> list[Situation]:
        """The situation of each next token, given the cost and the traits of its best parse."""
        style, clean = self._style(bests)
        ahead, owned, verb = [], -1, False
        for _, traits in reversed(bests):
            kind = traits.kind
            ahead.append(("owned ahead",) * (owned > 0) + ("verb ahead",) * verb)
            if kind.sort in _BREAKS:
                owned, verb = 0, False
            else:
                owned = _REACH if kind.owned else owned - 1
                verb = verb or kind.finite or kind.sort[0] == "V"
        situations, genitive, speaker = [], 0, ""
        for (_, traits), clues in zip(bests, reversed(ahead), strict=True):
            if genitive > 0:
                clues += ("genitive behind",)
            if speaker:
                clues += (f"{speaker} behind",)
            situations.append(Situation(style, clues, clean))
            kind = traits.kind
            if kind.end == "Gen":
                genitive = _REACH
            else:
                genitive = 0 if kind.owned or kind.sort in _BREAKS else genitive - 1
            speaker = _PRONOUNS.get(traits.name) or kind.speaker or speaker
        return situations

    def _style(self, bests: list[tuple[float, Traits]]) -> tuple[str, bool]:
        costs = self._costs
        words = ornate = bad = 0.0
        for cost, traits in bests:
            if cost:
                words += 1
                bad += traits.repaired or cost > costs.guess_above
                if traits.kind.oriental and (rarity := traits.kind.rarity) != "everyday":
                    ornate += 1 if rarity else costs.half_ornate
        self._words = self._words * costs.style_memory + words
        self._ornate = self._ornate * costs.style_memory + ornate
        self._bad = self._bad * costs.style_memory + bad
        seen = self._words + costs.style_prior_words
        share = (self._ornate + costs.style_prior_words * costs.usual_ornate) / seen
        clean = (self._bad + costs.style_prior_words * costs.usual_bad) / seen < costs.clean_below
        return _STYLES[bisect(self._bounds, share)], clean
