"""A root of the modern word list that fits the letters: ياپراق can be yaprak."""

from dilacar_py.script.normalize import key_of
from dilacar_py.word.parse import COST, Parse, Written, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    if not written.patterns:
        return found
    letters, language = written.letters, search.language
    verbs, nouns = language.grammar.states["V"], language.modern_nouns
    key, best = key_of(letters), best_cost(found)
    for size in range(len(letters), _shortest_root(search, letters, found) - 1, -1):
        if not (states := language.stripper.peel(key[size:]).states):
            continue
        # A rare verb's bare imperative is worth seeking only for a word that reads badly.
        as_verb = size < len(letters) or search.every_parse or best > search.costs.imperative_above
        for verb, wanted in ((False, nouns), (True, verbs * as_verb)):
            if not states & wanted:
                continue
            roots = search.roots.by_pattern(letters[:size], verb)
            if roots and (roots := [root for root in roots if root.state & states]):
                found += search.endings.attach(roots, written, size, best)
                best = best_cost(found)
    return found


def _shortest_root(search: Search, letters: str, found: list[Parse]) -> int:
    """The length of the shortest root worth seeking: short ones are slow, and seldom win."""
    if not found or search.every_parse:
        return 1
    best, costs = min(found, key=COST), search.costs
    if best.root.cost > costs.common_root or best.tail.cost > costs.usual_ending:
        return 1
    if best.root.cost < costs.settled_root + costs.settled_a_letter * best.root_end:
        return len(letters) + 1
    return best.root_end
