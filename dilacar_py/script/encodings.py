"""Decode text as it is really saved, line by line, without waiting for the end."""

import codecs
from collections.abc import Iterable, Iterator
from itertools import chain

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.script.garbled import LOST_LETTERS, has_lost_letters

#: An encoding is still believed if this share of a sample goes against it.
_STRAY = 0.05
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
#: What Windows saved text in before Unicode, for each of the two scripts.
ARABIC_WINDOWS, TURKISH_WINDOWS = "cp1256", "cp1254"
_ADVICE = "name its encoding with --encoding, such as windows-1256, iso-8859-6 or utf-16-le"


def evident_encoding(head: bytes, named: str | None = None) -> str | None:
    """The encoding that a BOM shows, or the user names, or the pattern of UTF-16 or UTF-32 has.

    A BOM outranks the name, so that one `--encoding` serves a folder of old and new files.
    """
    for bom, name in _BOMS:
        if head.startswith(bom):
            return name
    if named:
        return named
    head = head[:4096]
    if len(head) < 2 or (0 not in head and 6 not in head and 0xFE not in head):
        return None
    # The high bytes of Latin, Arabic, punctuation and presentation forms.
    for name, high, expected in (
        ("utf-32-le", head[2::4] + head[3::4], b"\0"),
        ("utf-32-be", head[0::4] + head[1::4], b"\0"),
        ("utf-16-le", head[1::2], b"\0\1\6\x20\xfb\xfe"),
        ("utf-16-be", head[0::2], b"\0\1\6\x20\xfb\xfe"),
    ):
        mostly = high and len(high.translate(None, expected)) <= _STRAY * len(high)
        if mostly and "\0" not in head.decode(name, "ignore"):
            return name
    return None


def decode_lines(
    chunks: Iterable[bytes], encoding: str | None = None, code_page: str = ARABIC_WINDOWS
) -> Iterator[str]:
    """Lines end at LF, CRLF or CR. Without a BOM, the first text beyond ASCII decides."""
    pieces: list[str] = []
    count = 0
    after_cr = False
    try:
        for text in _decode(iter(chunks), encoding, code_page):
            if not text:
                continue
            skip, after_cr = after_cr and text[0] == "\n", text[-1] == "\r"
            *ended, rest = text[skip:].replace("\r\n", "\n").replace("\r", "\n").split("\n")
            for line in ended:
                count += 1
                yield ("".join(pieces) + line).removeprefix("\ufeff" * (count == 1))
                pieces.clear()
            pieces.append(rest)
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            encoding = error.encoding if error.encoding != "charmap" else encoding
            encoding = f"{encoding} (byte 0x{error.object[error.start]:02X})"
        raise OttomanError(
            f"line {count + 1} is not valid {encoding}; if the file is not damaged, {_ADVICE}"
        ) from None
    if last := "".join(pieces).removeprefix("\ufeff" * (count == 0)):
        yield last


def _decode(chunks: Iterator[bytes], encoding: str | None, code_page: str) -> Iterator[str]:
    chunk = next(chunks, b"")
    encoding = evident_encoding(chunk, encoding)
    while encoding is None and chunk:
        if chunk.isascii():
            yield chunk.decode()
            chunk = next(chunks, b"")
        elif len(chunk) < 256 and chunk[-1] not in b"\r\n" and (more := next(chunks, b"")):
            chunk += more
        else:
            encoding = _utf8_or_windows(chunk, code_page)
    decoder = codecs.getincrementaldecoder(encoding or "utf-8")()
    for data in chain([chunk], chunks):
        state = decoder.getstate()
        try:
            yield decoder.decode(data)
        except UnicodeDecodeError:  # give the text up to the bad byte, and fail there
            decoder.setstate(state)
            yield from (decoder.decode(data[at : at + 1]) for at in range(len(data)))
    yield decoder.decode(b"", True)


def _utf8_or_windows(sample: bytes, code_page: str) -> str:
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(sample)
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    bad = text.count("\ufffd") - sample.count("\ufffd".encode())  # OCR writes some itself
    if beyond_ascii and 2 * bad < beyond_ascii:
        return "utf-8"
    if code_page != ARABIC_WINDOWS:
        return code_page
    # Read as Windows-1256, other code pages give words that mix the two alphabets.
    text = sample.decode("cp1256")
    # The Turkish ğ, ı and ş come out as a vowel mark and two marks of direction.
    mixed = len(regex.findall(r"\p{Latin}[\p{Arabic}\u064b]|\p{Arabic}\p{Latin}", text))
    arabic = len(regex.findall(r"\p{Arabic}", text))
    if mixed > _STRAY * arabic or (not arabic and regex.search(r"\w[\u200e\u200f]+\w", text)):
        if has_lost_letters(text):
            raise OttomanError(LOST_LETTERS)
        raise OttomanError(f"it is neither UTF-8 nor Windows-1256; {_ADVICE}")
    return "cp1256"
