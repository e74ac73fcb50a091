"""Today's spelling, where it depends on a word's neighbours."""

from collections.abc import Iterator
from itertools import chain, pairwise

import regex

from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.passage.context import Options
from dilacar_py.passage.lattice import Pick
from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.styles.capitals import CapitalWords
from dilacar_py.styles.names import Names
from dilacar_py.styles.sentences import Sentences
from dilacar_py.word.parse import Parse

_STOP = lazy_pattern("[.!?؟۔…]")
#: Extractors may put a line's stop at either end.
_STOP_AT_AN_END = lazy_pattern(r"^\W*?[.!?؟۔…]|[.!?؟۔…]\W*$", regex.REVERSE)


def opens_sentence(text: str, *, flows: bool) -> bool:
    """Whether a passage starts with a capital.

    A paragraph does if it has a stop. A line alone does only if it ends with one, since a printed
    line mostly starts in mid-sentence.
    """
    return bool(_STOP.search(text) if flows else _STOP_AT_AN_END.search(text[:8] + "a" + text[-8:]))


def with_capitals(
    table: CapitalWords, text: str, picks: list[Pick], capital: bool
) -> Iterator[tuple[Pick, bool]]:
    """The words, each with whether it takes a capital. `capital`: a sentence starts here."""
    capitals = Sentences(table, text, picks).starts(capital) | Names(table, text, picks).capitals
    return ((pick, at in capitals) for at, pick in enumerate(picks) if pick.kind == "word")


def with_bound_stems(picks: Iterator[Pick]) -> Iterator[Pick]:
    """Before the Persian "and", a bare stem keeps its old shape, as before izafet: sabr u sebat."""
    for pick, following in pairwise(chain(picks, [None])):
        assert pick
        if following and following.options.parses and _binds(following.chosen):
            parses = list(map(_in_old_shape, pick.options.parses))
            pick = pick._replace(options=Options(0.0, parses, [], []))
        yield pick


def _binds(parse: Parse) -> bool:
    return "binds" in (parse.first or parse).root.entry.flags


def _in_old_shape(parse: Parse) -> Parse:
    bare = parse.letters and not (parse.tail.tags or parse.root_start)
    return parse._replace(text=parse.root.shape.forms[BEFORE_IZAFET]) if bare else parse
