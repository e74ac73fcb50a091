"""Tell a Word document from an export of OCR pages, since both are zips."""

from collections.abc import Iterator

from dilacar_py.errors import OttomanError
from dilacar_py.formats.archive import Archive
from dilacar_py.formats.document import Document, SourceLine
from dilacar_py.formats.docx.reader import WordFile, is_docx
from dilacar_py.formats.exports import Selection, select
from dilacar_py.formats.ocr import read_ocr
from dilacar_py.formats.shell import advice

_MOST_EXPORTED = 1000 * 2**20


def export_in(archive: Archive, prefer: str = "page") -> Selection | None:
    """The files to read, if it has pages of OCR."""
    if is_docx(archive):
        return None
    archive.check_size((n for n in archive.names if n.lower().endswith(".xml")), _MOST_EXPORTED)
    found = select(archive.names, archive.read, prefer)
    if not found.is_export:
        return None
    # A zip within the zip could unpack to as much again, and so on.
    inner = {name for name in found.names if _is_zip(archive, name)}
    names = [name for name in found.names if name not in inner]
    archive.check_size(names, _MOST_EXPORTED)
    notes = [
        f"{name} is packed within the zip, and was not read; unpack it" for name in sorted(inner)
    ]
    return Selection(names, True, (*found.warnings, *notes))


def _is_zip(archive: Archive, name: str) -> bool:
    try:
        return archive.read(name, 4) == b"PK\3\4"
    except OttomanError:  # it is reported when it is read
        return False


def read_zip(data: bytes, encoding: str | None, name: str) -> Document:
    """An export that comes whole, as from a pipe, is one document."""
    archive = Archive(data)
    if is_docx(archive):
        return WordFile(archive).document()
    if not (export := export_in(archive)):
        remedy = advice(
            f"unpack it with `unzip {name}`, or make a .docx of an office file with "
            f"`soffice --headless --convert-to docx {name}`",
            "unpack it, or if it is an office file, save it as .docx",
        )
        raise OttomanError(f"it is a zip but no Word document, and has no pages of OCR; {remedy}")
    warnings = list(export.warnings)

    def lines() -> Iterator[SourceLine]:
        for page in export.names:
            try:
                found = read_ocr(archive.read(page), encoding, name)
            except OttomanError as error:
                raise OttomanError(f"{page}: {error}") from None
            warnings.extend(f"{page}: {warning}" for warning in found.warnings)
            yield from found.lines

    return Document(list(lines()), printed=True, warnings=tuple(warnings))
