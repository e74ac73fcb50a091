"""Words joined by the Arabic article: قديم الايامدن is kadimüleyyam with a suffix."""

from collections.abc import Mapping

from dilacar_py.lexicon.entry import Entry
from dilacar_py.script.normalize import key_of
from dilacar_py.word.constructs import GUESSED
from dilacar_py.word.parse import COST, Parse, Written, best_cost
from dilacar_py.word.prefixes import ARTICLE
from dilacar_py.word.roots import Origin, make_root
from dilacar_py.word.search import Search
from dilacar_py.word.sources import guess

_Guessed = Mapping[str, list[Entry]]


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    best = best_cost(found)
    if ARTICLE not in key_of(written.letters)[2:-2] or best <= search.costs.good_word:
        return found
    made = _made(search, written, {}, best)
    if not (found or made) and written.patterns and (guessed := _guessed(search, written)):
        made = _made(search, written, guessed, best)
    return found + made


def _made(search: Search, written: Written, guessed: _Guessed, best: float) -> list[Parse]:
    language, letters = search.language, written.letters
    made: list[Parse] = []
    for size, states in search.splits(letters):
        roots = []
        for entry in search.constructs.entries(key_of(letters[:size]), guessed):
            doubt = language.evidence.cost(letters[:size], entry.spelling.replace(" ", ""))
            origin: Origin = "guess" if GUESSED in entry.flags else "loanword"
            roots.append(make_root(language, entry, origin, entry.cost + doubt))
        if roots := sorted((root for root in roots if root.state & states), key=COST):
            made += search.endings.attach(roots, written, size, min(best, best_cost(made)))
    return made


def _guessed(search: Search, written: Written) -> _Guessed:
    """A guess at one of two words, if the second begins with the article."""
    if len(written.gaps) != 1 or not written.letters.startswith(ARTICLE, written.gaps[0]):
        return {}
    head, last = written.letters[: written.gaps[0]], written.letters[written.gaps[0] :]

    def unknown(letters: str) -> bool:
        return best_cost(search.known(Written(letters))) > search.costs.guess_above

    if unknown(head):
        roots = search.guesser.roots(head, False)
    elif search.roots.listed(head) and unknown(last):
        guesses = guess.parses(search, Written(last[len(ARTICLE) :], guess=True), [])
        roots = [parse.root for parse in sorted(guesses, key=COST) if parse.root.entry.pos != "V"]
    else:
        return {}
    extra = search.costs.guess_in_construct
    return {
        key_of(entry.spelling): [entry._replace(cost=cost + extra, flags=entry.flags | {GUESSED})]
        for cost, entry, *_ in roots[:1]
    }
