"""What can stand before a root: bî-, the Arabic article, a ve set too close."""

from pathlib import Path
from typing import NamedTuple

from dilacar_py.lexicon.entry import Entry
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.tables import read_table


class Prefix(NamedTuple):
    letters: str
    reading: str
    takes: str
    cost: float


class Prefixes:
    """`prefixes.tsv`."""

    def __init__(self, path: Path) -> None:
        self._of_roots: dict[str, list[Prefix]] = {}
        self._of_words: dict[str, list[Prefix]] = {}
        self._sun_letters: list[str] = []
        for row in read_table(path, 4):
            spelling, reading, takes, cost = row.cells
            if takes == "sun":
                self._sun_letters = reading.split()
                continue
            if takes not in ("loan", "name", "any"):
                raise row.error(f"a prefix takes loan, name or any, not {takes!r}")
            key = key_of(fold(spelling).letters)
            group = self._of_words if takes == "any" else self._of_roots
            prefix = Prefix(key, reading.replace("_", " "), takes, row.number(cost))
            group.setdefault(key[:1], []).append(prefix)
        self.keys = tuple(p.letters for group in self._of_roots.values() for p in group)

    def of_root(self, key: str) -> list[Prefix]:
        if not key.startswith(self.keys):
            return []
        return [p for p in self._of_roots[key[0]] if key.startswith(p.letters, 0, -2)]

    def of_word(self, key: str) -> list[Prefix]:
        return [p for p in self._of_words.get(key[0], ()) if key[:-1].startswith(p.letters)]

    def attach(self, prefix: Prefix, entry: Entry) -> Entry:
        first = entry.reading[0]
        article = "*" in prefix.reading
        text = prefix.reading.replace("*", first if first in self._sun_letters else "l")
        return entry._replace(
            reading=text + entry.reading,
            pos="Name" if prefix.takes == "name" else "Adj",
            cost=entry.cost + prefix.cost,
            web=0.0,
            flags=entry.flags - {"head", "often-head", "plural"},
            spelling=prefix.letters + " " * (not article) + entry.spelling,
        )
