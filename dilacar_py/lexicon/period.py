"""What the practice text taught: how often the period used a word, and the fitted weights."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from pickle import dumps, loads
from typing import Protocol

from dilacar_py.lexicon.compiled import Table

#: A word is known to the one before it by so many of its first letters.
OPENING = 5
#: The key under which the number of all words is counted.
TOTAL = "*"
NOTHING: Mapping[str, float] = {}


class Numbers(Protocol):
    """Numbers by a name and a second name."""

    def __call__(self, name: str, /) -> Mapping[str, float]: ...


def open_numbers(folder: Path, table: str) -> Numbers:
    """`weights` has the rows of `weights.tsv`.

    `counts` has, under "", how often a root or a form stands in the practice text; and for a form,
    how often each opening follows it.
    """
    record_of = Table(folder, table).get_bytes

    @lru_cache(6_000)
    def numbers(name: str) -> Mapping[str, float]:
        return loads(record) if (record := record_of(name)) else NOTHING

    return numbers


def write_numbers(folder: Path, table: str, numbers: Mapping[str, Mapping[str, float]]) -> None:
    Table.write_bytes(folder, table, {name: dumps(dict(row), 4) for name, row in numbers.items()})
