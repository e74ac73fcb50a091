"""The names by which `weights.tsv` knows a parse, and the templates that pair them.

A weight has two names. The first says what a word is, and the second where it stands:
`end Gen` with `before owned` is a genitive followed by a possessive.
"""

from functools import lru_cache
from itertools import pairwise

Feature = tuple[str, str]
#: The second name of a weight that holds wherever the word stands.
ANYWHERE = "anywhere"
AUXILIARY = "V auxiliary"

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
    "FaCompar": "Adj",
    "FaSuperl": "Adj",
    "FaDim": "N",
    "Compound": "N",
    "Construct": "Adj",
    "Tenvin": "Adv",
}
_SPEAKERS = {"A1S": "I", "P1S": "I", "A1P": "we", "P1P": "we"} | dict.fromkeys(
    ("A2S", "P2S", "A2P", "P2P"), "you"
)


class Kind:
    """What the weights know of a parse, or of a token that is no word, apart from its root.

    `sort` is its origin and part of speech: `ar Adj î`, `V`, `Name`, `stop`. `standing` is how
    common its root is today, and how often it is a head and a modifier in `izafet.tsv`.
    """

    def __init__(
        self, sort: str, tags: tuple[str, ...] = (), standing: tuple[str, str, str] = ("", "", "")
    ) -> None:
        self.made_of = sort, tags, standing
        self.rarity, as_head, as_modifier = standing
        self.oriental = oriental = sort.startswith(("ar ", "fa "))
        while oriental and tags and tags[0] in _FORMATION:
            sort, tags = sort[:3] + _FORMATION[tags[0]], tags[1:]
        self.sort = sort
        self.owned = not _OWNED.isdisjoint(tags) or sort.endswith("poss")
        self.end = end = tags[-1] if tags else "bare"
        self.finite = end in _PERSONS
        self.speaker = next(filter(None, map(_SPEAKERS.get, reversed(tags))), "")
        #: How it is tied to its neighbours.
        link = end if end in ("Iz", "bare") else "owned" if self.owned else "other"
        self.link = link = "order" if tags[-2:] == ("Imp", "A2S") else link
        self._inflection = "owned " * self.owned + end
        pos = "auxiliary" if sort == AUXILIARY else sort.split()[oriental]
        ending = "finite" if self.finite else end if tags else pos
        #: The second names that it gives to the root before it, and to the root after it.
        self.next_to = f"before {pos} {'case' if end in _CASES and not self.owned else link}"
        plural = end in _CASES and ("Pl" in tags or "plural" in sort)
        self.previous_to = f"after {'plural ' * plural}{ending}"
        #: Its names as the first of a pair, and as the second: a weight joins each to its like.
        self.firsts = (
            f"end {ending}",
            f"end {ending}",
            f"{sort} {link}",
            _words("head", link, self.rarity, as_head) * oriental,
        )
        self.seconds = (
            f"before {sort}",
            f"before {pos} {self._inflection}",
            f"before {sort} {link}",
            _words("before modifier", self.rarity, as_modifier) * oriental,
        )

    def alone(self) -> list[Feature]:
        """The weights that hold anywhere: of its sort, and of each suffix after the one before."""
        sort, tags, _ = self.made_of
        pairs = pairwise((sort, *tags, "end"))
        names = _words(sort, self.rarity), self.firsts[2]
        return [(name, ANYWHERE) for name in (*names, *(f"suffixes {a}+{b}" for a, b in pairs))]

    def before(self, other: "Kind") -> list[Feature]:
        return [pair for pair in zip(self.firsts, other.seconds, strict=True) if all(pair)]

    def within(self) -> tuple[list[str], list[str]]:
        """Its names that are paired with the passage's style alone; and with each clue as well."""
        speaker = [f"speaker {self.speaker}"] * bool(self.speaker)
        by_style = [self.firsts[2], _words(self.sort, self.rarity)]
        return by_style, [f"inflection {self._inflection}", *speaker]


kind_of = lru_cache(4_000)(Kind)


def _words(*words: str) -> str:
    return " ".join(filter(None, words))
