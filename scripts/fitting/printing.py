"""Set the Latin practice text in Ottoman letters, each document with a printer's own habits."""

from collections.abc import Iterator
from math import exp
from random import Random

import regex

from compiler.period import Document, documents
from dilacar_py.script.normalize import ZWNJ
from dilacar_py.study.reverse.speller import Speller
from measure.gold import ROOT, Gold

#: How often a document has each habit, and what the habit replaces.
_HABITS = (
    (0.7, {"گ": "ك", "ڭ": "ك"}),
    (0.2, {"آ": "ا"}),
    (0.7, {"\u0654": ""}),
    (0.2, {"\u064b": ""}),
    (0.4, {ZWNJ: ""}),
    (0.55, {ZWNJ: " "}),
)
#: How often a small word is set close to the word before it, and to the word after it.
_AFTER = {"de": 0.4, "da": 0.4, "ki": 0.25} | dict.fromkeys(("mi", "mı", "mu", "mü"), 0.6)
_BEFORE = dict.fromkeys(("ve", "ü", "u"), 0.15) | {"bir": 0.04, "bu": 0.04}
_OTHER_SPELLING = 0.3
_UNPUNCTUATED, _BROKEN, _RUN_ON = 0.35, 0.15, 0.4
_LINE_WORDS, _RUN_WORDS = 9, 20
_PUNCTUATION = str.maketrans(",;?", "،؛؟")
#: An Ottoman line, and its reading.
Pair = tuple[str, str]


def printed(document: Document, speller: Speller, printer: int = 0) -> tuple[list[Pair], bool]:
    """Its lines, and whether they are one passage.

    Most are sentences; but some documents run on, and some are broken as a page's lines are.
    """
    if document.ottoman:
        return list(zip(document.ottoman, document.latin, strict=True)), False
    chance = Random(document.number + printer)
    table: dict[str, str] = {}
    for share, changes in _HABITS:
        table = changes | table if chance.random() < share else table
    habits, punctuated = str.maketrans(table), chance.random() > _UNPUNCTUATED
    lines = [list(_words(line, speller, chance, punctuated)) for line in document.latin]
    layout = chance.random()
    if layout < _BROKEN:
        words = [word for line in lines for word in line]
        lines = [words[at : at + _LINE_WORDS] for at in range(0, len(words), _LINE_WORDS)]
    elif flows := layout < _BROKEN + _RUN_ON:
        sentences, lines = lines, [[]]
        for sentence in sentences:
            lines += [[]] * (len(lines[-1]) > _RUN_WORDS)
            lines[-1] = lines[-1] + sentence
    pairs = [
        ("".join(word for word, _ in line).translate(habits), "".join(word for _, word in line))
        for line in lines
        if line
    ]
    return pairs, layout >= _BROKEN and flows


def practice_aside() -> Gold:
    """The documents that the ranking is not fitted to."""
    speller = Speller()
    found = documents(ROOT / "dictionaries" / "ranking" / "practice")
    return [pair for document in found if document.aside for pair in printed(document, speller)[0]]


def _words(line: str, speller: Speller, chance: Random, punctuated: bool) -> Iterator[Pair]:
    """Each word in both scripts, with what follows it."""
    words = list(speller.words(line))
    for word, following in zip(words, [*words[1:], None], strict=False):
        latin = line[word.start : word.end]
        after = line[word.end : following.start] if following else line[word.end :] + " "
        best = word.options[0]
        if chance.random() < _OTHER_SPELLING:
            others = [option for option in word.options if option.root == best.root]
            best = chance.choices(others, [exp(best.cost - option.cost) for option in others])[0]
        gap = after.translate(_PUNCTUATION) if punctuated else regex.sub(".+", " ", after)
        if following and after == " ":
            small = line[following.start : following.end]
            if chance.random() < max(_AFTER.get(small, 0), _BEFORE.get(latin, 0)):
                gap = ZWNJ * best.text.endswith("ه")
        yield best.text + gap, latin + after
