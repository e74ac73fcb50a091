"""What every reader gives, and every writer takes."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple, Protocol

from dilacar_py.passage.flow import LineFixes
from dilacar_py.results import Word
from dilacar_py.styles.output import Output

if TYPE_CHECKING:
    from dilacar_py.formats.docx.reader import WordFile

#: A Word document or a page of XML is held in memory, so its size is limited.
MOST_BYTES = 200 * 2**20
#: A reading less likely than this is doubtful.
SURE = 0.9


class Scan(NamedTuple):
    """The image that an OCR file names, and the page's (width, height) in the file's own units."""

    name: str
    size: tuple[float, ...] = ()
    #: How many pages of the file come before this one.
    page: int = 0


class SourceLine(NamedTuple):
    text: str
    #: From OCR: the line's id, and its (left, top, right, bottom) in the file's own units.
    id: str | None = None
    box: tuple[float, ...] | None = None
    #: It is the first of a block or paragraph of the page, so the line before does not run on.
    opens_block: bool = False
    scan: Scan | None = None
    #: The offsets and the box of each word that has one.
    word_boxes: tuple[tuple[int, int, tuple[float, ...]], ...] = ()


class Layout(Protocol):
    """An OCR document, which can be written back with other text."""

    format: str

    def write(
        self, outputs: Iterable[Output], spell: Callable[[str], str], *, visual_order: bool = False
    ) -> str:
        """`outputs` has one item for each line; `spell` reads any other text of the page."""


class Document(NamedTuple):
    lines: Iterable[SourceLine]
    layout: Layout | None = None
    word_file: "WordFile | None" = None
    #: Its lines are those of a printed page, and so run on.
    printed: bool = False
    #: What the user should know of how it was read, such as that some text was not.
    warnings: tuple[str, ...] = ()


class Place(NamedTuple):
    """Where a line stands. `file` is set only when several files go into one output."""

    number: int
    line: SourceLine
    file: str | None = None
    fixes: LineFixes | None = None

    @property
    def text(self) -> str:
        return self.line.text

    @property
    def opens_block(self) -> bool:
        return self.line.opens_block


def is_doubtful(word: Word) -> bool:
    best = word.readings[0]
    return best.origin == "guess" or best.probability < SURE or bool(best.repaired)
