"""A noun's common endings, with which the page finds the root of a word that we lack."""

from functools import cache
from itertools import product

from dilacar_py.morphology.harmony import BACK, VOWEL
from dilacar_py.morphology.regenerate import Regenerator
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.word.language import language

_SLOTS = (
    {"Pl"},
    {"P1S", "P2S", "P3S", "P1P", "P2P"},
    {"Acc", "Dat", "Loc", "Abl", "Gen", "Inst", "Iz"},
)
#: Each letter as the endings have it. Marks are not in it.
LETTER_KEYS = {
    letter: key
    for letter in map(chr, range(0x621, 0x700))
    if len(key := key_of(fold(letter).letters)) == 1
}


@cache
def noun_endings() -> dict[str, list[list[str]]]:
    """By their letters, how they read after a consonant and after a vowel.

    >>> "den" in noun_endings()["دن"][0]
    True
    """
    known = language()
    tails = Regenerator(known.stripper, known.evidence, known.costs, every_parse=False).tails
    state, tags = known.grammar.states["N"], set[str]().union(*_SLOTS)
    slots = [
        {""}
        | {
            spelled.letters
            for suffix, spellings in known.grammar.spellings.items()
            if suffix.tags and slot.issuperset(suffix.tags)
            for spelled in spellings
            if spelled.cost == min(other.cost for other in spellings)
        }
        for slot in _SLOTS
    ]
    found: dict[str, list[set[str]]] = {}
    for letters in sorted(filter(None, map("".join, product(*slots)))):
        for vowel, back in product((0, VOWEL), (0, BACK)):
            for tail in tails(letters, state, vowel | back):
                if tags.issuperset(tail.tags):
                    texts = found.setdefault(key_of(letters), [set(), set()])
                    texts[bool(vowel)].add(tail.text)
    return {key: [sorted(some) for some in texts] for key, texts in found.items()}
