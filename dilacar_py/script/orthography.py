"""Spell a Latin word by the rules of `orthography.tsv`: okul is اوقول."""

from functools import cache
from pathlib import Path

import regex

from dilacar_py.script.normalize import VOWEL_HE, fold
from dilacar_py.tables import read_table

_CLASSES = str.maketrans({"V": "[aeıioöuüâîû]", "B": "[aıouâû]", "C": "[^aeıioöuüâîû]"})


class Orthography:
    def __init__(self, path: Path) -> None:
        #: By first letter: the sounds, their letters, and the pattern of their place.
        self._rules: dict[str, list[tuple[str, str, str]]] = {}
        for row in read_table(path, 4):
            sounds, written, before, after = (cell.strip("-") for cell in row.cells)
            for sound in sounds.split():
                letters = fold(written).letters
                if "h" not in sound:
                    letters = letters.replace("ه", VOWEL_HE)
                place = f"(?<={before}){sound}(?={after})" if before or after else ""
                self._rules.setdefault(sound[0], []).append((sound, letters, place))

    def spell(self, word: str) -> str:
        """The letters for a word in small letters. What has no rule is left out."""
        letters, at = "", 0
        while at < len(word):
            for sound, written, place in self._rules.get(word[at], ()):
                if word.startswith(sound, at) and (not place or _compiled(place).match(word, at)):
                    letters += written
                    at += len(sound) - 1
                    break
            at += 1
        return letters


@cache
def _compiled(place: str) -> regex.Pattern[str]:
    return regex.compile(place.translate(_CLASSES))
