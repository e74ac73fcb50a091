"""Write the picks of a line as text, and as words with their readings."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import regex

from dilacar_py.passage.lattice import Pick
from dilacar_py.results import Reading, Word
from dilacar_py.script.latin import capitalize
from dilacar_py.script.normalize import display
from dilacar_py.script.tokens import romanize
from dilacar_py.settings import GUESS_MARK, Settings
from dilacar_py.styles.modern import with_bound_stems
from dilacar_py.styles.scholarly import Scholarly
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse

_LEAST_PROBABILITY = 5e-5
#: A line that ends a sentence is taken to begin one. Extractors may put the stop at either end.
_WHOLE_SENTENCES = regex.compile(r"^\W*?[.!?؟۔…]|[.!?؟۔…]\W*$", regex.REVERSE)


class Output(NamedTuple):
    """What there is to write for one line."""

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


class Stylist:
    def __init__(self, language: Language, settings: Settings) -> None:
        self._language = language
        self.settings = settings

    @cached_property
    def _scholarly(self) -> Scholarly:
        return Scholarly(self._language)

    def write(self, source: str, picks: Iterator[Pick], *, with_words: bool) -> Output:
        shown, words, repairs = [], [], []
        guesses = 0
        alternatives = self.settings.alternatives
        capital = bool(_WHOLE_SENTENCES.search(source[:8] + "a" + source[-8:]))
        for pick in with_bound_stems(picks):
            kind, start, end, options, _, best = pick
            if kind != "word":
                capital = kind == "stop" or (capital and kind == "pause")
                continue
            parse = options.parses[best]
            text = self._spell(parse, capital)
            if with_words or alternatives:
                readings = tuple(self._readings(pick, capital))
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
        return Output(splice(source, shown, 0, len(source)), shown, words, guesses, repairs)

    def _spell(self, parse: Parse, capital: bool) -> str:
        text = parse.text if self.settings.style == "modern" else self._scholarly.spell(parse)
        return capitalize(text) if capital else text

    def _readings(self, pick: Pick, capital: bool) -> Iterator[Reading]:
        costs, chances = self._language.costs, pick.probabilities
        flattened = [chance**costs.flattening for chance in chances]
        # What is missing from 1 belongs to other ways of dividing the words.
        total = sum(flattened) + max(0.0, 1 - sum(chances)) ** costs.flattening
        root = pick.chosen.root
        sure = getattr(
            costs, "sure_" + ("loanword" if "regular" in root.entry.flags else root.origin)
        )
        merged: dict[str, tuple[float, Parse]] = {}
        for index in sorted(range(len(chances)), key=lambda index: -chances[index]):
            if index == pick.best or chances[index] >= _LEAST_PROBABILITY:
                text = self._spell(pick.options.parses[index], capital)
                chance, parse = merged.get(text, (0.0, pick.options.parses[index]))
                merged[text] = chance + sure * flattened[index] / total, parse
        ceiling = 1.0
        for text, (chance, parse) in merged.items():
            ceiling = min(ceiling, round(chance, 4))
            repaired = display(parse.letters) if parse.repaired else None
            yield Reading(
                text, ceiling, parse.root.origin, parse.root.entry.root, parse.tags, repaired
            )
