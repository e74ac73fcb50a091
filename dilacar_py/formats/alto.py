"""ALTO, versions 2 to 4. A `String` is a word, or in Kraken's files perhaps a whole line."""

from collections.abc import Iterator
from functools import partial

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
from dilacar_py.formats.markup import Element, name_of


def read_alto(root: Element) -> Page:
    named = [name for ref in root.iter("{*}ElementRef") for name in ref.get("REF", "").split()]
    lines = in_order(list(root.iter("{*}TextLine")), named or _chained(root), "ID")
    others = [
        Slot(one_line(string.get("SUBS_CONTENT")), partial(string.set, "SUBS_CONTENT"))
        for string in root.iter("{*}String")
        if string.get("SUBS_CONTENT")
    ]
    image = one_line(root.findtext("{*}Description/{*}sourceImageInformation/{*}fileName"))
    return Page("alto", root, in_blocks(lines, _line, partial(_scan, image)), others)


def _scan(image: str, line: Element) -> Scan:
    page = next(line.iterancestors("{*}Page"), line)
    size = numbers(map(page.get, ("WIDTH", "HEIGHT")))
    return Scan(image, tuple(size), len(list(page.itersiblings("{*}Page", preceding=True))))


def _chained(root: Element) -> Iterator[str]:
    """The blocks in the order of their IDNEXT."""
    following = {block.get("ID", ""): block.get("IDNEXT") for block in root.iter("{*}TextBlock")}
    led_to = set(following.values())
    name: str | None
    for name in [name for name in following if name not in led_to]:
        while name is not None and name in following:
            yield name
            name = following.pop(name)


def _line(line: Element) -> OcrLine:
    parts = []
    text = ""
    for child in line:
        if name_of(child) in ("String", "HYP") and (content := one_line(child.get("CONTENT"))):
            parts.append(Slot(content, partial(child.set, "CONTENT"), _box(child)))
            text += " " * (bool(text) and name_of(child) == "String") + content
    return OcrLine(SourceLine(text, line.get("ID"), _box(line)), parts)


def _box(line: Element) -> tuple[float, ...] | None:
    if sides := numbers(map(line.get, ("HPOS", "VPOS", "WIDTH", "HEIGHT"))):
        left, top, width, height = sides
        return left, top, left + width, top + height
    polygon = line.find("{*}Shape/{*}Polygon")
    return None if polygon is None else box_of_points(polygon.get("POINTS", ""))
