"""The scholarly transcription, which follows the letters and the spaces of the source."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate

import regex

from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.morphology.harmony import BEFORE_IZAFET, BEFORE_VOWEL
from dilacar_py.morphology.regenerate import Tail, in_harmony
from dilacar_py.script.latin import VOWELS, sounds_of
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.styles.compounds import Compounds, word_starts
from dilacar_py.styles.older import Older, spelling_key
from dilacar_py.styles.phrases import AND
from dilacar_py.styles.signs import ELIF, Part, Signs
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse, word_text
from dilacar_py.word.roots import Root, make_root

#: A hemze that ends a word is not among its letters: Bahāʾü'd-dīn.
_BEFORE_CASE_VOWEL = regex.compile("(?<=[āī])(?=[aiuü]')")


class Scholarly:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._signs = Signs(language)
        self._older = Older(language)
        self._root = lru_cache(10_000)(self._older_root)
        self._root_parts = lru_cache(10_000)(Compounds(language, self._signs, self._older).parts)

    def spell(self, parse: Parse, source: str = "") -> str:
        """ذكر اولنان zikrolunan is ẕikr olunan. With no source, spaces are the dictionary's."""
        if not parse.letters:
            return parse.text
        start, end, tail = parse.root_start, parse.root_end, parse.tail
        letters, gaps = _careful_letters(parse), _gaps(parse, source)
        text, parts = parse.text, []
        if start:
            first, _, text = text.partition(" ")
            first, loan = self._older.word(letters[:start], first, loan=False) or (first, 0)
            parts = [Part(letters[:start], first, "", loan)]
        if start == end:  # a suffix on a number
            host = text.removesuffix(tail.text)
            return host + self._signs.of(Part(letters, tail.text))
        theirs = parse.root.origin == "user"
        root, loan, before = self._root(parse.root.entry, letters[start:end], theirs)
        if root.shape.sound != parse.root.shape.sound:
            tail = in_harmony(tail, root.shape.sound)
        stem, ending = _stem(root, tail, loan), tail.text
        size = len(spelling_key(parse.root.entry)) - len(spelling_key(root.entry))
        inner = tuple(gap - start - size for gap in gaps if start + size < gap < end)
        own = self._root_parts(root.entry, letters[start + size : end], stem, inner, loan)
        if before:
            own = [*before, own[0]._replace(joint=" " * (start + size in gaps)), *own[1:]]
        parts += [own[0]._replace(joint=" " * bool(start) + own[0].joint), *own[1:]]
        after = {gap - end for gap in gaps}
        parts += self._with_ending(parts.pop(), letters[end:], tail, after)
        hemze = "ʾ" * (source.endswith("اء") and not ending and bool(loan))
        text = "".join(map(self._signs.of, parts)) + hemze
        return _BEFORE_CASE_VOWEL.sub("ʾ", text) if len(parts) > 1 else text

    def _older_root(self, entry: Entry, letters: str, theirs: bool) -> tuple[Root, int, list[Part]]:
        """The root in its older shape; how many letters are a loan's; and a compound verb's noun.

        `theirs`: the entry is the user's, so only the sound rules change its reading.
        """
        key = spelling_key(entry) or key_of(letters)
        before: list[Part] = []
        if entry.pos == "V" and " " in entry.spelling and entry.language in ORIENTAL:
            entry, before = self._without_noun(entry, letters)
            key = spelling_key(entry)
        older, loan = self._older.entry(entry, key)
        if theirs:
            older = entry._replace(reading=self._older.by_rule(key, entry.reading))
        loan *= key != AND
        return make_root(self._language, older, "loanword", 0), loan, before

    def _without_noun(self, entry: Entry, letters: str) -> tuple[Entry, list[Part]]:
        """zannet is the noun zann, and the Turkish verb et."""
        spelling, _, verb = entry.spelling.rpartition(" ")
        key = key_of(spelling).replace(" ", "")
        for noun in self._language.loanwords.get(key):
            bound = noun.shape.forms[BEFORE_VOWEL]
            if noun.pos == "N" and entry.reading.startswith(bound):
                older, loan = self._older.entry(noun, key)
                stem, gaps = older.shape.forms[BEFORE_VOWEL], tuple(word_starts(noun))
                rest = entry._replace(reading=entry.reading[len(bound) :], spelling=verb)
                parts = self._root_parts(older, letters[: len(key)], stem, gaps, loan)
                return rest._replace(language="tr"), parts
        return entry, []

    def _with_ending(self, part: Part, letters: str, tail: Tail, gaps: set[int]) -> Iterator[Part]:
        """The root's last word with its suffixes, and the words that are written among them."""
        states, text, at = self._language.grammar.states, tail.text, 0
        for spelled in tail.suffixes:
            suffix, own = spelled.suffix, letters[at : at + len(spelled.letters)]
            template, joint, cut = suffix.template, None, 0
            if suffix.tags == ("Iz",):
                cut = text.rfind("-")
                yield _longer(part, "", text[:cut])
                yield Part("", text[cut:])
                return
            if template[:1] == "_" and " " in text:
                cut = text.index(" ")
                text = text[:cut] + text[cut + 1 :]
                if template[1] not in VOWELS or at in gaps:
                    joint = " "
                elif key_of(own[:1]) == ELIF:
                    joint = "-"
                elif (part.text + text[:cut])[-1] in VOWELS:  # nefsleriyçün
                    text = text[:cut] + "y" * (key_of(own[:1]) == "ي") + text[cut + 1 :]
            elif at in gaps and template.islower() and template in text:
                cut = text.index(template)
                compound = suffix.tags == ("Compound",)
                joint = "-" if compound else " " if suffix.sources == states["Link"] else None
            if joint:
                yield _longer(part, "", text[:cut])
                part, text = Part("", "", joint), text[cut:]
            part = _longer(part, own, "")
            if suffix.target == states["Loan"] or suffix.tags == ("Tenvin",):
                part = part._replace(loan=len(part.letters))
                doubled = self._older.by_rule(key_of(own), template)
                text = text.replace(template, doubled, 1)
            at += len(own)
        yield _longer(part, letters[at:], text)


def _longer(part: Part, letters: str, ending: str) -> Part:
    size = part.ending + len(sounds_of(ending))
    return part._replace(letters=part.letters + letters, text=part.text + ending, ending=size)


def _stem(root: Root, tail: Tail, loan: int) -> str:
    """A loan has its old shape before any suffix: ömr, ömrden."""
    entry = root.entry
    stem = word_text(root, tail).removesuffix(tail.text)
    if loan and entry.pos != "V" and "double" not in entry.flags and stem.startswith(entry.reading):
        return root.shape.forms[BEFORE_IZAFET] + stem[len(entry.reading) :]
    return stem


def _gaps(parse: Parse, source: str) -> set[int]:
    """The places in the letters where the source has a space. A line's end is not one."""
    usual = {parse.root_start + gap for gap in parse.root.gaps}
    lines = [[len(fold(word).letters) for word in line.split()] for line in source.split("\n")]
    gaps = set(accumulate(size for line in lines for size in line))
    if max(gaps, default=0) != len(parse.letters):
        return usual
    return gaps - (set(accumulate(map(sum, lines))) - usual)


def _careful_letters(parse: Parse) -> str:
    """The word's letters, with any medde or hemze that the dictionary has and the text lacks."""
    letters, start, end = parse.letters, parse.root_start, parse.root_end
    listed = parse.root.entry.spelling.replace(" ", "")
    if key_of(listed) != key_of(letters[start:end]):
        return letters
    pairs = zip(letters[start:end], listed, strict=True)
    root = "".join(ours if typed == key_of(ours) else typed for typed, ours in pairs)
    return letters[:start] + root + letters[end:]
