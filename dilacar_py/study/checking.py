"""Align a learner's transcription with its source, word by word. Line breaks need not agree."""

from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import product
from typing import NamedTuple

import regex

from dilacar_py.script.tokens import romanize, tokenize
from dilacar_py.study.verdicts import Judge, SourceWord, Verdict, comparable
from dilacar_py.translator import Pipeline

_WORD = regex.compile(r"[\p{L}\p{M}\p{N}]+(?:['’‘`-]+[\p{L}\p{M}\p{N}]+)*")
#: How many source words may stand against how many of the learner's.
_MATCHES = ((1, 1), (1, 2), (1, 3), (2, 1), (1, 0), (0, 1))
_COSTS = {Verdict.AGREES: 0.0, Verdict.POSSIBLE: 0.2, Verdict.UNCONFIRMED: 0.7}
#: Between two stretches that agree, the alignment keeps this near to the straight path.
_BAND = 12


class Checked(NamedTuple):
    verdict: Verdict
    #: None for a word that the learner added.
    word: SourceWord | None
    given: str


def source_words(pipeline: Pipeline, lines: Iterable[str]) -> Iterator[SourceWord]:
    for number, line in enumerate(lines, 1):
        words = {word.start: word for word in pipeline.read(line, with_words=True).words}
        end = 0
        for token in tokenize(line):
            if word := words.get(token.start):
                readings = tuple((r.text, r.origin == "guess") for r in word.readings)
                yield SourceWord(number, word.source, readings)
                end = word.end
            elif token.start >= end and token.kind in ("number", "latin"):
                yield SourceWord(number, token.text, ((romanize(token.text), False),), False)


def check(judge: Judge, words: list[SourceWord], transcription: str) -> Iterator[Checked]:
    given = _WORD.findall(transcription)
    ours = [comparable(word.readings[0][0]) for word in words]
    matcher = SequenceMatcher(None, ours, list(map(comparable, given)), len(given) > 5000)
    i = j = 0
    for next_i, next_j, size in matcher.get_matching_blocks():
        # The ends of a stretch that agrees are aligned anew, since one word may match by chance.
        start, stop = (1, size - 1) if size else (0, 0)
        if size == 0 or start < stop:
            yield from _align(judge, words[i : next_i + start], given[j : next_j + start])
            for at in range(start, stop):
                word, text = words[next_i + at], given[next_j + at]
                yield Checked(judge.verdict(word, text), word, text)
            i, j = next_i + stop, next_j + stop


def _align(judge: Judge, words: list[SourceWord], given: list[str]) -> list[Checked]:
    """The cheapest way to pair them off, by dynamic programming."""
    slope = len(given) / max(len(words), 1)
    best: dict[tuple[int, int], tuple[float, tuple[int, int], Checked | None]] = {}
    best[0, 0] = 0.0, (0, 0), None
    for i in range(len(words) + 1):
        first, last = int((i - 1) * slope) - _BAND, int((i + 1) * slope) + _BAND
        for j in range(max(first, 0), min(last, len(given)) + 1):
            for taken, used in _MATCHES:
                before = i - taken, j - used
                if before in best:
                    cost, checked = _match(judge, words[before[0] : i], given[before[1] : j])
                    if (i, j) not in best or best[before][0] + cost < best[i, j][0]:
                        best[i, j] = best[before][0] + cost, before, checked
    path = []
    _, before, step = best[len(words), len(given)]
    while step:
        path.append(step)
        _, before, step = best[before]
    return path[::-1]


def _match(judge: Judge, words: list[SourceWord], given: list[str]) -> tuple[float, Checked]:
    text = " ".join(given)
    if not words:
        return 1.0, Checked(Verdict.ADDED, None, text)
    word = words[0] if len(words) == 1 else _as_one(*words)
    if not given:
        return 1.0, Checked(Verdict.LEFT_OUT, word, "")
    verdict = judge.verdict(word, text)
    regrouped = len(words) + len(given) - 2
    if verdict is Verdict.MISFIT:
        likeness = SequenceMatcher(None, comparable(word.readings[0][0]), comparable(text)).ratio()
        return 1.9 - likeness + 2 * regrouped, Checked(verdict, word, text)
    penalty = 1.1 if verdict is Verdict.UNCONFIRMED else 0.1
    return _COSTS[verdict] + penalty * regrouped, Checked(verdict, word, text)


def _as_one(first: SourceWord, second: SourceWord) -> SourceWord:
    pairs = product(first.readings[:3], second.readings[:3])
    readings = tuple((f"{a} {b}", a_guess or b_guess) for (a, a_guess), (b, b_guess) in pairs)
    text = f"{first.text} {second.text}"
    return SourceWord(first.line, text, readings, first.ottoman and second.ottoman)
