"""Move Transkribus's tags, such as `place {offset:14; length:8;}`, to their words in Latin."""

from collections.abc import Callable

import regex

from dilacar_py.formats.markup import Element

_TAG = regex.compile(r"[^\s{}]++\s*+\{[^{}]*+\}\s*")
_NUMBER = r"(?<=[{{;\s]{}:\s*)\d{{1,9}}"
_OFFSET, _LENGTH = (regex.compile(_NUMBER.format(name)) for name in ("offset", "length"))


def move_tags(element: Element, place: Callable[[int, int], range | None]) -> None:
    """`place` says where a stretch of the old text is in the new. A tag with none is dropped."""

    def moved(tag: "regex.Match[str]") -> str:
        offset, length = _OFFSET.search(tag[0]), _LENGTH.search(tag[0])
        if not offset:
            return tag[0]
        start, size = int(offset[0]), int(length[0]) if length else 0
        span = place(start, start + size)
        if span is None or (size and not span):
            return ""
        return _LENGTH.sub(str(len(span) if size else 0), _OFFSET.sub(str(span.start), tag[0]))

    if "offset" in (custom := element.get("custom", "")):
        element.set("custom", _TAG.sub(moved, custom).strip())
