"""The lattices of many lines as one graph, whose states and edges have features."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, diags_array

from dilacar_py.passage.context import PERIOD, Context, Options, gains, pair_name
from dilacar_py.passage.kinds import ANYWHERE, Feature, Kind
from dilacar_py.passage.lattice import Column
from dilacar_py.passage.situation import Situation
from dilacar_py.passage.traits import Describer, Traits
from fitting.labels import Labels

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]


class Example(NamedTuple):
    columns: list[Column]
    allowed: Labels
    matched: Labels

    def roots(self) -> Counter[str]:
        """The roots that it has. A word that two options match counts for the first."""
        firsts = {index: (place, min(found)) for (index, place), found in self.matched.items()}
        return Counter(
            self.columns[index][0][place].options.traits[option].name
            for index, (place, option) in firsts.items()
        )


class Graph(NamedTuple):
    """A state is one option of a span. An edge leads to it from a state that ends there."""

    features: list[Feature]
    #: For each state: its column, whether it is right, its cost before fitting, its features.
    levels: Ints
    allowed: NDArray[np.bool_]
    state_costs: Floats
    state_features: Any
    sources: Ints
    targets: Ints
    edge_costs: Floats
    edge_features: Any
    #: For each state, the last state of its line.
    lasts: Ints


class GraphBuilder:
    """`context` has no fitted weights, and so gives the costs that they are added to."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._numbers: dict[Feature, int] = {}
        self._traits: list[Traits] = []
        self._situations: list[Situation] = []
        self._states: list[tuple[int, bool, float]] = []
        self._lasts: list[int] = []
        self._sources: list[int] = []
        self._targets: list[int] = []
        self._links: list[float] = []
        self._pairs: list[tuple[int, int]] = []

    def add(self, examples: Iterable[Example], describer: Describer) -> None:
        """The describer's counts must come from other text than these examples."""

        @cache
        def described(options: Options) -> list[Traits]:
            return list(map(describer.traits, options.parses)) or options.traits

        for example in examples:
            self._add_line(example, described)

    def _add_line(self, example: Example, described: Callable[[Options], list[Traits]]) -> None:
        columns, edge = example.columns, self._context.other("edge")
        ending: list[list[tuple[int, Options]]] = [[] for _ in range(len(columns) + 1)]
        ending[0].append((len(self._states), edge))
        self._states.append((0, True, 1.0))
        self._traits += edge.traits
        self._situations.append(columns[0][1])
        for index, (spans, situation) in enumerate(columns):
            for place, (end, options, weight) in enumerate(spans):
                first, traits = len(self._states), described(options)
                allowed = {0} if options is edge else example.allowed.get((index, place), set())
                for option, own in enumerate(self._context.situated(options, situation)):
                    self._states.append((index + 1, option in allowed, weight * own))
                self._traits += traits
                self._situations += [situation] * len(traits)
                for start, before in ending[index]:
                    self._add_edges(start, first, self._context.links(before, options))
                ending[end].append((first, options))
        self._lasts += [len(self._states) - 1] * (len(self._states) - len(self._lasts))

    def _add_edges(self, start: int, first: int, links: list[list[float]]) -> None:
        sources = range(start, start + len(links[0]))
        for target, column in enumerate(links, first):
            after = self._traits[target].first or self._traits[target]
            for edge, source in enumerate(sources, len(self._links)) if after.opening else ():
                if after.opening in (before := self._traits[source]).followers:
                    self._pairs.append((edge, self._number((PERIOD, pair_name(before, after)))))
            self._sources += sources
            self._targets += [target] * len(column)
            self._links += column

    def graph(self) -> Graph:
        levels, allowed, weights = map(np.array, zip(*self._states, strict=True))
        sources, targets = np.array(self._sources), np.array(self._targets)
        of_states, of_edges = self._of_states(), self._of_edges(sources, targets)
        return Graph(
            list(self._numbers),
            *(levels, allowed, -np.log(weights), self._sum(of_states)),
            *(sources, targets, -np.log(self._links), self._sum(of_edges)),
            np.array(self._lasts),
        )

    def _of_states(self) -> list[Any]:
        traits, situations = self._traits, self._situations
        every = np.arange(len(traits))
        words = _Coded(_Word.of(t) for t in traits)
        kinds = _Coded(t.kind for t in traits)
        firsts = _Coded(t.first and _Word.of(t.first) for t in traits)
        blocks = [
            self._block(words, every, firsts, every, _alone),
            self._block(kinds, every, _Coded(situations), every, lambda k, s: s.features(k)),
        ]
        for side in zip(*map(gains, traits), strict=True):
            signs, sizes = _Coded(sign for sign, _ in side), [size for _, size in side]
            block = self._block(signs, every, signs, every, lambda sign, _: [(PERIOD, sign)])
            blocks.append(diags_array(np.array(sizes)) @ block)
        return blocks

    def _of_edges(self, sources: Ints, targets: Ints) -> list[Any]:
        """As `_between`, by parts, since the distinct pairs of whole words are too many."""
        ends, starts = self._traits, [t.first or t for t in self._traits]
        kinds, opens = _Coded(t.kind for t in ends), _Coded(t.kind for t in starts)
        linked, names = _Coded(t.linked_name for t in ends), _Coded(t.name for t in starts)
        next_to = _Coded(t.kind.next_to for t in starts)
        previous_to = _Coded(t.kind.previous_to for t in ends)
        edges, numbers = zip(*self._pairs, strict=True)
        return [
            self._block(kinds, sources, opens, targets, Kind.before),
            self._block(linked, sources, next_to, targets, _named),
            self._block(names, targets, previous_to, sources, _named),
            csr_array((np.ones(len(edges)), (edges, numbers)), (len(sources), len(self._numbers))),
        ]

    def _number(self, feature: Feature) -> int:
        return self._numbers.setdefault(feature, len(self._numbers))

    def _block(
        self,
        firsts: "_Coded",
        first_at: Ints,
        seconds: "_Coded",
        second_at: Ints,
        features: Callable[[Any, Any], Iterable[Feature]],
    ) -> Any:
        """A row for each pair of places. The features of each distinct pair are made once."""
        size = len(seconds.values)
        codes = firsts.codes[first_at] * size + seconds.codes[second_at]
        distinct, rows = np.unique(codes, return_inverse=True)
        cells = [
            (row, self._number(feature))
            for row, code in enumerate(distinct.tolist())
            for feature in features(firsts.values[code // size], seconds.values[code % size])
        ]
        places, numbers = np.array(cells).T
        shape = len(distinct), len(self._numbers)
        return csr_array((np.ones(len(cells)), (places, numbers)), shape)[rows]

    def _sum(self, blocks: list[Any]) -> Any:
        for block in blocks:
            block.resize(block.shape[0], len(self._numbers))
        return sum(blocks[1:], blocks[0]).tocsr()


class _Coded:
    """Values as numbers, for numpy."""

    def __init__(self, values: Iterable[Hashable]) -> None:
        numbers: dict[Hashable, int] = {}
        self.codes = np.array([numbers.setdefault(value, len(numbers)) for value in values])
        self.values = list(numbers)


class _Word(NamedTuple):
    kind: Kind
    name: str
    linked_name: str

    @staticmethod
    def of(traits: Traits) -> "_Word":
        return _Word(traits.kind, traits.name, traits.linked_name)


def _alone(word: _Word, first: _Word | None) -> Iterator[Feature]:
    """Wherever a word stands. `first` is the word before it, if that is set too close."""
    yield from word.kind.alone()
    yield from _named(word.name, ANYWHERE)
    yield from _named(word.linked_name, ANYWHERE)
    if first:
        yield from _alone(first, None)
        yield from _between(first, word)


def _between(first: _Word, second: _Word) -> Iterator[Feature]:
    yield from first.kind.before(second.kind)
    yield from _named(first.linked_name, second.kind.next_to)
    yield from _named(second.name, first.kind.previous_to)


def _named(name: str, place: str) -> Iterator[Feature]:
    if name:
        yield name, place
