"""The words that OCR may have turned into these letters: چوجقار is çocuklar, less its ل.

Each split of the letters is looked up twice by shape: its head among the listed roots, and its rest
among the usual endings. Only the few cheapest pairs are then parsed.
"""

from collections.abc import Iterator
from math import ceil

from dilacar_py.lexicon.near import NOUN, VERB
from dilacar_py.script.normalize import key_of
from dilacar_py.word.parse import Parse, Written, best_cost
from dilacar_py.word.roots import Root
from dilacar_py.word.search import Search

_MOST_PARSED = 8
#: A word of so many letters may have a slip in its root and another in its ending.
_LONG = 7
#: (the least that it can cost, the cost of its slips, the root's key, the ending's key)
_Repair = tuple[float, float, str, str]


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    letters, costs = written.letters, search.costs
    if not written.repair or len(letters) < 2:
        return found
    gaps = sum(search.endings.plain_gap_cost(written, gap) for gap in written.gaps)
    best = min(best_cost(found), written.rival)
    if best < costs.repair_above:
        return found
    most = min(best + costs.repair_margin - gaps, costs.dearest_repair)
    key = key_of(letters)
    repairs = sorted(_one_part(search, key, most))
    if len(key) >= _LONG:
        most = min([most, *(repair[0] + costs.repair_margin for repair in repairs[:1])])
        repairs = sorted([*repairs, *_both_parts(search, key, most)])
    tried: set[tuple[str, str]] = set()
    for least, slips, root, ending in repairs:
        if least + gaps > best + costs.repair_margin or len(tried) == _MOST_PARSED:
            break
        if (root, ending) not in tried and root + ending != key:
            tried.add((root, ending))
            mended = Written(_with_evidence(root + ending, key, letters))
            roots = search.roots.listed(mended.letters[: len(root)])
            extra = slips + gaps + costs.repair
            for parse in search.endings.attach(roots, mended, len(root), best - extra):
                if " " not in parse.tail.text:
                    found.append(parse._replace(cost=parse.cost + extra, repaired=True))
                    best = min(best, parse.cost + extra)
    return found


def _one_part(search: Search, key: str, most: float) -> Iterator[_Repair]:
    """Slips in the root before a sound ending, and in the ending after a sound root."""
    language = search.language
    for size, _ in search.splits(key):
        ending = key[size:]
        for kind in (NOUN, VERB):
            cost = search.endings.least_cost(ending, verb=kind == VERB)
            if size > 1 and most - cost > search.costs.cheapest_word + language.slips.least:
                for total, slips, root, root_kind in language.near_roots.near(
                    key[:size], ceil(most - cost)
                ):
                    if root_kind == kind and slips and _may_slip(search, root + ending, slips):
                        yield total + cost, slips, root, ending
    for root in language.loanwords.starts(key):
        cheapest = {VERB if r.entry.state == "V" else NOUN: r.cost for r in _roots(search, root)}
        budget = ceil(most - min(cheapest.values()))
        if len(root) > 1 and budget > language.slips.least:
            for total, slips, ending, kind in language.near_endings.near(key[len(root) :], budget):
                if kind in cheapest and slips and _may_slip(search, root + ending, slips):
                    yield total + cheapest[kind], slips, root, ending


def _both_parts(search: Search, key: str, most: float) -> Iterator[_Repair]:
    language = search.language
    cheapest_root = search.costs.cheapest_word + language.slips.least
    for size in range(3, len(key) - 1) if most - cheapest_root > language.slips.least else ():
        endings = [
            e for e in language.near_endings.near(key[size:], ceil(most - cheapest_root)) if e[1]
        ]
        roots = language.near_roots.near(key[:size], ceil(most - endings[0][0])) if endings else []
        for root_cost, root_slips, root, kind in roots[:_MOST_PARSED]:
            for cost, slips, ending, ending_kind in endings[:_MOST_PARSED]:
                if kind == ending_kind and root_slips and root_cost + cost < most:
                    yield root_cost + cost, root_slips + slips, root, ending


def _roots(search: Search, key: str) -> list[Root]:
    return search.roots.listed(key)[::-1]


def _may_slip(search: Search, key: str, slips: float) -> bool:
    """A short word with many slips could be anything."""
    return slips <= search.costs.slips_of_a_word + search.costs.slips_a_letter * len(key)


def _with_evidence(mended: str, key: str, letters: str) -> str:
    """The mended key, with the letters as they were written (گ, آ) on both sides of its slips."""
    head = _alike(mended, key)
    tail = _alike(mended[head:][::-1], key[head:][::-1])
    return letters[:head] + mended[head : len(mended) - tail] + letters[len(letters) - tail :]


def _alike(first: str, second: str) -> int:
    """How many letters the two begin with alike."""
    size = min(len(first), len(second))
    return next((at for at in range(size) if first[at] != second[at]), size)
