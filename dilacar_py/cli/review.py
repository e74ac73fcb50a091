"""`translate --format html`: gather the documents of one review page."""

from functools import partial
from itertools import repeat
from pathlib import Path
from typing import TYPE_CHECKING

from dilacar_py.cli.common import label
from dilacar_py.cli.workers import Workers
from dilacar_py.formats.document import Place
from dilacar_py.review.book import Book, Read, informed
from dilacar_py.review.page import page
from dilacar_py.styles.output import Output

if TYPE_CHECKING:
    from dilacar_py.passage.corrections.placing import Placing


class Review:
    def __init__(self, workers: Workers, placing: "Placing | None") -> None:
        self._workers, self._placing = workers, placing
        self._book = Book(partial(workers.pipeline.read, with_words=True))

    def add(self, path: Path, lines: list[Read], *, flow: bool) -> None:
        """If the lines were read with corrections, they are read without them too."""
        if any(place.fixes for place, _ in lines):
            places = (place._replace(fixes=None) for place, _ in lines)
            done = self._workers.map(places, with_place, with_words=True, flow=flow)
            plain = (row for some in done for row in some.rows)
            lines = [
                (place, informed(output, corrected))
                for (place, output), (_, corrected) in zip(plain, lines, strict=True)
            ]
        self._book.add(label(path), lines, repeat(None, len(lines)))

    def page(self, inputs: list[Path]) -> str:
        title = f"{len(inputs)} files" if len(inputs) > 1 else label(Path(inputs[0].name))
        return page(title, self._book, self._workers.pipeline.settings, self._placing)


def with_place(place: Place, output: Output) -> Read:
    return place, output
