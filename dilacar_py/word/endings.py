"""Put endings on roots, and say what each whole word costs."""

from functools import lru_cache
from math import exp, inf, log

from dilacar_py.morphology.harmony import BACK, BEFORE_IZAFET, BEFORE_VOWEL, VOWEL
from dilacar_py.morphology.regenerate import Regenerator, Tail
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import NON_JOINING, VOWEL_HE, key_of
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse, Written, word_text
from dilacar_py.word.prefixes import ARTICLE
from dilacar_py.word.roots import Root

#: A root may be front or back, and end in a consonant or a vowel.
SOUNDS = (0, BACK, VOWEL, BACK | VOWEL)


class Endings:
    def __init__(self, language: Language, *, every_parse: bool) -> None:
        self._language = language
        self._costs = language.costs
        #: How much dearer than a word's best parse another may be, and still be kept.
        self.beam = inf if every_parse else language.costs.beam
        self.tails = Regenerator(
            language.stripper, language.evidence, language.costs, every_parse=every_parse
        ).tails
        self.least_cost = lru_cache(6_000)(self._least_cost)

    def attach(self, roots: list[Root], written: Written, size: int, best: float) -> list[Parse]:
        """The parses in which one of the roots is the first `size` letters.

        The roots come cheapest first. `best` is the cost of the best parse found before, and
        those far dearer are left out.
        """
        letters, gaps = written[:2]
        ending, found = letters[size:], []
        worst, margin = best + self.beam, self._costs.web_margin
        for root in roots:
            if root.cost > worst:
                break
            entry = root.entry
            flags = entry.flags
            for tail in self.tails(ending, root.state, root.shape.sound):
                cost = root.cost + tail.cost
                if cost > worst + margin:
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
                    cost += self.gap_cost(written, size, root.gaps, tail)
                text = word_text(root, tail)
                if entry.web and tail.onset != BEFORE_IZAFET:
                    cost += self._web_cost(text, entry.web + tail.grammar)
                if cost < worst:
                    found.append(Parse(cost, text, root, tail, letters, size))
                    worst = min(worst, cost + self.beam)
        return found

    def _web_cost(self, text: str, expected: float) -> float:
        """Credit a form that the web has more often than its suffixes predict, and the reverse."""
        trust = self._costs.trust_in_grammar
        form = self._language.frequencies.form(sounds_of(text.partition(" ")[0]))
        # A form too rare to be listed could not have been expected there either.
        gain = (
            exp(expected - form.cost)
            if form
            else min(1.0, exp(expected - self._costs.unlisted_form))
        )
        return -log(trust + (1 - trust) * min(gain, self._costs.most_web_gain))

    def gap_cost(self, written: Written, size: int, usual: tuple[int, ...], tail: Tail) -> float:
        """The cost of the spaces inside a word. `usual` are those that its root is listed with."""
        costs, gaps = self._costs, written.gaps
        total = costs.missing_gap * any(gap not in gaps for gap in usual)
        starts, at = {}, size
        for spelled in tail.suffixes:
            starts[at] = spelled.suffix
            at += len(spelled.letters)
        for gap in gaps:
            suffix = starts.get(gap)
            if suffix and suffix.template[:1] == "_":  # a word of its own, and written so
                return inf
            if gap in usual:
                continue
            cost = self.plain_gap_cost(written, gap)
            if suffix and suffix.apart:
                cost = min(cost, costs.gap_before_copula)
            elif suffix:
                compound = "Compound" in suffix.tags
                cost = min(cost, costs.gap_in_compound if compound else costs.gap_before_suffix)
            elif written.letters.startswith(ARTICLE, gap, size - 2):
                cost = min(cost, costs.gap_in_compound)
            total += cost
        return total

    def plain_gap_cost(self, written: Written, gap: int) -> float:
        """The cost of one space inside a word, judged only by the letter before it."""
        costs, before = self._costs, written.letters[gap - 1]
        if before == VOWEL_HE:
            return costs.gap_after_he
        if before in NON_JOINING:
            cost = costs.ocr_gap_after_non_joining if written.ocr else costs.gap_after_non_joining
        else:
            cost = costs.ocr_gap_elsewhere if written.ocr else costs.gap_elsewhere
        return min(cost, written.dearest_gap)

    def _least_cost(self, ending: str, after: str) -> float:
        """The least that these letters cost as the ending of a root in that state."""
        state = self._language.grammar.states[after]
        if not self._language.stripper.peel(key_of(ending)).states & state:
            return inf
        tails = (self.tails(ending, state, sound) for sound in SOUNDS)
        return min([found[0].cost for found in tails if found], default=inf)
