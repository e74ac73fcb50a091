"""What the lines of one input show about how they were saved, and so what to tell the user."""

from collections.abc import Iterator

from dilacar_py.passage.direction import DirectionCheck
from dilacar_py.passage.flow import PrintedLines
from dilacar_py.script.garbled import Garbled
from dilacar_py.word.parser import Parser


class Notices:
    def __init__(self, parser: Parser) -> None:
        self._direction = DirectionCheck(parser)
        self._garbled = Garbled()
        self.printed = PrintedLines()

    def add(self, number: int, line: str) -> None:
        self._direction.add(line)
        self._garbled.add(number, line)
        self.printed.add(line)

    @property
    def unread(self) -> bool:
        return bool(self._garbled.causes())

    def warnings(self, *, turned: bool) -> Iterator[str]:
        """`turned`: the lines have been through --visual-order."""
        yield from self._garbled.warnings()
        if self._direction.reversed and turned:
            yield "the text seems not to be in visual order; leave out --visual-order"
        elif self._direction.reversed:
            yield (
                "the text seems to be in visual (reversed) order, as some PDF extractors give it; "
                "add --visual-order, or extract it again with `pdftotext`"
            )
