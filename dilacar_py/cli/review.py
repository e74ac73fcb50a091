"""`translate --format html`: gather the documents of one review page."""

from functools import partial
from pathlib import Path

from dilacar_py.cli.common import counted, file_bytes, label, report
from dilacar_py.cli.workers import Workers
from dilacar_py.formats.document import Place
from dilacar_py.passage.corrections.placing import Placing
from dilacar_py.review.book import Book, Read
from dilacar_py.review.page import page
from dilacar_py.review.resuming import Resumed
from dilacar_py.review.scans import Scans
from dilacar_py.styles.output import Output


class Review:
    def __init__(self, workers: Workers, placing: Placing | None) -> None:
        self._workers = workers
        self._resumed = Resumed(placing, workers.pipeline.settings.style) if placing else None
        self._book = Book(partial(workers.pipeline.read, with_words=True))
        self._scans = Scans(file_bytes)

    def add(self, path: Path, lines: list[Read], *, flow: bool) -> None:
        """If the lines were read with corrections, they are read without them too."""
        if self._resumed and any(place.fixes for place, _ in lines):
            places = (place._replace(fixes=None) for place, _ in lines)
            done = self._workers.map(places, with_place, with_words=True, flow=flow)
            plain = [output for some in done for _, output in some.rows]
            lines = list(self._resumed.informed(label(path), plain, lines))
        self._book.add(label(path), lines, [self._scans.strip(path, p.line) for p, _ in lines])

    def page(self, inputs: list[Path], output: Path | None) -> str:
        if problems := self._scans.problems:
            report(
                f"the page lacks {counted(len(problems), 'scan')}: {problems[0]}"
                + ", ..." * (len(problems) > 1)
            )
        pictures = self._scans.published(output)
        return page(
            _title(inputs), self._book, pictures, self._workers.pipeline.settings, self._resumed
        )


def _title(inputs: list[Path]) -> str:
    if len(inputs) == 1:
        return label(Path(inputs[0].name))
    folder = inputs[0].parent
    shared = folder.name and all(path.parent == folder for path in inputs)
    return f"{label(Path(folder.name))}: " * bool(shared) + f"{len(inputs)} files"


def with_place(place: Place, output: Output) -> Read:
    return place, output
