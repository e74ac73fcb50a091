"""A root of the user's dictionaries or ours: كتابمزله is kitap with two suffixes."""

from dilacar_py.script.normalize import key_of
from dilacar_py.word.parse import Parse, Written, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    letters = written.letters
    key, peel = key_of(letters), search.language.stripper.peel
    for size in search.roots.listed_sizes(key):
        if (states := peel(key[size:]).states) and (
            roots := [root for root in search.roots.listed(letters[:size]) if root.state & states]
        ):
            found += search.endings.attach(roots, written, size, best_cost(found))
    return found
