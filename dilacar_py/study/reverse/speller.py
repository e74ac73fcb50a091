"""Find the words of a Latin line, and give each its Ottoman spellings."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import regex

from dilacar_py.lexicon.user import UserWords
from dilacar_py.study.reverse.options import Option, Place, WordSpeller
from dilacar_py.study.reverse.typed import APOSTROPHES, HYPHENS, read_typed
from dilacar_py.word.language import language

__all__ = ["ADDRESS", "Option", "Speller", "Spelt"]

ADDRESS = r"(?:https?://|www\.)\S+|[\w.+-]{1,64}@\w[\w.-]+"
_LETTERS = r"\p{Latin}[\p{Latin}\p{M}\u00ad]*+"
_WORD = rf"[ʿʾ]?{_LETTERS}(?:[{HYPHENS}{APOSTROPHES}]{{1,2}}{_LETTERS})*+[ʿʾ]?"
_TOKEN = regex.compile(
    rf"{ADDRESS}|\[\?\]"
    rf"|(?P<number>[0-9]++(?:,[0-9]++)?|(?=[IVX][IVX.])[IVX]{{1,7}}(?![\p{{L}}\p{{M}}]))"
    rf"(?:[{APOSTROPHES}]?(?P<suffix>{_LETTERS}))?"
    rf"|(?P<word>{_WORD})|(?P<stop>[.!?…:«“\"—])"
)
#: An u or ü that is "and": between hyphens, or where an izafet would be ı or i (leyl-ü nehar).
_AND = rf"[{HYPHENS}](?:v?[uü][{HYPHENS}]|(?<=[aeıiâîāī][^aeıioöuüâîûāīū]*)v?[uü]$)"
_HAS_AND = regex.compile(_AND)
#: A word up to a hyphen that is not its izafet's.
_PART = regex.compile(rf"[^{HYPHENS}]+(?:(?!{_AND})[{HYPHENS}]y?[ıiuü](?![^{HYPHENS}]))?")
_ROMAN = {"I": 1, "V": 5, "X": 10}
_LONGEST_PHRASE = 5
_LONGEST_LINK = 4


class Spelt(NamedTuple):
    """A word, a phrase or a number: where it is in the line, and its spellings, best first."""

    start: int
    end: int
    options: tuple[Option, ...]


class Speller:
    def __init__(self, user_words: UserWords | None = None) -> None:
        self._word = WordSpeller(language(), user_words or {})
        self._begins_phrase = lru_cache(30_000)(
            lambda text: self._word.roots.begins_phrase(read_typed(text).key)
        )

    def words(self, line: str) -> Iterator[Spelt]:
        """The words of a line in order. What lies between them is not Turkish in Latin letters."""
        at, previous = 0, ""
        place: Place = "opens"
        while token := _TOKEN.search(line, at):
            start, at = token.span()
            if token["stop"]:
                place, previous = "opens", ""
            elif token["number"]:
                number = self._word.number(_in_figures(token["number"]), token["suffix"] or "")
                yield Spelt(start, at, (number,))
                place, previous = "inside", ""
            elif text := token["word"]:
                if text.islower():  # Ali bin Veli
                    between = previous.istitle() and line[at + 1 : at + 2].isupper()
                    links = between and len(text) <= _LONGEST_LINK and "'" not in previous
                    place = "modifies" if links or place == "modifies" else "inside"
                phrase = self._phrase(line, start, at, place)
                for word in [phrase] if phrase else self._parts(text, start, place):
                    yield word
                    at, previous = word.end, text
                    place = _place_after(word, text)

    def _parts(self, text: str, start: int, place: Place) -> Iterator[Spelt]:
        """A word; or its parts, if it has hyphens and is not known whole: Türk-Yunan."""
        options = self._word.options(text, place)
        if not text.isalpha() and len(parts := list(_PART.finditer(text))) > 1:
            names = all(part[0][0].isupper() for part in parts)
            if names or _HAS_AND.search(text) or not options or options[0].source == "unknown":
                for part in parts:
                    for word in self._parts(part[0], start + part.start(), place):
                        yield word
                        place = _place_after(word, part[0])
                return
        yield Spelt(start, start + len(text), options or (Option(0, text, "unknown", text, ()),))

    def _phrase(self, line: str, start: int, end: int, place: Place) -> Spelt | None:
        """The longest entry of several words that begins here."""
        found = None
        for _ in range(_LONGEST_PHRASE):
            if line[end : end + 1] != " " or not self._begins_phrase(line[start:end]):
                break
            if not (token := _TOKEN.match(line, end + 1)) or not token["word"]:
                break
            end = token.end()
            options = self._word.options(line[start:end], place)
            if options and options[0].source in ("user", "listed"):
                found = Spelt(start, end, options)
        return found


def _place_after(word: Spelt, text: str) -> Place:
    """An izafet and the Persian "and" are followed by an Arabic or a Persian word."""
    binds = word.options[0].tags[-1:] == ("Iz",) or text in ("u", "ü", "vü")
    return "modifies" if binds else "inside"


def _in_figures(number: str) -> str:
    """XIV is 14."""
    if number[0] not in _ROMAN:
        return number
    values = [*map(_ROMAN.__getitem__, number), 0]
    return str(sum(-a if a < b else a for a, b in pairwise(values)))
