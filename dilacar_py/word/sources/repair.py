"""The words that OCR may have turned into these letters: چوجقار is çocuklar, less its ل.

Each split of the letters is looked up twice by shape: its head among the listed roots, and its rest
among the usual endings. Only the few cheapest pairs are then parsed.
"""

from collections.abc import Iterator
from math import ceil, inf

from dilacar_py.lexicon.near import KINDS, kind_of
from dilacar_py.script.normalize import key_of
from dilacar_py.script.slips import Slip
from dilacar_py.word.parse import Parse, Written, after, best_cost
from dilacar_py.word.search import Search

_MOST_PARSED = 8
#: A word of so many letters may have a slip in its root and another in its ending.
_LONG = 6
#: After a small word that is set too close, so many letters may be repaired.
_AFTER_SMALL_WORD = 4
#: (the least that it can cost, the cost of its slips, the root's key, the ending's key, the slips)
_Repair = tuple[float, float, str, str, tuple[Slip, ...]]


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    best = min(best_cost(found), written.rival)
    if not written.repair or len(written.letters) < 2 or best < search.costs.repair_above:
        return found
    letters = search.language.respellings.dotted(written.letters)
    found += _repaired(search, written._replace(letters=letters), best)
    for prefix in () if written.gaps else search.prefixes.of_word(key_of(letters)):
        first = search.small_word(prefix.letters, prefix.reading)
        rest, best = letters[len(prefix.letters) :], best_cost(found) - prefix.cost
        if first and len(rest) >= _AFTER_SMALL_WORD and "binds" not in first.root.entry.flags:
            for parse in _repaired(search, Written(rest), best):
                found += after(first, prefix.cost, prefix.letters + parse.letters, [parse])
    return found


def _repaired(search: Search, written: Written, best: float) -> list[Parse]:
    """The parses of repaired spellings that cost at most `repair_margin` more than `best`."""
    letters, costs, key = written.letters, search.costs, key_of(written.letters)
    spaces = sum(search.endings.plain_gap_cost(written, gap) for gap in written.gaps)
    most = min(best + costs.repair_margin - spaces, costs.dearest_repair)
    repairs = sorted([*_one_part(search, key, most), *_ligatures(search, key, most)])
    most = min([most, *(repair[0] + costs.repair_margin for repair in repairs[:1])])
    if len(key) >= _LONG and most > costs.cheapest_of_two_slips:
        repairs = sorted([*repairs, *_both_parts(search, key, most)])
    found: list[Parse] = []
    tried: set[tuple[str, str]] = set()
    for least, slipped, root, ending, slips in repairs:
        if len(tried) == _MOST_PARSED:
            break
        mended = root + ending
        # A short word with many slips could be anything.
        too_many = slipped > costs.slips_of_a_word + costs.slips_a_letter * len(mended)
        if too_many or (root, ending) in tried or least + spaces > best + costs.repair_margin:
            continue
        tried.add((root, ending))
        whole = Written(_with_evidence(mended, key, letters))
        roots = search.roots.listed(whole.letters[: len(root)])
        extra = slipped + spaces + costs.repair
        for parse in search.endings.attach(roots, whole, len(root), best - extra):
            if " " not in parse.tail.text and mended != key:
                found.append(parse._replace(cost=parse.cost + extra, repaired=True, slips=slips))
                best = min(best, parse.cost + extra)
    return found


def _one_part(search: Search, key: str, most: float) -> Iterator[_Repair]:
    """Slips in the root before a sound ending, and in the ending after a sound root."""
    # A repair may come to more than its least, so others are sought up to twice the margin above.
    language, lead = search.language, 2 * search.costs.repair_margin
    for size, _ in search.splits(key):
        ending = key[size:]
        costs = {kind: search.endings.least_cost(ending, state) for kind, state in KINDS.items()}
        budget = most - min(costs.values())
        if size > 1 and budget > search.costs.cheapest_word + language.slips.least:
            for cost, slipped, root, kind, slips in language.near_roots.near(
                key[:size], ceil(budget)
            ):
                if cost + costs[kind] <= most:
                    yield cost + costs[kind], slipped, root, ending, slips
                    most = min(most, cost + costs[kind] + lead)
    for root in language.loanwords.starts(key):
        costs = _root_costs(search, root)
        budget = most - min(costs.values())
        if len(root) > 1 and budget > language.slips.least:
            for cost, slipped, ending, kind, slips in language.near_endings.near(
                key[len(root) :], ceil(budget)
            ):
                if cost + costs.get(kind, inf) <= most:
                    yield cost + costs[kind], slipped, root, ending, slips


def _both_parts(search: Search, key: str, most: float) -> Iterator[_Repair]:
    language = search.language
    cheapest_root = search.costs.cheapest_word + language.slips.least
    for size in range(3, len(key) - 1):
        endings = language.near_endings.near(key[size:], ceil(most - cheapest_root))
        roots = language.near_roots.near(key[:size], ceil(most - endings[0][0])) if endings else []
        for root_cost, root_slipped, root, kind, root_slips in roots[:_MOST_PARSED]:
            for cost, slipped, ending, ending_kind, slips in endings[:_MOST_PARSED]:
                if kind == ending_kind and root_cost + cost < most:
                    yield root_cost + cost, root_slipped + slipped, root, ending, root_slips + slips


def _ligatures(search: Search, key: str, most: float) -> Iterator[_Repair]:
    language = search.language
    for mended, slip in language.slips.unstacked(key):
        slipped = language.slips.cost(slip)
        for root in language.loanwords.starts(mended):
            ending = mended[len(root) :]
            for kind, cost in _root_costs(search, root).items() if len(root) > 1 else ():
                least = cost + slipped
                least += search.endings.least_cost(ending, KINDS[kind]) if least < most else 0
                if least < most:
                    yield least, slipped, root, ending, (slip,)


def _root_costs(search: Search, key: str) -> dict[str, float]:
    """The cheapest root that takes each kind of ending."""
    return {kind_of(root.entry.state): root.cost for root in search.roots.listed(key)[::-1]}


def _with_evidence(mended: str, key: str, letters: str) -> str:
    """The mended key, with the letters as they were written (گ, آ) on both sides of its slips."""
    head = _alike(mended, key)
    tail = _alike(mended[head:][::-1], key[head:][::-1])
    return letters[:head] + mended[head : len(mended) - tail] + letters[len(letters) - tail :]


def _alike(first: str, second: str) -> int:
    """How many letters the two begin with alike."""
    size = min(len(first), len(second))
    return next((at for at in range(size) if first[at] != second[at]), size)
