"""PAGE XML, with its text on regions, on lines, on words or on glyphs."""

from collections.abc import Iterator
from functools import partial

import regex
from lxml import etree

from dilacar_py.formats.document import Scan, SourceLine
from dilacar_py.formats.labels import relabel_page
from dilacar_py.formats.layout import (
    OcrLine,
    Page,
    Slot,
    as_in,
    box_of_points,
    in_blocks,
    in_order,
    numbers,
    one_line,
)
from dilacar_py.formats.markup import Element, name_of, tag_like, xml_text
from dilacar_py.formats.spread import Spread
from dilacar_py.formats.tags import move_tags
from dilacar_py.formats.unread import surplus, unread, warning
from dilacar_py.formats.word_order import Placed, turn_round

_REGIONS = ("{*}TextRegion", "{*}TableCell")
_TEXTS = ("{*}Unicode", "{*}PlainText")
_METADATA = ("Metadata", "UserDefined", "Labels", "Graphemes")
_INDEX = regex.compile(r"(?<=readingOrder\s*\{index:)\d+")


def read_page(root: Element) -> Page:
    for holder in root.iter(*_TEXTS):
        if len(holder):  # a comment would cut the text in two
            etree.strip_tags(holder, etree.Comment, etree.ProcessingInstruction)
    holders: list[Element] = []
    copies: list[Element] = []
    for region in root.iter(*_REGIONS):
        lines = _sorted(region.findall("{*}TextLine"))
        if not _own(region):
            holders += lines
        elif _below(region):
            holders += lines
            copies.append(region)
        else:
            holders.append(region)
    order = [name for group in root.iter("{*}ReadingOrder") for name in _regions(group)]
    holders = in_order(holders, order, "id")
    words = [[Placed(w, _word_text(w), _box(w)) for w in _words(e)] for e in holders if not _own(e)]
    warnings = turn_round(words, _renumber)
    found = [(holder, line) for holder in holders for line in _lines(holder)]
    warnings += warning(_unread(root, holders, copies))
    others = [Slot(_own(region), partial(_put, region)) for region in copies] + [
        Slot(_text(other), partial(_replace, other))
        for element in root.iter(*_REGIONS, "{*}TextLine", "{*}Word")
        for other in _equivalents(element)[1:]
    ]
    return Page("page", root, in_blocks(found, _scan, _block), others, relabel_page, warnings)


def _unread(root: Element, holders: list[Element], copies: list[Element]) -> list[str]:
    """The texts that no line has. Region, line, word and glyph may repeat one, which is no loss."""
    words = [word for holder in holders for word in _words(holder)]
    glyphs = [glyph for word in words for glyph in word.findall("{*}Glyph")]
    read = {*holders, *copies, *words, *glyphs}
    texts = {e: "".join(e.itertext()) for e in root.iter(*_TEXTS) if _owner(e) in read}
    lost = unread(root, (), lambda element: element in texts or name_of(element) in _METADATA)
    for holder, text in texts.items():
        if (owner := _owner(holder)) is not None and text != _own(owner):
            chosen = holder.getparent() in _equivalents(owner)[:1]  # else it is another reading
            lost += surplus(text, _own(owner)) if chosen else []
    for region in copies:
        lost += surplus(_own(region), _below(region))
    for line in filter(_own, holders):
        lost += surplus(" ".join(map(_word_text, _words(line))), _own(line))
    return lost


def _owner(holder: Element) -> Element | None:
    parent = holder.getparent()
    return parent.getparent() if parent is not None and name_of(parent) == "TextEquiv" else None


def _block(holder: Element) -> Element | None:
    return holder.getparent() if name_of(holder) == "TextLine" else holder


def _scan(line: Element) -> Scan:
    page = next(line.iterancestors("{*}Page"), line)
    size = numbers(map(page.get, ("imageWidth", "imageHeight")))
    return Scan(page.get("imageFilename", ""), tuple(size))


def _regions(group: Element) -> Iterator[str | None]:
    for child in _sorted(group.findall("{*}*")):
        yield child.get("regionRef")
        yield from _regions(child)


def _sorted(elements: list[Element]) -> list[Element]:
    """By `index`, or by Transkribus's own `readingOrder`, if all have one."""
    indexes = numbers(
        element.get("index") or "".join(_INDEX.findall(element.get("custom", ""))[:1])
        for element in elements
    )
    return [elements[i] for i in sorted(range(len(indexes)), key=indexes.__getitem__)] or elements


def _renumber(words: list[Element]) -> None:
    for index, word in enumerate(words):
        if custom := word.get("custom"):
            word.set("custom", _INDEX.sub(str(index), custom))


def _equivalents(element: Element) -> list[Element]:
    """Of several texts, the one with the lowest index is the main one."""
    return [found for found in _sorted(element.findall("{*}TextEquiv")) if _text(found)]


def _text(equivalent: Element) -> str:
    texts = ("".join(holder.itertext()) for name in _TEXTS for holder in equivalent.findall(name))
    return next((text for text in texts if text.strip()), "")


def _own(element: Element) -> str:
    return next(map(_text, _equivalents(element)), "")


def _below(region: Element) -> str:
    """The text of its lines, and of the regions within it."""
    lines = (_line_text(line) for line in region.iterfind("{*}TextLine"))
    inner = (e for child in region if name_of(child) != "TextLine" for e in child.iter(*_REGIONS))
    return one_line(" ".join([*lines, *(_own(e) or _below(e) for e in inner)]))


def _words(line: Element) -> list[Element]:
    return [word for word in _sorted(line.findall("{*}Word")) if _word_text(word)]


def _word_text(word: Element) -> str:
    return one_line(_own(word) or "".join(map(_own, word.findall("{*}Glyph"))))


def _line_text(line: Element) -> str:
    return one_line(_own(line) or " ".join(map(_word_text, _words(line))))


def _lines(holder: Element) -> list[OcrLine]:
    """A region that has text, and no lines with any, has a line for each line of its text."""
    name, box, own = holder.get("id"), _box(holder), _own(holder)
    if name_of(holder) == "TextLine":
        text = _line_text(holder)
        words = [Slot(_word_text(w), partial(_put, w), _box(w)) for w in _words(holder)]
        put = partial(_put_line, holder, own) if own else None
        return [OcrLine(SourceLine(text, name, box), as_in(text, words) if own else words, put)]
    texts = [one_line(text) for text in own.strip().splitlines()]
    written: list[str] = []

    def add(spread: Spread) -> None:
        written.append(spread.text)
        if len(texts) == 1:
            _put_line(holder, own, spread)
        elif len(written) == len(texts):
            _put(holder, xml_text("\n".join(written)))

    return [OcrLine(SourceLine(text, name, box), [], add) for text in texts]


def _put_line(line: Element, old: str, spread: Spread) -> None:
    def offset(at: int) -> int:  # in the text that was read, whose spaces are single
        return len(one_line(old[:at] + ".")) - 1

    move_tags(line, lambda start, end: spread.covering(offset(start), offset(end)))
    _replace(_equivalents(line)[0], xml_text(spread.text))


def _put(element: Element, text: str) -> None:
    """Replace an element's text. A word keeps its tags, and a region loses them."""
    move_tags(element, lambda *_: range(len(text)) if name_of(element) == "Word" else None)
    if equivalents := _equivalents(element):
        _replace(equivalents[0], text)
        return
    equivalent = element.find("{*}TextEquiv")
    if equivalent is None:  # only its glyphs had text
        equivalent = etree.Element(tag_like(element, "TextEquiv"))
        element.findall("{*}Glyph")[-1].addnext(equivalent)
    _replace(equivalent, text)


def _replace(equivalent: Element, text: str) -> None:
    if equivalent.find("{*}Unicode") is None:
        etree.SubElement(equivalent, tag_like(equivalent, "Unicode"))
    for holder in equivalent.iterchildren(*_TEXTS):
        holder[:] = []
        holder.text = text


def _box(element: Element) -> tuple[float, ...] | None:
    coords = element.find("{*}Coords")
    return None if coords is None else box_of_points(coords.get("points", ""))
