"""The Ottoman spellings of each word in a Latin line."""

from collections.abc import Iterator
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

import regex

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.generate import Step, ending, spell
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.script.latin import lower
from dilacar_py.script.orthography import Orthography
from dilacar_py.study.reverse.parser import Analysis, LatinParser, Source
from dilacar_py.study.reverse.typed import APOSTROPHES, HYPHENS, Typed, read_typed
from dilacar_py.study.reverse.weights import read_weights
from dilacar_py.styles import ottoman
from dilacar_py.word.language import language
from dilacar_py.word.parse import LONGEST_WORD

_LETTERS = r"\p{Latin}[\p{Latin}\p{M}]*+"
_TOKEN = regex.compile(
    rf"(?P<number>[0-9]++)(?:[{APOSTROPHES}](?P<suffix>{_LETTERS}))?"
    rf"|(?P<word>[ʿʾ]?{_LETTERS}(?:[{HYPHENS}{APOSTROPHES}]{{1,2}}{_LETTERS})*+[ʿʾ]?)"
    r"|(?P<stop>[.!?…:])"
)
_FIGURES = str.maketrans("0123456789", "٠١٢٣٤٥٦٧٨٩")
_LONGEST_PHRASE = 5


class Option(NamedTuple):
    """One Ottoman spelling of a word."""

    cost: float
    text: str
    source: Source
    root: str
    tags: tuple[str, ...]


class Spelt(NamedTuple):
    """A word, a phrase or a number: where it is in the line, and its spellings, best first."""

    start: int
    end: int
    options: tuple[Option, ...]


class Speller:
    def __init__(self, user_words: UserWords | None = None) -> None:
        self._language = language()
        self._weights = read_weights(self._language.folder / "writing.tsv")
        self._parser = LatinParser(self._language, self._weights, user_words or {})
        self._by_rule = lru_cache(5_000)(
            Orthography(self._language.folder / "orthography.tsv").spell
        )
        self._tail = lru_cache(20_000)(self._find_tail)
        self._begins_phrase = lru_cache(30_000)(
            lambda text: self._parser.begins_phrase(_phrase_key(text))
        )
        self.options = lru_cache(30_000)(self._options)

    def words(self, line: str) -> Iterator[Spelt]:
        """The words of a line in order. What lies between them is spaces and punctuation."""
        at, opens = 0, True
        while token := _TOKEN.search(line, at):
            start, at = token.span()
            if token["number"]:
                yield Spelt(start, at, self._number(token["number"], token["suffix"] or ""))
            elif token["word"]:
                word = self._phrase(line, start, at, opens) or Spelt(
                    start, at, self.options(token[0], opens and not token[0].islower())
                )
                at = word.end
                yield word
            opens = bool(token["stop"])

    def _phrase(self, line: str, start: int, end: int, opens: bool) -> Spelt | None:
        """The longest entry of several words that begins here."""
        found = None
        for _ in range(_LONGEST_PHRASE):
            if line[end : end + 1] != " " or not self._begins_phrase(line[start:end]):
                break
            if not (token := _TOKEN.match(line, end + 1)) or not token["word"]:
                break
            end = token.end()
            options = self.options(line[start:end], opens)
            if options and options[0].source in ("user", "listed"):
                found = Spelt(start, end, options)
        return found

    def _options(self, text: str, opens: bool) -> tuple[Option, ...]:
        """The spellings of a word. `opens`: a capital may be due to its place."""
        word = read_typed(text)
        if len(word.key) > LONGEST_WORD or not self._by_rule(word.text):
            return (Option(0, text, "unknown", text, ()),)
        analyses = [(self._cost(word, a, opens), a) for a in self._parser.parse(word)]
        if not analyses:
            return ()
        analyses.sort(key=itemgetter(0))
        found: dict[str, Option] = {}
        beam = self._weights.beam
        worst = analyses[0][0] + beam + self._weights.ignored_sign * len(word.signs)
        for cost, (_, entry, chain, source, _) in analyses:
            if cost > worst:
                break
            if not entry.spelling:
                if found and source == "unknown":
                    continue
                entry = entry._replace(spelling=self._by_rule(lower(entry.reading)) or "ا")
            tail = self._tail(chain.steps, entry.spelling[-1])
            written = ottoman.spelling(entry, tail, izafet=word.izafet)
            for _, letters in word.signs:
                cost += self._weights.ignored_sign * set(letters).isdisjoint(written)
            found.setdefault(
                written, Option(cost, written, source, entry.root, entry.tags + tail.tags)
            )
        options = sorted(found.values(), key=itemgetter(0))
        return tuple(option for option in options if option.cost <= options[0].cost + beam)

    def _cost(self, word: Typed, analysis: Analysis, opens: bool) -> float:
        """With what the word's capital, apostrophes and hyphens say."""
        weights, (cost, entry, chain, _, joints) = self._weights, analysis
        if entry.pos == "Name":
            cost += weights.small_name * (not word.capital)
        elif word.capital and not opens:
            cost += weights.capital_word
        for at in word.marks:
            if at not in joints and set(entry.spelling).isdisjoint("عأئؤآ") and at < len(word.key):
                cost += weights.ignored_mark
        if word.izafet:
            state = chain.steps[-1].suffix.target if chain.steps else 0
            loan = (
                state == self._language.grammar.states["Loan"] if state else entry.state == "Loan"
            )
            cost += weights.odd_izafet * (not loan)
        return cost

    def _find_tail(self, steps: tuple[Step, ...], last: str) -> Tail:
        grammar = self._language.grammar
        for at in range(len(steps) - 1):
            if steps[at].suffix.tags + steps[at + 1].suffix.tags in (
                ("Noun", "Dat"),
                ("Noun", "Acc"),
            ):
                tags = ("Inf", *(tag for step in steps[at + 1 :] for tag in step.suffix.tags))
                head = tuple(tag for step in steps[:at] for tag in step.suffix.tags)
                if older := ending(grammar, grammar.states["V"], steps[0].sound, head + tags, last):
                    return older
        return spell(grammar, 0, steps, last)

    def _number(self, digits: str, suffix: str) -> tuple[Option, ...]:
        """A suffix follows the sound of the number's last word: 1908'de is ١٩٠٨ده."""
        figures = digits.translate(_FIGURES)
        if not suffix:
            return (Option(0, figures, "listed", digits, ("Num",)),)
        numerals, key = self._language.numerals, read_typed(suffix).key
        spoken = numerals[max(filter(digits.endswith, numerals), key=len)]
        entry = Entry(spoken, "Num", "", 0, 0, frozenset(), figures)
        for chain in self._parser.endings(entry, key[:LONGEST_WORD])[:1]:
            tail = self._tail(chain.steps, "")
            written = ottoman.spelling(entry, tail)
            return (Option(chain.cost, written, "listed", digits, ("Num", *tail.tags)),)
        return (Option(0, figures + self._by_rule(key), "unknown", digits, ("Num",)),)


def _phrase_key(text: str) -> str:
    return read_typed(text).key
