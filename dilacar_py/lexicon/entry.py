"""A root, as the dictionary, the modern word list or a user gives it."""

from functools import lru_cache
from typing import NamedTuple

from dilacar_py.morphology.harmony import BEFORE_IZAFET, BEFORE_VOWEL, Shape, stem_shape

PARTS_OF_SPEECH = frozenset(
    ("N", "Adj", "Adv", "V", "Name", "Num", "Pron", "Det", "Postp", "Conj", "Interj", "Ques")
)
ORIENTAL = frozenset(("ar", "fa"))
_SOFT_LETTERS = {
    ("ت", "d"): "د",
    ("ق", "ğ"): "غ",
    ("چ", "c"): "ج",
    ("پ", "b"): "ب",
    ("ك", "ğ"): "گ",
}


class Entry(NamedTuple):
    """Beside the flags of the word files, the compiler sets these.

    `ar`: takes the aorist -Ar. `ayin`: a final ayın counts as a consonant. `long`: ends in a
    written long vowel. `soft-key`: spelt as it is only before a vowel; `hard-key`: seldom so.
    `article`: begins with the Arabic article, so no izafet leads to it.
    `derived`: a spelling made from another; `parted`: by a space between a compound's words.
    `regular`: a Turkish root that its pattern finds in the modern word list too; the entry only
    says how common it is.
    """

    reading: str
    pos: str
    language: str
    #: Minus the logarithm of its share of running Ottoman text, in this spelling.
    cost: float
    #: The same for modern web text, or 0 if it was not found there.
    web: float
    flags: frozenset[str]
    #: Folded letters, with a space where one is usual. A modern word has none.
    spelling: str = ""
    #: For an irregular stem: its root, the tags that it has, and the state that it is in.
    inflected: tuple[str, ...] = ()

    @property
    def root(self) -> str:
        return self.inflected[0] if self.inflected else self.reading

    @property
    def tags(self) -> tuple[str, ...]:
        return (self.pos, *self.inflected[1].split("+")) if self.inflected else (self.pos,)

    @property
    def state(self) -> str:
        """The state of `states.tsv` that its suffixes start from."""
        if self.inflected:
            return self.inflected[2]
        if "poss" in self.flags:
            return "P3Root"
        if "n" in self.flags:
            return "NRoot"
        if "copula" in self.flags:
            return "Copula"
        return "Loan" if self.language in ORIENTAL and self.pos in ("N", "Adj") else self.pos

    @property
    def shape(self) -> Shape:
        shape = stem_shape(self.reading, self.flags, verb=self.pos == "V")
        if self.pos == "Name":  # it keeps its spelling before the apostrophe: Ahmet'e
            name = self.reading
            return shape._replace(forms=(name, name, name, shape.forms[BEFORE_IZAFET]))
        return shape

    @property
    def soft_spelling(self) -> str | None:
        """Its spelling before a vowel, if the last letter changes there: چوجوق, چوجوغ."""
        letter = _SOFT_LETTERS.get((self.spelling[-1], self.shape.forms[BEFORE_VOWEL][-1]))
        return letter and self.spelling[:-1] + letter

    def pack(self) -> str:
        cells = *self[:3], f"{self.cost:.1f}", f"{self.web:.1f}", " ".join(sorted(self.flags))
        return "\t".join((*cells, self.spelling, *self.inflected))


def unpack(line: str) -> Entry:
    reading, pos, language, cost, web, flags, spelling, *inflected = line.split("\t")
    return Entry(
        reading, pos, language, float(cost), float(web), _flags(flags), spelling, tuple(inflected)
    )


@lru_cache(None)
def _flags(text: str) -> frozenset[str]:
    return frozenset(text.split())


def flags_of_spelling(spelling: str, reading: str) -> set[str]:
    """What the last letter of a loan says about its suffixes: كتاب is kitap, but kitabı."""
    end = spelling[-1], reading[-1]
    if end in (("ب", "p"), ("د", "t"), ("ج", "ç")) or (end[0] in "كگ" and reading[-2:] == "nk"):
        return {"soft"}
    if end[0] in "عأئ" and end[1] in "aeıiouüâîû":
        return {"ayin"}
    return {"long"} if end[0] in "او" or end in (("ي", "a"), ("ي", "â")) else set()
