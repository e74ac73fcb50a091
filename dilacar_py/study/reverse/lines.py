"""A Latin line in Ottoman script: its words, and the punctuation between them."""

from collections.abc import Sequence
from math import exp
from typing import NamedTuple

import regex

from dilacar_py.settings import GUESS_MARK
from dilacar_py.study.reverse.speller import ADDRESS, Option, Speller, Spelt
from dilacar_py.study.reverse.typed import HYPHENS

_PUNCTUATION = str.maketrans(",;?%“”", "،؛؟٪«»")
_AND, _HYPHENS = "و", frozenset(HYPHENS)
#: Addresses, and the marks that `translate` wrote.
_KEPT = regex.compile(rf"({ADDRESS}|\[\?\])")


class Reversed(NamedTuple):
    text: str
    words: list[Spelt]

    @property
    def guesses(self) -> int:
        return sum(word.options[0].source == "unknown" for word in self.words)


class LineWriter:
    """`alternatives` writes every likely spelling, as {حال|حل}."""

    def __init__(self, speller: Speller, *, marks: bool = True, alternatives: bool = False) -> None:
        self._speller = speller
        self._mark = GUESS_MARK * marks
        self._most = None if alternatives else 1

    def write(self, line: str) -> Reversed:
        words, at = list(self._speller.words(line)), 0
        parts: list[str] = []
        previous = ""
        for start, end, options in words:
            mark = "" if line.startswith(GUESS_MARK, end) else self._mark  # one is enough
            texts = [o.text + mark * (o.source == "unknown") for o in options[: self._most]]
            between = _between(line[at:start])
            if _AND in (previous, texts[0]) and between in _HYPHENS:  # can-ü-gönül
                between = " "
            parts.append(between)
            parts.append("{" + "|".join(texts) + "}" if len(texts) > 1 else texts[0])
            at, previous = end, texts[0]
        return Reversed("".join(parts) + _between(line[at:]), words)


def probabilities(options: Sequence[Option]) -> list[float]:
    """Each spelling's share of the likelihood of those that are listed."""
    weights = [exp(options[0].cost - option.cost) for option in options]
    return [round(weight / sum(weights), 3) for weight in weights]


def _between(text: str) -> str:
    if len(text) < len(GUESS_MARK):
        return text.translate(_PUNCTUATION)
    parts = enumerate(_KEPT.split(text))
    return "".join(part if at % 2 else part.translate(_PUNCTUATION) for at, part in parts)
