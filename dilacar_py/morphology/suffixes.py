"""The suffix table and its states: an automaton over what can follow what."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from dilacar_py.costs import Costs
from dilacar_py.morphology.harmony import BACK, CONDITIONS, VOWEL, suffix_shape
from dilacar_py.script.normalize import VOWEL_HE, fold, key_of
from dilacar_py.tables import Row, read_table

_TEMPLATE_LETTERS = frozenset("abcçdefgğhıijklmnoöprsştuüvyzâîûAIİUDCK()<_-")


class Suffix(NamedTuple):
    """One row of `suffixes.tsv`. A state is one bit, and `sources` a set of them."""

    tags: tuple[str, ...]
    sources: int
    target: int
    cost: float
    template: str
    #: It can follow a word whose `sound & tested == required`.
    tested: int
    required: int
    joins_names: bool
    #: Print often sets it apart from its word.
    apart: bool


class Spelled(NamedTuple):
    """One Ottoman spelling of a suffix."""

    suffix: Suffix
    letters: str
    #: 0 for a usual spelling.
    cost: float
    #: As in `Suffix`, with what this spelling adds.
    tested: int
    required: int
    #: BACK or 0 if the letters say which the word's vowels are, else None.
    harmony: int | None
    #: More letters must follow.
    inner: bool


class Grammar:
    """`states.tsv` and `suffixes.tsv`."""

    def __init__(self, folder: Path, costs: Costs) -> None:
        tiers = 0.0, costs.common_spelling, costs.rare_spelling
        self.states: dict[str, int] = {}
        self.end_costs: dict[int, float] = {}
        self._groups: dict[str, int] = {}
        for row in read_table(folder / "states.tsv", 3, optional=1):
            name, end, groups = row.cells
            bit = self.states[name] = 1 << len(self.states)
            if end != "-":
                self.end_costs[bit] = row.number(end)
            for group in (name, *groups.split()):
                self._groups[group] = self._groups.get(group, 0) | bit
        self.spellings: dict[Suffix, list[Spelled]] = {}
        for row in read_table(folder / "suffixes.tsv", 8, optional=2):
            suffix = self._suffix(row)
            self.spellings[suffix] = list(_spellings(suffix, row, tiers))
        #: The spellings by their keys. Every beginning of a key is there too.
        self.by_key: dict[str, list[Spelled]] = {"": []}
        for spelled in chain.from_iterable(self.spellings.values()):
            key = key_of(spelled.letters)
            self.by_key.setdefault(key, []).append(spelled)
            for size in range(1, len(key)):
                self.by_key.setdefault(key[:size], [])

    def following(self, state: int, sound: int) -> list[Suffix]:
        """The suffixes that a word in this state, with this sound, can take."""
        return [s for s in self.spellings if s.sources & state and sound & s.tested == s.required]

    def spellings_after(self, suffix: Suffix, sound: int) -> list[Spelled]:
        back = suffix_shape(suffix.template, sound).sound & BACK
        fitting = [s for s in self.spellings[suffix] if sound & s.tested == s.required]
        return [spelled for spelled in fitting if spelled.harmony in (None, back)]

    def _suffix(self, row: Row) -> Suffix:
        tags, sources, target, cost, template, _, _, options = row.cells
        if not _TEMPLATE_LETTERS.issuperset(template.strip("0")):
            raise row.error(f"{template!r} has a letter that no suffix can have")
        mask = tested = required = 0
        try:
            for source in sources.split():
                group, *left_out = source.split("!")
                mask |= self._groups[group] & ~sum(self.states[name] for name in left_out)
            for option in set(options.split()) - {"joins", "apart"}:
                tested |= CONDITIONS[option.lstrip("!")]
                required |= 0 if option[0] == "!" else CONDITIONS[option]
            state = self.states[target]
        except KeyError as error:
            raise row.error(f"unknown state, group or option {error}") from None
        names = () if tags == "-" else tuple(tags.split("+"))
        flags = "joins" in options, "apart" in options
        return Suffix(
            names, mask, state, row.number(cost), template.strip("0"), tested, required, *flags
        )


def _spellings(suffix: Suffix, row: Row, tiers: tuple[float, ...]) -> Iterator[Spelled]:
    usual, after_vowel = row.cells[5:7]
    tested = suffix.tested | VOWEL * bool(after_vowel)
    for cell, required in ((usual, suffix.required), (after_vowel, suffix.required | VOWEL)):
        if cell.count("|") >= len(tiers):
            raise row.error(f"{cell!r} has more than {len(tiers)} tiers")
        for cost, tier in zip(tiers, cell.split("|"), strict=False):
            for written in tier.split():
                letters = fold(written.rstrip("ـ")).letters.replace("ه", VOWEL_HE)
                if "h" in suffix.template:
                    letters = fold(written).letters
                if not letters and written != "0":
                    raise row.error(f"{written!r} is not in Ottoman letters")
                inner = written[-1] == "ـ" or not (letters or "A" not in suffix.template)
                for variant, harmony in _by_harmony(letters, suffix.template):
                    yield Spelled(suffix, variant, cost, tested, required, harmony, inner)


def _by_harmony(letters: str, template: str) -> list[tuple[str, int | None]]:
    if {"ق", "غ"}.isdisjoint(letters) or (template.islower() and len(template) > 1):
        return [(letters, None)]
    if "غ" in letters:
        return [(letters, BACK), (letters.replace("غ", "گ"), 0)]
    if "K" not in template:
        return [(letters, BACK), (letters.replace("ق", "ك"), 0)]
    front = "گ" if template.endswith("K") else "ك"
    return [(letters, BACK), (letters.replace("ق", "غ"), BACK), (letters.replace("ق", front), 0)]
