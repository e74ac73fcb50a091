"""Spell a root that no dictionary has: okul is اوقول by rule, and tebrid تبريد by pattern."""

import re
from collections.abc import Sequence
from functools import cache, cached_property
from pathlib import Path

import regex

from dilacar_py.script.latin import VOWELS, without_circumflex
from dilacar_py.script.normalize import VOWEL_HE, fold
from dilacar_py.tables import read_table

_AYIN = "ع"
_LONG = {"â": "ا", "î": "ي", "û": "و"}
_CONSONANT = "[^aeıioöuüâîû]"
_CLASSES = str.maketrans({"V": "[aeıioöuüâîû]", "B": "[aıouâû]", "C": _CONSONANT})
#: The symbols of `patterns.tsv`. Arabic has no ç, j or p.
_PATTERN_CLASSES = str.maketrans(
    {"A": "[ae]", "I": "[ıi]", "U": "[uü]", "C": "([bcdfgğhklmnrsştvyz])"}
)


class Orthography:
    """`orthography.tsv`, and `patterns.tsv` read backwards."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        #: By first letter: the sounds, their letters, and the pattern of their place.
        self._rules: dict[str, list[tuple[str, str, str]]] = {}
        for row in read_table(folder / "orthography.tsv", 4):
            sounds, written, before, after = (cell.strip("-") for cell in row.cells)
            for sound in sounds.split():
                letters = fold(written).letters
                if "h" not in sound:
                    letters = letters.replace("ه", VOWEL_HE)
                place = f"(?<={before}){sound}(?={after})" if before or after else ""
                self._rules.setdefault(sound[0], []).append((sound, letters, place))

    def spell(
        self, root: str, pos: str, *, loan: bool = False, signs: Sequence[tuple[int, str]] = ()
    ) -> str:
        """The letters for a root in small letters; none if it has a letter without a rule.

        A noun is spelt as Arabic if it has the prefix and the shape of an Arabic pattern, or the
        shape alone where it is a `loan` or has a circumflex. `signs` gives the letters that a
        transcription shows at some places: the ح of ḥ, or an ع before that place.
        """
        ayins = {at for at, letters in signs if letters == _AYIN}
        shown = {at: letters[0] for at, letters in signs if letters != _AYIN}
        if pos not in ("V", "Name") and not ayins and (arabic := self._arabic(root, loan, shown)):
            return arabic
        letters, at = "", 0
        while at < len(root):
            sound, written = self._at(root, at)
            if not sound:
                return ""
            if at in ayins:  # it carries a short vowel, as an elif would
                written = _AYIN + (
                    _LONG.get(sound, "") if sound in VOWELS else shown.get(at, written)
                )
            else:
                written = shown.get(at, written)
            letters += written
            at += len(sound)
        return letters + _AYIN * (at in ayins)

    def _arabic(self, root: str, loan: bool, shown: dict[int, str]) -> str:
        plain = without_circumflex(root)
        for pattern, letters in self._patterns:
            likely = loan or plain != root or not letters[0].isdigit()
            if likely and (match := pattern.fullmatch(plain)):
                places = map(match.start, range(1, pattern.groups + 1))
                consonants = (shown.get(at) or self._at(plain, at)[1] for at in places)
                return "".join(next(consonants) if c.isdigit() else c for c in letters)
        return ""

    def _at(self, word: str, at: int) -> tuple[str, str]:
        """The sounds that begin here, and their letters."""
        for sound, written, place in self._rules.get(word[at], ()):
            if word.startswith(sound, at) and (not place or _compiled(place).match(word, at)):
                return sound, written
        return "", ""

    @cached_property
    def _patterns(self) -> list[tuple[re.Pattern[str], str]]:
        found = []
        for row in read_table(self._folder / "patterns.tsv", 3):
            pattern = ""
            for piece in row.cells[2].split():
                doubled = f"C\\{pattern.count('C') + 1}"
                pattern += piece.replace("CC", doubled)
            letters = "".join(c if c.isdigit() else fold(c).letters for c in row.cells[1])
            found.append(
                (re.compile(pattern.translate(_PATTERN_CLASSES)), letters.replace("ه", VOWEL_HE))
            )
        return found


@cache
def _compiled(place: str) -> regex.Pattern[str]:
    return regex.compile(place.translate(_CLASSES))
