"""A passage's tokens, for the rules that look at a token's neighbours before any word is read."""

from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import stem_shape
from dilacar_py.script.normalize import fold_phrase, key_of
from dilacar_py.script.tokens import Token
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root

_NOTHING = Token("edge", "", 0, 0)
#: How many tokens a rule takes, and the one that stands for them.
Found = tuple[int, Token]


class TokenRow:
    """Beyond either end there are tokens of the kind `edge`."""

    def __init__(self, text: str, tokens: list[Token], keys: list[str]) -> None:
        self.text = text
        self._tokens = tokens
        self._keys = keys

    def __getitem__(self, at: int) -> Token:
        return self._tokens[at] if 0 <= at < len(self._tokens) else _NOTHING

    def key(self, at: int) -> str:
        """A word's key; or any other token as it is written."""
        return self._keys[at] if 0 <= at < len(self._keys) else ""

    def figures(self, at: int) -> int:
        """How many figures a whole number has; 0 for any other token."""
        text = self[at].text
        return len(text) if text.isdecimal() else 0

    def may_be_year(self, at: int) -> bool:
        """A number of three or four figures: 1326, or 326 for short."""
        return self.figures(at) in (3, 4)

    def touches(self, at: int) -> bool:
        """Whether the token follows the one before with no space."""
        if "edge" in (self[at - 1].kind, self[at].kind):
            return False
        return not any(map(str.isspace, self.text[self[at - 1].end : self[at].start]))

    def settled(self, at: int, count: int, *note: str) -> Found:
        start, end = self[at].start, self[at + count - 1].end
        return count, Token("settled", self.text[start:end], start, end, note)


def table_key(spelling: str) -> str:
    """The key of a table's spelling, without its spaces."""
    return key_of(fold_phrase(spelling)).replace(" ", "")


def plain_root(language: Language, reading: str, pos: str, *flags: str) -> Root:
    """A root that comes from a table of signs, and not from the dictionary."""
    entry = Entry(reading, pos, "", 0, 0, frozenset(flags))
    shape = stem_shape(reading.rstrip(".") or "e", entry.flags)
    return Root(0, entry, "loanword", language.grammar.states[pos], shape, (), None)
