"""Judge a learner's reading of one Ottoman word."""

import unicodedata
from enum import Enum
from typing import NamedTuple

import regex

from dilacar_py.script.latin import lower
from dilacar_py.script.normalize import fold, join
from dilacar_py.study.analysis import Analyzer
from dilacar_py.word.language import language

_IZAFET = regex.compile(r"-y?[ıiuü](?=[ -]|$)")
_DIACRITIC = regex.compile(r"(?<![cs])\u0327|(?<![ou])\u0308|[\p{Mn}--[\u0327\u0308]]", regex.V1)
_UNSPOKEN = regex.compile(r"[^\p{L}\p{N} +]|[ʿʾʻʼ]")
_DEVOICED = regex.compile(r"[bdc](?![aeıioöuü])|(?<=[bçfhkpsşt0-9])[dc]")
_LONGEST_READING = 100


class Verdict(Enum):
    AGREES = "agrees"
    POSSIBLE = "possible"
    UNCONFIRMED = "unconfirmed"
    MISFIT = "does not fit"
    LEFT_OUT = "left out"
    ADDED = "added"

    @property
    def is_mistake(self) -> bool:
        return self in (Verdict.MISFIT, Verdict.LEFT_OUT, Verdict.ADDED)


class SourceWord(NamedTuple):
    """A word of the source; or a number or Latin word, which has itself as its only reading."""

    line: int
    text: str
    #: The likeliest first, each with whether it is a guess.
    readings: tuple[tuple[str, bool], ...]
    ottoman: bool = True


def _without_diacritics(text: str) -> str:
    decomposed = unicodedata.normalize("NFD", lower(unicodedata.normalize("NFC", text)))
    return unicodedata.normalize("NFC", _DIACRITIC.sub("", decomposed))


def comparable(text: str) -> str:
    """Without what editions disagree on: capitals, diacritics, apostrophes, and voicing.

    So kitab is kitap, and gitdi is gitti. An izafet is a `+`.
    """
    text = _UNSPOKEN.sub("", _IZAFET.sub("+", _without_diacritics(text))).replace("iyy", "iy")
    return _DEVOICED.sub(lambda match: "ptç"["bdc".index(match[0])], text).replace(" ", "")


class Judge:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._letters = language().letters

    def verdict(self, word: SourceWord, reading: str) -> Verdict:
        # Many keyboards have no İ.
        given = {comparable(reading), comparable(reading.replace("I", "i"))}
        best, guess = comparable(word.readings[0][0]), word.readings[0][1]
        if best in given and not guess:
            return Verdict.AGREES
        if not word.ottoman:
            return Verdict.MISFIT
        # The readings that the learner's is a spelling of, each with whether it is a guess.
        matches = {(comparable(text), guess) for text, guess in word.readings}
        matches = {match for match in matches if match[0] in given} | {
            (comparable(parse.text), parse.origin == "guess")
            for parse in self._analyzer.analyze(word.text)
            if not given.isdisjoint(map(comparable, (parse.text, parse.scholarly)))
        }
        if known := {text for text, guess in matches if not guess}:
            return Verdict.AGREES if best in known else Verdict.POSSIBLE
        return Verdict.UNCONFIRMED if matches or self._fits(word.text, reading) else Verdict.MISFIT

    def _fits(self, source: str, reading: str) -> bool:
        """As a whole, or part by part where both are written in as many parts."""
        if max(len(source), len(reading)) > _LONGEST_READING:
            return False
        parts, given = source.split(), reading.split()
        if len(parts) == len(given) > 1 and all(map(self._fits, parts, given)):
            return True
        letters = join([fold(part) for part in parts]).letters
        sounds = _UNSPOKEN.sub("", _IZAFET.sub("", _without_diacritics(reading)))
        variants = {sounds, sounds.replace("g", "ğ"), sounds.replace("mb", "nb")}
        return any(self._letters.fits(letters, text) for text in variants)
