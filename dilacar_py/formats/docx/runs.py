"""What both Word writers share: doubtful words, runs of text, and the zip."""

import zipfile
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from io import BytesIO

from dilacar_py.formats.document import is_doubtful
from dilacar_py.formats.spread import Spread
from dilacar_py.styles.output import Output

LANGUAGE, HIGHLIGHT = "tr-TR", "yellow"


def doubtful_spans(spread: Spread, output: Output) -> list[range]:
    """Where the doubtful words are. Empty, unless the output was made with its words."""
    return [at for at, word in zip(spread.words, output.words, strict=False) if is_doubtful(word)]


def stretches(text: str, span: range, doubtful: list[range]) -> Iterator[tuple[str, bool]]:
    """A span of the text, cut at the edges of doubtful words, and whether each part is one."""
    at = span.start
    for index in range(bisect_right(doubtful, at, key=lambda word: word.start + 1), len(doubtful)):
        word = doubtful[index]
        if word.start >= span.stop:
            break
        yield from [(text[at : word.start], False)] * (at < word.start)
        yield text[word.start : word.stop], True
        at = word.stop
    yield from [(text[at : span.stop], False)] * (at < span.stop)


def zipped(parts: Iterable[tuple[str, bytes]]) -> bytes:
    """The same parts give the same bytes, since no time is stored."""
    data = BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in parts:
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return data.getvalue()
