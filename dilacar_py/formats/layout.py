"""What the OCR formats share: lines, words, and writing new text into their places."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator
from math import isfinite
from typing import NamedTuple

from lxml import etree

from dilacar_py.formats.document import Scan, SourceLine
from dilacar_py.formats.markup import Element, xml_text
from dilacar_py.formats.spread import Spread
from dilacar_py.formats.visual import turned
from dilacar_py.script.visual import in_logical_order
from dilacar_py.styles.output import Output

#: A word is looked for this far ahead in its line.
_AHEAD = 100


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
    put: Callable[[Spread], None] | None = None
    #: It starts with the rest of a divided word, though it may head another column.
    continues: bool = False


class Page:
    """An OCR document. A format says which lines it has, and which other texts."""

    def __init__(
        self,
        name: str,
        root: Element,
        lines: list[OcrLine],
        others: list[Slot],
        relabel: Callable[[Element], None],
        warnings: tuple[str, ...],
    ) -> None:
        self.format = name
        self.lines = lines
        self.warnings = warnings
        self._root = root
        self._others = others
        self._relabel = relabel

    def write(
        self, outputs: Iterable[Output], spell: Callable[[str], str], *, visual_order: bool = False
    ) -> str:
        # A region's text repeats its lines, and SUBS_CONTENT a divided word: they must agree.
        written: defaultdict[str, deque[str]] = defaultdict(deque)

        def again(text: str) -> str:
            known = written[one_line(text)]
            return (
                known.popleft()
                if known
                else spell(in_logical_order(text) if visual_order else text)
            )

        self._relabel(self._root)
        divided = None
        for stored, output in zip(self.lines, outputs, strict=True):
            written[stored.source.text].append(output.text)
            line = _turned(stored) if visual_order else stored
            if divided and output.carried:
                whole = divided[0].rstrip("-‐‑=¬\u00ad ") + line.source.text.split()[0]
                written[whole] += [divided[1]] * 2
            divided = None
            for start, end, text in output.shown[-1:]:
                divided = line.source.text[start:end], text
            _put(line, Spread(line.source.text, output), spell)
        for other in self._others:
            other.put(xml_text("\n".join(map(again, other.text.split("\n")))))
        tree = self._root.getroottree()
        if isinstance(tree.parser, etree.HTMLParser):
            return etree.tostring(tree, encoding="unicode", method="html") + "\n"
        return (
            f'<?xml version="1.0" encoding="UTF-8"?>\n{etree.tostring(tree, encoding="unicode")}\n'
        )


def _turned(line: OcrLine) -> OcrLine:
    source = turned(line.source)
    parts = [part._replace(text=in_logical_order(part.text)) for part in line.parts]
    return line._replace(source=source, parts=as_in(source.text, parts))


def _put(line: OcrLine, spread: Spread, spell: Callable[[str], str]) -> None:
    source = line.source.text
    for part, start in zip(line.parts, _starts(source, line.parts), strict=True):
        if start is None:  # the line was corrected, and its words were not
            part.put(xml_text(spell(part.text)))
        else:
            end = start + len(part.text)
            end += source[end : end + 1] in (" ", "\u00ad")  # a hyphen may have come in its place
            text = xml_text(spread.of(start, end).rstrip())
            part.put(text if _inside_word(source, start) else text.lstrip())
    if line.put:
        line.put(spread)


def as_in(text: str, words: list[Slot]) -> list[Slot]:
    """Beside a line that is right, its words may be stored last first, or each backwards."""
    backwards = [word._replace(text=word.text[::-1]) for word in words]
    return max(
        (words, words[::-1], backwards, backwards[::-1]),
        key=lambda parts: sum(start is not None for start in _starts(text, parts)),
    )


def _starts(source: str, parts: list[Slot]) -> Iterator[int | None]:
    """Where each part is in its line, if it is there, and not merely inside another word."""
    at = 0
    for part, following in zip(parts, [*(part.text for part in parts[1:]), " "], strict=False):
        start = at - 1
        while (start := source.find(part.text, start + 1, at + len(part.text) + _AHEAD)) >= 0:
            end = start + len(part.text)
            opens = start == at or not _inside_word(source, start)
            if opens and (source.startswith(following, end) or not _inside_word(source, end)):
                at = end
                break
        yield start if start >= 0 else None


def _inside_word(source: str, at: int) -> bool:
    return 0 < at < len(source) and source[at - 1 : at + 1].isalpha()


def in_blocks(
    found: Iterable[tuple[Element, OcrLine]],
    scan: Callable[[Element], Scan],
    block_of: Callable[[Element], Element | None] = Element.getparent,
) -> list[OcrLine]:
    """Mark each line that is not in the block of the line before."""
    lines: list[OcrLine] = []
    before = None
    for element, line in found:
        block = block_of(element)
        boxes = tuple(
            (start, start + len(part.text), part.box)
            for part, start in zip(line.parts, _starts(line.source.text, line.parts), strict=True)
            if part.box and start is not None
        )
        opens = not lines or (block is not before and not line.continues)
        image = lines[-1].source.scan if lines and block is before else scan(element)
        source = line.source._replace(opens_block=opens, scan=image, word_boxes=boxes)
        lines.append(line._replace(source=source))
        before = block
    return lines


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
