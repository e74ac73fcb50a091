"""`translate --corrections`: open the file, hand its rows to the lines, and report the rest."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat
from pathlib import Path
from typing import TYPE_CHECKING

from dilacar_py.cli.common import label, report
from dilacar_py.cli.targets import Target
from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import SourceLine
from dilacar_py.passage.flow import LineFixes

if TYPE_CHECKING:
    from dilacar_py.passage.corrections.placing import Placing

_PROBLEMS_SHOWN = 50


def open_corrections(path: Path, targets: list[Target]) -> "Placing":
    from dilacar_py.passage.corrections.file import read_corrections
    from dilacar_py.passage.corrections.placing import Placing

    file = read_corrections(path)
    report_some(file.problems)
    if file.problems and not file.rows:
        raise OttomanError(f"{path}: no row of it is a correction")
    return Placing(file, [label(source) for target in targets for source in target.inputs])


def with_fixes(
    lines: Iterable[SourceLine], placing: "Placing | None", name: str
) -> tuple[Iterable[SourceLine], Iterator[LineFixes | None]]:
    """A document's lines, and the fixes of each in turn."""
    if placing is None:
        return lines, repeat(None)
    if not placing.needs_text(name):
        return lines, placing.fixes((), name)
    whole = list(lines)
    return whole, placing.fixes([line.text for line in whole], name)


def report_some(problems: Sequence[str]) -> None:
    for problem in problems[:_PROBLEMS_SHOWN]:
        report(problem)
    if more := len(problems[_PROBLEMS_SHOWN:]):
        report(f"and {more} more that were not applied")
