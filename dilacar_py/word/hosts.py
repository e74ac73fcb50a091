"""Suffixes on what is read apart from them: a number, a Latin word, or a name in brackets."""

import unicodedata
from collections.abc import Iterator

from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import VOWEL, stem_shape
from dilacar_py.morphology.regenerate import Tail, in_harmony
from dilacar_py.script.latin import VOWELS, lower
from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.tokens import romanize
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root
from dilacar_py.word.search import Search

#: After figures, print may spell the ordinal as it sounds alone: ۱۹ اونجى.
_ORDINAL = lazy_pattern("^ا?[وي]?(?=نج[يو])")
_NO_FLAGS: frozenset[str] = frozenset()


def host_root(language: Language, host: str) -> Root:
    """A number or a Latin word, with the sound of its last spoken word: 335 has that of beş."""
    text = romanize(host)
    if number := text[-1].isdecimal():
        endings = [digits for digits in language.numerals if text.endswith(digits)]
        spoken = language.numerals[max(endings, key=len)] if endings else "e"
    else:
        spoken = "".join(
            c if c in "çğöşü" else unicodedata.normalize("NFD", c)[0] for c in lower(text)
        )
        spoken += "e" * VOWELS.isdisjoint(spoken)  # initials are spoken be, ce, de
    entry = Entry(text, "Num" if number else "Name", "", 0, 0, _NO_FLAGS)
    state = language.grammar.states[entry.pos]
    return Root(0, entry, "pattern", state, stem_shape(spoken, _NO_FLAGS), (), None)


def tails_after(search: Search, root: Root, letters: str, *, foreign: bool) -> Iterator[Tail]:
    """A suffix that stands apart is often spelt as after a vowel, whatever precedes it: ۱۳۲۵ نڭ.

    After a `foreign` word its spelling is believed, since that word's may mislead: Voltaire'in.
    """
    sound, tails = root.shape.sound, search.endings.tails
    if root.entry.pos == "Num":
        letters = _ORDINAL.sub("", letters)
    found = list(tails(letters, root.state, sound))
    for tail in tails(letters, root.state, sound ^ VOWEL):
        if tail.tags in (("Gen",), ("Dat",), ("Acc",), ("Inst",)) and not any(
            own.tags == tail.tags for own in found
        ):
            found.append(tail if foreign and sound & VOWEL else in_harmony(tail, sound))
    return (tail for tail in found if tail.text[:1] not in (" ", "-", ""))
