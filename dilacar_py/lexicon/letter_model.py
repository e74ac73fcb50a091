"""A model of how letters are read, trained at build time, for roots that no list has.

It is log-linear: each clue has a weight for each way of taking a step; their sums give the odds.
"""

import json
from collections.abc import Container, Mapping
from functools import lru_cache
from math import exp
from pathlib import Path
from struct import Struct

from dilacar_py.lexicon.clues import OF_READING, OF_SPELLING, SOUND, UNWRITTEN, Clues, Place
from dilacar_py.lexicon.compiled import numbers, open_trie
from dilacar_py.lexicon.frequencies import STEP
from dilacar_py.script.latin import VOWELS
from dilacar_py.script.normalize import TENVIN, key_of

#: The consonant before it is read twice.
DOUBLE = "2"
#: What may follow a consonant unwritten. No letter has more sounds than there are of these.
GAPS = ("", *"aeıiuü", DOUBLE, *(DOUBLE + vowel for vowel in "aeiü"))
#: A weight is stored in steps from this up, so that it is never negative.
ZERO = 128
#: The model of spellings predicts a letter from the two before it, six bits each.
LETTER_BITS = 6
#: A clue's weights are one integer, 16 bits each, so that one addition sums them all.
_WEIGHTS = Struct(f"<{len(GAPS)}H")
_NO_WEIGHTS = int.from_bytes(_WEIGHTS.pack(*[ZERO] * len(GAPS)), "little")
_CLUES = OF_SPELLING + OF_READING
_BEAM = 3
#: A reading is dropped if its probability is below this share of the best one's.
_FLOOR = 0.06
#: Letters that the key loses, but that writers seldom leave out.
_TELLING = frozenset("آئؤ" + TENVIN)
_Beam = list[tuple[float, str]]


def spelling_of(letters: str) -> str:
    """The letters as the model knows them."""
    key = key_of(letters)
    if key == letters:
        return key
    return "".join([a if a in _TELLING else b for a, b in zip(letters, key, strict=True)])


def goes_on(sound: str) -> bool:
    """Whether something unwritten may follow."""
    return sound[-1:] not in VOWELS


class LetterModel:
    """`tables` holds `guessing.tsv`, and `folder` what was trained."""

    def __init__(self, tables: Path, folder: Path) -> None:
        self._clues = Clues(tables, folder)
        self.sounds: dict[str, list[str]] = json.loads((folder / "letter-model.json").read_bytes())
        self._codes = {letter: code for code, letter in enumerate(self.sounds, 1)}
        self._index = open_trie(folder / "letter-model.trie")
        self._rows = numbers(folder / "letter-model.weights", "B")
        self._spellings = numbers(folder / "spellings.costs", "B")
        self._weights = lru_cache(4_000)(self._find_weights)
        self._odds = [exp((total - _CLUES * ZERO) * STEP) for total in range(_CLUES * 2 * ZERO)]

    def readings(self, word: str, allowed: Mapping[int, Container[str]]) -> _Beam:
        """The likeliest, with their probabilities. `allowed` limits the sounds of some places."""
        beam = [(1.0, "")]
        for at, (letter, place) in enumerate(zip(word, self._clues.places(word), strict=True)):
            sounds = self.sounds.get(letter)
            if not sounds:
                return []
            if len(sounds) == 1:
                ended, unended = [], [(chance, text + sounds[0]) for chance, text in beam]
                if not goes_on(sounds[0]):
                    ended, unended = unended, ended
            else:
                ended, unended = self._sounded(beam, place, letter, allowed.get(at))
            beam = self._with_unwritten(unended, place, ended) if unended else ended
            beam.sort(reverse=True)
            floor = beam[0][0] * _FLOOR
            beam = [reading for reading in beam[:_BEAM] if reading[0] >= floor]
        return beam

    def _sounded(
        self, beam: _Beam, place: Place, letter: str, allowed: Container[str] | None
    ) -> tuple[_Beam, _Beam]:
        """The readings with one more sound: those that are done with the letter, and the rest."""
        weights, sounds = self._weights, self.sounds[letter]
        fixed = sum([weights(letter + clue) for clue in place.of_spelling(SOUND)])
        grown: tuple[_Beam, _Beam] = [], []
        floor = 0.0
        for chance, text in beam:
            a, b, c = place.of_reading(text)
            total = fixed + weights(letter + a) + weights(letter + b) + weights(letter + c)
            odds = self._odds_of(total)[: len(sounds)]
            if allowed is not None:
                odds = [odd * (sound in allowed) for odd, sound in zip(odds, sounds, strict=True)]
            scale = chance / sum(odds)
            floor = floor or max(odds) * scale * _FLOOR
            for odd, sound in zip(odds, sounds, strict=True):
                if odd * scale >= floor:
                    grown[goes_on(sound)].append((odd * scale, text + sound))
        return grown

    def _with_unwritten(self, beam: _Beam, place: Place, grown: _Beam) -> _Beam:
        weights = self._weights
        fixed = sum(map(weights, place.of_spelling(UNWRITTEN)))
        floor = 0.0
        for chance, text in beam:
            a, b, c = place.of_reading(text)
            odds = self._odds_of(fixed + weights(a) + weights(b) + weights(c))
            scale = chance / sum(odds)
            floor = floor or max(odds) * scale * _FLOOR
            least = floor / scale
            for odd, gap in zip(odds, GAPS, strict=True):
                if odd >= least:
                    grown.append((odd * scale, text + gap.replace(DOUBLE, text[-1:])))
        return grown

    def _odds_of(self, total: int) -> list[float]:
        sums = _WEIGHTS.unpack(total.to_bytes(_WEIGHTS.size, "little"))
        return list(map(self._odds.__getitem__, sums))

    def _find_weights(self, clue: str) -> int:
        row = self._index.get(clue)
        if row is None:
            return _NO_WEIGHTS
        return int.from_bytes(self._rows[row * _WEIGHTS.size : (row + 1) * _WEIGHTS.size], "little")

    def spelling_costs(self, word: str) -> list[float]:
        """How unlike a root's spelling the word's first letters are: none, one, two and so on.

        They are judged as a native word and as a foreign one, and the better counts.
        """
        table, costs, history, native, foreign = self._spellings, [0.0], 0, 0, 0
        for letter in word:
            history = history << LETTER_BITS | self._codes.get(letter, 0)
            native, foreign = native + table[2 * history], foreign + table[2 * history + 1]
            history %= 1 << 2 * LETTER_BITS
            end = 2 * (history << LETTER_BITS)
            costs.append(min(native + table[end], foreign + table[end + 1]) * STEP)
        return costs
