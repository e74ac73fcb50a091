"""What the OCR formats share: lines, words, and writing new text into their places."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator
from math import isfinite
from typing import NamedTuple

from lxml import etree

from dilacar_py.formats.document import Scan, SourceLine
from dilacar_py.formats.markup import Element, name_of
from dilacar_py.styles.output import Output, splice


class Slot(NamedTuple):
    """A text in the document, and the way to replace it."""

    text: str
    put: Callable[[str], None]
    box: tuple[float, ...] | None = None


class OcrLine(NamedTuple):
    source: SourceLine
    #: The texts that are part of this line, in order: its words, or itself.
    parts: list[Slot]
    #: Takes the whole line's new text, where the format has it beside the words.
    put: Callable[[str], None] | None = None


class Page:
    """An OCR document. A format says which lines it has, and which other texts."""

    def __init__(self, name: str, root: Element, lines: list[OcrLine], others: list[Slot]) -> None:
        self.format = name
        self.lines = lines
        self._root = root
        self._others = others

    def write(self, outputs: Iterable[Output], spell: Callable[[str], str]) -> str:
        # A region's text repeats its lines, and SUBS_CONTENT a divided word: they must agree.
        written: defaultdict[str, deque[str]] = defaultdict(deque)

        def again(text: str) -> str:
            known = written[one_line(text)]
            return known.popleft() if known else spell(text)

        divided = None
        for line, output in zip(self.lines, outputs, strict=True):
            written[line.source.text].append(output.text)
            if divided and output.carried:
                whole = divided[0].rstrip("-‐‑=¬\u00ad ") + line.source.text.split()[0]
                written[whole] += [divided[1]] * 2
            divided = None
            for start, end, text in output.shown[-1:]:
                divided = line.source.text[start:end], text
            source, at, first = line.source.text, 0, 0
            for part in line.parts:
                start = source.find(part.text, at, at + len(part.text) + 100)
                if start < 0:  # the line was corrected, and its words were not
                    part.put(spell(part.text))
                    continue
                at = start + len(part.text)
                while first < len(output.shown) and output.shown[first][1] <= start:
                    first += 1
                words = output.shown[first : first + len(part.text)]
                part.put(splice(source, words, max(start, output.carried), at))
            if line.put:
                line.put(output.text)
        for other in self._others:
            other.put("\n".join(map(again, other.text.split("\n"))))
        tree = self._root.getroottree()
        if isinstance(tree.parser, etree.HTMLParser):
            return etree.tostring(tree, encoding="unicode", method="html") + "\n"
        return (
            f'<?xml version="1.0" encoding="UTF-8"?>\n{etree.tostring(tree, encoding="unicode")}\n'
        )


def in_blocks(
    elements: list[Element], read: Callable[[Element], OcrLine], scan: Callable[[Element], Scan]
) -> list[OcrLine]:
    """Read lines, and mark each whose parent is not that of the line before."""
    lines = []
    for before, element in zip([None, *elements], elements, strict=False):
        line = read(element)
        opens = before is None or before.getparent() is not element.getparent()
        # A region that has text of its own, and no lines, is a block by itself.
        opens |= name_of(element) in ("TextRegion", "TableCell")
        source = line.source._replace(
            opens_block=opens, scan=scan(element), word_boxes=tuple(_word_boxes(line))
        )
        lines.append(line._replace(source=source))
    return lines


def _word_boxes(line: OcrLine) -> Iterator[tuple[int, int, tuple[float, ...]]]:
    at = 0
    for part in line.parts:
        start = line.source.text.find(part.text, at, at + len(part.text) + 100)
        if start >= 0 and part.box:
            at = start + len(part.text)
            yield start, at, part.box


def one_line(text: str | None) -> str:
    return " ".join((text or "").split())


def numbers(texts: Iterable[str | None]) -> list[float]:
    """Coordinates, whole where they can be; none at all if one is missing or no number."""
    try:
        values = [float(text or "") for text in texts]
    except ValueError:
        return []
    return [int(v) if v.is_integer() else v for v in values] if all(map(isfinite, values)) else []


def box_of_points(points: str) -> tuple[float, ...] | None:
    values = numbers(points.replace(",", " ").split())
    xs, ys = values[::2], values[1::2]
    return (min(xs), min(ys), max(xs), max(ys)) if ys else None


def in_order(lines: list[Element], ids: Iterable[str | None], attribute: str) -> list[Element]:
    """Sort lines by the nearest of their ancestors that a reading order names. The rest go last."""
    ranks = {name: rank for rank, name in enumerate(dict.fromkeys(filter(None, ids)))}

    def rank(line: Element) -> int:
        names = (element.get(attribute, "") for element in (line, *line.iterancestors()))
        return next((ranks[name] for name in names if name in ranks), len(ranks))

    return sorted(lines, key=rank)
