"""hOCR, whose document order is its reading order."""

from functools import partial

import regex

from dilacar_py.formats.document import Scan, SourceLine
from dilacar_py.formats.layout import OcrLine, Page, Slot, box_of_points, in_blocks, one_line
from dilacar_py.formats.markup import Element, name_of

_LINES = frozenset(
    ("ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat")
)
_BBOX = regex.compile(r"\bbbox([-\d.\s]+)")
_IMAGE = regex.compile(r'\bimage\s+(?:"([^"]+)"|([^;]+))')
#: The HTML parser lets these in, but they cannot be put back.
_NOT_XML = regex.compile(r"[\x00-\x1f\ufffe\uffff]")


def is_hocr(root: Element) -> bool:
    return any(
        name.startswith(("ocr_", "ocrx_")) for e in root.iter("{*}*") for name in _classes(e)
    )


def read_hocr(root: Element) -> Page:
    elements = list(root.iter("{*}*"))
    lines = {e for e in elements if _LINES & _classes(e)}
    for word in elements:  # words that are in no line make one of their parent
        if "ocrx_word" in _classes(word) and lines.isdisjoint(word.iterancestors()):
            lines.update(list(word.iterancestors())[:1])
    lines -= {outer for line in lines for outer in line.iterancestors()}
    for element in elements:
        if element.get("dir") == "rtl":  # of the text, which is about to be Latin
            element.set("dir", "ltr")
        if name_of(element) == "meta" and element.get("charset"):
            element.set("charset", "utf-8")
        if element.get("http-equiv", "").lower() == "content-type":
            element.set("content", "text/html;charset=utf-8")
        if (
            not len(element)
            and element.text is None
            and name_of(element) in ("title", "div", "span")
        ):
            element.text = ""  # a browser takes <title/> to be still open
    return Page("hocr", root, in_blocks([e for e in elements if e in lines], _line, _scan), [])


def _classes(element: Element) -> set[str]:
    return set(element.get("class", "").split())


def _line(line: Element) -> OcrLine:
    words = [e for e in line.iterdescendants("{*}*") if "ocrx_word" in _classes(e)]
    parts = [
        Slot(_text(word, bool(words)), partial(_put, word), _box(word)) for word in words or [line]
    ]
    parts = [part for part in parts if part.text]
    text = " ".join(part.text for part in parts)
    return OcrLine(SourceLine(text, line.get("id"), _box(line)), parts)


def _box(element: Element) -> tuple[float, ...] | None:
    bbox = _BBOX.search(element.get("title", ""))
    return box_of_points(bbox[1]) if bbox else None


def _scan(line: Element) -> Scan:
    page = next((e for e in line.iterancestors() if "ocr_page" in _classes(e)), None)
    if page is None:
        return Scan("")
    image = _IMAGE.search(page.get("title", ""))
    name = (image[1] or image[2]).strip() if image else ""
    return Scan(
        name, (_box(page) or ())[2:], len(list(page.itersiblings("{*}div", preceding=True)))
    )


def _text(element: Element, word: bool) -> str:
    """A word's letters may each have an element, with indentation between them."""
    pieces = list(element.itertext("{*}*"))
    return one_line("".join(piece for piece in pieces if not word or piece.strip()))


def _put(element: Element, text: str) -> None:
    for inner in element.iterdescendants():
        inner.tail = None
        if name_of(inner):
            inner.text = ""
    element.text = _NOT_XML.sub("\ufffd", text)
