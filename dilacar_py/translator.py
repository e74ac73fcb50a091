"""The pipeline, and the Translator, which is the library's way in to it."""

import warnings
from collections.abc import Iterable
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import get_args

from dilacar_py.lexicon.user import UserRow, UserWords, read_dictionary, user_words
from dilacar_py.passage.context import Context
from dilacar_py.passage.lattice import Lattice
from dilacar_py.passage.spans import Spans
from dilacar_py.results import Line
from dilacar_py.script.tokens import split_lines
from dilacar_py.settings import Settings, Style
from dilacar_py.styles.output import Output, Stylist
from dilacar_py.word.language import language
from dilacar_py.word.parser import Parser


class Pipeline:
    """line -> tokens -> parses of each word -> one reading of them all -> style"""

    def __init__(self, settings: Settings, user_words: UserWords) -> None:
        self.settings = settings
        self.parser = Parser(language(), user_words, ocr=settings.ocr)
        context = Context(language())
        self._lattice = Lattice(Spans(self.parser, context), context)
        self._stylist = Stylist(language(), settings)

    def read(self, source: str, *, with_words: bool = False) -> Output:
        picks = self._lattice.decide(source)
        return self._stylist.write(source, picks, with_words=with_words)


class Translator:
    """Turns Ottoman Turkish into Modern Turkish spelling.

    >>> Translator().translate("ايدوب")
    'edip'

    `dictionaries` are the user's own files, whose entries outrank ours; a bad row gives a warning.
    `ocr` also tries look-alike letters. `marks=False` leaves out the `[?]` after a guess.
    A Translator can be pickled, with its dictionaries' entries, and shared between threads.
    """

    def __init__(
        self,
        *,
        style: Style = "modern",
        dictionaries: Iterable[str | PathLike[str]] = (),
        ocr: bool = False,
        marks: bool = True,
    ) -> None:
        if style not in get_args(Style):
            raise ValueError(f"style must be 'modern' or 'scholarly', not {style!r}")
        if isinstance(dictionaries, str | PathLike):
            dictionaries = [dictionaries]
        rows: list[UserRow] = []
        for path in dictionaries:
            found = read_dictionary(Path(path))
            rows += found.rows
            for problem in found.problems:
                warnings.warn(problem, stacklevel=2)
        self.__setstate__((Settings(style, ocr, marks), tuple(rows)))

    def __getstate__(self) -> tuple[Settings, tuple[UserRow, ...]]:
        return self._state

    def __setstate__(self, state: tuple[Settings, tuple[UserRow, ...]]) -> None:
        self._state = state
        self._pipeline = shared_pipeline(*state)

    def translate(self, text: str) -> str:
        """The likeliest reading, with a line out for each line in."""
        lines = [self._pipeline.read(line).text for line in split_lines(_checked(text))]
        return "\n".join(lines) + "\n" * text.endswith(("\n", "\r"))

    def read(self, text: str) -> list[Line]:
        """Each line with its words, and each word with its readings."""
        lines = []
        for number, source in enumerate(split_lines(_checked(text)), 1):
            read = self._pipeline.read(source, with_words=True)
            lines.append(Line(number, source, read.text, tuple(read.words)))
        return lines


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


def _checked(text: object) -> str:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return text
