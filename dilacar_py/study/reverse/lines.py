"""A Latin line in Ottoman script: its words, and the punctuation between them."""

from typing import NamedTuple

from dilacar_py.settings import GUESS_MARK
from dilacar_py.study.reverse.speller import Speller, Spelt

_PUNCTUATION = str.maketrans(",;?%", "،؛؟٪")


class Reversed(NamedTuple):
    text: str
    words: list[Spelt]

    @property
    def guesses(self) -> int:
        return sum(word.options[0].source == "unknown" for word in self.words)


def reverse_line(
    speller: Speller, line: str, *, marks: bool = True, alternatives: bool = False
) -> Reversed:
    """`alternatives` writes every likely spelling, as {حال|حل}."""
    words, parts, at = list(speller.words(line)), [], 0
    for start, end, options in words:
        texts = [
            option.text + GUESS_MARK * (marks and option.source == "unknown")
            for option in options[: None if alternatives else 1]
        ]
        text = "{" + "|".join(texts) + "}" if len(texts) > 1 else texts[0]
        parts += line[at:start].translate(_PUNCTUATION), text
        at = end
    return Reversed("".join(parts) + line[at:].translate(_PUNCTUATION), words)
