"""Take a Latin word apart into a root and suffixes: kitaplarımız is kitap + lar + ımız."""

from collections.abc import Iterator
from math import inf
from typing import Literal, NamedTuple

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.stems import latin_key
from dilacar_py.morphology.generate import tags_of
from dilacar_py.morphology.harmony import BEFORE_IZAFET, BEFORE_VOWEL, PLAIN, stem_before
from dilacar_py.morphology.segment import Chain, Segmenter
from dilacar_py.script.latin import lower, syllables
from dilacar_py.study.reverse.roots import LatinRoots
from dilacar_py.study.reverse.typed import Typed
from dilacar_py.study.reverse.weights import Weights
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root

#: Where a root's spelling is from: a dictionary, or the rules, for a known word or an unknown one.
Source = Literal["user", "listed", "rule", "unknown"]
_SOURCES: dict[str, Source] = {"user": "user", "loanword": "listed", "pattern": "rule"}
_LONG = frozenset("âîû")


class Analysis(NamedTuple):
    cost: float
    #: With whatever stands before the root, as part of it.
    entry: Entry
    chain: Chain
    source: Source
    #: The places in the word at which its roots end.
    joints: tuple[int, ...]


class LatinParser:
    def __init__(self, language: Language, weights: Weights, roots: LatinRoots) -> None:
        self._states = language.grammar.states
        self._weights = weights
        self._roots = roots
        self._chains = Segmenter(language.grammar, weights.disharmony, weights.beam).chains

    def endings(self, entry: Entry, ending: str) -> list[Chain]:
        return self._chains(ending, self._states[entry.state], entry.shape.sound)

    def known(self, word: Typed, start: int = 0) -> Iterator[Analysis]:
        """A root of some list, which begins at `start`, and its suffixes."""
        key = word.key[start:]
        for stem in self._roots.starts(key):
            ending, end = key[len(stem) :], start + len(stem)
            for root in self._roots.of_stem(stem):
                entry = root.entry
                if not ending and "bound" in entry.flags:
                    continue
                for chain in self._chains(ending, root.state, root.shape.sound):
                    cost = root.cost + chain.cost + self._shape_cost(word, root, stem, chain)
                    if cost < inf:
                        cost += self._circumflex_cost(word.text[start:end], entry.reading)
                        yield Analysis(cost, entry, chain, _SOURCES[root.origin], (end,))

    def unknown(self, word: Typed) -> Iterator[Analysis]:
        """Any beginning may be a root, if the rest is an ending."""
        weights, size = self._weights, len(word.key)
        kinds = {"Name": 0.0} if word.capital else {"N": 0.0, "V": weights.unknown_verb}
        for end in range(min(2, size), size + 1):
            reading, ending = word.text[:end], word.key[end:]
            if ending and not syllables(reading):
                continue
            for pos, extra in kinds.items():
                cost = weights.unknown + weights.unknown_letter * end + extra
                entry = Entry(reading, pos, "", cost, 0, frozenset())
                for chain in self.endings(entry, ending)[:1]:
                    yield Analysis(cost + chain.cost, entry, chain, "unknown", (end,))

    def _shape_cost(self, word: Typed, root: Root, stem: str, chain: Chain) -> float:
        """For a stem that is not the one which these suffixes call for."""
        entry, forms = root.entry, root.shape.forms
        if root.irregular and tags_of(chain.steps[:1]) in root.irregular:
            return self._weights.disharmony
        if forms[PLAIN] == forms[chain.onset] == stem:
            return 0.0
        if entry.pos == "V":
            first = next(filter(None, (step.shape.forms[PLAIN] for step in chain.steps)), "")
            passive = tags_of(chain.steps[:1]) == ("Pass",)
            right = stem_before(root.shape, entry.flags, chain.onset, first, passive)
            return 0.0 if latin_key(right) == stem else inf
        onset = BEFORE_IZAFET if word.izafet and not chain.steps else chain.onset
        if latin_key(forms[onset]) == stem:
            return 0.0
        # A Turkish word's bound form never stands by itself: oğl, çocuğ.
        bound = entry.language == "tr" and onset not in (BEFORE_VOWEL, BEFORE_IZAFET)
        return inf if bound else self._weights.other_shape

    def _circumflex_cost(self, typed: str, reading: str) -> float:
        if typed == reading:
            return 0.0
        weights, cost, before = self._weights, 0.0, ""
        for letter, listed in zip(typed, lower(reading), strict=False):
            if letter != listed and letter in _LONG:
                cost += weights.extra_circumflex
            elif letter != listed and listed in _LONG:
                palatal = before in ("k", "g") and listed != "î"
                cost += weights.missing_palatal if palatal else weights.missing_circumflex
            before = letter
        return cost
