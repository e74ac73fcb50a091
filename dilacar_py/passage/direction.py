"""Notice text in visual order, in which every word's letters run backwards."""

from itertools import islice

from dilacar_py.script.normalize import fold
from dilacar_py.script.tokens import tokenize
from dilacar_py.word.parse import Written, best_cost
from dilacar_py.word.parser import Parser

_SAMPLE = 60
#: How many times more words must read backwards.
_ODDS = 1.5


class DirectionCheck:
    """Compares how many of a text's first words read well forwards, and how many only backwards."""

    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._left = _SAMPLE
        self._forwards = self._backwards = 0

    def add(self, line: str) -> None:
        if self._backwards + self._left <= _ODDS * self._forwards or not self._left:
            return
        words = (t.text for t in tokenize(line) if t.kind == "word" and 3 < len(t.text) < 30)
        for word in islice(words, self._left):
            self._left -= 1
            if self._reads_well(word):
                self._forwards += 1
            else:
                self._backwards += self._reads_well(word[::-1])

    @property
    def reversed(self) -> bool:
        return self._backwards >= 2 and self._backwards > _ODDS * self._forwards

    def _reads_well(self, word: str) -> bool:
        parses = self._parser.search.known(Written(fold(word).letters, patterns=False))
        return best_cost(parses) < self._parser.language.costs.guess_above
