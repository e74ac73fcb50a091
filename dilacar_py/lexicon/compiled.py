"""The compiled data: where it is, whether it is sound, and its two kinds of file."""

import json
import mmap
import zlib
from array import array
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import Literal, TypedDict

from marisa_trie import Trie

from dilacar_py.errors import DataError

#: Raised whenever the files change in a way that older code cannot read.
FORMAT = 1
FOLDER = Path(__file__).resolve().parent.parent / "data"
MANIFEST = "manifest.json"


class Manifest(TypedDict):
    format: int
    #: The fingerprint of `dictionaries/`, which serves as the data's version.
    sources: str
    #: The fingerprint of each compiled file.
    files: dict[str, str]


def fingerprint(paths: Iterable[Path]) -> str:
    crc = 0
    for path in paths:
        with path.open("rb") as file:
            while block := file.read(1 << 18):
                crc = zlib.crc32(block, crc)
    return f"{crc:08x}"


def sources_fingerprint(dictionaries: Path) -> str:
    return fingerprint(sorted(dictionaries.rglob("*.t[sx][vt]"), key=Path.as_posix))


@cache
def verified(folder: Path = FOLDER) -> Manifest:
    """The manifest of a data folder that is whole and, in a checkout, up to date."""
    checkout = folder.parent.parent
    in_checkout = (checkout / "scripts" / "compile.py").is_file()
    remedy = (
        f"run `python {checkout / 'scripts' / 'compile.py'}`"
        if in_checkout
        else "install dilacar-py again, with `pip install --force-reinstall`"
    )
    try:
        manifest: Manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["format"] != FORMAT:
            raise DataError(f"the compiled data is from another version; {remedy}")
        for name, expected in manifest["files"].items():
            if fingerprint([folder / name]) != expected:
                raise DataError(f"the compiled data is damaged ({name}); {remedy}")
        if in_checkout and sources_fingerprint(checkout / "dictionaries") != manifest["sources"]:
            raise DataError(f"the compiled data is stale: dictionaries/ has changed; {remedy}")
    except FileNotFoundError as error:
        missing = Path(error.filename).name
        raise DataError(f"the compiled data is missing ({missing}); {remedy}") from None
    except (ValueError, KeyError, TypeError, AttributeError):
        raise DataError(f"the compiled data is damaged ({MANIFEST}); {remedy}") from None
    return manifest


def numbers(path: Path, code: Literal["B", "b", "H", "I"]) -> memoryview:
    """A file of numbers in the machine's byte order, mapped into memory."""
    with path.open("rb") as file:
        return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)).cast(code)


class _MappedTrie(Trie):  # type: ignore[misc]
    """`Trie.map` does not hold on to its buffer, so this does."""

    buffer: memoryview


def open_trie(path: Path) -> Trie:
    """Python opens the file: on Windows, `Trie.mmap` cannot find one in Çağrı's folder."""
    trie = _MappedTrie()
    trie.buffer = numbers(path, "B")
    trie.map(trie.buffer)
    return trie


class Table:
    """Lines of text by key: a marisa-trie, the offset of each key's lines, and the lines."""

    def __init__(self, folder: Path, name: str) -> None:
        self.keys = open_trie(folder / f"{name}.trie")
        self._offsets = numbers(folder / f"{name}.offsets", "I")
        self._text = numbers(folder / f"{name}.text", "B")

    def get(self, key: str) -> list[str]:
        index = self.keys.get(key)
        if index is None:
            return []
        return str(self._text[self._offsets[index] : self._offsets[index + 1]], "utf-8").split("\n")

    @staticmethod
    def write(folder: Path, name: str, lines: Mapping[str, list[str]]) -> None:
        trie = Trie(lines)
        (folder / f"{name}.trie").write_bytes(trie.tobytes())
        blocks = ["\n".join(lines[trie.restore_key(i)]).encode() for i in range(len(trie))]
        offsets = array("I", accumulate(map(len, blocks), initial=0))
        (folder / f"{name}.offsets").write_bytes(offsets.tobytes())
        (folder / f"{name}.text").write_bytes(b"".join(blocks))
