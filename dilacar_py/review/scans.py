"""Find the images that OCR files name, and make pictures of them that any browser shows."""

import warnings
from base64 import b64encode
from collections.abc import Callable, Iterator
from hashlib import sha256
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import NamedTuple
from urllib.parse import quote, unquote

from dilacar_py.errors import OttomanError
from dilacar_py.files import atomic_writer
from dilacar_py.formats.document import Scan, SourceLine

_SUFFIXES = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".jp2", ".webp", ".bmp", ".gif")
#: Pillow opens others too, and for some it runs another program.
_FORMATS = ("PNG", "JPEG", "TIFF", "JPEG2000", "WEBP", "BMP", "GIF", "PPM")
_WIDEST, _QUALITY = 2_000, 70
#: Pictures beyond this many bytes would make the page slow to open, and go in a folder beside it.
_MOST_INSIDE = 8 * 2**20
#: An image whose shape is further than this from its page's is some other image.
_LEEWAY = 0.05


class Picture(NamedTuple):
    jpeg: bytes
    #: The page's (width, height), in the units of its boxes.
    size: tuple[float, ...]


class Scans:
    """`read` gives a file's bytes, or None if there is no such file."""

    def __init__(self, read: Callable[[Path], bytes | None]) -> None:
        self._read = read
        self._pictures: list[Picture] = []
        #: The last image that was read, which may have many pages; and those that are in use.
        self._last: tuple[Path, bytes] | None = None
        self._used: set[tuple[Path, Path]] = set()
        self._numbers: dict[tuple[Path, Scan], int | None] = {}
        #: Why each scan that is not shown is not.
        self.problems: list[str] = []

    def strip(self, document: Path, line: SourceLine) -> list[object] | None:
        """[its picture's number, its box, [start, end, box] of each of its words]"""
        if not (line.scan and line.box and line.box[0] < line.box[2] and line.box[1] < line.box[3]):
            return None
        if (document, line.scan) not in self._numbers:
            self._numbers[document, line.scan] = self._add(document, line.scan)
        number = self._numbers[document, line.scan]
        return None if number is None else [number, line.box, line.word_boxes]

    def _add(self, document: Path, scan: Scan) -> int | None:
        problem = f"{scan.name} was not found" if PurePosixPath(scan.name).suffix else ""
        for path in dict.fromkeys(_places(document, scan.name)):
            try:
                data = self._last[1] if self._last and self._last[0] == path else self._read(path)
                if data is not None:
                    self._last = path, data
                    self._pictures.append(_picture(data, scan, (document, path) in self._used))
                    self._used.add((document, path))
                    return len(self._pictures) - 1
            except (OttomanError, OSError) as error:
                problem = f"{path}: {getattr(error, 'strerror', None) or error}"
        if problem:
            self.problems.append(problem)
        return None

    def published(self, page: Path | None) -> list[list[object]]:
        """[address, width, height] of each picture. `page` is where the page is to be written."""
        large = sum(len(picture.jpeg) for picture in self._pictures) > _MOST_INSIDE
        folder = page.with_name(f"{page.stem}-scans") if page and large else None
        return [[_address(jpeg, folder), *size] for jpeg, size in self._pictures]


def _address(jpeg: bytes, folder: Path | None) -> str:
    if folder is None:
        return f"data:image/jpeg;base64,{b64encode(jpeg).decode()}"
    # Named for its content, it can take the place of no other file.
    path = folder / f"{sha256(jpeg).hexdigest()[:16]}.jpg"
    if not path.exists():
        folder.mkdir(exist_ok=True)
        with atomic_writer(path) as file:
            file.buffer.write(jpeg)
    return f"{quote(folder.name, errors='surrogateescape')}/{path.name}"


def _places(document: Path, name: str) -> Iterator[Path]:
    """As it is named; then by its name or the document's, beside the document or one folder up."""
    name = name.replace("\\", "/")
    name = unquote(name.removeprefix("file://")) if "://" in name else name
    folders = [
        document.parent,
        document.parent / ".." if not document.parent.name else document.parent.parent,
    ]
    base = PurePosixPath(name)
    # Nothing is fetched: of a web address or a network share, only the last part counts.
    if base.name and "//" not in name:
        yield from (folder / name for folder in (*folders, Path()))
    folders += [folder / inner for folder in folders for inner in ("images", "img")]
    yield from (folder / base.name for folder in folders if base.name)
    for stem in dict.fromkeys(filter(None, (base.stem, document.stem, Path(document.stem).stem))):
        yield from (folder / (stem + suffix) for folder in folders for suffix in _SUFFIXES)


def _picture(data: bytes, scan: Scan, used: bool) -> Picture:
    """`used`: an earlier page of the document has this image."""
    from PIL import Image, ImageOps, UnidentifiedImageError

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(BytesIO(data), formats=_FORMATS) as file,
        ):
            if getattr(file, "n_frames", 1) > 1 and file.format == "TIFF":
                file.seek(scan.page)
            elif used:
                raise OttomanError(f"it has no page {scan.page + 1}")
            image: Image.Image = file.copy()
            size = scan.size if len(scan.size) == 2 and min(scan.size) > 0 else image.size
            if not _has_shape(image.size, size):  # a camera may only have noted that it was turned
                image = ImageOps.exif_transpose(file)
    except UnidentifiedImageError:
        raise OttomanError("it is no PNG, JPEG, TIFF, JPEG 2000 or WebP image") from None
    except (ValueError, EOFError, SyntaxError, Image.DecompressionBombError) as error:
        raise OttomanError(f"it cannot be read ({error})") from None
    if not _has_shape(image.size, size):
        raise OttomanError("it has not the shape of the page that was read")
    if image.mode.startswith("I"):  # 16 bits
        image = image.convert("I").point(lambda value: value / 256).convert("L")
    elif image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    image = image.convert("L" if image.mode in ("1", "L") else "RGB")
    image.thumbnail((_WIDEST, 8 * _WIDEST))
    image.save(jpeg := BytesIO(), "JPEG", quality=_QUALITY)
    return Picture(jpeg.getvalue(), size)


def _has_shape(pixels: tuple[int, int], size: tuple[float, ...]) -> bool:
    return abs(pixels[0] * size[1] / (pixels[1] * size[0]) - 1) <= _LEEWAY
