"""Arabic constructs, made by rule from listed words: واجب الاجرا is vacibülicra."""

from collections.abc import Iterator

from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import BEFORE_IZAFET
from dilacar_py.script.latin import VOWELS, capitalize, lower
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language
from dilacar_py.word.prefixes import ARTICLE, OF_THE_WORD_ALONE, Prefixes, after_article

#: The fewest letters that a word of a construct has.
_SHORTEST = 2
#: How many of a word's entries are tried.
_MOST = 3


class Constructs:
    """`constructs.tsv`."""

    def __init__(self, language: Language, prefixes: Prefixes) -> None:
        self._loanwords = language.loanwords
        self._article = prefixes.article
        self._vowels: dict[str, list[tuple[str, float]]] = {"first": [], "later": []}
        self._glides: dict[str, str] = {}
        self._seconds: dict[str, list[Entry]] = {}
        for row in read_table(language.folder / "constructs.tsv", 4):
            place, letters, reading, cost = row.cells
            if place in self._vowels:
                self._vowels[place].append((reading, row.number(cost)))
            elif place == "after":
                self._glides |= dict.fromkeys(letters.split(), reading)
            elif place in ("name", "noun"):
                key, pos = key_of(fold(letters).letters), "Name" if place == "name" else "N"
                second = Entry(reading, pos, "ar", row.number(cost), 0, frozenset(), key)
                self._seconds.setdefault(key, []).append(second)
            else:
                raise row.error(f"the place is first, later, after, name or noun, not {place!r}")

    def entries(self, key: str, place: str = "first") -> Iterator[Entry]:
        """The constructs that these letters spell. Each has a space where two words meet."""
        for at in range(_SHORTEST, len(key) - len(ARTICLE) - _SHORTEST + 1):
            if key.startswith(ARTICLE, at) and (heads := self._words(key[:at], "Loan")):
                rest = key[at + len(ARTICLE) :]
                lasts = [*self._words(rest, "Loan", "Name"), *self.entries(rest, "later")]
                for head in heads:
                    for second in self._seconds.get(key[at:], ()):
                        yield self._joined(head, second, place)
                    for last in lasts:
                        yield from self._with_article(head, last, place)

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
                reading=vowel + self._article(last.reading) + last.reading,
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
            flags=second.flags - OF_THE_WORD_ALONE,
            spelling=f"{head.spelling} {second.spelling}",
        )
