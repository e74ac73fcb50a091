"""How many words of the practice text `reverse` and then `translate` give back.

`python scripts/round_trip.py [--every N] [--errors N]`. Words are compared folded, as
docs/accuracy.md defines it. The ranking is fitted to this text, so the documents that the fitting
keeps aside are reported too.
"""

import argparse
from collections import Counter
from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein

from compiler.period import documents
from dilacar_py import Translator, reverse
from measure.gold import ROOT
from measure.metrics import folded


def differences(wanted: list[str], got: list[str]) -> Iterator[tuple[str, str]]:
    """Each run of words that did not come back, and what came instead."""
    at = other = 0
    for block in Levenshtein.editops(wanted, got).as_matching_blocks():
        if (at, other) != (block.a, block.b):
            yield " ".join(wanted[at : block.a]), " ".join(got[other : block.b])
        at, other = block.a + block.size, block.b + block.size


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take one line in N")
    parser.add_argument("--errors", type=int, default=0, metavar="N", help="list the N commonest")
    arguments = parser.parse_args()
    translator = Translator(marks=False)
    words: Counter[str] = Counter()
    wrong: Counter[str] = Counter()
    errors: Counter[tuple[str, str]] = Counter()
    practice = documents(ROOT / "dictionaries" / "ranking" / "practice")
    lines = [(line, document.aside) for document in practice for line in document.latin]
    for line, aside in lines[:: arguments.every]:
        wanted, got = folded(line), folded(translator.translate(reverse(line, marks=False)))
        for part in ("all", "kept aside")[: 1 + aside]:
            words[part] += len(wanted)
            wrong[part] += Levenshtein.distance(wanted, got)
        errors.update(differences(wanted, got))
    for (latin, back), count in errors.most_common(arguments.errors):
        print(count, latin, reverse(latin.replace("+", "-i")), back, sep="\t")
    for part, count in words.items():
        print(f"{part}: {count} words, {100 - 100 * wrong[part] / count:.1f}% come back")


if __name__ == "__main__":
    main()
