"""Find the roots that a spelling can be: the user's, the dictionary's, and those of its pattern."""

from collections.abc import Iterator
from functools import lru_cache
from operator import itemgetter
from typing import Literal, NamedTuple

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.user import UserWords, completed
from dilacar_py.morphology.harmony import Shape
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import key_of
from dilacar_py.word.language import Language
from dilacar_py.word.prefixes import Prefixes

Origin = Literal["user", "loanword", "pattern", "guess"]
_COST = itemgetter(0)


class Root(NamedTuple):
    cost: float
    entry: Entry
    origin: Origin
    state: int
    shape: Shape
    #: The places at which it is usual to write a space.
    gaps: tuple[int, ...]
    #: The tags for which an irregular stem stands in.
    irregular: set[tuple[str, ...]] | None


def make_root(language: Language, entry: Entry, origin: Origin, cost: float) -> Root:
    gaps: tuple[int, ...] = ()
    if " " in entry.spelling:
        places = [at for at, letter in enumerate(entry.spelling) if letter == " "]
        gaps = tuple(at - count for count, at in enumerate(places))
    state = language.grammar.states[entry.state]
    irregular = language.irregular.get((entry.reading, entry.pos))
    return Root(cost, entry, origin, state, entry.shape, gaps, irregular)


class Roots:
    """Each way of finding roots takes folded letters and returns the cheapest first."""

    def __init__(self, language: Language, user_words: UserWords, prefixes: Prefixes) -> None:
        self._language = language
        self._user_words = user_words
        self._prefixes = prefixes
        self.listed = lru_cache(6_000)(self._listed)
        self.by_pattern = lru_cache(4_000)(self._by_pattern)

    def listed_sizes(self, key: str) -> list[int]:
        """The lengths at which a listed root may end in this key, longest first."""
        starts = self._language.loanwords.starts
        sizes = set(map(len, starts(key)))
        for prefix in self._prefixes.of_root(key):
            before = len(prefix.letters)
            sizes.update([before + len(root) for root in starts(key[before:])])
        if self._user_words:
            sizes.update([n for n in range(1, len(key) + 1) if key[:n] in self._user_words])
        return sorted(sizes, reverse=True)

    def _listed(self, letters: str) -> list[Root]:
        language, costs, key = self._language, self._language.costs, key_of(letters)
        ours = language.loanwords.get(key)
        if not (ours or key in self._user_words or key.startswith(self._prefixes.keys)):
            return []
        roots = []
        for entry in self._user_words.get(key, ()):
            # Users seldom write ڭ or گ, so the doubt only puts their entries in order.
            cost = costs.user_entry + costs.user_doubt * self._doubt(letters, entry)
            roots.append(make_root(language, completed(entry, ours), "user", cost))
        for entry in (*ours, *self._prefixed(key)):
            origin: Origin = "pattern" if "regular" in entry.flags else "loanword"
            roots.append(
                make_root(language, entry, origin, entry.cost + self._doubt(letters, entry))
            )
        return sorted(roots, key=_COST)

    def _doubt(self, letters: str, entry: Entry) -> float:
        doubt = self._language.evidence.cost(letters, entry.spelling.replace(" ", ""))
        if letters[0] in self._language.evidence.telling and letters[0] != entry.spelling[0]:
            doubt += self._first_letter_cost(letters, entry)
        return doubt

    def _first_letter_cost(self, letters: str, entry: Entry) -> float:
        """A hemze that the entry lacks says something of its first vowel: أولدى is öldü."""
        align = self._language.letters.align
        written, listed = align(letters, entry.reading), align(entry.spelling, entry.reading)
        return max(0.0, written.cost - listed.cost) if written and listed else 0.0

    def _prefixed(self, key: str) -> Iterator[Entry]:
        for prefix in self._prefixes.of_root(key):
            for entry in self._language.loanwords.get(key[len(prefix.letters) :]):
                if entry.state == "Loan":
                    yield self._prefixes.attach(prefix, entry)

    def _by_pattern(self, letters: str, verb: bool) -> list[Root]:
        """The modern list's roots that fit, but for those that our dictionary has so spelt."""
        matches = self._language.modern.match(letters, verb=verb)
        if not matches:
            return []
        listed = {
            sounds_of(root.entry.reading)
            for root in self.listed(letters)
            if (root.entry.pos == "V") == verb and root.entry.pos != "Name"
        }
        weight = self._language.costs.spelling_weight
        roots = [
            make_root(self._language, entry, "pattern", entry.cost + weight * cost)
            for cost, entry in matches
            if sounds_of(entry.reading) not in listed
        ]
        return sorted(roots, key=_COST)
