"""Read a Word document, a paragraph a line: body and tables, then notes, headers and footers."""

import zipfile
import zlib
from collections.abc import Iterator
from io import BytesIO

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import MOST_BYTES, Document, SourceLine
from dilacar_py.formats.markup import Element, name_of, parse_markup

_PARTS = ("document", "footnotes", "endnotes", "header", "footer")
_PART = regex.compile(rf"word/({'|'.join(_PARTS)})\d*\.xml")
#: `zipfile` unpacks the other methods without a bound.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_CHARACTERS = {"tab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "-"}
#: Formatting, text that was deleted or moved, and the second copy of a text box.
_UNSEEN = ("pPr", "del", "moveFrom", "Fallback")


def read_docx(data: bytes, name: str) -> Document:
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            parts = sorted(
                (_PARTS.index(match[1]), match[0])
                for match in filter(None, map(_PART.fullmatch, archive.namelist()))
            )
            if not parts or parts[0][0]:
                raise OttomanError(
                    f"it is a zip but no Word document; unpack it with `unzip {name}`, or make "
                    f"a .docx of an office file with `soffice --headless --convert-to docx {name}`"
                )
            if any(archive.getinfo(part).compress_type not in _METHODS for _, part in parts):
                raise OttomanError("it is a zip packed as Word does not; save it again in Word")
            sizes = [archive.getinfo(part).file_size for _, part in parts]
            if sum(sizes) > MOST_BYTES:
                raise OttomanError(f"it unpacks to over the limit of {MOST_BYTES >> 20} MB")
            lines = []
            for (kind, part), size in zip(parts, sizes, strict=True):
                with archive.open(part) as file:  # the stated size bounds what is unpacked
                    paragraphs = _paragraphs(parse_markup(file.read(size + 1)))
                lines += [SourceLine(text) for text in paragraphs if kind == 0 or text.strip()]
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise OttomanError(f"it is a damaged or encrypted zip ({error})") from None
    return Document(lines)


def _paragraphs(element: Element) -> Iterator[str]:
    for child in element:
        if name_of(child) == "p":
            yield "".join(_text(child))
        if name_of(child) not in _UNSEEN and len(child):
            yield from _paragraphs(child)


def _text(element: Element) -> Iterator[str]:
    for child in element:
        name = name_of(child)
        if name == "t":
            yield (child.text or "").replace("\n", " ").replace("\r", " ")
        elif name in _CHARACTERS:
            yield _CHARACTERS[name]
        elif name != "p" and name not in _UNSEEN:
            yield from _text(child)
