"""The library's way in to `analyze` and `check`."""

from functools import lru_cache

from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.user import Paths, UserRow, read_rows
from dilacar_py.script.tokens import split_lines
from dilacar_py.settings import Settings
from dilacar_py.study.analysis import Analysis, words_in
from dilacar_py.study.checking import Checked, Checker
from dilacar_py.translator import checked_text, shared_pipeline


def analyze(word: str, *, dictionaries: Paths = ()) -> list[Analysis]:
    """Every parse of one Ottoman word, the likeliest first.

    >>> analyze("كتابلر")[0].analysis
    'kitap+N+Pl'

    `dictionaries` are the user's own files, as for `Translator`. Raises `OttomanError` unless the
    text is one word, which may be written with spaces inside.
    """
    checker = _checker(read_rows(dictionaries))
    words = list(words_in(checker.pipeline, [checked_text(word)], required=True))
    if len(words) > 1:
        raise OttomanError(f"{word!r} is {len(words)} words; give one at a time")
    return checker.analyzer.analyze(words[0])


def check(source: str, transcription: str, *, dictionaries: Paths = ()) -> list[Checked]:
    """Judge a transcription of an Ottoman text, word by word. Line breaks need not agree.

    >>> [word.verdict for word in check("كتاب و قلم", "kutab ve kalem")]
    ['misread', 'agrees', 'agrees']

    Raises `OttomanError` if the source has no Ottoman word, or the transcription is in Ottoman.
    """
    lines = split_lines(checked_text(source))
    return _checker(read_rows(dictionaries)).check(lines, checked_text(transcription))


@lru_cache(2)
def _checker(rows: tuple[UserRow, ...]) -> Checker:
    return Checker(shared_pipeline(Settings(), rows))
