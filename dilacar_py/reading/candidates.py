"""The candidate readings of one token, or of a few that may be one word."""

from collections.abc import Iterator
from functools import cached_property
from itertools import islice, product
from math import inf

from dilacar_py.lexicon.entry import Entry
from dilacar_py.morphology.harmony import PLAIN, stem_shape
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.reading.parser import Parse, Parser, best_cost
from dilacar_py.reading.roots import Root
from dilacar_py.script.evidence import contradicted_marks
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import DOTLESS, NON_JOINING, VOWEL_HE, Spelling, fold, join, key_of
from dilacar_py.script.tokens import romanize
from dilacar_py.tables import read_table

#: A longer "word" is passed on as it is, marked.
LONGEST_WORD = 48
_MOST_UNDOTTED = 250
_NO_TAIL = Tail(0, 0, "", PLAIN, (), ())


class Candidates:
    def __init__(self, parser: Parser, *, ocr: bool) -> None:
        self._parser = parser
        self._language = parser.language
        self._costs = parser.language.costs
        self._ocr = ocr

    def of_word(self, text: str) -> list[Parse]:
        """Never empty: the last resort is the word itself."""
        spelling = fold(text) if len(text) <= 8 * LONGEST_WORD else Spelling("")
        parses = (
            self._read(spelling, (), guess=True)
            if 0 < len(spelling.letters) <= LONGEST_WORD
            else []
        )
        if not parses:
            entry = Entry(text, "N", "", 0, 0, frozenset())
            root = Root(0, entry, "guess", 0, stem_shape("e", frozenset()), (), None)
            return [Parse(self._costs.guess_above * 2, text, root, _NO_TAIL, "", 0)]
        return parses

    def of_parts(self, parts: list[Spelling], *, guess: bool, patterns: bool = True) -> list[Parse]:
        """The readings of tokens as one word."""
        gaps, at = [], 0
        for part in parts[:-1]:
            at += len(part.letters)
            gaps.append(at)
        return self._read(join(parts), tuple(gaps), guess=guess, patterns=patterns)

    def of_suffixed(self, host: str, ending: Spelling, *, apart: bool) -> list[Parse]:
        """A number or a Latin word with an Ottoman suffix: 335'te."""
        text = romanize(host)
        number = text.isdigit()
        if number:
            endings = [digits for digits in self._numerals if text.endswith(digits)]
            spoken = self._numerals[max(endings, key=len)] if endings else "e"
        else:
            spoken = text
        entry = Entry(text, "Num" if number else "Name", "", 0, 0, frozenset())
        state = self._language.grammar.states[entry.pos]
        root = Root(0, entry, "pattern", state, stem_shape(spoken, entry.flags), (), None)
        return [
            Parse(tail.cost + apart, f"{text}'{tail.text}", root, tail, ending.letters, 0)
            for tail in self._parser.tails(ending.letters, state, root.shape.sound)
            if tail.text[:1] not in (" ", "-", "")
        ]

    def _read(
        self, spelling: Spelling, gaps: tuple[int, ...], *, guess: bool, patterns: bool = True
    ) -> list[Parse]:
        parser, costs, letters = self._parser, self._costs, spelling.letters
        if not DOTLESS.keys().isdisjoint(letters):
            dotted = [
                "".join(each)
                for each in islice(product(*(DOTLESS.get(c, c) for c in letters)), _MOST_UNDOTTED)
            ]
            parses = [
                parse
                for each in dotted
                for parse in parser.parses(each, gaps, patterns=len(dotted) < 40)
            ]
            letters = dotted[0]
        else:
            parses = parser.parses(letters, gaps, patterns=patterns)
        if letters[-1] == "ة":
            parses += _dearer(parser.parses(letters[:-1] + "ت", gaps), 1.5)
        if letters[0] == "ئ":  # the 1920s wrote a first e, ö or ü so
            parses += parser.parses("أ" + letters[1:], gaps, patterns=patterns)
        best = best_cost(parses)
        if not gaps:
            parses += self._after_small_word(letters, best)
            if best > costs.run_together_above:
                parses += self._run_together(letters)
        if self._ocr and best > costs.repair_above and (guess or not gaps or VOWEL_HE in letters):
            parses += self._repairs(letters, gaps, best)
        if guess and (best := best_cost(parses)) > costs.guess_above:
            parses += parser.guesses(letters, gaps, best + 2)
        if spelling.izafet or spelling.marks:
            parses = [self._against_marks(parse, spelling) for parse in parses]
        return parses

    def _after_small_word(self, letters: str, best: float) -> Iterator[Parse]:
        for prefix in self._parser.prefixes.of_word(key_of(letters)):
            if best > prefix.cost + 5.5:
                parses = self._parser.parses(letters[len(prefix.letters) :])
                yield from self._after(prefix.reading.strip(), prefix.cost, letters, parses)

    def _run_together(self, letters: str) -> Iterator[Parse]:
        """After a letter that does not join, print hardly shows a space, and OCR loses it."""
        for size in range(3, len(letters) - 2):
            if letters[size - 1] in NON_JOINING:
                firsts = self._parser.parses(letters[:size], patterns=False)
                if plain := [parse for parse in firsts if "Iz" not in parse.tail.tags]:
                    first = min(plain, key=lambda parse: parse.cost)
                    parses = self._parser.parses(letters[size:], patterns=False)
                    cost = first.cost + self._costs.lost_space
                    yield from self._after(first.text, cost, letters, parses)

    def _after(self, word: str, cost: float, letters: str, parses: list[Parse]) -> Iterator[Parse]:
        """Parses of the last of the letters, with the word that the first are."""
        frequencies = self._language.frequencies
        first = frequencies.form(sounds_of(word))
        for parse in parses:
            second = frequencies.form(sounds_of(parse.text))
            affinity = frequencies.affinity(first, second) if first and second else 0.0
            size = len(letters) - len(parse.letters)
            yield parse._replace(
                cost=parse.cost + cost - self._costs.pair_weight * affinity,
                text=f"{word} {parse.text}",
                letters=letters,
                root_start=size,
                root_end=size + parse.root_end,
            )

    def _repairs(self, letters: str, gaps: tuple[int, ...], best: float) -> Iterator[Parse]:
        for index, letter in enumerate(letters):
            for other, cost in self._lookalikes.get(letter, {}).items():
                if best > cost + 5:
                    swapped = letters[:index] + other + letters[index + 1 :]
                    for parse in self._parser.parses(swapped, gaps, patterns=False):
                        yield parse._replace(cost=parse.cost + cost, repaired=True)

    def _against_marks(self, parse: Parse, spelling: Spelling) -> Parse:
        cost = parse.cost
        if spelling.izafet and "Iz" not in parse.tail.tags:
            cost += self._costs.ignored_izafet
        if spelling.marks and cost < inf:
            alignment = self._language.letters.align(parse.letters, parse.text.partition("-")[0])
            if alignment:
                cost += self._costs.ignored_mark * contradicted_marks(spelling, alignment)
        return parse._replace(cost=cost)

    @cached_property
    def _lookalikes(self) -> dict[str, dict[str, float]]:
        found: dict[str, dict[str, float]] = {}
        for row in read_table(self._language.folder / "lookalikes.tsv", 2):
            for letter, other in product(fold(row.cells[0].replace(" ", "")).letters, repeat=2):
                if key_of(letter) != key_of(other):
                    found.setdefault(letter, {}).setdefault(other, row.number(row.cells[1]))
        return found

    @cached_property
    def _numerals(self) -> dict[str, str]:
        rows = read_table(self._language.folder / "numerals.tsv", 2)
        return {row.cells[0]: row.cells[1] for row in rows}


def _dearer(parses: list[Parse], cost: float) -> list[Parse]:
    return [parse._replace(cost=parse.cost + cost) for parse in parses]
