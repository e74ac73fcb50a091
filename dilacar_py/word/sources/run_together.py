"""Two words as one. After a letter that does not join, print hardly shows a space."""

from collections.abc import Iterator

from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import NON_JOINING, VOWEL_HE
from dilacar_py.word.parse import COST, Parse, Written, after, best_cost
from dilacar_py.word.search import Search

_SHORTEST = 2


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    letters, costs, best = written.letters, search.costs, best_cost(found)
    if written.gaps or best <= costs.run_together_above:
        return found
    for size in range(_SHORTEST, len(letters) - _SHORTEST + 1):
        if letters[size - 1] in NON_JOINING:
            space = costs.lost_space
        else:
            space = costs.ocr_lost_space_elsewhere if written.ocr else costs.lost_space_elsewhere
        space += costs.lost_space_short * (min(size, len(letters) - size) == _SHORTEST)
        if best < space + 2 * costs.cheapest_word or not search.starts_word(letters[size:]):
            continue
        head = letters[:size].removesuffix(VOWEL_HE).ljust(size, "ه")
        firsts = search.known(Written(head, patterns=False))
        if best_cost(firsts) + space + costs.cheapest_word < best + costs.run_together_margin:
            rest = search.known(Written(letters[size:], patterns=False))
            found += _pairs(search, sorted(firsts, key=COST), rest, letters, space)
    return found


def _pairs(
    search: Search, firsts: list[Parse], rest: list[Parse], letters: str, space: float
) -> Iterator[Parse]:
    """The first word's best reading before each parse of the second.

    Also its reading with izafet, if `izafet.tsv` has the pair: دولتعليه is devlet-i aliyye.
    """
    if plain := next((parse for parse in firsts if "Iz" not in parse.tail.tags), None):
        yield from after(plain, plain.cost + space, letters, rest)
    for first in firsts:
        if first.tail.tags == ("Iz",):
            modifiers = search.language.izafet.get(sounds_of(first.root.entry.reading))
            bound = [parse for parse in rest if sounds_of(parse.root.entry.reading) in modifiers]
            bound = [parse for parse in bound if parse.root.entry.pos != "Name"] or bound
            cost = first.cost + space + search.costs.listed_izafet
            yield from after(first, cost, letters, bound)
