"""Letters that stand for others, by `respellings.tsv`: حضرة is hazret, as if it were حضرت."""

from dilacar_py.word.parse import Parse, Written, dearer
from dilacar_py.word.search import Search

#: So many spellings take too long to match by pattern.
_MOST_MATCHED = 40


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    others = search.language.respellings.of(written.letters)
    patterns = written.patterns and len(others) < _MOST_MATCHED
    for letters, cost in others:
        found += dearer(search.known(Written(letters, written.gaps, patterns)), cost)
    return found
