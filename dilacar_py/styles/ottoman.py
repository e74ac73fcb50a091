"""A root and its suffixes in Ottoman letters, as a printer of about 1900 set them."""

import re

from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.morphology.generate import doubles_ye
from dilacar_py.morphology.harmony import BEFORE_IZAFET, BEFORE_VOWEL, BEFORE_YOR
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.script.latin import VOWELS, syllables
from dilacar_py.script.normalize import NON_JOINING, TENVIN, VOWEL_HE, ZWNJ, display

_HEMZE = "\u0654"


def spelling(entry: Entry, tail: Tail, *, izafet: bool = False) -> str:
    """The word as it is typed: çocuk and -u are چوجوغى."""
    izafet = izafet or tail.tags[-1:] == ("Iz",)
    suffixes = "".join(s.letters for s in tail.suffixes if s.suffix.tags != ("Iz",))
    suffixes = suffixes.replace("آ", " آ")  # it only begins a word: جهان آرا
    letters = _stem(entry, tail, suffixes) if suffixes else entry.spelling
    if tail.text[:1] == "y" and doubles_ye(letters, suffixes) and entry.pos != "V":
        letters = display(letters) + ZWNJ  # two ye's are set apart: افندى‌يه
    letters += suffixes
    return _with_izafet(letters, entry.reading + tail.text) if izafet else display(letters)


def last_letter(entry: Entry) -> str:
    """The letter that a suffix's vowel comes after: ايت has د in ايديڭز."""
    return entry.spelling and (entry.soft_spelling or entry.spelling)[-1]


def _stem(entry: Entry, tail: Tail, suffixes: str) -> str:
    """A root's letters before its suffixes: آغيز, but آغزى; ايسته, but ايستر."""
    letters, last = entry.spelling, entry.spelling[-1]
    if entry.pos == "V" and "copula" not in entry.flags and len(letters) > 1:
        closed = len(tail.suffixes[0].suffix.template) == 1 or tail.onset == BEFORE_YOR
        # After two consonants the e needs no letter: ايستدى, سويلمك.
        cluster = entry.reading[-1] == "e" and VOWELS.isdisjoint(entry.reading[-3:-1])
        needless = (
            cluster
            and syllables(entry.reading) > 1
            and tail.text.startswith(("d", "mek", "meğ", "miş"))
        )
        # A y of the root's own keeps its letter (قويور would be koyor), and so does diyen.
        shared = doubles_ye(letters, suffixes) and entry.reading[-1] in VOWELS
        if (shared and not tail.text.startswith("yen")) or (
            (closed or needless) and last == VOWEL_HE
        ):
            return letters[:-1]
    elif "poss" in entry.flags and last == "ي" and len(letters) > 3:  # هپسى, but هپسنى
        unwritten = suffixes[0] == "ن" and letters[-2] not in NON_JOINING
        return letters[:-1] if unwritten or doubles_ye(letters, suffixes) else letters
    if tail.onset not in (BEFORE_VOWEL, BEFORE_IZAFET):
        return letters
    drops = "drop" in entry.flags and (entry.pos != "V" or tail.tags[:1] == ("Pass",))
    if drops and entry.language not in ORIENTAL and letters[-2:-1] in ("و", "ي"):
        letters = letters[:-2] + last
    return entry._replace(spelling=letters).soft_spelling or letters


def _with_izafet(letters: str, sounds: str) -> str:
    """Unwritten after a consonant, a hemze on a vowel he, and a ye after a long vowel."""
    last, vowel = letters[-1], re.sub("-y?[ıi]$", "", sounds)[-1]
    if vowel not in VOWELS or last in ("ع", TENVIN):
        return display(letters)
    if last in ("ه", VOWEL_HE):
        return display(letters) + _HEMZE
    if last == "ي" and vowel in "aâ":  # دعوى, but دعواى
        return display(letters[:-1] + "اي")
    return display(letters + "ي" * (last in "او"))
