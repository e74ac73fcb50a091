"""Everything that is known of the language, loaded once from the compiled data."""

from functools import cache, cached_property
from pathlib import Path
from pickle import loads

from dilacar_py.costs import read_costs
from dilacar_py.lexicon import compiled
from dilacar_py.lexicon.frequencies import Frequencies
from dilacar_py.lexicon.loanwords import Loanwords
from dilacar_py.lexicon.modern import ModernWords
from dilacar_py.lexicon.near import NearKeys
from dilacar_py.morphology.stripper import Stripper
from dilacar_py.morphology.suffixes import Grammar
from dilacar_py.script.evidence import Evidence
from dilacar_py.script.letters import Letters
from dilacar_py.script.pattern import Patterns
from dilacar_py.script.respellings import Respellings
from dilacar_py.script.slips import Slips
from dilacar_py.tables import read_table

#: The suffix table with its spellings worked out, which would take a tenth of the start-up.
GRAMMAR = "grammar.pickle"


class Language:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.costs = read_costs(folder / "costs.tsv")
        self.letters = Letters(folder / "letters.tsv", self.costs.doubling)
        self.evidence = Evidence(folder / "evidence.tsv")
        self.respellings = Respellings(folder / "respellings.tsv")
        self.grammar: Grammar = loads(compiled.numbers(folder / GRAMMAR, "B"))
        self.stripper = Stripper(self.grammar)
        self.loanwords = Loanwords(folder)
        self.frequencies = Frequencies(folder)
        #: The states that the modern word list's roots, other than verbs, start in.
        self.modern_nouns = sum(
            self.grammar.states[name] for name in ("N", "Adj", "Adv", "Name", "P3Root")
        )

    @cached_property
    def patterns(self) -> Patterns:
        return Patterns(self.letters)

    @cached_property
    def modern(self) -> ModernWords:
        return ModernWords(self.folder, self.patterns, self.costs.worst_spelling)

    @cached_property
    def izafet(self) -> compiled.Table:
        """For a head's plain letters, the modifiers that `izafet.tsv` lists after it."""
        return compiled.Table(self.folder, "izafet")

    @cached_property
    def slips(self) -> Slips:
        return Slips(self.folder)

    @cached_property
    def near_roots(self) -> NearKeys:
        return NearKeys(self.folder, "near-roots", self.slips)

    @cached_property
    def near_endings(self) -> NearKeys:
        return NearKeys(self.folder, "near-endings", self.slips)

    @cached_property
    def numerals(self) -> dict[str, str]:
        """The word that a number's last figures are spoken as."""
        return {row.cells[0]: row.cells[1] for row in read_table(self.folder / "numerals.tsv", 2)}

    @cached_property
    def irregular(self) -> dict[tuple[str, str], set[tuple[str, ...]]]:
        """For a root and part of speech, the tags whose regular form does not exist."""
        found: dict[tuple[str, str], set[tuple[str, ...]]] = {}
        for row in read_table(self.folder / "irregular.tsv", 7):
            root, pos, tags = row.cells[2:5]
            found.setdefault((root, pos), set()).add(tuple(tags.split("+")))
        return found


@cache
def language() -> Language:
    compiled.verified()
    return Language(compiled.FOLDER)
