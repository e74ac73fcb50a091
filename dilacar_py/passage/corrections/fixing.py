"""Turn a passage's corrections into words that the lattice must take as they are."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import accumulate
from typing import get_args

from dilacar_py.lexicon.entry import Entry
from dilacar_py.passage.context import Context, Options
from dilacar_py.passage.corrections.spelling import spelling_key
from dilacar_py.passage.flow import Fix, HasText
from dilacar_py.passage.lattice import Fixed, Lattice, Pick
from dilacar_py.passage.outside import stays_suffix
from dilacar_py.results import Word
from dilacar_py.script.latin import lower, sounds_of
from dilacar_py.script.normalize import fold
from dilacar_py.script.tokens import tokenize
from dilacar_py.settings import Style
from dilacar_py.word.parse import AS_TYPED, LONGEST_WORD, NO_TAIL, TYPED, Parse, Written
from dilacar_py.word.parser import Parser
from dilacar_py.word.roots import make_root
from dilacar_py.word.sources import guess

#: A row for everywhere may join this many of our words.
_MOST_WORDS = 4


class Fixer:
    """`spell(parse, style, source)` writes a parse in a style; `style` is that of the output."""

    def __init__(
        self,
        parser: Parser,
        context: Context,
        lattice: Lattice,
        spell: Callable[[Parse, str, str], str],
        style: str,
    ) -> None:
        self._parser, self._context, self._lattice = parser, context, lattice
        self._spell, self._style = spell, style

    def fixed(self, lines: Sequence[HasText], read: Callable[[Fixed], list[list[Word]]]) -> Fixed:
        """For lines that are read as one text. `read` gives each line's words under some fixes.

        A tentative fix is left out while we read the same without it, so that the untouched rows
        of `--format tsv` keep their doubts and their marks.
        """
        text = "\n".join([line.text for line in lines])
        offsets = list(accumulate((len(line.text) + 1 for line in lines), initial=0))
        picks = {pick.start: pick for pick in self._lattice.decide(text)}
        fixes = _whole_words(text, list(_in_text(lines, offsets)), picks)
        fixes = [fix for fix in fixes if not self._is_old_guess(text, fix, picks.get(fix.start))]
        rules = next((line.fixes.rules for line in lines if line.fixes), {})
        fixed: dict[int, tuple[int, Options]] = {}

        def add(fix: Fix, flags: tuple[str, ...] = (TYPED, AS_TYPED)) -> None:
            fixed[fix.start] = fix.end, self._options(text, fix, picks.get(fix.start), flags)

        def unmet() -> list[Fix]:
            shown = {
                offset + word.start: (offset + word.end, word.readings[0].text)
                for offset, words in zip(offsets, read(fixed), strict=False)
                for word in words
            }
            return [
                fix
                for fix in fixes
                if fix.start not in fixed
                and shown.get(fix.start) != (_end_on_its_line(text, fix), fix.reading)
            ]

        for fix in fixes:
            if not fix.tentative:
                add(fix)
        if len(fixed) < len(fixes):
            for fix in unmet():
                add(fix)
        if rules:
            words = list(self._lattice.decide(text, fixed) if fixed else picks.values())
            for fix in list(_by_rules(text, words, rules, fixed)):
                add(fix, (TYPED,))
                fixes = [other for other in fixes if not fix.start <= other.start < fix.end]
        while any(fix.start not in fixed for fix in fixes) and (more := unmet()):
            for fix in more:
                add(fix)
        return fixed

    def _is_old_guess(self, text: str, fix: Fix, pick: Pick | None) -> bool:
        """Whether it is only what we guessed, in the other style or before we knew the word."""
        if not (fix.tentative and fix.guessed and pick and pick.kind == "word"):
            return False
        source, reading = text[fix.start : fix.end], _bare(fix.reading)

        def styles(parse: Parse) -> set[str]:
            return {s for s in get_args(Style) if _bare(self._spell(parse, s, source)) == reading}

        if pick.chosen.root.origin == "guess":
            alike = styles(pick.chosen)
            return pick.end == fix.end and bool(alike) and self._style not in alike
        if not 0 < len(letters := fold(source).letters) <= LONGEST_WORD:
            return False
        guesses = self._parser.search.run((guess.parses,), Written(letters, guess=True))
        return any(map(styles, guesses))

    def _options(self, text: str, fix: Fix, pick: Pick | None, typed: tuple[str, ...]) -> Options:
        """Its neighbours see the word's own parse that reads so, if there is one.

        A reading that we lack tells them nothing. They see what they saw before, and so stay as
        the reader saw them: the word before a mended misprint keeps its izafet.
        """
        source = text[fix.start : fix.end]
        parses = self._parses(source)
        before = pick.options if pick and pick.options.parses else None
        if pick and before and pick.end == fix.end:
            parses.insert(0, pick.chosen)
        styles = [fix.style or self._style, *get_args(Style) * fix.tentative]
        matches = (
            (parse, style)
            for same in (lower, sounds_of)
            for style in styles
            for parse in parses
            if same(self._spell(parse, style, source)) == same(fix.reading)
        )
        match = next(matches, None)
        if pick and before and pick.end == fix.end and stays_suffix(pick.chosen, fix.reading):
            match = pick.chosen, self._style
        parse, style = match or (self._stand_in(fix.reading), self._style)
        seen = before if before and not match else self._context.options([parse])
        entry = parse.root.entry
        flags = entry.flags - {"regular"}
        if style == self._style:  # else the parse is spelt anew, in the style of the output
            flags |= set(typed)
            parse = parse._replace(text=fix.reading, letters="")
        root = parse.root._replace(origin="user", entry=entry._replace(flags=flags))
        parses = [parse._replace(root=root, repaired=False)] * len(seen.parses)
        return Options(seen.cost, parses, seen.traits, seen.weights)

    def _parses(self, source: str) -> list[Parse]:
        tokens = [token.text for token in tokenize(source) if token.kind == "word"]
        parts = list(map(fold, tokens))
        if len(parts) == 1:
            parses = self._parser.of_word(tokens[0])
        elif parts and len(source) <= LONGEST_WORD and all(part.letters for part in parts):
            parses = self._parser.of_parts(parts)
        else:
            parses = []
        return sorted(parses, key=lambda parse: parse.cost)

    def _stand_in(self, reading: str) -> Parse:
        """A noun or a name that we lack."""
        pos = "Name" if reading[:1].isupper() else "N"
        entry = Entry("e", pos, "", 0, 0, frozenset())
        root = make_root(self._parser.language, entry, "user", 0)
        root = root._replace(entry=entry._replace(reading=reading or "-"))
        cost = self._parser.language.costs.user_entry
        return Parse(cost, reading or "-", root, NO_TAIL, "", 0)


def _bare(reading: str) -> str:
    """Without what a name adds."""
    return lower(reading).replace("'", "")


def _in_text(lines: Sequence[HasText], offsets: list[int]) -> Iterator[Fix]:
    for line, offset in zip(lines, offsets, strict=False):
        for fix in line.fixes.places if line.fixes else ():
            yield fix._replace(start=fix.start + offset, end=fix.end + offset)


def _end_on_its_line(text: str, fix: Fix) -> int:
    end = text.find("\n", fix.start, fix.end)
    return fix.end if end < 0 else end


def _whole_words(text: str, fixes: list[Fix], picks: Mapping[int, Pick]) -> list[Fix]:
    """Make one of the two parts of a word that a line break divides."""
    whole: list[Fix] = []
    for fix, following in zip(fixes, [*fixes[1:], None], strict=False):
        pick = picks.get(fix.start)
        if not fix.reading:  # it is a second part, whose first may be in another passage
            if whole and not any(map(str.isalnum, text[whole[-1].end : fix.start])):
                fix = whole.pop()._replace(end=fix.end)
        elif fix.may_run_on and pick and not (following and following.start < pick.end):
            between, line_end, _ = text[fix.end : pick.end].partition("\n")
            if line_end and not any(map(str.isalnum, between)):
                fix = fix._replace(end=pick.end)
        whole.append(fix)
    return whole


def _by_rules(
    text: str, picks: list[Pick], rules: Mapping[str, Fix], fixed: Fixed
) -> Iterator[Fix]:
    """The whole words, or runs of them, that a rule spells. A place's own fix comes first."""
    at = 0
    while at < len(picks):
        found, size = None, 1
        for count, pick in enumerate(picks[at : at + _MOST_WORDS], 1):
            start = picks[at].start
            if pick.kind != "word" or pick.start in fixed:
                break
            if count > 1 and "\n" in text[picks[at + count - 2].end : pick.start]:
                break
            if rule := rules.get(spelling_key(text[start : pick.end])):
                found, size = rule._replace(start=start, end=pick.end), count
        if found:
            yield found
        at += size
