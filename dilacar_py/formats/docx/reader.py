"""Read a Word document, a paragraph a line: body and tables, then notes, headers and footers."""

import posixpath
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import unquote

import regex
from lxml import etree

from dilacar_py.errors import OttomanError
from dilacar_py.formats.archive import Archive
from dilacar_py.formats.document import MOST_BYTES, Document, SourceLine
from dilacar_py.formats.docx.changes import accept_changes, drop_copies, is_deleted, remove
from dilacar_py.formats.markup import Element, name_of, parse_markup, tag_like, xml_text
from dilacar_py.formats.unread import Node, has_arabic, nodes, unread, warning

_PARTS = ("document", "footnotes", "endnotes", "header", "footer")
_PART = regex.compile(rf"word/({'|'.join(_PARTS)})(\d{{0,9}})\.xml")
#: The parts that have no text of the document, or only a copy of some.
_NO_TEXT = regex.compile(r"word/(?:styles|settings|webSettings|font|theme|glossary|diagrams/draw)")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
#: These have no text, but the letters on their two sides are not one word.
_OBJECTS = ("sym", "footnoteReference", "endnoteReference", "drawing", "pict", "object")
_LETTER = regex.compile(r"[\p{L}\p{M}\p{N}]")


class Piece(NamedTuple):
    """A `t` with its text, or an element that stands for a character."""

    element: Element
    text: str


class WordLine(NamedTuple):
    paragraph: Element
    pieces: list[Piece]

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces)


def is_docx(archive: Archive) -> bool:
    return any(
        match[1] == "document" for match in filter(None, map(_PART.fullmatch, archive.names))
    )


class WordFile:
    """The parts that have text, with tracked changes accepted, and their lines."""

    def __init__(self, archive: Archive, most: int = MOST_BYTES, *, inner: bool = False) -> None:
        self.archive = archive
        self.parts: dict[str, Element] = {}
        self.lines: list[WordLine] = []
        self.warnings: list[str] = []
        self._left, self._inner = most, inner
        arabic: list[tuple[Node, str]] = []
        matches = filter(None, map(_PART.fullmatch, archive.names))
        for kind, _, name in sorted((_PARTS.index(m[1]), int(m[2] or 0), m[0]) for m in matches):
            root = self.parts[name] = parse_markup(self._read(name))
            drop_copies(root)
            arabic += [(n, text) for n in nodes(root, _is_no_text) if has_arabic(text := n.get())]
            accept_changes(root)
            self._take_in_chunks(name, root)
            lines = (line for paragraph in root.iter("{*}p") for line in _lines(paragraph))
            self.lines += [line for line in lines if kind == 0 or line.text.strip()]
        self._look_for_more(arabic)

    def document(self) -> Document:
        blocks = [None, *(_block(line.paragraph) for line in self.lines)]
        lines = [
            SourceLine(line.text, opens_block=before != block)
            for line, (before, block) in zip(self.lines, pairwise(blocks), strict=True)
        ]
        return Document(lines, word_file=self, warnings=tuple(self.warnings))

    def _read(self, name: str) -> bytes:
        self._spend(self.archive.check_size([name]))
        return self.archive.read(name)

    def _spend(self, size: int) -> None:
        self._left -= size
        if self._left < 0:
            raise OttomanError(f"it unpacks to over the limit of {MOST_BYTES >> 20} MB")

    def _take_in_chunks(self, name: str, root: Element) -> None:
        """Put plain paragraphs in the place of each file that stands in the text."""
        chunks = list(root.iter("{*}altChunk"))
        links = f"word/_rels/{name.removeprefix('word/')}.rels"
        found = parse_markup(self._read(links)) if chunks and links in self.archive.names else ()
        targets = {link.get("Id"): unquote(link.get("Target", "")) for link in found}
        for chunk in chunks:
            target = next((targets[link] for link in chunk.values() if link in targets), "")
            try:
                lines = self._chunk(posixpath.normpath(posixpath.join("/word", target))[1:])
            except OttomanError as error:
                self.warnings.append(
                    f"a file inside it ({target!r}) was not read, since {error}; "
                    "open the document in Word and save it again"
                )
                continue
            for line in lines:
                chunk.addprevious(paragraph := etree.Element(tag_like(chunk, "p")))
                run = etree.SubElement(paragraph, tag_like(chunk, "r"))
                etree.SubElement(run, tag_like(chunk, "t")).text = xml_text(line)
            remove(chunk)

    def _chunk(self, name: str) -> list[str]:
        from dilacar_py.formats.docx.chunks import chunk_lines

        if name not in self.archive.names:
            raise OttomanError("it is missing")
        data = self._read(name)
        if self._inner or not data.startswith(b"PK\3\4") or not is_docx(archive := Archive(data)):
            return chunk_lines(name, data)
        self._spend(size := archive.check_size(archive.names))
        inner = WordFile(archive, size, inner=True)
        self.warnings += inner.warnings
        return [line.text for line in inner.lines]

    def _look_for_more(self, arabic: list[tuple[Node, str]]) -> None:
        pieces = (piece.element for line in self.lines for piece in line.pieces)
        read = {Node(element) for element in pieces if name_of(element) == "t"}
        lost = [text for node, text in arabic if node not in read]
        self.warnings += warning(lost, " in pictures, shapes or ruby")
        for name in self.archive.names - self.parts.keys():
            if name.startswith("word/") and name.endswith(".xml") and not _NO_TEXT.match(name):
                with suppress(OttomanError):
                    root = parse_markup(self._read(name))
                    labels = [text for e in root.iter("{*}lvlText") for text in e.values()]
                    self.warnings += warning([*unread(root), *labels], f" in {name}")
        self.warnings.sort()


def _is_no_text(element: Element) -> bool:
    return is_deleted(element) or name_of(element) == "instrText"


def _block(paragraph: Element) -> tuple[object, ...]:
    """A key that the paragraphs of one block share.

    A sentence does not run on from one cell, note, style or item of a list to another.
    """
    style = paragraph.find("{*}pPr/{*}pStyle")
    item = paragraph if paragraph.find("{*}pPr/{*}numPr") is not None else None
    return paragraph.getparent(), None if style is None else style.values(), item


def _lines(paragraph: Element) -> Iterator[WordLine]:
    """A line break ends a line, and so does a page break that has text on both sides."""
    lines: list[list[Piece]] = [[]]
    paged = False
    for element in _inline(paragraph):
        name = name_of(element)
        if name not in ("br", "cr"):
            piece = Piece(element, _text(element))
            if paged and piece.text:
                lines.append([])
                paged = False
            lines[-1].append(piece)
        elif {"page", "column"} & set(element.values()):
            paged = any(piece.text for piece in lines[-1])
        else:
            lines.append([])
            paged = False
    return (WordLine(paragraph, list(_parted(pieces))) for pieces in lines)


def _inline(element: Element) -> Iterator[Element]:
    for child in element:
        name = name_of(child)
        if name in ("t", "br", "cr") or name in _CHARACTERS or name in _OBJECTS:
            yield child
        elif name not in ("p", "pPr", "rPr", "rt"):  # `rt` is ruby: a gloss above the word
            yield from _inline(child)


def _text(element: Element) -> str:
    name = name_of(element)
    if name == "t":
        return (element.text or "").replace("\n", " ").replace("\r", " ")
    if name == "sym":  # most are pictures in a private code; some are ordinary letters
        code = next((value for key, value in element.items() if key.endswith("char")), "")
        letter = chr(int(code, 16)) if regex.fullmatch(r"[0-9a-fA-F]{4}", code) else ""
        return letter if letter > "\xff" and letter.isprintable() else ""
    return _CHARACTERS.get(name, "")


def _parted(pieces: list[Piece]) -> Iterator[Piece]:
    """The pieces that have text. An object between two words stands for a space."""
    last, between = "", None
    for piece in pieces:
        if not piece.text:
            between = piece.element if name_of(piece.element) in _OBJECTS else between
            continue
        if between is not None and last.strip() and _LETTER.match(piece.text):
            yield Piece(between, " ")
        yield piece
        last, between = piece.text[-1], None
