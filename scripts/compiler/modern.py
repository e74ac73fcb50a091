"""Turn Zemberek's lexicon into entries, and index them by skeleton."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from math import log
from pathlib import Path

from compiler import zemberek
from compiler.lemma_costs import Lemma, lemma_of
from compiler.web import Web
from dilacar_py.costs import Costs
from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.lexicon.modern import bucket_of
from dilacar_py.morphology.harmony import BEFORE_VOWEL
from dilacar_py.script.latin import ALPHABET, sounds_of, syllables
from dilacar_py.script.pattern import pieces
from dilacar_py.tables import read_table

# Pronouns, numerals and particles are all in our own dictionary, with their irregularities.
_POS = {"Noun": "N", "Adj": "Adj", "Adv": "Adv", "Verb": "V", "Dup": "Adv", "Interj": "Interj"}
_FLAGS = {
    "Voicing": "soft",
    "LastVowelDrop": "drop",
    "Doubling": "double",
    "InverseHarmony": "front",
    "Aorist_A": "ar",
    "CompoundP3sg": "poss",
}


def modern_entries() -> list[Entry]:
    """One entry for each root and way of inflecting it, without costs."""
    found: dict[tuple[str, bool, frozenset[str]], Entry] = {}
    for root, pos, kind, attributes in zemberek.lemmas():
        if pos not in _POS or kind == "Abbrv" or attributes & {"Dummy", "Informal"}:
            continue
        letters = sounds_of(root)
        if len(letters) < 2 or not syllables(root) or not set(ALPHABET).issuperset(letters):
            continue
        flags = frozenset(_FLAGS[name] for name in attributes if name in _FLAGS)
        entry = Entry(root, "Name" if kind == "Prop" else _POS[pos], "", 0, 0, flags)
        found.setdefault((root, pos == "Verb", flags), entry)
    return list(found.values())


def read_coinages(path: Path) -> set[Lemma]:
    words = (row.cells[0] for row in read_table(path, 1))
    return {(sounds_of(word), word.endswith("-")) for word in words}


def priced(
    entries: Iterable[Entry],
    listed: Iterable[Entry],
    on_web: Mapping[Lemma, float],
    web: Web,
    coinages: Container[Lemma],
    costs: Costs,
) -> Iterable[Entry]:
    """Give costs. A word that our dictionary spells is unlikely to be spelt another way."""
    known = {lemma_of(entry): entry for entry in sorted(listed, key=lambda e: -e.cost)}
    for entry in entries:
        ours = known.get(lemma_of(entry))
        if entry.pos == "Name":
            cost = -log(3 * web.names.get(sounds_of(entry.reading), 1e-9))
            # The list has Istanbul beside İstanbul.
            if cost < costs.modern_name_rarest and (
                entry.reading[0] != "I" or "i" + sounds_of(entry.reading)[1:] not in web.names
            ):
                cost = max(cost + costs.modern_name, costs.modern_name_least)
                yield entry._replace(cost=cost + costs.modern_name_listed * (ours is not None))
        elif ours is None or ours.pos == "Name":
            # Common on the web but not in our dictionary: probably coined after 1928.
            cost = on_web.get(lemma_of(entry), 0.0)
            scaled = costs.modern_base + (cost or costs.modern_off_web) * costs.modern_share
            late = costs.coinage * (lemma_of(entry) in coinages)
            yield entry._replace(cost=max(costs.modern_least, scaled) + late, web=cost)
        elif "copula" not in ours.flags and (ours.pos != "V") == (entry.pos != "V"):
            unlikely = costs.respelt_loan if ours.language in ORIENTAL else costs.respelt_other
            flags = ours.flags & {"narrow", "n", "poss"} | entry.flags
            yield ours._replace(cost=ours.cost + unlikely, flags=flags, spelling="")


def without_dates(
    entries: Iterable[Entry], coinages: Container[Lemma], costs: Costs
) -> Iterable[Entry]:
    """The priced entries, with a coinage as cheap as any other word."""
    for entry in entries:
        late = entry.pos != "Name" and lemma_of(entry) in coinages
        yield (
            entry._replace(cost=max(costs.modern_least, entry.cost - costs.coinage))
            if late
            else entry
        )


def index(entries: Iterable[Entry]) -> dict[str, list[str]]:
    """The lines of each bucket. A stem that changes before a vowel is there in both forms."""
    buckets: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in entries:
        bound = entry.shape.forms[BEFORE_VOWEL]
        stems = {bound: entry._replace(flags=entry.flags | {"soft-key"}), entry.reading: entry}
        for stem, stored in stems.items():
            for skeleton, parts in pieces(stem):
                name = bucket_of(skeleton, parts, verb=entry.pos == "V")
                buckets[name][",".join(parts) + "\t" + stored.pack()] = None
    return {name: list(lines) for name, lines in buckets.items()}
