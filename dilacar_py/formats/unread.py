"""The net under every reader: find Arabic-script text that it did not deliver."""

from collections.abc import Container, Iterable, Iterator

import regex

from dilacar_py.formats.markup import Element, name_of

_LETTER = regex.compile(r"[\p{Script=Arabic}&&\p{Lo}]", regex.V1)
#: The attributes that hold a document's text: ALTO's, WordArt's, and a picture's description.
_ATTRIBUTES = ("CONTENT", "string", "descr")
_SHOWN = 40


def has_arabic(text: str | None) -> bool:
    return bool(text and _LETTER.search(text))


def unread(root: Element, read: Container[Element], aside: Container[str]) -> Iterator[str]:
    """The texts that are in no element that was `read`.

    The elements named in `aside` have metadata, or a second copy of the text.
    """
    if not name_of(root) or name_of(root) in aside:
        return
    texts = [] if root in read else [root.text, *map(root.get, _ATTRIBUTES)]
    yield from (text for text in texts if text and has_arabic(text))
    for child in root:
        yield from unread(child, read, aside)
        if child.tail and has_arabic(child.tail):
            yield child.tail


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
