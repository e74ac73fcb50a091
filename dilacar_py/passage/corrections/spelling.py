"""When two words count as spelt alike. The review page's script has the same rule."""

import unicodedata
from functools import lru_cache

import regex

from dilacar_py.script.normalize import Spelling, fold

#: The code points that are only another way of typing a letter: ک for ك.
VARIANTS = {
    letter: folded.letters
    for letter in map(chr, range(0x620, 0x700))
    if (folded := fold(letter)) == Spelling(folded.letters) and folded.letters not in ("", letter)
}
_TABLE = str.maketrans(VARIANTS)
_UNSEEN = regex.compile(r"[\p{Cf}ـ]|\s*[-‐‑=¬]?[\s\p{Cf}]*\n\s*")


@lru_cache(20_000)
def spelling_key(source: str) -> str:
    """Letters, marks and spaces count. Joiners, tatweel and a break at a line's end do not.

    >>> spelling_key("کتا-\\nبی") == spelling_key("كتـابى")
    True
    """
    return " ".join(
        _UNSEEN.sub("", unicodedata.normalize("NFKC", source)).translate(_TABLE).split()
    )
