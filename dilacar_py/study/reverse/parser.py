"""Take a Latin word apart into a root and suffixes: kitaplarımız is kitap + lar + ımız."""

from collections.abc import Iterator
from functools import lru_cache
from math import inf
from operator import itemgetter
from typing import Literal, NamedTuple

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.stems import Stems, by_stem, latin_key
from dilacar_py.lexicon.user import UserWords, completed
from dilacar_py.morphology.harmony import BEFORE_IZAFET, PLAIN, stem_before
from dilacar_py.morphology.segment import Chain, Segmenter
from dilacar_py.script.latin import VOWELS, lower, syllables
from dilacar_py.script.normalize import VOWEL_HE, fold_phrase
from dilacar_py.study.reverse.typed import Typed
from dilacar_py.study.reverse.weights import Weights
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root, make_root

#: Where a root's spelling is from: a dictionary, or the rules, for a known word or an unknown one.
Source = Literal["user", "listed", "rule", "unknown"]
_ARTICLE = "ال"
_SHORTEST_PART = 3


class Analysis(NamedTuple):
    cost: float
    #: With whatever stands before the root, as part of it.
    entry: Entry
    chain: Chain
    source: Source
    #: The places in the word at which its roots end.
    joints: tuple[int, ...]


class LatinParser:
    def __init__(self, language: Language, weights: Weights, user_words: UserWords) -> None:
        self._language = language
        self._weights = weights
        self._stems = Stems(language.folder)
        self._own = by_stem(
            completed(entry, language.loanwords.get(key))
            for key, entries in user_words.items()
            for entry in entries
            if "derived" not in entry.flags
        )
        self._chains = Segmenter(language.grammar, weights.disharmony, weights.beam).chains
        self._roots = lru_cache(20_000)(self._find_roots)
        rows = read_table(language.folder / "auxiliaries.tsv", 2)
        self._auxiliaries = {row.cells[0] for row in rows}
        self._prefixes: dict[str, list[tuple[Entry, str]]] = {}
        self._sun_letters: list[str] = []
        self._read_prefixes()

    def _read_prefixes(self) -> None:
        for row in read_table(self._language.folder / "prefixes.tsv", 4):
            spelling, reading, takes, cost = row.cells
            if takes == "sun":
                self._sun_letters = reading.split()
            elif "_" not in reading:
                letters = fold_phrase(spelling)
                if "*" in reading and len(letters) > 3:
                    letters = letters.removesuffix(_ARTICLE).rstrip() + " " + _ARTICLE
                elif "*" not in reading and letters[-1] == "ي":
                    letters += " "
                pos = "Name" if takes == "name" else "Adj"
                entry = Entry(reading, pos, "ar", row.number(cost), 0, frozenset(), letters)
                key = latin_key(reading).rstrip("*")
                self._prefixes.setdefault(key[0], []).append((entry, key))

    def begins_phrase(self, key: str) -> bool:
        return self._stems.continues(key + " ") or (
            bool(self._own) and any(stem.startswith(key + " ") for stem in self._own_phrases)
        )

    @property
    def _own_phrases(self) -> list[str]:
        return [stem for stem in self._own if " " in stem]

    def parse(self, word: Typed) -> list[Analysis]:
        """Every likely analysis, with costs that know only the word's plain letters."""
        found = list(self._simple(word, 0))
        if " " in word.key:
            return found
        best = min(map(itemgetter(0), found), default=inf)
        if best > self._language.costs.common_root + 3 or word.marks:
            found += self._compounds(word)
            best = min(map(itemgetter(0), found), default=inf)
        if best > self._weights.unknown or word.marks or word.capital:
            found += self._unknown(word)
        return found

    def endings(self, entry: Entry, ending: str) -> list[Chain]:
        return self._chains(ending, self._language.grammar.states[entry.state], entry.shape.sound)

    def _find_roots(self, stem: str) -> list[Root]:
        language, weights = self._language, self._weights
        own = self._own.get(stem, ())
        roots = [make_root(language, entry, "user", weights.user_entry) for entry in own]
        for entry in self._stems.get(stem):
            if entry.spelling:
                roots.append(make_root(language, entry, "loanword", entry.cost))
            else:
                roots.append(make_root(language, entry, "pattern", entry.cost + weights.by_rule))
        return roots

    def _starts(self, key: str) -> list[str]:
        stems = self._stems.starts(key)
        if self._own:
            own = (key[:size] for size in range(1, len(key) + 1) if key[:size] in self._own)
            return list(dict.fromkeys((*stems, *own)))
        return stems

    def _simple(self, word: Typed, start: int) -> Iterator[Analysis]:
        """One root, which begins at `start`, and its suffixes."""
        key = word.key[start:]
        for stem in self._starts(key):
            ending, end = key[len(stem) :], start + len(stem)
            for root in self._roots(stem):
                entry = root.entry
                if not ending and "bound" in entry.flags:
                    continue
                source: Source = "listed" if entry.spelling else "rule"
                source = "user" if root.origin == "user" else source
                for chain in self._chains(ending, root.state, root.shape.sound):
                    cost = root.cost + chain.cost + self._shape_cost(word, root, stem, chain)
                    if cost < inf:
                        cost += self._circumflex_cost(word.text[start:end], entry.reading)
                        yield Analysis(cost, entry, chain, source, (end,))

    def _shape_cost(self, word: Typed, root: Root, stem: str, chain: Chain) -> float:
        """For a stem that is not the one which these suffixes call for."""
        entry = root.entry
        tags = tuple(tag for step in chain.steps[:2] for tag in step.suffix.tags)
        if root.irregular and (tags[:1] in root.irregular or tags[:2] in root.irregular):
            return inf
        if entry.pos == "V":
            first = next(filter(None, (step.shape.forms[PLAIN] for step in chain.steps)), "")
            right = stem_before(root.shape, entry.flags, chain.onset, first, tags[:1] == ("Pass",))
            return 0.0 if latin_key(right) == stem else inf
        onset = BEFORE_IZAFET if word.izafet and not chain.steps else chain.onset
        return 0.0 if latin_key(root.shape.forms[onset]) == stem else self._weights.other_shape

    def _circumflex_cost(self, typed: str, reading: str) -> float:
        if typed == reading:
            return 0.0
        weights = self._weights
        return sum(
            weights.extra_circumflex * (ours in "âîû") + weights.missing_circumflex * (its in "âîû")
            for ours, its in zip(typed, lower(reading), strict=False)
            if ours != its
        )

    def _compounds(self, word: Typed) -> Iterator[Analysis]:
        """A root after a prefix, or after another root: bipayan, terketti, kadimüleyyam."""
        key, weights = word.key, self._weights
        for prefix, sounds in self._prefixes.get(key[:1], ()):
            if key.startswith(sounds):
                article = "*" in prefix.reading
                if not article or self._is_article(key, len(sounds)):
                    yield from self._after(word, prefix, prefix.cost, len(sounds) + article)
        for stem in self._starts(key[:-2]):
            end = len(stem)
            for root in self._roots(stem):
                head = root.entry
                if head.state != "Loan":
                    continue
                head = head._replace(spelling=head.spelling + " ")
                for verb in self._simple(word, end) if key[end] in "eo" else ():
                    if verb.entry.pos == "V" and verb.entry.reading in self._auxiliaries:
                        yield _joined(word, head, root.cost + weights.auxiliary, end, verb)
                if end >= _SHORTEST_PART or end in word.marks:
                    yield from self._after(word, head, root.cost + weights.compound, end)
                for link in ("", "ü", "u", "i", "e", "a", "tü", "tu"):
                    at = end + len(link)
                    vowel = key[at - 1 : at] in VOWELS
                    if vowel and key.startswith(link, end) and self._is_article(key, at):
                        letters = root.entry.spelling
                        if link[:1] == "t" and letters[-1] != VOWEL_HE:
                            continue
                        letters = letters[:-1] + "ة" if link[:1] == "t" else letters
                        first = head._replace(spelling=f"{letters} {_ARTICLE}")
                        cost = (
                            root.cost + weights.construct + weights.other_shape * (link not in "üu")
                        )
                        yield from self._after(word, first, cost, at + 1)

    def _is_article(self, key: str, at: int) -> bool:
        """Its l becomes a sun letter that follows: bilcümle, bittalep."""
        letter, following = key[at : at + 1], key[at + 1 : at + 2]
        return letter == "l" or (letter == following and letter in self._sun_letters)

    def _after(self, word: Typed, head: Entry, cost: float, start: int) -> Iterator[Analysis]:
        for last in self._simple(word, start):
            long_enough = last.joints[0] - start >= _SHORTEST_PART or head.spelling[-1] != " "
            if last.entry.state == "Loan" and long_enough:
                yield _joined(word, head, cost, start, last)

    def _unknown(self, word: Typed) -> Iterator[Analysis]:
        """Any beginning may be a root, if the rest is an ending."""
        weights, size = self._weights, len(word.key)
        for end in range(min(2, size), size + 1):
            reading, ending = word.text[:end], word.key[end:]
            if ending and not syllables(reading):
                continue
            cost = weights.unknown + weights.unknown_letter * end
            kinds = [("Name" if word.capital else "N", frozenset[str](), cost)]
            if ending and not word.capital:
                kinds.append(("V", frozenset[str](), cost + weights.unknown_verb))
            for pos, flags, price in kinds:
                entry = Entry(reading, pos, "", price, 0, flags)
                for chain in self.endings(entry, ending)[:1]:
                    yield Analysis(price + chain.cost, entry, chain, "unknown", (end,))


def _joined(word: Typed, head: Entry, cost: float, start: int, last: Analysis) -> Analysis:
    entry = last.entry._replace(
        reading=word.text[:start] + last.entry.reading,
        pos="Name" if head.pos == "Name" else last.entry.pos,
        spelling=head.spelling + last.entry.spelling,
    )
    return Analysis(cost + last.cost, entry, last.chain, last.source, (start, *last.joints))
