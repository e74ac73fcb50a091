"""Imitate OCR: swap letters for those that differ from them by dots."""

import random

from dilacar_py.tables import read_table
from measure.gold import ROOT, Gold

ONE_IN = 30


def with_lookalikes(gold: Gold, seed: int = 0) -> Gold:
    """One letter in 30 is swapped, counting the letters that have no look-alike too."""
    chance = random.Random(seed)
    groups: dict[str, list[str]] = {}
    for row in read_table(ROOT / "dictionaries" / "script" / "lookalikes.tsv", 2):
        for letter in row.cells[0].split():
            groups.setdefault(letter, [other for other in row.cells[0].split() if other != letter])
    groups["ی"] = groups["ي"]
    text = list("\n".join(ottoman for ottoman, _ in gold))
    places = [at for at, letter in enumerate(text) if letter in groups]
    for at in chance.sample(places, sum(map(str.isalpha, text)) // ONE_IN):
        text[at] = chance.choice(groups[text[at]])
    return list(zip("".join(text).split("\n"), (latin for _, latin in gold), strict=True))
