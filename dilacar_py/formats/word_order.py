"""Put into reading order the words of lines that an OCR program stored from left to right."""

from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

import regex
from lxml import etree

from dilacar_py.formats.markup import Element
from dilacar_py.formats.unread import has_arabic

_STOPPED = regex.compile(r"\w\W*[.!?؟۔]\W*$")
_LATIN = regex.compile(r"\p{Latin}")
_ANGLE = regex.compile(r"\btextangle\s+([-\d.]+)")


class Placed(NamedTuple):
    element: Element
    text: str
    box: tuple[float, ...] | None


def turn_round(
    lines: list[list[Placed]], moved: Callable[[list[Element]], None] | None = None
) -> tuple[str, ...]:
    """Move the words' elements in the document, and give a warning if any line needed it.

    `moved` is given the words of each such line, in their new order.
    """
    steps = [list(_steps(line)) for line in lines]
    usual = sum(map(sum, steps)) > 0
    # On a page that runs from the right, one step the other way is only a box that is too wide.
    rising = [
        line
        for line, own in zip(lines, steps, strict=True)
        if (sum(own) > 0 if usual else len(own) > 1 and min(own) > 0)
    ]
    if not rising:
        return ()
    count = "1 line" if len(rising) == 1 else f"{len(rising)} lines"
    first, last = (sum(bool(_STOPPED.search(line[at].text)) for line in rising) for at in (0, -1))
    if last > first:
        return (
            f"the boxes of {count} run from left to right, but by their full stops the words are "
            "in reading order, and were read so; check their order",
        )
    for line in rising:
        order = [word.element for word in _from_the_right(line)]
        _rearrange([word.element for word in line], order)
        if moved:
            moved(order)
    return (f"the words of {count} are stored from left to right, and were read from the right",)


def _steps(line: list[Placed]) -> Iterator[int]:
    """From each Ottoman word to the next: 1 if it is to the right, and -1 if to the left."""
    boxes = [word.box for word in line if word.box and has_arabic(word.text)]
    if len(boxes) > 1 and not _is_rotated(line[0].element):
        for one, other in pairwise(boxes):
            across, down = (other[at] + other[at + 2] - one[at] - one[at + 2] for at in (0, 1))
            if abs(across) > abs(down):
                yield 1 if across > 0 else -1


def _is_rotated(word: Element) -> bool:
    """A note in the margin may stand on its head."""
    for element in word.iterancestors():
        stated = (
            element.get(name, "") for name in ("ROTATION", "orientation", "readingOrientation")
        )
        for angle in (*stated, *_ANGLE.findall(element.get("title", ""))):
            if (degrees := regex.match(r"-?(\d{1,3})", angle)) and 45 < int(degrees[1]) < 315:
                return True
    return False


def _from_the_right(line: list[Placed]) -> list[Placed]:
    """The words in reading order.

    Latin words keep their order among themselves, and a mostly Latin line keeps its own.
    """
    runs = [
        (latin, list(words))
        for latin, words in groupby(line, lambda word: bool(_LATIN.search(word.text)))
    ]
    if 2 * sum(len(words) for latin, words in runs if latin) <= len(line):
        runs.reverse()
    return [word for latin, words in runs for word in (words if latin else words[::-1])]


def _rearrange(old: list[Element], new: list[Element]) -> None:
    """What stands between the elements stays where it is."""
    places = [etree.Comment("") for _ in old]
    for one, other in (*zip(old, places, strict=True), *zip(places, new, strict=True)):
        if (parent := one.getparent()) is not None:
            other.tail, one.tail = one.tail, None
            parent.replace(one, other)
