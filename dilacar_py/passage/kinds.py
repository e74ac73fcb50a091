"""The names by which `weights.tsv` knows a parse, and the templates that pair them.

A weight has two names. The first says what a word is, and the second where it stands:
`end Gen` with `before owned` is a genitive followed by a possessive.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

Feature = tuple[str, str]
#: The second name of a weight that holds wherever the word stands.
ANYWHERE = "anywhere"

_OWNED = frozenset(("P3S", "P3P"))
_CASES = frozenset(("Acc", "Dat", "Loc", "Abl", "Gen", "Inst"))
_PERSONS = frozenset(("A1S", "A2S", "A3S", "A1P", "A2P", "A3P", "Cop"))
#: What Arabic and Persian word formation makes of a word. It leaves the word uninflected.
_FORMATION = {
    "Nisba": "Adj î",
    "Fem": "Adj e",
    "Abstract": "N",
    "ArPl": "N plural",
    "FaPl": "N plural",
    "Dual": "N plural",
    "Compound": "N",
    "Construct": "Adj",
    "Tenvin": "Adv",
}
_SPEAKERS = {"A1S": "I", "P1S": "I", "A1P": "we", "P1P": "we"} | dict.fromkeys(
    ("A2S", "P2S", "A2P", "P2P"), "you"
)


class Description(NamedTuple):
    """What is said of a parse, or of a token that is no word, whatever its root."""

    #: Its origin and part of speech: `ar Adj î`, `V`, `Name`, `stop`.
    sort: str
    tags: tuple[str, ...] = ()
    #: How common its root is today, and its places in `izafet.tsv`.
    rarity: str = ""
    as_head: str = ""
    as_modifier: str = ""


class Kind:
    """A description, with the names that follow from it. There is one object for each."""

    def __init__(self, description: Description, rules: tuple[int, int]) -> None:
        sort, tags, rarity, as_head, as_modifier = self.description = description
        #: The rules of `context.tsv` that it meets as the first of a pair, and as the second.
        self.as_first, self.as_second = rules
        self.oriental = sort.startswith(("ar ", "fa "))
        while tags and tags[0] in _FORMATION and self.oriental:
            sort, tags = sort[:3] + _FORMATION[tags[0]], tags[1:]
        self.owned = not _OWNED.isdisjoint(tags) or sort.endswith("poss")
        self.end = tags[-1] if tags else "bare"
        self.finite = self.end in _PERSONS
        self.speaker = next(filter(None, map(_SPEAKERS.get, reversed(tags))), "")
        #: How it is tied to its neighbours.
        self.link = self.end if self.end in ("Iz", "bare") else "owned" if self.owned else "other"
        self.inflection = "owned " * self.owned + self.end
        pos = sort.split()[self.oriental]
        ending = "finite" if self.finite else self.end if tags else pos
        self.sort = sort
        #: The second names that it gives to the root before it, and to the root after it.
        self.next_to = (
            f"before {pos} {'case' if self.end in _CASES and not self.owned else self.link}"
        )
        self.previous_to = f"after {ending}"
        self.firsts = (
            f"end {ending}",
            f"{sort} {self.link}",
            " ".join(filter(None, ("head", self.link, rarity, as_head))) * self.oriental,
        )
        self.seconds = (
            (f"before {sort}", f"before {pos} {self.inflection}"),
            (f"before {sort} {self.link}",),
            (" ".join(filter(None, ("before modifier", rarity, as_modifier))) * self.oriental,),
        )

    def alone(self) -> Iterator[Feature]:
        """Its sort, and each suffix with the one before it."""
        sort, tags, rarity = self.description[:3]
        yield f"{sort} {rarity}".rstrip(), ANYWHERE
        yield f"{self.sort} {self.link}", ANYWHERE
        for before, tag in pairwise((sort, *tags, "end")):
            yield f"suffixes {before}+{tag}", ANYWHERE

    def before(self, other: "Kind") -> Iterator[Feature]:
        for first, seconds in zip(self.firsts, other.seconds, strict=True):
            yield from ((first, second) for second in seconds if first and second)

    def within(self, style: str, clues: tuple[str, ...]) -> Iterator[Feature]:
        """In a passage of some style, with what stands further off in its sentence."""
        yield f"{self.sort} {self.link}", style
        yield f"{self.sort} {self.description.rarity}".rstrip(), style
        for place in (style, *clues):
            yield f"inflection {self.inflection}", place
            if self.speaker:
                yield f"speaker {self.speaker}", place
