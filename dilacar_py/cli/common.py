"""What the commands share: options, messages, and opening the user's files."""

import errno
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from functools import lru_cache
from io import BufferedIOBase, BytesIO
from pathlib import Path
from typing import TYPE_CHECKING, cast, get_args

import click

from dilacar_py.errors import DataError, OttomanError
from dilacar_py.formats.detect import open_document
from dilacar_py.formats.document import MOST_BYTES, Document
from dilacar_py.formats.shell import on_windows, quoted
from dilacar_py.lexicon.columns import seem_meanings
from dilacar_py.lexicon.personal import personal_path
from dilacar_py.lexicon.user import UserRow, read_dictionary
from dilacar_py.script.encodings import ARABIC_WINDOWS
from dilacar_py.settings import Style

if TYPE_CHECKING:
    from dilacar_py.formats.archive import Archive

STANDARD_INPUT = Path("-")
_PROBLEMS_SHOWN = 5


def typed_text(argument: str) -> str:
    """An argument that is text, and so UTF-8 even where the locale is not."""
    return argument.encode(errors="surrogateescape").decode(errors="replace")


def _known_encoding(_: click.Context, __: click.Parameter, name: str | None) -> str | None:
    try:
        "a".encode(name or "utf-8").decode(name or "utf-8", "ignore")
    except (LookupError, UnicodeError):
        raise click.BadParameter(f"{name!r} is no encoding; try windows-1256 or utf-16") from None
    return name


FILE = click.Path(path_type=Path, allow_dash=True, readable=False)
files_argument = click.argument("files", nargs=-1, type=FILE, metavar="[FILE|FOLDER|-]...")
output_option = click.option(
    "-o", "--output", type=click.Path(readable=False), help="A file; for several inputs, a folder."
)
dictionary_option = click.option(
    "--dictionary",
    "dictionaries",
    type=FILE,
    multiple=True,
    metavar="FILE",
    help="A TSV or CSV of your own words, which outrank ours. May be repeated.",
)
style_option = click.option(
    "--style",
    type=click.Choice(get_args(Style)),
    default="modern",
    help="Today's spelling, or the İslâm Ansiklopedisi's transcription.",
)
encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The input's, if it is not detected.",
)


def report(message: str) -> None:
    print(f"ottoman: {message}", file=sys.stderr)


def describe(error: OttomanError | OSError) -> str:
    if isinstance(error, OSError):
        return (f"{error.filename}: " if error.filename else "") + (error.strerror or str(error))
    return str(error)


def closed_pipe(error: OttomanError | OSError) -> bool:
    """Whether the reader of our output has gone. Windows calls that an invalid argument."""
    unnamed = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (unnamed and on_windows())


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def label(path: Path) -> str:
    return (
        "standard input" if path == STANDARD_INPUT else os.fsencode(path).decode(errors="replace")
    )


def user_rows(dictionaries: Iterable[Path]) -> tuple[UserRow, ...]:
    """The personal dictionary and then the given ones. Bad rows are reported and left out."""
    personal = personal_path()
    rows: list[UserRow] = []
    for path in (*([personal] if personal.exists() else []), *dictionaries):
        found = read_dictionary(path)
        rows += found.rows
        for problem in found.problems[:_PROBLEMS_SHOWN]:
            report(problem)
        if more := len(found.problems[_PROBLEMS_SHOWN:]):
            report(f"{path}: {counted(more, 'more bad row')}; `ottoman dictionary check` lists all")
        if found.problems and not found.rows and path != personal:
            raise OttomanError(f"{path}: no row of it is a spelling and a reading")
        if path != personal and not found.rows:
            report(f"{path}: warning: it has no entries")
        elif path != personal and seem_meanings([[r.spelling, r.reading] for r in found.rows]):
            report(
                f"{path}: warning: few of its readings fit their spellings; "
                "if they are meanings, add a column `reading`"
            )
    return tuple(rows)


def arguments_or_input(arguments: tuple[str, ...]) -> Iterator[str]:
    """The arguments; or if there are none, the lines of standard input that are not blank."""
    if arguments and arguments != ("-",):
        yield from arguments
        return
    with document_at(STANDARD_INPUT, None) as document:
        yield from (line.text for line in document.lines if line.text.strip())


@contextmanager
def document_at(
    path: Path, encoding: str | None, code_page: str = ARABIC_WINDOWS
) -> Iterator[Document]:
    """Open a file or standard input. An error in reading it comes out with its name."""
    try:
        with _opened(path) as file:
            name = "FILE" if path == STANDARD_INPUT else quoted(label(path))
            document = open_document(file, name, encoding, code_page)
            for warning in document.warnings:
                report(f"{label(path)}: warning: {warning}")
            yield document
    except DataError:
        raise
    except OttomanError as error:
        raise OttomanError(f"{label(path)}: {error}") from None


def _opened(path: Path) -> AbstractContextManager[BufferedIOBase]:
    if path == STANDARD_INPUT:
        if sys.stdin is None:
            raise OttomanError("it is closed")
        return nullcontext(cast(BufferedIOBase, sys.stdin.buffer))
    if (container := zip_around(path)) and (
        name := path.relative_to(container).as_posix()
    ) in archive_at(container).names:
        return BytesIO(archive_at(container).read(name))
    return path.open("rb")


def file_bytes(path: Path) -> bytes | None:
    """None unless it is a plain file, on the disk or in a zip."""
    with suppress(FileNotFoundError, NotADirectoryError):
        if os.path.isfile(path) or zip_around(path):  # noqa: PTH113 (a name may be too long)
            with _opened(path) as file:
                return file.read(MOST_BYTES)
    return None


def is_zip(path: Path) -> bool:
    """A pipe is not looked into, since that would use it up."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(4) == b"PK\3\4"
    return False


def zip_around(path: Path) -> Path | None:
    """A file in a zip is named as if the zip were a folder: `export.zip/page/1.xml`."""
    return None if os.path.lexists(path) else next(filter(is_zip, path.parents), None)


@lru_cache(1)
def archive_at(path: Path) -> "Archive":
    from dilacar_py.formats.archive import Archive

    return Archive(path)
