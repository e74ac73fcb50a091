"""Listed words joined by the Arabic article: قديم الايامدن is kadimüleyyam with a suffix."""

from dilacar_py.script.normalize import key_of
from dilacar_py.word.parse import COST, Parse, Written, best_cost
from dilacar_py.word.prefixes import ARTICLE
from dilacar_py.word.roots import make_root
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    letters, key = written.letters, key_of(written.letters)
    if ARTICLE not in key[2:-2] or best_cost(found) <= search.costs.good_word:
        return found
    language = search.language
    for size, states in search.splits(letters):
        roots = []
        for entry in search.constructs.entries(key[:size]):
            doubt = language.evidence.cost(letters[:size], entry.spelling.replace(" ", ""))
            roots.append(make_root(language, entry, "loanword", entry.cost + doubt))
        if roots := sorted((root for root in roots if root.state & states), key=COST):
            found += search.endings.attach(roots, written, size, best_cost(found))
    return found
