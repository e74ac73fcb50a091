"""How well readings go together: the rules, the fitted weights, and counts of pairs of words."""

from collections.abc import Mapping
from functools import lru_cache
from math import exp
from operator import mul
from typing import NamedTuple

from dilacar_py.lexicon.period import Numbers, open_numbers
from dilacar_py.passage.kinds import ANYWHERE, Kind
from dilacar_py.passage.situation import Situation
from dilacar_py.passage.traits import Describer, Traits
from dilacar_py.script.latin import without_circumflex
from dilacar_py.word.language import Language
from dilacar_py.word.parse import COST, Parse

_MOST_READINGS = 8
#: A pair is seldom if its first word is so many times commoner than the pair.
_SELDOM = 30
#: The first name of the weights of the practice text's counts.
PERIOD = "in the practice text"


class Options:
    """The readings of one stretch of text. A token that is no word has traits, and no parse."""

    __slots__ = ("cost", "parses", "traits", "weights")

    def __init__(
        self, cost: float, parses: list[Parse], traits: list[Traits], weights: list[float]
    ) -> None:
        self.cost = cost
        self.parses = parses
        self.traits = traits
        #: The probability of each reading, relative to `cost`.
        self.weights = weights

    def only(self, index: int) -> "Options":
        return Options(0.0, [], [self.traits[index]], [1.0])


class _KindWeights(NamedTuple):
    """The sum of a kind's weights that hold anywhere, and the rows of its other names."""

    alone: float
    firsts: list[Mapping[str, float]]
    by_style: list[Mapping[str, float]]
    by_clue: list[Mapping[str, float]]


class Context:
    """`counts` and `weights` stand in for the compiled ones, while those are being fitted."""

    def __init__(
        self, language: Language, counts: Numbers | None = None, weights: Numbers | None = None
    ) -> None:
        self.costs = language.costs
        self._affinity = language.frequencies.affinity
        self._describer = Describer(language, counts or open_numbers(language.folder, "counts"))
        self._weights = weights or open_numbers(language.folder, "weights")
        self._period = self._weights(PERIOD)
        self._of_kind = lru_cache(4_000)(self._kind_weights)
        self.other = lru_cache(None)(self._other)
        self.links = lru_cache(8_000)(self._links)
        self.situated = lru_cache(6_000)(self._situated)

    def _other(self, kind: str, exact: str = "") -> Options:
        """The one option of punctuation, a number, Latin text, or the edge of the passage."""
        return Options(0.0, [], [self._describer.other(*filter(None, (kind, exact)))], [1.0])

    def options(self, parses: list[Parse]) -> Options:
        """Parses with the same text become one reading, the likeliest of them."""
        parses.sort(key=COST)
        best = parses[0].cost
        kept: list[Parse] = []
        weights: list[float] = []
        places: dict[str, int] = {}
        for parse in parses:
            if parse.cost > best + self.costs.beam:
                break
            place = places.setdefault(without_circumflex(parse.text), len(kept))
            if place == len(kept):
                kept.append(parse)
                weights.append(exp(best - parse.cost))
            elif (
                parse.root.entry.reading != kept[place].root.entry.reading
                or parse.tail.tags != kept[place].tail.tags
            ):
                weights[place] += self.costs.second_parse * exp(best - parse.cost)
        del kept[_MOST_READINGS:], weights[_MOST_READINGS:]
        traits = list(map(self._describer.traits, kept))
        weights = list(map(mul, weights, map(self._alone, traits)))
        return Options(best, kept, traits, weights)

    def _alone(self, traits: Traits) -> float:
        """How much likelier the fitted weights make a reading, wherever it stands."""
        of, period = self._weights, self._period
        (root, root_gain), (form, form_gain) = gains(traits)
        weight = exp(
            -self._of_kind(traits.kind).alone
            - of(traits.name).get(ANYWHERE, 0)
            - of(traits.linked_name).get(ANYWHERE, 0)
            - root_gain * period.get(root, 0)
            - form_gain * period.get(form, 0)
        )
        if traits.first:
            pair = (Options(0.0, [], [t], []) for t in (traits.first, traits._replace(first=None)))
            weight *= self._alone(traits.first) * self._links(*pair)[0][0]
        return weight

    def _situated(self, options: Options, situation: Situation) -> list[float]:
        """The weight of each option, given the passage's style and the clues in its sentence."""
        style, clues, clean = situation
        weights = []
        for traits, weight in zip(options.traits, options.weights, strict=True):
            _, _, by_style, by_clue = self._of_kind(traits.kind)
            cost = 0.0
            for row in by_style:
                cost += row.get(style, 0)
            for row in by_clue:
                for clue in clues:
                    cost += row.get(clue, 0)
            if clean and traits.repaired:
                cost += self.costs.repair_in_clean_text
            weights.append(weight * exp(-cost))
        return weights

    def _links(self, first: Options, second: Options) -> list[list[float]]:
        """For each reading of `second`, how well it follows each reading of `first`."""
        by_rule, affinity, costs = self._describer.rules.cost, self._affinity, self.costs
        of, of_kind = self._weights, self._of_kind
        befores = [(t, of(t.linked_name), of_kind(t.kind).firsts) for t in first.traits]
        columns = []
        for after in second.traits:
            after = after.first or after
            opens, form, opening = after.kind, after.first_form, after.opening
            own, next_to, as_second = of(after.name), opens.next_to, after.as_second
            a, b, c, d = opens.seconds
            column = []
            for before, of_root, (of_a, of_b, of_c, of_d) in befores:
                cost = (
                    by_rule(before.as_first & as_second)
                    + (of_a.get(a, 0.0) + of_b.get(b, 0.0) + of_c.get(c, 0.0) + of_d.get(d, 0.0))
                    + (of_root.get(next_to, 0.0) + own.get(before.kind.previous_to, 0.0))
                )
                if form and before.last_form:
                    cost -= costs.pair_weight * affinity(before.last_form, form)
                elif before.modifiers and f" {after.root} " in before.modifiers:
                    cost += costs.listed_izafet
                if opening and opening in before.followers:
                    cost += self._period.get(pair_name(before, after), 0.0)
                column.append(exp(-cost))
            columns.append(column)
        return columns

    def _kind_weights(self, kind: Kind) -> _KindWeights:
        of = self._weights
        by_style, by_all = (list(map(of, names)) for names in kind.within())
        alone = sum([of(first).get(second, 0.0) for first, second in kind.alone()])
        return _KindWeights(alone, list(map(of, kind.firsts)), by_style + by_all, by_all)


def gains(traits: Traits) -> tuple[tuple[str, float], tuple[str, float]]:
    """The second name of each weight that is multiplied by a gain, with that gain."""
    root, form = traits.root_gain, traits.form_gain
    return (
        ("root is common" if root > 0 else "root is rare", abs(root)),
        ("form is common" if form > 0 else "form is rare", abs(form)),
    )


def pair_name(before: Traits, after: Traits) -> str:
    """The name of the weight for two words that stand together in the practice text."""
    times = before.followers[after.opening]
    often = "once" if times == 1 else "twice" if times == 2 else "often"
    share = "seldom" if before.followers[""] > _SELDOM * times else "mostly"
    return f"pair {'with' if before.kind.link == 'Iz' else 'without'} izafet, {often}, {share}"
