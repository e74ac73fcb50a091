"""What the finer points of a spelling say for or against a reading."""

from pathlib import Path

from dilacar_py.script.latin import VOWELS
from dilacar_py.script.letters import Alignment
from dilacar_py.script.normalize import DAMMA, FATHA, KASRA, SHADDA, VOWEL_HE, Spelling, fold
from dilacar_py.tables import read_table

_VOWELS_OF_MARK = {FATHA: "ae", KASRA: "ıie", DAMMA: "oöuü"}


class Evidence:
    """`evidence.tsv`: the cost of گ against ك, آ against ا and their like."""

    def __init__(self, path: Path) -> None:
        self._costs: dict[tuple[str, str], float] = {}
        #: First letters that say something of a word's first vowel.
        self.telling: set[str] = set()
        for row in read_table(path, 3):
            if row.cells[2] == "sound":
                self.telling.add(row.cells[0])
                continue
            written, listed = (c if c == VOWEL_HE else fold(c).letters for c in row.cells[:2])
            self._costs[written, listed] = row.number(row.cells[2])

    def cost(self, written: str, listed: str) -> float:
        """Compare two spellings that have the same key."""
        if written == listed:
            return 0.0
        return sum([self._costs.get(pair, 0.0) for pair in zip(written, listed, strict=False)])


def contradicted_marks(spelling: Spelling, alignment: Alignment) -> int:
    """How many of a word's harakat and şeddes a reading goes against."""
    # For each letter: its own sounds, and all that is read from it on.
    sounds: list[tuple[str, str]] = []
    for i, (letters, own) in enumerate(alignment.pairs):
        sounds += [(own, "".join(text for _, text in alignment.pairs[i : i + 3]))] * len(letters)
    count = 0
    for index, mark in spelling.marks:
        if index >= len(sounds):  # a repair has dropped letters
            break
        own, onward = sounds[index]
        vowel = onward[:1] if own[:1] in VOWELS and own != "iy" else onward[len(own) :][:1]
        if mark == SHADDA:
            count += not (own[:1] * 2 == own or own.endswith("y"))
        elif mark in _VOWELS_OF_MARK:
            count += bool(vowel) and vowel not in _VOWELS_OF_MARK[mark]
        else:  # sükûn
            count += own[:1] not in VOWELS and vowel in VOWELS
    return count
