"""Find a root by itself, from either script."""

from collections import defaultdict
from functools import cached_property

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.user import UserWords
from dilacar_py.script.latin import VOWELS, lower, sounds_of
from dilacar_py.script.normalize import VOWEL_HE, fold_phrase, key_of
from dilacar_py.script.tokens import has_ottoman
from dilacar_py.word.language import language
from dilacar_py.word.parse import LONGEST_WORD
from dilacar_py.word.parser import Parser
from dilacar_py.word.roots import Root, make_root


class Lookup:
    def __init__(self, user_words: UserWords) -> None:
        self._language = language()
        self._user_words = user_words
        self._roots = Parser(self._language, user_words).search.roots

    def listed(self, word: str) -> list[Root]:
        """The user's entries and then ours, the likeliest first."""
        if has_ottoman(word):
            roots = self._roots.listed(fold_phrase(word).replace(" ", ""))
        else:
            roots = [root for root in self.forms_of(word) if not root.entry.inflected]
        return sorted(
            (root for root in roots if "derived" not in root.entry.flags),
            key=lambda root: (root.origin != "user", _distance(root.entry, word), root.cost),
        )

    def unlisted(self, word: str) -> list[Root]:
        """Roots of the modern word list. Only one asked for in Ottoman letters has a spelling."""
        if not has_ottoman(word):
            entries = self._language.modern.find(word) if len(word) <= LONGEST_WORD else []
            entries.sort(key=lambda entry: (_distance(entry, word), entry.cost))
            return [make_root(self._language, entry, "pattern", entry.cost) for entry in entries]
        letters = fold_phrase(word).replace(" ", "")
        if not 0 < len(letters) <= LONGEST_WORD:
            return []
        roots = [root for verb in (False, True) for root in self._roots.by_pattern(letters, verb)]
        return [
            root._replace(entry=root.entry._replace(spelling=_with_vowel_he(letters, root.entry)))
            for root in sorted(roots, key=lambda root: root.cost)
            if "soft-key" not in root.entry.flags
        ]

    def forms_of(self, reading: str) -> list[Root]:
        """Every entry whose root is read so, its irregular stems too."""
        sounds = sounds_of(reading)
        return [
            root
            for letters in self._spellings.get(sounds, ())
            for root in self._roots.listed(letters)
            if sounds_of(root.entry.root) == sounds
            and root.entry.spelling.replace(" ", "") == letters
        ]

    def is_spelling(self, letters: str, entry: Entry) -> bool:
        """Whether the entry's word is also written so, alone or before suffixes."""
        others = self._roots.listed(letters.replace(" ", ""))
        return any((o.entry.reading, o.entry.pos) == (entry.reading, entry.pos) for o in others)

    @cached_property
    def _spellings(self) -> dict[str, dict[str, None]]:
        found: dict[str, dict[str, None]] = defaultdict(dict)
        own = [entry for entries in self._user_words.values() for entry in entries]
        for entry in (*own, *self._language.loanwords):
            found[sounds_of(entry.root)][entry.spelling.replace(" ", "")] = None
        return found


def _distance(entry: Entry, word: str) -> int:
    """A word with the very circumflexes and capitals that were typed comes first."""
    return 0 if has_ottoman(word) else (entry.reading != word) + (lower(entry.reading) != word)


def _with_vowel_he(letters: str, entry: Entry) -> str:
    vowel_he = key_of(letters[-1]) == "ه" and entry.reading[-1] in VOWELS
    return letters[:-1] + VOWEL_HE if vowel_he else letters
