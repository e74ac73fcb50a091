"""Arabic constructs, made by rule from listed words: واجب الاجرا is vacibülicra."""

from collections.abc import Iterator, Mapping

from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.script.latin import VOWELS, capitalize, lower
from dilacar_py.script.normalize import fold_phrase, key_of
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language
from dilacar_py.word.prefixes import ARTICLE, OF_THE_WORD_ALONE, Prefix, Prefixes, after_article

#: The fewest letters that a word of a construct has.
_SHORTEST = 2
#: How many of a word's entries are tried.
_MOST = 3
#: The flag of a guessed word, and so of a construct that has one.
GUESSED = "guessed"


class Constructs:
    """`constructs.tsv`."""

    def __init__(self, language: Language, prefixes: Prefixes) -> None:
        self._loanwords = language.loanwords
        self._prefixes = prefixes
        self._vowels: dict[str, list[tuple[str, float]]] = {"first": [], "later": []}
        self._glides: dict[str, str] = {}
        self._seconds: dict[str, list[Entry]] = {}
        self._endings: list[tuple[str, str, float]] = []
        self._prepositions: list[Prefix] = []
        for row in read_table(language.folder / "constructs.tsv", 4):
            place, letters, reading = row.cells[:3]
            cost, key = row.number(row.cells[3]), key_of(fold_phrase(letters))
            if place in self._vowels:
                self._vowels[place].append((reading, cost))
            elif place == "after":
                self._glides |= dict.fromkeys(letters.split(), reading)
            elif place in ("name", "noun"):
                pos = "Name" if place == "name" else "N"
                second = Entry(reading, pos, "ar", cost, 0, frozenset(), key)
                self._seconds.setdefault(key, []).append(second)
            elif place == "ending":
                self._endings.append((key, reading, cost))
            elif place == "preposition":
                self._prepositions.append(Prefix(key.replace(" ", ""), reading, "loan", cost, key))
            else:
                raise row.error(f"unknown place {place!r}")

    def entries(
        self, key: str, guessed: Mapping[str, list[Entry]], place: str = "first"
    ) -> Iterator[Entry]:
        """The constructs that these letters spell. Each has a space where two words meet.

        `guessed` has readings for words that are not listed, by their keys.
        """
        for at in range(_SHORTEST, len(key) - len(ARTICLE) - _SHORTEST + 1):
            if not key.startswith(ARTICLE, at):
                continue
            heads = self._heads(key[:at], place) or [(e, place) for e in guessed.get(key[:at], ())]
            if heads:
                rest = key[at + len(ARTICLE) :]
                lasts = self._words(rest, "Loan", "Name", "Num") or guessed.get(rest, [])
                lasts = [*lasts, *self.entries(rest, guessed, "later")]
                for head, case in heads:
                    for second in self._seconds.get(key[at:], ()):
                        yield self._joined(head, second, place)
                    for last in lasts:
                        yield from self._with_article(head, last, case)

    def _heads(self, key: str, place: str) -> list[tuple[Entry, str]]:
        """The words that can stand before the article, each with the place of its case vowel."""
        heads = [
            (word, "later" if f" {ARTICLE}" in word.spelling else place)
            for word in self._words(key, "Loan") or self._with_ending(key)
        ]
        for prefix in self._prepositions if place == "first" else ():
            if key.startswith(prefix.letters, 0, -_SHORTEST):
                governed = self._words(key[len(prefix.letters) :], "Loan")
                heads += [(self._prefixes.attach(prefix, word), "later") for word in governed]
        return heads

    def _with_ending(self, key: str) -> Iterator[Entry]:
        """Adjectives made of a listed word and an ending: rusî from Rus, as in rusiyyülasl."""
        for letters, reading, cost in self._endings:
            if key.endswith(letters, _SHORTEST):
                for word in self._loanwords.get(key[: -len(letters)]):
                    stem = lower(word.shape.forms[BEFORE_IZAFET])
                    fits = word.state == "Name" or (word.state, word.language) == ("Loan", "ar")
                    if fits and stem[-1] not in VOWELS and "derived" not in word.flags:
                        spelling = word.spelling + letters
                        yield Entry(
                            stem + reading, "Adj", "ar", word.cost + cost, 0, frozenset(), spelling
                        )

    def _words(self, key: str, *states: str) -> list[Entry]:
        """Turkish wrote many an Arabic ة as ت, so سعادة and سعاده are found under سعادت."""
        found = self._loanwords.get(key)
        if key[-1] == "ه":
            found += [
                entry._replace(reading=entry.reading[:-1], spelling=key, flags=frozenset())
                for entry in self._loanwords.get(key[:-1] + "ت")
                if entry.reading.endswith(("et", "at")) and entry.language == "ar"
            ]
        fitting = [
            entry
            for entry in found
            if entry.state in states
            and entry.language in ("ar", "fa")
            and entry.flags.isdisjoint(("derived", "article"))
        ]
        return sorted(fitting, key=lambda entry: entry.cost)[:_MOST]

    def _with_article(self, head: Entry, last: Entry, place: str) -> Iterator[Entry]:
        last = after_article(last._replace(reading=lower(last.reading)))
        for vowel, cost in self._vowels[place]:
            second = last._replace(
                reading=vowel + self._prefixes.article(last.reading) + last.reading,
                pos=head.pos,
                cost=last.cost + cost,
                spelling=ARTICLE + last.spelling,
            )
            yield self._joined(head, second, place)

    def _joined(self, head: Entry, second: Entry, place: str) -> Entry:
        stem = head.shape.forms[BEFORE_IZAFET]
        if stem[-1] in VOWELS and "ayin" not in head.flags:
            glide = self._glides.get(key_of(head.spelling[-1])) or self._glides.get(stem[-1], "")
            stem = stem[:-1] + stem[-1].replace("î", "i") + glide
        reading = stem + second.reading
        return second._replace(
            reading=capitalize(reading) if second.pos == "Name" and place == "first" else reading,
            language="ar",
            cost=head.cost + second.cost,
            web=0.0,
            flags=second.flags - OF_THE_WORD_ALONE | head.flags & {GUESSED, "article"},
            spelling=f"{head.spelling} {second.spelling}",
        )
