"""Part a root into the words that it is written as: şeyhülislam is şeyhü, the article, islam."""

from collections.abc import Iterator, Set
from math import inf
from typing import NamedTuple

import regex

from dilacar_py.lexicon.entry import ORIENTAL
from dilacar_py.script.latin import VOWELS, plain
from dilacar_py.script.normalize import key_of
from dilacar_py.styles.signs import SUN_LETTER, Part, Signs
from dilacar_py.word.language import Language

AND, _ARTICLE = "و", "ال"
_GOD = _ARTICLE + "له"
#: What a reading may have between two words, beside a space or nothing.
_IZAFET = regex.compile(r"-(y?[ıi]) |(y?[ıi])")
_CASE_VOWEL = regex.compile(r"([aeuü]n?|in?) ?")
_AND_SOUNDS = regex.compile(r" ?(v?[uü]|ve) ?")
#: A case vowel and the article, whose l may have become the next letter.
_ARTICLE_SOUNDS = regex.compile(r"([aeıiuü]?)['’]?([ltsdzrşn])[- ]?")
_SUN_SOUNDS = "tsdzrşn"
_LONGEST_LINK = 4
#: So many first sounds tell a word, whatever shape its end has.
_TELLING = 3
#: What a vowel between two words costs, and what a space in the reading saves, beside the costs
#: of `letters.tsv`.
_LINK = 1.0
_SPACE = 2.0
#: What it costs if a word would start with two vowels: Babıali is not Bab and ıali.
_HIATUS = 3.0


class _Cut(NamedTuple):
    """One way to end a word."""

    cost: float
    word: str
    joint: str
    #: How many letters the joint stands for.
    size: int
    rest: str


class Phrases:
    def __init__(self, language: Language, signs: Signs) -> None:
        self._loanwords = language.loanwords
        self._signs = signs

    def articles(self, letters: str, text: str, starts: Set[int]) -> Iterator[int]:
        """The places of the article where no space shows it: بالجمله, الحاصل."""
        alignment = self._signs.align(letters, text) if _ARTICLE in letters else None
        at = 0
        for written, sound in alignment.pairs if alignment else ():
            end = min((start for start in starts if start > at), default=None)
            rest = key_of(letters[at + len(_ARTICLE) : end])
            if written and letters.startswith(_ARTICLE, at) and len(rest) > len(_ARTICLE):
                listed = (e for e in self._loanwords.get(rest) if e.language in ORIENTAL)
                known = any(plain(e.reading)[:_TELLING] in plain(text)[2:] for e in listed)
                if known or (written == _ARTICLE and (at or not sound)):
                    yield at
            at += len(written)

    def parts(
        self, letters: str, text: str, starts: Set[int], articles: Set[int], *, arabic: bool
    ) -> list[Part]:
        """`starts` are the places in the letters where a word begins; at `articles` one may."""
        parts, joint, done = [], "", 0
        for start in sorted(starts | articles):
            left, right = letters[done:start], letters[start:]
            if start and not left:
                continue
            conjunction = right[0] == AND and start + 1 in starts and right[1:3] != _ARTICLE
            cuts = self._cuts(left, right, text, arabic, conjunction)
            if cut := min((cut for cut in cuts if cut.size or start in starts), default=None):
                parts.append(Part(left[: -1 if cut.joint[:2] == "-y" else None], cut.word, joint))
                joint, text, done = cut.joint, cut.rest, start + cut.size
        parts.append(Part(letters[done:], text, joint))
        return [own for part in parts for own in _with_and_apart(part)]

    def _cuts(
        self, left: str, right: str, text: str, arabic: bool, conjunction: bool
    ) -> Iterator[_Cut]:
        for cut in range(1, len(text)) if left else [0]:
            for end in range(cut, min(cut + _LONGEST_LINK + 1, len(text))):
                word, link, rest = text[:cut], text[cut:end], text[end:]
                spaced = " " in (word.removeprefix("ve ") if left[:1] == AND else word)
                if not rest[0].isalpha() or spaced or word.endswith(("-", " ")):
                    continue
                if conjunction:
                    match = _AND_SOUNDS.fullmatch(link)
                    links = [_Cut(0, word, f" {match[1]} ", 1, rest)] if match else []
                else:
                    links = list(_links(word, link, rest, right, arabic))
                for found in links:
                    letters = left[: -1 if found.joint[:2] == "-y" else None]
                    cost = self._cost(letters, word) + self._cost(right[found.size :], rest)
                    cost += _HIATUS * VOWELS.issuperset(rest[:2])
                    yield found._replace(cost=cost + found.cost - _SPACE * (" " in link))

    def _cost(self, letters: str, text: str) -> float:
        alignment = self._signs.align(letters, text)
        return alignment.cost if alignment else inf


def _with_and_apart(part: Part) -> list[Part]:
    """Arabic sets "and" close to the next word."""
    if part.text.startswith("ve ") and part.letters.startswith(AND):
        rest = part._replace(
            letters=part.letters[1:], text=part.text.removeprefix("ve "), joint=" "
        )
        return [Part(AND, "ve", part.joint), rest]
    return [part]


def _links(word: str, link: str, rest: str, right: str, arabic: bool) -> Iterator[_Cut]:
    """The ways to read what stands between two words, the second of which is spelt `right`."""
    if word and link in ("", " ", "-"):
        yield _Cut(0, word, link, 0, rest)
    if not arabic:
        return
    if word and (match := _IZAFET.fullmatch(link)):
        yield _Cut(_LINK, word, f"-{match[1] or match[2]} ", 0, rest)
    elif word and (match := _CASE_VOWEL.fullmatch(link)):
        yield _Cut(_LINK * len(match[1]), word + match[1], " ", 0, rest)
    match = _ARTICLE_SOUNDS.fullmatch(plain(link))
    if match and right.startswith(_ARTICLE) and len(right) > len(_ARTICLE) + 1:
        sun = plain(rest[0]) in _SUN_SOUNDS
        if sun == (match[2] != "l") and (
            match[1] or plain(word[-1:]) in VOWELS if word else match[1] == "e"
        ):
            article = "l" if key_of(right).startswith(_GOD) else (SUN_LETTER if sun else "l") + "-"
            joint = link[: len(match[1])] + "'" * bool(word) + article
            yield _Cut(_LINK * len(match[1]) - _SPACE, word, joint, len(_ARTICLE), rest)
