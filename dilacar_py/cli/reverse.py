"""`ottoman reverse`"""

import sys
from pathlib import Path
from typing import TextIO

import click

from dilacar_py.cli import common
from dilacar_py.cli.batch import Batch
from dilacar_py.cli.targets import plan
from dilacar_py.cli.writers import EXTENSIONS, warn_if_misnamed
from dilacar_py.formats.jsonl import json_line
from dilacar_py.lexicon.user import user_words
from dilacar_py.script.encodings import TURKISH_WINDOWS
from dilacar_py.settings import GUESS_MARK
from dilacar_py.study.reverse.lines import LineWriter, Reversed, probabilities
from dilacar_py.study.reverse.speller import Speller


@click.command()
@common.files_argument
@common.output_option
@click.option(
    "--format",
    "format_name",
    type=click.Choice(["text", "jsonl"]),
    default="text",
    help="jsonl gives each word's place, spellings, root and tags.",
)
@click.option("--all", "alternatives", is_flag=True, help="Show alternatives: {حال|حل}.")
@click.option("--no-marks", is_flag=True, help=f"Leave out the {GUESS_MARK} after a guess.")
@click.option("--strict", is_flag=True, help="Exit 1 if any word is a guess.")
@common.dictionary_option
@common.encoding_option
def reverse(
    *,
    files: tuple[Path, ...],
    output: str | None,
    format_name: str,
    alternatives: bool,
    no_marks: bool,
    strict: bool,
    dictionaries: tuple[Path, ...],
    encoding: str | None,
) -> None:
    """Write Modern Turkish in Ottoman spelling, as it was printed about 1900.

    Reads standard input if no file is named.

    \b
    Examples:
      echo 'kitaplarımız' | ottoman reverse
      ottoman reverse --all essay.docx -o essay.txt
    """
    if format_name == "text":
        warn_if_misnamed(output)
    targets = plan(files or [common.STANDARD_INPUT], output, EXTENSIONS[format_name])
    speller = Speller(user_words(common.user_rows(dictionaries)))
    writer = LineWriter(speller, marks=not no_marks, alternatives=alternatives)
    reversal = _Reversal(writer, format_name, encoding)
    reversal.run(targets, output, dictionaries)
    reversal.finish(marked=not no_marks and format_name == "text", strict=strict)


class _Reversal(Batch):
    def __init__(self, writer: LineWriter, format_name: str, encoding: str | None) -> None:
        super().__init__()
        self._writer = writer
        self._as_json = format_name == "jsonl"
        self._encoding = encoding

    def _write(self, inputs: list[Path], out: TextIO) -> None:
        for path in inputs:
            named = {"file": common.label(path)} if len(inputs) > 1 else {}
            with (
                self._one_of(inputs),
                common.document_at(path, self._encoding, TURKISH_WINDOWS) as document,
            ):
                for number, line in enumerate(document.lines, 1):
                    done = self._writer.write(line.text)
                    self.guesses += done.guesses
                    if self._as_json:
                        head = {"line": number, "source": line.text, "text": done.text}
                        out.write(json_line(head | named | {"words": _words(line.text, done)}))
                    else:
                        out.write(done.text + "\n")
                    if out is sys.stdout:
                        out.flush()


def _words(line: str, done: Reversed) -> list[dict[str, object]]:
    return [
        {
            "source": line[start:end],
            "start": start,
            "end": end,
            "spellings": [
                {
                    "text": o.text,
                    "probability": p,
                    "origin": o.source,
                    "root": o.root,
                    "tags": o.tags,
                }
                for o, p in zip(options, probabilities(options), strict=True)
            ],
        }
        for start, end, options in done.words
    ]
