"""Months in dates, the archive's letters for them, and the year written inside its word."""

from typing import NamedTuple

from dilacar_py.passage.row import Found, TokenRow, plain_root, table_key
from dilacar_py.script.normalize import fold_phrase
from dilacar_py.script.tokens import CLOSERS, OPENERS
from dilacar_py.tables import read_table
from dilacar_py.word.parse import Parse, word_text
from dilacar_py.word.search import Search

_MOST_TOKENS = 4
_LAST_DAY = 31
_SEPARATORS = frozenset("/-؍.") | OPENERS | CLOSERS
_YEAR = table_key("سنه")


class _Month(NamedTuple):
    reading: str
    origin: str
    flags: tuple[str, ...]


class Dates:
    def __init__(self, search: Search) -> None:
        self._search = search
        folder = search.language.folder
        self._months: dict[str, _Month] = {}
        self._letters: dict[str, str] = {}
        for row in read_table(folder / "months.tsv", 5, optional=2):
            reading, origin, spellings, letters, flags = row.cells
            for spelling in spellings.split(","):
                self._months[table_key(spelling)] = _Month(reading, origin, tuple(flags.split()))
            if letters.strip("-"):
                letter, latin = letters.split()
                self._letters[table_key(letter)] = latin
        self._words: dict[str, set[str]] = {}
        for row in read_table(folder / "date-words.tsv", 2):
            self._words[row.cells[0]] = set(map(table_key, row.cells[1].split(",")))
        #: The first three letters of every token that may start something here, or all its letters.
        starts = (*self._months, *self._letters, _YEAR)
        self.openings = {key[:size] for key in starts for size in (2, 3)} | {_YEAR[0]}
        self._longest = max(map(len, self._months))

    def find(self, row: TokenRow, at: int) -> Found | None:
        return self._year(row, at) or self._month_letter(row, at) or self._month(row, at)

    def parses(self, month: str, letters: str) -> list[Parse]:
        """`month` is a key, and `letters` are the month's with any suffixes."""
        reading, origin, flags = self._months[month]
        root = plain_root(self._search.language, reading, "Name", *flags)
        root = root._replace(entry=root.entry._replace(language=origin))
        tails = self._search.endings.tails(letters[len(month) :], root.state, root.shape.sound)
        return [
            Parse(tail.cost, word_text(root, tail), root, tail, letters, len(month))
            for tail in tails
            if "Iz" not in tail.tags and tail.cost < self._search.costs.usual_ending
        ]

    def _year(self, row: TokenRow, at: int) -> Found | None:
        """سنـ۱۲۹۳ـه is sene 1293: the figures were set over the word's long stroke."""
        if row.figures(at + 1) and row.key(at + 2) and row.key(at) + row.key(at + 2) == _YEAR:
            drawn_out = "ـ" in row[at].text + row[at + 2].text
            if drawn_out or (row.touches(at + 1) and row.touches(at + 2)):
                return row.settled(at, 3, "year", row[at + 1].text)
        return None

    def _month_letter(self, row: TokenRow, at: int) -> Found | None:
        if not (letter := self._letters.get(row.key(at))):
            return None
        before, after = _past_marks(row, at, -1), _past_marks(row, at, 1)
        day = _is_day(row, before)
        earlier = row.key(_past_marks(row, before, -1))
        named_year = row.key(after) == _YEAR or row.key(after) + row.key(after + 2) == _YEAR
        # In ج ۲ ص ۱۴۵ the numbers are a volume and a page.
        reference = earlier in self._words["reference"]
        year = named_year or (row.may_be_year(after) and not reference)
        if (day and earlier in self._words["on"]) or (
            year and (day or row.key(before) in self._words["day"] | self._words["on"])
        ):
            return row.settled(at, 1, "sign", letter, "Name")
        return None

    def _month(self, row: TokenRow, at: int) -> Found | None:
        for count in range(_MOST_TOKENS, 0, -1):
            places = range(at, at + count)
            key = "".join(map(row.key, places))
            sizes = range(min(len(key), self._longest), 2, -1)
            month = next((key[:size] for size in sizes if key[:size] in self._months), "")
            if not month or any(row[place].kind != "word" for place in places):
                continue
            last = row.key(places[-1])
            # Only a final he leaves its suffix apart, and سنه is the year.
            apart = len(key) - len(last) >= len(month)
            if apart and (key != month + last or month[-1] != "ه" or last == _YEAR):
                continue
            letters = fold_phrase(" ".join([row[place].text for place in places])).replace(" ", "")
            parses = self.parses(month, letters)
            if parses and self._in_date(row, at, at + count, parses[0].tail.tags):
                return row.settled(at, count, "month", month, letters)
        return None

    def _in_date(self, row: TokenRow, at: int, end: int, tags: tuple[str, ...]) -> bool:
        before, after = _past_marks(row, at, -1), _past_marks(row, end - 1, 1)
        words, previous = self._words, row.key(before)
        if _is_day(row, before) or previous in words["day"] or row.may_be_year(before):
            return True
        if any(
            row.figures(before - size) and _joined(row, before, size) in words["year"]
            for size in (1, 2)
        ):
            return True
        if tags[-1:] == ("Gen",):  # Mayıs'ın on üçü
            return _is_day(row, after) or row.key(after).startswith(tuple(words["count"]))
        named_year = row.key(after) == _YEAR and row.figures(_past_marks(row, after, 1))
        return not tags and bool(named_year or row.may_be_year(after))


def _joined(row: TokenRow, last: int, size: int) -> str:
    return "".join(map(row.key, range(last - size + 1, last + 1)))


def _past_marks(row: TokenRow, at: int, step: int) -> int:
    """The next token in one direction, or the one beyond it if that only parts a date's pieces."""
    return at + step * (1 + (row.key(at + step) in _SEPARATORS))


def _is_day(row: TokenRow, at: int) -> bool:
    return row.figures(at) in (1, 2) and 0 < int(row[at].text) <= _LAST_DAY
