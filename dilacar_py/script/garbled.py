"""Notice text whose letters were spoilt before it came to us, and name the cause."""

import re
from collections import Counter
from collections.abc import Iterator

#: A quick test, which every spoilt line passes and hardly any other.
_SUSPECT = re.compile(r"\?[?ء-ۓ]|\(cid:|[À-ÿŸ╪┘]|[طظ][^\s\u0600-\u06ff]")
#: Whole words of question marks; and not the ??? of a writer who is surprised.
#: Or one inside a word, since Windows-1256 has no ڭ or ی.
_QUESTION_MARKS = r"(?<![^\s(])\?{2,}[,.]? +\?{2,}|^\W*?\?{4}\W*$|[ء-ۓ]\?[ء-ۓ]"
LOST_LETTERS = (
    "question marks stand for the letters, which were lost when the text was saved or "
    "piped in an encoding without them; save the original as UTF-8, and name that file"
)
#: Each Arabic letter has become two characters, and the first is always one of a few.
_UTF8_AS = {
    "Windows-1252 or Windows-1254": r"(?:[ØÙÚÛ][^\0-\x7fÀ-ÿ]){2}",
    "a DOS code page, as in a Windows pipe": r"(?:[╪Ï┘┌█][^\0-\x7f]){3}",
    "Mac Roman": r"(?:[ÿŸ⁄€][^\0-\x7f]){3}",
    "Windows-1256": r"(?:[طظ][^\0-\x7f\u0621-\u06ff]){2}|(?:[طظعغ]\S){2}[طظ][†‡ˆ‰…‚„§¨©ª¯±³´µ¶·¸¹]",
}
#: Windows-1256 has the Arabic letters where Western code pages have their accented ones.
_ACCENTS = r"(?<![A-Za-z])[À-ÿĞİŞğış]{4,}(?![A-Za-z])"
_TURKISH = frozenset("ÂÇÎÖÛÜâçîöûüĞİŞğış")
_AGAIN = "open the original file again, or give that to ottoman"


class Garbled:
    """Counts a text's spoilt lines, by cause."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._first: dict[str, int] = {}

    def add(self, number: int, line: str) -> None:
        if _SUSPECT.search(line) and (cause := _cause(line)):
            self._counts[cause] += 1
            self._first.setdefault(cause, number)

    def warnings(self) -> Iterator[str]:
        for first, count, cause in self.causes():
            others = f" and {count - 1} other{'s' * (count > 2)}" * (count > 1)
            yield f"line {first}{others} could not be read: {cause}"

    def causes(self) -> list[tuple[int, int, str]]:
        """The first line with each cause, how many have it, and what to tell the user."""
        return [(self._first[cause], count, cause) for cause, count in self._counts.items()]


def has_lost_letters(text: str) -> bool:
    return "?" in text and bool(re.search(_QUESTION_MARKS, text))


def _cause(line: str) -> str:
    if has_lost_letters(line):
        return LOST_LETTERS
    if re.search(r"\(cid:\d+\)", line):
        return "(cid:N) stands for letters that a PDF's font does not name; the pages need OCR"
    for code_page, pattern in _UTF8_AS.items():
        if re.search(pattern, line):
            return f"it is mojibake, UTF-8 that was once opened as {code_page}; {_AGAIN}"
    if any(not _TURKISH.issuperset(word) for word in re.findall(_ACCENTS, line)):
        return f"it is mojibake, Windows-1256 that was once opened as Western text; {_AGAIN}"
    return ""
