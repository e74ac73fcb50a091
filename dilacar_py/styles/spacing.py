"""Space the punctuation between words as Turkish does: `geldi , ( kitap )` is `geldi, (kitap)`."""

from functools import lru_cache

import regex

from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.tokens import ADDRESS, CLOSERS, OPENERS, romanize, visible

#: While a gap is spaced, one character stands for each of its neighbours. An Ottoman word is WORD,
#: Latin text is `a`, and a number `0`. A suffix that must touch the bracket before it is SUFFIX.
WORD, SUFFIX, EDGE = "ب", "'", ""

_OPEN, _CLOSE = (regex.escape("".join(sorted(marks))) for marks in (OPENERS, CLOSERS))
_STOPS, _PAUSES = "!?؟", ",;:،؛"
#: pdftotext puts the space that follows a number or a mark before it, inside the bidi marks.
_EMBEDDED = lazy_pattern(r"\u202a ([^\u202a-\u202e]{1,200}+)\u202c ?(?=(.?))")
_EMBEDDING = lazy_pattern(r"(?<=^[\s\p{Cf}]{0,9}| )\u202a ")
#: From one Latin letter to the last that has no Arabic before it, with the end of a path or code.
_LATIN = lazy_pattern(
    rf"{ADDRESS}|\p{{Latin}}(?:(?:(?!{ADDRESS})[^\p{{Latin}}\u0600-\u06ff])*+(?!{ADDRESS})\p{{Latin}})*+"
    r"(?:[-./:=?#%&_]*+[0-9/])*+",
    regex.V1,
)
_MISSING = lazy_pattern(
    rf"(?<=[{_STOPS}{_CLOSE};؛])(?=[{WORD}a\d{_OPEN}])"
    rf"|(?<=[{_PAUSES}])(?=[{WORD}a{_OPEN}])|(?<=\D[{_PAUSES}])(?=\d)"
    # Dots that lead into a word stay with it, and so does the point of .5 or .txt.
    rf"|(?<=(?:[^\s.…{_OPEN}][.…۔]+|(?:^|\s)[.۔]))(?=[{WORD}{_OPEN}])|(?<={WORD}[.…۔]+)(?=[a\d])"
    rf"|(?<={WORD})(?=[{WORD}a\d]|[{_OPEN}](?![\d*]))|(?<=[a\d])(?={WORD})"
)
_NEEDLESS = lazy_pattern(
    # Words of question marks are lost letters.
    rf"(?<=[^\s—–-])(?<!\?\?) {{1,3}}(?=[{_STOPS}{_CLOSE},;،؛]|:(?<!\d :)|:(?! \d))"
    rf"|(?<=[^\s,،—–-]) {{1,3}}(?=[.…۔]++(?![{WORD}a\d]))"
    rf"|(?<=[{_OPEN}]) {{1,3}}(?=\S)|(?<=(?:^|\s)٪) (?=\d)|(?<=\S) ++(?=['’ʼ]? *{SUFFIX}$)"
)
#: The commonest gaps, which are right as they are, each with what follows it.
_PLAIN = {
    ("", EDGE),
    *((mark + end, right) for mark in ".،؟!:؛" for end, right in ((" ", WORD), ("", EDGE))),
}
_CACHED = 12


def spaced(gap: str, left: str, right: str) -> str:
    """What stands between two words, in Latin script. Latin text and wide spaces are kept."""
    if gap == " " and right != SUFFIX:
        return gap
    if not (gap or left):
        return gap
    if left == WORD and (gap, right) in _PLAIN:
        return romanize(gap)
    return (_cached if len(gap) < _CACHED else _spaced)(gap, left, right)


def neighbour(letter: str) -> str:
    """The placeholder by which `spaced` knows a word that starts with this letter."""
    if letter.isalpha() and "\u0600" <= letter <= "\u06ff":
        return WORD
    return "0" if letter.isdecimal() else "a" if _LATIN.match(letter) else WORD


def _spaced(gap: str, left: str, right: str) -> str:
    text = left + gap + right
    if "\u202a" in text:
        text = _EMBEDDED.sub(lambda run: run[1] + " " * bool(run[2].strip("\u202c")), text)
        text = _EMBEDDING.sub("", text)
    text = visible(text)
    latin = iter(["a"])
    if any(map(str.isalpha, gap)):
        latin, text = iter(_LATIN.findall(text)), _LATIN.sub("a", text)
    text = _NEEDLESS.sub("", _MISSING.sub(" ", text))
    text = "".join([next(latin) if letter == "a" else letter for letter in text])
    return romanize(text[len(left) : len(text) - len(right)])


_cached = lru_cache(2_000)(_spaced)
