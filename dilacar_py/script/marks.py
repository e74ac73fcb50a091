"""Put right the marks of a passage before it is read. Every character keeps its place."""

import regex

from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.tokens import CLOSING_QUOTE, OPENING_QUOTE

_ARABIC = lazy_pattern(r"\p{Arabic}")
_PAIRED = '()[]«»﴾﴿"'
_PAIRS = [(pair, lazy_pattern(f"[{regex.escape(pair)}]")) for pair in ("()", "[]", "«»", "﴿﴾")]
_ORNATE = str.maketrans("﴿﴾", "()")
_QUOTE = lazy_pattern('"')
#: Brackets that face outwards are believed to be a pair around so many words at most.
_MOST_WORDS = 4
#: The most characters between two quotes that are taken for a pair in an odd number of them.
_NEAR = 60
#: The Arabic zero is a dot, and no number is one alone or starts with one.
_ZERO_FOR_STOP = lazy_pattern(
    r"(?<=[\p{Arabic}&&\p{L}][\p{M})»]*[\p{Zs}\p{Cf}]{0,4}|^[\s\p{Cf}]{0,4})"
    r"[٠۰]++(?![.,:/٫ر]?\d)(?(?<!\p{L}[٠۰]+)(?=\s*$|[\s\p{Cf}]*[\p{L}\p{P}]))",
    regex.V1 | regex.MULTILINE,
)
#: Extractors turn the ligature لا round. In these places no word is spelt so: مثالً, اإلسالم.
_ELIF_BEFORE_LAM = lazy_pattern(r"((?<=\p{L})ا(?=ل\u064b(?!ا))|(?<=\bا)[اأإآ])ل")
_GUILLEMET = lazy_pattern("[«»]")
#: What may follow a quotation that opened in an earlier passage, or end it.
_AFTER_STOP = lazy_pattern(r"(?<=[.!?؟…]\s?)»")


def mended(text: str, *, ocr: bool) -> str:
    """Brackets face inwards, and each straight quote says whether it opens or closes.

    With `ocr`, a zero that stands for a full stop, and a » for a comma, are those, and a لا that
    can only be reversed is turned back.
    """
    if ocr:
        text = _ZERO_FOR_STOP.sub(lambda zeros: "." * len(zeros[0]), text)
        text = _ELIF_BEFORE_LAM.sub(r"ل\1", text)
    if not (any(map(text.__contains__, _PAIRED)) and _ARABIC.search(text)):
        return text
    letters = list(text)
    if ocr:
        for at in _commas(text):
            letters[at] = "،"
        text = "".join(letters)
    for pair, pattern in _PAIRS:
        places = [match.start() for match in pattern.finditer(text)]
        if _mirrored(text, places, pair):
            for at in places:
                letters[at] = pair[text[at] == pair[0]]
    _orient_quotes(text, letters)
    return "".join(letters).translate(_ORNATE)


def _commas(text: str) -> list[int]:
    """The places of each » that closes nothing, and so is a misread comma."""
    places = [match.start() for match in _GUILLEMET.finditer(text)]
    if _mirrored(text, places, "«»"):
        return []
    commas, inside = [], False
    for at in places:
        if text[at] == "»" and not inside and at and not _AFTER_STOP.match(text, at):
            commas.append(at)
        inside = text[at] == "«"
    return commas


def _mirrored(text: str, places: list[int], pair: str) -> bool:
    """Whether brackets come as `)kitap(`, and are not one aside's end and another's start."""
    if not places or "".join([text[at] for at in places]) != pair[::-1] * (len(places) // 2):
        return False
    for first, last in zip(places[::2], places[1::2], strict=True):
        lean = _lean(text, first) - _lean(text, last)
        short = len(text[first + 1 : last].split()) <= _MOST_WORDS
        if lean < 0 or not (lean or short or pair == "﴿﴾"):
            return False
    return True


def _lean(text: str, at: int) -> int:
    """1 for a mark that clings to what follows it, -1 to what precedes it, and 0 if unclear."""
    before, after = text[max(at - 1, 0) : at], text[at + 1 : at + 2]
    free_before = not before.strip() or before in "([«"
    free_after = not after.strip() or after in ".,;:!?،؛؟)]»"
    if free_before and free_after:
        return (not before) - (not after)
    return free_before - free_after


def _orient_quotes(text: str, letters: list[str]) -> None:
    places = [match.start() for match in _QUOTE.finditer(text)]
    inside = False
    for number, at in enumerate(places, 1):
        left = len(places) - number
        paired = left % 2 == 1 or (left > 0 and places[number] - at < _NEAR)
        if lean := _lean(text, at) or (-1 if inside else int(paired)):
            inside = lean > 0
            letters[at] = OPENING_QUOTE if inside else CLOSING_QUOTE
