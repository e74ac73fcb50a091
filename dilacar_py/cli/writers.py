"""The output formats by name."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from dilacar_py.cli.common import report
from dilacar_py.cli.targets import names_folder
from dilacar_py.formats.document import Place
from dilacar_py.styles.output import Output

EXTENSIONS = {
    "text": ".txt",
    "jsonl": ".jsonl",
    "tsv": ".tsv",
    "html": ".html",
    "docx": ".docx",
    "alto": ".xml",
    "page": ".xml",
    "hocr": ".hocr",
}
#: These write the input document back, and so need it to be of their own kind.
LAYOUTS = {"alto": "ALTO", "page": "PAGE XML", "hocr": "hOCR"}


#: Names that promise more than plain text.
_BY_NAME = {".docx": "docx", ".html": "html", ".htm": "html"}
_NOT_TEXT = (*_BY_NAME, ".doc", ".odt", ".pdf", ".xlsx", ".xml", ".hocr", ".jsonl")


def format_for(output: str | None) -> str:
    """The format that the name of the output file asks for."""
    return _BY_NAME.get(_suffix(output), "text")


def warn_if_misnamed(output: str | None) -> None:
    """For plain text that the user did not ask for by name."""
    if _suffix(output) in _NOT_TEXT:
        report(f"{output}: warning: it is plain text, whatever its name says; see --format")


def _suffix(output: str | None) -> str:
    return "" if names_folder(output) else Path(output or "").suffix.lower()


class Writer(NamedTuple):
    """A format that is written line by line."""

    row: Callable[[Place, Output], str]
    with_words: bool = True
    head: str = ""


def writer(name: str, *, flow: bool) -> Writer:
    if name == "jsonl":
        from dilacar_py.formats import jsonl

        return Writer(jsonl.row)
    if name == "tsv":
        from dilacar_py.formats import tsv

        return Writer(partial(tsv.row, flow=flow), head=tsv.FLOW_HEAD if flow else tsv.HEAD)
    return Writer(_text_row, with_words=False)


def _text_row(_: Place, output: Output) -> str:
    return output.text + "\n"
