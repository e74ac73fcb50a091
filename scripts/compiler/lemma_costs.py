"""Estimate how common each root is on the web, from the counts of its inflected forms."""

from collections.abc import Iterable
from functools import cache
from math import exp, log

import numpy as np

from compiler.web import Web
from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import PLAIN, suffix_shape
from dilacar_py.morphology.suffixes import Grammar
from dilacar_py.script.latin import sounds_of

_COMMON_ENDING = 6.5
_ROUNDS = 12
Lemma = tuple[str, bool]


def lemma_of(entry: Entry) -> Lemma:
    return sounds_of(entry.reading), entry.pos == "V"


def web_costs(entries: Iterable[Entry], grammar: Grammar, web: Web) -> dict[Lemma, float]:
    """A form that two roots share is divided between them by expectation maximisation."""

    @cache
    def endings(state: int, sound: int) -> list[tuple[float, str, int]]:
        found = [(grammar.end_costs[state], "", PLAIN)] if state in grammar.end_costs else []
        return found + list(longer(state, sound, _COMMON_ENDING))

    def longer(state: int, sound: int, budget: float) -> Iterable[tuple[float, str, int]]:
        for suffix in grammar.following(state, sound):
            if suffix.cost > budget or suffix.template[:1] in ("-", "_"):
                continue
            if suffix.target == grammar.states["Loan"]:
                continue
            forms, after, onset = suffix_shape(suffix.template, sound)
            rests = list(longer(suffix.target, after, budget - suffix.cost))
            if grammar.end_costs.get(suffix.target, budget + 1) <= budget - suffix.cost:
                rests.append((grammar.end_costs[suffix.target], "", PLAIN))
            for cost, text, rest_onset in rests:
                yield (
                    suffix.cost + cost,
                    forms[rest_onset] + text,
                    onset if forms[0] else rest_onset,
                )

    lemmas: dict[Lemma, int] = {}
    forms: dict[str, int] = {}
    links: dict[tuple[int, int], float] = {}
    for entry in entries:
        number = lemmas.setdefault(lemma_of(entry), len(lemmas))
        shape = entry.shape
        stems = [sounds_of(form) for form in shape.forms]
        for cost, text, onset in endings(grammar.states[entry.state], shape.sound):
            if (form := stems[onset] + text) in web.forms:
                link = number, forms.setdefault(form, len(forms))
                links[link] = max(links.get(link, 0.0), exp(-cost))
    owners, owned = np.array(list(links)).T
    chances = np.array(list(links.values()))
    counts = np.array([web.forms[form] for form in forms])[owned]
    # A root whose other forms are all missing is not the owner of one very common form.
    support = np.bincount(owners, np.log1p(counts / 1e-7) * chances, len(lemmas))
    shares = np.exp(support)
    for _ in range(_ROUNDS):
        claims = shares[owners] * chances
        shares = np.bincount(
            owners, counts * claims / np.bincount(owned, claims)[owned], len(lemmas)
        )
    return {lemma: -log(shares[i]) for lemma, i in lemmas.items() if shares[i] > 5e-8}
