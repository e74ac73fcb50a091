"""A root as the words that the scholarly style writes it in, with what joins them: bī-cān."""

from collections.abc import Iterator
from itertools import accumulate

from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.script.latin import capitalize
from dilacar_py.script.normalize import key_of
from dilacar_py.styles.older import Older
from dilacar_py.styles.phrases import AND, Phrases
from dilacar_py.styles.signs import Part, Signs
from dilacar_py.word.language import Language
from dilacar_py.word.prefixes import Prefixes


class Compounds:
    def __init__(self, language: Language, signs: Signs, older: Older) -> None:
        self._language = language
        self._signs = signs
        self._older = older
        self._phrases = Phrases(language, signs)
        self._prefixes = Prefixes(language.folder / "prefixes.tsv").keys

    def parts(
        self, entry: Entry, letters: str, stem: str, gaps: tuple[int, ...], loan: int
    ) -> list[Part]:
        """The words of a root that is written as `letters` and read as `stem`.

        `gaps` are the spaces that the source has in it, and `loan` is how many of its letters are
        Arabic or Persian.
        """
        listed = word_starts(entry)
        starts = listed | {gap for gap in gaps if self._are_words(letters[:gap], letters[gap:])}
        arabic = entry.language in ORIENTAL
        articles: set[int] = set()
        if arabic and entry.cost and "plural" not in entry.flags:  # a guess has no cost
            articles = set(self._phrases.articles(letters, stem, listed))
        if " " in stem and not listed:  # عرضحال is arz-ı hâl
            starts |= set(self._second_word(letters, stem))
        parts = self._phrases.parts(
            letters, stem, starts, articles, arabic=arabic or entry.pos == "Name"
        )
        if len(parts) == 1:
            return [parts[0]._replace(loan=loan)]
        found: list[Part] = []
        start = 0
        for part in parts:
            start = letters.index(part.letters, start)
            part = part._replace(loan=len(part.letters) * (arabic and part.letters != AND))
            if not arabic or part.joint in ("", " "):
                known = self._older.word(part.letters, part.text, loan=arabic)
                part = part._replace(loan=known[1]) if known else part
            if found and part.joint in ("", " "):
                part = self._joined(entry, found[-1], part, spaced=start in gaps)
            elif entry.pos == "Name" and part.joint.endswith(" "):
                part = part._replace(text=capitalize(part.text))
            found.append(part)
            start += len(part.letters)
        return found

    def _joined(self, entry: Entry, left: Part, part: Part, *, spaced: bool) -> Part:
        """A word of a compound, after a hyphen, a space or nothing: bī-cān, bir ḳaç, büyükilçi."""
        if left.letters == AND:
            return part._replace(joint=" ")
        loans = bool(left.loan and part.loan)
        key = key_of(part.letters)
        suffix = self._language.stripper.peel(key).states and not self._language.loanwords.get(key)
        if suffix and not part.joint and (not spaced or key_of(left.letters)[-1:] == "ه"):
            return part
        if entry.pos == "Name" and (spaced or part.joint):
            return part._replace(text=capitalize(part.text), joint=" ")
        if loans and (entry.language == "fa" or key_of(left.letters) in self._prefixes):
            return part._replace(joint="-")
        if spaced or (part.joint and entry.language in ORIENTAL):
            return part._replace(joint=" ")
        return part._replace(joint="-" * loans)

    def _are_words(self, left: str, right: str) -> bool:
        """Whether a space parts two listed words. After he, it only keeps that from joining."""
        listed = self._language.loanwords.get
        return key_of(left)[-1] != "ه" and bool(listed(key_of(left)) and listed(key_of(right)))

    def _second_word(self, letters: str, text: str) -> Iterator[int]:
        """Where the letters of the text's second word start, by the best alignment."""

        def misfit(at: int) -> float:
            sides = zip((letters[:at], letters[at:]), (first.partition("-")[0], rest), strict=True)
            return sum(fit.cost for side in sides if (fit := self._signs.align(*side)))

        first, _, rest = text.partition(" ")
        if len(letters) > 1:
            yield min(range(1, len(letters)), key=misfit)


def word_starts(entry: Entry) -> set[int]:
    """The places in the entry's letters where its spelling has a space."""
    return set(accumulate(map(len, entry.spelling.split(" ")[:-1])))
