"""The library's way in to `reverse` and `generate`."""

from functools import lru_cache

from dilacar_py.lexicon.user import Paths, UserRow, read_rows, user_words
from dilacar_py.script.tokens import split_lines
from dilacar_py.study.generation import Generated, Generator
from dilacar_py.study.reverse.lines import LineWriter
from dilacar_py.study.reverse.speller import Speller
from dilacar_py.translator import checked_text


def reverse(text: str, *, marks: bool = True, dictionaries: Paths = ()) -> str:
    """Write Modern Turkish in Ottoman spelling, with a line out for each line in.

    >>> reverse("kitaplarımız")
    'كتابلريمز'

    `marks=False` leaves out the `[?]` after a word that no list has. `dictionaries` are the user's
    own files, as for `Translator`.
    """
    lines = split_lines(checked_text(text))
    writer = LineWriter(_speller(read_rows(dictionaries)), marks=marks)
    return "\n".join(writer.write(line).text for line in lines) + "\n" * text.endswith(("\n", "\r"))


def generate(form: str, *, dictionaries: Paths = ()) -> list[Generated]:
    """Turn `root+Tags` into a word, for each reading and spelling of the root, likeliest first.

    >>> generate("kitap+N+P1P+Inst")[0].modern
    'kitabımızla'

    Raises `OttomanError` if the root is unknown or the tags are impossible.
    """
    return _generator(read_rows(dictionaries)).generate(checked_text(form))


@lru_cache(2)
def _speller(rows: tuple[UserRow, ...]) -> Speller:
    return Speller(user_words(rows))


@lru_cache(2)
def _generator(rows: tuple[UserRow, ...]) -> Generator:
    return Generator(user_words(rows))
