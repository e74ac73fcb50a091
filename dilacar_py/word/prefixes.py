"""What can stand before a root: bî-, the Arabic article, a ve set too close."""

from pathlib import Path
from typing import NamedTuple

from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.script.normalize import fold_phrase, key_of
from dilacar_py.tables import read_table

ARTICLE = "ال"
#: The flags that a word does not pass on to a compound that it ends.
OF_THE_WORD_ALONE = frozenset(("head", "often-head", "plural"))


def after_article(entry: Entry) -> Entry:
    """A word keeps its Arabic shape there: katil, but vacibülkatl."""
    if "drop" not in entry.flags or "double" in entry.flags:
        return entry
    return entry._replace(
        reading=entry.shape.forms[BEFORE_IZAFET], flags=entry.flags - {"drop", "soft"}
    )


class Prefix(NamedTuple):
    letters: str
    reading: str
    takes: str
    cost: float
    #: Its letters as they are printed, with any space in or after them.
    spelling: str


class Prefixes:
    """`prefixes.tsv`."""

    def __init__(self, path: Path) -> None:
        self._of_roots: dict[str, list[Prefix]] = {}
        self._of_words: dict[str, list[Prefix]] = {}
        self._sun_letters: list[str] = []
        for row in read_table(path, 4):
            spelling, reading, takes, cost = row.cells
            if takes == "sun":
                self._sun_letters = reading.split()
                continue
            if takes not in ("loan", "name", "any"):
                raise row.error(f"a prefix takes loan, name or any, not {takes!r}")
            spelling = key_of(fold_phrase(spelling))
            key = spelling.replace(" ", "")
            spelling += " " * ("*" not in reading and len(key) > 1)
            group = self._of_words if takes == "any" else self._of_roots
            prefix = Prefix(key, reading.replace("_", " "), takes, row.number(cost), spelling)
            group.setdefault(key[:1], []).append(prefix)
        self.keys = tuple(p.letters for group in self._of_roots.values() for p in group)

    def of_root(self, key: str) -> list[Prefix]:
        if not key.startswith(self.keys):
            return []
        return [p for p in self._of_roots[key[0]] if key.startswith(p.letters, 0, -2)]

    def of_word(self, key: str) -> list[Prefix]:
        return [p for p in self._of_words.get(key[0], ()) if key[:-1].startswith(p.letters)]

    def article(self, word: str) -> str:
        """The l of the article before this word, which a sun letter replaces."""
        return word[0] if word[0] in self._sun_letters else "l"

    def attach(self, prefix: Prefix, entry: Entry) -> Entry:
        entry = after_article(entry) if "*" in prefix.reading else entry
        text = prefix.reading.replace("*", self.article(entry.reading))
        opens = {"article"} if prefix.letters in (ARTICLE, "و" + ARTICLE) else set()
        return entry._replace(
            reading=text + entry.reading,
            pos="Name" if prefix.takes == "name" else "Adj",
            cost=entry.cost + prefix.cost,
            web=0.0,
            flags=entry.flags - OF_THE_WORD_ALONE | opens,
            spelling=prefix.spelling + entry.spelling,
        )
