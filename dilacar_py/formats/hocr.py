"""hOCR, whose document order is its reading order. All the text that a browser shows is read."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import NamedTuple

import regex

from dilacar_py.formats.document import Scan, SourceLine
from dilacar_py.formats.labels import relabel_hocr
from dilacar_py.formats.layout import OcrLine, Page, Slot, box_of_points, in_blocks, one_line
from dilacar_py.formats.markup import BLOCKS, Element, name_of
from dilacar_py.formats.unread import Node, nodes, unread, warning
from dilacar_py.formats.word_order import Placed, turn_round

_LINES = frozenset(
    ("ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat")
)
_WORDS = frozenset(("ocrx_word", "ocr_word"))
_LETTERS = frozenset(("ocrx_cinfo", "ocr_cinfo", "ocr_glyph", "ocr_glyphs", "ocr_symbol"))
_WITHIN_LINE = _WORDS | _LETTERS | {"ocr_dropcap", "ocr_math", "ocr_chem"}
#: With `lstm_choice_mode`, Tesseract lists after a word the letters that it weighed.
_CHOICES = ("lstm_choices", "timestep", "choice_")
_BBOX = regex.compile(r"\bbbox([-\d.\s]+)")
_IMAGE = regex.compile(r'\bimage\s+(?:"([^"]+)"|([^;]+))')


class _Piece(NamedTuple):
    """A word, or a text that is in no word."""

    texts: list[Node]
    word: Element | None = None

    @property
    def text(self) -> str:
        """A word's letters may each have an element, with indentation between them."""
        texts = (node.get() for node in self.texts)
        return "".join(text for text in texts if self.word is None or text.strip())


def is_hocr(root: Element) -> bool:
    return any(
        name.startswith(("ocr_", "ocrx_")) for e in root.iter("{*}*") for name in _classes(e)
    )


def read_hocr(root: Element) -> Page:
    found = list(_lines(root))
    words = [
        [Placed(p.word, p.text, _box(p.word)) for p in pieces if p.word is not None]
        for _, pieces in found
    ]
    if warnings := turn_round(words):
        found = list(_lines(root))
    pieces = [piece for _, own in found for piece in own]
    read = {node for piece in pieces for node in piece.texts}
    blank = {e for p in pieces if p.word is not None and not p.text for e in p.word.iter()}
    warnings += warning(unread(root, read, lambda e: _is_aside(e) and e not in blank))
    others = [
        Slot(one_line(text), partial(_put, _Piece([node])))
        for other in root.iter("{*}del")
        if _WORDS.isdisjoint(name for e in other.iterancestors() for name in _classes(e))
        for node in nodes(other)
        if node.key in ("text", "tail") and (text := node.get()).strip()
    ]
    lines = in_blocks(((e, _line(e, own)) for e, own in found), _scan, _block)
    return Page("hocr", root, lines, others, relabel_hocr, warnings)


def _classes(element: Element) -> set[str]:
    return set(element.get("class", "").split())


def _is_aside(element: Element) -> bool:
    """It is not shown, or it is a reading that the OCR program did not choose."""
    name, parent = name_of(element), element.getparent()
    if name in ("", "head", "script", "style") or parent is None:
        return parent is not None
    if "alternatives" in _classes(parent):
        return element is not next(parent.iterchildren("{*}ins"), next(parent.iterchildren("{*}*")))
    if _LETTERS & _classes(element):
        listed = _LETTERS & _classes(parent) and element.get("title", "").startswith("x_confs")
        return bool(listed) or element.get("id", "").startswith(_CHOICES)
    return name == "del"


def _lines(root: Element) -> Iterator[tuple[Element, list[_Piece]]]:
    """Each with the element that it is in. Only a line of the OCR program's may be empty."""
    for holder, group in groupby(_pieces(root, root), key=lambda pair: pair[0]):
        pieces = [piece for _, piece in group if piece]
        if holder is not None and (any(p.text.strip() for p in pieces) or _is_empty_line(holder)):
            yield holder, pieces


def _is_empty_line(element: Element) -> bool:
    if not _LINES & _classes(element):
        return False
    inner = any(_LINES & _classes(e) for e in element.iterdescendants("{*}*"))
    return not inner and not any(node.get().strip() for node in nodes(element, _is_aside))


def _pieces(element: Element, holder: Element) -> Iterator[tuple[Element | None, _Piece | None]]:
    """Each piece with the line or block that holds it; and None where a line ends."""
    if _is_aside(element):
        return
    classes = _classes(element)
    if _WORDS & classes and not any(_WORDS & _classes(e) for e in element.iterdescendants("{*}*")):
        texts = [node for node in nodes(element, _is_aside) if node.key in ("text", "tail")]
        yield holder, _Piece(texts, element)
        return
    ends = name_of(element) in BLOCKS or any(
        name.startswith(("ocr_", "ocrx_")) for name in classes - _WITHIN_LINE
    )
    holder = element if ends else holder
    # Between alternatives, and between letters that have a space among them, is only indentation.
    tight = "alternatives" in classes or any(
        _LETTERS & _classes(e) and (e.text or "") == " " for e in element.iterchildren("{*}*")
    )
    yield from [(None, None)] * ends
    for child in (None, *element):
        if child is not None:
            yield from _pieces(child, holder)
        node = Node(element) if child is None else Node(child, "tail")
        yield holder, None if tight and not node.get().strip() else _Piece([node])
    yield from [(None, None)] * ends


def _line(holder: Element, pieces: list[_Piece]) -> OcrLine:
    text, after_word = "", False
    parts = []
    for piece in pieces:
        is_word = piece.word is not None
        if piece.text:
            text += " " * (is_word and after_word) + piece.text
            after_word = is_word
        if own := one_line(piece.text):
            parts.append(Slot(own, partial(_put, piece), _box(piece.word)))
    return OcrLine(SourceLine(one_line(text), holder.get("id"), _box(holder)), parts)


def _block(holder: Element) -> Element | None:
    """The element that groups a line with others. A heading or a page's number is its own."""
    return holder.getparent() if _LINES & _classes(holder) else holder


def _box(element: Element | None) -> tuple[float, ...] | None:
    bbox = _BBOX.search("" if element is None else element.get("title", ""))
    return box_of_points(bbox[1]) if bbox else None


def _scan(line: Element) -> Scan:
    page = next((e for e in (line, *line.iterancestors()) if "ocr_page" in _classes(e)), None)
    if page is None:
        return Scan("")
    image = _IMAGE.search(page.get("title", ""))
    name = (image[1] or image[2]).strip() if image else ""
    return Scan(
        name, (_box(page) or ())[2:], len(list(page.itersiblings("{*}div", preceding=True)))
    )


def _put(piece: _Piece, text: str) -> None:
    """Replace a piece's text, inside any emphasis, and drop its single letters and alternatives."""
    place = next(node for node in piece.texts if node.get().strip())
    if piece.word is None:
        old = place.get()
        text = " " * old[0].isspace() + text + " " * old[-1].isspace()
    else:
        for inner in list(piece.word.iterdescendants("{*}*")):
            parent = inner.getparent()
            if parent is not None and (_LETTERS & _classes(inner) or name_of(inner) == "del"):
                parent.remove(inner)
        if place.key == "tail" or piece.word not in place.element.iterancestors():
            place = Node(piece.word)
        for element, key in nodes(piece.word):
            if key in ("text", "tail"):
                setattr(element, key, "")
    setattr(place.element, place.key, text)
