"""ALTO, versions 2 to 4. A `String` is a word, or in Kraken's files perhaps a whole line."""

from collections.abc import Iterator
from functools import partial

from dilacar_py.formats.document import Scan, SourceLine
from dilacar_py.formats.labels import relabel_alto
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
from dilacar_py.formats.unread import Node, has_arabic, unread, warning
from dilacar_py.formats.word_order import Placed, turn_round

_METADATA = ("Description", "Styles", "Tags")


def read_alto(root: Element) -> Page:
    named = [name for ref in root.iter("{*}ElementRef") for name in ref.get("REF", "").split()]
    elements = in_order(list(root.iter("{*}TextLine")), named or _chained(root), "ID")
    words = [[Placed(s, _content(s), _box(s)) for s in e.findall("{*}String")] for e in elements]
    warnings = turn_round(words)
    read = {part for line in elements for part in _parts(line)}

    def aside(element: Element) -> bool:
        of_word = name_of(element) in ("Glyph", "ALTERNATIVE") and element.getparent() in read
        return of_word or name_of(element) in _METADATA

    warnings += warning(unread(root, {Node(part, "CONTENT") for part in read}, aside))
    others = [
        Slot(one_line(string.get("SUBS_CONTENT")), partial(string.set, "SUBS_CONTENT"))
        for string in root.iter("{*}String")
        if string.get("SUBS_CONTENT")
    ] + [
        Slot(one_line(other.text), partial(setattr, other, "text"))
        for other in root.iter("{*}ALTERNATIVE")
    ]
    image = one_line(root.findtext("{*}Description/{*}sourceImageInformation/{*}fileName"))
    lines = in_blocks(((e, _line(e)) for e in elements), partial(_scan, image))
    return Page("alto", root, lines, others, relabel_alto, warnings)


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


def _parts(line: Element) -> list[Element]:
    return [child for child in line if name_of(child) in ("String", "HYP") and _content(child)]


def _content(string: Element) -> str:
    return one_line(string.get("CONTENT"))


def _line(line: Element) -> OcrLine:
    parts = _parts(line)
    text = "".join(" " * (name_of(part) == "String") + _content(part) for part in parts).lstrip()
    if parts and parts[-1].get("SUBS_TYPE") == "HypPart1" and has_arabic(text[-1]):
        text += "\u00ad"  # the word is divided, though no hyphen was printed
    slots = [Slot(_content(part), partial(part.set, "CONTENT"), _box(part)) for part in parts]
    continues = bool(parts) and parts[0].get("SUBS_TYPE") == "HypPart2"
    return OcrLine(SourceLine(text, line.get("ID"), _box(line)), slots, continues=continues)


def _box(line: Element) -> tuple[float, ...] | None:
    if sides := numbers(map(line.get, ("HPOS", "VPOS", "WIDTH", "HEIGHT"))):
        left, top, width, height = sides
        return left, top, left + width, top + height
    polygon = line.find("{*}Shape/{*}Polygon")
    return None if polygon is None else box_of_points(polygon.get("POINTS", ""))
