"""A number or a Latin word with an Ottoman suffix, which follows its sound: 335'te."""

from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import stem_shape
from dilacar_py.script.tokens import romanize
from dilacar_py.word.parse import Parse, Written
from dilacar_py.word.roots import Root
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    text = spoken = romanize(written.host)
    if text.isdigit():
        numerals = search.language.numerals
        endings = [digits for digits in numerals if text.endswith(digits)]
        spoken = numerals[max(endings, key=len)] if endings else "e"
    entry = Entry(text, "Num" if text.isdigit() else "Name", "", 0, 0, frozenset())
    state = search.language.grammar.states[entry.pos]
    root = Root(0, entry, "pattern", state, stem_shape(spoken, entry.flags), (), None)
    gap = search.costs.gap_after_number * len(written.gaps)
    return found + [
        Parse(tail.cost + gap, f"{text}'{tail.text}", root, tail, written.letters, 0)
        for tail in search.endings.tails(written.letters, state, root.shape.sound)
        if tail.text[:1] not in (" ", "-", "")
    ]
