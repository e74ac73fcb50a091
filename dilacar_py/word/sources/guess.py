"""A root that no list has, guessed at the likeliest splits."""

from collections.abc import Iterator
from math import inf

from dilacar_py.word.endings import SOUNDS
from dilacar_py.word.parse import Parse, Written, best_cost
from dilacar_py.word.search import Search

_MOST_SPLITS = 2


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    best, margin = best_cost(found), search.costs.guess_margin
    if not written.guess or best <= search.costs.guess_above:
        return found
    written = written._replace(letters=search.language.respellings.dotted(written.letters))
    guesses: list[Parse] = []
    for cost, size, verb in sorted(_splits(search, written, best + margin)):
        if cost < best + margin and len({parse.root_end for parse in guesses}) < _MOST_SPLITS:
            roots = search.guesser.roots(written.letters[:size], verb)
            guesses += search.endings.attach(roots, written, size, inf)
            best = min(best, best_cost(guesses))
    return found + guesses


def _splits(search: Search, written: Written, most: float) -> Iterator[tuple[float, int, bool]]:
    """For each split: its least cost, the root's length, and whether that is a verb."""
    letters, endings = written.letters, search.endings
    root_costs = search.guesser.root_costs(letters)
    for size, states in search.splits(letters):
        for verb in (False, True):
            state = search.language.grammar.states["V" if verb else "N"]
            root_cost = root_costs[size] + search.costs.guess_verb * verb
            if states & state and (size > 1 or size == len(letters)) and root_cost < most:
                lists = [endings.tails(letters[size:], state, sound) for sound in SOUNDS]
                if written.gaps:
                    costs = [
                        tail.cost + endings.gap_cost(written, size, (), tail)
                        for tails in lists
                        for tail in tails
                    ]
                else:
                    costs = [tails[0].cost for tails in lists if tails]
                yield root_cost + min(costs, default=inf), size, verb
