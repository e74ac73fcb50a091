"""A small word set close to the next: وكتاب is ve kitap."""

from dilacar_py.script.normalize import key_of
from dilacar_py.word.parse import Parse, Written, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    if written.gaps:
        return found
    letters, best = written.letters, best_cost(found)
    for prefix in search.prefixes.of_word(key_of(letters)):
        if best > prefix.cost + search.costs.cheapest_word:
            rest = search.known(Written(letters[len(prefix.letters) :]))
            found += search.after(prefix.reading.strip(), prefix.cost, letters, rest)
    return found
