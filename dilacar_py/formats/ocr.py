"""Tell ALTO, PAGE XML and hOCR apart."""

from dilacar_py.errors import OttomanError
from dilacar_py.formats.alto import read_alto
from dilacar_py.formats.document import Document
from dilacar_py.formats.hocr import is_hocr, read_hocr
from dilacar_py.formats.markup import name_of, parse_markup
from dilacar_py.formats.page import read_page
from dilacar_py.formats.shell import advice


def read_ocr(data: bytes, encoding: str | None, name: str) -> Document:
    root = parse_markup(data, encoding)
    kind = name_of(root)
    if kind == "alto":
        page = read_alto(root)
    elif kind == "PcGts":
        page = read_page(root)
    elif is_hocr(root):
        page = read_hocr(root)
    elif kind == "mets":
        raise OttomanError("it is a METS file, which only lists pages; name the folder that has it")
    else:
        remedy = advice(
            f"for its text, try `xmllint{' --html' * (kind == 'html')} --xpath 'string(/)' {name} "
            "| ottoman translate`",
            "copy its text into Notepad, and save that",
        )
        raise OttomanError(f"it is <{kind}> markup, not ALTO, PAGE XML or hOCR; {remedy}")
    return Document(
        [line.source for line in page.lines], page, printed=True, warnings=page.warnings
    )
