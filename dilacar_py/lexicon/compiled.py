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
FORMAT = 2
FOLDER = Path(__file__).resolve().parent.parent / "data"
MANIFEST = "manifest.json"


class Manifest(TypedDict):
    format: int
    #: The fingerprint of `dictionaries/`, which serves as the data's version.
    sources: str
    #: The fingerprint of each compiled file.
    files: dict[str, str]
    sizes: dict[str, int]


def fingerprint(paths: Iterable[Path]) -> str:
    crc = 0
    for path in paths:
        with path.open("rb") as file:
            while block := file.read(1 << 18):
                crc = zlib.crc32(block, crc)
    return f"{crc:08x}"


def sources_fingerprint(dictionaries: Path) -> str:
    return fingerprint(sorted(dictionaries.rglob("*.t[sx][vt]"), key=Path.as_posix))


def _in_checkout(folder: Path) -> bool:
    return (folder.parent.parent / "scripts" / "compile.py").is_file()


def _refusal(folder: Path, problem: str) -> DataError:
    remedy = (
        f"run `python {folder.parent.parent / 'scripts' / 'compile.py'}`"
        if _in_checkout(folder)
        else "install dilacar-py again, with `pip install --force-reinstall`"
    )
    return DataError(f"the compiled data is {problem}; {remedy}")


def damaged(folder: Path, name: str) -> DataError:
    return _refusal(folder, f"damaged ({name})")


@cache
def verified(folder: Path = FOLDER) -> Manifest:
    """The manifest of a data folder that is whole and, in a checkout, up to date.

    Most runs need only some of the large files, so those are checked as they are opened.
    """
    try:
        manifest: Manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["format"] != FORMAT:
            raise _refusal(folder, "from another version")
        for name, size in manifest["sizes"].items():
            path = folder / name
            if path.stat().st_size != size or (
                name.endswith(".tsv") and fingerprint([path]) != manifest["files"][name]
            ):
                raise damaged(folder, name)
        dictionaries = folder.parent.parent / "dictionaries"
        if _in_checkout(folder) and sources_fingerprint(dictionaries) != manifest["sources"]:
            raise _refusal(folder, "stale: dictionaries/ has changed")
    except FileNotFoundError as error:
        raise _refusal(folder, f"missing ({Path(error.filename).name})") from None
    except (ValueError, KeyError, TypeError, AttributeError):
        raise damaged(folder, MANIFEST) from None
    return manifest


def numbers(path: Path, code: Literal["B", "b", "H", "I"], *, check: bool = True) -> memoryview:
    """A file of numbers in the machine's byte order, mapped into memory."""
    with path.open("rb") as file:
        mapped = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    # A folder that is still being compiled has no manifest to check by.
    if (
        check
        and path.parent == FOLDER
        and fingerprint([path]) != verified(FOLDER)["files"][path.name]
    ):
        raise damaged(FOLDER, path.name)
    return mapped.cast(code)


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
    """Lines of text by key: a marisa-trie, the offset of each key's lines, and the lines.

    Or records of bytes, which may be `self_checking`: they have checksums of their own.
    """

    def __init__(self, folder: Path, name: str, *, self_checking: bool = False) -> None:
        self.keys = open_trie(folder / f"{name}.trie")
        self._offsets = numbers(folder / f"{name}.offsets", "I")
        self._text = numbers(folder / f"{name}.text", "B", check=not self_checking)

    def get(self, key: str) -> list[str]:
        index = self.keys.get(key)
        if index is None:
            return []
        return str(self._text[self._offsets[index] : self._offsets[index + 1]], "utf-8").split("\n")

    def starts(self, key: str) -> list[str]:
        """The keys that `key` begins with."""
        found: list[str] = self.keys.prefixes(key)
        return found

    def continues(self, key: str) -> bool:
        """Whether some key begins with `key`."""
        return next(self.keys.iterkeys(key), None) is not None

    def get_bytes(self, key: str) -> memoryview | None:
        index = self.keys.get(key)
        if index is None:
            return None
        return self._text[self._offsets[index] : self._offsets[index + 1]]

    @staticmethod
    def write(folder: Path, name: str, lines: Mapping[str, list[str]]) -> None:
        Table.write_bytes(folder, name, {key: "\n".join(lines[key]).encode() for key in lines})

    @staticmethod
    def write_bytes(folder: Path, name: str, records: Mapping[str, bytes]) -> None:
        trie = Trie(records)
        (folder / f"{name}.trie").write_bytes(trie.tobytes())
        blocks = [records[trie.restore_key(i)] for i in range(len(trie))]
        offsets = array("I", accumulate(map(len, blocks), initial=0))
        (folder / f"{name}.offsets").write_bytes(offsets.tobytes())
        # An empty file cannot be mapped.
        (folder / f"{name}.text").write_bytes(b"".join(blocks) or b"\n")
