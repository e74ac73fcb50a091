"""PAGE XML, with its text on lines, on words or on regions."""

from collections.abc import Iterator
from functools import partial

import regex
from lxml import etree

from dilacar_py.formats.document import Scan, SourceLine
from dilacar_py.formats.layout import (
    OcrLine,
    Page,
    Slot,
    box_of_points,
    in_blocks,
    in_order,
    numbers,
    one_line,
)
from dilacar_py.formats.markup import Element


def read_page(root: Element) -> Page:
    holders: list[Element] = []
    others = []
    for region in root.iter("{*}TextRegion", "{*}TableCell"):
        lines = _sorted(region.findall("{*}TextLine"))
        holders += lines
        if (slot := _slot(region)) is not None:
            below = region.iterfind("*//{*}TextEquiv/{*}Unicode")
            if any(one_line(text.text) for text in below):
                others.append(slot)
            else:
                holders.append(region)
    order = [name for group in root.iter("{*}ReadingOrder") for name in _regions(group)]
    return Page("page", root, in_blocks(in_order(holders, order, "id"), _line, _scan), others)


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
        element.get("index")
        or "".join(regex.findall(r"readingOrder\s*\{index:(\d+)", element.get("custom", ""))[:1])
        for element in elements
    )
    return [elements[i] for i in sorted(range(len(indexes)), key=indexes.__getitem__)] or elements


def _slot(element: Element) -> Slot | None:
    """Of several texts, the one with the lowest index is the main one."""
    for equivalent in _sorted(element.findall("{*}TextEquiv")):
        holder = equivalent.find("{*}Unicode")
        if holder is not None and len(holder):  # a comment would cut the text in two
            etree.strip_tags(holder, etree.Comment, etree.ProcessingInstruction)
        if holder is not None and one_line(holder.text):
            return Slot(holder.text or "", partial(setattr, holder, "text"), _box(element))
    return None


def _line(line: Element) -> OcrLine:
    slots = filter(None, map(_slot, _sorted(line.findall("{*}Word"))))
    words = [slot._replace(text=one_line(slot.text)) for slot in slots]
    own = _slot(line)
    text = one_line(own.text) if own else " ".join(word.text for word in words)
    return OcrLine(SourceLine(text, line.get("id"), _box(line)), words, own.put if own else None)


def _box(element: Element) -> tuple[float, ...] | None:
    coords = element.find("{*}Coords")
    return None if coords is None else box_of_points(coords.get("points", ""))
