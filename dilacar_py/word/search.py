"""What every source of parses works with, and the signature that they share."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from dilacar_py.lexicon.user import UserWords
from dilacar_py.script.normalize import key_of
from dilacar_py.word.constructs import Constructs
from dilacar_py.word.endings import Endings
from dilacar_py.word.guesses import Guesser
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse, Written
from dilacar_py.word.prefixes import Prefixes
from dilacar_py.word.roots import Roots

#: Takes the parses that earlier sources found, and returns them with its own.
Source = Callable[["Search", Written, list[Parse]], list[Parse]]


class Search:
    def __init__(
        self,
        language: Language,
        user_words: UserWords,
        known: tuple[Source, ...],
        *,
        every_parse: bool,
    ) -> None:
        self.language = language
        self.costs = language.costs
        self.user_words = user_words
        self.every_parse = every_parse
        self.prefixes = Prefixes(language.folder / "prefixes.tsv")
        self.roots = Roots(language, user_words, self.prefixes)
        self.endings = Endings(language, every_parse=every_parse)
        self.splits = lru_cache(64)(self._splits)
        self._known = known
        self.small_word = lru_cache(None)(self._small_word)

    @cached_property
    def constructs(self) -> Constructs:
        return Constructs(self.language, self.prefixes)

    @cached_property
    def guesser(self) -> Guesser:
        return Guesser(self.language)

    def run(self, sources: Iterable[Source], written: Written) -> list[Parse]:
        found: list[Parse] = []
        for source in sources:
            found = source(self, written, found)
        return found

    def known(self, written: Written) -> list[Parse]:
        """The parses whose root is in a dictionary or the modern word list."""
        return self.run(self._known, written)

    def starts_word(self, letters: str) -> bool:
        """Whether these letters are a listed root and something that may be an ending."""
        key = key_of(letters)
        peel = self.language.stripper.peel
        return any(peel(key[len(root) :]).states for root in self.language.loanwords.starts(key))

    def _small_word(self, letters: str, reading: str) -> Parse | None:
        """The parse of a word that `prefixes.tsv` lists, if the dictionary has it too."""
        parses = self.run(self._known[:1], Written(letters))
        return min(parses, key=lambda p: (p.text != reading.strip(), p.cost), default=None)

    def _splits(self, letters: str) -> list[tuple[int, int]]:
        """Every (length of a root, states that it may be in), the unsplit word first."""
        return self.language.stripper.splits(key_of(letters))
