"""`ottoman translate`"""

import os
import sys
from contextlib import closing
from pathlib import Path

import click

from dilacar_py.cli import common
from dilacar_py.cli.conversion import Conversion
from dilacar_py.cli.corrections import open_corrections, report_some
from dilacar_py.cli.targets import plan
from dilacar_py.cli.workers import Workers
from dilacar_py.cli.writers import EXTENSIONS, LAYOUTS, format_for, warn_if_misnamed
from dilacar_py.settings import GUESS_MARK, Settings, Style


@click.command()
@common.files_argument
@common.output_option
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(EXTENSIONS)),
    help="html is a page for review; alto, page and hocr write the input back in Latin script. "
    "Text, unless -o ends in .html or .docx.",
)
@click.option("--all", "alternatives", is_flag=True, help="Show alternatives: {gözler|güzler}.")
@click.option("--no-marks", is_flag=True, help=f"Leave out the {GUESS_MARK} after a guess.")
@click.option("--strict", is_flag=True, help="Exit 1 if any word is a guess, or unreadable.")
@common.style_option
@common.dictionary_option
@click.option(
    "--corrections",
    type=common.FILE,
    metavar="FILE",
    help="Apply the corrections that the review page saved, or an edited --format tsv.",
)
@common.encoding_option
@click.option("--ocr", is_flag=True, help="Mend the slips of OCR, and report each repair.")
@click.option(
    "--flow/--no-flow",
    default=None,
    help="Read on across the ends of printed lines. On for ALTO, PAGE and hOCR; else off.",
)
@click.option(
    "--visual-order", is_flag=True, help="Turn round lines that a PDF extractor gave backwards."
)
@click.option("--jobs", type=click.IntRange(1), default=1, metavar="N", help="Use N processes.")
def translate(
    *,
    files: tuple[Path, ...],
    output: str | None,
    format_name: str | None,
    alternatives: bool,
    no_marks: bool,
    strict: bool,
    style: Style,
    dictionaries: tuple[Path, ...],
    corrections: Path | None,
    encoding: str | None,
    ocr: bool,
    flow: bool | None,
    visual_order: bool,
    jobs: int,
) -> None:
    """Transliterate text, Word documents, ALTO, PAGE XML or hOCR.

    Reads standard input if no file is named.

    \b
    Examples:
      echo 'گوزلر' | ottoman translate
      ottoman translate book.docx --format html -o review.html
      tesseract page.png - -l Arabic | ottoman translate --ocr --flow
    """
    if format_name is None and format_for(output) == "text":
        warn_if_misnamed(output)
    format_name = format_name or format_for(output)
    if format_name == "docx" and output in (None, "-") and sys.stdout.isatty():
        raise click.UsageError("a Word document cannot be shown here; add -o FILE.docx")
    targets = plan(files or [common.STANDARD_INPUT], output, EXTENSIONS[format_name], format_name)
    if format_name in LAYOUTS and len(targets[0].inputs) > 1:
        raise click.UsageError(f"--format {format_name} needs -o FOLDER for several files")
    settings = Settings(style, ocr, not no_marks, alternatives)
    jobs = min(jobs, 4 * (os.cpu_count() or 1))
    placing = open_corrections(corrections, targets) if corrections else None
    with closing(Workers(settings, common.user_rows(dictionaries), jobs)) as workers:
        conversion = Conversion(
            workers, format_name, encoding, flow, placing, visual_order=visual_order
        )
        conversion.run(targets, output, [*dictionaries, *filter(None, [corrections])])
    if placing:
        report_some(placing.problems())
    conversion.finish(
        marked=not no_marks and format_name in ("text", "docx", *LAYOUTS), strict=strict
    )
