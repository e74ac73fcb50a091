"""Find the Arabic-script text that a reader left out, so that none is lost without a warning."""

from collections.abc import Callable, Container, Iterable, Iterator
from difflib import get_close_matches
from typing import NamedTuple

import regex

from dilacar_py.formats.markup import Element, name_of

_LETTER = regex.compile(r"[\p{Script=Arabic}&&\p{Lo}]", regex.V1)
#: The attributes that hold a document's text: ALTO's, WordArt's, and a picture's description.
_ATTRIBUTES = ("CONTENT", "string", "descr", "alt")
_SHOWN = 40
#: A second copy of a text may be longer by so many letters, and still be only another spelling.
_SLACK = 2


class Node(NamedTuple):
    """Where a text stands: it is an element's `text`, its `tail`, or the attribute so named."""

    element: Element
    key: str = "text"

    def get(self) -> str:
        own = self.key in ("text", "tail")
        return (getattr(self.element, self.key) if own else self.element.get(self.key)) or ""


def has_arabic(text: str | None) -> bool:
    return bool(text and _LETTER.search(text))


def arabic_letters(text: str) -> int:
    return len(_LETTER.findall(text))


def nodes(root: Element, aside: Callable[[Element], bool] = lambda _: False) -> Iterator[Node]:
    """Every place for text, but for comments and the elements that are set `aside`."""
    if name_of(root) and not aside(root):
        yield from (Node(root, key) for key in ("text", *_ATTRIBUTES))
        for child in root:
            yield from nodes(child, aside)
            yield Node(child, "tail")


def unread(
    root: Element, read: Container[Node] = (), aside: Callable[[Element], bool] = lambda _: False
) -> list[str]:
    """The texts that were not `read`. What is set `aside` is metadata, or a second copy."""
    return [
        text for node in nodes(root, aside) if has_arabic(text := node.get()) and node not in read
    ]


def surplus(copy: str, read: str) -> list[str]:
    """The words that a second copy of a text has beyond it, as a region may beyond its lines.

    One that is only older, from before the OCR's slips were corrected, has none.
    """
    known = set(f"{read} {read[::-1]}".split())
    words = [word for word in copy.split() if has_arabic(word)]
    others = [word for word in words if word not in known]
    if not others or arabic_letters(copy) > arabic_letters(read) + _SLACK:
        return others
    sample = others[:_SHOWN] if 2 * len(others) > len(words) else []
    unlike = [word for word in sample if word not in read and not get_close_matches(word, known)]
    return others if 2 * len(unlike) > len(sample) else []


def warning(texts: Iterable[str], where: str = "") -> tuple[str, ...]:
    """One message for them all, or none."""
    words = [word for text in texts for word in text.split() if has_arabic(word)]
    if not words:
        return ()
    sample = regex.sub(r"\p{Cc}", "", " ".join(words[:_SHOWN]))
    count = "1 word" if len(words) == 1 else f"{len(words)} words"
    return (
        f"{count} in Arabic script{where} {'was' if len(words) == 1 else 'were'} not read: "
        f"{sample[:_SHOWN]}{'…' * (len(sample) > _SHOWN)}",
    )
