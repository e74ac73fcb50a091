"""Align a learner's transcription with its source, word by word. Line breaks need not agree."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import product, zip_longest
from math import inf
from typing import NamedTuple

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.results import Reading
from dilacar_py.script.tokens import has_ottoman, romanize, tokenize
from dilacar_py.settings import GUESS_MARK
from dilacar_py.study.analysis import Analyzer
from dilacar_py.study.verdicts import RIGHT, Judge, SourceWord, Verdict
from dilacar_py.styles.phrases import AND
from dilacar_py.translator import Pipeline

_WORD = regex.compile(r"[\p{L}\p{M}\p{N}]+(?:['’‘`‐‑-]+[\p{L}\p{M}\p{N}]+)*")
#: The Persian "and" on a hyphen: sabr-u sebat.
_WITH_AND = regex.compile(r"(.+)-v?[uü]")
#: How many source words may stand against how many of the learner's. A phrase may have more.
_MATCHES = ((1, 1), (1, 2), (1, 3), (2, 1), (1, 0), (0, 1))
#: What it costs to pair words off with this verdict. A word that is left over costs 1.
_COSTS = {"agrees": 0.0, "possible": 0.2, "izafet": 0.3}
_COSTS |= dict.fromkeys(("unlikely", "unconfirmed", "misread"), 0.7)
#: For any other verdict it is this, less the likeness of the two words, which is from 0 to 1.
_MISFIT = 1.9
#: For each word beyond one against one: if they fit, if they fit as no known word, and if not.
_REGROUPED, _REGROUPED_UNKNOWN, _REGROUPED_MISFIT = 0.1, 1.1, 2
#: In a text of more words, the commonest do not anchor the alignment, which would be too slow.
_LONG_TEXT = 5000
#: Between two stretches that agree, the alignment keeps this near to the straight path.
_BAND = 12
#: Words are not regrouped, except at the source's own spaces, unless
#: their consonants are this much alike.
_ALIKE = 0.6
_VOWEL = regex.compile("[aeıioöuü+]")
_SUGGESTIONS = 3


@dataclass(frozen=True, slots=True)
class Checked:
    """A word of the source, how it was transcribed, and the verdict on that."""

    #: The source's line, counted from 1. None for a word that was added.
    line: int | None
    source: str
    given: str
    verdict: Verdict
    #: Our likeliest readings, unless the verdict is "agrees". A guess ends in `[?]`.
    suggestions: tuple[str, ...] = ()

    @property
    def right(self) -> bool:
        """Whether it earns a point."""
        return self.verdict in RIGHT


class _Step(NamedTuple):
    """The cheapest way to a place in both texts."""

    cost: float
    before: tuple[int, int]
    checked: Checked | None


class Checker:
    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline = pipeline
        self.analyzer = Analyzer(pipeline.parser.user_words)
        self._judge = Judge(self.analyzer)
        self._comparable = self._judge.editions.comparable

    def check(
        self,
        lines: Iterable[str],
        transcription: str,
        names: tuple[str, str] = ("the first text", "the second text"),
    ) -> list[Checked]:
        """`names` are what an error calls the two."""
        words = [word for n, line in enumerate(lines, 1) for word in self._source_words(n, line)]
        if not any(word.ottoman for word in words):
            raise OttomanError(f"{names[0]}: it has no Ottoman words; the source comes first")
        if has_ottoman(transcription) and not regex.search(r"\p{Latin}", transcription):
            raise OttomanError(f"{names[1]}: a transcription is in Latin letters")
        return list(self._stretches(words, _WORD.findall(transcription)))

    def _source_words(self, number: int, line: str) -> Iterator[SourceWord]:
        read = self.pipeline.read(line, with_words=True).words
        words = {word.start: (word, after) for word, after in zip_longest(read, read[1:])}
        end = 0
        for token in tokenize(line):
            if token.start in words:
                word, after = words[token.start]
                end = word.end
                unknown = after.readings[0].origin == "guess" if after else not line[end:].strip()
                yield SourceWord(number, word.source, word.readings, open_ended=unknown)
            elif token.start >= end and token.kind in ("number", "latin"):
                itself = Reading(romanize(token.text), 1.0, "user", token.text, ())
                yield SourceWord(number, token.text, (itself,), ottoman=False)

    def _stretches(self, words: list[SourceWord], given: list[str]) -> Iterator[Checked]:
        """Pair off the stretches that agree, and align what lies between them."""
        ours = [self._consonants(word.readings[0].text) for word in words]
        theirs = list(map(self._consonants, given))
        matcher = SequenceMatcher(None, ours, theirs, autojunk=len(given) > _LONG_TEXT)
        i = j = 0
        for next_i, next_j, size in matcher.get_matching_blocks():
            # The ends of a stretch that agrees are aligned anew, since a word may match by chance.
            start, stop = (1, size - 1) if size else (0, 0)
            if size == 0 or start < stop:
                yield from self._align(words[i : next_i + start], given[j : next_j + start])
                for at in range(start, stop):
                    word, text = words[next_i + at], given[next_j + at]
                    yield _checked(word, text, self._judge.verdict(word, text))
                i, j = next_i + stop, next_j + stop

    def _align(self, words: list[SourceWord], given: list[str]) -> list[Checked]:
        """The cheapest way to pair them off, by dynamic programming."""
        slope = len(given) / max(len(words), 1)
        best = {(0, 0): _Step(0.0, (0, 0), None)}
        for i in range(len(words) + 1):
            first, last = int((i - 1) * slope) - _BAND, int((i + 1) * slope) + _BAND
            parts = len(words[i - 1].text.split()) if i else 0
            matches = *_MATCHES, *((1, used) for used in range(4, 2 * parts + 1))
            for j in range(max(first, 0), min(last, len(given)) + 1):
                for taken, used in matches:
                    before = i - taken, j - used
                    if before in best:
                        cost, checked = self._match(words[before[0] : i], given[before[1] : j])
                        cost += best[before].cost
                        if (i, j) not in best or cost < best[i, j].cost:
                            best[i, j] = _Step(cost, before, checked)
        path = []
        step = best[len(words), len(given)]
        while step.checked:
            path.append(step.checked)
            step = best[step.before]
        return path[::-1]

    def _match(self, words: list[SourceWord], given: list[str]) -> tuple[float, Checked]:
        text = " ".join(given)
        if not words:
            return 1.0, Checked(None, "", text, "added")
        word = words[0] if len(words) == 1 else _as_one(*words)
        if not given:
            return 1.0, _checked(word, "", "left out")
        regrouped = len(words) + len(given) - 2
        if len(words) == 2 and words[1].text == AND and (match := _WITH_AND.fullmatch(text)):
            cost, checked = self._match(words[:1], [match[1]])
            return cost, replace(checked, source=word.text, given=text)
        if regrouped and not (len(words) == 1 and " " in word.text):
            ours, theirs = map(self._consonants, (word.readings[0].text, text))
            if SequenceMatcher(None, ours, theirs).ratio() < _ALIKE:
                return inf, _checked(word, text, "does not fit")
        verdict = self._judge.verdict(word, text)
        if verdict not in _COSTS:
            ours, theirs = map(self._comparable, (word.readings[0].text, text))
            likeness = SequenceMatcher(None, ours, theirs).ratio()
            cost = _MISFIT - likeness + _REGROUPED_MISFIT * regrouped
            return cost, _checked(word, text, verdict)
        penalty = _REGROUPED_UNKNOWN if verdict in ("unconfirmed", "misread") else _REGROUPED
        return _COSTS[verdict] + penalty * regrouped, _checked(word, text, verdict)

    def _consonants(self, text: str) -> str:
        return _VOWEL.sub("", self._comparable(text))


def _checked(word: SourceWord, given: str, verdict: Verdict) -> Checked:
    readings = () if verdict == "agrees" else word.readings[:_SUGGESTIONS]
    suggestions = tuple(r.text + GUESS_MARK * (r.origin == "guess") for r in readings)
    return Checked(word.line, word.text, given, verdict, suggestions)


def _as_one(first: SourceWord, second: SourceWord) -> SourceWord:
    readings = tuple(
        replace(
            b if b.origin == "guess" else a,
            text=f"{a.text} {b.text}",
            probability=a.probability * b.probability,
        )
        for a, b in product(first.readings[:_SUGGESTIONS], second.readings[:_SUGGESTIONS])
    )
    text = f"{first.text} {second.text}"
    ottoman = first.ottoman and second.ottoman
    return SourceWord(first.line, text, readings, ottoman, second.open_ended, joined=True)
