"""A written word, and one way of taking it apart."""

from collections.abc import Iterable
from math import inf
from operator import itemgetter
from typing import NamedTuple

from dilacar_py.morphology.harmony import BEFORE_IZAFET, BEFORE_VOWEL, PLAIN, stem_before
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.script.slips import Slip
from dilacar_py.word.roots import Root

#: A longer "word" is passed on as it is, marked.
LONGEST_WORD = 48
NO_TAIL = Tail(0, 0, "", PLAIN, (), ())
COST = itemgetter(0)
#: Flags of a correction's entry: no style respells its text; and not even a capital is added.
TYPED, AS_TYPED = "typed", "as-typed"


class Written(NamedTuple):
    """Folded letters that may be one word, and how hard to try."""

    letters: str
    #: The places in the letters at which the text had a space.
    gaps: tuple[int, ...] = ()
    #: Whether to search the modern word list, which is slow.
    patterns: bool = True
    #: Whether a root may be guessed.
    guess: bool = False
    #: Whether it comes from OCR, and whether to look for slips in its letters too.
    ocr: bool = False
    repair: bool = False
    #: What its tokens cost as words apart. No repair is sought that could not compete.
    rival: float = inf
    #: The most that a gap costs: less at a line's end, where any word may be divided.
    dearest_gap: float = inf
    #: The number or Latin word that the letters are a suffix of: 335 in 335'te.
    host: str = ""


class Parse(NamedTuple):
    """A root and its suffixes: كتابمزله is kitap + ımız + la, whose text is kitabımızla."""

    cost: float
    text: str
    root: Root
    tail: Tail
    #: The letters that were read, and where the root's end among them.
    letters: str
    root_end: int
    #: The letters are not those written, but look like them.
    repaired: bool = False
    #: The letters before the root, which are another word, set too close.
    root_start: int = 0
    #: The parse of that word.
    first: "Parse | None" = None
    #: What OCR did to a repaired word.
    slips: tuple[Slip, ...] = ()

    @property
    def tags(self) -> tuple[str, ...]:
        return self.root.entry.tags + self.tail.tags


def best_cost(parses: Iterable[Parse]) -> float:
    return min(map(COST, parses), default=inf)


def dearer(parses: list[Parse], cost: float) -> list[Parse]:
    return [parse._replace(cost=parse.cost + cost) for parse in parses] if cost else parses


def after(first: Parse, cost: float, letters: str, parses: list[Parse]) -> list[Parse]:
    """Put the word `first` before each parse: ve and kitap give ve kitap, for وكتاب.

    `letters` are those of both words, and `cost` is added to each parse.
    """
    return [
        parse._replace(
            cost=parse.cost + cost,
            text=f"{first.text} {parse.text}",
            letters=letters,
            root_start=len(letters) - len(parse.letters),
            root_end=len(letters) - len(parse.letters) + parse.root_end,
            first=first,
        )
        for parse in parses
    ]


def word_text(root: Root, tail: Tail) -> str:
    """The modern spelling. A name is parted from its inflection by an apostrophe."""
    entry = root.entry
    if not tail.text:
        return entry.reading
    if entry.pos == "V":
        passive = tail.tags[:1] == ("Pass",)
        return stem_before(root.shape, entry.flags, tail.onset, tail.text, passive) + tail.text
    if entry.pos == "Name" and tail.text[0] not in " -":
        if not tail.suffixes[0].suffix.joins_names:
            return f"{entry.reading}'{tail.text}"
        if tail.onset == BEFORE_VOWEL:  # Hamit, Hamidiye
            return root.shape.forms[BEFORE_IZAFET] + tail.text
    return root.shape.forms[tail.onset] + tail.text
