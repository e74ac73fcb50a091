"""Write the picks of a passage as text, and as words with their readings."""

from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from dilacar_py.passage.lattice import Pick
from dilacar_py.passage.outside import OUTSIDE
from dilacar_py.results import Word
from dilacar_py.script.latin import capitalize
from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.normalize import display
from dilacar_py.script.tokens import CLOSING_QUOTE
from dilacar_py.settings import GUESS_MARK, Settings
from dilacar_py.styles.capitals import CapitalWords
from dilacar_py.styles.edited import BRACKETS, with_brackets
from dilacar_py.styles.modern import with_bound_stems, with_capitals
from dilacar_py.styles.readings import readings
from dilacar_py.styles.spacing import EDGE, SUFFIX, WORD, neighbour, spaced
from dilacar_py.word.language import Language
from dilacar_py.word.parse import AS_TYPED, TYPED, Parse

if TYPE_CHECKING:
    from dilacar_py.styles.scholarly import Scholarly

#: Punctuation that closes a divided word goes up to the line before with it.
_CLOSING = lazy_pattern(rf"(?:[ ]?[.,;:!?،؛؟۔…)\]»”{CLOSING_QUOTE}])*+")


class Output(NamedTuple):
    """What there is to write for one line."""

    text: str
    #: For each Ottoman word that starts on it: its offsets, and what stands for it in the text.
    shown: list[tuple[int, int, str]]
    #: The text before each of those words, and after the last.
    between: list[str]
    #: How much of the line's start is the end of a word that the line before has.
    carried: int
    #: Empty unless they were asked for, since they take time to make.
    words: list[Word]
    guesses: int
    #: (as written, as read) for each OCR repair.
    repairs: list[tuple[str, str]]


class Stylist:
    def __init__(self, language: Language, settings: Settings) -> None:
        self._language = language
        self.settings = settings
        self._capitals = CapitalWords(language.folder)

    @cached_property
    def _scholarly(self) -> "Scholarly":
        from dilacar_py.styles.scholarly import Scholarly

        return Scholarly(self._language)

    def write(
        self, text: str, marked: str, picks: list[Pick], *, capital: bool, with_words: bool
    ) -> list[Output]:
        """An output for each line of the text. `capital`: it starts a sentence.

        `marked` is the text with its marks put right.
        """
        words = with_capitals(self._capitals, marked, list(with_bound_stems(iter(picks))), capital)
        waiting = next(words, None)
        outputs = []
        start = done = 0  # of the line; and how much of the text has been written
        for line in text.split("\n"):
            own = []
            while waiting and waiting[0].start < start + len(line):
                own.append(waiting)
                waiting = next(words, None)
            place = range(start, start + len(line))
            output, done = self._line(text, marked, place, done, own, with_words)
            outputs.append(output)
            start += len(line) + 1
        return outputs

    def _line(
        self,
        text: str,
        marked: str,
        line: range,
        done: int,
        picks: list[tuple[Pick, bool]],
        with_words: bool,
    ) -> tuple[Output, int]:
        shown, between, words, repairs = [], [], [], []
        guesses = 0
        carried = min(max(done - line.start, 0), len(line))
        at, left = max(done, line.start), EDGE
        for pick, capital in picks:
            parse, start, end = pick.chosen, pick.start, min(pick.end, line.stop)
            spell = partial(self._spell, capital, text[start : pick.end])
            spelt = spell(parse)
            if with_words or self.settings.alternatives:
                found = tuple(readings(pick, spell, self._language.costs))
                if with_words:
                    rest = " ".join(text[end : pick.end].split())
                    words.append(
                        Word(text[start:end], start - line.start, end - line.start, found, rest)
                    )
                if self.settings.alternatives and len(found) > 1:
                    spelt = "{" + "|".join(reading.text for reading in found) + "}"
            if parse.root.origin == "guess":
                guesses += 1
                spelt += GUESS_MARK * self.settings.marks
            if parse.repaired:
                repairs.append((" ".join(text[start : pick.end].split()), display(parse.letters)))
            shown.append((start - line.start, end - line.start, spelt))
            gap = marked[at:start]
            if OUTSIDE in parse.root.entry.flags:
                gap = spaced(gap, left, SUFFIX)
            elif gap != " ":
                gap = spaced(gap, left, neighbour(text[start]))
            between.append(gap)
            at, left = pick.end, WORD
        closing = _CLOSING.match(marked, at) if picks and at > line.stop else None
        stop = closing.end() if closing else line.stop
        between.append(spaced(marked[at:stop], left, EDGE))
        if carried:
            between[0] = between[0].lstrip()
        if shown and not shown[0][2]:  # a correction has joined it to the line before
            between[1] = between[1].lstrip()
        whole = "".join([gap + word[2] for gap, word in zip(between, shown, strict=False)])
        output = Output(whole + between[-1], shown, between, carried, words, guesses, repairs)
        return output, max(at, stop)

    def _spell(self, capital: bool, source: str, parse: Parse) -> str:
        text = self.spell(parse, self.settings.style, source)
        if capital and AS_TYPED not in parse.root.entry.flags:
            text = capitalize(text)
        if source.isalpha() or BRACKETS.isdisjoint(source) or TYPED in parse.root.entry.flags:
            return text
        return with_brackets(text, source, parse, self._language.letters)

    def spell(self, parse: Parse, style: str, source: str = "") -> str:
        if style == "modern" or TYPED in parse.root.entry.flags:
            return parse.text
        return self._scholarly.spell(parse, source)
