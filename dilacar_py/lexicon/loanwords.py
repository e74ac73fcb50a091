"""The project's dictionary: a trie from Ottoman spelling to entries."""

from collections.abc import Iterator
from pathlib import Path

from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.entry import Entry, unpack


class Loanwords:
    def __init__(self, folder: Path) -> None:
        self._table = table = Table(folder, "loanwords")
        self.starts, self.continues = table.starts, table.continues

    def get(self, key: str) -> list[Entry]:
        return [unpack(line) for line in self._table.get(key)]

    def __iter__(self) -> Iterator[Entry]:
        for key in self._table.keys:
            yield from self.get(key)
