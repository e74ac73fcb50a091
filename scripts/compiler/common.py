"""Read the commonest spellings once and for all."""

from collections import Counter
from math import exp
from pathlib import Path

from compiler.period import WORD, documents
from dilacar_py.lexicon.compiled import Table
from dilacar_py.passage import stored
from dilacar_py.passage.context import Context
from dilacar_py.script.latin import lower, sounds_of
from dilacar_py.script.normalize import VOWEL_HE, display, fold
from dilacar_py.study.reverse.options import WordSpeller
from dilacar_py.word.language import Language
from dilacar_py.word.parser import Parser

#: Each two thousand more add a second to installing, and ever less to the speed of reading.
_WORDS = 15_000
#: The web counts as a text of so many words.
_WEB_WORDS = 100_000
_ONE_KEF = str.maketrans("گڭ", "كك")


def write_common(practice: Path, folder: Path) -> None:
    """The folder has all the other compiled files."""
    language = Language(folder)
    parser, context = Parser(language, {}), Context(language)
    found = {
        letters: context.options(parser.of_word(display(letters)))
        for letters in _spellings(practice, language)
        if letters and fold(display(letters)) == (letters, (), False)
    }
    Table.write_bytes(folder, stored.TABLE, dict(stored.records(language, found)))


def _spellings(practice: Path, language: Language) -> list[str]:
    """As a careful printer sets them, and as one does who has one kef and parts words at a he."""
    text = "\n".join(line for document in documents(practice) for line in document.latin)
    counts = Counter(word if "'" in word else lower(word) for word in WORD.findall(text))

    def share(word: str) -> float:
        form = language.frequencies.form(sounds_of(word))
        return counts[word] + (_WEB_WORDS * exp(-form.cost) if form else 0.0)

    speller, found = WordSpeller(language, {}), set()
    for word in sorted(counts, key=share, reverse=True)[:_WORDS]:
        for option in speller.options(word, "inside")[:1] if word[0].isalpha() else ():
            for letters in (fold(part).letters for part in option.text.split()):
                plain = letters.translate(_ONE_KEF)
                found |= {letters, plain, *plain.replace(VOWEL_HE, "ه ").split()}
    return sorted(found)
