"""The signs of the scholarly alphabet, from the alignment of one word with its letters."""

from functools import lru_cache
from typing import NamedTuple

import regex

from dilacar_py.script.latin import HIGH_VOWEL, VOWELS, capitalize, lower, sounds_of
from dilacar_py.script.letters import FINAL, INITIAL, MEDIAL, Alignment, Letters, Sound
from dilacar_py.script.normalize import VOWEL_HE, fold
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language

#: Letters, and what they are read as.
_Pair = tuple[str, str]
#: Dearer than any sound of `letters.tsv`, so that a reading that fits is aligned as it fits.
_MISFIT = 12.0
#: The letters of an ayın or a hemze that a reading places itself.
_STOPS = (("ع", "ʿ"), ("أ", "ʾ"), ("ؤ", "ʾ"), ("ئ", "ʾ"), ("ي", "ʾ"), ("", "ʾ"))
_LONG = ("ā", "ī", "ū")
ELIF = "ا"
_SEPARATORS = " -'’"
_FIRST_SIGN = regex.compile(r"\X|$")
#: In a joint, the sign that follows it: the l of the article becomes a "sun letter".
SUN_LETTER = "*"


class Part(NamedTuple):
    """What editors set between two spaces or hyphens."""

    letters: str
    text: str
    #: What stands before it: a space, an izafet, the Arabic article.
    joint: str = ""
    #: How many of the letters are Arabic or Persian.
    loan: int = 0
    #: How many of the text's last sounds are suffixes.
    ending: int = 0


class LooseLetters(Letters):
    """Aligns any reading with any letters, since a letter may go unread and a sound unwritten."""

    def __init__(self, language: Language) -> None:
        super().__init__(language.folder / "letters.tsv", language.costs.doubling)
        consonants = {
            letter
            for letter, sounds in self.sounds.items()
            if letter and not any(VOWELS & set(sound.text) for sound in sounds)
        }
        for letter in filter(None, self.sounds):
            self._allow(letter, "", _MISFIT * len(letter))
        for sound in "abcçdefgğhıijklmnoöpqrsştuüvwxyz":
            self._allow("", sound, _MISFIT)
            for letter in "اوي" if sound in VOWELS else consonants:
                self._allow(letter, sound, _MISFIT * len(letter))
        for letter, stop in _STOPS:
            self._allow(letter, stop, _MISFIT * (not letter))

    def _allow(self, letters: str, text: str, cost: float) -> None:
        self._all[letters, text].append(Sound(text, INITIAL | MEDIAL | FINAL, (cost, cost), True))


class Signs:
    """Writes a word in the alphabet of `scholarly.tsv`."""

    def __init__(self, language: Language) -> None:
        self._letters = LooseLetters(language)
        #: By letters, sound, whether it is in a loan, and whether it is first in the word.
        self._signs: dict[tuple[str, str, bool, bool], str] = {}
        for row in read_table(language.folder / "scholarly.tsv", 4, optional=1):
            letters, sounds, written, where = row.cells
            if not {"loan", "inner"}.issuperset(where.split()):
                raise row.error(f"unknown place in {where!r}; use loan, inner or both")
            self._signs |= {
                (fold(letter).letters or letter, sound.strip("-"), loan, first): written
                for letter in letters.split()
                for sound in sounds.split()
                for loan in {True, "loan" in where}
                for first in {False, "inner" not in where}
            }
        self._stops = {letters for letters, sound, *_ in self._signs if not sound}
        self.of = lru_cache(20_000)(self._transcription)

    def align(self, letters: str, text: str) -> Alignment | None:
        """Pair the letters with the sounds. None only if either has a non-letter, as a figure."""
        return self._letters.align(letters, text)

    def _transcription(self, part: Part) -> str:
        """حقيقت hakikat is ḥaḳīḳat."""
        text = part.text
        alignment = self.align(part.letters, text) if part.letters else None
        if not alignment:
            return part.joint + text
        pairs = self._with_stops_placed(list(alignment.pairs), len(sounds_of(text)) - part.ending)
        result = ""
        at = read = 0  # in the text and in the letters
        for index, (written, sound) in enumerate(pairs):
            while sound and text[at] in _SEPARATORS:
                if not (text[at] in "'’" and result.endswith(("ʿ", "ʾ"))):
                    result += text[at]
                at += 1
            typed, loan = text[at : at + len(sound)], read < part.loan
            first = not result or result[-1] in " -"
            if written == "آ" and loan and not first:  # Ḳurʾān
                result += self._sign("أ", "", loan, first)
            elif loan and sound[:1] in VOWELS:
                result += _between_vowels(result[-1:], pairs[index - 1][0], written)
            if sound in ("ʿ", "ʾ"):
                result += sound
            elif written or _is_spoken(pairs, index, result[-1:], max(read, 1) <= part.loan):
                result += self._sign(written, lower(typed), loan, first)
            if not sound and not _beside_vowel(pairs, index, result[-1:]):
                result += _lost_vowel(written, result, len(sounds_of(text[at:])) <= part.ending)
            at, read = at + len(sound), read + len(written)
        joint = part.joint.replace(SUN_LETTER, _FIRST_SIGN.findall(result)[0])
        return joint + _with_capitals_of(text, result)

    def _sign(self, letters: str, typed: str, loan: bool, first: bool) -> str:
        sound = sounds_of(typed) if typed else ""
        if len(sound) == 2 and sound[0] == sound[1]:
            return self._sign(letters, sound[0], loan, first) * 2
        keys = (letters, sound), (letters, "*"), ("*", typed)
        signs = (self._signs.get((*key, loan, first)) for key in keys)
        return next(filter(None, signs), sound)

    def _with_stops_placed(self, pairs: list[_Pair], stem_size: int) -> list[_Pair]:
        """Part each ayın and hemze from its vowel, and put it where the syllable needs it.

        The alignment cannot tell maʿlūm from mʿalūm, since short vowels are not written.
        """
        for at in reversed(range(len(pairs))):
            written, sound = pairs[at]
            if (
                written not in self._stops
                or sound in ("ʿ", "ʾ")
                or (written != "ع" and sound in ("y", "v"))
            ):
                continue
            start, end = at, at + 1
            while start and _is_unwritten_vowel(pairs[start - 1]):
                start -= 1
            while end < len(pairs) and _is_unwritten_vowel(pairs[end]):
                end += 1
            before, own, after = (
                "".join(sound for _, sound in part)
                for part in (pairs[:start], pairs[start:end], pairs[end:])
            )
            ahead = len(own) > 1 or _closes_syllable(before, after, stem_size - len(before))
            vowels = [("", vowel) for vowel in own]
            pairs[start:end] = *vowels[:ahead], (written, ""), *vowels[ahead:]
        return pairs


def _with_capitals_of(text: str, signs: str) -> str:
    words, done = text.split(" "), signs.split(" ")
    capitals = [word[:1].isupper() for word in words] + [False] * len(done)
    return " ".join(capitalize(w) if up else w for w, up in zip(done, capitals, strict=False))


def _between_vowels(last: str, before: str, letters: str) -> str:
    """No two vowels meet in a loan: an elif starts a word (nā-ehl), or there is a hemze."""
    if last in _LONG:
        return "-" if letters[:1] == ELIF else "ʾ"
    return "-" * (last in VOWELS and ELIF in (before, letters[:1]))


def _lost_vowel(letter: str, before: str, in_suffix: bool) -> str:
    """For a vowel letter that today's word leaves unread: آلمشيدى almıştı is almışıdı."""
    if letter == "ي" and in_suffix:
        return next((HIGH_VOWEL[sign] for sign in reversed(before) if sign in HIGH_VOWEL), "i")
    return "e" * (letter == VOWEL_HE)


def _is_unwritten_vowel(pair: _Pair) -> bool:
    return not pair[0] and pair[1] in VOWELS


def _beside_vowel(pairs: list[_Pair], at: int, last: str) -> bool:
    following = "".join([sound for _, sound in pairs[at + 1 : at + 2]])
    return last in VOWELS or following[:1] in VOWELS


def _is_spoken(pairs: list[_Pair], at: int, last: str, loan: bool) -> bool:
    """Whether a sound that has no letter of its own is written, after the sign `last`."""
    sound, (letters, before) = pairs[at][1], pairs[at - 1] if at else ("", "")
    if sound in VOWELS:  # a loan's hemze may stand between two vowels
        return loan or not (last in VOWELS or (_beside_vowel(pairs, at, "") and pairs[at + 1][0]))
    if sound == "n":  # the tenvin of müşārün ileyh is a vowel mark
        return loan and at == len(pairs) - 1 and _is_unwritten_vowel((letters, before))
    after = "".join(written[:1] for written, _ in pairs[at + 1 : at + 2])
    glide = {"v": "و", "y": "ي"}.get(sound)  # one letter is the glide and a vowel: voyvoda
    return glide == letters[-1:] or (glide == after and (loan or sound == "v"))


def _closes_syllable(before: str, after: str, left_of_stem: int) -> bool:
    """Whether an ayın follows its one short vowel (maʿlūm, mevḳiʿ) or precedes it (ṣanʿat)."""
    if not before or before[-1] in VOWELS or left_of_stem < 1:
        return False
    return before[-2:-1] not in VOWELS or left_of_stem == 1 or after[:1] in VOWELS
