"""`capitals.tsv`: the words that take a capital beside a name, and names made of common words."""

from collections import defaultdict
from functools import lru_cache
from pathlib import Path

from dilacar_py.script.latin import sounds_of
from dilacar_py.tables import read_table
from dilacar_py.word.parse import Parse

_KINDS = ("before", "after", "ruler", "side", "place", "body", "land", "plain", "saying", "exists")
#: A whole name is looked up by so many of its first letters.
OPENING = 3


class CapitalWords:
    def __init__(self, folder: Path) -> None:
        #: The kinds of each root, which the table's first lines explain.
        self.kinds: dict[str, set[str]] = defaultdict(set)
        #: Whole names by their first letters, each with whether its suffixes take an apostrophe.
        self.names: dict[str, list[tuple[str, bool]]] = defaultdict(list)
        for row in read_table(folder / "capitals.tsv", 2):
            kind = row.cells[0]
            if kind not in (*_KINDS, "name", "office"):
                raise row.error(f"unknown kind {kind!r}")
            for word in map(str.strip, row.cells[1].split(",")):
                if kind in _KINDS:
                    self.kinds[word].add(kind)
                else:
                    self.names[sounds_of(word)[:OPENING]].append((sounds_of(word), kind == "name"))

        self.names_like = lru_cache(4_000)(lambda start: self.names.get(sounds_of(start), ()))

    def has(self, parse: Parse | None, kind: str) -> bool:
        return bool(parse and kind in self.kinds.get(parse.root.entry.root, ()))
