"""Abbreviations, signs for blessings, initials and other letters that stand alone."""

import unicodedata

from dilacar_py.passage.row import Found, TokenRow, table_key
from dilacar_py.script.latin import capitalize
from dilacar_py.script.normalize import NON_JOINING, fold
from dilacar_py.script.tokens import CLOSERS, OPENERS, tokenize
from dilacar_py.tables import read_table
from dilacar_py.word.parse import best_cost
from dilacar_py.word.parser import Parser

_PLACES = ("anywhere", "before-number", "after-number", "after-year", "bracketed", "letter")
_DOTS = (".", "۔")


class Abbreviations:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._rows: dict[tuple[str, ...], list[tuple[str, str]]] = {}
        self._letters: dict[str, str] = {}
        for row in read_table(parser.language.folder / "abbreviations.tsv", 3):
            spellings, reading, place = row.cells
            if place not in _PLACES:
                raise row.error(f"unknown place {place!r}; use one of {', '.join(_PLACES)}")
            for spelling in spellings.split(","):
                if place == "letter":
                    self._letters[fold(spelling).letters or spelling.strip()] = reading
                    continue
                keys = (
                    table_key(t.text) if t.kind == "word" else t.text for t in tokenize(spelling)
                )
                self._rows.setdefault(tuple(keys), []).append((reading, place))
        #: The key of every token that may start one, with the most tokens that it may have.
        self.openings = {keys[0]: len(keys) for keys in sorted(self._rows, key=len)}

    def find(self, row: TokenRow, at: int) -> Found | None:
        listed = self._listed(row, at) if row.key(at) in self.openings else None
        return listed or self._lone(row, at)

    def letter(self, text: str) -> str:
        """The Latin for a letter that stands alone. One of another alphabet goes by its name."""
        letter = fold(text).letters or text.strip("ـ")[:1]
        name = unicodedata.name(letter[0], "?").removeprefix("ARABIC ").removeprefix("LETTER ")
        return self._letters.get(letter) or name[0].lower()

    def _listed(self, row: TokenRow, at: int) -> Found | None:
        most = self.openings[row.key(at)]
        keys = tuple(map(row.key, range(at, at + most)))
        for count in range(most, 0, -1):
            for reading, place in self._rows.get(keys[:count], ()):
                dot = row.key(at + count) in _DOTS
                if not _fits(row, place, at, at + count, dot):
                    continue
                # A dot after it is its own if it has others, or if its number is still to come.
                own = place == "before-number" or (count > 1 and row.touches(at + count))
                if dot:
                    reading = reading.removesuffix(".") + "." * own
                return row.settled(at, count + (dot and own), "sign", reading, "Adv")
        return None

    def _lone(self, row: TokenRow, at: int) -> Found | None:
        """An initial, as in م. ناجى; or the letter of an item in a list."""
        if row[at].kind != "word" or len(row.key(at)) != 1:
            return None
        before, letter = row[at - 1], self.letter(row[at].text)
        if before.kind in ("number", "latin") or (before.text in CLOSERS and row.touches(at)):
            return None
        if row.key(at + 1) in _DOTS and row.key(at + 2) not in _DOTS:
            ends = before.text in CLOSERS or (before.kind == "word" and self._ends(row, at))
            initial = capitalize(letter) + "."
            return None if ends else row.settled(at, 2, "sign", initial, "Name", "initial")
        first = before.kind in ("edge", "stop") or "\n" in row.text[before.end : row[at].start]
        bracketed = before.text in OPENERS and not (
            row.touches(at - 1) and row[at - 2].kind == "word"
        )
        if (row.key(at + 1) in CLOSERS and (first or bracketed)) or (
            first and row.key(at + 1) in ("-", "–", "—", "ـ")
        ):
            return row.settled(at, 1, "sign", letter, "Adv", "label")
        return None

    def _ends(self, row: TokenRow, at: int) -> bool:
        """Whether the letter is the end of the word before it, as in گلد م."""
        word, parser = fold(row[at - 1].text), self._parser
        if word.letters[-1:] not in NON_JOINING | {"ه"}:
            return False
        whole = best_cost(parser.of_parts([word, fold(row[at].text)]))
        alone = best_cost(parser.of_word(row[at - 1].text))
        last = row[at + 2].kind != "word"
        return whole < alone + parser.language.costs.good_word * last


def _fits(row: TokenRow, place: str, at: int, end: int, dot: bool) -> bool:
    match place:
        case "before-number":
            return row[end + (dot or row.key(end) == ":")].kind == "number"
        case "after-number":
            return row[at - 1].kind == "number"
        case "after-year":  # unless it is the year's suffix: ۱۳۲۶ ه قدر
            alone = row[end].kind != "word" or row[at].text.endswith("ـ") or row.key(at) != "ه"
            return row.may_be_year(at - 1) and alone
        case "bracketed":
            return row.key(at - 1) in OPENERS and row.key(end + dot) in CLOSERS
    return True
