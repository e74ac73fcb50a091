"""Gather printed lines into passages, and tell the prose from page numbers and running heads."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from typing import Generic, NamedTuple, Protocol, TypeVar

import regex

from dilacar_py.script.lazy import lazy_pattern

#: A passage of so many lines or letters ends with its sentence, and at twice that in any case.
_MOST_LINES, _MOST_LETTERS = 60, 6_000
#: So many running heads are remembered.
_HEADS_KEPT = 50
#: A running head has at most this share of a full line's length, and this many words.
_HEAD_WIDTH, _HEAD_WORDS = 0.7, 6
#: Whether a text is printed lines is judged on at least and at most so many of its first.
_LEAST_SAMPLE, _SAMPLE = 6, 40
#: The length of a full printed line, and the share of a text's lines that must be full.
_PRINTED_WIDTHS, _FULL_SHARE = range(25, 121), 0.6
#: A line's stop or hyphen is sought in its last few characters.
_END = slice(-8, None)

_ENDS_SENTENCE = lazy_pattern(r"[.!?؟۔…]\W*$", regex.REVERSE)
_DIVIDED = lazy_pattern(r"[\p{L}\p{M}\u200c](?:[-‐‑\u00ad]|\s*¬)[\s\p{Cf}]*$", regex.REVERSE)
_PAGE_NUMBER = lazy_pattern(r"[\Wـ]*+\d{1,4}(?: ?/?[abrvاب])?[\Wـ]*+")
_NUMBERED = lazy_pattern(r"^[\Wـ]*+\d{1,4}[\s\p{P}]|\s\d{1,4}[\Wـ]*+$")
_NOT_LETTERS = lazy_pattern(r"\P{L}+")


class Fix(NamedTuple):
    """The user's reading of a stretch of a line. An empty one is the end of the word before."""

    start: int
    end: int
    reading: str
    #: The style that it is written in, if that is known.
    style: str = ""
    #: Whether it may be the first part of a word that the line's end divides.
    may_run_on: bool = False
    #: It is a row of `--format tsv`, which nobody may have looked at.
    tentative: bool = False
    #: The row calls itself a guess, and its reading is not taken from its alternatives.
    guessed: bool = False


class LineFixes(NamedTuple):
    places: tuple[Fix, ...]
    #: Those that hold everywhere, by spelling.
    rules: Mapping[str, Fix]


class HasText(Protocol):
    @property
    def text(self) -> str: ...

    @property
    def opens_block(self) -> bool: ...

    @property
    def fixes(self) -> LineFixes | None: ...


T = TypeVar("T", bound=HasText)


class PlainLine(NamedTuple):
    text: str
    opens_block: bool = False
    fixes: LineFixes | None = None


class Passage(NamedTuple, Generic[T]):
    """What is read together: one line, or with `flows` the lines of a paragraph."""

    lines: list[T]
    flows: bool = False
    #: It was cut from the passage before in the middle of a sentence.
    continues: bool = False
    #: The indexes of page numbers and running heads, which the prose runs past.
    apart: frozenset[int] = frozenset()

    def threads(self) -> list[list[int]]:
        """The indexes of the lines that are read as one text: the prose, and each other line."""
        prose = [index for index in range(len(self.lines)) if index not in self.apart]
        return [prose] * bool(prose) + [[index] for index in sorted(self.apart)]


def passages(lines: Iterable[T], *, flow: bool) -> Iterator[Passage[T]]:
    """Without `flow`, each line is given before the next is taken."""
    if not flow:
        yield from (Passage([line]) for line in lines)
        return
    heads: deque[str] = deque(maxlen=_HEADS_KEPT)
    for group, continues in _paragraphs(lines):
        texts = [line.text for line in group]
        yield Passage(group, len(group) > 1 or continues, continues, _furniture(texts, heads))


def _paragraphs(lines: Iterable[T]) -> Iterator[tuple[list[T], bool]]:
    """Long paragraphs are cut, so that memory stays flat on a book with no blank line."""
    group: list[T] = []
    letters, continues = 0, False
    for line in lines:
        blank = not line.text.strip()
        if group and (blank or line.opens_block):
            yield group, continues
            group, letters, continues = [], 0, False
        group.append(line)
        letters += len(line.text)
        fullness = max(len(group) / _MOST_LINES, letters / _MOST_LETTERS)
        ended = blank or (fullness >= 1 and _ENDS_SENTENCE.search(line.text[_END]))
        if ended or fullness >= (3 if _DIVIDED.search(line.text[_END]) else 2):
            yield group, continues
            group, letters, continues = [], 0, not ended
    if group:
        yield group, continues


def _furniture(texts: list[str], heads: deque[str]) -> frozenset[int]:
    """A number alone; and a short line that has a page's number, follows it, or was a head before.

    `heads` has the letters of the short lines that have stood beside a page's number.
    """
    if len(texts) == 1:
        return frozenset()
    numbers = {at for at, text in enumerate(texts) if _PAGE_NUMBER.fullmatch(text)}
    width = _HEAD_WIDTH * sorted(map(len, texts))[3 * len(texts) // 4]
    found = set(numbers)
    for at, text in enumerate(texts):
        if at in numbers or len(text.strip()) > width or len(text.split()) > _HEAD_WORDS:
            continue
        if _ENDS_SENTENCE.search(text) or _DIVIDED.search(text):
            continue
        letters, inner = _NOT_LETTERS.sub("", text), at + 1 < len(texts)
        opens_page = inner and (text.startswith("\f") or at - 1 in numbers)
        # A head may come before its number, and a page's last line of prose is seldom short.
        breaks_in = (
            at + 1 in numbers
            and 0 < at < len(texts) - 2
            and len(text.split()) > 1
            and len(texts[at - 1]) > width
        )
        if opens_page or breaks_in or (inner and _NUMBERED.search(text)) or letters in heads:
            found.add(at)
        if (at in found or at + 1 in numbers) and letters not in heads:
            heads.append(letters)
    return frozenset(found)


class PrintedLines:
    """Notices, from its first lines, that a text's sentences run on from line to line."""

    def __init__(self) -> None:
        self._lines: list[tuple[int, bool, bool]] = []

    def add(self, text: str) -> None:
        if len(self._lines) < _SAMPLE and (text := text.strip()):
            # Extractors may put a stop at either end.
            stopped = bool(_ENDS_SENTENCE.search(text[_END]) or _ENDS_SENTENCE.search(text[:1]))
            self._lines.append((len(text), stopped, bool(_DIVIDED.search(text[_END]))))

    @property
    def likely(self) -> bool:
        if sum(divided for *_, divided in self._lines) > 1:
            return True
        if len(self._lines) < _LEAST_SAMPLE:
            return False
        usual = sorted(self._lines)[len(self._lines) // 2][0]
        full = sum(abs(size - usual) < usual / 4 and not stop for size, stop, _ in self._lines)
        return usual in _PRINTED_WIDTHS and full > _FULL_SHARE * len(self._lines)
