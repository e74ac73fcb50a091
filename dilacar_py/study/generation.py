"""From `root+Tags` to the word in both scripts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.generate import Step, spell, steps_for, why_impossible
from dilacar_py.morphology.habits import Habits
from dilacar_py.morphology.harmony import BACK
from dilacar_py.script.latin import sounds_of
from dilacar_py.study.lookup import Lookup
from dilacar_py.styles import ottoman
from dilacar_py.tables import read_table
from dilacar_py.word.language import language
from dilacar_py.word.parse import word_text
from dilacar_py.word.roots import Root

#: A suffix that leads to one of these states makes a new word, and not every root takes it.
_NEW_WORDS = ("Voiced", "Derived", "Loan", "Adv")
_LOOKS_PASSIVE = re.compile("..[ıiuü][ln]$")


@dataclass(frozen=True, slots=True)
class Generated:
    """A word made from a root and tags."""

    #: The root and tags, as they were given.
    form: str
    modern: str
    #: None if the root's Ottoman spelling is not known.
    ottoman: str | None
    #: False if its suffixes derive a word that no list has, which may then not exist.
    attested: bool = True


class Generator:
    def __init__(self, user_words: UserWords) -> None:
        self._language = language()
        self._lookup = Lookup(user_words)
        self._habits = Habits(self._language.folder / "habits.tsv")
        self._missing = [row.cells for row in read_table(self._language.folder / "missing.tsv", 4)]

    def generate(self, form: str) -> list[Generated]:
        """The word for each reading and spelling of the root, the likeliest first."""
        word, *tags = (part.strip() for part in form.split("+"))
        if not (word and tags and all(tags)):
            raise OttomanError("a form is a root, a part of speech and tags, like kitap+N+Pl")
        roots = self._roots(word, tags[0])
        found = [self._inflect(form, root, tuple(tags)) for root in roots]
        if not any(found):
            grammar, root = self._language.grammar, roots[0]
            raise OttomanError(
                self._why_missing(root, tuple(tags))
                or why_impossible(grammar, root.state, root.shape.sound, (*tags[1:],))
            )
        return list(dict.fromkeys(filter(None, found)))

    def paradigm(self, form: str) -> Iterator[Generated]:
        """The table of a root, for each of its parts of speech or for the one after a `+`."""
        word, _, pos = (part.strip() for part in form.partition("+"))
        if not word or "+" in pos:
            raise OttomanError("give a root alone, or with its part of speech, like yaz+V")
        roots = self._roots(word, pos)
        firsts: dict[str, Root] = {}
        for root in roots:
            if root.entry.root == roots[0].entry.root:
                firsts.setdefault(root.entry.pos, root)
        if roots[0].entry.pos == "Pron":  # ben is also a mole, but nobody means that
            firsts = {"Pron": roots[0]}
        for pos, root in firsts.items():
            for tags in self._cells(pos):
                if found := self._inflect("+".join((word, *tags)), root, tags):
                    yield found

    def _cells(self, pos: str) -> list[tuple[str, ...]]:
        rows = read_table(self._language.folder / "paradigms.tsv", 2)
        slots = [row.cells[1].split() for row in rows if pos in row.cells[0].split()] or [[]]
        return [
            (pos, *(tag for tag in "+".join(choice).split("+") if tag not in ("-", "")))
            for row in slots
            for choice in product(*(slot.split("|") for slot in row))
        ]

    def _roots(self, word: str, pos: str) -> list[Root]:
        if pos and pos not in PARTS_OF_SPEECH:
            choices = " ".join(sorted(PARTS_OF_SPEECH))
            raise OttomanError(f"{pos!r} is no part of speech; use one of {choices}")
        others: dict[str, None] = {}
        for find in (self._lookup.listed, self._lookup.by_infinitive, self._lookup.unlisted):
            roots = [root for root in find(word) if not root.entry.inflected]
            if wanted := [root for root in roots if pos in ("", root.entry.pos)]:
                return wanted
            others = others or {f"{root.entry.reading}+{root.entry.pos}": None for root in roots}
        if others:
            raise OttomanError(
                f"{word} is not known as {pos}, only as {' or '.join([*others][:3])}"
            )
        raise OttomanError(
            f"{word} is in no dictionary, so its Ottoman spelling and its reading are not "
            "known; `ottoman dictionary add` teaches it"
        )

    def _why_missing(self, root: Root, tags: tuple[str, ...]) -> str | None:
        for roots, pos, pattern, reason in self._missing:
            ours = pos == tags[0] and root.entry.reading in roots.split()
            if ours and re.match(pattern, "+".join(tags[1:])):
                return f"there is no such form: {reason}"
        return None

    def _inflect(self, form: str, root: Root, tags: tuple[str, ...]) -> Generated | None:
        if self._why_missing(root, tags):
            return None
        stems = [root]
        if root.irregular and not root.irregular.isdisjoint((tags[1:2], tags[1:3])):
            stems = [
                stem
                for stem in self._lookup.irregular_stems(root.entry.reading)
                if stem.entry.tags == tags[: len(stem.entry.tags)]
            ]
        grammar = self._language.grammar
        for stem in sorted(stems, key=lambda stem: stem.cost):
            entry = stem.entry
            steps = steps_for(grammar, stem.state, stem.shape.sound, tags[len(entry.tags) :])
            if steps is not None and (steps or "bound" not in entry.flags):
                tail = spell(grammar, self._habits, steps, ottoman.last_letter(entry))
                written = ottoman.spelling(entry, tail) if entry.spelling else None
                return Generated(form, word_text(stem, tail), written, self._attested(stem, steps))
        return None

    def _attested(self, stem: Root, steps: tuple[Step, ...]) -> bool:
        """Whether the last word that the suffixes derive is a root, or occurs on the web."""
        grammar = self._language.grammar
        new = sum(grammar.states[name] for name in _NEW_WORDS)
        if _LOOKS_PASSIVE.search(stem.entry.reading):  # denilmek exists, but not edilinmek
            new |= grammar.states["Passive"]
        while steps and not steps[-1].suffix.target & new:
            steps = steps[:-1]
        if not steps or steps[-1].suffix.tags == ("Manner",):  # every verb has its -(y)Iş
            return True
        word = sounds_of(word_text(stem, spell(grammar, self._habits, steps, "")))
        forms = [word]
        if steps[-1].suffix.target in (grammar.states["Voiced"], grammar.states["Passive"]):
            back = steps[-1].shape.sound & BACK
            forms = [
                word + ending for ending in (("mak", "ma", "an") if back else ("mek", "me", "en"))
            ]
        return self._lookup.is_stem(word) or any(map(self._language.frequencies.form, forms))
