"""A pick's parses as the readings that users see, with probabilities that can be believed."""

from collections.abc import Callable, Iterator
from math import exp

from dilacar_py.costs import Costs
from dilacar_py.passage.lattice import Pick
from dilacar_py.results import Reading
from dilacar_py.script.normalize import display
from dilacar_py.word.parse import Parse

_LEAST_PROBABILITY = 5e-5


def readings(pick: Pick, spell: Callable[[Parse], str], costs: Costs) -> Iterator[Reading]:
    """The likeliest first. Parses that the style spells alike are one reading."""
    chances = pick.probabilities
    flattened = [chance**costs.flattening for chance in chances]
    # What is missing from 1 belongs to other ways of dividing the words.
    total = sum(flattened) + max(0.0, 1 - sum(chances)) ** costs.flattening
    sure = _among_options(pick.chosen, costs)
    merged: dict[str, tuple[float, Parse]] = {}
    for index in sorted(range(len(chances)), key=lambda index: -chances[index]):
        if index == pick.best or chances[index] >= _LEAST_PROBABILITY:
            text = spell(pick.options.parses[index])
            chance, parse = merged.get(text, (0.0, pick.options.parses[index]))
            merged[text] = chance + sure * flattened[index] / total, parse
    ceiling = 1.0
    for text, (chance, parse) in merged.items():
        ceiling = min(ceiling, round(chance, 4))
        repaired = display(parse.letters) if parse.repaired else None
        yield Reading(text, ceiling, parse.root.origin, parse.root.entry.root, parse.tags, repaired)


def _among_options(chosen: Parse, costs: Costs) -> float:
    """The chance that any option is right. A word that reads badly may be one that we lack."""
    root = chosen.root
    origin = "loanword" if "regular" in root.entry.flags else root.origin
    trust: float = getattr(costs, f"trust_{origin}")
    return 1 / (1 + exp(costs.distrust_of_cost * min(chosen.cost, costs.unread) - trust))
