"""How well readings go together: the rules, izafet pairs, and the web's pairs of words."""

from functools import lru_cache
from math import exp
from typing import NamedTuple

from dilacar_py.costs import Costs
from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.frequencies import Form
from dilacar_py.morphology.harmony import BACK, HIGH_VOWELS, ROUND, sound_after
from dilacar_py.passage.conditions import Rules
from dilacar_py.script.latin import sounds_of, syllables, without_circumflex
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse

_MOST_READINGS = 8


class Traits(NamedTuple):
    """What a reading shows to its neighbours."""

    #: The rules that it meets as the first of a pair, and as the second.
    as_first: int
    as_second: int
    #: Its first word and its last, where the web has pairs with them.
    opening: Form | None = None
    closing: Form | None = None
    root: str = ""
    #: If it has an izafet, the roots that are listed after it.
    modifiers: frozenset[str] = frozenset()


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
    def __init__(self, language: Language) -> None:
        self._costs = language.costs
        self._frequencies = language.frequencies
        self._rules = Rules(language.folder)
        self._izafet = Table(language.folder, "izafet")
        self.other = lru_cache(None)(self._other)
        self.links = lru_cache(10_000)(self._links)

    def _other(self, kind: str, question: bool = False) -> Options:
        """Punctuation, a number, Latin text, or the edge of the line."""
        terms = self._rules.terms([kind, "question" * question])
        return Options(0.0, [], [Traits(*self._rules.met(terms))], [1.0])

    def options(self, parses: list[Parse]) -> Options:
        """Parses with the same text become one reading, the likeliest of them."""
        parses.sort(key=lambda parse: parse.cost)
        best = parses[0].cost
        kept: list[Parse] = []
        weights: list[float] = []
        places: dict[str, int] = {}
        for parse in parses:
            if parse.cost > best + self._costs.beam:
                break
            place = places.setdefault(without_circumflex(parse.text), len(kept))
            if place == len(kept):
                kept.append(parse)
                weights.append(exp(best - parse.cost))
            elif (
                parse.root.entry.reading != kept[place].root.entry.reading
                or parse.tail.tags != kept[place].tail.tags
            ):
                weights[place] += self._costs.second_parse * exp(best - parse.cost)
        del kept[_MOST_READINGS:], weights[_MOST_READINGS:]
        return Options(best, kept, [self._traits(parse) for parse in kept], weights)

    def _traits(self, parse: Parse) -> Traits:
        entry, tail, text = parse.root.entry, parse.tail, parse.text
        tags = parse.tags
        stem = text.removesuffix(tail.text) if "Iz" in tags else entry.reading
        sound = sound_after(tail.text, parse.root.shape.sound)
        terms = [
            *tags,
            *entry.flags,
            entry.language,
            parse.root.origin,
            "=" + entry.root,
            "last:" + tags[-1] if len(tags) > 1 else "plain",
            "next:" + HIGH_VOWELS[sound & (BACK | ROUND)],
            "ends:" + stem[-1],
            "ends:" + stem[-3:],
            "short" * (syllables(entry.reading) == 1),
            _rarity(entry.web, self._costs),
        ]
        rules = self._rules.met(self._rules.terms(terms))
        if parse.root_start:  # what the word before it meets is a word set too close
            rules = rules[0], self.other("Det").traits[0].as_second
        root = sounds_of(entry.reading)
        if tags[-1] == "Iz":
            return Traits(*rules, None, None, root, frozenset(self._izafet.get(root)))
        words = text.split(" ")
        opening = self._form(words[0])
        return Traits(*rules, opening, self._form(words[-1]) if words[1:] else opening, root)

    def _form(self, word: str) -> Form | None:
        form = self._frequencies.form(sounds_of(word))
        return form if form and form.number else None

    def _links(self, first: Options, second: Options) -> list[list[float]]:
        """For each reading of `second`, its weight after each reading of `first`."""
        rule_cost, affinity, costs = self._rules.cost, self._frequencies.affinity, self._costs
        columns = []
        for after, weight in zip(second.traits, second.weights, strict=True):
            column = []
            for before in first.traits:
                cost = rule_cost(before.as_first & after.as_second)
                if before.closing and after.opening:
                    cost -= costs.pair_weight * affinity(before.closing, after.opening)
                elif after.root in before.modifiers:
                    cost += costs.listed_izafet
                column.append(weight * exp(-cost))
            columns.append(column)
        return columns


def _rarity(web: float, costs: Costs) -> str:
    """The term for a root's cost on the web, which is 0 if it was not found there."""
    if not 0 < web < costs.learned_above:
        return "learned"
    return "everyday" if web < costs.everyday_below else ""
