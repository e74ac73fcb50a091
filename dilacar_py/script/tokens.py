"""Cut a line into tokens, and write what stands between Ottoman words in Latin script."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

import regex

from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.normalize import ZWNJ

#: A straight quotation mark, once it is known to open or to close. Unicode keeps these two code
#: points for a program's own use, and `romanize` turns them back.
OPENING_QUOTE, CLOSING_QUOTE = "\ufdd0", "\ufdd1"
OPENERS = frozenset("([«“‹⟨" + OPENING_QUOTE)
CLOSERS = frozenset(")]»”›⟩" + CLOSING_QUOTE)
APOSTROPHES = frozenset("'’ʼ")
#: What stands for a letter that was lost: U+FFFD, or a font's private code other than a bullet.
LOST = r"[\ufffd\p{Co}--\uf020-\uf0ff]"

#: One sign for a whole blessing is a token of its own, even where it is set over a name.
_BLESSING = r"[\u0610-\u0614\ufdfa\ufdfb]"
_LETTER = rf"[\p{{Script=Arabic}}&&\p{{Lo}}--{_BLESSING}]"
_MARK = rf"[\p{{Mn}}\u0640\ufe70-\ufe7f--{_BLESSING}]"
_INVISIBLE = r"[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]"
#: What printers and OCR programs put where a line break divides a word.
_HYPHEN = (
    rf"(?:(?:{_INVISIBLE}*[-‐‑=]|\u00ad|[ ]?¬)[\p{{Zs}}{_INVISIBLE}]*+\n"
    rf"[\p{{Zs}}\f{_INVISIBLE}]*+(?=\u0640*{_LETTER}))"
)
#: A web address, whose path may be in Arabic letters.
ADDRESS = rf"(?:https?://|www\.)(?:[-.:?#%&+~]*+[0-9A-Za-z/=_]|(?<=[/=_]){_LETTER}++)++"
_TOKEN = regex.compile(
    # An izafet's hemze is often typed after a space; it belongs to the word before it.
    rf"(?P<word>(?:\u0640*|{LOST}{{1,9}}){_LETTER}"
    rf"(?:{_INVISIBLE}*+[{_LETTER}{_MARK}\p{{Co}}\ufffd])*+"
    rf"(?:[\p{{Zs}}{_INVISIBLE}]++[ء\u0654\u0674](?!{_LETTER}))?)"
    rf"(?P<hyphen>{_HYPHEN})?"
    # Printers used the letter re for the decimal comma.
    r"|(?P<number>\p{Nd}++(?:ر\p{Nd}++)*+)"
    rf"|(?P<latin>{ADDRESS}|\p{{Script=Latin}}[\p{{Script=Latin}}\p{{Mn}}]*+)"
    rf"|(?P<lost>{LOST}++|[\uf020-\uf0ff]{{2,}}+)"
    rf"|(?P<stop>[.!?؟۔…])|(?P<pause>\u0640++|[\t\f]|[^\s{_INVISIBLE}])",
    regex.V1,
)
# The joiner inside an emoji is part of it.
_HIDDEN = lazy_pattern(rf"(?!\u200d\p{{Extended_Pictographic}}){_INVISIBLE}|[\u064b-\u0652]")
_DECIMAL_RE = lazy_pattern(r"(?<=\d)ر(?=\d)")
_SPACE = lazy_pattern(r"\p{Zs}")
_PUNCTUATION = str.maketrans(
    dict(zip("،؛؟۔٪٫٬٭﴿﴾ـ؍", ",;?.%,.*()—/", strict=True))
    | dict.fromkeys((OPENING_QUOTE, CLOSING_QUOTE), '"')
    | {
        chr(zero + n): str(unicodedata.digit(chr(zero + n)))
        for zero in (0x660, 0x6F0)
        for n in range(10)
    }
)
_LINE_END = lazy_pattern(r"\r\n|\r|\n")


class Token(NamedTuple):
    """A run of the source. `kind` is word, number, latin, lost, stop (ends a sentence) or pause.

    Where its neighbours show what it is, `note` says so; and if that is sure, it is `settled`.
    """

    kind: str
    text: str
    start: int
    end: int
    note: tuple[str, ...] = ()


def tokenize(text: str) -> Iterator[Token]:
    """A word that a hyphen divides at a line's end is one token, whose text has no hyphen."""
    head, start = "", 0
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup or ""
        if kind == "hyphen":
            start = start if head else match.start()
            head += match["word"] + ZWNJ
        elif head:
            yield Token(kind, head + match[0], start, match.end())
            head = ""
        else:
            yield Token(kind, match[0], *match.span())


def has_ottoman(text: str) -> bool:
    return any(token.kind == "word" for token in tokenize(text))


def romanize(text: str) -> str:
    """Text that is not an Ottoman word: digits to 0-9, Latin punctuation, plain spaces."""
    if text.isascii():
        return text
    return _DECIMAL_RE.sub(",", visible(text)).translate(_PUNCTUATION)


def visible(text: str) -> str:
    """Without bidi marks and the like, and with plain spaces."""
    return _SPACE.sub(" ", _HIDDEN.sub("", text))


def split_lines(text: str) -> list[str]:
    """Split at LF, CRLF and CR only. A final line end does not start another line."""
    lines = _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]
