"""The text of a file that a program has put whole into a Word document, as an `altChunk`."""

from collections.abc import Iterator
from email import message_from_bytes

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.formats.markup import BLOCKS, Element, name_of, parse_html
from dilacar_py.script.encodings import decode_lines


def chunk_lines(name: str, data: bytes) -> list[str]:
    """Of HTML, a web archive or plain text."""
    suffix = name.rpartition(".")[2].lower()
    if suffix in ("mht", "mhtml"):
        return [
            line
            for part in message_from_bytes(data).walk()
            if part.get_content_type() == "text/html"
            and isinstance(html := part.get_payload(decode=True), bytes)
            for line in _html_lines(html)
        ]
    if suffix in ("htm", "html", "xhtml"):
        return _html_lines(data)
    if suffix == "txt":
        return list(decode_lines([data]))
    raise OttomanError(f"it is a .{suffix} file")


def _html_lines(data: bytes) -> list[str]:
    lines = "".join(_html_text(parse_html(data))).split("\n")
    return [" ".join(line.split()) for line in lines if line.strip()]


def _html_text(element: Element) -> Iterator[str]:
    if name_of(element) not in ("", "head", "script", "style"):
        edge = "\n" * (name_of(element) in BLOCKS)
        yield edge + regex.sub(r"\s", " ", element.text or "")
        for child in element:
            yield from _html_text(child)
            yield regex.sub(r"\s", " ", child.tail or "")
        yield edge
