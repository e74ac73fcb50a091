"""Find which of a lattice's options spell the right reading."""

from functools import cache
from math import inf

import regex

from dilacar_py.passage.lattice import Column
from dilacar_py.script.tokens import Token, romanize
from measure.metrics import folded

_WORD = regex.compile(r"\w+(?:['’-]+\w+)*|[.!?:“«\"—–]")
#: A token that no option reads rightly may stand against so many words, at these costs.
_MISREAD = ((1, 1.0), (0, 1.1), (2, 1.1))
_BEAM = 2.5
#: For a span, by its column and its place there: the options that are right.
Labels = dict[tuple[int, int], set[int]]
#: From a column and a word of the reading, to another of each: the cost, the span, the option.
_Arc = tuple[int, int, int, int, float, int, int | None]


@cache
def _folded(text: str) -> tuple[str, ...]:
    return tuple(folded(text))


def labelled(tokens: list[Token], columns: list[Column], latin: str) -> tuple[Labels, Labels]:
    """The options on the paths nearest to the reading: all that are allowed, and those that match.

    Where no option of a token matches, all are allowed, so that it teaches nothing.
    """
    words, capitals = _reading(latin)
    reached: list[dict[int, float]] = [{} for _ in columns]
    reached[0][0] = 0.0
    arcs: list[_Arc] = []
    for index, (token, (spans, _)) in enumerate(zip(tokens, columns, strict=False)):
        worst = min(reached[index].values()) + _BEAM
        for at, cost in reached[index].items():
            if cost > worst:
                continue
            steps: list[tuple[int, int, float, int, int | None]] = [
                (index + 1, at + size, more, 0, None) for size, more in _MISREAD
            ]
            for place, span in enumerate(spans):
                parses = span.options.parses
                for option, text in enumerate([p.text for p in parses] or [romanize(token.text)]):
                    if words[at : at + len(own := _folded(text))] == own:
                        # The wrong case is the lesser fault: it decides only between two matches.
                        fault = 0.01 * bool(own and capitals[at] is text[:1].islower())
                        steps.append((span.end, at + len(own), fault, place, option))
            for end, to, more, place, chosen in steps:
                arcs.append((index, at, end, to, more, place, chosen))
                reached[end][to] = min(reached[end].get(to, inf), cost + more)
    last = reached[-1]
    finish = min(last, key=lambda at: last[at] + abs(len(words) - at))
    on_path = {(len(tokens), finish)}
    allowed: Labels = {}
    matched: Labels = {}
    for index, at, end, to, more, place, chosen in reversed(arcs):
        if (end, to) in on_path and reached[index][at] + more < reached[end][to] + 1e-6:
            on_path.add((index, at))
            every = range(len(columns[index][0][place].options.traits))
            allowed.setdefault((index, place), set()).update(every if chosen is None else [chosen])
            if chosen is not None:
                matched.setdefault((index, place), set()).add(chosen)
    return allowed, matched


def _reading(latin: str) -> tuple[tuple[str, ...], list[bool | None]]:
    """Its folded words, and whether each has a capital; None where a sentence starts."""
    words: list[str] = []
    capitals: list[bool | None] = []
    opens = True
    for word in _WORD.findall(latin):
        own = _folded(word)
        words += own
        capitals += [None if opens and "'" not in word else word[0].isupper()] * len(own)
        opens = not own
    return tuple(words), capitals
