"""What the letter model looks at: a letter's neighbours, the word's outline, and listed words.

Each clue is a string, whose first character tells its sort. Training and guessing share this file.
"""

import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from dilacar_py.lexicon.compiled import Table
from dilacar_py.script.latin import VOWELS
from dilacar_py.script.normalize import fold
from dilacar_py.tables import read_table

#: A letter is read in two steps: its own sound, and then what follows it unwritten.
SOUND, UNWRITTEN = 0, 1
#: How many clues a step has from the spelling, and from the reading so far.
OF_SPELLING, OF_READING = 8, 3
#: An outline needs so many letters before an ending, and an analogy so many in common.
_STEM = 3
_LONG_WORD = 5
#: A longer likeness to a listed word counts no more than this one.
_LIKENESS = 6
#: A listed word's reading of a letter, in its two steps, and how like that word this one is.
_Analogue = tuple[tuple[str, ...], str]
_NO_ANALOGUE: _Analogue = ("", ""), ""


class Place(NamedTuple):
    """One letter of a word."""

    #: The clues that both steps have.
    common: tuple[str, ...]
    #: The letter in a listed word that begins as this one does, and in one that ends it.
    head: _Analogue
    tail: _Analogue
    #: The place in the outline, and the outline of the next letters.
    outline: str
    ahead: str

    def of_spelling(self, step: int) -> tuple[str, ...]:
        (head, head_like), (tail, tail_like) = self.head, self.tail
        return *self.common, f"h{head[step]}{head_like}", f"t{tail[step]}{tail_like}"

    def of_reading(self, text: str) -> tuple[str, str, str]:
        """`text` is what has been read so far."""
        vowels, rhythm = _vowels_and_rhythm(text)
        return f"R{rhythm}{self.ahead}", f"V{self.outline}{vowels}{rhythm}", f"L{text[-3:]}"


class Clues:
    """`tables` holds `guessing.tsv`, and `folder` the readings of the listed words' letters."""

    def __init__(self, tables: Path, folder: Path) -> None:
        rows = {
            row.cells[0]: [fold(part).letters for part in row.cells[1].split()]
            for row in read_table(tables / "guessing.tsv", 2)
        }
        long, first, last, infix, before = (
            "".join(rows[name]) for name in ("long", "first", "last", "infix", "before infix")
        )
        kept = f"[{long}]|^[{first}]|[{last}]$"
        infixed = f"(?:(?<=^[{before}])|(?<=^[{before}].))[{infix}]"
        self._radicals = re.compile(f"(?!{kept}).").sub, re.compile(f"(?!{kept}|{infixed}).").sub
        self._ending = re.compile(f"(?<=.{{{_STEM}}})(?:{'|'.join(rows['endings'])})$").search
        self._kinds = [frozenset(row) for name, row in rows.items() if name.startswith("kind")]
        self._listed = Table(folder, "letter-readings")

    def places(self, word: str) -> list[Place]:
        size = len(word)
        ending = self._ending(word)
        end = ending.start() if ending else size
        # A consonant in place of the ending, so that the stem's last letter is not taken for one.
        stem = self._outline(word[:end] + "C")[:-1] if ending else self._outline(word)
        outline = f"{stem}{word[end:]}###"
        kind = "".join(["-" if letters.isdisjoint(word) else "+" for letters in self._kinds])
        padded, heads, tails = f"#{word}###", self._heads(word), self._tails(word)
        places = []
        for at in range(size):
            spot = f"{stem}{at}" if at < end - 1 else f"{word[end:]}{at - end}"
            common = (
                f"a{padded[at + 1 : at + 3]}",
                f"b{padded[at : at + 3]}",
                f"c{padded[at + 2 : at + 4]}",
                f"d{padded[at + 1 : at + 5]}",
                f"k{kind}{outline[at : at + 3]}",
                f"o{spot}{word[end:]}",
            )
            places.append(Place(common, heads[at], tails[at], spot, outline[at + 1 : at + 4]))
        return places

    def _outline(self, word: str) -> str:
        return self._radicals[len(word) >= _LONG_WORD]("C", word)

    def _heads(self, word: str) -> list[_Analogue]:
        """Each letter's reading in the other listed word that shares the longest beginning."""
        found = [_NO_ANALOGUE] * len(word)
        for size in range(len(word), _STEM - 1, -1):
            for other in self._listed.keys.iterkeys(word[:size]):
                if other != word:
                    like = f"{min(size, _LIKENESS)}"
                    return [
                        (_steps(line), f"{like}{min(size - at, _STEM)}")
                        for at, line in enumerate(self._listed.get(other)[:size])
                    ] + found[size:]
        return found

    def _tails(self, word: str) -> list[_Analogue]:
        """Each letter's reading in the longest listed word that this ends with, as compounds do."""
        found = [_NO_ANALOGUE] * len(word)
        for start in range(1, len(word) - 1):
            if lines := self._listed.get(word[start:]):
                like = f"{min(len(lines), _LIKENESS)}"
                found[start - 1] = ("<", "<"), like
                found[start:] = [(_steps(line), like) for line in lines]
                found[start] = found[start][0], like + "<"
                break
        return found


@lru_cache(None)
def _steps(line: str) -> tuple[str, ...]:
    return tuple(line.split("\t"))


@lru_cache(2_000)
def _vowels_and_rhythm(text: str) -> tuple[str, str]:
    vowels = "".join(filter(VOWELS.__contains__, text))
    return vowels, "".join(["V" if letter in VOWELS else "C" for letter in text[-3:]])
