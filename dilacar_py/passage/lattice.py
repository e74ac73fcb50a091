"""Choose a line's words and readings together, by the forward-backward algorithm."""

from collections.abc import Iterator, Mapping
from itertools import islice
from operator import add, mul
from typing import NamedTuple

from dilacar_py.passage.context import Context, Options
from dilacar_py.passage.situation import Situation, Surroundings
from dilacar_py.passage.spans import Span, Spans
from dilacar_py.script.tokens import Token
from dilacar_py.word.parse import Parse

#: A long line is read this many tokens at a time, which keeps time linear and floats in range.
_WINDOW = 32
#: The last tokens of a window are read again in the next, where they have their neighbours.
_OVERLAP = 6
Column = tuple[list[Span], Situation]
#: The user's corrections: for an offset in the line, where the word ends and how it reads.
Fixed = Mapping[int, tuple[int, Options]]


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

    def weighted(self, gains: list[float]) -> "Pick":
        """With each reading's probability multiplied by its gain, and their sum kept."""
        raised = list(map(mul, self.probabilities, gains))
        scale = sum(self.probabilities) / (sum(raised) or 1.0)
        chances = [chance * scale for chance in raised]
        return self._replace(probabilities=chances, best=chances.index(max(chances)))


class _Node:
    __slots__ = ("backward", "end", "forward", "options", "weights")

    def __init__(self, end: int, options: Options, weights: list[float]) -> None:
        self.end, self.options, self.weights = end, options, weights
        #: For each option, the weight of the paths that end in it, and of those that follow it.
        self.forward = self.backward = weights


class Lattice:
    def __init__(self, spans: Spans, context: Context) -> None:
        self._spans = spans
        self._context = context

    def tokens(self, line: str) -> Iterator[Token]:
        return self._spans.around.tokens(line)

    def decide(self, line: str, fixed: Fixed | None = None) -> Iterator[Pick]:
        source = self._tokens_around(line, fixed) if fixed else self.tokens(line)
        surroundings = Surroundings(self._context.costs)
        tokens = list(islice(source, 2))
        # A word by itself is no sentence, so nothing is expected of its start or its end.
        edge = "lone" if len(tokens) == 1 else "edge"
        left = self._context.other(edge)
        while tokens := tokens + list(islice(source, _WINDOW - len(tokens))):
            stop = len(tokens) if len(tokens) < _WINDOW else _WINDOW - _OVERLAP
            starting = self._forward(self.columns(line, tokens, surroundings, fixed, edge), left)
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

    def columns(
        self,
        line: str,
        tokens: list[Token],
        surroundings: Surroundings,
        fixed: Fixed | None = None,
        edge: str = "edge",
    ) -> list[Column]:
        """The spans that start at each token, with their situation; and last the edge."""
        spans = [
            [Span(index + 1, fixed[token.start][1], 1.0)]
            if fixed and token.kind == "fixed"
            else self._spans.starting_at(line, tokens, index)
            for index, token in enumerate(tokens)
        ]
        spans.append([Span(len(spans) + 1, self._context.other(edge), 1.0)])
        bests = [(own[0].options.cost, own[0].options.traits[0]) for own in spans]
        return list(zip(spans, surroundings.situations(bests), strict=True))

    def _forward(self, columns: list[Column], left: Options) -> list[list[_Node]]:
        """The nodes that start at each token."""
        links, situated = self._context.links, self._context.situated
        ending: list[list[_Node]] = [[] for _ in range(len(columns) + 1)]
        ending[0].append(_Node(0, left, [1.0]))
        starting = []
        for (spans, situation), befores in zip(columns, ending, strict=False):
            nodes = []
            for end, options, weight in spans:
                weights = situated(options, situation)
                node = _Node(
                    end, options, weights if weight == 1 else [weight * w for w in weights]
                )
                forward: list[float] = []
                for before in befores:
                    alpha = before.forward
                    part = [sum(map(mul, alpha, c)) for c in links(before.options, options)]
                    forward = list(map(add, forward, part)) if forward else part
                node.forward = list(map(mul, forward, node.weights))
                nodes.append(node)
                ending[end].append(node)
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
                    beta = list(map(mul, after.backward, after.weights))
                    rows = zip(*links(node.options, after.options), strict=False)
                    part = [sum(map(mul, beta, row)) for row in rows]
                    backward = list(map(add, backward, part)) if backward else part
                node.backward = backward
        return edge.forward[0] or 1.0

    def _tokens_around(self, line: str, fixed: Fixed) -> Iterator[Token]:
        """A fixed word is one token, of a kind that no other joins."""
        at = 0
        for start in [*sorted(fixed), len(line)]:
            for token in self.tokens(line[at:start]):
                yield token._replace(start=token.start + at, end=token.end + at)
            if start in fixed:
                at = fixed[start][0]
                yield Token("fixed", line[start:at], start, at)


def _mass(node: _Node) -> float:
    mass: float = sum(map(mul, node.forward, node.backward))
    return mass
