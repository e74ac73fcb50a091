"""Find the pages of an export from Transkribus, eScriptorium or OCR-D, in their order."""

import posixpath
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from io import BytesIO
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import unquote

from dilacar_py.errors import OttomanError
from dilacar_py.formats.detect import open_document

#: Gives a file's bytes by its name: all, or at most so many.
Read = Callable[[str, int | None], bytes]
_Key = list[list[str]]

#: Hidden files, and what Word and Windows leave in a folder.
_HIDDEN = (".", "~$", "Thumbs.db", "desktop.ini")
_IMAGES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".jp2", ".gif", ".bmp", ".webp")
_MARKUP = (".xml", ".hocr", ".html", ".xhtml", ".alto")
_LOGS = ("log.txt", "metadata.json", "manifest.json", "metadata.csv")
_ROOTS = {"PcGts": "page", "alto": "alto", "mets": "mets", "TEI": "", "html": "html"}
_PAGES = ("page", "alto", "hocr")
_HEAD = 1 << 15


class Selection(NamedTuple):
    names: list[str]
    #: Whether any of them is a page of OCR.
    is_export: bool = False
    warnings: tuple[str, ...] = ()


def _page_order(name: str) -> _Key:
    """Page 2 comes before page 10."""
    return [
        [run.rjust(20, "0") if run.isdigit() else run for run in re.split(r"(\d+)", part)]
        for part in name.split("/")
    ]


def select(names: Iterable[str], read: Read, prefer: str = "page") -> Selection:
    """The files to read, of all in a folder or a zip. Of a page in two formats, `prefer` one."""
    shown = [name for name in names if not any(p.startswith(_HIDDEN) for p in name.split("/"))]
    kinds = {n: _kind(_head(n, read)) for n in shown if n.lower().endswith(_MARKUP)}
    pages = {name for name, kind in kinds.items() if kind in _PAGES}
    if not pages:
        # A scan beside its text is not to be read; a scan alone is reported as unreadable.
        texts = {posixpath.splitext(name)[0] for name in shown if not _is_image(name)}
        kept = (n for n in shown if not (_is_image(n) and posixpath.splitext(n)[0] in texts))
        return Selection(sorted(kept, key=_page_order))
    order = {
        name: _page_order(name)
        for name in shown
        if not (_is_image(name) or posixpath.basename(name).lower() in _LOGS)
        and kinds.get(name) not in ("mets", "metadata")
    } | _by_page_number(pages, read)
    warnings: list[str] = []
    twins, listed = _twins(order) + _copies(order, pages, read), set()
    for mets in sorted(name for name, kind in kinds.items() if kind == "mets"):
        folder = _page_order(mets)[:-1]
        inside = [name for name, key in order.items() if key[: len(folder)] == folder]
        for number, files in enumerate(_listed(mets, read, inside, warnings)):
            twins.append(files)
            listed.update(files)
            order |= {name: [*folder, ["", f"{number:09}"]] for name in files}
    for files in twins:
        if pages.intersection(files):  # of equals the last, which in OCR-D is the latest
            ranked = sorted(
                files, key=lambda n: (kinds.get(n) == prefer, kinds.get(n) == "page", n in pages)
            )
            for name in ranked[:-1]:
                order.pop(name, None)
    # Beside a list of the pages, any other file is the same book once more, or is about it.
    others = [
        n
        for n in order
        if kinds.get(n) == "html" or (listed and n not in pages and n not in listed)
    ]
    if others:
        warnings.append(f"not pages of the export, so not read: {_some(sorted(others))}")
    chosen = sorted(order.keys() - others, key=lambda name: (order[name], name))
    return Selection(chosen, True, tuple(warnings))


def _by_page_number(pages: set[str], read: Read) -> dict[str, _Key]:
    """Transkribus numbers each page, which tells the order where there is no METS file."""
    found = {}
    for name in pages:
        if not (number := re.search(r'pageNr="(\d{1,9})"', _head(name, read))):
            return {}
        *folder, own = _page_order(name)
        found[name] = [*folder, *_page_order(number[1]), own]
    return found


def _some(names: list[str]) -> str:
    return ", ".join(map(repr, names[:3])) + f" and {len(names) - 3} more" * (len(names) > 3)


def _is_image(name: str) -> bool:
    return name.lower().endswith(_IMAGES)


def _head(name: str, read: Read) -> str:
    try:
        return read(name, _HEAD).replace(b"\0", b"").decode("latin-1")
    except (OSError, OttomanError):  # it is reported when it is read
        return ""


def _kind(head: str) -> str:
    """The format of a file that begins so; "" for what may be text, or a damaged page."""
    if re.search(r"""class=["']?ocrx?_|name=["']ocr-""", head):
        return "hocr"
    root = re.search(
        r"<(?:[\w.-]+:)?([A-Za-z][\w.-]*)[\s/>]", re.sub(r"(?s)<!--.*?(-->|$)", "", head)
    )
    return _ROOTS.get(root[1], "metadata") if root else ""


def _twins(names: Iterable[str]) -> list[list[str]]:
    """The files of each page, where Transkribus has put it into `page/`, `alto/` and `txt/`."""
    found: dict[tuple[PurePosixPath, str], list[str]] = {}
    for path in map(PurePosixPath, names):
        if path.parent.name.lower() in (*_PAGES, "txt") and not _is_image(path.name):
            found.setdefault((path.parent.parent, path.stem), []).append(str(path))
    return list(found.values())


def _copies(names: Iterable[str], pages: set[str], read: Read) -> list[list[str]]:
    """Group namesakes that have the same text, as Tesseract's `1.hocr`, `1.xml` and `1.txt`."""
    namesakes: dict[str, list[str]] = {}
    for name in sorted(names, reverse=True):
        if name in pages or name.lower().endswith(".txt"):
            namesakes.setdefault(posixpath.splitext(name)[0], []).append(name)
    found: dict[tuple[str, str], list[str]] = {}
    for stem, files in namesakes.items():
        for name in files if len(files) > 1 else ():
            with suppress(OSError, OttomanError):  # it is reported when it is read
                if (data := read(name, None)).startswith(b"PK"):  # no zip within a zip is opened
                    continue
                lines = open_document(BytesIO(data), name, None).lines
                text = "".join(word for line in lines for word in line.text.split())
                found.setdefault((stem, re.sub("[\u200e\u200f]", "", text)), []).append(name)
    return list(found.values())


def _listed(mets: str, read: Read, names: list[str], warnings: list[str]) -> list[list[str]]:
    """The files of each page. A METS file only orders `names`: no link in it is followed."""
    from dilacar_py.formats.layout import numbers
    from dilacar_py.formats.markup import parse_markup

    try:
        root = parse_markup(read(mets, None))
    except (OSError, OttomanError) as error:
        warnings.append(f"{mets}: {error}; the pages are in the order of their names")
        return []
    links = {
        file.get("ID"): link.replace("\\", "/")
        for file in root.iter("{*}file")
        for place in file.iter("{*}FLocat")
        for key, link in place.items()
        if key.endswith("href")
    }
    known, by_base = set(names), {posixpath.basename(name): name for name in names}

    def found(link: str) -> str | None:
        paths = [posixpath.join(posixpath.dirname(mets), text) for text in (link, unquote(link))]
        exact = (path for path in map(posixpath.normpath, paths) if path in known)
        return next(exact, None) or by_base.get(posixpath.basename(paths[1]))

    maps = root.findall("{*}structMap")
    physical = [m for m in maps if m.get("TYPE", "").lower() == "physical"] or maps
    divisions = [d for m in physical[:1] for d in m.iter("{*}div") if d.find("{*}fptr") is not None]
    if ranks := numbers(division.get("ORDER") for division in divisions):
        divisions = [divisions[at] for at in sorted(range(len(ranks)), key=ranks.__getitem__)]
    ids = [[e.get("FILEID") for f in d.iterfind("{*}fptr") for e in f.iter()] for d in divisions]
    pages, missing = [], []
    for page in ids or [[name] for name in links]:
        texts = [links[n] for n in page if n and links.get(n, "").lower().endswith(_MARKUP)]
        pages.append(list(dict.fromkeys(filter(None, map(found, texts)))))
        missing += texts[:1] * (not pages[-1])
    if missing:
        warnings.append(f"{mets} lists pages that are missing: {_some(missing)}")
    return pages
