"""Every parse of a word, with the steps that led to it."""

from collections.abc import Iterator
from functools import lru_cache
from math import exp, inf
from typing import NamedTuple

from dilacar_py.lexicon.user import UserWords
from dilacar_py.reading.candidates import Candidates
from dilacar_py.reading.language import language
from dilacar_py.reading.parser import Parse, Parser, best_cost
from dilacar_py.script.normalize import display, fold
from dilacar_py.script.tokens import tokenize


class Analysis(NamedTuple):
    #: root+Tags, as `generate` takes it.
    analysis: str
    text: str
    #: Its share among the parses of the word, without context.
    probability: float
    origin: str
    root: str
    tags: tuple[str, ...]
    #: The letters of the root, and of each written suffix.
    segments: tuple[str, ...]
    #: The regular expression that finds the root in the modern word list, if it does.
    pattern: str | None
    #: The dictionary's spelling of the root, if it has one.
    entry: str | None


class Analyzer:
    def __init__(self, user_words: UserWords) -> None:
        self._patterns = language().patterns
        self._candidates = Candidates(Parser(language(), user_words, every_parse=True), ocr=False)
        self.analyze = lru_cache(1000)(self._analyze)

    def _analyze(self, word: str) -> list[Analysis]:
        """The likeliest first. The word may have spaces inside."""
        parses = sorted((p for p in self._parses(word) if p.cost < inf), key=lambda p: p.cost)
        distinct: dict[object, Parse] = {}
        for parse in parses:
            distinct.setdefault((parse.root.entry.root, parse.tags, parse.text), parse)
        best = best_cost(parses)
        total = sum(exp(best - parse.cost) for parse in distinct.values())
        return [self._explain(parse, exp(best - parse.cost) / total) for parse in distinct.values()]

    def _parses(self, word: str) -> list[Parse]:
        first, *rest = tokenize(word)
        if not rest:
            return self._candidates.of_word(first.text)
        if first.kind != "word":
            return self._candidates.of_suffixed(first.text, fold(rest[0].text), apart=False)
        return self._candidates.of_parts([fold(t.text) for t in (first, *rest)], guess=True)

    def _explain(self, parse: Parse, probability: float) -> Analysis:
        entry, origin = parse.root.entry, parse.root.origin
        stem = parse.letters[parse.root_start : parse.root_end]
        by_pattern = origin == "pattern" and stem
        return Analysis(
            "+".join((entry.root, *parse.tags)),
            parse.text,
            round(probability, 4),
            origin,
            entry.root,
            parse.tags,
            tuple(display(letters) for letters in _segments(parse) if letters),
            self._patterns.regex(stem, stem=entry.pos == "V") if by_pattern else None,
            display(entry.spelling) if entry.spelling and origin != "guess" else None,
        )


def _segments(parse: Parse) -> Iterator[str]:
    at = parse.root_end
    yield from (parse.letters[: parse.root_start], parse.letters[parse.root_start : at])
    for spelled in parse.tail.suffixes:
        yield parse.letters[at : at + len(spelled.letters)]
        at += len(spelled.letters)
