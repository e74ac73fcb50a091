"""Decide which inputs go to which outputs."""

import os
import re
import stat
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import click

from dilacar_py.cli.common import STANDARD_INPUT
from dilacar_py.errors import OttomanError

#: Hidden files, and what Word and Windows leave in a folder.
_HIDDEN = (".", "~$", "Thumbs.db", "desktop.ini")
Identity = tuple[int, int | str]


class Target(NamedTuple):
    inputs: list[Path]
    #: None is standard output.
    output: Path | None


def plan(paths: Iterable[Path], output: str | None, extension: str) -> list[Target]:
    """Several files, or a folder, go to a file each in the output folder."""
    paths = list(paths)
    folder = None if output in (None, "-") else Path(output or "")
    found = [pair for path in paths for pair in _files(path, folder)]
    if folder is None:
        return [Target([path for path, _ in found], None)]
    several = len(paths) > 1 or paths[0].is_dir()
    if not (several or folder.is_dir() or str(output).endswith(("/", os.sep))):
        return [Target(paths, folder)]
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


def _files(path: Path, output: Path | None) -> Iterator[tuple[Path, Path]]:
    """Each file with the name that it has below the output folder."""
    if path == STANDARD_INPUT or not path.is_dir():
        yield path, Path("stdin" if path == STANDARD_INPUT else path.name)
        return
    earlier = output.resolve() if output and output.resolve() != path.resolve() else None
    files = [
        file
        for file in sorted(path.rglob("*"), key=_page_order)
        if not file.is_dir()
        and not any(part.startswith(_HIDDEN) for part in file.relative_to(path).parts)
        and not (
            earlier
            and earlier.is_relative_to(path.resolve())
            and file.resolve().is_relative_to(earlier)
        )
    ]
    if not files:
        raise OttomanError(f"{path}: there are no files in this folder")
    yield from ((file, file.relative_to(path)) for file in files)


def _page_order(path: Path) -> list[list[str]]:
    """Page 2 comes before page 10."""
    return [
        [run.rjust(20, "0") if run.isdigit() else run for run in re.split(r"(\d+)", part)]
        for part in path.parts
    ]


def identities(paths: Iterable[Path], stream: int = 0) -> set[Identity]:
    """What tells the files apart whatever their names, links included. `-` is the stream."""
    found = set()
    for path in paths:
        try:
            status = os.fstat(stream) if path == STANDARD_INPUT else path.stat()
        except OSError:
            continue
        if stat.S_ISREG(status.st_mode):
            # Some network and cloud drives on Windows give every file the number 0.
            found.add((status.st_dev, status.st_ino or os.path.normcase(path.resolve())))
    return found
