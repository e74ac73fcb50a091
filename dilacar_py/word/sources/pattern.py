"""A root of the modern word list that fits the letters: ياپراق can be yaprak."""

from dilacar_py.word.parse import COST, Parse, Written, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    if not written.patterns:
        return found
    letters, splits = written.letters, search.splits(written.letters)
    verbs = search.language.grammar.states["V"]
    nouns = search.language.modern_nouns
    best = best_cost(found)
    for size, states in splits[: _worth_matching(search, splits, found)]:
        for verb, wanted in ((False, nouns), (True, verbs)):
            # A rare verb's bare imperative is worth seeking only for a word that reads badly.
            reads_well = best + search.endings.beam < search.costs.guess_above
            if not states & wanted or (verb and size == len(letters) and reads_well):
                continue
            roots = search.roots.by_pattern(letters[:size], verb)
            if roots := [root for root in roots if root.state & states]:
                found += search.endings.attach(roots, written, size, best)
                best = best_cost(found)
    return found


def _worth_matching(search: Search, splits: list[tuple[int, int]], found: list[Parse]) -> int:
    """How many splits to match. Short roots are slow to match, and seldom win."""
    if not found or search.every_parse:
        return len(splits)
    best, costs = min(found, key=COST), search.costs
    if best.root.cost > costs.common_root or best.tail.cost > costs.usual_ending:
        return len(splits)
    if best.root.cost < costs.settled_root + costs.settled_a_letter * best.root_end:
        return 0
    return sum([size >= best.root_end for size, _ in splits])
