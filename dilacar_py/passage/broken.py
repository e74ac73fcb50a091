"""Words with a mark inside them that may be punctuation: a line's last dash, or a lost letter."""

from collections.abc import Callable

import regex

from dilacar_py.passage.context import Options
from dilacar_py.script.normalize import ZWNJ, fold
from dilacar_py.script.tokens import Token

#: What is left of a letter that an encoding or a font lacked.
DAMAGE = regex.compile(r"[\ufffd\p{Co}]")
#: The Ottoman letters that the Arabic code pages lack, and so the likeliest to have been lost.
_OFTEN_LOST = ("", *"ڭیگچپژ")
_DASHES = frozenset("-‐‑–⸗")


class Broken:
    """`word` gives the options of one written word."""

    def __init__(self, word: Callable[[str], Options]) -> None:
        self._word = word

    def mended(self, text: str, tokens: list[Token]) -> list[Token]:
        """The tokens, joined or parted at such marks by how well they then read.

        مكتب - before لردن is one word, and انقره- before استانبول is two.
        """
        if "\n" not in text and "?" not in text:
            return tokens
        found: list[Token] = []
        for token in tokens:
            if token.kind != "word":
                found.append(token)
            elif ZWNJ in token.text and "\n" in text[token.start : token.end]:
                found += self._two_words(text, token) or [token]
            elif len(found) > 1 and (whole := self._joined(text, found[-2], found[-1], token)):
                found[-2:] = [Token("word", whole, found[-2].start, token.end)]
            else:
                found.append(token)
        return found

    def filled(self, damaged: str) -> str:
        """The word with whichever letter reads best in the place of those that are lost."""
        words = [DAMAGE.sub(letter, damaged) for letter in _OFTEN_LOST]
        return words[0] and min(words, key=lambda word: self._word(word).cost)

    def _joined(self, text: str, first: Token, mark: Token, last: Token) -> str:
        if mark.text == "?" and first.kind == "word" and first.end + 1 == last.start:
            whole = f"{first.text}\ufffd{last.text}"
            return "" if self._are_sentences(first.text, last.text, whole) else whole
        if (
            mark.text in _DASHES
            and first.kind == "word"
            and text[mark.end : last.start].count("\n")
        ):
            whole = first.text + ZWNJ + last.text
            apart = self._word(first.text).cost + self._word(last.text).cost
            return whole if self._is_word(whole) and self._word(whole).cost < apart else ""
        return ""

    def _are_sentences(self, first: str, last: str, whole: str) -> bool:
        """Whether a ? with no space ends a question, and does not stand for a letter."""
        if DAMAGE.search(first) or not (self._is_word(first) and self._is_word(last)):
            return False
        whole = self.filled(whole)
        apart = self._word(first).cost + self._word(last).cost
        return not self._is_word(whole) or apart < self._word(whole).cost

    def _is_word(self, text: str) -> bool:
        """One word that some list has."""
        best = self._word(text).parses[0]
        return best.root.origin != "guess" and not best.root_start and len(text) > 1

    def _two_words(self, text: str, token: Token) -> list[Token]:
        """A hyphen that joins two whole words is kept."""
        end = text.index("\n", token.start)
        head = text[token.start : end].rstrip()
        start = token.end - len(token.text) + len(head)
        if head[-1] not in _DASHES or token.text != head[:-1] + ZWNJ + text[start : token.end]:
            return []
        size = len(fold(head).letters)
        two = [parse for parse in self._word(token.text).parses if parse.root_start == size]
        if self._is_word(token.text) or not two or "-" in two[0].text.split()[0]:
            return []
        dash = token.start + len(head) - 1
        return [
            Token("word", head[:-1], token.start, dash),
            Token("pause", head[-1], dash, dash + 1),
            Token("word", text[start : token.end], start, token.end),
        ]
