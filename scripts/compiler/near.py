"""Index the roots and the usual endings by shape, for mending OCR."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from math import inf

from dilacar_py.lexicon.entry import unpack
from dilacar_py.lexicon.near import KINDS, kind_of, line_of, places_of
from dilacar_py.morphology.suffixes import Grammar
from dilacar_py.script.normalize import key_of
from dilacar_py.script.slips import Slips

#: For each kind, the dearest ending that is indexed.
_DEAREST = {"n": 13, "v": 9, "p": 8}
#: Budgets are counted in steps of this size, so that their endings can be shared.
_STEP = 0.5
_Keys = dict[tuple[str, str], float]


def roots(loanwords: Mapping[str, list[str]], slips: Slips) -> dict[str, list[str]]:
    costs: _Keys = {}
    for key, lines in loanwords.items():
        for entry in map(unpack, lines if len(key) > 1 else ()):
            costs.setdefault((key, kind_of(entry.state)), entry.cost)
    return _index(costs, slips)


def endings(grammar: Grammar, slips: Slips) -> dict[str, list[str]]:
    @cache
    def first_suffixes(state: int) -> Iterable[tuple[str, float, int]]:
        return {
            (key_of(spelled.letters), suffix.cost + spelled.cost, suffix.target)
            for suffix, spellings in grammar.spellings.items()
            if suffix.sources & state
            for spelled in spellings
        }

    @cache
    def after(state: int, budget: int) -> dict[str, float]:
        end = grammar.end_costs.get(state, inf)
        found = {"": end} if end <= budget * _STEP else {}
        for key, cost, target in first_suffixes(state):
            if (left := budget - round(cost / _STEP)) >= 0:
                for rest, more in after(target, left).items():
                    if cost + more < found.get(key + rest, inf):
                        found[key + rest] = cost + more
        return found

    costs = {
        (key, kind): cost
        for kind, state in KINDS.items()
        for key, cost in after(grammar.states[state], round(_DEAREST[kind] / _STEP)).items()
    }
    return _index(costs, slips)


def _index(costs: _Keys, slips: Slips) -> dict[str, list[str]]:
    found = defaultdict(list)
    for line, key in sorted((line_of(*pair, cost), pair[0]) for pair, cost in costs.items()):
        for shape in places_of(slips.shape(key)):
            found[shape].append(line)
    return found
