"""Choose a line's words and readings together, by the forward-backward algorithm."""

from collections.abc import Iterator
from itertools import islice
from operator import add, mul
from typing import NamedTuple

from dilacar_py.passage.context import Context, Options
from dilacar_py.passage.spans import Span, Spans
from dilacar_py.script.tokens import Token, tokenize
from dilacar_py.word.parse import Parse

#: A long line is read this many tokens at a time, which keeps time linear and floats in range.
_WINDOW = 32
#: The last tokens of a window are read again in the next, where they have their neighbours.
_OVERLAP = 6


class Pick(NamedTuple):
    """A word with the probability of each parse, or another token, which has no parses."""

    kind: str
    start: int
    end: int
    options: Options
    probabilities: list[float]
    #: The index of the likeliest.
    best: int

    @property
    def chosen(self) -> Parse:
        return self.options.parses[self.best]


class _Node:
    __slots__ = ("backward", "end", "forward", "options", "weight")

    def __init__(self, span: Span, forward: list[float]) -> None:
        self.end, self.options, self.weight = span
        self.forward = self.backward = forward


class Lattice:
    def __init__(self, spans: Spans, context: Context) -> None:
        self._spans = spans
        self._context = context

    def decide(self, line: str) -> Iterator[Pick]:
        source = tokenize(line)
        left = self._context.other("edge")
        tokens: list[Token] = []
        while tokens := tokens + list(islice(source, _WINDOW - len(tokens))):
            stop = len(tokens) if len(tokens) < _WINDOW else _WINDOW - _OVERLAP
            starting = self._forward(line, tokens, left)
            total = self._backward(starting)
            index = 0
            while index < stop:
                nodes = starting[index]
                node = nodes[0] if len(nodes) == 1 else max(nodes, key=_mass)
                chances = [f * b / total for f, b in zip(node.forward, node.backward, strict=False)]
                best = chances.index(max(chances))
                options, first = node.options, tokens[index]
                kind = "word" if options.parses else first.kind
                yield Pick(kind, first.start, tokens[node.end - 1].end, options, chances, best)
                index = node.end
            left, tokens = node.options.only(best), tokens[index:]

    def _forward(self, line: str, tokens: list[Token], left: Options) -> list[list[_Node]]:
        """The nodes that start at each token, and last the line's edge."""
        links, size = self._context.links, len(tokens)
        ending: list[list[_Node]] = [[] for _ in range(size + 2)]
        ending[0].append(_Node(Span(0, left, 1.0), [1.0]))
        starting = []
        edge = [Span(size + 1, self._context.other("edge"), 1.0)]
        for index in range(size + 1):
            nodes = []
            for span in self._spans.starting_at(line, tokens, index) if index < size else edge:
                _, options, weight = span
                forward: list[float] = []
                for before in ending[index]:
                    alpha = before.forward
                    part = [
                        weight * sum(map(mul, alpha, c)) for c in links(before.options, options)
                    ]
                    forward = list(map(add, forward, part)) if forward else part
                nodes.append(node := _Node(span, forward))
                ending[span.end].append(node)
            starting.append(nodes)
        return starting

    def _backward(self, starting: list[list[_Node]]) -> float:
        """Fill in `backward`, and return the weight of all paths."""
        links, edge = self._context.links, starting[-1][0]
        edge.backward = [1.0]
        for nodes in reversed(starting[:-1]):
            for node in nodes:
                backward: list[float] = []
                for after in starting[node.end]:
                    beta, weight = after.backward, after.weight
                    rows = zip(*links(node.options, after.options), strict=False)
                    part = [weight * sum(map(mul, beta, row)) for row in rows]
                    backward = list(map(add, backward, part)) if backward else part
                node.backward = backward
        return edge.forward[0] or 1.0


def _mass(node: _Node) -> float:
    mass: float = sum(map(mul, node.forward, node.backward))
    return mass
