"""The Modern Turkish alphabet: its vowels, its capitals and its circumflexes."""

import re
import unicodedata

ALPHABET = "abcçdefgğhıijklmnoöprsştuüvyz"
VOWELS = frozenset("aeıioöuüâîû")
BACK_VOWELS = frozenset("aıouâû")
#: The high vowel that harmonises with each vowel.
HIGH_VOWEL = dict(zip("aıoueiöüāūī", "ııuuiiüüıui", strict=True))

_BARE = str.maketrans("âîû", "aiu", " -'’")
_NOT_BARE = re.compile("[âîû '’-]").search
#: The marks of the transcription alphabet, on their letters: ḥ ḫ s̱ ġ ż ñ.
_SCHOLARLY_MARK = r"(?i)[\u0323\u032e\u0331]|(?<=[gz])\u0307|(?<=n)\u0303"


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


def modern_letters(reading: str) -> str:
    """A reading in today's letters, which the sound rules know: ḥaḳīḳat is hakîkat."""
    text = re.sub(_SCHOLARLY_MARK, "", unicodedata.normalize("NFD", reading))
    text = text.replace("\u0304", "\u0302").replace("ʿ", "").replace("ʾ", "")
    return unicodedata.normalize("NFC", text)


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
