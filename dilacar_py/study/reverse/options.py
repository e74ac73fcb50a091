"""The Ottoman spellings of one Latin word or number, ranked."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from math import inf
from operator import itemgetter
from typing import Literal, NamedTuple

import regex

from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.generate import Step, spell, steps_for, tags_of
from dilacar_py.morphology.habits import Habits
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.script.latin import VOWELS, capitalize, lower
from dilacar_py.script.normalize import display
from dilacar_py.script.orthography import Orthography
from dilacar_py.study.reverse.compounds import Compounds
from dilacar_py.study.reverse.parser import Analysis, LatinParser, Source
from dilacar_py.study.reverse.roots import LatinRoots
from dilacar_py.study.reverse.typed import Typed, read_typed
from dilacar_py.study.reverse.weights import read_weights
from dilacar_py.styles import ottoman
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language
from dilacar_py.word.parse import LONGEST_WORD

#: What a word's place says: its capital may open a sentence, or it is likely Arabic or Persian.
Place = Literal["opens", "modifies", "inside"]
_FIGURES = str.maketrans("0123456789,.", "٠١٢٣٤٥٦٧٨٩٫٬")
_AYIN_OR_HEMZE = frozenset("عأئؤآ")
_LONG_A = regex.compile("[اآ]|ي$")
#: Izafet as it was written before the hyphen came in: levhai tabiiye.
_BARE_IZAFET = regex.compile("..[ae][ıi]$")
#: Print has the infinitive where today has the short verbal noun: yazmaya is يازمغه.
_AS_INFINITIVE = (("Noun", "Dat"), ("Noun", "Acc"))


class Option(NamedTuple):
    """One Ottoman spelling of a word."""

    cost: float
    text: str
    source: Source
    root: str
    tags: tuple[str, ...]


class WordSpeller:
    def __init__(self, language: Language, user_words: UserWords) -> None:
        folder = language.folder
        self._language = language
        self._weights = read_weights(folder / "writing.tsv")
        self.roots = LatinRoots(language, self._weights, user_words)
        self._parser = LatinParser(language, self._weights, self.roots)
        self._compounds = Compounds(language, self._weights, self.roots, self._parser)
        self._habits = Habits(folder / "habits.tsv")
        self._orthography = Orthography(folder)
        self._variants = [
            (row.cells[0], row.cells[1], row.number(row.cells[2]))
            for row in read_table(folder / "latin-variants.tsv", 3)
        ]
        self._tail = lru_cache(20_000)(self._find_tail)
        self.options = lru_cache(30_000)(self._options)

    def analyses(self, text: str, place: Place) -> list[Analysis]:
        """The ways to take a word or a phrase apart, best first. A word has at least one."""
        word, weights = read_typed(text), self._weights
        if not 0 < len(word.key) <= LONGEST_WORD:
            return []
        known = [a for a in self._parser.known(word) if not _run_together(a.entry)]
        found = self._priced(word, place, known)
        if " " not in word.key and (_best(found) > weights.good_word or word.marks):
            found += self._priced(word, place, self._compounds.analyses(word))
            for variant, cost in self._variants_of(text):
                more = *self._parser.known(variant), *self._compounds.analyses(variant)
                found += self._priced(variant, place, more, cost)
            if _best(found) > weights.unknown + weights.unknown_letter * 2:
                found += self._priced(word, place, self._parser.unknown(word))
        return sorted(found, key=itemgetter(0))

    def _variants_of(self, text: str) -> Iterator[tuple[Typed, float]]:
        small = lower(text)
        for pattern, standard, cost in self._variants:
            other, changes = _compiled(pattern).subn(standard, small)
            if changes:
                yield read_typed(other if text[0] == small[0] else capitalize(other)), cost

    def _priced(
        self, word: Typed, place: Place, analyses: Iterable[Analysis], extra: float = 0.0
    ) -> list[Analysis]:
        return [Analysis(a.cost + extra + self._cost(word, place, a), *a[1:]) for a in analyses]

    def _cost(self, word: Typed, place: Place, analysis: Analysis) -> float:
        """What the word's place, capital, apostrophes and hyphens say of an analysis."""
        weights, (_, entry, chain, _, joints) = self._weights, analysis
        cost = 0.0
        if entry.pos == "Name":
            cost += weights.small_name * (word.capital is False)
        elif word.capital and place != "opens":
            cost += weights.capital_word
        if place == "modifies" and entry.language not in ORIENTAL and entry.pos != "Name":
            cost += weights.odd_modifier
        for suffix, _, _ in chain.steps:
            if suffix.tags == ("P2S",) or (suffix.tags == ("A2S",) and not suffix.template):
                cost += weights.second_person
            elif suffix.tags == ("P3S",) and suffix.template.endswith("n"):
                cost += weights.possessed
        if entry.spelling[-1:] == "ع" and entry.reading[-1] not in VOWELS:
            cost += weights.missing_ayin * (not (word.marks or word.izafet))
        if "â" in word.text[: joints[-1]] and entry.spelling:
            cost += weights.unwritten_long * (not _LONG_A.search(entry.spelling))
        for at in word.marks:
            # An apostrophe ends a name; in a small word it is an ayın or a hemze.
            parts = at in joints and (word.capital is not False or at in word.hyphens)
            ayin = at <= joints[-1] and not _AYIN_OR_HEMZE.isdisjoint(entry.spelling)
            cost += weights.ignored_mark * (not (parts or ayin))
        if word.izafet:
            loan = self._language.grammar.states["Loan"]
            bare = chain.steps[-1].suffix.target == loan if chain.steps else entry.state == "Loan"
            cost += weights.odd_izafet * (not bare)
            cost += weights.adjective_head * (entry.pos == "Adj" and place != "modifies")
        return cost

    def _options(self, text: str, place: Place) -> tuple[Option, ...]:
        """The likely spellings, best first. None, if the text is no word that could be spelt."""
        word, analyses, weights = read_typed(text), self.analyses(text, place), self._weights
        if analyses and analyses[0].source == "unknown" and _BARE_IZAFET.search(text):
            hyphenated = self.options(f"{text[:-1]}-i", place)
            if hyphenated and hyphenated[0].source != "unknown":
                return hyphenated
        worst = _best(analyses) + weights.beam + weights.ignored_sign * len(word.signs)
        found: dict[str, Option] = {}
        for cost, entry, chain, source, _ in analyses:
            if cost > worst:
                break
            if not entry.spelling:
                # A spelling by rule is no rival to a listed one.
                if found and (source == "unknown" or not word.signs):
                    continue
                loan = word.izafet or place == "modifies"
                letters = self._orthography.spell(
                    lower(entry.reading), entry.pos, loan=loan, signs=word.signs
                )
                if not letters:
                    continue
                entry = entry._replace(spelling=letters)
            tail = self._tail(chain.steps, ottoman.last_letter(entry))
            written = ottoman.spelling(entry, tail, izafet=word.izafet)
            cost += weights.ignored_sign * sum(set(s).isdisjoint(written) for _, s in word.signs)
            tags = entry.tags + tags_of(chain.steps) + ("Iz",) * word.izafet
            found.setdefault(written, Option(cost, written, source, entry.root, tags))
        options = sorted(found.values(), key=itemgetter(0))
        return tuple(option for option in options if option.cost <= options[0].cost + weights.beam)

    def _find_tail(self, steps: tuple[Step, ...], last_letter: str) -> Tail:
        grammar = self._language.grammar
        for at, step in enumerate(steps):
            if (tags := tags_of(steps[at:]))[:2] in _AS_INFINITIVE:
                older = steps_for(grammar, grammar.states["V"], step.sound, ("Inf", *tags[1:]))
                steps = steps[:at] + older if older else steps
                break
        return spell(grammar, self._habits, steps, last_letter)

    def number(self, digits: str, suffix: str) -> Option:
        """A suffix follows the sound of the number's last word: 1908'de is ١٩٠٨ده."""
        figures = digits.translate(_FIGURES)
        if not suffix:
            return Option(0, figures, "listed", digits, ("Num",))
        numerals, key = self._language.numerals, read_typed(suffix).key
        spoken = numerals[max(filter(digits.endswith, numerals), key=len)]
        entry = Entry(spoken, "Num", "", 0, 0, frozenset(), figures)
        if len(key) <= LONGEST_WORD and (chains := self._parser.endings(entry, key)):
            tail = self._tail(chains[0].steps, "")
            return Option(0, ottoman.spelling(entry, tail), "listed", digits, ("Num", *tail.tags))
        rest = display(self._orthography.spell(key, "N"))
        return Option(0, figures + rest, "unknown", digits, ("Num",))


def _run_together(entry: Entry) -> bool:
    """Words that some printers join, and that we read so but write apart: ايكيوز, نزمان."""
    return "variant" in entry.flags and " " in entry.reading and " " not in entry.spelling


def _best(analyses: list[Analysis]) -> float:
    return min(map(itemgetter(0), analyses), default=inf)


_compiled = cache(regex.compile)
