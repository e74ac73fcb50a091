"""Decide which inputs go to which outputs."""

import os
import stat
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from dilacar_py.cli.common import STANDARD_INPUT, archive_at, is_zip, label, report, zip_around
from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import MOST_BYTES

if TYPE_CHECKING:
    from dilacar_py.formats.exports import Selection

Identity = tuple[int, int | str]


class Target(NamedTuple):
    inputs: list[Path]
    #: None is standard output.
    output: Path | None


def plan(
    paths: Iterable[Path], output: str | None, extension: str, prefer: str = "page"
) -> list[Target]:
    """Several files, a folder or a zip go to a file each in the output folder.

    They make one document if `-o` names a review page or a Word file, or if they are one export.
    Of an export that has its pages in two formats, `prefer` says which is read.
    """
    paths = list(paths)
    folder = None if output in (None, "-") else Path(output or "")
    listings = [_files(path, folder, prefer) for path in paths]
    found = [pair for files, _ in listings for pair in files]
    inputs = [path for path, _ in found]
    if folder is None:
        return [Target(inputs, None)]
    if not names_folder(output):
        one_export = len(paths) == 1 and listings[0][1] and extension not in (".xml", ".hocr")
        whole = one_export or extension in (".html", ".docx")
        suffix = folder.suffix.lower()
        if inputs == paths[:1] or (whole and {".htm": ".html"}.get(suffix, suffix) == extension):
            return [Target(inputs, folder)]
    if folder.exists() and not folder.is_dir():
        raise click.UsageError(f"-o {output} is a file, and these inputs need a folder")
    uses = Counter(str(name.with_suffix("")).casefold() for _, name in found)
    targets: dict[str, Target] = {}
    for path, name in found:
        # a.txt and a.docx keep their extensions, and namesakes from two folders get numbers.
        stem = str(name if uses[str(name.with_suffix("")).casefold()] > 1 else name.with_suffix(""))
        unique, number = stem, 1
        while unique.casefold() in targets:
            number += 1
            unique = f"{stem}-{number}"
        targets[unique.casefold()] = Target([path], folder / (unique + extension))
    return list(targets.values())


def names_folder(output: str | None) -> bool:
    return output is not None and (output.endswith(("/", os.sep)) or Path(output).is_dir())


def _files(path: Path, output: Path | None, prefer: str) -> tuple[list[tuple[Path, Path]], bool]:
    """Each file with the name that it has below the output folder; and if they are an export."""
    if path == STANDARD_INPUT:
        return [(path, Path("stdin"))], False
    found = _in_folder(path, output, prefer) if path.is_dir() else _in_zip(path, prefer)
    if found is None:
        return [(path, Path(path.name))], False
    if not found.names:
        raise OttomanError(f"{path}: there are no files in this folder")
    for warning in found.warnings:
        report(f"{label(path)}: warning: {warning}")
    return [(path / name, Path(name)) for name in found.names], found.is_export


def _in_folder(path: Path, output: Path | None, prefer: str) -> "Selection":
    from dilacar_py.formats.exports import select

    earlier = output.resolve() if output and output.resolve() != path.resolve() else None
    inside = earlier and earlier.is_dir() and earlier.is_relative_to(path.resolve())
    names = [
        file.relative_to(path).as_posix()
        for file in path.rglob("*")
        if not (file.is_dir() or (earlier and inside and file.resolve().is_relative_to(earlier)))
    ]

    def read(name: str, most: int | None) -> bytes:
        if not (path / name).is_file():
            return b""
        with (path / name).open("rb") as file:
            return file.read(most or MOST_BYTES)

    return select(names, read, prefer)


def _in_zip(path: Path, prefer: str) -> "Selection | None":
    if is_zip(path):
        from dilacar_py.formats.zips import export_in

        with suppress(OttomanError, OSError):  # it is reported when it is read
            return export_in(archive_at(path), prefer)
    return None


def identities(paths: Iterable[Path], stream: int = 0) -> set[Identity]:
    """What tells the files apart whatever their names, links included. `-` is the stream."""
    found = set()
    for named in paths:
        path = zip_around(named) or named
        try:
            status = os.fstat(stream) if path == STANDARD_INPUT else path.stat()
        except OSError:
            continue
        if stat.S_ISREG(status.st_mode):
            # Some network and cloud drives on Windows give every file the number 0.
            found.add((status.st_dev, status.st_ino or os.path.normcase(path.resolve())))
    return found
