"""A root that no list has, guessed at the likeliest splits."""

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
    for cost, size, verb in sorted(_splits(search, written)):
        if cost < best + margin and len({parse.root_end for parse in guesses}) < _MOST_SPLITS:
            roots = search.guesser.roots(written.letters[:size], verb)
            guesses += search.endings.attach(roots, written, size, inf)
            best = min(best, best_cost(guesses))
    return found + guesses


def _splits(search: Search, written: Written) -> list[tuple[float, int, bool]]:
    """The least cost, the root's length, and whether it is a verb."""
    letters = written.letters
    endings, splits = search.endings, []
    for size, states in search.splits(letters):
        for verb in (False, True):
            state = search.language.grammar.states["V" if verb else "N"]
            if states & state and (size > 1 or size == len(letters)):
                costs = [
                    tail.cost + endings.gap_cost(written, size, (), tail)
                    for sound in SOUNDS
                    for tail in endings.tails(letters[size:], state, sound)
                ]
                splits.append(
                    (min(costs, default=inf) + search.costs.of_guess(size, verb), size, verb)
                )
    return splits
