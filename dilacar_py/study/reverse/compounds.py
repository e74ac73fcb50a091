"""A root after a prefix or after another root: bipayan, terketti, kadimüleyyam, ustabaşı."""

from collections.abc import Iterator

from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.stems import latin_key
from dilacar_py.script.latin import VOWELS
from dilacar_py.script.normalize import VOWEL_HE, fold_phrase
from dilacar_py.study.reverse.parser import Analysis, LatinParser
from dilacar_py.study.reverse.roots import LatinRoots
from dilacar_py.study.reverse.typed import Typed
from dilacar_py.study.reverse.weights import Weights
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root

_ARTICLE = "ال"
#: What stands between a noun and the Arabic article. The first two are usual.
_LINKS = ("ü", "u", "tü", "tu", "i", "ı", "e", "a", "")
#: In letters. Shorter words split into two by chance.
_SHORTEST_PART, _SHORTEST_WHOLE = 3, 7
_NOUNS = ("Loan", "N", "Adj", "P3Root")


class Compounds:
    def __init__(
        self, language: Language, weights: Weights, roots: LatinRoots, parser: LatinParser
    ) -> None:
        self._weights = weights
        self._roots = roots
        self._parser = parser
        rows = read_table(language.folder / "auxiliaries.tsv", 2)
        self._auxiliaries = tuple(row.cells[0] for row in rows)
        self._prefixes: dict[str, list[Entry]] = {}
        self._sun_letters: list[str] = []
        for row in read_table(language.folder / "prefixes.tsv", 4):
            spelling, reading, takes, cost = row.cells
            if takes == "sun":
                self._sun_letters = reading.split()
            elif "_" not in reading:
                pos = "Name" if takes == "name" else "Adj"
                letters = _as_printed(fold_phrase(spelling), pos)
                prefix = Entry(reading, pos, "ar", row.number(cost), 0, frozenset(), letters)
                self._prefixes.setdefault(latin_key(reading).rstrip("*"), []).append(prefix)

    def analyses(self, word: Typed) -> Iterator[Analysis]:
        key = word.key
        for end in range(1, len(key) - 1):
            for prefix in self._prefixes.get(key[:end], ()):
                article = "*" in prefix.reading
                if not article or self._is_article(key, end):
                    yield from self._before_loan(word, prefix, prefix.cost, end + article)
        for stem in self._roots.starts(key[:-2]):
            for root in self._roots.of_stem(stem):
                if root.entry.spelling and root.entry.state in _NOUNS:
                    yield from self._side_by_side(word, root, len(stem))
                if root.entry.state == "Loan":
                    yield from self._constructs(word, root, len(stem))

    def _side_by_side(self, word: Typed, root: Root, end: int) -> Iterator[Analysis]:
        """Two nouns that no list joins are only a guess, unless a hyphen parts them."""
        weights, head = self._weights, root.entry._replace(spelling=root.entry.spelling + " ")
        loan = head.state == "Loan"
        izafet = loan and word.key[end] in "ıiuü" and word.key[end - 1] not in VOWELS  # Babıali
        for start in range(end, end + 1 + izafet):
            for last in self._parser.known(word, start):
                entry, size = last.entry, last.joints[0]
                persian = loan and entry.state == "Loan"
                if entry.pos == "V" and entry.reading in self._auxiliaries:
                    if loan and start == end:
                        yield _joined(word, head, root.cost + weights.auxiliary, end, last)
                elif entry.spelling and entry.state in _NOUNS and (persian or start == end):
                    cost = root.cost + (weights.compound if persian else weights.other_compound)
                    found = _joined(word, head, cost, start, last)
                    if start in word.hyphens:
                        yield found
                    elif min(end, size - start) < _SHORTEST_PART:
                        continue
                    elif size >= _SHORTEST_WHOLE and (whole := self._unspelt(word.key[:size])):
                        # It takes the place of a spelling by rule; its parts still rank it.
                        cost = whole.cost + last.chain.cost - 1 / found.cost
                        yield found._replace(cost=min(cost, found.cost), source="rule")
                    elif start == end:
                        yield found._replace(source="unknown")

    def _unspelt(self, stem: str) -> Root | None:
        roots = (root for root in self._roots.of_stem(stem) if not root.entry.spelling)
        return min(roots, key=lambda root: root.cost, default=None)

    def _constructs(self, word: Typed, root: Root, end: int) -> Iterator[Analysis]:
        """Two nouns with the article between them. A t shows the first one's he to be ة."""
        for link in _LINKS:
            at, letters = end + len(link), root.entry.spelling
            if not (word.key.startswith(link, end) and word.key[at - 1] in VOWELS):
                continue
            if self._is_article(word.key, at) and (link[:1] != "t" or letters[-1] == VOWEL_HE):
                letters = letters[:-1] + "ة" if link[:1] == "t" else letters
                head = root.entry._replace(spelling=f"{letters} {_ARTICLE}")
                unusual = self._weights.other_shape * (link[-1:] not in _LINKS[:2])
                cost = root.cost + self._weights.construct + unusual
                yield from self._before_loan(word, head, cost, at + 1)

    def _is_article(self, key: str, at: int) -> bool:
        """Whether the article's l is here, or the sun letter it becomes: bilcümle, bittalep."""
        letter, following = key[at : at + 1], key[at + 1 : at + 2]
        return letter == "l" or (letter == following and letter in self._sun_letters)

    def _before_loan(self, word: Typed, head: Entry, cost: float, start: int) -> Iterator[Analysis]:
        for last in self._parser.known(word, start):
            long_enough = last.joints[0] - start >= _SHORTEST_PART or start in word.marks
            if last.entry.state == "Loan" and long_enough:
                yield _joined(word, head, cost, start, last)


def _as_printed(prefix: str, pos: str) -> str:
    """A prefix that is a word of its own is set apart: بى پايان, على الانفراد, but بالجمله."""
    if prefix.endswith(_ARTICLE) and len(prefix) > 3 and pos != "Name":
        return f"{prefix.removesuffix(_ARTICLE).rstrip()} {_ARTICLE}"
    return prefix + " " * (prefix[-1] == "ي")


def _joined(word: Typed, head: Entry, cost: float, start: int, last: Analysis) -> Analysis:
    entry = last.entry._replace(
        reading=word.text[:start] + last.entry.reading,
        pos="Name" if head.pos == "Name" else last.entry.pos,
        spelling=head.spelling + last.entry.spelling,
    )
    return Analysis(cost + last.cost, entry, last.chain, last.source, (start, *last.joints))
