"""The scholarly transcription, derived from the alignment of a reading with its letters."""

from collections.abc import Iterator
from functools import lru_cache

from dilacar_py.lexicon.entry import ORIENTAL
from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.script.latin import VOWELS, capitalize, lower, sounds_of
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse

#: Letters, and what they are read as.
_Pair = tuple[str, str]
#: Where a reading does not follow its letters, a consonant's letter is looked for this far ahead.
_LOOK_AHEAD = 5


class Scholarly:
    def __init__(self, language: Language) -> None:
        self._letters = language.letters
        self._loan = language.grammar.states["Loan"]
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
        self._transcribe = lru_cache(20_000)(self._transcription)

    def spell(self, parse: Parse) -> str:
        """حقيقت hakikat is ḥaḳīḳat. A loan has its old shape: ʿilm for ilim."""
        entry, ending = parse.root.entry, parse.tail.text
        letters, stem, izafet = _careful_letters(parse), parse.text.removesuffix(ending), ""
        loan_end = 0
        if entry.language in ORIENTAL:
            # The second word of a compound verb is Turkish: ẓannet.
            compound = entry.pos == "V" and parse.root.gaps
            loan_end = parse.root_start + parse.root.gaps[-1] if compound else parse.root_end
            if entry.pos != "V" and "double" not in entry.flags and stem.endswith(entry.reading):
                stem = stem.removesuffix(entry.reading) + parse.root.shape.forms[BEFORE_IZAFET]
        for spelled in parse.tail.suffixes:
            loan_end += len(spelled.letters) * (spelled.suffix.target == self._loan)
        if parse.tags[-1] == "Iz" and ending:
            ending, hyphen, vowel = ending.rpartition("-")
            letters = letters.removesuffix(parse.tail.suffixes[-1].letters)
            izafet = hyphen + vowel
        # A phrase is taken word by word, where both scripts divide it alike.
        starts = sorted({0, parse.root_start, *(parse.root_start + g for g in parse.root.gaps)})
        *words, last = stem.split(" ")
        if len(words) + 1 != len(starts):
            return self._transcribe(letters, stem, ending, loan_end) + izafet
        done = [
            self._inner_word(letters[start:end], word, loan_end - start)
            for word, start, end in zip(words, starts, starts[1:], strict=False)
        ]
        last = self._transcribe(letters[starts[-1] :], last, ending, loan_end - starts[-1])
        return " ".join((*done, last + izafet))

    def _inner_word(self, letters: str, word: str, loan_end: int) -> str:
        stem, hyphen, izafet = word.rpartition("-")
        if not (hyphen and izafet.removeprefix("y") in VOWELS):
            return self._transcribe(letters, word, "", loan_end)
        if izafet[0] == "y":
            letters = letters.removesuffix("ي")
        return self._transcribe(letters, stem, "", loan_end) + hyphen + izafet

    def _transcription(self, letters: str, stem: str, ending: str, loan_end: int) -> str:
        text = stem + ending
        if not letters:
            return text
        alignment = self._letters.align(letters, text)
        pairs = list(alignment.pairs if alignment else self._consonants(letters, text))
        result = ""
        at = read = 0  # in the text and in the letters
        for written, sound in self._with_stops_placed(pairs, len(sounds_of(stem))):
            while sound and text[at] in " -'’":
                if not (text[at] in "'’" and result.endswith(("ʿ", "ʾ"))):
                    result += text[at]
                at += 1
            typed = text[at : at + len(sound)]
            first = not result or result[-1] in " -"
            sign = self._sign(written, lower(typed), read < loan_end, first)
            result += capitalize(sign) if typed[:1].isupper() else sign
            at, read = at + len(sound), read + len(written)
        return result

    def _sign(self, letters: str, typed: str, loan: bool, first: bool) -> str:
        sound = sounds_of(typed)
        if len(sound) == 2 and sound[0] == sound[1]:
            return self._sign(letters, sound[0], loan, first) * 2
        keys = (letters, sound), (letters, "*"), ("*", typed)
        signs = (self._signs.get((*key, loan, first)) for key in keys)
        return next(filter(None, signs), sound)

    def _consonants(self, letters: str, text: str) -> Iterator[_Pair]:
        """For a reading that does not follow its letters, pair off the consonants that do."""
        for sound in sounds_of(text):
            for at, letter in enumerate(letters[:_LOOK_AHEAD] if sound not in VOWELS else ""):
                if any(each.text == sound for each in self._letters.common(letter)):
                    yield letter, sound
                    letters = letters[at + 1 :]
                    break
            else:
                yield "", sound

    def _with_stops_placed(self, pairs: list[_Pair], stem_size: int) -> list[_Pair]:
        """Part each ayın and hemze from its vowel, and put it where the syllable needs it.

        The alignment cannot tell maʿlūm from mʿalūm, since short vowels are not written.
        """
        for at in reversed(range(len(pairs))):
            written = pairs[at][0]
            if written not in self._stops:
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


def _careful_letters(parse: Parse) -> str:
    """The word's letters, with any medde or hemze that the dictionary has and the text lacks."""
    letters, start, end = parse.letters, parse.root_start, parse.root_end
    listed = parse.root.entry.spelling.replace(" ", "")
    if key_of(listed) != key_of(letters[start:end]):
        return letters
    pairs = zip(letters[start:end], listed, strict=True)
    root = "".join(ours if typed == key_of(ours) else typed for typed, ours in pairs)
    return letters[:start] + root + letters[end:]


def _is_unwritten_vowel(pair: _Pair) -> bool:
    return not pair[0] and pair[1] in VOWELS


def _closes_syllable(before: str, after: str, left_of_stem: int) -> bool:
    """Whether an ayın follows its one short vowel (maʿlūm, mevḳiʿ) or precedes it (ṣanʿat)."""
    if not before or before[-1] in VOWELS or left_of_stem < 1:
        return False
    return before[-2:-1] not in VOWELS or left_of_stem == 1 or after[:1] in VOWELS
