"""Two words as one. After a letter that does not join, print hardly shows a space."""

from dilacar_py.script.normalize import NON_JOINING
from dilacar_py.word.parse import COST, Parse, Written, best_cost
from dilacar_py.word.search import Search

_SHORTEST = 3


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    letters = written.letters
    if written.gaps or _best_whole(found) <= search.costs.run_together_above:
        return found
    for size in range(_SHORTEST, len(letters) - _SHORTEST + 1):
        if letters[size - 1] in NON_JOINING:
            firsts = search.known(Written(letters[:size], patterns=False))
            if plain := [parse for parse in firsts if "Iz" not in parse.tail.tags]:
                first = min(plain, key=COST)
                rest = search.known(Written(letters[size:], patterns=False))
                cost = first.cost + search.costs.lost_space
                found += search.after(first.text, cost, letters, rest)
    return found


def _best_whole(found: list[Parse]) -> float:
    return best_cost(parse for parse in found if not parse.root_start)
