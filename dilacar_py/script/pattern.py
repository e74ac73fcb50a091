"""Patterns from an Ottoman spelling to the modern words that it could be.

A pattern is a regular expression with a cost on each alternative. `Patterns.regex` writes it out.
Compiling one takes longer than reading a whole word may, and a match would not give the cost, so
`Patterns.build` returns the same expression as a chain of small tables instead: one for each
consonant, and one for each stretch of vowels and semivowels between them. A modern word is cut
the same way by `pieces`, and its cost is the sum of one look-up in each table.
"""

from functools import lru_cache
from itertools import islice, product
from math import inf
from operator import add

import regex

from dilacar_py.script.latin import VOWELS, backness, sounds_of
from dilacar_py.script.letters import FINAL, INITIAL, MEDIAL, Letters

_WEAK_SOUNDS = VOWELS | set("yvh")
#: Consonants that one letter can stand for share a class, and so a bucket of the index.
_CLASSES = str.maketrans("pdçgğ", "btckk")
_MOST_SKELETONS = 8
_ARABIC = "\u0600"


class _Consonant(dict[str, float]):
    """Costs by sound; a sound in a back syllable is followed by `.`."""

    def __missing__(self, sound: str) -> float:
        return inf


class _Stretch(dict[str, float]):
    """Costs by the vowels and semivowels read, worked out when first asked for."""

    def __init__(self, table: Letters, letters: str, edges: int) -> None:
        self.table, self.letters, self.edges = table, letters, edges
        # Most words fail by a sound that none of the letters has, which is quick to see.
        parts = {"", *letters, *map(add, letters, letters[1:])}
        self.possible = {c for part in parts for sound in table.common(part) for c in sound.text}

    def __missing__(self, sounds: str) -> float:
        hopeless = len(sounds) > 2 * len(self.letters) + 2 or not self.possible.issuperset(sounds)
        cost = inf if hopeless else self.table.stretch_cost(self.letters, sounds, self.edges)
        self[sounds] = cost
        return cost


class Patterns:
    """Builds the patterns of spellings."""

    def __init__(self, letters: Letters) -> None:
        self._letters = letters
        self._classes: dict[str, str] = {}
        for letter in letters.sounds:
            firsts = {sound.text[:1] for sound in letters.common(letter)} - {""}
            if len(letter) == 1 and firsts and not firsts & _WEAK_SOUNDS:
                self._classes[letter] = "".join(sorted({s.translate(_CLASSES) for s in firsts}))
        #: A letter of several classes stays as it is.
        self._skeleton = {
            ord(letter): letter if len(classes := self._classes.get(letter, "")) > 1 else classes
            for letter in letters.sounds
            if len(letter) == 1
        }
        self._cut = regex.compile(f"([{''.join(self._classes)}])").split
        self._inner = lru_cache(300)(self._inner_table)
        self._consonant = lru_cache(None)(self._consonant_table)
        self._stretch = lru_cache(600)(lambda text, edges: _Stretch(letters, text, edges))

    def skeletons(self, letters: str) -> list[str]:
        """The buckets of the index in which words with this spelling can be."""
        if (skeleton := letters.translate(self._skeleton)) == "" or max(skeleton) < _ARABIC:
            return [skeleton]
        classes = list(filter(None, map(self._classes.get, letters)))
        return ["".join(choice) for choice in islice(product(*classes), _MOST_SKELETONS)]

    def weak_ends(self, letters: str) -> tuple[bool, bool]:
        """Whether the first letter, and the last, is a vowel or semivowel."""
        return letters[0] not in self._classes, letters[-1] not in self._classes

    def build(self, letters: str, *, stem: bool = False) -> list[dict[str, float]]:
        """The pattern of a spelling. A verb's `stem` need not write its last vowel."""
        parts = self._cut(letters)
        if len(parts) == 1:
            return [self._stretch(letters, INITIAL | FINAL)]
        tables = list(map(self._inner, parts))
        head, tail = parts[0], parts[-1]
        tables[0] = self._stretch(head, INITIAL)
        tables[-1] = self._stretch(tail, FINAL * bool(tail or not stem))
        if not head:
            tables[1] = self._consonant(parts[1], INITIAL)
        if not tail:
            alone = len(parts) == 3 and not head
            tables[-2] = self._consonant(parts[-2], FINAL | INITIAL * alone)
        return tables

    def _inner_table(self, part: str) -> dict[str, float]:
        return self._consonant(part, MEDIAL) if part in self._classes else self._stretch(part, 0)

    def _consonant_table(self, letter: str, place: int) -> _Consonant:
        table = _Consonant()
        for sound in self._letters.common(letter):
            if sound.places & place:
                table[sound.text], table[sound.text + "."] = sound.costs
        return table

    def regex(self, letters: str, *, stem: bool = False) -> str:
        """The pattern as a regular expression over `sounds_of` a word."""
        unwritten = "[" + "".join(sound.text for sound in self._letters.common("")) + "]*"
        size = len(letters)

        def either(start: int, end: int) -> str:
            place = INITIAL * (start == 0) | FINAL * (end == size) or MEDIAL
            sounds = self._letters.common(letters[start:end])
            return "|".join(dict.fromkeys(s.text for s in sounds if s.places & place))

        groups = [f"(?:{either(i, i + 1) or '(?!)'})" for i in range(size)]
        if size > 1 and (pair := either(0, 2)):
            groups[:2] = [f"(?:{pair}|{groups[0]}{unwritten}{groups[1]})"]
        open_end = stem and letters[-1:] in self._classes
        return "^" + unwritten.join(groups) + unwritten * open_end + "$"


def pieces(word: str) -> list[tuple[str, list[str]]]:
    """A modern word's skeleton and its pieces: stretch, consonant, stretch, and so on.

    A doubled consonant may be written once or twice, so such a word is cut in several ways.
    """
    sounds, back = sounds_of(word), backness(word)
    ways: list[tuple[str, list[str]]] = [("", [""])]
    for i, sound in enumerate(sounds):
        if sound in _WEAK_SOUNDS:
            ways = [(skeleton, [*parts[:-1], parts[-1] + sound]) for skeleton, parts in ways]
            continue
        mark = "." * back[i]
        once = [(s, [*p[:-2], sound * 2 + mark, ""]) for s, p in ways if sounds[i - 1 : i] == sound]
        ways = [(s + sound.translate(_CLASSES), [*p, sound + mark, ""]) for s, p in ways] + once
    return ways
