"""Refit the costs of `context.tsv` to the practice sentences: `python scripts/fit_context.py`

It maximises the probability of each word's right reading between its right neighbours, and holds
each cost near to what it was, so run it once after adding rules or sentences, and then compile.
"""

from collections.abc import Iterator
from math import log

import numpy as np
from numpy.typing import NDArray

from dilacar_py.passage.context import Context, Options
from dilacar_py.passage.lattice import Lattice
from dilacar_py.passage.spans import Spans
from dilacar_py.tables import read_table
from dilacar_py.word.language import language
from dilacar_py.word.parser import Parser
from measure.gold import ROOT, Gold, practice
from measure.metrics import folded, paired

#: How many words' evidence it takes to move a cost by 1.
_STIFFNESS = 2.0
#: A rule that costs this much is a law, and is not refitted.
_LAW = 6
Floats = NDArray[np.float64]
#: For each reading of a word: its log weight, and the rules that it meets. Then the right one.
Example = tuple[Floats, Floats, int]


def examples(gold: Gold, rules: int) -> Iterator[Example]:
    context = Context(language())
    lattice = Lattice(Spans(Parser(language(), {}), context), context)
    edge = context.other("edge")
    for ottoman, latin in gold:
        line = list(lattice.decide(ottoman))
        own = [folded(d.chosen.text) if d.options.parses else [] for d in line]
        against = paired([word for words in own for word in words], folded(latin))
        rights: list[int | None] = []
        at = 0
        for decided, words in zip(line, own, strict=True):
            wanted = [against.get(at + step) for step in range(len(words))]
            texts = [folded(parse.text) for parse in decided.options.parses] or [[]]
            rights.append(next((i for i, text in enumerate(texts) if text == wanted), None))
            at += len(words)
        fixed = [
            d.options.only(d.best if r is None else r) for d, r in zip(line, rights, strict=True)
        ]
        for left, decided, right, following in zip(
            [edge, *fixed], line, rights, [*fixed[1:], edge], strict=False
        ):
            if right is not None and len(decided.options.traits) > 1:
                yield (*_between(context, left, decided.options, following, rules), right)


def _between(
    context: Context, left: Options, choice: Options, right: Options, rules: int
) -> tuple[Floats, Floats]:
    (onward,) = context.links(choice, right)
    weights = [log(a * b) for (a,), b in zip(context.links(left, choice), onward, strict=True)]
    masks = [
        (left.traits[0].as_first & face.as_second, face.as_first & right.traits[0].as_second)
        for face in choice.traits
    ]
    met = [[(a >> rule & 1) + (b >> rule & 1) for rule in range(rules)] for a, b in masks]
    return np.array(weights), np.array(met, float)


def changes(found: list[Example], stiffness: Floats) -> Floats:
    """By Newton's method."""
    change = np.zeros(len(stiffness))
    for _ in range(12):
        slope, curvature = stiffness * change, np.diag(stiffness)
        for weights, met, right in found:
            chances = np.exp(weights - met @ change)
            chances /= chances.sum()
            centred = met - chances @ met
            slope += centred[right]
            curvature += centred.T * chances @ centred
        change -= 0.6 * np.linalg.solve(curvature, slope)
    return change


def main() -> None:
    path = ROOT / "dictionaries" / "ranking" / "context.tsv"
    rows = list(read_table(path, 3))
    costs = np.array([row.number(row.cells[2]) for row in rows])
    found = list(examples(practice(), len(rows)))
    # The rules of de choose between ways of dividing words, which the examples do not show.
    free = (costs < _LAW) & [row.cells[1] not in ("clitic Conj", "Too") for row in rows]
    costs += changes(found, np.where(free, _STIFFNESS, 1e9))
    lines = path.read_text("utf-8").split("\n")
    for row, cost in zip(rows, costs, strict=True):
        lines[row.line - 1] = "\t".join((*row.cells[:2], f"{round(cost, 1) + 0:g}"))
    path.write_text("\n".join(lines), "utf-8")
    print(f"fitted {len(rows)} costs to {len(found)} words")


if __name__ == "__main__":
    main()
