"""A suffix outside the bracket, quote or apostrophe that closes its word: ( استانبول ) دن."""

from dilacar_py.morphology.harmony import BACK, ROUND, VOICELESS, VOWEL, stem_shape
from dilacar_py.morphology.regenerate import in_harmony
from dilacar_py.passage.row import TokenRow
from dilacar_py.script.tokens import APOSTROPHES, CLOSERS, Token
from dilacar_py.word.hosts import host_root, tails_after
from dilacar_py.word.parse import LONGEST_WORD, Parse
from dilacar_py.word.roots import Root
from dilacar_py.word.search import Search

#: The flag of a parse that is only such a suffix.
OUTSIDE = "outside"
#: The most marks between the word and its suffix: «كيم ؟» ڭ.
_MOST_MARKS = 3


def noted(row: TokenRow, at: int) -> Token:
    """A word that follows a closing mark, with a note of what it may be a suffix of."""
    token, mark, host = row[at], row[at - 1].text, at - 2
    if (
        mark in APOSTROPHES
        and not row.touches(at - 1)
        and (row.touches(at) or _in_quotes(row, at - 1))
    ):
        return token
    while at - host <= _MOST_MARKS and (row[host].kind == "stop" or row[host].text in CLOSERS):
        host -= 1
    kind, text = row[host][:2]
    if kind not in ("word", "number", "latin") or max(len(text), len(token.text)) > LONGEST_WORD:
        return token
    # The 1) of a list closes nothing.
    if kind == "number" and mark == ")" and row[host - 1].kind in ("edge", "stop"):
        return token
    return token._replace(note=(OUTSIDE, kind, text, "'" * (mark not in APOSTROPHES)))


def _in_quotes(row: TokenRow, at: int) -> bool:
    return row.text.count(row[at].text) % 2 == 0


def parses(search: Search, host: Parse | str, letters: str, apostrophe: str) -> list[Parse]:
    """`host` is the best parse of an Ottoman word, or else a number or a Latin word."""
    root = host_root(search.language, host) if isinstance(host, str) else _as_root(search, host)
    foreign = isinstance(host, str) and root.entry.pos == "Name"
    root = root._replace(entry=root.entry._replace(flags=frozenset((OUTSIDE,))))
    gap = search.costs.gap_after_number * len(apostrophe)
    return [
        Parse(tail.cost + gap, apostrophe + tail.text, root, tail, letters, 0)
        for tail in tails_after(search, root, letters, foreign=foreign)
    ]


def stays_suffix(parse: Parse, reading: str) -> bool:
    """Whether a parse is such a suffix, and the user's reading of it is one too: 'den for 'dan."""
    sounds = range((BACK | ROUND | VOWEL | VOICELESS) + 1)
    return OUTSIDE in parse.root.entry.flags and (
        reading[:1] in APOSTROPHES or any(in_harmony(parse.tail, s).text == reading for s in sounds)
    )


def final_sound(parse: Parse) -> int:
    """What a further suffix must agree with."""
    return (stem_shape(parse.text, frozenset()) if parse.tail.text else parse.root.shape).sound


def _as_root(search: Search, host: Parse) -> Root:
    """The whole word as a name, unless a suffix of its own says what may follow."""
    root = host_root(search.language, "e")
    state, states = root.state, search.language.grammar.states
    if host.tags[-1] in ("P3S", "P3P") or "poss" in host.root.entry.flags:
        state = states["P3Root"]
    elif host.tags[-1] in ("Loc", "Abl", "Gen", "Inst") and host.tail.suffixes:
        state = host.tail.suffixes[-1].suffix.target
    return root._replace(
        entry=root.entry._replace(reading=host.text),
        state=state,
        shape=root.shape._replace(sound=final_sound(host)),
    )
