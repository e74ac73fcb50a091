"""A small word set close to the next: وكتاب is ve kitap."""

from dilacar_py.script.normalize import key_of
from dilacar_py.word.parse import Parse, Written, after, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    if written.gaps:
        return found
    letters, best = written.letters, best_cost(found)
    rests: dict[str, list[Parse]] = {}
    for prefix in search.prefixes.of_word(key_of(letters)):
        first = search.small_word(prefix.letters, prefix.reading)
        if first and best > prefix.cost + search.costs.cheapest_word:
            if (rest := letters[len(prefix.letters) :]) not in rests:
                rests[rest] = search.known(Written(rest, patterns=best > search.costs.good_word))
            seconds = rests[rest]
            if "binds" in first.root.entry.flags:
                seconds = [parse for parse in seconds if parse.root.entry.state == "Loan"]
            found += after(first, prefix.cost, letters, seconds)
    return found
