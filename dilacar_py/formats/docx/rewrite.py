"""Write a Word document back in Latin script, with all that is not text left in its place."""

from collections.abc import Iterable
from copy import deepcopy

import regex
from lxml import etree

from dilacar_py.formats.document import MOST_BYTES
from dilacar_py.formats.docx.changes import remove
from dilacar_py.formats.docx.formatting import (
    Sizes,
    body_sizes,
    is_on,
    keep_emphasis,
    left_to_right,
    properties_of,
    set_property,
)
from dilacar_py.formats.docx.reader import Piece, WordFile, WordLine
from dilacar_py.formats.docx.runs import HIGHLIGHT, LANGUAGE, doubtful_spans, stretches, zipped
from dilacar_py.formats.markup import Element, name_of, parse_markup, tag_like, xml_text
from dilacar_py.formats.spread import Spread
from dilacar_py.formats.unread import has_arabic
from dilacar_py.styles.output import Output

_STYLES = ("word/styles.xml", "word/numbering.xml")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_TEMPLATE = regex.compile(rb"(?<=wordprocessingml\.)template(?=\.main)")


def rewritten(file: WordFile, outputs: Iterable[Output]) -> bytes:
    """`outputs` has one item for each line. Doubtful words are highlighted if it has `words`."""
    archive = file.archive
    archive.check_size(archive.names, 2 * MOST_BYTES)
    styles = {name: parse_markup(archive.read(name)) for name in _STYLES if name in archive.names}
    by_style = any(is_on(e) for root in styles.values() for e in root.iter("{*}bidi"))
    body = body_sizes(styles.get(_STYLES[0]))
    for line, output in zip(file.lines, outputs, strict=True):
        if output.shown:
            _align_left(line.paragraph, by_style)
        _put(line, output, body)
    for root in styles.values():
        for properties in root.iter("{*}rPr"):
            keep_emphasis(properties, body)
    parts = file.parts | styles
    for root in parts.values():
        left_to_right(root)

    def content(name: str) -> bytes:
        if name in parts:
            return etree.tostring(parts[name], encoding="UTF-8", standalone=True)
        data = archive.read(name)
        return _TEMPLATE.sub(b"document", data) if name == "[Content_Types].xml" else data

    return zipped((name, content(name)) for name in archive.names)


def _align_left(paragraph: Element, by_style: bool) -> None:
    """Align a paragraph left if it was aligned right without being marked right-to-left."""
    direction, alignment = (paragraph.find(f"{{*}}pPr/{{*}}{name}") for name in ("bidi", "jc"))
    from_right = by_style if direction is None else is_on(direction)
    if not from_right and alignment is not None and alignment.values() == ["right"]:
        alignment.set(tag_like(alignment, "val"), "left")


def _put(line: WordLine, output: Output, body: Sizes) -> None:
    spread = Spread(line.text, output)
    doubtful = doubtful_spans(spread, output)
    at = 0
    for piece in line.pieces:
        span = spread.span(at, at + len(piece.text))
        at += len(piece.text)
        parts = list(stretches(spread.text, span, doubtful))
        run = piece.element.getparent()
        if run is None or name_of(run) != "r" or "wordprocessingml" not in str(run.tag):
            if name_of(piece.element) == "t":  # in a formula or a shape
                piece.element.text = xml_text("".join(text for text, _ in parts))
            continue
        if has_arabic(piece.text) or is_on(run.find("{*}rPr/{*}rtl")):
            keep_emphasis(properties_of(run), body)
            set_property(run, "lang", LANGUAGE)
        if found := _holder(piece, parts):
            _fill(run, *found)


def _holder(
    piece: Piece, parts: list[tuple[str, bool]]
) -> tuple[Element, list[tuple[str, bool]]] | None:
    """The `t` for a piece's new text, and that text. A tab or a symbol stays as it is."""
    element = piece.element
    if name_of(element) == "t":
        return element, parts
    stays = bool(parts) and parts[0][0].startswith(piece.text)
    if stays:
        parts = [(parts[0][0][1:], False), *parts[1:]]
    text = etree.Element(tag_like(element, "t"))
    if wanted := any(part for part, _ in parts):
        element.addnext(text)
    if not stays and piece.text.strip():
        remove(element)
    return (text, parts) if wanted else None


def _fill(run: Element, holder: Element, parts: list[tuple[str, bool]]) -> None:
    """A doubtful word needs a run of its own, so the run may be cut in several."""
    holder.set(_SPACE, "preserve")
    if not any(doubtful for _, doubtful in parts):
        holder.text = xml_text("".join(text for text, _ in parts))
        return
    last = run
    for text, doubtful in parts:
        last.addnext(last := _like(run))
        etree.SubElement(last, holder.tag, {_SPACE: "preserve"}).text = xml_text(text)
        if doubtful:
            set_property(last, "highlight", HIGHLIGHT)
    if rest := list(holder.itersiblings()):
        last.addnext(last := _like(run))
        last.extend(rest)
    run.remove(holder)
    if all(name_of(child) == "rPr" for child in run):
        remove(run)


def _like(run: Element) -> Element:
    new = etree.Element(run.tag)
    new.extend(map(deepcopy, run.findall("{*}rPr")))
    return new
