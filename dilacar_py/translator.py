"""The pipeline, and the Translator, which is the library's way in to it."""

import warnings
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache, partial
from itertools import repeat
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from dilacar_py.lexicon.user import Paths, UserRow, UserWords, read_rows, user_words
from dilacar_py.passage.context import Context
from dilacar_py.passage.echoes import with_echoes
from dilacar_py.passage.flow import Passage, PlainLine, T, passages
from dilacar_py.passage.lattice import Fixed, Lattice
from dilacar_py.passage.recurring import with_recurring_slips
from dilacar_py.passage.spans import Spans
from dilacar_py.passage.stored import Stored
from dilacar_py.results import Line, Word
from dilacar_py.script.garbled import Garbled
from dilacar_py.script.marks import mended
from dilacar_py.script.tokens import split_lines
from dilacar_py.settings import Settings, Style
from dilacar_py.styles.modern import opens_sentence
from dilacar_py.styles.output import Output, Stylist
from dilacar_py.word.language import language
from dilacar_py.word.parser import Parser

if TYPE_CHECKING:
    from dilacar_py.passage.corrections.file import CorrectionsFile
    from dilacar_py.passage.corrections.fixing import Fixer

_State = tuple[Settings, tuple[UserRow, ...], bool, "CorrectionsFile | None"]


class Pipeline:
    """passage -> tokens -> parses of each word -> one reading of them all -> style"""

    def __init__(self, settings: Settings, user_words: UserWords) -> None:
        self.settings = settings
        self.parser = Parser(language(), user_words, ocr=settings.ocr)
        self._context = context = Context(language())
        stored = None if user_words or settings.ocr else Stored(language())
        self._lattice = Lattice(Spans(self.parser, context, stored), context)
        self._stylist = Stylist(language(), settings)

    def read(self, source: str, *, with_words: bool = False) -> Output:
        """One line by itself."""
        return self.read_passage(Passage([PlainLine(source)]), with_words=with_words)[0]

    def read_passage(self, passage: Passage[T], *, with_words: bool = False) -> list[Output]:
        """An output for each line."""
        outputs: dict[int, Output] = {}
        for thread in passage.threads():
            lines = [passage.lines[index] for index in thread]
            text = "\n".join([line.text for line in lines])
            marked = mended(text, ocr=self.settings.ocr)
            capital = opens_sentence(marked, flows=passage.flows) and not passage.continues
            write = partial(self._write, text, marked, capital)
            fixed = None
            if any(line.fixes for line in lines):
                fixed = self._fixer.fixed(lines, partial(_words, write))
            outputs.update(zip(thread, write(fixed, with_words), strict=True))
        return [outputs[index] for index in range(len(outputs))]

    def _write(
        self, text: str, marked: str, capital: bool, fixed: Fixed | None, with_words: bool
    ) -> list[Output]:
        picks = list(self._lattice.decide(marked, fixed))
        if self.settings.ocr:
            picks = with_recurring_slips(picks, language())
        picks = with_echoes(picks, language().costs)
        return self._stylist.write(text, marked, picks, capital=capital, with_words=with_words)

    @cached_property
    def _fixer(self) -> "Fixer":
        from dilacar_py.passage.corrections.fixing import Fixer

        spell, style = self._stylist.spell, self.settings.style
        return Fixer(self.parser, self._context, self._lattice, spell, style)


def _words(write: Callable[[Fixed, bool], list[Output]], fixed: Fixed) -> list[list[Word]]:
    return [output.words for output in write(fixed, True)]


class Translator:
    """Turns Ottoman Turkish into Modern Turkish spelling.

    >>> Translator().translate("ايدوب")
    'edip'

    `dictionaries` are the user's own files, whose entries outrank ours; a bad row gives a warning.
    `ocr` mends the slips of OCR. `marks=False` leaves out the `[?]` after a guess. `flow` reads on
    across the ends of printed lines, up to a blank one. `corrections` is a file of them, as the
    review page saves it; a row that fits nowhere in a text gives a warning. So does text
    that is mojibake, or has question marks for its letters.
    A Translator can be pickled, with its files' rows, and shared between threads.
    """

    def __init__(
        self,
        *,
        style: Style = "modern",
        dictionaries: Paths = (),
        ocr: bool = False,
        marks: bool = True,
        flow: bool = False,
        corrections: str | PathLike[str] | None = None,
    ) -> None:
        if style not in get_args(Style):
            raise ValueError(f"style must be 'modern' or 'scholarly', not {style!r}")
        file = None
        if corrections is not None:
            from dilacar_py.passage.corrections.file import read_corrections

            file = read_corrections(Path(corrections))
            for problem in file.problems:
                warnings.warn(problem, stacklevel=2)
        self.__setstate__((Settings(style, ocr, marks), read_rows(dictionaries), flow, file))

    def __getstate__(self) -> _State:
        return self._state

    def __setstate__(self, state: _State) -> None:
        self._state = state
        settings, rows, self._flow, self._corrections = state
        self._pipeline = shared_pipeline(settings, rows)

    def translate(self, text: str) -> str:
        """The likeliest reading, with a line out for each line in."""
        lines = [output.text for _, output in self._outputs(text, with_words=False)]
        return "\n".join(lines) + "\n" * text.endswith(("\n", "\r"))

    def read(self, text: str) -> list[Line]:
        """Each line with its words, and each word with its readings."""
        return [
            Line(number, line.text, output.text, tuple(output.words))
            for number, (line, output) in enumerate(self._outputs(text, with_words=True), 1)
        ]

    def _outputs(self, text: str, *, with_words: bool) -> Iterator[tuple[PlainLine, Output]]:
        texts = split_lines(checked_text(text))
        garbled = Garbled()
        for number, line in enumerate(texts, 1):
            garbled.add(number, line)
        problems = list(garbled.warnings())
        lines = map(PlainLine, texts)
        if self._corrections:
            from dilacar_py.passage.corrections.placing import Placing

            placing = Placing(self._corrections)
            lines = map(PlainLine, texts, repeat(False), placing.fixes(texts))
            problems += placing.problems()
        for problem in problems:
            warnings.warn(problem, stacklevel=3)
        read = partial(self._pipeline.read_passage, with_words=with_words)
        return (
            pair
            for passage in passages(lines, flow=self._flow)
            for pair in zip(passage.lines, read(passage), strict=True)
        )


def translate(text: str) -> str:
    """Transliterate with the default settings.

    >>> translate("ياپراقلر باخچه‌لردن دوشمش.")
    'Yapraklar bahçelerden düşmüş.'
    """
    return Translator().translate(text)


@lru_cache(2)
def shared_pipeline(settings: Settings, rows: tuple[UserRow, ...]) -> Pipeline:
    """Copies of a Translator in one process share a pipeline, and so what it has learnt."""
    return Pipeline(settings, user_words(rows))


def checked_text(text: object) -> str:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return text
