"""The capital and apostrophe that a word takes from a name: Hasan Ağa'ya, Van Gölü'ne."""

from collections.abc import Callable

from dilacar_py.lexicon.entry import ORIENTAL
from dilacar_py.morphology.regenerate import in_harmony
from dilacar_py.passage.context import Options
from dilacar_py.passage.lattice import Pick
from dilacar_py.passage.outside import OUTSIDE, final_sound
from dilacar_py.script.latin import capitalize, sounds_of
from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.tokens import APOSTROPHES, CLOSERS, OPENERS
from dilacar_py.styles import apostrophes
from dilacar_py.styles.capitals import OPENING, CapitalWords
from dilacar_py.word.parse import TYPED, Parse

_NOMINAL = ("N", "Adj", "Name")
_INNER_WORD = lazy_pattern(r"(?<= )(?!(?:ve|v?[uü]) )\w")
#: The most words of a name in brackets.
_MOST_WORDS = 4


class Names:
    """Finds the names of one passage. It puts their apostrophes into `picks`."""

    def __init__(self, table: CapitalWords, text: str, picks: list[Pick]) -> None:
        self._table, self._text, self._picks = table, text, picks
        self._parses = [pick.chosen if pick.kind == "word" else None for pick in picks]
        #: The indexes of the picks that take a capital.
        self.capitals: set[int] = set()
        for at, parse in enumerate(self._parses):
            if not parse:
                if text[picks[at].start] in CLOSERS:
                    self._in_brackets(at)
                continue
            entry = parse.root.entry
            if OUTSIDE in entry.flags:
                self._suffix(at)
            elif entry.pos != "V" and entry.root in table.kinds:
                self._title(at, parse)
            elif "initial" in entry.flags and self._may_be_name(at + 1):
                self.capitals.add(at + 1)
            for name, parted in table.names_like(parse.text[:OPENING]):
                self._whole_name(at, name, parted)

    def _word(self, at: int) -> Parse | None:
        return self._parses[at] if 0 <= at < len(self._parses) else None

    def _mark(self, at: int) -> str:
        pick = self._picks[at] if 0 <= at < len(self._picks) else None
        return self._text[pick.start] if pick and pick.kind in ("stop", "pause") else ""

    def _is_name(self, at: int) -> bool:
        parse = self._word(at)
        return bool(
            parse
            and (at in self.capitals or parse.root.entry.pos == "Name")
            and parse.text[0].isalpha()
        )

    def _is_guess(self, at: int) -> bool:
        parse = self._word(at)
        return bool(
            parse
            and parse.root.origin == "guess"
            and parse.root.entry.pos != "V"
            and parse.root_end > 1
        )

    def _is_bare(self, at: int) -> bool:
        parse = self._word(at)
        return bool(parse and not parse.tail.text and not parse.root.entry.inflected)

    def _may_be_name(self, at: int) -> bool:
        parse = self._word(at)
        if not parse or self._table.has(parse, "plain"):
            return False
        return (parse.root.entry.pos in _NOMINAL and self._is_bare(at)) or self._is_guess(at)

    def _title(self, at: int, parse: Parse) -> None:
        """Apply the kinds that `capitals.tsv` gives this word, if a name stands beside it."""
        kinds, tags = self._table.kinds[parse.root.entry.root], parse.tail.tags
        owned = "P3S" in tags[:2] or "P3P" in tags[:1] or "poss" in parse.root.entry.flags
        before = at - 1 - (self._mark(at - 1) in CLOSERS)
        named = (self._is_name(before) and self._is_bare(before)) or self._is_guess(before)
        if kinds & {"after", "ruler"} and not self._table.has(self._word(before), "land"):
            # Bey'i and beyi are spelt alike, and after a name the first is commoner.
            accusative = "after" in kinds and len(parse.tail.text) == 1
            # A common word between a name and its title is a name too: Mustafa Kemal Paşa.
            between = "after" in kinds and (
                (self._may_be_name(before) and self._leads_name(before - 1))
                or (not tags and self._may_be_given(before))
            )
            if (
                (named or between)
                and (accusative or not owned)
                and tags[:1] not in (("P1S",), ("Ness",))
            ):
                self.capitals.update((before, at))
                self._change(at, apostrophes.after_root)
                self._titles_before(before)
        if owned and named and kinds & {"place", "body"}:
            self.capitals.update((before, at))
            if "place" in kinds:
                self._change(at, apostrophes.after_possessive)
        if owned and "body" in kinds and self._has_izafet(before - 1) and self._is_bare(before):
            self.capitals.update((before, at))
            while self._has_izafet(before := before - 1):
                self.capitals.add(before)
        if "side" in kinds and not tags and self._is_name(at + 1):
            self.capitals.add(at)
        if "before" in kinds and tags in ((), ("Iz",)) and self._is_person(at + 1):
            self._titles_before(at + 1)
        elif "before" in kinds and not tags and self._is_guess(at + 1) and self._is_bare(at + 1):
            self.capitals.add(at + 1)
            self._titles_before(at + 1)

    def _may_be_given(self, at: int) -> bool:
        """Almost any Arabic or Persian noun can be a person's name: Fazilet Hanım."""
        parse, before = self._word(at), self._word(at - 1)
        if not (parse and self._is_bare(at)) or self._table.has(parse, "plain"):
            return False
        entry = parse.root.entry
        modified = before and (before.tags[-1] in ("Det", "Num", "Adj", "Iz", "PresPart"))
        noun = entry.pos == "N" and entry.language in ORIENTAL and "plural" not in entry.flags
        return noun and not modified

    def _leads_name(self, at: int) -> bool:
        word = self._word(at)
        return self._is_bare(at) and (self._is_person(at) or self._table.has(word, "before"))

    def _is_person(self, at: int) -> bool:
        parse = self._word(at)
        if not parse or self._table.has(parse, "land") or "Loc" in parse.tags:
            return False
        return self._is_name(at) and "With" not in parse.tags

    def _titles_before(self, at: int) -> None:
        while (parse := self._word(at := at - 1)) and self._table.has(parse, "before"):
            if parse.tail.tags not in ((), ("Iz",)):
                break
            self.capitals.add(at)

    def _has_izafet(self, at: int) -> bool:
        parse = self._word(at)
        return bool(parse and parse.tags[-1] == "Iz")

    def _enclosed(self, closer: int) -> range:
        """The words before a closing mark, if they are few and nothing else is inside."""
        for start in range(closer - 1, closer - _MOST_WORDS - 2, -1):
            if not self._word(start):
                return range(start + 1, closer) if self._mark(start) in OPENERS else range(0)
        return range(0)

    def _in_brackets(self, closer: int) -> None:
        """Take a guess in brackets for a name, since print brackets names for want of capitals."""
        words = self._enclosed(closer)
        if all(map(self._may_be_name, words[:-1])) and any(map(self._is_guess, words)):
            self.capitals.update(at for at in words if self._may_be_name(at))

    def _suffix(self, at: int) -> None:
        """For a suffix outside a bracket or an apostrophe: (İstanbul)'dan.

        It is put in harmony with the chosen reading of its word, and the nouns inside are taken for
        a name.
        """
        host = at - 1
        while self._mark(host):
            host -= 1
        if not (parse := self._word(host)) or not (suffix := self._word(at)):
            return
        words = (
            range(host, at - 1) if self._mark(at - 1) in APOSTROPHES else self._enclosed(host + 1)
        )
        inside = [word for word in map(self._word, words) if word]
        nominal = all(word.root.entry.pos in _NOMINAL or word.text == "ve" for word in inside)
        if nominal and not suffix.tail.suffixes[0].suffix.joins_names:
            self.capitals.update(
                i for i, word in zip(words, inside, strict=True) if word.text != "ve"
            )
        sound, name = final_sound(parse), self._is_name(host) or parse.text[0].isdecimal()

        def agreeing(other: Parse) -> Parse:
            tail = in_harmony(other.tail, sound)
            parted = other.text[0] == "'" and name and not tail.suffixes[0].suffix.joins_names
            return other._replace(text="'" * parted + tail.text, tail=tail)

        self._change(at, agreeing)

    def _whole_name(self, first: int, name: str, parted: bool) -> None:
        """If the words from `first` on spell this name, mark it. `parted`: with an apostrophe."""
        at = first
        while parse := self._word(at):
            letters = sounds_of(parse.text)
            if letters.startswith(name):
                break
            if not name.startswith(letters):
                return
            name, at = name[len(letters) :], at + 1
        stem = len(letters) - len(sounds_of(parse.tail.text)) if parse else 0
        if not parse or len(name) < stem:
            return
        for place in range(first, at + 1):
            if (word := self._word(place)) and word.text != "ve":
                self.capitals.add(place)
                self._change(place, _with_inner_capitals)
        if parted:
            bare = len(name) == stem
            self._change(at, apostrophes.after_root if bare else apostrophes.after_possessive)

    def _change(self, at: int, change: Callable[[Parse], Parse]) -> None:
        """Change each reading that has the same root as the chosen one, unless it was typed."""
        pick = self._picks[at]
        if TYPED in pick.chosen.root.entry.flags:
            return
        root = pick.chosen.root.entry.root
        parses = [change(p) if p.root.entry.root == root else p for p in pick.options.parses]
        self._picks[at] = pick._replace(options=Options(0.0, parses, [], []))


def _with_inner_capitals(parse: Parse) -> Parse:
    stem = parse.text.removesuffix(parse.tail.text)
    raised = _INNER_WORD.sub(lambda letter: capitalize(letter[0]), stem)
    return parse._replace(text=raised + parse.text[len(stem) :])
