"""Fold the many ways of typing a word into Ottoman letters, keeping the evidence.

There are two levels. A word's *letters* keep what a careful writer shows: گ and ڭ beside ك,
آ beside ا, a he that is a vowel. Its *key* has the same length and drops those differences,
since most writers do; dictionaries and suffixes are looked up by key.
"""

import unicodedata
from typing import NamedTuple

import regex

VOWEL_HE = "\u06d5"
TENVIN = "\ufd3d"  # elif with tenvin, as one letter
ZWNJ = "\u200c"
FATHA, DAMMA, KASRA, SHADDA, SUKUN = "\u064e", "\u064f", "\u0650", "\u0651", "\u0652"
NON_JOINING = frozenset("اآأإدذرزژوؤة" + VOWEL_HE + TENVIN)

_FATHATAN, _HAMZA_ABOVE = "\u064b", "\u0654"
_HARAKAT = frozenset((FATHA, DAMMA, KASRA, SHADDA, SUKUN))
_BREAKS = frozenset("\u200b\u200c\u200e\u200f\u061c")  # what people type to keep he from joining
_SAME = {
    "ك": "کڪػؼ",
    "گ": "ڬڮڰڱݢ",
    "ڭ": "ݣڴ",
    "ي": "یىےېۍؠ",
    "ه": "ہھ",
    "ة": "ۃ",
    "ا": "ٱٲٳٵ",
    "و": "ۆۇۈۉۋۅ",
    "ئ": "ۓٸ",
    "ف": "ڤ",
}
#: `str.translate` is several times slower on a character that its table lacks.
_ARABIC = {code: code for code in range(0x620, 0x700)}
_LETTERS = _ARABIC | str.maketrans(
    {form: letter for letter, forms in _SAME.items() for form in forms}
    | dict.fromkeys("ۀۂ", "ه" + _HAMZA_ABOVE)
    | {"\u0674": _HAMZA_ABOVE}
)
_UNJOINED_HE = str.maketrans(dict.fromkeys("\ufee9\ufeea\ufba6\ufba7", VOWEL_HE))
_KEY = _ARABIC | str.maketrans("گڭآأإؤئة" + VOWEL_HE + TENVIN, "ككاااويهها")
_SIMPLE = regex.compile("[آأإؤا-غف-يپچژگڭ]+")


class Spelling(NamedTuple):
    """A word's letters, with what its marks say about the reading."""

    letters: str
    #: (index of a letter, the hareke or şedde on it)
    marks: tuple[tuple[int, str], ...] = ()
    #: It ends in a hemze, an esre or ة, which are how izafet is written.
    izafet: bool = False

    @property
    def sure_izafet(self) -> bool:
        """Its hemze is on a he, or its esre is its only mark: they can mean nothing else."""
        lone_esre = self.marks == ((len(self.letters) - 1, KASRA),)
        return self.izafet and (lone_esre or (self.letters[-1:] == "ه" and not self.marks))


def key_of(letters: str) -> str:
    return letters.translate(_KEY)


def fold(word: str) -> Spelling:
    """Fold one word as typed, whatever its code points."""
    simple = word.translate(_LETTERS)
    if "ة" not in simple and _SIMPLE.fullmatch(simple):
        return Spelling(simple)
    word = word.replace("ـ", "").replace("ا\ufdf2", "\ufdf2")  # fonts draw Allah without its elif
    text = unicodedata.normalize("NFKC", word.translate(_UNJOINED_HE))
    letters: list[str] = []
    marks: list[tuple[int, str]] = []
    hemze_after = -1  # how many letters stood before the last loose hemze
    for char in text.translate(_LETTERS):
        last = letters[-1] if letters else ""
        if char in _HARAKAT:
            if letters and hemze_after != len(letters):
                marks.append((len(letters) - 1, char))
        elif char == _FATHATAN:
            _add_tenvin(letters)
        elif char in ("ء", _HAMZA_ABOVE):
            hemze_after = len(letters)
        elif char in _BREAKS:
            if last == "ه":
                letters[-1] = VOWEL_HE
        elif unicodedata.category(char) == "Lo":
            if hemze_after == len(letters) and last == "ي":
                letters[-1] = "ئ"
            if not (char == "ا" and last == TENVIN):  # the tenvin was typed before its elif
                letters.append(char)
    return _finish(letters, marks, hemze_after == len(letters))


def _add_tenvin(letters: list[str]) -> None:
    if letters[-1:] in (["ا"], ["ي"]):
        letters.pop()
    elif letters[-1:] in (["ة"], ["ه"]):
        letters[-1] = "ت"
    letters.append(TENVIN)


def _finish(letters: list[str], marks: list[tuple[int, str]], final_hemze: bool) -> Spelling:
    """Apply the rules that depend on a letter's place in the word."""
    if not letters:
        return Spelling("", (), final_hemze)
    # Keyboards without آ give اَ or اً instead. In a vocalised word, اَ is what it says.
    if len(marks) == 1 and marks[0][1] == FATHA and letters[marks[0][0]] == "ا":
        letters[marks.pop()[0]] = "آ"
    text = "".join(letters)
    if len(text) > 1:
        text = text[:-1].replace(TENVIN, "آ") + text[-1]
    if text[-1] == VOWEL_HE:  # at the end nothing could join, so it says nothing
        text = text[:-1] + "ه"
    esre = (len(text) - 1, KASRA) in marks and text[-1] != "ي"
    izafet = esre or text[-1] == "ة" or (final_hemze and text[-1] in "هي")
    return Spelling(text, tuple(marks), izafet)


def join(parts: list[Spelling]) -> Spelling:
    """One word from parts written apart. A he before the gap is a vowel."""
    letters = ""
    marks: list[tuple[int, str]] = []
    for part in parts:
        if letters.endswith("ه"):
            letters = letters[:-1] + VOWEL_HE
        marks += [(index + len(letters), mark) for index, mark in part.marks]
        letters += part.letters
    return Spelling(letters, tuple(marks), parts[-1].izafet)


def fold_phrase(text: str) -> str:
    """The letters of a dictionary spelling, with its spaces kept."""
    return " ".join(filter(None, (fold(word).letters for word in text.split())))


def display(letters: str) -> str:
    """Letters as they are normally typed."""
    text = (letters + " ").replace("ي ", "ى ").replace(VOWEL_HE + " ", "ه ")[:-1]
    return text.replace(TENVIN, "ا" + _FATHATAN).replace(VOWEL_HE, "ه" + ZWNJ)
