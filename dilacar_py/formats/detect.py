"""Recognise a document by its content, and hand it to its reader."""

from collections.abc import Iterator
from io import BufferedIOBase
from itertools import chain

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import MOST_BYTES, Document, SourceLine
from dilacar_py.formats.shell import advice
from dilacar_py.script.encodings import ARABIC_WINDOWS, decode_lines, evident_encoding

_CHUNK = 1 << 16
#: What a file is, and how to get its text: in a POSIX shell, and on Windows.
_IMAGE = (
    "an image, which needs OCR first",
    "try `tesseract {} - -l Arabic | ottoman translate --ocr --flow`",
    "try `tesseract {} page -l Arabic` and then `ottoman translate --ocr --flow page.txt`",
)
_OFFICE = (
    "make a .docx of it with `soffice --headless --convert-to docx {}`",
    "open it in Word and save it as .docx",
)
_BINARY = (
    "binary, not text",
    "`file {0}` says what it is, and `strings -e S {0}` gets any text out of it. "
    "If it is text, name its --encoding",
    "if it is text, name its --encoding",
)
_REFUSED = {
    (b"%PDF-",): (
        "a PDF",
        "try `pdftotext -enc UTF-8 {} - | ottoman translate`, or OCR if it is a scan",
        "try `pdftotext -enc UTF-8 {} book.txt` and translate that, or OCR if it is a scan",
    ),
    (b"AT&TFORM",): (
        "a DjVu file",
        "try `djvutxt {} | ottoman translate`",
        "try `djvutxt {} book.txt` and translate that",
    ),
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a"): _IMAGE,
    (b"II*\0", b"MM\0*", b"\0\0\0\x0cjP"): _IMAGE,
    (b"\xd0\xcf\x11\xe0",): ("an old or encrypted Office file", *_OFFICE),
    (b"{\\rtf",): ("an RTF file", *_OFFICE),
    (b"\x1f\x8b",): ("compressed", "try `gzip -dc {} | ottoman translate`", "unpack it first"),
    (b"\xfd7zXZ",): ("compressed", "try `xz -dc {} | ottoman translate`", "unpack it first"),
}
_COMMENTS = r"(?s)(?:\s|<!--.*?-->)*+"
_MARKUP = (
    rf"{_COMMENTS}<(?:\?xml|(?:\w+:)?(?:alto|PcGts)[\s>]"
    r"|(?i:!doctype|(?:html|head|body)[\s>]|meta\s)|(?:div|p|span)\s[^>]*\bocrx?_)"
)


def open_document(
    stream: BufferedIOBase, name: str, encoding: str | None, code_page: str = ARABIC_WINDOWS
) -> Document:
    """Plain text is read as it comes. `name` is the file as a shell would take it, for advice."""
    chunks = iter(lambda: stream.read1(_CHUNK), b"")
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= 512 or (head.strip() and b"\n" in head) or head in (b"\n", b"\r\n"):
            break
    if head.startswith(b"PK\3\4"):
        from dilacar_py.formats.zips import read_zip

        return read_zip(_whole(head, chunks), encoding, name)
    wide = evident_encoding(head, encoding)
    _refuse_binary(head, name, bool(wide) and wide != "utf-8-sig")
    opening = _opening(head, wide)
    # A comment may open markup, or be an editor's note above plain text: what follows it tells.
    while opening.startswith("<!--") and len(head) < _CHUNK and _only_comments(opening):
        if not (chunk := next(chunks, b"")):
            break
        opening = _opening(head := head + chunk, wide)
    if opening.startswith("<") and regex.match(_MARKUP, opening):
        from dilacar_py.formats.ocr import read_ocr

        return read_ocr(_whole(head, chunks), encoding, name)
    return Document(map(SourceLine, decode_lines(chain([head], chunks), encoding, code_page)))


def _opening(head: bytes, encoding: str | None) -> str:
    return head[:_CHUNK].decode(encoding or "latin-1", "ignore").removeprefix("\ufeff").lstrip()


def _only_comments(text: str) -> bool:
    return bool(regex.fullmatch(rf"{_COMMENTS}(?:<!--.*|<[^>]*)?", text))


def _refuse_binary(head: bytes, name: str, wide: bool) -> None:
    found = next((kind for starts, kind in _REFUSED.items() if head.startswith(starts)), None)
    if head[8:12] == b"WEBP" or head[4:8] == b"ftyp" or (head[:2], head[6:10]) == (b"BM", bytes(4)):
        found = _IMAGE
    sample = head[:4096]
    controls = len(sample) - len(sample.translate(None, bytes([*range(9), *range(14, 27)])))
    if found or (not wide and controls > 2 + len(sample) / 50):
        what, posix, windows = found or _BINARY
        raise OttomanError(f"it is {what}; {advice(posix, windows).format(name)}")


def _whole(head: bytes, chunks: Iterator[bytes]) -> bytes:
    data = bytearray(head)
    for chunk in chunks:
        data += chunk
        if len(data) > MOST_BYTES:
            raise OttomanError(f"it is over the limit of {MOST_BYTES >> 20} MB; split it")
    return bytes(data)
