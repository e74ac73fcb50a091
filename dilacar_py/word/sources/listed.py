"""A root of the user's dictionaries or ours: كتابمزله is kitap with two suffixes."""

from dilacar_py.word.parse import Parse, Written, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    for size, states in search.splits(written.letters):
        if roots := [r for r in search.roots.listed(written.letters[:size]) if r.state & states]:
            found += search.endings.attach(roots, written, size, best_cost(found))
    return found
