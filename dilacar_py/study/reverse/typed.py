"""A Latin word as it was typed: its plain letters, and what its other signs say."""

import unicodedata
from typing import NamedTuple

import regex

from dilacar_py.script.latin import lower, without_circumflex

APOSTROPHES = "'’‘ʼʻ`´ʿʾ"
HYPHENS = "-‐‑"
_IZAFET = regex.compile(rf"(?<=.)[{HYPHENS}][{APOSTROPHES}]?y?[ıiuüî]$")
_SIMPLE = regex.compile("[a-zçğıöşü]+")
_TURKISH = frozenset("çğöşüâîû ")
_LONG = dict(zip("aiıu", "âîîû", strict=True))
#: The signs of the transcription alphabet, decomposed, and the letters that they stand for.
_SIGNS = {
    "h\u0323": "ح",
    "h\u032e": "خ",
    "h\u0331": "خ",
    "k\u0323": "ق",
    "g\u0307": "غ",
    "s\u0323": "ص",
    "s\u0331": "ث",
    "t\u0323": "ط",
    "d\u0323": "ضط",
    "n\u0303": "ڭ",
    "z\u0323": "ظ",
    "z\u0331": "ذ",
    "z\u0307": "ض",
    "ŋ": "ڭ",
    "ʿ": "ع",
}


class Typed(NamedTuple):
    #: Small letters with their circumflexes, and the same without.
    text: str
    key: str
    #: None if it is all in capitals, which says nothing.
    capital: bool | None = False
    izafet: bool = False
    #: The places in the key at which an apostrophe or a hyphen stood.
    marks: tuple[int, ...] = ()
    #: Those of them that were hyphens.
    hyphens: tuple[int, ...] = ()
    #: For each scholarly sign, its place and the Ottoman letters that it may stand for.
    signs: tuple[tuple[int, str], ...] = ()


def read_typed(word: str) -> Typed:
    """Ḥüsn-i is hüsn, with a capital, an izafet and a ح."""
    if _SIMPLE.fullmatch(word):
        return Typed(word, word)
    word = unicodedata.normalize("NFC", word)
    capital = (
        None
        if word[:2].isupper() and word[1:2].isalpha()
        else word.lstrip(APOSTROPHES)[:1].isupper()
    )
    word, izafets = _IZAFET.subn("", lower(word))
    text, marks, hyphens, signs = "", [], [], []
    for letter in regex.findall(r"\P{M}\p{M}*", word):
        parts = unicodedata.normalize("NFKD", letter)
        if parts in _SIGNS:
            signs.append((len(text), _SIGNS[parts]))
        if letter[0] in APOSTROPHES + HYPHENS:
            marks.append(len(text))
            hyphens += [len(text)] * (letter[0] in HYPHENS)
        elif letter in _TURKISH:
            text += letter
        elif "\u0302" in parts or "\u0304" in parts:
            text += _LONG.get(parts[0], parts[0])
        else:  # other accents are dropped
            text += "n" if letter == "ŋ" else "".join(filter(str.isalpha, parts))
    return Typed(
        text, without_circumflex(text), capital, bool(izafets), (*marks,), (*hyphens,), (*signs,)
    )
