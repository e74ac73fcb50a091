"""The dictionary's roots and the suffix automaton, as a lexc file.

The upper side is `root+Tags` and the lower side is Ottoman text. Sound rules need no second
transducer, because a continuation class stands for a state together with the word's sound.
"""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import regex

from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.lexicon.user import UserWords, completed
from dilacar_py.morphology.harmony import BEFORE_VOWEL, PLAIN, suffix_shape
from dilacar_py.script.normalize import TENVIN, VOWEL_HE, ZWNJ, display, key_of
from dilacar_py.word.language import Language
from dilacar_py.word.roots import make_root

_SPECIAL = regex.compile(r"[^\p{L}\p{M}\u200c]")
_KEYBOARDS = [str.maketrans(*pair) for pair in (("ى", "ي"), ("يى", "یی"), ("يىك", "ییک"))]


class _Class(NamedTuple):
    state: int
    sound: int
    #: What follows must have letters; must begin with a vowel; must not begin with these tags.
    inner: bool
    before_vowel: bool = False
    barred: frozenset[tuple[str, ...]] = frozenset()


class _Writer:
    def __init__(self, language: Language, user_words: UserWords) -> None:
        self._language = language
        self._user_words = user_words
        self._grammar = language.grammar
        self._states = {bit: name for name, bit in self._grammar.states.items()}
        self._names: dict[_Class, str] = {}
        self._unwritten: list[_Class] = []

    def lines(self) -> Iterator[str]:
        tags = PARTS_OF_SPEECH.union(*(suffix.tags for suffix in self._grammar.spellings))
        yield "! Ottoman roots and suffixes from dilacar-py, whose own entries are model-written."
        yield "Multichar_Symbols " + " ".join(f"+{tag}" for tag in sorted(tags))
        yield "\nLEXICON Root"
        yield from dict.fromkeys(self._roots())
        while self._unwritten:
            current = self._unwritten.pop()
            yield f"\nLEXICON {self._names[current]}"
            yield from dict.fromkeys(self._suffixes(current))

    def _roots(self) -> Iterator[str]:
        ours = self._language.loanwords
        own = (
            completed(e, ours.get(key)) for key, found in self._user_words.items() for e in found
        )
        for entry in chain(own, ours):
            root = make_root(self._language, entry, "loanword", 0)
            needs = "bound" in entry.flags, "soft-key" in entry.flags
            following = _Class(
                root.state, root.shape.sound, *needs, frozenset(root.irregular or ())
            )
            yield from self._entries(_escaped(entry.root), entry.tags, entry.spelling, following)

    def _suffixes(self, current: _Class) -> Iterator[str]:
        state, sound, inner, before_vowel, barred = current
        if state in self._grammar.end_costs and not (inner or before_vowel):
            yield "# ;"
        for suffix in self._grammar.following(state, sound):
            forms, after, onset = suffix_shape(suffix.template, sound)
            tags, silent = suffix.tags, not forms[PLAIN]
            if (before_vowel and not silent and onset != BEFORE_VOWEL) or tags in barred:
                continue
            still_barred = frozenset(b[len(tags) :] for b in barred if b[: len(tags)] == tags)
            for spelled in self._grammar.spellings_after(suffix, sound):
                needs = spelled.inner or (inner and not spelled.letters), before_vowel and silent
                following = _Class(suffix.target, after, *needs, still_barred)
                yield from self._entries("", tags, spelled.letters, following)

    def _entries(
        self, root: str, tags: tuple[str, ...], letters: str, following: _Class
    ) -> Iterator[str]:
        if not self._is_live(following):
            return
        if following not in self._names:
            self._names[following] = f"{self._states[following.state]}_{len(self._names) + 1}"
            self._unwritten.append(following)
        upper = root + "".join(f"+{tag}" for tag in tags)
        for typed in _as_typed(letters):
            yield f"{upper or 0}:{_escaped(typed) or 0} {self._names[following]} ;"

    def _is_live(self, current: _Class) -> bool:
        """Whether anything can follow; compilers warn of an empty lexicon."""
        if not (current.inner or current.before_vowel):
            return True
        return any(
            not current.before_vowel
            or suffix_shape(suffix.template, current.sound).onset == BEFORE_VOWEL
            for suffix in self._grammar.following(current.state, current.sound)
        )


def lexc_lines(language: Language, user_words: UserWords) -> Iterator[str]:
    return _Writer(language, user_words).lines()


def _as_typed(letters: str) -> list[str]:
    """Careful and plain, joined or not, and on the usual keyboards."""
    only_plain_kef = letters.replace("گ", "ك").replace("ڭ", "ك")
    found = set()
    for text in {letters, only_plain_kef, key_of(letters.replace(TENVIN, "ا"))}:
        careful = display(text) + ZWNJ * text.endswith(VOWEL_HE)
        for spaced in {careful, careful.replace(ZWNJ, ""), careful.replace(" ", "")}:
            found |= {spaced, *(spaced.translate(keyboard) for keyboard in _KEYBOARDS)}
    return sorted(found)


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"%\g<0>", text)
