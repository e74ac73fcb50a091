"""From `root+Tags` to the word in both scripts."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.generate import doubles_ye, ending, why_impossible
from dilacar_py.morphology.harmony import BEFORE_VOWEL
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.script.normalize import VOWEL_HE, display, fold_phrase, key_of
from dilacar_py.script.tokens import has_ottoman
from dilacar_py.study.lookup import Lookup
from dilacar_py.tables import read_table
from dilacar_py.word.language import language
from dilacar_py.word.parse import word_text
from dilacar_py.word.roots import Root

#: In letters of either script, with a ZWNJ.
_LONGEST_INFINITIVE = 3


class Generated(NamedTuple):
    form: str
    modern: str
    #: None if the root's Ottoman spelling is not known.
    ottoman: str | None


class Generator:
    def __init__(self, user_words: UserWords) -> None:
        self._language = language()
        self._lookup = Lookup(user_words)

    def generate(self, form: str) -> list[Generated]:
        """The word for each reading and spelling of the root, the likeliest first."""
        word, *tags = (part.strip() for part in form.split("+"))
        if not (word and tags and all(tags)):
            raise OttomanError("a form is a root, a part of speech and tags, like kitap+N+Pl")
        roots = self._roots(word, tags[0])
        found = [self._inflect(form, root, tuple(tags)) for root in roots]
        if not any(found):
            grammar, root = self._language.grammar, roots[0]
            raise OttomanError(why_impossible(grammar, root.state, root.shape.sound, (*tags[1:],)))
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
        for find in (self._lookup.listed, self._by_infinitive, self._lookup.unlisted):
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

    def _by_infinitive(self, word: str) -> list[Root]:
        """The verbs that dictionaries list under this word: gelmek, گلمك."""
        wanted = key_of(fold_phrase(word)) if has_ottoman(word) else word
        return [
            root
            for cut in range(1, min(len(word), _LONGEST_INFINITIVE + 1))
            for root in self._lookup.listed(word[:-cut])
            if (found := self._inflect("", root, ("V", "Inf")))
            and wanted in (found.modern, key_of(fold_phrase(found.ottoman or "")))
        ]

    def _inflect(self, form: str, root: Root, tags: tuple[str, ...]) -> Generated | None:
        stems = [root]
        if root.irregular and not root.irregular.isdisjoint((tags[1:2], tags[1:3])):
            stems = [
                stem
                for stem in self._lookup.forms_of(root.entry.reading)
                if stem.entry.inflected and stem.entry.tags == tags[: len(stem.entry.tags)]
            ]
        for stem in sorted(stems, key=lambda stem: (stem.cost, len(stem.entry.spelling))):
            entry, grammar = stem.entry, self._language.grammar
            rest = tags[len(entry.tags) :]
            if tail := ending(grammar, stem.state, stem.shape.sound, rest, entry.spelling):
                text = word_text(stem, tail)
                ottoman = self._spelling(stem, tail, text) if entry.spelling else None
                return Generated(form, text, ottoman)
        return None

    def _spelling(self, stem: Root, tail: Tail, text: str) -> str:
        """A stem loses a vowel letter only if the dictionary has it so: آغيز, آغزى."""
        entry = stem.entry
        letters, suffixes = entry.spelling, "".join(spelled.letters for spelled in tail.suffixes)
        shorter = ""
        closed = bool(tail.suffixes) and len(tail.suffixes[0].suffix.template) == 1  # ايستر
        if doubles_ye(letters, suffixes) or (closed and letters[-1] == VOWEL_HE):
            shorter = letters[:-1]
        elif len(text) < len(entry.reading + tail.text):
            shorter = letters[:-2] + letters[-1]
        if shorter and self._lookup.is_spelling(shorter, entry):
            letters = shorter
        if tail.onset == BEFORE_VOWEL:
            letters = entry._replace(spelling=letters).soft_spelling or letters
        return display(letters + suffixes)
