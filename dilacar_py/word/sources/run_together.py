"""Two words as one. After a letter that does not join, print hardly shows a space."""

from dilacar_py.script.normalize import NON_JOINING, VOWEL_HE
from dilacar_py.word.parse import COST, Parse, Written, best_cost
from dilacar_py.word.search import Search

_SHORTEST = 2


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    letters, costs, best = written.letters, search.costs, best_cost(found)
    if written.gaps or best <= costs.run_together_above:
        return found
    for size in range(_SHORTEST, len(letters) - _SHORTEST + 1):
        if letters[size - 1] in NON_JOINING:
            space = costs.lost_space
        else:
            space = costs.ocr_lost_space_elsewhere if written.ocr else costs.lost_space_elsewhere
        space += costs.lost_space_short * (min(size, len(letters) - size) == _SHORTEST)
        if best < space + 2 * costs.cheapest_word or not search.starts_word(letters[size:]):
            continue
        head = letters[:size].removesuffix(VOWEL_HE).ljust(size, "ه")
        firsts = search.known(Written(head, patterns=False))
        if plain := [parse for parse in firsts if "Iz" not in parse.tail.tags]:
            first = min(plain, key=COST)
            if first.cost + space + costs.cheapest_word < best + costs.repair_margin:
                rest = search.known(Written(letters[size:], patterns=False))
                found += search.after(first.text, first.cost + space, letters, rest)
    return found
