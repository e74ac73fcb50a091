"""The sound rules: vowel harmony, voicing, buffer letters, and the shapes that a stem takes."""

from collections.abc import Set
from functools import lru_cache
from typing import NamedTuple

from dilacar_py.script.latin import BACK_VOWELS, VOWELS, lower

# What a suffix needs to know of the word so far, as bits of its `sound`.
BACK, ROUND, VOWEL, VOICELESS, ENDS_IN_L, TAKES_T, TAKES_AR, LONG = (1 << n for n in range(8))
CONDITIONS = {"vowel": VOWEL, "l": ENDS_IN_L, "t": TAKES_T, "ar": TAKES_AR, "long": LONG}

# How a suffix begins, which selects a form of what precedes it.
PLAIN, BEFORE_VOWEL, BEFORE_YOR, BEFORE_IZAFET = range(4)

HIGH_VOWELS = "iıüu"  # indexed by BACK and ROUND
_HARMONY = {v: BACK * (v in BACK_VOWELS) | ROUND * (v in "oöuüû") for v in VOWELS}
_VOICELESS = frozenset("çfhkpsşt")
_SOFT = {"p": "b", "ç": "c", "t": "d", "k": "ğ", "g": "ğ"}


class Shape(NamedTuple):
    """A stem or a suffix in its place."""

    #: Its text, indexed by the onset of what follows.
    forms: tuple[str, str, str, str]
    #: The word's sound after it.
    sound: int
    #: How it begins.
    onset: int = PLAIN


def stem_shape(reading: str, flags: Set[str], *, verb: bool = False) -> Shape:
    """A root's forms: fikir, fikr-; hak, hakk-; kitap, kitab-; söyle, söylü-."""
    word = lower(reading)
    vowels = list(filter(VOWELS.__contains__, word)) or ["e"]
    sound = _HARMONY[vowels[-1]] | _final_sound(word)
    bound = reading
    if "drop" in flags and not verb and len(vowels) > 1:
        at = word.rindex(vowels[-1])
        bound = reading[:at] + reading[at + 1 :]
    old = bound
    if "soft" in flags and bound[-1] in _SOFT:
        bound = bound[:-1] + ("g" if bound.endswith("nk") else _SOFT[bound[-1]])
        old = old if bound[-1] == "ğ" else bound
    if "double" in flags:
        bound, old = bound + bound[-1], old + old[-1]
    if "front" in flags:
        sound &= ~BACK
    elif "back" in flags:
        sound |= BACK
    if "ayin" in flags:  # the unwritten consonant still counts: mevki, mevkii
        sound &= ~VOWEL
    narrowed = bound
    if verb:
        sound |= _verb_sound(word, len(vowels) > 1) | TAKES_AR * ("ar" in flags)
        if word[-1] in "ae":
            narrowed = reading[:-1] + HIGH_VOWELS[_HARMONY[vowels[-2:][0]]]
    elif "long" in flags:
        sound |= LONG
    return Shape((reading, bound, narrowed, old), sound)


@lru_cache(None)
def suffix_shape(template: str, sound: int) -> Shape:
    """A suffix of `suffixes.tsv` after a word with this sound: (y)AcAK is yacak, yacağ-."""
    if not template:
        return Shape(("", "", "", ""), sound)
    narrows = template[0] == "<"
    template = template.removeprefix("<")
    if template[0] == "(":
        needed = (template[1] in "AI") != bool(sound & VOWEL)
        template = template[1] * needed + template[3:]
    text = ""
    harmony = previous = sound & (BACK | ROUND)
    for symbol in template:
        voiceless = text[-1] in _VOICELESS if text else bool(sound & VOICELESS)
        text += _letter(symbol, harmony, voiceless)
        if text[-1] in VOWELS:
            previous, harmony = harmony, _HARMONY[text[-1]]
    bound = text[:-1] + "ğ" if template[-1] == "K" else text
    narrowed = text[:-1] + HIGH_VOWELS[previous] if template[-1] == "A" else bound
    if text[0] == "-":
        onset = BEFORE_IZAFET
    elif narrows and sound & VOWEL:
        onset = BEFORE_YOR
    else:
        onset = BEFORE_VOWEL if text[0] in VOWELS else PLAIN
    after = harmony | _final_sound(text) | _verb_sound(text, several_syllables=True)
    return Shape((text, bound, narrowed, text), after, onset)


def stem_before(shape: Shape, flags: Set[str], onset: int, ending: str, passive: bool) -> str:
    """The form of a root before its ending, with the changes that only some verbs have."""
    stem = shape.forms[onset]
    if "narrow" in flags and ending.startswith("ye"):  # de, diyecek
        return shape.forms[BEFORE_YOR]
    if passive and "drop" in flags:  # ayır, ayrıl
        return stem[:-2] + stem[-1]
    return stem


def _letter(symbol: str, harmony: int, voiceless: bool) -> str:
    match symbol:
        case "A":
            return "ea"[harmony & BACK]
        case "I":
            return HIGH_VOWELS[harmony]
        case "İ":
            return HIGH_VOWELS[harmony & BACK]
        case "U":
            return HIGH_VOWELS[harmony | ROUND]
        case "D":
            return "dt"[voiceless]
        case "C":
            return "cç"[voiceless]
        case "K":
            return "k"
        case "_":
            return " "
    return symbol


def _final_sound(word: str) -> int:
    return VOWEL if word[-1] in VOWELS else VOICELESS * (word[-1] in _VOICELESS)


def _verb_sound(word: str, several_syllables: bool) -> int:
    takes_t = several_syllables and (word[-1] in VOWELS or word[-1] in "lr")
    return ENDS_IN_L * (word[-1] == "l") | TAKES_T * takes_t


def sound_after(ending: str, sound: int) -> int:
    """The harmony of a word, given its root's sound and its ending."""
    for letter in reversed(ending):
        if letter in _HARMONY:
            return _HARMONY[letter]
    return sound
