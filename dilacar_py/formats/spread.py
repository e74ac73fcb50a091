"""Find the stretch of a line's output that stands for a stretch of its source."""

from bisect import bisect_left
from collections.abc import Iterator
from difflib import SequenceMatcher

from dilacar_py.script.tokens import romanize
from dilacar_py.styles.output import Output

#: Text between words is compared letter by letter up to this length.
_LONGEST_GAP = 2_000


class Spread:
    """A word belongs to the stretch that it starts in, and no letter of the output is in none.

    If one box has باخچه and the next has لردن, the first gets bahçelerden and the second nothing.
    """

    def __init__(self, source: str, output: Output) -> None:
        self.text = output.text
        #: Where each of `output.shown` is in the text.
        self.words: list[range] = []
        self._shown = output.shown
        #: For each letter of the text, the offset in the source that it comes from.
        self._origins: list[int] = []
        at = output.carried
        for gap, (start, end, word) in zip(output.between, output.shown, strict=False):
            self._add_gap(source[at:start], at, gap)
            self.words.append(range(len(self._origins), len(self._origins) + len(word)))
            self._origins += [start] * len(word)
            at = end
        self._add_gap(source[at:], at, output.between[-1])

    def _add_gap(self, written: str, at: int, gap: str) -> None:
        for origin in _origins(written, gap):
            # What was added to the source goes with the letter before it.
            last = self._origins[-1] if self._origins else at
            self._origins.append(last if origin is None else at + origin)

    def span(self, start: int, end: int) -> range:
        return range(bisect_left(self._origins, start), bisect_left(self._origins, end))

    def covering(self, start: int, end: int) -> range:
        """With each word that the stretch touches; but İstanbul in İstanbul'a stays İstanbul."""
        span = self.span(start, end)
        for (first, last, word), place in zip(self._shown, self.words, strict=True):
            if first < start < last:
                span = range(place.start, span.stop)
            if first < end < last and (name := max(word.rfind("'"), word.rfind("’"))) > 0:
                span = range(span.start, place.start + name)
        return span

    def of(self, start: int, end: int) -> str:
        span = self.span(start, end)
        return self.text[span.start : span.stop]


def _origins(written: str, gap: str) -> Iterator[int | None]:
    kept = [(at, new) for at, old in enumerate(written) for new in romanize(old)]
    letters = "".join(new for _, new in kept)
    if letters == gap or len(gap) > _LONGEST_GAP:
        yield from (kept[at][0] if at < len(kept) else None for at in range(len(gap)))
        return
    matcher = SequenceMatcher(None, letters[: 2 * _LONGEST_GAP], gap, autojunk=False)
    for _, start, end, first, last in matcher.get_opcodes():
        yield from (kept[at][0] if at < end else None for at in range(start, start + last - first))
