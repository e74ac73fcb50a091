"""The modern word list, indexed by consonant skeleton and searched by pattern."""

from functools import lru_cache
from operator import getitem
from pathlib import Path

from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.entry import Entry, unpack
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.pattern import Patterns, pieces


def bucket_name(skeleton: str, *, verb: bool, opens: bool, closes: bool) -> str:
    """`opens` and `closes`: the word begins, or ends, with a vowel or semivowel."""
    return "-" * opens + skeleton + ("+" if verb else "-" * closes)


def bucket_of(skeleton: str, parts: list[str], *, verb: bool) -> str:
    """The bucket of a modern word, as `pieces` cuts it."""
    return bucket_name(skeleton, verb=verb, opens=bool(parts[0]), closes=bool(parts[-1]))


class ModernWords:
    def __init__(self, folder: Path, patterns: Patterns, worst_spelling: float) -> None:
        self._table = Table(folder, "modern")
        self._patterns = patterns
        self._worst = worst_spelling
        self._bucket = lru_cache(2_000)(self._read_bucket)

    def match(self, letters: str, *, verb: bool) -> list[tuple[float, Entry]]:
        """The roots that fit a spelling, each with its spelling cost."""
        opens, closes = self._patterns.weak_ends(letters)
        found, worst = [], self._worst
        for skeleton in self._patterns.skeletons(letters):
            name = bucket_name(skeleton, verb=verb, opens=opens, closes=closes)
            if name in self._table.keys:
                tables = self._patterns.build(letters, stem=verb)
                first, last = tables[0], tables[-1]
                found += [
                    (cost, unpack(line))
                    for parts, line in self._bucket(name)
                    if first[parts[0]] + last[parts[-1]] < 2 * worst  # most fail here
                    and (cost := sum(map(getitem, tables, parts))) < worst
                ]
        return found

    def _read_bucket(self, name: str) -> list[tuple[list[str], str]]:
        rows = (line.split("\t", 1) for line in self._table.get(name))
        return [(parts.split(","), entry) for parts, entry in rows]

    def find(self, word: str) -> list[Entry]:
        """The roots that are spelt so today."""
        skeleton, parts = pieces(word)[0]
        names = [bucket_of(skeleton, parts, verb=verb) for verb in (False, True)]
        entries = [unpack(line) for name in names for _, line in self._bucket(name)]
        return [entry for entry in entries if sounds_of(entry.reading) == sounds_of(word)]
