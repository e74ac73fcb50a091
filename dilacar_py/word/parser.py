"""Every parse of one written word, from each source of parses in turn."""

from collections.abc import Iterable
from math import inf

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.harmony import stem_shape
from dilacar_py.script.evidence import contradicted_marks
from dilacar_py.script.normalize import Spelling, fold, join
from dilacar_py.word.language import Language
from dilacar_py.word.parse import LONGEST_WORD, NO_TAIL, Parse, Written
from dilacar_py.word.roots import Root
from dilacar_py.word.search import Search, Source
from dilacar_py.word.sources import (
    construct,
    guess,
    listed,
    number,
    pattern,
    repair,
    respelt,
    run_together,
    small_word,
    user_first,
)

#: These find a root that some list has. The other sources call them on other letters.
KNOWN: tuple[Source, ...] = (listed.parses, pattern.parses, user_first.parses)
#: The sources of a word's parses, in the order in which they are tried.
SOURCES: tuple[Source, ...] = (
    *KNOWN,
    respelt.parses,
    construct.parses,
    small_word.parses,
    run_together.parses,
    guess.parses,
    repair.parses,
)
#: The same for letters that follow a number or a Latin word.
AFTER_HOST: tuple[Source, ...] = (number.parses,)
_EVERY_WAY = Written("", guess=True)


class Parser:
    """`every_parse` keeps the unlikely parses too, for study. `ocr` tries repairs."""

    def __init__(
        self,
        language: Language,
        user_words: UserWords,
        *,
        ocr: bool = False,
        every_parse: bool = False,
    ) -> None:
        self.language = language
        self.user_words = user_words
        self.ocr = ocr
        self._effort = _EVERY_WAY._replace(ocr=ocr, repair=ocr)
        self.search = Search(language, user_words, KNOWN, every_parse=every_parse)

    def of_word(self, text: str) -> list[Parse]:
        """Never empty: the last resort is the word itself."""
        spelling = fold(text) if len(text) <= 8 * LONGEST_WORD else Spelling("")
        if 0 < len(spelling.letters) <= LONGEST_WORD and (
            parses := self.of_parts([spelling], self._effort)
        ):
            return parses
        entry = Entry(text, "N", "", 0, 0, frozenset())
        root = Root(0, entry, "guess", 0, stem_shape("e", frozenset()), (), None)
        return [Parse(self.language.costs.unread, text, root, NO_TAIL, "", 0)]

    def of_parts(self, parts: list[Spelling], effort: Written = _EVERY_WAY) -> list[Parse]:
        """The parses of tokens as one word. Of `effort`, only how hard to try is used."""
        gaps, at = [], 0
        for part in parts[:-1]:
            at += len(part.letters)
            gaps.append(at)
        spelling = join(parts) if gaps else parts[0]
        written = Written(spelling.letters, tuple(gaps), *effort[2:])
        parses = self.search.run(SOURCES, written)
        return list(self._by_marks(parses, spelling)) if any(spelling[1:]) else parses

    def of_suffixed(self, host: str, ending: Spelling, *, apart: bool) -> list[Parse]:
        """A number or a Latin word with an Ottoman suffix: 335'te."""
        return self.search.run(AFTER_HOST, Written(ending.letters, (0,) * apart, host=host))

    def _by_marks(self, parses: list[Parse], spelling: Spelling) -> Iterable[Parse]:
        """Charge each parse for the harakat, or the written izafet, that it goes against."""
        costs = self.language.costs
        if spelling.sure_izafet:
            parses = [parse for parse in parses if "Iz" in parse.tail.tags] or parses
        for parse in parses:
            cost = parse.cost
            if spelling.izafet and "Iz" not in parse.tail.tags:
                cost += costs.ignored_izafet
            if spelling.marks and cost < inf:
                text = parse.text.partition("-")[0]
                if alignment := self.language.letters.align(parse.letters, text):
                    cost += costs.ignored_mark * contradicted_marks(spelling, alignment)
            yield parse._replace(cost=cost)
