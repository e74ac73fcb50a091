"""What stands between and around words, and is known by its neighbours before any word is read."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from dilacar_py.passage import outside
from dilacar_py.passage.abbreviations import Abbreviations
from dilacar_py.passage.broken import DAMAGE, Broken
from dilacar_py.passage.context import Options
from dilacar_py.passage.dates import Dates
from dilacar_py.passage.row import Found, TokenRow, plain_root
from dilacar_py.script.normalize import Spelling, fold, key_of
from dilacar_py.script.tokens import APOSTROPHES, CLOSERS, Token, romanize, tokenize
from dilacar_py.word.parse import LONGEST_WORD, NO_TAIL, Parse
from dilacar_py.word.parser import Parser

#: The brackets that editors put around the letters they supply.
EDITORS = {"[": "]", "(": ")", "<": ">", "⟨": "⟩", "{": "}"}
_BEFORE_SUFFIX = CLOSERS | APOSTROPHES
_MOST_PIECES = 9


class Around:
    """Reads the tokens that their neighbours explain: dates, abbreviations, damaged words.

    `word` gives the options of one written word, and `folded` its spelling.
    """

    def __init__(
        self, parser: Parser, word: Callable[[str], Options], folded: Callable[[str], Spelling]
    ) -> None:
        self._parser = parser
        self._word = word
        self._broken = Broken(word)
        self._dates = Dates(parser.search)
        self._abbreviations = Abbreviations(parser)
        self._key = lru_cache(4_000)(lambda text: key_of(folded(text).letters))

    def tokens(self, text: str) -> Iterator[Token]:
        """Those of `tokenize`, but with one `settled` token for a month or an abbreviation."""
        tokens = self._broken.mended(text, list(tokenize(text)))
        keys = [
            self._key(t.text) if t.kind == "word" and len(t.text) < 4 * LONGEST_WORD else t.text
            for t in tokens
        ]
        row, damaged = TokenRow(text, tokens, keys), "?" in text or DAMAGE.search(text)
        dates, signs = self._dates.openings, self._abbreviations.openings
        edited = not EDITORS.keys().isdisjoint(keys)
        end = 0
        for at, key in enumerate(keys):
            if at < end:
                continue
            token, found = tokens[at], None
            if damaged and token.kind in ("word", "lost") and DAMAGE.search(token.text):
                found = 1, token._replace(kind="settled", note=("damaged",))
            elif edited:
                found = self._edited(row, at)
            if not found and key[:3] in dates and not self._is_users(key):
                found = self._dates.find(row, at)
            if (
                not found
                and (key in signs or (len(key) == 1 and token.kind == "word"))
                and not self._is_users(key)
            ):
                found = self._abbreviations.find(row, at)
            if found:
                end, token = at + found[0], found[1]
            elif at and keys[at - 1] in _BEFORE_SUFFIX and token.kind == "word":
                token = outside.noted(row, at)
            yield token

    def parses(self, text: str, note: tuple[str, ...]) -> list[Parse]:
        """The parses of a token with a note. There are none only for a suffix that does not fit."""
        match note:
            case ("month", month, letters):
                return self._dates.parses(month, letters)
            case ("year", figures):
                return [self._sign(f"sene {romanize(figures)}", "N")]
            case ("sign", reading, pos, *flags):
                return [self._sign(reading, pos, *flags)]
            case ("edited", letters):
                return list(self._word(letters).parses)
            case (outside.OUTSIDE, kind, host, apostrophe):
                hosts = self._word(host).parses if kind == "word" else []
                best = next((parse for parse in hosts if parse.tags[-1] != "Iz"), None)
                if hosts and not best:
                    return []
                return outside.parses(
                    self._parser.search, best or host, fold(text).letters, apostrophe
                )
        return self._damaged(text)

    def in_latin(self, text: str, parses: list[Parse]) -> list[Parse]:
        """A letter that nothing can be made of is still written in Latin script, as a guess."""
        if parses[0].text != text or len(text) > LONGEST_WORD or len(fold(text).letters) > 1:
            return parses
        return [_as_guess(self._sign(self._abbreviations.letter(text), "N"), parses[0].cost)]

    def _is_users(self, key: str) -> bool:
        return key in self._parser.user_words

    def _sign(self, reading: str, pos: str, *flags: str) -> Parse:
        root = plain_root(self._parser.language, reading, pos, *flags)
        return Parse(self._parser.language.costs.cheapest_word, reading, root, NO_TAIL, "", 0)

    def _damaged(self, text: str) -> list[Parse]:
        """The parses of a word with lost letters, all marked as guesses."""
        unread = self._parser.language.costs.unread
        if left := self._broken.filled(text):
            return [_as_guess(parse, parse.cost) for parse in self._word(left).parses]
        return [_as_guess(self._sign(text, "N"), unread)]

    def _edited(self, row: TokenRow, at: int) -> Found | None:
        """One word with some of its letters in brackets: گلد[ى]."""
        if row[at].kind != "word" and row.key(at) not in EDITORS:
            return None
        pieces: list[str] = []
        closer, count, words = "", 0, 0
        for end in range(at, at + _MOST_PIECES):
            token = row[end]
            if end > at and not row.touches(end):
                break
            if token.kind == "word":
                pieces.append(token.text)
            elif token.text == closer and row[end - 1].kind == "word":
                closer = ""
            elif token.text in EDITORS and not closer:
                closer = EDITORS[token.text]
            else:
                break
            if not closer:
                count, words = end + 1 - at, len(pieces)
        del pieces[words:]
        whole = "".join(pieces)
        if words < 2 and row.key(at + 1) in ("[", "]") and row[at + 2].kind == "word":
            # The other bracket of the pair is in another word.
            joined = row[at].kind == "word" and row.touches(at + 1) and row.touches(at + 2)
            pieces, count, words = [row[at].text, row[at + 2].text], 3, 2 * joined
            whole = "".join(pieces)
        if words < 2 or count == words or len(whole) > LONGEST_WORD or DAMAGE.search(whole):
            return None
        # (استانبول)دن is a name with its suffix, and كتاب(قلم) two words.
        if row.key(at) == "(" and len(pieces[0]) > 2:
            return None
        if self._word(whole).cost > sum(self._word(piece).cost for piece in pieces):
            return None
        return row.settled(at, count, "edited", whole)


def _as_guess(parse: Parse, cost: float) -> Parse:
    return parse._replace(cost=cost, root=parse.root._replace(origin="guess"))
