"""`ottoman analyze`"""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.cli.tables import show_table
from dilacar_py.errors import OttomanError
from dilacar_py.formats.jsonl import json_line
from dilacar_py.settings import Settings
from dilacar_py.study.analysis import Analysis, Analyzer
from dilacar_py.translator import Pipeline, shared_pipeline


@click.command()
@click.argument("words", nargs=-1, type=common.typed_text, metavar="[WORD]...")
@click.option("--format", "format_name", type=click.Choice(["text", "jsonl"]), default="text")
@common.dictionary_option
def analyze(words: tuple[str, ...], format_name: str, dictionaries: tuple[Path, ...]) -> None:
    """List every parse of each word as root+Tags, with the steps that led to it.

    Reads standard input if no word is given.

    \b
    Example:
      ottoman analyze چانطه‌لرنده
    """
    pipeline = shared_pipeline(Settings(), common.user_rows(dictionaries))
    analyzer = Analyzer(pipeline.parser.user_words)
    found = words_in(pipeline, common.arguments_or_input(words), required=bool(words))
    if format_name == "text":
        show_analyses(analyzer, found)
        return
    for word in found:
        parses = [analysis._asdict() for analysis in analyzer.analyze(word)]
        sys.stdout.write(json_line({"source": word, "parses": parses}))


def words_in(pipeline: Pipeline, texts: Iterable[str], *, required: bool) -> Iterator[str]:
    """The words of the texts, as `translate` divides them."""
    for text in texts:
        spans = pipeline.read(text).shown
        if required and not spans:
            raise OttomanError(f"{text!r} has no word in Ottoman letters")
        yield from (text[start:end] for start, end, _ in spans)


def show_analyses(analyzer: Analyzer, words: Iterable[str]) -> None:
    rows = [
        (word, a.analysis, a.text, " + ".join(a.segments), f"{a.probability:.2f}", _found_by(a))
        for word in words
        for a in analyzer.analyze(word)
    ]
    show_table(("word", "parse", "reading", "segments", "share", "found by"), rows)


def _found_by(analysis: Analysis) -> str:
    owner = "your entry" if analysis.origin == "user" else "entry"
    ways = (
        analysis.entry and f"{owner} {analysis.entry}",
        analysis.pattern and f"pattern {analysis.pattern}",
    )
    return ", ".join(filter(None, ways)) or analysis.origin
