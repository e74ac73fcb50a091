"""The word with one letter changed for a look-alike: مكثبه is mektebe."""

from dilacar_py.script.normalize import VOWEL_HE
from dilacar_py.word.parse import Parse, Written, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    letters, gaps = written[:2]
    if not (written.repair and (written.guess or not gaps or VOWEL_HE in letters)):
        return found
    best = best_cost(parse for parse in found if not parse.root_start)
    for index, letter in enumerate(letters if best > search.costs.repair_above else ""):
        for other, cost in search.language.lookalikes.get(letter, {}).items():
            if best > cost + search.costs.cheapest_repaired:
                swapped = letters[:index] + other + letters[index + 1 :]
                for parse in search.known(Written(swapped, gaps, patterns=False)):
                    found.append(parse._replace(cost=parse.cost + cost, repaired=True))
    return found
