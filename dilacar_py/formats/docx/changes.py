"""Leave a Word document with one version of its text."""

from lxml import etree

from dilacar_py.formats.markup import Element, name_of

_REMOVED = (
    "del moveFrom moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd "
    "pPrChange rPrChange"
)


def accept_changes(root: Element) -> None:
    for row in list(root.iter("{*}tr")):
        if is_deleted(row):
            remove(row)
    for table in list(root.iter("{*}tbl")):
        if table.find(".//{*}tr") is None:
            remove(table)
    _join_paragraphs(root)
    etree.strip_elements(root, *(f"{{*}}{name}" for name in _REMOVED.split()), with_tail=False)
    etree.strip_tags(root, "{*}ins", "{*}moveTo", etree.Comment, etree.ProcessingInstruction)


def is_deleted(element: Element) -> bool:
    name = name_of(element)
    return name in ("del", "moveFrom") or (
        name == "tr" and element.find("{*}trPr/{*}del") is not None
    )


def drop_copies(root: Element) -> None:
    """Remove the second copy of each text box, which is stored for Word 2007."""
    for choices in list(root.iter("{*}AlternateContent")):
        filled = [choice for choice in choices if any(True for _ in choice.iter("{*}p", "{*}t"))]
        for copy in filled[1:]:
            choices.remove(copy)


def remove(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)


def _join_paragraphs(root: Element) -> None:
    """A paragraph whose mark was deleted is the start of the next."""
    waiting: dict[Element, list[Element]] = {}
    for paragraph in list(root.iter("{*}p")):
        earlier = waiting.pop(paragraph, [])
        marks = map(name_of, paragraph.iterfind("{*}pPr/{*}rPr/*"))
        following = next(paragraph.itersiblings("{*}p", "{*}tbl", "{*}sdt", "{*}altChunk"), None)
        if {"del", "moveFrom"} & set(marks) and following is not None and name_of(following) == "p":
            earlier += [child for child in paragraph if name_of(child) != "pPr"]
            waiting[following] = earlier
            remove(paragraph)
        elif earlier:
            start = int(paragraph.find("{*}pPr") is not None)
            paragraph[start:start] = earlier
