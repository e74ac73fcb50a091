"""How well readings go together: the rules, the fitted weights, and counts of pairs of words."""

from collections.abc import Iterator
from functools import lru_cache
from math import exp

from dilacar_py.lexicon.period import Numbers, open_numbers
from dilacar_py.passage.kinds import ANYWHERE, Feature, Kind
from dilacar_py.passage.situation import Situation
from dilacar_py.passage.traits import Describer, Traits
from dilacar_py.script.latin import without_circumflex
from dilacar_py.word.language import Language
from dilacar_py.word.parse import COST, Parse

_MOST_READINGS = 8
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
        self._alone = lru_cache(6_000)(lambda kind: self._cost(kind.alone()))
        self._within = lru_cache(20_000)(lambda kind, *where: self._cost(kind.within(*where)))
        self._between = lru_cache(30_000)(self._cost_between)
        self.other = lru_cache(None)(self._other)
        self.links = lru_cache(10_000)(self._links)
        self.situated = lru_cache(10_000)(self._situated)

    def _other(self, kind: str, exact: str = "") -> Options:
        """Punctuation, a number, Latin text, or the edge of the passage."""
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
        for place, own in enumerate(traits):
            cost = self._alone(own.kind) + self._weights(own.linked_name).get(ANYWHERE, 0.0)
            cost += self._weights(own.name).get(ANYWHERE, 0.0)
            for name, gain in gains(own):
                cost += gain * self._period.get(name, 0.0)
            weights[place] *= exp(-cost)
        return Options(best, kept, traits, weights)

    def _situated(self, options: Options, situation: Situation) -> list[float]:
        """The weight of each option there."""
        style, clues, clean = situation
        weights = []
        for traits, weight in zip(options.traits, options.weights, strict=True):
            cost = self._within(traits.kind, style, clues)
            cost += self._weights(traits.name).get(style, 0.0)
            if clean and traits.repaired:
                cost += self.costs.repair_in_clean_text
            weights.append(weight * exp(-cost))
        return weights

    def _links(self, first: Options, second: Options) -> list[list[float]]:
        """For each reading of `second`, how well it follows each reading of `first`."""
        between, affinity, costs = self._between, self._affinity, self.costs
        befores = [(traits, self._weights(traits.linked_name)) for traits in first.traits]
        columns = []
        for after in second.traits:
            opens, form, opening = after.opens, after.first_form, after.opening
            own, next_to = self._weights(after.name), opens.next_to
            column = []
            for before, weights in befores:
                kind = before.kind
                cost = between(kind, opens) + weights.get(next_to, 0) + own.get(kind.previous_to, 0)
                if form and before.last_form:
                    cost -= costs.pair_weight * affinity(before.last_form, form)
                elif after.root in before.modifiers:
                    cost += costs.listed_izafet
                if opening and opening in before.followers:
                    cost += self._period.get(pair_name(before, after), 0.0)
                column.append(exp(-cost))
            columns.append(column)
        return columns

    def _cost_between(self, first: Kind, second: Kind) -> float:
        by_rule = self._describer.rules.cost(first.as_first & second.as_second)
        return by_rule + self._cost(first.before(second))

    def _cost(self, features: Iterator[Feature]) -> float:
        return sum([self._weights(first).get(second, 0.0) for first, second in features])


def gains(traits: Traits) -> tuple[tuple[str, float], tuple[str, float]]:
    """The second name of each weight that is multiplied by a gain, with that gain."""
    root, form = traits.root_gain, traits.form_gain
    return (
        ("root is common" if root > 0 else "root is rare", abs(root)),
        ("form is common" if form > 0 else "form is rare", abs(form)),
    )


def pair_name(before: Traits, after: Traits) -> str:
    """Of two words that stand together in the practice text."""
    times = before.followers[after.opening]
    often = "once" if times == 1 else "twice" if times == 2 else "often"
    share = "seldom" if before.followers[""] > 30 * times else "mostly"
    return f"pair {'with' if before.kind.link == 'Iz' else 'without'} izafet, {often}, {share}"
