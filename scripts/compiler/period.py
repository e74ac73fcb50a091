"""Count the practice text, and pack the weights that were fitted to it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import regex

from dilacar_py.lexicon.period import OPENING, TOTAL, write_numbers
from dilacar_py.script.latin import sounds_of
from dilacar_py.tables import read_table

WORD = regex.compile(r"\w+(?:['’-]\w+)*|[.,;:!?]")
IZAFET = regex.compile(r"-y?[ıiuü]$")
#: Of so many documents, one is kept aside to measure on.
_ASIDE = 10
#: The paired sentences have no titles; so many of them count as a document.
_SENTENCES = 30
Counts = dict[str, Counter[str]]


class Document(NamedTuple):
    title: str
    latin: list[str]
    #: Empty unless it was composed in both scripts.
    ottoman: list[str]

    @property
    def number(self) -> int:
        """As good as random, and the same on every machine."""
        return crc32(self.title.encode())

    @property
    def aside(self) -> bool:
        return self.number % _ASIDE == 0


def documents(folder: Path) -> Iterator[Document]:
    for path in sorted(folder.glob("*.txt")):
        for text in path.read_text("utf-8").split("\n## ")[1:]:
            title, *lines = filter(None, text.split("\n"))
            yield Document(f"{path.stem}: {title}", lines, [])
    rows = [row.cells for row in read_table(folder / "sentences.tsv", 2)]
    for at in range(0, len(rows), _SENTENCES):
        ottoman, latin = zip(*rows[at : at + _SENTENCES], strict=True)
        yield Document(f"sentences from {at}", list(latin), list(ottoman))


def count_forms(found: Iterable[Document]) -> Counts:
    """How often each form stands, under "", and how often each opening follows it."""
    counts: Counts = defaultdict(Counter)
    names: dict[str, str] = {}
    for line in (line for document in found for line in document.latin):
        for word, following in pairwise([*WORD.findall(line), "."]):
            if word[0].isalpha():
                if word not in names:
                    names[word] = sounds_of(word) + "-" * bool(IZAFET.search(word))
                row = counts[names[word]]
                row[""] += 1
                if following[0].isalpha():
                    row[sounds_of(following)[:OPENING]] += 1
    counts[TOTAL][""] = sum(row[""] for row in counts.values())
    return counts


def write_period(ranking: Path, folder: Path) -> None:
    counts = count_forms(d for d in documents(ranking / "practice") if not d.aside)
    for row in read_table(ranking / "roots.tsv", 2):
        counts[row.cells[0]][""] = int(row.number(row.cells[1]))
    write_numbers(folder, "counts", counts)
    weights: dict[str, dict[str, float]] = defaultdict(dict)
    for row in read_table(ranking / "weights.tsv", 3):
        weights[row.cells[0]][row.cells[1]] = row.number(row.cells[2])
    write_numbers(folder, "weights", weights)
