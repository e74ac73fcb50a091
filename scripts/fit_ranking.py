"""Fit `weights.tsv` and `roots.tsv` to the practice text: `python scripts/fit_ranking.py`

Compile before and after. It takes a few minutes and about 3 GB. A tenth of the documents is kept
aside, and `scripts/accuracy.py` measures on those.
"""

import gc
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import product
from math import inf

import numpy as np

from compiler.period import Document, count_forms, documents
from dilacar_py.lexicon.period import NOTHING
from dilacar_py.passage.context import Context
from dilacar_py.passage.kinds import Feature
from dilacar_py.passage.lattice import Lattice
from dilacar_py.passage.situation import Surroundings
from dilacar_py.passage.spans import Spans
from dilacar_py.passage.traits import Describer
from dilacar_py.study.reverse.speller import Speller
from dilacar_py.word.language import language
from dilacar_py.word.parser import Parser
from fitting.graph import Example, Floats, Graph, GraphBuilder
from fitting.labels import labelled
from fitting.optimise import fitted
from fitting.printing import printed
from measure.gold import ROOT

RANKING = ROOT / "dictionaries" / "ranking"
#: How many words' evidence it takes to move a weight by 1: one of a root, and any other.
_ROOT_STIFFNESS, _STIFFNESS = 2.0, 12.0
_LEAST_WEIGHT = 0.08
#: Real text keeps the practice text's habits less strictly, and has more izafets where ornate.
#: So weights that name no root count for this part, and these are added. Tuned on real text.
_TRUST_IN_GRAMMAR = 0.75
_ADDED = {("inflection Iz", "in middling"): -0.3, ("inflection Iz", "in ornate"): -0.6}
_FOLDS = 10
#: Each document is set by so many printers, so that no weight rests on one printer's habits.
_PRINTERS = 2
#: In a longer line, the weight of a path could fall out of a float's range.
_MOST_TOKENS = 90
_ROOTS = """\
# How often each root stands in the practice text. `scripts/fit_ranking.py` writes this file.
# A verb has a hyphen.
"""
_WEIGHTS = """\
# Costs fitted to the practice text, added to those of the other tables: below 0 is likelier.
# `scripts/fit_ranking.py` writes this file. docs/ranking.md explains the names.
#
# what a word is ; where it stands ; cost
"""


def examples(
    document: Document, lattice: Lattice, speller: Speller, printer: int
) -> Iterator[Example]:
    lines, flows = printed(document, speller, printer)
    surroundings = Surroundings(language().costs)
    for ottoman, latin in lines:
        if 0 < len(tokens := list(lattice.tokens(ottoman))) <= _MOST_TOKENS:
            surroundings = surroundings if flows else Surroundings(language().costs)
            columns = lattice.columns(ottoman, tokens, surroundings)
            yield Example(columns, *labelled(tokens, columns, latin))


def practice_graph() -> tuple[Graph, Counter[str]]:
    """With the count of each root. A document is weighed by counts that leave it out."""
    context = Context(language(), lambda _: NOTHING, lambda _: NOTHING)
    lattice, speller = Lattice(Spans(Parser(language(), {}), context), context), Speller()
    used = [document for document in documents(RANKING / "practice") if not document.aside]
    folds: dict[int, list[Example]] = defaultdict(list)
    roots: dict[int, Counter[str]] = defaultdict(Counter)
    for document, printer in product(used, range(_PRINTERS)):
        fold = document.number % _FOLDS
        for example in examples(document, lattice, speller, printer):
            folds[fold].append(example)
            roots[fold].update(example.roots() if printer == 0 else ())
    every, builder = sum(roots.values(), Counter[str]()), GraphBuilder(context)
    for fold, found in folds.items():
        counts = count_forms(document for document in used if document.number % _FOLDS != fold)
        counts |= {name: Counter({"": n}) for name, n in (every - roots[fold]).items() if name}
        builder.add(found, Describer(language(), lambda name, c=counts: c.get(name, NOTHING)))
    del every[""]
    return builder.graph(), every


def stiffness(feature: Feature) -> float:
    """The practice text has too few words that the dictionary lacks to say what a guess costs."""
    if "guess" in " ".join(feature).replace("+", " ").split():
        return inf
    return _ROOT_STIFFNESS if feature[0][0] == "=" else _STIFFNESS


def for_real_text(feature: Feature, weight: float) -> float:
    return weight * (1 if feature[0][0] == "=" else _TRUST_IN_GRAMMAR) + _ADDED.get(feature, 0.0)


def write(features: list[Feature], weights: Floats, roots: Counter[str]) -> None:
    pairs = zip(features, map(for_real_text, features, weights), strict=True)
    rows = sorted(pair for pair in pairs if abs(pair[1]) >= _LEAST_WEIGHT)
    table = "".join(f"{first}\t{second}\t{weight:.2f}\n" for (first, second), weight in rows)
    (RANKING / "weights.tsv").write_text(_WEIGHTS + table, "utf-8", newline="\n")
    table = "".join(f"{name}\t{times}\n" for name, times in sorted(roots.items()))
    (RANKING / "roots.tsv").write_text(_ROOTS + table, "utf-8", newline="\n")
    print(f"fitted {len(rows)} weights to {roots.total()} words of {len(roots)} roots")


def main() -> None:
    gc.disable()
    graph, roots = practice_graph()
    write(graph.features, fitted(graph, np.array(list(map(stiffness, graph.features)))), roots)


if __name__ == "__main__":
    main()
