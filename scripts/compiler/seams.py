"""A Persian compound that is listed solid is often printed apart: دريادل, and دريا دل."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from dilacar_py.costs import Costs
from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import key_of

_SHORTEST = 2


def parted(entries: Sequence[Entry], costs: Costs) -> Iterator[Entry]:
    """Each compound of two listed loans, with a space between them."""
    loans: dict[str, set[str]] = defaultdict(set)
    small_words = set()
    for entry in entries:
        if entry.state == "Loan":
            shapes = entry.reading, entry.shape.forms[BEFORE_IZAFET]
            loans[key_of(entry.spelling)].update(map(sounds_of, shapes))
        elif entry.pos in ("Conj", "Det", "Num", "Pron"):  # hem dert hem deva has no compound
            small_words.add(key_of(entry.spelling))
    for entry in entries:
        if entry.state != "Loan" or entry.language != "fa" or " " in entry.spelling:
            continue
        key, sounds = key_of(entry.spelling), sounds_of(entry.reading)
        for at in range(_SHORTEST, len(key) - _SHORTEST + 1):
            firsts, seconds = loans.get(key[:at], ()), loans.get(key[at:], ())
            if key[:at] not in small_words and any(
                first + second == sounds for first in firsts for second in seconds
            ):
                yield entry._replace(
                    spelling=f"{entry.spelling[:at]} {entry.spelling[at:]}",
                    cost=entry.cost + costs.parted_compound,
                    flags=entry.flags | {"derived", "parted"},
                )
                break
