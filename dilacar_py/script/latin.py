"""The Modern Turkish alphabet: its vowels, its capitals and its circumflexes."""

import re

VOWELS = frozenset("aeıioöuüâîû")
BACK_VOWELS = frozenset("aıouâû")

_BARE = str.maketrans("âîû", "aiu", " -'’")
_NOT_BARE = re.compile("[âîû '’-]").search


def lower(text: str) -> str:
    """Lower case by Turkish rules: I is ı, and İ is i."""
    return text if text.islower() else text.replace("I", "ı").replace("İ", "i").lower()


def capitalize(text: str) -> str:
    """Raise the first letter by Turkish rules: i is İ, and ı is I."""
    if text[:1] in ("ʿ", "ʾ"):
        return text[0] + capitalize(text[1:])
    return ("İ" if text[:1] == "i" else text[:1].upper()) + text[1:]


def without_circumflex(text: str) -> str:
    return text.replace("â", "a").replace("î", "i").replace("û", "u")


def plain(text: str) -> str:
    """Lower case without circumflexes: the form in which words are counted."""
    return without_circumflex(lower(text))


def sounds_of(text: str) -> str:
    """The plain letters alone, without spaces, hyphens or apostrophes."""
    if text.islower() and not _NOT_BARE(text):  # nearly always, and much quicker
        return text
    return lower(text).translate(_BARE)


def syllables(text: str) -> int:
    return sum(map(VOWELS.__contains__, lower(text)))


def backness(text: str) -> list[bool]:
    """For each letter of `sounds_of(text)`, whether its syllable has a back vowel.

    A circumflex after k, g or l marks that consonant as front: kâğıt is written with kef.
    """
    word = [letter for letter in lower(text) if letter not in " -'’"]
    back = next((letter in BACK_VOWELS for letter in word if letter in VOWELS), False)
    result = []
    for letter, following in zip(word, [*word[1:], ""], strict=False):
        vowel = letter if letter in VOWELS else following
        if vowel in VOWELS:
            back = vowel in BACK_VOWELS
        result.append(back and not (letter in "kgl" and following in ("â", "û")))
    return result
