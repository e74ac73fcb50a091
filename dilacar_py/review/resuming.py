"""Give a page the corrections that it is made with, so that the review goes on from them.

The page holds our own words and lays the corrections over them, so that each can be taken back.
"""

from collections.abc import Iterator

from dilacar_py.passage.corrections.file import Correction
from dilacar_py.passage.corrections.placing import Placing
from dilacar_py.passage.corrections.spelling import spelling_key
from dilacar_py.review.book import Read
from dilacar_py.script.latin import lower
from dilacar_py.styles.output import Output


class Resumed:
    def __init__(self, placing: Placing, style: str) -> None:
        self._placing, self._style = placing, style
        #: How the reader's words came out, by file, line and start; and by spelling.
        self._at: dict[tuple[str, int | None, int], str] = {}
        self._everywhere: dict[str, str] = {}
        self._names: set[str] = set()

    def informed(self, name: str, plain: list[Output], corrected: list[Read]) -> Iterator[Read]:
        """The uncorrected words, each as its corrected neighbours make us read it."""
        self._names.add(name)
        for output, (place, after) in zip(plain, corrected, strict=True):
            own = {fix.start for fix in place.fixes.places} if place.fixes else set()
            ours = {}
            for word in after.words:
                best = word.readings[0]
                if best.origin != "user":
                    ours[word.start, word.end, word.continued] = word
                elif word.start in own:
                    self._at[name, place.number, word.start] = best.text
                else:
                    self._everywhere[spelling_key(f"{word.source}\n{word.continued}")] = best.text
            words = [ours.get((w.start, w.end, w.continued), w) for w in output.words]
            yield place, output._replace(words=words)

    def data(self) -> dict[str, list[dict[str, object]]]:
        rules = [
            self._row(row, self._everywhere.get(spelling_key(row.source)))
            for row in self._placing.rule_rows
        ]
        placed = [
            self._row(row, shown)
            for row in self._placing.placed
            # The rows of `--format tsv` that changed nothing are left out.
            if (shown := self._at.get((row.file, row.line, row.start))) or not row.tentative
            if row.file in self._names
        ]
        unplaced = [row._asdict() for row, _ in self._placing.unplaced]
        return {"placed": rules + placed, "unplaced": unplaced}

    def _row(self, row: Correction, shown: str | None) -> dict[str, object]:
        """One that was made in another style is shown in this one, and saved as it was."""
        if not shown or row.style in ("", self._style):
            return row._asdict()
        return row._asdict() | {"shown": lower(shown) if row.reading.islower() else shown}
