"""Cut a line into tokens, and write what stands between Ottoman words in Latin script."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

import regex

from dilacar_py.script.normalize import ZWNJ

_LETTER = r"[\p{Script=Arabic}&&\p{Lo}]"
_MARK = r"[\p{Mn}\u0640\ufe70-\ufe7f]"
_INVISIBLE = r"[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]"
#: What printers and OCR programs put where a line break divides a word.
_HYPHEN = (
    rf"(?:(?:{_INVISIBLE}*[-‐‑=]|\u00ad|[ ]?¬)[\p{{Zs}}{_INVISIBLE}]*+\n"
    rf"[\p{{Zs}}\f{_INVISIBLE}]*+(?=\u0640*{_LETTER}))"
)
_TOKEN = regex.compile(
    # An izafet's hemze is often typed after a space; it belongs to the word before it.
    rf"(?P<word>\u0640*{_LETTER}(?:{_INVISIBLE}*+[{_LETTER}{_MARK}])*+"
    rf"(?:[\p{{Zs}}{_INVISIBLE}]++[ء\u0654\u0674](?!{_LETTER}))?)"
    rf"(?P<hyphen>{_HYPHEN})?"
    r"|(?P<number>\p{Nd}++)"
    r"|(?P<latin>\p{Script=Latin}[\p{Script=Latin}\p{Mn}]*+)"
    rf"|(?P<stop>[.!?؟۔…])|(?P<pause>\u0640++|[\t\f]|[^\s{_INVISIBLE}])",
    regex.V1,
)
# The joiner inside an emoji is part of it.
_HIDDEN = regex.compile(rf"(?!\u200d\p{{Extended_Pictographic}}){_INVISIBLE}|[\u064b-\u0652]")
_SPACE = regex.compile(r"\p{Zs}")
_PUNCTUATION = str.maketrans(
    dict(zip("،؛؟۔٪٫٬٭﴾﴿ـ", ",;?.%,.*()—", strict=True))
    | {
        chr(zero + n): str(unicodedata.digit(chr(zero + n)))
        for zero in (0x660, 0x6F0)
        for n in range(10)
    }
)
_LINE_END = regex.compile(r"\r\n|\r|\n")


class Token(NamedTuple):
    """A run of the source. `kind` is word, number, latin, stop (ends a sentence) or pause."""

    kind: str
    text: str
    start: int
    end: int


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
    return _SPACE.sub(" ", _HIDDEN.sub("", text)).translate(_PUNCTUATION)


def split_lines(text: str) -> list[str]:
    """Split at LF, CRLF and CR only. A final line end does not start another line."""
    lines = _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]
