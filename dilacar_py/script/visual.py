"""Turn round a line that was saved as it looks, from left to right, as some PDF extractors do."""

import regex

_ARABIC = regex.compile(r"\p{Arabic}")
_NUMBER = r"\d++(?:[.,:/٫٬]\d++)*+"
_WESTERN = r"[\p{Latin}\p{Greek}\p{Cyrillic}\p{Armenian}0-9]"
#: What runs from left to right in any case: Latin text with its figures, or one number.
_FORWARDS = (
    rf"[0-9]*+(?!\d){_WESTERN}(?:[^\p{{L}}\d\u0600-\u06ff]{{0,4}}+{_WESTERN})*+[\u0300-\u036f]*+"
    rf"|{_NUMBER}"
)
_PIECES = regex.compile(rf"({_FORWARDS})|.", regex.DOTALL)
_PIECES_WITH_MARKS = regex.compile(rf"({_FORWARDS})|.\p{{Mn}}*+", regex.DOTALL)
_MARK_BEFORE_WORD = regex.compile(r"(?<![\p{L}\p{M}])\p{Mn}++\p{L}")
_MARK_AFTER_WORD = regex.compile(r"\p{L}\p{Mn}++(?!\p{L})")
_RANGE = regex.compile(r"(?<![\d\-\p{Latin}])(\d{1,4})-(\d{1,4})(?![\d\-\p{Latin}])")
_OPENERS, _CLOSERS = "([{«‹⟨", ")]}»›⟩"
_MIRROR = dict(zip(_OPENERS + _CLOSERS, _CLOSERS + _OPENERS, strict=True))


def in_logical_order(line: str) -> str:
    """Figures and Latin text keep their direction. A line with no Arabic is left as it is.

    >>> in_logical_order("هنس 1326 (رفص)")
    '(صفر) 1326 سنه'
    """
    if not _ARABIC.search(line):
        return line
    text = line.strip()
    start = len(line) - len(line.lstrip())
    # Some programs keep each hareke after its letter, and others reverse it with the rest.
    kept = len(_MARK_AFTER_WORD.findall(text)) > len(_MARK_BEFORE_WORD.findall(text))
    pieces = [match[0] for match in (_PIECES_WITH_MARKS if kept else _PIECES).finditer(text)][::-1]
    if not _face_inwards(pieces):
        pieces = [_MIRROR.get(piece, piece) for piece in pieces]
    return line[:start] + _RANGE.sub(_rising, "".join(pieces)) + line[start + len(text) :]


def _rising(match: regex.Match[str]) -> str:
    """A range of years or pages may be set in either direction."""
    first, last = match.groups()
    return f"{last}-{first}" if len(first) == len(last) and int(first) > int(last) else match[0]


def _face_inwards(pieces: list[str]) -> bool:
    """Most programs save a bracket as it looks, so that it must be mirrored; but not all."""
    places = [at for at, piece in enumerate(pieces) if piece in _MIRROR]
    votes = 0
    for at in places:
        before, after = (
            0 <= near < len(pieces) and pieces[near][0].isalnum() for near in (at - 1, at + 1)
        )
        votes += (after - before) * (1 if pieces[at] in _OPENERS else -1)
    if votes or len(places) < 2:
        return votes > 0
    return pieces[places[0]] in _OPENERS and pieces[places[-1]] in _CLOSERS
