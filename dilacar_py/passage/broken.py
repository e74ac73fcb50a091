"""Words with a mark inside them that may be punctuation: a line's last dash, or a lost letter."""

from collections.abc import Callable

import regex

from dilacar_py.costs import Costs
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

    def __init__(self, word: Callable[[str], Options], costs: Costs) -> None:
        self._word = word
        self._costs = costs

    def mended(self, text: str, tokens: list[Token]) -> list[Token]:
        """The reading decides: مكتب - before لردن is one word, and انقره- before استانبول two."""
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
            options = self._word(whole)
            apart = self._word(first.text).cost + self._word(last.text).cost
            best = options.parses[0]
            one = best.root.origin != "guess" and not best.root_start
            return whole if one and options.cost < apart else ""
        return ""

    def _are_sentences(self, first: str, last: str, whole: str) -> bool:
        """Whether a ? with no space ends a question, and does not stand for a letter."""
        if DAMAGE.search(first):
            return False
        costs = self._word(first).cost, self._word(last).cost
        as_one = self._word(self.filled(whole)).cost
        return max(costs) <= self._costs.good_word and sum(costs) + self._costs.lost_space < (
            as_one + self._costs.most_advantage * (as_one > self._costs.good_word)
        )

    def _two_words(self, text: str, token: Token) -> list[Token]:
        """A hyphen that joins two whole words is kept."""
        end = text.index("\n", token.start)
        head = text[token.start : end].rstrip()
        start = token.end - len(token.text) + len(head)
        if head[-1] not in _DASHES or token.text != head[:-1] + ZWNJ + text[start : token.end]:
            return []
        if self._word(token.text).parses[0].root_start != len(fold(head).letters):
            return []
        dash = token.start + len(head) - 1
        return [
            Token("word", head[:-1], token.start, dash),
            Token("pause", head[-1], dash, dash + 1),
            Token("word", text[start : token.end], start, token.end),
        ]
