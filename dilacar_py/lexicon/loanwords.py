"""The project's dictionary: a trie from Ottoman spelling to entries."""

from collections.abc import Iterator
from pathlib import Path

from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.entry import Entry, unpack


class Loanwords:
    def __init__(self, folder: Path) -> None:
        self._table = Table(folder, "loanwords")

    def get(self, key: str) -> list[Entry]:
        return [unpack(line) for line in self._table.get(key)]

    def starts(self, key: str) -> list[str]:
        """The keys of the entries that `key` begins with."""
        found: list[str] = self._table.keys.prefixes(key)
        return found

    def continues(self, key: str) -> bool:
        """Whether some entry begins with `key`."""
        return next(self._table.keys.iterkeys(key), None) is not None

    def __iter__(self) -> Iterator[Entry]:
        for key in self._table.keys:
            yield from self.get(key)
