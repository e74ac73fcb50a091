"""Put roots and endings together: every parse of one written word, with its cost."""

from collections.abc import Iterable
from functools import cached_property
from math import exp, inf, log
from operator import itemgetter
from typing import NamedTuple

from dilacar_py.lexicon.user import UserWords
from dilacar_py.morphology.harmony import BEFORE_IZAFET, BEFORE_VOWEL, stem_before
from dilacar_py.morphology.regenerate import Regenerator, Tail
from dilacar_py.reading.guesses import Guesser
from dilacar_py.reading.language import Language
from dilacar_py.reading.prefixes import Prefixes
from dilacar_py.reading.roots import Root, Roots
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import NON_JOINING, VOWEL_HE, key_of

_GUESSED_SPLITS = 2
_COST = itemgetter(0)


class Parse(NamedTuple):
    cost: float
    text: str
    root: Root
    tail: Tail
    #: The letters that were read, and where the root's end among them.
    letters: str
    root_end: int
    #: The letters are not those written, but look like them.
    repaired: bool = False
    #: The letters before the root, which are another word, set too close.
    root_start: int = 0

    @property
    def tags(self) -> tuple[str, ...]:
        return self.root.entry.tags + self.tail.tags


def best_cost(parses: Iterable[Parse]) -> float:
    return min(map(_COST, parses), default=inf)


class Parser:
    """`gaps` are the places in the letters at which the text had a space."""

    def __init__(
        self, language: Language, user_words: UserWords, *, every_parse: bool = False
    ) -> None:
        self.language = language
        self.user_words = user_words
        self.prefixes = Prefixes(language.folder / "prefixes.tsv")
        self.roots = Roots(language, user_words, self.prefixes)
        self.tails = Regenerator(
            language.grammar, language.stripper, language.evidence, every_parse=every_parse
        ).tails
        self._costs = language.costs
        self._beam = inf if every_parse else language.costs.beam
        states = language.grammar.states
        self._verb, self._noun = states["V"], states["N"]
        self._modern_nouns = sum(states[name] for name in ("N", "Adj", "Adv", "Name", "P3Root"))

    @cached_property
    def _guesser(self) -> Guesser:
        return Guesser(self.language)

    def parses(
        self, letters: str, gaps: tuple[int, ...] = (), *, patterns: bool = True
    ) -> list[Parse]:
        """The parses whose root is in a dictionary or the modern word list."""
        found: list[Parse] = []
        splits = self.language.stripper.splits(key_of(letters))
        worst = inf
        for size, states in splits:
            if roots := self.roots.listed(letters[:size]):
                worst = self.attach(roots, letters, size, states, gaps, worst, found)
        for size, states in splits[: self._worth_matching(splits, found)] if patterns else ():
            for verb, wanted in ((False, self._modern_nouns), (True, self._verb)):
                # A rare verb's bare imperative is worth seeking only for a word that reads badly.
                if verb and size == len(letters) and worst < self._costs.guess_above:
                    continue
                if states & wanted and (roots := self.roots.by_pattern(letters[:size], verb)):
                    worst = self.attach(roots, letters, size, states, gaps, worst, found)
        return self._outranked(found) if self.user_words else found

    def _worth_matching(self, splits: list[tuple[int, int]], found: list[Parse]) -> int:
        """How many splits to match by pattern. Short roots are slow to match, and seldom win."""
        if not found or self._beam == inf:
            return len(splits)
        best, costs = min(found, key=_COST), self._costs
        if best.root.cost > costs.common_root or best.tail.cost > costs.usual_ending:
            return len(splits)
        return sum([size >= best.root_end for size, _ in splits])

    def guesses(self, letters: str, gaps: tuple[int, ...], worst: float) -> list[Parse]:
        """Parses with a guessed root, at the likeliest splits."""
        costs, ranked = self._costs, []
        for size, states in self.language.stripper.splits(key_of(letters)):
            for state in (self._noun, self._verb):
                if states & state and (size > 1 or size == len(letters)):
                    ending = letters[size:]
                    tails = [t for sound in (0, 1, 4, 5) for t in self.tails(ending, state, sound)]
                    cost = min(
                        [t.cost + self._gap_cost(letters, size, gaps, (), t) for t in tails],
                        default=inf,
                    )
                    cost += costs.of_guess(size, state == self._verb)
                    ranked.append((cost, size, state, states))
        found: list[Parse] = []
        for cost, size, state, states in sorted(ranked):
            if cost < worst and len({parse.root_end for parse in found}) < _GUESSED_SPLITS:
                roots = self._guesser.roots(letters[:size], state == self._verb)
                self.attach(roots, letters, size, states, gaps, inf, found)
                worst = min(worst, best_cost(found) + 2)
        return found

    def attach(
        self,
        roots: list[Root],
        letters: str,
        size: int,
        states: int,
        gaps: tuple[int, ...],
        worst: float,
        found: list[Parse],
    ) -> float:
        """Add the parses that cost less than `worst`, and return it lowered to fit the beam."""
        ending = letters[size:]
        for root in roots:
            if root.cost > worst:
                break
            if not root.state & states:
                continue
            entry = root.entry
            flags = entry.flags
            for tail in self.tails(ending, root.state, root.shape.sound):
                cost = root.cost + tail.cost
                if cost > worst + 2:
                    break
                if tail.onset != BEFORE_VOWEL:
                    if "soft-key" in flags:
                        continue
                elif "hard-key" in flags:
                    cost += self._costs.hard_letter
                if not ending and "bound" in flags:
                    continue
                if root.irregular and (
                    tail.tags[:1] in root.irregular or tail.tags[:2] in root.irregular
                ):
                    continue
                if gaps or root.gaps:
                    cost += self._gap_cost(letters, size, gaps, root.gaps, tail)
                text = word_text(root, tail)
                if entry.web and tail.onset != BEFORE_IZAFET:
                    cost += self._web_cost(text, entry.web + tail.grammar)
                if cost < worst:
                    found.append(Parse(cost, text, root, tail, letters, size))
                    worst = min(worst, cost + self._beam)
        return worst

    def _web_cost(self, text: str, expected: float) -> float:
        """Credit a form that the web has more often than its suffixes predict, and the reverse."""
        trust = self._costs.trust_in_grammar
        form = self.language.frequencies.form(sounds_of(text.partition(" ")[0]))
        # A form too rare to be listed could not have been expected there either.
        gain = exp(expected - form.cost) if form else min(1.0, exp(expected - 17))
        return -log(trust + (1 - trust) * min(gain, self._costs.most_web_gain))

    def _gap_cost(
        self, letters: str, size: int, gaps: tuple[int, ...], usual: tuple[int, ...], tail: Tail
    ) -> float:
        costs = self._costs
        total = costs.missing_gap * any(gap not in gaps for gap in usual)
        starts, at = {}, size
        for spelled in tail.suffixes:
            starts[at] = spelled.suffix.template
            at += len(spelled.letters)
        for gap in gaps:
            if starts.get(gap, "")[:1] == "_":  # a word of its own, and written so
                return inf
            if gap in usual:
                continue
            if letters[gap - 1] == VOWEL_HE:
                total += costs.gap_after_he
            elif gap in starts:
                total += costs.gap_before_suffix
            elif letters[gap - 1] in NON_JOINING:
                total += costs.gap_after_non_joining
            else:
                total += costs.gap_elsewhere
        return total

    def _outranked(self, parses: list[Parse]) -> list[Parse]:
        """A user's entry beats every reading whose root is no longer than it."""
        own = [parse for parse in parses if parse.root.origin == "user"]
        if not own:
            return parses
        best = min(own, key=lambda parse: parse.cost)
        rivals = [p for p in parses if p.root.origin != "user" and p.root_end <= best.root_end]
        lift = max(0.0, best.cost - best_cost(rivals)) + self._costs.outranked
        return [p._replace(cost=p.cost + lift) if p in rivals else p for p in parses]


def word_text(root: Root, tail: Tail) -> str:
    """The modern spelling. A name is parted from its inflection by an apostrophe."""
    entry = root.entry
    if not tail.text:
        return entry.reading
    if entry.pos == "V":
        passive = tail.tags[:1] == ("Pass",)
        return stem_before(root.shape, entry.flags, tail.onset, tail.text, passive) + tail.text
    if entry.pos == "Name" and tail.text[0] not in " -":
        if not tail.suffixes[0].suffix.joins_names:
            return f"{entry.reading}'{tail.text}"
        if tail.onset == BEFORE_VOWEL:  # Hamit, Hamidiye
            return root.shape.forms[BEFORE_IZAFET] + tail.text
    return root.shape.forms[tail.onset] + tail.text
