"""Every parse of a word, with the steps that led to it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import exp, inf

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.user import UserWords
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import display, fold
from dilacar_py.script.tokens import tokenize
from dilacar_py.styles.scholarly import Scholarly
from dilacar_py.translator import Pipeline
from dilacar_py.word.language import language
from dilacar_py.word.parse import Parse, best_cost
from dilacar_py.word.parser import Parser


@dataclass(frozen=True, slots=True)
class Analysis:
    """One way of taking an Ottoman word apart."""

    #: root+Tags, as `generate` takes it.
    analysis: str
    text: str
    scholarly: str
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
        self.scholarly = Scholarly(language())
        self._parser = Parser(language(), user_words, every_parse=True)
        self.shares = lru_cache(1000)(self._shares)

    def analyze(self, word: str) -> list[Analysis]:
        """The likeliest first. The word may have spaces inside."""
        return [self._explain(word, parse, share) for parse, share in self.shares(word)]

    def _shares(self, word: str) -> list[tuple[Parse, float]]:
        parses = [parse for parse in self._parses(word) if parse.cost < inf]
        if not fold(word).izafet:
            parses = list(map(_out_of_context, parses))
        parses.sort(key=lambda parse: parse.cost)
        distinct: dict[object, Parse] = {}
        for parse in parses:
            distinct.setdefault((parse.root.entry.root, parse.tags, parse.text), parse)
        best = best_cost(parses)
        total = sum(exp(best - parse.cost) for parse in distinct.values())
        return [(parse, exp(best - parse.cost) / total) for parse in distinct.values()]

    def _parses(self, word: str) -> list[Parse]:
        first, *rest = tokenize(word)
        if not rest:
            return self._parser.of_word(first.text)
        if first.kind != "word":
            return self._parser.of_suffixed(first.text, fold(rest[0].text), apart=False)
        return self._parser.of_parts([fold(t.text) for t in (first, *rest)])

    def _explain(self, word: str, parse: Parse, probability: float) -> Analysis:
        entry, origin = parse.root.entry, parse.root.origin
        stem = parse.letters[parse.root_start : parse.root_end]
        pattern = None
        if origin == "pattern" and stem:
            pattern = self._patterns.regex(stem, stem=entry.pos == "V")
            # An entry may have a spelling that no pattern leads from.
            if entry.spelling and not regex.match(pattern, sounds_of(entry.reading)):
                pattern = None
        return Analysis(
            "+".join((entry.root, *parse.tags)),
            parse.text,
            self.scholarly.spell(parse, word),
            round(probability, 4),
            origin,
            entry.root,
            parse.tags,
            tuple(display(letters) for letters in _segments(parse) if letters),
            pattern,
            display(entry.spelling) if entry.spelling and origin != "guess" else None,
        )


def words_in(pipeline: Pipeline, texts: Iterable[str], *, required: bool) -> Iterator[str]:
    """The words of the texts, as `translate` divides them."""
    for text in texts:
        spans = pipeline.read(text).shown
        if required and not spans:
            raise OttomanError(f"{text!r} has no word in Ottoman letters")
        yield from (text[start:end] for start, end, _ in spans)


def _out_of_context(parse: Parse) -> Parse:
    """Make an unwritten izafet dearer: it needs a next word, and a word alone has none."""
    unwritten = parse.tail.tags[-1:] == ("Iz",) and not parse.tail.suffixes[-1].letters
    return parse._replace(cost=parse.cost + language().costs.lone_izafet) if unwritten else parse


def _segments(parse: Parse) -> Iterator[str]:
    at = parse.root_end
    if not at:  # a number or a Latin word
        yield parse.root.entry.reading
    yield from (parse.letters[: parse.root_start], parse.letters[parse.root_start : at])
    for spelled in parse.tail.suffixes:
        yield parse.letters[at : at + len(spelled.letters)]
        at += len(spelled.letters)
