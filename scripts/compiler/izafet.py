"""Compile `izafet.tsv`: its pairs, and how given each word is to either place."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from dilacar_py.lexicon.entry import Entry
from dilacar_py.script.latin import sounds_of
from dilacar_py.tables import read_table

_OFTEN = {"head": 10, "modifier": 6}


def read_pairs(path: Path) -> dict[str, list[str]]:
    pairs: dict[str, set[str]] = defaultdict(set)
    for row in read_table(path, 2):
        pairs[sounds_of(row.cells[0])].update(map(sounds_of, row.cells[1].split()))
    return {head: sorted(modifiers) for head, modifiers in pairs.items()}


def flagged(entries: Iterable[Entry], pairs: dict[str, list[str]]) -> Iterator[Entry]:
    counts = {
        "head": Counter({head: len(modifiers) for head, modifiers in pairs.items()}),
        "modifier": Counter(word for modifiers in pairs.values() for word in modifiers),
    }
    for entry in entries:
        flags = set(entry.flags)
        for role, count in counts.items() if entry.state in ("Loan", "Name") else ():
            if times := count[sounds_of(entry.reading)]:
                flags |= {role, "often-" + role} if times >= _OFTEN[role] else {role}
        yield entry._replace(flags=frozenset(flags))
