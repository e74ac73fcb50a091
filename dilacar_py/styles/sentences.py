"""Where a sentence starts: after a stop, or a colon, quote or dash that leads into one."""

from dilacar_py.passage.lattice import Pick
from dilacar_py.script.tokens import CLOSERS, OPENERS
from dilacar_py.styles.capitals import CapitalWords
from dilacar_py.word.parse import Parse

_PERSONS = frozenset(("A1S", "A2S", "A3S", "A1P", "A2P", "A3P", "Cop"))
_ADVERBIAL = frozenset(("While", "AsIf", "Cond"))
_BRACKETS = frozenset("()[]⟨⟩")
_DASHES = frozenset("—–―ـ-")
#: How many tokens ahead a sentence's verb is sought.
_REACH = 60
#: Fewer words than this after a colon are taken for an example, unless someone says them.
_FEWEST_WORDS = 3


class Sentences:
    def __init__(self, table: CapitalWords, text: str, picks: list[Pick]) -> None:
        self._table, self._text, self._picks = table, text, picks

    def starts(self, capital: bool) -> set[int]:
        """The indexes of the words that open one. `capital`: the passage does."""
        found = set()
        before_bracket = None
        for at, pick in enumerate(self._picks):
            if pick.kind == "word":
                if not capital or "label" in pick.chosen.root.entry.flags:
                    continue
                if not self._goes_on(at):
                    found.add(at)
                capital = False
            elif pick.kind == "stop":
                capital = True
            elif pick.kind != "pause":
                capital = False
            elif (mark := self._mark(at)) in _BRACKETS:
                # An aside does not end the sentence that it stands in: bu (neden?) az.
                if mark in OPENERS:
                    before_bracket = capital
                elif before_bracket is False:
                    capital, before_bracket = False, None
            elif mark in ",،;؛":
                capital = capital and self._word(at - 2) is None
            else:
                capital = capital or self._leads_in(at, mark)
        return found

    def _word(self, at: int) -> Parse | None:
        inside = 0 <= at < len(self._picks) and self._picks[at].kind == "word"
        return self._picks[at].chosen if inside else None

    def _mark(self, at: int) -> str:
        inside = 0 <= at < len(self._picks) and self._picks[at].kind in ("stop", "pause")
        return self._text[self._picks[at].start] if inside else ""

    def _says(self, at: int) -> bool:
        word = self._word(at)
        return bool(word and self._table.has(word, "saying") and word.root.entry.pos != "Conj")

    def _goes_on(self, at: int) -> bool:
        """Whether this verb goes on after a quotation, as in "Gel!" dedi. Dedi ki does not."""
        word, following = self._word(at), self._word(at + 1)
        if not (word and word.text.startswith("d") and self._says(at)) or word.text.endswith(" ki"):
            return False
        if word.tags[-1] == "Inf":  # Demek geldin.
            return False
        mark = self._mark(at - 1)
        quoted = mark in CLOSERS or mark in ('"', "!", "?", "؟")
        return quoted and not (following and following.text == "ki")

    def _is_finite(self, at: int) -> bool:
        if not (word := self._word(at)):
            return False
        if self._table.has(word, "exists") and not word.tail.tags:
            return True
        tags = word.tags
        return _ADVERBIAL.isdisjoint(tags) and ("Ques" in tags or not _PERSONS.isdisjoint(tags))

    def _leads_in(self, at: int, mark: str) -> bool:
        if mark in _DASHES:
            return self._opens_speech(at, mark)
        if mark != ":" and mark not in OPENERS:
            return False
        end = self._clause_end(at)
        words = [place for place in range(at + 1, end) if self._word(place)]
        finite = any(map(self._is_finite, words))
        if mark == ":":
            before = self._word(at - 1)
            said = self._says(at - 1) or bool(before and before.text.split()[-1] == "ki")
            return said or (finite and len(words) >= _FEWEST_WORDS)
        if self._mark(at - 1) == ":" or (
            end < len(self._picks) and self._picks[end].kind == "stop"
        ):
            return finite or self._mark(end + 1) in CLOSERS
        return (
            bool(words) and self._is_finite(words[-1]) and (len(words) > 1 or self._says(end + 1))
        )

    def _opens_speech(self, at: int, mark: str) -> bool:
        """Whether a dash leads into speech.

        It does at a line's start, after a colon, or after a finished sentence if no later dash
        pairs with it.
        """
        pick, following = self._picks[at], self._word(at + 1)
        if self._mark(at - 1) == ":" or (at == 0 and mark != "-"):
            return True
        apart = self._text[pick.start - 1 : pick.start].isspace()
        if not (apart and following and self._is_finite(at - 1)) or following.tags[0] == "Conj":
            return False
        ahead = range(at + 1, self._clause_end(at))
        return mark != "-" and not any(self._mark(place) in _DASHES for place in ahead)

    def _clause_end(self, at: int) -> int:
        """The next stop or colon; after an opening quote, its closing one too."""
        quoted, last = self._mark(at) in OPENERS, min(at + _REACH, len(self._picks))
        for end in range(at + 1, last):
            mark = self._mark(end)
            closes = quoted and mark in CLOSERS and mark not in _BRACKETS
            if closes or mark == ":" or self._picks[end].kind == "stop":
                return end
        return last
