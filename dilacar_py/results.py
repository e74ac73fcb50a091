"""What a `Translator` returns."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class Reading:
    """One way of reading a word."""

    text: str
    #: How likely it is to be right. A word's readings add up to less than 1.
    probability: float
    #: Where its root was found. A "guess" is in no list.
    origin: Literal["user", "loanword", "pattern", "guess"]
    root: str
    #: The root's part of speech, and then the suffixes.
    tags: tuple[str, ...]
    #: The spelling that was read, if OCR repair changed a letter.
    repaired: str | None = None


@dataclass(frozen=True, slots=True)
class Word:
    """An Ottoman word, which may have spaces inside. Offsets count code points in its line."""

    source: str
    start: int
    end: int
    #: The likeliest first; never empty.
    readings: tuple[Reading, ...]
    #: If a line break divides the word, its part on the next line of prose.
    continued: str = ""


@dataclass(frozen=True, slots=True)
class Line:
    """A line of the source, its transliteration, and its Ottoman words."""

    #: Counted from 1.
    line: int
    source: str
    text: str
    words: tuple[Word, ...]
