"""Which tokens may be words, alone or together, and their readings."""

from functools import lru_cache
from math import exp, inf
from typing import NamedTuple

from dilacar_py.passage.around import Around
from dilacar_py.passage.context import Context, Options
from dilacar_py.passage.outside import OUTSIDE
from dilacar_py.passage.stored import Stored
from dilacar_py.script.normalize import NON_JOINING, fold, key_of
from dilacar_py.script.tokens import Token
from dilacar_py.word.parse import LONGEST_WORD, Parse, Written, best_cost
from dilacar_py.word.parser import Parser
from dilacar_py.word.prefixes import ARTICLE

#: The longest formulas have so many words.
_MOST_PARTS = 8
#: Tokens with more characters between them are never one word.
_WIDEST_GAP = 4
#: A token of so few letters may be a piece of a word, however well it reads.
_PIECE = 2
#: The marks that say more than their kind of token. Print and OCR turn brackets either way.
_EXACT = dict.fromkeys("?؟", "question") | dict.fromkeys("()﴾﴿[]«»", "bracket")


class Span(NamedTuple):
    """The options for the tokens from one up to `end`."""

    end: int
    options: Options
    #: Its probability, relative to the best readings of its tokens apart.
    weight: float


class _Joined(NamedTuple):
    options: Options | None
    weight: float
    #: Whether one more token might make a word.
    open: bool


_APART = _Joined(None, 0.0, False)


class Spans:
    """`stored` has the common words as they read with no repairs and no user's dictionary."""

    def __init__(self, parser: Parser, context: Context, stored: Stored | None = None) -> None:
        self._stored = stored
        self._parser = parser
        self._context = context
        self._costs = parser.language.costs
        self._user_openings = {
            key_of(entry.spelling[:at].replace(" ", ""))
            for entries in parser.user_words.values()
            for entry in entries
            for at, letter in enumerate(entry.spelling)
            if letter == " "
        }
        self._set_apart = {
            key_of(spelled.letters)
            for suffix, spellings in parser.language.grammar.spellings.items()
            if suffix.apart
            for spelled in spellings
        }
        self._fold = lru_cache(4_000)(fold)
        self._cached_word = lru_cache(6_000)(self._word)
        self._joined = lru_cache(6_000)(self._join)
        self._suffixed = lru_cache(1000)(self._suffix)
        self.around = Around(parser, self.word, self._fold)
        self._noted = lru_cache(1000)(self._note)

    def word(self, text: str) -> Options:
        return self._cached_word(text) if len(text) < 4 * LONGEST_WORD else self._word(text)

    def starting_at(self, line: str, tokens: list[Token], index: int) -> list[Span]:
        """The token alone, and then any longer words that begin with it."""
        token = tokens[index]
        if token.kind == "settled":
            options = self._noted(token.text, token.note).options
            return [Span(index + 1, options or self.word(token.text), 1.0)]
        word = token.kind == "word"
        other = self._context.other
        alone = self.word(token.text) if word else other(token.kind, _EXACT.get(token.text, ""))
        spans = [Span(index + 1, alone, 1.0)]
        if token.note and (suffix := self._noted(token.text, token.note)).options:
            spans.append(Span(index + 1, suffix.options, suffix.weight))
        if token.kind in ("stop", "pause") or len(token.text) > 2 * LONGEST_WORD:
            return spans
        texts: tuple[str, ...] = (token.text,)
        for following in tokens[index + 1 : index + _MOST_PARTS]:
            if following.kind != "word" or len(following.text) > 2 * LONGEST_WORD:
                break
            gap = line[token.end : following.start]
            broken = "\n" in gap
            if len(gap) > _WIDEST_GAP and not broken:
                break
            texts += (following.text,)
            joined = (
                self._joined(texts, broken)
                if word
                else self._suffixed(*texts, " " in gap or broken)
            )
            if joined.options:
                spans.append(Span(index + len(texts), joined.options, joined.weight))
            if not joined.open:
                break
            token = following
        return spans

    def _word(self, text: str) -> Options:
        if self._stored and 1 < len(text) <= LONGEST_WORD:
            letters, marks, izafet = self._fold(text)
            if not (marks or izafet) and (options := self._stored.get(letters)):
                return options
        return self._context.options(self.around.in_latin(text, self._parser.of_word(text)))

    def _note(self, text: str, note: tuple[str, ...]) -> _Joined:
        parses = self.around.parses(text, note)
        if note[0] == OUTSIDE:
            return self._instead_of(text, parses)
        return _Joined(self._context.options(parses), 1.0, False)

    def _join(self, texts: tuple[str, ...], broken: bool) -> _Joined:
        """The tokens read as one word, if they may be. `broken`: a line ends before the last."""
        parts = list(map(self._fold, texts))
        whole = key_of("".join([part.letters for part in parts]))
        size = len(whole) - len(parts[-1].letters)
        before, last = whole[:size], whole[size:]
        if not (parts[0].letters and last) or len(whole) > LONGEST_WORD:
            return _APART
        language = self._parser.language
        article = last.startswith(ARTICLE) and len(last) > len(ARTICLE) + 1
        # In an Arabic phrase, a last esre or ة is no izafet.
        if parts[-2].izafet and not (article or language.loanwords.continues(whole)):
            return _APART
        alone = list(map(self.word, texts))
        unknown = max(alone[-2].cost, alone[-1].cost) > self._costs.good_word
        after_he = before[-1] == "ه"
        suffix = last in self._set_apart or (
            (after_he or unknown or alone[-1].cost > self._costs.small_word)
            and self._is_likelier_suffix(last, *alone[-2:])
        )
        apart = sum(options.cost for options in alone)
        if not suffix and before[-1] in NON_JOINING and apart > self._costs.two_poor_words:
            suffix = self._is_likelier_suffix(before[-1] + last, *alone[-2:])
        listed = language.loanwords.continues(whole[: size + 1])
        phrase = (listed and language.loanwords.continues(whole)) or whole in self._user_openings
        likely = (
            suffix
            or article
            or (after_he and unknown)
            or before in self._parser.search.prefixes.keys
            or before in self._user_openings
            or (listed and self._spans_gap(whole, size, unknown or after_he))
        )
        # OCR may put a space anywhere, but mostly it leaves a piece that is short or reads badly.
        broken_by_ocr = self._parser.ocr and (
            unknown
            or min(size, len(last)) <= _PIECE
            or any(options.parses[0].repaired for options in alone[-2:])
        )
        if not (likely or broken or broken_by_ocr):
            return _Joined(None, 0.0, phrase)
        origin = alone[0].parses[0].root.origin
        effort = Written(
            "",
            patterns=likely and (unknown or (suffix and (after_he or origin == "pattern"))),
            guess=origin == "guess" and suffix and after_he,
            ocr=self._parser.ocr,
            repair=self._parser.ocr and len(whole) > 2 * _PIECE,
            rival=apart - self._costs.repair_margin,
            dearest_gap=self._costs.gap_at_line_end if broken else inf,
        )
        parses = self._parser.of_parts(parts, effort)
        advantage = apart - best_cost(parses)
        more = phrase or (suffix and last[-1] == "ه") or (broken_by_ocr and listed)
        if advantage < self._costs.least_advantage:
            return _Joined(None, 0.0, more)
        limit = self._costs.most_advantage * (len(texts) - 1)
        return _Joined(self._context.options(parses), exp(min(advantage, limit)), True)

    def _is_likelier_suffix(self, key: str, before: Options, as_word: Options) -> bool:
        """Whether a token is worth trying as a suffix of the word before.

        Most words could be some far-fetched ending, and trying them all would be slow.
        """
        costs, stripper = self._costs, self._parser.language.stripper
        most = as_word.cost + max(before.cost - costs.fair_word, 0) + costs.suffix_margin
        return bool(stripper.peel(key).states) and stripper.least_cost(key) < most

    def _spans_gap(self, key: str, gap: int, any_root: bool) -> bool:
        """Whether a listed root runs over the gap: any, or one that is usually written with it."""
        return any(
            any_root or any(root.gaps for root in self._parser.search.roots.listed(start))
            for start in self._parser.language.loanwords.starts(key)
            if len(start) > gap
        )

    def _suffix(self, host: str, ending: str, apart: bool) -> _Joined:
        parses = self._parser.of_suffixed(host, self._fold(ending), apart=apart)
        return self._instead_of(ending, parses)

    def _instead_of(self, ending: str, parses: list[Parse]) -> _Joined:
        """Parses of a token as a suffix, weighed against it as a word."""
        if not parses:
            return _APART
        advantage = self.word(ending).cost - best_cost(parses)
        return _Joined(
            self._context.options(parses), exp(min(advantage, self._costs.most_advantage)), False
        )
