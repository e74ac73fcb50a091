"""Read a zip in memory, within bounds. Nothing is ever unpacked to the disk."""

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

import regex

from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import MOST_BYTES

_MOST_MEMBERS = 100_000
#: `zipfile` unpacks the other methods without a bound.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


class Archive:
    """Its names are safe to put below a folder: `../a` and `C:\\a` are `a` and `C_/a`."""

    def __init__(self, source: bytes | Path) -> None:
        with _clear_errors():
            self._zip = zipfile.ZipFile(BytesIO(source) if isinstance(source, bytes) else source)
        if len(self._zip.infolist()) > _MOST_MEMBERS:
            raise OttomanError(f"it is a zip of over {_MOST_MEMBERS:,} files; unpack it")
        self._members: dict[str, zipfile.ZipInfo] = {}
        for number, member in enumerate(self._zip.infolist()):
            if not member.filename.endswith(("/", "\\")) and (name := _safe_name(member)):
                while name in self._members:
                    name = regex.sub(r"(?=\.[^./]*$)|$", f"-{number}", name, count=1)
                self._members[name] = member
        self.names = self._members.keys()

    def check_size(self, names: Iterable[str], most: int = MOST_BYTES) -> int:
        size = sum(self._members[name].file_size for name in names)
        if size > most:
            raise OttomanError(f"it unpacks to over the limit of {most >> 20} MB")
        return size

    def read(self, name: str, most: int | None = None) -> bytes:
        """A whole file, or its first bytes. Its stated size bounds what is unpacked."""
        if self._members[name].compress_type not in _METHODS:
            raise OttomanError("it is a zip packed in an unusual way; save it again, or unpack it")
        with _clear_errors(), self._zip.open(self._members[name]) as file:
            return file.read(most or self.check_size([name]) + 1)


@contextmanager
def _clear_errors() -> Iterator[None]:
    try:
        yield
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise OttomanError(f"it is a damaged or encrypted zip ({error})") from None


def _safe_name(member: zipfile.ZipInfo) -> str:
    name = member.filename
    if not member.flag_bits & 0x800:  # many programs write UTF-8 and do not say so
        written = name.encode("cp437", "replace").decode(errors="replace")
        name = name if "\ufffd" in written or "?" in written else written
    parts = regex.split(r"[/\\]", regex.sub(r'[:*?"<>|\p{Cc}]', "_", name))
    return "/".join(part for part in parts if part.strip(". "))
