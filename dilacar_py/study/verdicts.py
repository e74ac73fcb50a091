"""Judge a learner's reading of one Ottoman word."""

from functools import lru_cache
from re import Pattern
from typing import Literal, NamedTuple

import regex

from dilacar_py.results import Reading
from dilacar_py.script.latin import plain
from dilacar_py.script.normalize import fold, join, key_of
from dilacar_py.study.analysis import Analyzer
from dilacar_py.study.editions import IZAFET, Editions, bare, split_izafet
from dilacar_py.word.language import language
from dilacar_py.word.parse import Parse

Verdict = Literal[
    "agrees",
    "possible",
    "unconfirmed",
    "unlikely",
    "izafet",
    "misread",
    "does not fit",
    "left out",
    "added",
]
#: The verdicts that earn a point.
RIGHT: tuple[Verdict, ...] = ("agrees", "possible", "unconfirmed")
_LONGEST_READING = 100
#: No reading of a word has no vowel, or so many consonants in a row.
_UNSAYABLE = regex.compile(r"^[^aeıioöuü]+$|[^aeıioöuü ]{5}")


class SourceWord(NamedTuple):
    """A word of the source; or a number or Latin word, which has itself as its only reading."""

    line: int
    text: str
    #: The likeliest first, with their probabilities in context.
    readings: tuple[Reading, ...]
    ottoman: bool = True
    #: Whether we cannot tell what follows it: it ends a line, or the next word is a guess.
    open_ended: bool = False
    #: Whether it is two of our words, which the learner reads as one.
    joined: bool = False


class Judge:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._letters, self._costs = language().letters, language().costs
        self.editions = Editions(language().folder / "editions.tsv")
        self._spellings = lru_cache(1_000)(self._spellings_of)

    def verdict(self, word: SourceWord, given: str) -> Verdict:
        forms, best = self.editions.forms, word.readings[0]
        if self.editions.comparable(best.text) == self.editions.comparable(given):
            return "unconfirmed" if best.origin == "guess" else "agrees"
        if not word.ottoman or len(given) > _LONGEST_READING:
            return "agrees" if forms(given) & forms(best.text) else "does not fit"
        stem, izafet = split_izafet(given)
        parses = self.parses_spelt(word.text, stem)
        stems = {self._stem(parse.text) for parse in parses}
        roots = {plain(parse.root.entry.root) for parse in parses if _is_bare(parse.tags)}
        meant = [
            reading
            for reading in word.readings
            if self._stem(reading.text) in stems
            or (_is_bare(reading.tags) and plain(reading.root) in roots)
            or forms(stem) & forms(split_izafet(reading.text)[0])
        ]
        if best in meant:
            return self._with_izafet(word, meant, bool(izafet))
        if (word.joined or not izafet) and (
            same := [r for r in word.readings if forms(given) & forms(r.text)]
        ):
            if same[0] is best and best.origin != "guess":  # devleti for devlet-i
                return "possible"
            meant += [reading for reading in same if reading not in meant]
        return self._other_reading(word, given, parses, meant)

    def parses_spelt(self, source: str, stem: str) -> list[Parse]:
        """The parses of which `stem` is a fair spelling, a last izafet aside."""
        forms = self.editions.forms(stem)
        return [parse for parse, fair in self._spellings(source) if any(map(fair.fullmatch, forms))]

    def _spellings_of(self, source: str) -> list[tuple[Parse, Pattern[str]]]:
        return [(parse, self._pattern(parse, source)) for parse, _ in self._analyzer.shares(source)]

    def _other_reading(
        self, word: SourceWord, given: str, parses: list[Parse], meant: list[Reading]
    ) -> Verdict:
        """The verdict where the learner reads another word than we do."""
        sure = self._is_sure(word)
        origins = {parse.root.origin for parse in parses} | {reading.origin for reading in meant}
        if origins - {"guess"}:
            chance = sum(reading.probability for reading in meant)
            if word.joined or not sure:
                return "possible"
            if chance <= self._costs.check_unlikely * word.readings[0].probability:
                return "unlikely"
            return self._with_izafet(word, meant, bool(split_izafet(given)[1]))
        if inner := self._inner_izafet(word, given):
            return inner
        if self._part_by_part(word.text, given):
            return "possible"
        if not (origins or self._fits(word.text, given)):
            return "does not fit"
        return "misread" if sure else "unconfirmed"

    def _with_izafet(self, word: SourceWord, meant: list[Reading], izafet: bool) -> Verdict:
        """The word is one of these readings; is its izafet, or its lack of one, right too?"""
        same = [reading for reading in meant if bool(split_izafet(reading.text)[1]) == izafet]
        if meant[0].origin == "guess":
            return "unconfirmed"
        if word.readings[0] in same:
            return "agrees"
        ours, theirs = (sum(reading.probability for reading in some) for some in (meant, same))
        doubtful = theirs <= self._costs.check_izafet * (ours - theirs)
        return "izafet" if doubtful and not (word.open_ended and izafet) else "possible"

    def _inner_izafet(self, word: SourceWord, given: str) -> Verdict | None:
        """The verdict on a listed phrase that differs only in an izafet between its words."""
        ours, theirs = map(self.editions.comparable, (word.readings[0].text, given))
        return "izafet" if ours.replace(IZAFET, "") == theirs.replace(IZAFET, "") else None

    def _is_sure(self, word: SourceWord) -> bool:
        """Whether ours is a word that we know well, and not a chance reading of an unknown one."""
        known = sum(reading.probability for reading in word.readings if reading.origin != "guess")
        best = word.readings[0]
        costs = [
            parse.root.cost
            for parse, _ in self._analyzer.shares(word.text)
            if parse.root.entry.root == best.root
        ]
        rare = min(costs, default=0) > self._costs.check_rarest
        return best.origin != "guess" and known > self._costs.check_sure and not rare

    def _stem(self, text: str) -> str:
        return self.editions.comparable(split_izafet(text)[0])

    def _pattern(self, parse: Parse, source: str) -> Pattern[str]:
        modern, izafet = split_izafet(parse.text)
        scholarly = split_izafet(self._analyzer.scholarly.spell(parse, source))[0]
        native = parse.root.entry.language == "tr"
        turkish = self.editions.comparable(
            modern if native else parse.tail.text.removesuffix(izafet)
        )
        closed_e = "ي" in key_of(parse.letters[parse.root_start :][:2])
        return self.editions.pattern(modern, scholarly, turkish=len(turkish), closed_e=closed_e)

    def _part_by_part(self, source: str, given: str) -> bool:
        """Whether what we read as one word is rightly read as several: zan etmek."""
        parts, words = source.split(), given.split()
        return len(parts) == len(words) > 1 and all(
            any(p.root.origin != "guess" for p in self.parses_spelt(part, split_izafet(word)[0]))
            for part, word in zip(parts, words, strict=True)
        )

    def _fits(self, source: str, reading: str) -> bool:
        """As a whole, or part by part where both are written in as many parts."""
        parts, given = source.split(), reading.split()
        if len(parts) == len(given) > 1 and all(map(self._fits, parts, given)):
            return True
        letters = join([fold(part) for part in parts]).letters
        sounds = regex.sub(r"[^\p{L} ]", "", bare(split_izafet(reading)[0]))
        if len(source) > _LONGEST_READING or _UNSAYABLE.search(sounds):
            return False
        variants = {sounds, sounds.replace("g", "ğ"), sounds.replace("mb", "nb")}
        return any(self._letters.fits(letters, text) for text in variants)


def _is_bare(tags: tuple[str, ...]) -> bool:
    """Whether it is a root alone, which editors give in either shape: kayıt and kayd."""
    return tags[1:] in ((), ("Iz",))
