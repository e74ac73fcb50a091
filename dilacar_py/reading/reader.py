"""Read a line, and write it out as text or as words with their readings."""

from collections.abc import Iterator
from functools import cached_property
from itertools import chain, pairwise
from typing import Literal, NamedTuple

import regex

from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.reading.context import Choice, Context
from dilacar_py.reading.language import language
from dilacar_py.reading.lattice import Decided, Lattice
from dilacar_py.reading.parser import Parse, Parser
from dilacar_py.reading.results import Reading, Word
from dilacar_py.reading.scholarly import Scholarly
from dilacar_py.reading.spans import Spans
from dilacar_py.script.latin import capitalize
from dilacar_py.script.normalize import display
from dilacar_py.script.tokens import romanize

Style = Literal["modern", "scholarly"]
GUESS_MARK = "[?]"
_LEAST_PROBABILITY = 5e-5
#: A line that ends a sentence is taken to begin one. Extractors may put the stop at either end.
_WHOLE_SENTENCES = regex.compile(r"^\W*?[.!?؟۔…]|[.!?؟۔…]\W*$", regex.REVERSE)


class Settings(NamedTuple):
    style: Style = "modern"
    ocr: bool = False
    marks: bool = True
    #: Show every reading in the text: {düşmüş|dövüşmüş}.
    alternatives: bool = False


class Read(NamedTuple):
    """A line as it was read."""

    text: str
    #: For each Ottoman word: its offsets, and what stands for it in the text.
    shown: list[tuple[int, int, str]]
    #: Empty unless they were asked for, since they take time to make.
    words: list[Word]
    guesses: int
    #: (as written, as read) for each OCR repair.
    repairs: list[tuple[str, str]]


def splice(source: str, shown: list[tuple[int, int, str]], start: int, end: int) -> str:
    """The text for a stretch of the source. A word belongs to the stretch that it starts in."""
    pieces: list[str] = []
    for first, last, text in shown:
        if last > start and first < end:
            if first >= start:
                pieces += romanize(source[start:first]), text
            start = last
    return "".join(pieces) + romanize(source[start:end])


class Reader:
    def __init__(self, settings: Settings, user_words: UserWords) -> None:
        self.settings = settings
        self._language = language()
        context = Context(self._language)
        self.parser = Parser(self._language, user_words)
        spans = Spans(self.parser, context, ocr=settings.ocr)
        self._lattice = Lattice(spans, context)

    @cached_property
    def _scholarly(self) -> Scholarly:
        return Scholarly(self._language)

    def read(self, source: str, *, with_words: bool = False) -> Read:
        shown, words, repairs = [], [], []
        guesses = 0
        alternatives = self.settings.alternatives
        capital = bool(_WHOLE_SENTENCES.search(source[:8] + "a" + source[-8:]))
        for decided in _with_bound_stems(self._lattice.decide(source)):
            kind, start, end, choice, _, best = decided
            if kind != "word":
                capital = kind == "stop" or (capital and kind == "pause")
                continue
            parse = choice.parses[best]
            text = self._spell(parse, capital)
            if with_words or alternatives:
                readings = tuple(self._readings(decided, capital))
                if with_words:
                    words.append(Word(source[start:end], start, end, readings))
                if alternatives and len(readings) > 1:
                    text = "{" + "|".join(reading.text for reading in readings) + "}"
            if parse.root.origin == "guess":
                guesses += 1
                text += GUESS_MARK * self.settings.marks
            if parse.repaired:
                repairs.append((source[start:end], display(parse.letters)))
            shown.append((start, end, text))
            capital = False
        return Read(splice(source, shown, 0, len(source)), shown, words, guesses, repairs)

    def _spell(self, parse: Parse, capital: bool) -> str:
        text = parse.text if self.settings.style == "modern" else self._scholarly.spell(parse)
        return capitalize(text) if capital else text

    def _readings(self, decided: Decided, capital: bool) -> Iterator[Reading]:
        costs, chances = self._language.costs, decided.probabilities
        flattened = [chance**costs.flattening for chance in chances]
        # What is missing from 1 belongs to other ways of dividing the words.
        total = sum(flattened) + max(0.0, 1 - sum(chances)) ** costs.flattening
        root = decided.chosen.root
        sure = getattr(
            costs, "sure_" + ("loanword" if "regular" in root.entry.flags else root.origin)
        )
        merged: dict[str, tuple[float, Parse]] = {}
        for index in sorted(range(len(chances)), key=lambda index: -chances[index]):
            if index == decided.best or chances[index] >= _LEAST_PROBABILITY:
                text = self._spell(decided.choice.parses[index], capital)
                chance, parse = merged.get(text, (0.0, decided.choice.parses[index]))
                merged[text] = chance + sure * flattened[index] / total, parse
        ceiling = 1.0
        for text, (chance, parse) in merged.items():
            ceiling = min(ceiling, round(chance, 4))
            repaired = display(parse.letters) if parse.repaired else None
            yield Reading(
                text, ceiling, parse.root.origin, parse.root.entry.root, parse.tags, repaired
            )


def _with_bound_stems(line: Iterator[Decided]) -> Iterator[Decided]:
    """Before the Persian "and", a bare stem keeps its old shape, as before izafet: sabr u sebat."""
    for decided, following in pairwise(chain(line, [None])):
        assert decided
        if following and following.choice.parses and "binds" in following.chosen.root.entry.flags:
            parses = list(map(_in_old_shape, decided.choice.parses))
            decided = decided._replace(choice=Choice(0.0, parses, [], []))
        yield decided


def _in_old_shape(parse: Parse) -> Parse:
    bare = parse.letters and not (parse.tail.tags or parse.root_start)
    return parse._replace(text=parse.root.shape.forms[BEFORE_IZAFET]) if bare else parse
