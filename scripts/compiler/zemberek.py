"""Read Zemberek's data files. The package itself is never imported."""

import struct
from collections.abc import Iterator
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from dilacar_py.errors import DataError

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]


class Lemma(NamedTuple):
    root: str
    pos: str
    kind: str
    attributes: frozenset[str]


def _resource(name: str) -> Path:
    spec = find_spec("zemberek")
    if spec is None or not spec.submodule_search_locations:
        raise DataError("compiling needs Zemberek's data; run `pip install -e '.[dev]'`")
    return Path(spec.submodule_search_locations[0]) / "resources" / name


def lemmas() -> Iterator[Lemma]:
    for line in _resource("lexicon.csv").read_text("utf-8").splitlines():
        _, lemma, _, pos, kind, _, _, _, *attributes = line.split("\t")
        root = lemma[:-3] if pos == "Verb" else lemma
        yield Lemma(root, pos, kind, frozenset(" ".join(attributes).split()))


class _Level(NamedTuple):
    keys: int
    seeds: Ints
    failed: Ints


class LanguageModel:
    """A `.slm` file: words, their costs, and for order 2 a perfect hash of pairs."""

    def __init__(self, name: str) -> None:
        self._file = BytesIO(_resource(name).read_bytes())
        *_, base, order = self._read("iidi")
        self._read(f"{order}i")
        scale = -np.log(base)
        tables = [self._array(">f8", *self._read("i")) * scale for _ in range(2 * order - 1)]
        grams = []
        for _ in range(order):
            count, *sizes = self._read("4i")
            grams.append(self._array("u1", count * sum(sizes)).reshape(count, -1))
        self.costs: Floats = tables[0][grams[0][:, 0]]
        if order == 2:
            self._pairs, self._pair_costs = grams[1], tables[1]
            self._mask, _, self._shift, pages = self._read("4i")
            self._offsets = self._read(f"{pages}i")
            self._pages = [[self._level() for _ in range(*self._read("i"))] for _ in range(pages)]
        self.words = [self._file.read(*self._read("H")).decode() for _ in range(*self._read("i"))]

    def _read(self, layout: str) -> tuple[Any, ...]:
        return struct.unpack(">" + layout, self._file.read(struct.calcsize(">" + layout)))

    def _array(self, kind: str, count: int) -> NDArray[Any]:
        return np.frombuffer(self._file.read(count * np.dtype(kind).itemsize), kind)

    def _level(self) -> _Level:
        keys, buckets = self._read("2i")
        seeds = self._array("u1", buckets).astype(np.int64)
        return _Level(keys, seeds, self._array(">i4", *self._read("i")).astype(np.int64))

    def pair_costs(self, firsts: Ints, seconds: Ints) -> Floats:
        """The cost of each second word after its first; NaN where the pair is not listed."""
        hashes = _hash(firsts, seconds, 0x811C9DC5)
        pages = (hashes & self._mask) >> self._shift
        places = np.zeros(len(hashes), np.int64)
        for page, levels in enumerate(self._pages):
            todo = np.flatnonzero(pages == page)
            for depth, level in enumerate(levels):
                seeds = level.seeds[hashes[todo] % len(level.seeds)]
                done, todo = todo[seeds != 0], todo[seeds == 0]
                slots = _hash(firsts[done], seconds[done], seeds[seeds != 0]) % level.keys
                slots = levels[depth - 1].failed[slots] if depth else slots
                places[done] = slots + self._offsets[page]
        rows = self._pairs[places].astype(np.int64)
        listed = (rows[:, 0] << 16 | rows[:, 1] << 8 | rows[:, 2]) == (hashes & 0xFFFFFF)
        return np.where(listed, self._pair_costs[rows[:, 3]], np.nan)


def _hash(firsts: Ints, seconds: Ints, seed: Ints | int) -> Ints:
    value = (seed ^ firsts) * 16777619 & 0xFFFFFFFF
    return (value ^ seconds) * 16777619 & 0x7FFFFFFF
