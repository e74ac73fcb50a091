"""`ottoman check`"""

import os
import sys
from collections import Counter
from pathlib import Path
from typing import get_args

import click
import regex

from dilacar_py.cli import common
from dilacar_py.cli.tables import show_table
from dilacar_py.errors import OttomanError
from dilacar_py.script.encodings import evident_encoding
from dilacar_py.script.tokens import has_ottoman, split_lines
from dilacar_py.settings import Settings
from dilacar_py.study.checking import Checked, Checker
from dilacar_py.study.verdicts import Verdict
from dilacar_py.translator import shared_pipeline

_STYLES = {"agrees": "", "possible": "cyan", "unconfirmed": "yellow", "unlikely": "magenta"}


@click.command()
@click.argument("source", type=click.Path(readable=False))
@click.argument("transcription", type=click.Path(readable=False))
@common.dictionary_option
@common.encoding_option
def check(
    source: str, transcription: str, dictionaries: tuple[Path, ...], encoding: str | None
) -> None:
    """Check a transcription against its Ottoman source, word by word.

    Give two files, or the two texts themselves. Exits 1 unless every word earns its point.

    \b
    Examples:
      ottoman check page.txt my-reading.txt
      ottoman check 'قوشلر گلديلر' 'kuşlar geldiler'
    """
    if source == transcription == "-":
        raise click.UsageError("only one of the two can be standard input")
    lines, given = _texts(source, transcription, encoding)
    checker = Checker(shared_pipeline(Settings(), common.user_rows(dictionaries)))
    results = checker.check(lines, given, names=(source, transcription))
    show_table(
        ("line", "source", "yours", "verdict", "suggestions"),
        map(_row, results),
        [_STYLES.get(result.verdict, "bold red") for result in results],
    )
    counts = Counter(result.verdict for result in results)
    right = sum(result.right for result in results)
    tally = ", ".join(f"{name}: {counts[name]}" for name in get_args(Verdict) if counts[name])
    print(f"\n{tally}\nScore: {right}/{len(results)} ({100 * right // len(results)}%)")
    sys.exit(int(right < len(results)))


def _texts(source: str, transcription: str, encoding: str | None) -> tuple[list[str], str]:
    """The lines of the source, and the transcription."""
    if _is_file(source) or not has_ottoman(common.typed_text(source)):
        if not _is_file(source) and has_ottoman(common.typed_text(transcription)):
            raise OttomanError("the Ottoman source comes first, and the transcription second")
        lines = _lines_of(source, encoding)
    else:
        lines = split_lines(common.typed_text(source))
        if not _is_file(transcription):
            return lines, common.typed_text(transcription)
    return lines, "\n".join(_lines_of(transcription, _latin_encoding(Path(transcription))))


def _is_file(argument: str) -> bool:
    """It names a file, or looks like the name of one."""
    like_a_name = regex.search(r"^-$|^\S*/\S*$|\.[a-zA-Z]{2,5}$", argument)
    return bool(like_a_name) or os.path.lexists(argument)


def _latin_encoding(path: Path) -> str | None:
    """Turkish that is not in Unicode is in Windows-1254, or in ISO 8859-9, which is part of it."""
    data = path.read_bytes() if path.is_file() else b""
    try:
        data.decode()
    except UnicodeDecodeError:
        if not evident_encoding(data) and not regex.search(rb"[\xc3-\xc5][\x80-\xbf]", data):
            return "windows-1254"
    return None


def _lines_of(name: str, encoding: str | None) -> list[str]:
    with common.document_at(Path(name), encoding) as document:
        return [line.text for line in document.lines]


def _row(result: Checked) -> tuple[str, ...]:
    suggestions = ", ".join(result.suggestions)
    return str(result.line or ""), result.source, result.given, result.verdict, suggestions
