"""`ottoman analyze`"""

import sys
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.cli.tables import show_table
from dilacar_py.formats.jsonl import json_line
from dilacar_py.settings import Settings
from dilacar_py.study.analysis import Analysis, Analyzer, words_in
from dilacar_py.translator import shared_pipeline

#: A smaller share would be shown as 0.00.
_LIKELY = 0.005


@click.command()
@click.argument("words", nargs=-1, type=common.typed_text, metavar="[WORD]...")
@click.option("--format", "format_name", type=click.Choice(["text", "jsonl"]), default="text")
@click.option("--all", "every", is_flag=True, help="On a terminal, list unlikely parses too.")
@common.dictionary_option
def analyze(
    words: tuple[str, ...], format_name: str, every: bool, dictionaries: tuple[Path, ...]
) -> None:
    """List the parses of each word as root+Tags, with the steps that led to them.

    A terminal gets the likely parses, and a pipe or a file gets all. Reads standard input if no
    word is given.

    \b
    Example:
      ottoman analyze چانطه‌لرنده
    """
    pipeline = shared_pipeline(Settings(), common.user_rows(dictionaries))
    analyzer = Analyzer(pipeline.parser.user_words)
    found = words_in(pipeline, common.arguments_or_input(words), required=bool(words))
    if format_name == "text":
        show_analyses(analyzer, found, every=every)
        return
    for word in found:
        parses = [asdict(analysis) for analysis in analyzer.analyze(word)]
        sys.stdout.write(json_line({"source": word, "parses": parses}))


def show_analyses(analyzer: Analyzer, words: Iterable[str], *, every: bool = False) -> None:
    """A terminal gets a count in place of the unlikely parses, unless `every` is set."""
    least = 0 if every or not sys.stdout.isatty() else _LIKELY
    found = [(word, analysis) for word in words for analysis in analyzer.analyze(word)]
    rows = [
        (word, a.analysis, a.text, " + ".join(a.segments), f"{a.probability:.2f}", _found_by(a))
        for word, a in found
        if a.probability >= least
    ]
    show_table(("word", "parse", "reading", "segments", "share", "found by"), rows)
    if rest := len(found) - len(rows):
        more = "1 unlikely parse is" if rest == 1 else f"{rest} unlikely parses are"
        print(f"{more} not shown; `ottoman analyze --all` lists every parse.")


def _found_by(analysis: Analysis) -> str:
    owner = "your entry" if analysis.origin == "user" else "entry"
    ways = (
        analysis.entry and f"{owner} {analysis.entry}",
        analysis.pattern and f"pattern {analysis.pattern}",
    )
    return ", ".join(filter(None, ways)) or analysis.origin
