"""The letter-to-sound table, and the alignment of a spelling with a reading."""

from collections import defaultdict
from functools import lru_cache
from math import inf
from pathlib import Path
from typing import NamedTuple

from dilacar_py.script.latin import VOWELS, backness, sounds_of
from dilacar_py.script.normalize import VOWEL_HE, fold
from dilacar_py.tables import read_table

INITIAL, MEDIAL, FINAL = 1, 2, 4
_PLACES = {"initial": INITIAL, "medial": MEDIAL, "final": FINAL, "any": INITIAL | MEDIAL | FINAL}


class Sound(NamedTuple):
    """One way of reading a letter."""

    text: str
    places: int
    #: The cost in a front syllable and in a back one.
    costs: tuple[float, float]
    listed_only: bool


class Alignment(NamedTuple):
    """Pairs of (letters, sounds) in order. An unwritten vowel has no letters."""

    cost: float
    pairs: tuple[tuple[str, str], ...]


_Index = dict[tuple[str, str], list[Sound]]


class Letters:
    """`letters.tsv`: what each letter, or pair of letters, can stand for."""

    def __init__(self, path: Path, doubling: float) -> None:
        self.sounds: dict[str, list[Sound]] = {}
        for row in read_table(path, 6, optional=1):
            letters, texts, where, front, back, use = row.cells
            if use not in ("", "listed") or not _PLACES.keys() >= set(where.split()):
                raise row.error(f"unknown place or use in {where!r}, {use!r}")
            if letters != VOWEL_HE:
                letters = fold(letters).letters
            places = sum(_PLACES[place] for place in where.split())
            costs = row.number(front), row.number(back)
            doubled = costs[0] + doubling, costs[1] + doubling
            sounds = self.sounds.setdefault(letters, [])
            for text in texts.split():
                sounds.append(Sound(text.strip("-"), places, costs, bool(use)))
                if len(letters) == len(text) == 1 and text not in VOWELS and text != "-":
                    sounds.append(Sound(text * 2, places & ~INITIAL, doubled, bool(use)))
        self._all: _Index = defaultdict(list)
        self._common: _Index = defaultdict(list)
        for letters, sounds in self.sounds.items():
            for sound in sounds:
                self._all[letters, sound.text[:1]].append(sound)
                if not sound.listed_only:
                    self._common[letters, sound.text[:1]].append(sound)
        self.stretch_cost = lru_cache(8_000)(self._stretch_cost)

    def common(self, letters: str) -> list[Sound]:
        """The sounds that patterns use."""
        return [sound for sound in self.sounds.get(letters, ()) if not sound.listed_only]

    def align(self, letters: str, reading: str) -> Alignment | None:
        """The cheapest way to read folded `letters` as `reading`, or None if they do not fit.

        The sounds in the result are those of `sounds_of(reading)`.
        """
        return _align(self._all, letters.replace(" ", ""), sounds_of(reading), backness(reading))

    def fits(self, letters: str, reading: str) -> bool:
        """Whether the letters can be read so without any of the rare, listed sounds."""
        return self.stretch_cost(letters, sounds_of(reading), INITIAL | FINAL) < inf

    def _stretch_cost(self, letters: str, sounds: str, edges: int) -> float:
        """The cost of part of a word, by common sounds. `edges` has the word's ends it touches."""
        if not (letters or sounds):
            return 0.0
        best = inf
        for size in range(min(len(letters), 2) + 1):
            part, rest = letters[:size], letters[size:]
            last = not rest and (size or len(sounds) == 1)
            place = edges & (INITIAL | FINAL if last else INITIAL) or MEDIAL
            for first in (sounds[0], "") if sounds else ("",):
                for text, places, costs, _ in self._common.get((part, first), ()):
                    if places & place and sounds.startswith(text):
                        onward = self.stretch_cost(rest, sounds[len(text) :], edges & ~INITIAL)
                        best = min(best, costs[0] + onward)
        return best


def _align(index: _Index, letters: str, sounds: str, back: list[bool]) -> Alignment | None:
    size, length = len(letters), len(sounds)
    rows: list[dict[int, tuple[float, tuple[tuple[str, str], ...]]]] = [{} for _ in range(size + 1)]
    rows[0][0] = (0.0, ())
    for i, row in enumerate(rows):
        for j in range(length + 1) if row else ():
            if j not in row:
                continue
            cost, pairs = row[j]
            for end in range(i, min(i + 2, size) + 1):
                part = letters[i:end]
                place = INITIAL * (i == 0) | FINAL * (end == size)
                if not part and j + 1 < length:  # an unwritten vowel is final only if it is last
                    place &= ~FINAL
                for first in (sounds[j], "") if j < length else ("",):
                    for sound in index.get((part, first), ()):
                        if sound.places & (place or MEDIAL) and sounds.startswith(sound.text, j):
                            total = cost + sound.costs[j < length and back[j]]
                            reached = j + len(sound.text)
                            if total < rows[end].get(reached, (inf,))[0]:
                                rows[end][reached] = (total, (*pairs, (part, sound.text)))
    return Alignment(*rows[size][length]) if length in rows[size] else None
