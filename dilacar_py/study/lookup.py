"""Find a root by itself, from either script."""

from functools import cached_property

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.stems import IRREGULAR, latin_key
from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.harmony import BACK
from dilacar_py.script.latin import VOWELS, lower, without_circumflex
from dilacar_py.script.normalize import VOWEL_HE, ZWNJ, fold_phrase, key_of
from dilacar_py.script.tokens import has_ottoman
from dilacar_py.study.reverse.options import WordSpeller
from dilacar_py.study.reverse.typed import read_typed
from dilacar_py.word.language import language
from dilacar_py.word.parse import LONGEST_WORD
from dilacar_py.word.parser import Parser
from dilacar_py.word.roots import Root

_INFINITIVES = ("mak", "mek", "مق", "مك")
#: How much dearer than an inflected word's best parse another may be, and still give a root.
_BEAM = 3.0


class Lookup:
    def __init__(self, user_words: UserWords) -> None:
        self._language = language()
        self._user_words = user_words
        self._latin = WordSpeller(self._language, user_words)

    @cached_property
    def _parser(self) -> Parser:
        return Parser(self._language, self._user_words)

    def entries(self, word: str) -> list[Root]:
        """The entries for a root or an infinitive; failing those, for an inflected word's roots."""
        found = [*self.listed(word), *self.by_infinitive(word)] or self._by_inflected(word)
        if found or len(parts := word.split()) < 2:
            return found
        each = [self.entries(part) for part in parts]  # terk etmek
        return [root for roots in each for root in roots] if all(each) else []

    def listed(self, word: str) -> list[Root]:
        """The user's entries and then ours, the likeliest first."""
        if has_ottoman(word):
            roots = self._parser.search.roots.listed(fold_phrase(word).replace(" ", ""))
        else:
            roots = [root for root in self._read_so(word) if root.entry.spelling]
        return sorted(
            (root for root in roots if "derived" not in root.entry.flags),
            key=lambda root: (root.origin != "user", _distance(root.entry, word), root.cost),
        )

    def by_infinitive(self, word: str) -> list[Root]:
        """The verbs that dictionaries list under this word: gelmek, گلمك."""
        if has_ottoman(word):
            letters = fold_phrase(word)
            stem, ending = letters[:-2].rstrip(), key_of(letters[-2:])
            stems = [stem, stem + VOWEL_HE]  # ايستمك
        else:
            stems, ending = [word[:-3]], lower(word[-3:])
        if not (ending in _INFINITIVES and stems[0]):
            return []
        back = ending in _INFINITIVES[::2]
        return [
            root
            for stem in stems
            for root in self.listed(stem)
            if root.entry.state == "V" and bool(root.shape.sound & BACK) == back
        ]

    def unlisted(self, word: str) -> list[Root]:
        """Roots of the modern word list. Only one asked for in Ottoman letters has a spelling."""
        if not has_ottoman(word):
            roots = [root for root in self._read_so(word) if not root.entry.spelling]
            return sorted(roots, key=lambda root: (_distance(root.entry, word), root.cost))
        letters = fold_phrase(word).replace(" ", "")
        if not 0 < len(letters) <= LONGEST_WORD:
            return []
        by_pattern = self._parser.search.roots.by_pattern
        roots = [root for verb in (False, True) for root in by_pattern(letters, verb)]
        return [
            root._replace(entry=root.entry._replace(spelling=_with_vowel_he(letters, root.entry)))
            for root in sorted(roots, key=lambda root: root.cost)
            if "soft-key" not in root.entry.flags
        ]

    def irregular_stems(self, root: str) -> list[Root]:
        """bana, benim and benimle for ben."""
        return self._latin.roots.of_stem(IRREGULAR + latin_key(root))

    def is_stem(self, text: str) -> bool:
        """Whether any list has a root that reads so."""
        return bool(self._latin.roots.of_stem(latin_key(text)))

    def _read_so(self, word: str) -> list[Root]:
        key = read_typed(word).key
        roots = self._latin.roots.of_stem(key)
        return [r for r in roots if latin_key(r.entry.reading) == key and not r.entry.inflected]

    def _by_inflected(self, word: str) -> list[Root]:
        if has_ottoman(word):
            parses = self._parser.of_word(word.replace(" ", ZWNJ))
            found = [(parse.cost, parse.root.entry) for parse in parses]
        else:
            found = [(a.cost, a.entry) for a in self._latin.analyses(word, "opens")]
        best = min((cost for cost, _ in found), default=0.0)
        roots = [
            root
            for cost, entry in sorted(found, key=lambda pair: pair[0])
            if cost <= best + _BEAM and entry.spelling
            for root in self.listed(entry.root)
            if (root.entry.reading, root.entry.pos) == (entry.root, entry.pos)
        ]
        return list({root.entry: root for root in roots}.values())


def _distance(entry: Entry, word: str) -> int:
    """A capital or a circumflex that was typed counts. A circumflex left out does not."""
    if has_ottoman(word):
        return 0
    typed = read_typed(word).text
    other_circumflex = typed != without_circumflex(typed) and lower(entry.reading) != typed
    return other_circumflex + (entry.reading[0].isupper() != word[0].isupper())


def _with_vowel_he(letters: str, entry: Entry) -> str:
    vowel_he = key_of(letters[-1]) == "ه" and entry.reading[-1] in VOWELS
    return letters[:-1] + VOWEL_HE if vowel_he else letters
