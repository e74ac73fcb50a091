"""The data of the review page: the lines of its documents, and each word with its readings.

script/book.js reads what `Book` gathers. Lists stand in for objects, to keep a whole book small.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from hashlib import sha256

from dilacar_py.formats.document import Place, is_doubtful
from dilacar_py.results import Word
from dilacar_py.script.tokens import romanize, tokenize
from dilacar_py.styles.output import Output

Json = list[object]
Read = tuple[Place, Output]
#: A word's mark, whether a capital is due, and each reading's (text, per cent, origin, is a name).
_Form = tuple[str, bool, tuple[tuple[str, int, str, bool], ...]]


class Book:
    """`alone` reads a part of a word by itself, for the reader who splits that word."""

    def __init__(self, alone: Callable[[str], Output]) -> None:
        self.files: list[dict[str, object]] = []
        #: The number of each form. Words that read alike share one.
        self.forms: dict[_Form, int] = {}
        self._alone = alone
        self._parts: dict[str, int] = {}
        self._digest = sha256()

    @property
    def identity(self) -> str:
        """It depends on the text alone, so a page that is made again finds what was stored."""
        return self._digest.hexdigest()[:32]

    def add(self, name: str, lines: Sequence[Read], scans: Iterable[Json | None]) -> None:
        """A line is [source, words, the text after them, the end of a divided word, its scan]."""
        rows: list[Json] = []
        for (place, output), scan in zip(lines, scans, strict=True):
            source = place.text
            self._digest.update(source.encode(errors="replace") + b"\n")
            words = [
                self._word(gap, word)
                for gap, word in zip(output.between, output.words, strict=False)
            ]
            carried = self._in_parts(source[: output.carried], 0)
            rows.append(_trimmed([source, words, output.between[-1], carried, scan]))
        self._digest.update(b"\0")
        self.files.append({"name": name, "lines": rows})

    def _word(self, gap: str, word: Word) -> Json:
        """[the text before it, start, end, form, its parts, whether it goes on in another line]"""
        divided = bool(word.continued)
        has_parts = divided or len(word.source.split()) > 1
        parts = self._in_parts(word.source, word.start) if has_parts else []
        return _trimmed([gap, word.start, word.end, self._form(word), parts, divided], keep=4)

    def _in_parts(self, text: str, offset: int) -> list[Json]:
        return [
            [offset + start, offset + end, self._part(text[start:end])]
            for start, end in _between_spaces(text)
        ]

    def _part(self, text: str) -> int:
        if text not in self._parts:
            output = self._alone(text)
            if [word.source for word in output.words] == [text]:
                self._parts[text] = self._form(output.words[0])
            else:
                reading = output.text if output.words else romanize(text)
                self._parts[text] = self._numbered(("", False, ((reading, 0, "", False),)))
        return self._parts[text]

    def _form(self, word: Word) -> int:
        readings = tuple(
            (
                reading.text,
                round(100 * reading.probability),
                f"repaired: {reading.repaired}" if reading.repaired else reading.origin,
                reading.tags[:1] == ("Name",),
            )
            for reading in word.readings
        )
        mark = "guess" if word.readings[0].origin == "guess" else "doubtful" * is_doubtful(word)
        common = [text.lstrip("ʿʾ")[:1] for text, _, _, is_name in readings if not is_name]
        return self._numbered((mark, bool(common) and all(map(str.isupper, common)), readings))

    def _numbered(self, form: _Form) -> int:
        return self.forms.setdefault(form, len(self.forms))


def _between_spaces(text: str) -> Iterator[tuple[int, int]]:
    """The runs of tokens that no space parts, without the punctuation at their ends."""
    start = end = -1
    for token in tokenize(text):
        if token.kind in ("word", "number", "latin"):
            if start < 0:
                start = token.start
            elif any(map(str.isspace, text[end : token.start])):
                yield start, end
                start = token.start
            end = token.end
    if start >= 0:
        yield start, end


def _trimmed(values: Json, keep: int = 3) -> Json:
    while len(values) > keep and not values[-1]:
        values.pop()
    return values
