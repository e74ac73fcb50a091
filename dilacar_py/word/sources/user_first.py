"""A user's entry beats every parse whose root is no longer than it."""

from dilacar_py.word.parse import COST, Parse, Written, best_cost
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    own = [parse for parse in found if parse.root.origin == "user"] if search.user_words else []
    if not own:
        return found
    best = min(own, key=COST)
    rivals = [p for p in found if p.root.origin != "user" and p.root_end <= best.root_end]
    lift = max(0.0, best.cost - best_cost(rivals)) + search.costs.outranked
    return [p._replace(cost=p.cost + lift) if p in rivals else p for p in found]
