"""A model of how letters are read, trained at build time, for roots that no list has."""

from functools import lru_cache
from pathlib import Path

from dilacar_py.lexicon.compiled import Table, numbers
from dilacar_py.lexicon.frequencies import STEP

#: The letters that the model of Latin text knows. A word's edge is the first.
ALPHABET = " abcçdefgğhıijklmnoöprsştuüvyz"
#: It predicts a letter from the three before it, five bits each.
HISTORIES = 1 << 15
#: How many letters before and after make each context, the most telling first.
WINDOWS = ((2, 2), (1, 2), (1, 1), (0, 1), (0, 0))
_CODES = {letter: code for code, letter in enumerate(ALPHABET)}


def contexts(letters: str, index: int) -> list[str]:
    padded = f"##{letters}##"
    return [padded[index + 2 - before : index + 3 + after] for before, after in WINDOWS]


class LetterModel:
    def __init__(self, folder: Path) -> None:
        self._table = Table(folder, "letter-model")
        self._latin = numbers(folder / "latin.costs", "B")
        self._readings = lru_cache(2_000)(self._find_readings)

    def readings(self, letters: str) -> list[dict[str, float]]:
        """For each letter, the costs of its sounds, with any unwritten vowel that follows."""
        padded = f"##{letters}##"
        return [self._readings(padded[i : i + 5]) for i in range(len(letters))]

    def _find_readings(self, window: str) -> dict[str, float]:
        for context in contexts(window, 2):
            if lines := self._table.get(context):
                return {line[3:]: int(line[:3]) * STEP for line in lines}
        return {}

    def latin(self, history: int, text: str) -> tuple[float, int]:
        """The cost of some more Latin letters, and the history after them. A word starts at 0."""
        cost = 0
        for letter in text:
            history = history << 5 | _CODES[letter]
            cost += self._latin[history]
            history %= HISTORIES
        return cost * STEP, history
