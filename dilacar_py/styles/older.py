"""A root as it was said before today's spelling: akça for akçe, ömr for ömür."""

from collections import defaultdict
from collections.abc import Iterator

import regex

from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.morphology.suffixes import Suffix
from dilacar_py.script.latin import VOWELS, capitalize, lower, plain, syllables
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language

#: Letters that Turkish words do not have.
_ARABIC_ONLY = frozenset("ثحذضظع")
#: A shorter word may begin another by chance.
_SHORTEST = 3


class Older:
    """Gives roots their older readings.

    The tables are `older-words.tsv`, `older-sounds.tsv` and `naturalised.tsv`.
    """

    def __init__(self, language: Language) -> None:
        self._language = language
        self._words: dict[str, dict[str, str]] = defaultdict(dict)
        for row in read_table(language.folder / "older-words.tsv", 3):
            spelling, today, older = row.cells
            self._words[plain(today)][key_of(fold(spelling).letters)] = older
        rows = read_table(language.folder / "naturalised.tsv", 1)
        self._naturalised = {word for row in rows for word in row.cells[0].split()}
        self._sounds = []
        for row in read_table(language.folder / "older-sounds.tsv", 3):
            spelling, today, older = row.cells
            try:
                self._sounds.append((regex.compile(spelling), regex.compile(today), older))
            except regex.error as error:
                raise row.error(f"not a regular expression: {error}") from None

    def entry(self, entry: Entry, key: str) -> tuple[Entry, int]:
        """The entry with its older reading, and how many of its letters are Arabic or Persian."""
        if entry.reading in self._naturalised:
            entry = entry._replace(language="tr")
        loan = entry.language in ORIENTAL or not (entry.language or _ARABIC_ONLY.isdisjoint(key))
        size, reading, flags = len(key) * loan, entry.reading, entry.flags
        if listed := self._listed(entry, key):
            long = plain(listed) != lower(listed)  # a Turkish title with long vowels: ḫān
            return _read_as(entry, listed), len(key) if long else size
        if made := self._base(entry, key):
            base, turkish = made
            older, borrowed = self.entry(base, spelling_key(base))
            stem = (
                older.reading
                if "double" in flags | base.flags
                else older.shape.forms[BEFORE_IZAFET]
            )
            reading = reading[0] + stem[1:] + reading[len(base.reading) :]
            size = borrowed if turkish else len(key)
        if loan and reading.endswith("iye") and self._is_adjective(key[:-1], reading[:-3]):
            reading = reading[:-1] + "ye"
        entry = entry._replace(reading=reading)
        return (_read_as(entry, self.by_rule(key, reading)) if loan else entry), size

    def word(self, letters: str, text: str, *, loan: bool) -> tuple[str, int] | None:
        """As `entry`, for a word known only by its text. `loan`: prefer a loan's entry."""
        entries = [
            entry
            for entry in self._beginnings(key_of(letters))
            if plain(text).startswith(plain(entry.reading))
            and len(letters) - len(spelling_key(entry)) < (1 if loan else _SHORTEST)
        ]
        if not entries:
            return None
        entry = max(entries, key=lambda e: (len(e.reading), (e.language in ORIENTAL) == loan))
        older, size = self.entry(entry, spelling_key(entry))
        stem = capitalize(older.reading) if text[0].isupper() else lower(older.reading)
        return stem + text[len(entry.reading) :], size

    def _is_adjective(self, key: str, stem: str) -> bool:
        return any(entry.reading == stem + "î" for entry in self._language.loanwords.get(key))

    def by_rule(self, key: str, reading: str) -> str:
        for spelling, today, older in self._sounds:
            if spelling.search(key):
                reading = today.sub(older, reading)
        return reading

    def _beginnings(self, key: str) -> Iterator[Entry]:
        """The listed words that the letters begin with, the longest first."""
        loanwords = self._language.loanwords
        for start in sorted(loanwords.starts(key), key=len, reverse=True):
            yield from (entry for entry in loanwords.get(start) if "derived" not in entry.flags)

    def _listed(self, entry: Entry, key: str) -> str | None:
        spellings = self._words.get(plain(entry.reading), {})
        if "derived" in entry.flags:  # its last letter is another, or gone
            return next((v for k, v in spellings.items() if k[:-1] in (key, key[:-1])), None)
        return spellings.get(key)

    def _base(self, entry: Entry, key: str) -> tuple[Entry, bool] | None:
        """The loan that a word is made from, and whether the rest is Turkish: ahitname, Osmanlı."""
        reading = plain(entry.reading)
        for base in self._beginnings(key[:-1]):
            size = len(spelling_key(base))
            if size < _SHORTEST or not reading.startswith(plain(base.reading)):
                continue
            if base.language not in ORIENTAL:
                return None
            rest = reading[len(base.reading) :]
            if base.pos == "V" or not rest or rest[0] in VOWELS:
                continue
            if suffix := self._word_forming(key[size:], rest):
                return base, not suffix.template.islower()
            if entry.language in ORIENTAL and len(key) - size >= _SHORTEST:
                words = self._language.loanwords.get(key[size:])
                if any(plain(word.reading) == rest for word in words):
                    return base, False
        return None

    def _word_forming(self, key: str, reading: str) -> Suffix | None:
        for spelled in self._language.stripper.peel(key).firsts:
            suffix = spelled.suffix
            shape = suffix.template.lower()
            fits = shape[:1] == reading[0].replace("ç", "c")
            fits &= (shape[1:2] in VOWELS) == (reading[1:2] in VOWELS)
            forms = suffix.joins_names or suffix.tags == ("Compound",)
            if fits and forms and len(spelled.letters) > 1:
                return suffix
        return None


def _read_as(entry: Entry, older: str) -> Entry:
    """The entry with this reading, and without the flags that its end then has no use for."""
    flags, today = entry.flags, entry.reading
    if syllables(older) != syllables(today) or (older != today and older[-3:-2] in VOWELS):
        flags -= {"drop"}
    if plain(older[-1:]) != plain(today[-1:]):
        flags -= {"double", "soft"}
    return entry._replace(reading=older, flags=flags)


def spelling_key(entry: Entry) -> str:
    return key_of(entry.spelling).replace(" ", "")
