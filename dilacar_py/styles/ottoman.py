"""A root and its suffixes in Ottoman letters, as a printer of about 1900 set them."""

from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.morphology.generate import doubles_ye
from dilacar_py.morphology.harmony import BEFORE_IZAFET, BEFORE_VOWEL, BEFORE_YOR
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.script.latin import VOWELS
from dilacar_py.script.normalize import TENVIN, VOWEL_HE, display

_HEMZE = "\u0654"


def spelling(entry: Entry, tail: Tail, *, izafet: bool = False) -> str:
    """The word as it is typed: çocuk and -u are چوجوغى."""
    izafet = izafet or tail.tags[-1:] == ("Iz",)
    suffixes = "".join(s.letters for s in tail.suffixes if s.suffix.tags != ("Iz",))
    letters = _stem(entry, tail, suffixes) + suffixes if suffixes else entry.spelling
    return _with_izafet(letters, tail.text or entry.reading) if izafet else display(letters)


def _stem(entry: Entry, tail: Tail, suffixes: str) -> str:
    """A root's letters before its suffixes: آغيز, but آغزى; ايسته, but ايستر."""
    letters, last = entry.spelling, entry.spelling[-1]
    if entry.pos == "V" and "copula" not in entry.flags and len(letters) > 1:
        closed = len(tail.suffixes[0].suffix.template) == 1 or tail.onset == BEFORE_YOR
        if doubles_ye(letters, suffixes) or (closed and last == VOWEL_HE):
            return letters[:-1]
    elif "poss" in entry.flags and doubles_ye(letters, suffixes):
        return letters[:-1]
    if tail.onset not in (BEFORE_VOWEL, BEFORE_IZAFET):
        return letters
    drops = "drop" in entry.flags and (entry.pos != "V" or tail.tags[:1] == ("Pass",))
    if drops and entry.language not in ORIENTAL and letters[-2:-1] in ("و", "ي"):
        letters = letters[:-2] + last
    return entry._replace(spelling=letters).soft_spelling or letters


def _with_izafet(letters: str, sounds: str) -> str:
    """Unwritten after a consonant, a hemze on a vowel he, and a ye after a long vowel."""
    last, vowel = letters[-1], sounds.partition("-")[0][-1:]
    if vowel not in VOWELS or last in ("ع", TENVIN):
        return display(letters)
    if last in ("ه", VOWEL_HE):
        return display(letters) + _HEMZE
    if last == "ي" and vowel in "aâ":  # دعوى, but دعواى
        return display(letters[:-1] + "اي")
    return display(letters + "ي" * (last in "او"))
