"""The ways in which editors may fairly spell one reading: edip and idüb, güzeldi and güzel idi."""

import re
import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from pathlib import Path
from re import Pattern

import regex

from dilacar_py.script.latin import BACK_VOWELS, HIGH_VOWEL, VOWELS, lower
from dilacar_py.tables import read_table

IZAFET = "+"
_IZAFET = regex.compile(r"-'?y?[ıiuü](?=[ -]|$)")
_DIACRITIC = regex.compile(r"(?<![cs])\u0327|(?<![ou])\u0308|[\p{Mn}--[\u0327\u0308]]", regex.V1)
_APOSTROPHES = str.maketrans("’‘`ʿʾʻʼ‐‑", "'''''''--")
#: The words that may be written as suffixes.
_ENCLITIC = regex.compile(r"(?<=\w)([ -]+)i(di\w*|miş\w*|se\w*|ken|len?)\b")
#: A loan's last sound is voiced again where an auxiliary joins it: kalp etmek, kalbetmek.
_BEFORE_VERB = regex.compile("([ptç]) (?=e[tdy]|ol)")
_BREAK = regex.compile("[ -]")
_HIGH = {"ı": "[ıu]", "u": "[ıu]", "i": "[iü]", "ü": "[iü]"}


def bare(text: str) -> str:
    """In small letters, without circumflexes or scholarly signs."""
    decomposed = unicodedata.normalize("NFD", lower(unicodedata.normalize("NFC", text)))
    return unicodedata.normalize("NFC", _DIACRITIC.sub("", decomposed)).translate(_APOSTROPHES)


def split_izafet(text: str) -> tuple[str, str]:
    """devlet-i is devlet and -i."""
    at = text.rfind("-")
    return (text[:at], text[at:]) if at > 0 and _IZAFET.fullmatch(bare(text[at:])) else (text, "")


class Editions:
    """`editions.tsv`, and the choices that depend on where a word's suffixes begin."""

    def __init__(self, path: Path) -> None:
        self._rules = []
        for row in read_table(path, 2):
            try:
                self._rules.append((regex.compile(row.cells[0]), row.cells[1].strip("-")))
            except regex.error as error:
                raise row.error(f"not a regular expression: {error}") from None
        self.comparable = lru_cache(20_000)(self._comparable)
        self.forms = lru_cache(20_000)(self._forms)

    def _comparable(self, text: str) -> str:
        """Without what editions disagree on: kitab is kitap, and gitdi is gitti."""
        text = _IZAFET.sub(IZAFET, bare(text))
        for written, same in self._rules:
            text = written.sub(same, text)
        return text.replace(" ", "")

    def _forms(self, text: str) -> frozenset[str]:
        """The comparable text, and the same with its words run together: güzel idi, aks-i seda."""
        texts = {bare(text), bare(text.replace("I", "i"))}  # many keyboards have no İ
        texts |= {joined for text in texts for joined in _contracted(text)}
        texts |= {_BEFORE_VERB.sub(lambda m: "bdc"["ptç".index(m[1])], text) for text in texts}
        texts |= {_BREAK.sub("", text) for text in texts}
        return frozenset(map(self.comparable, texts))

    def pattern(self, modern: str, scholarly: str, *, turkish: int, closed_e: bool) -> Pattern[str]:
        """What matches the comparable forms of a parse that the two styles spell so.

        An editor may follow either style at each place where they differ. The last `turkish`
        letters may be rounded or not, as before today's harmony: oldı, eksük. `closed_e`: the first
        vowel, e, may be read as the ye that it is written with: virdi.
        """
        choices = []
        for ours, older in zip(self._spellings(modern), self._spellings(scholarly), strict=True):
            own, other = (_letters(text, turkish, closed_e) for text in (ours, older))
            pieces = [
                f"(?:{''.join(own[a:b])}|{''.join(other[c:d])})"
                if kind != "equal"
                else "".join(own[a:b])
                for kind, a, b, c, d in SequenceMatcher(None, ours, older).get_opcodes()
            ]
            choices.append("".join(pieces))
        return re.compile("|".join(dict.fromkeys(choices)))

    def _spellings(self, text: str) -> tuple[str, str]:
        """As it stands, and as one word."""
        joined = next(_contracted(bare(text)), text)
        return self.comparable(text), self.comparable(_BREAK.sub("", joined))


def _letters(text: str, turkish: int, closed_e: bool) -> list[str]:
    """A regular expression for each letter."""
    letters = list(map(re.escape, text))
    first = next((at for at, letter in enumerate(text) if letter in VOWELS), len(text))
    for at in range(max(len(text) - turkish, first + 1), len(text)):
        letters[at] = _HIGH.get(text[at], letters[at])
    if closed_e and text[first : first + 1] == "e":
        letters[first] = "[ei]"
    return letters


def _contracted(text: str) -> Iterator[str]:
    """var idi as vardı; and then as if the first word took front suffixes, as saat does."""
    if match := _ENCLITIC.search(text):
        host, rest = text[: match.start()], text[match.end() :]
        for last in (next((c for c in reversed(host) if c in VOWELS), "e"), "e"):
            ending = "y" * (host[-1] in VOWELS)
            for letter in match[2]:
                if letter in VOWELS and match[2] != "ken":
                    low = "a" if last in BACK_VOWELS else "e"
                    letter = last = low if letter in "ae" else HIGH_VOWEL[last]
                ending += letter
            yield host + ending + rest
