"""Hold entries out of the dictionary, train the guesser on the rest, and let it guess them.

    python scripts/measure_guesses.py [--part N]

Only roots that the modern word list lacks are asked for, since no others are ever guessed. The last
row asks for the words of the practice sentences that have any held-out root, with their suffixes.
"""

import argparse
import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from compiler.letter_model import write_letter_model
from compiler.modern import modern_entries
from compiler.words import Word, read_words
from dilacar_py.lexicon.user import user_words
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.word.guesses import Guesser
from dilacar_py.word.language import language
from dilacar_py.word.parse import COST, Written
from dilacar_py.word.parser import Parser
from dilacar_py.word.search import Search
from dilacar_py.word.sources import guess, listed
from measure.gold import ROOT, practice
from measure.metrics import IZAFET, folded

PARTS = 10
_ORIGINS = {"ar": "Arabic", "fa": "Persian", "tr": "Turkish"}
#: For each spelling, its right readings.
Asked = dict[str, set[str]]


def held_out(words: list[Word], part: int) -> tuple[list[Word], list[Word]]:
    """The words to train on, and those to ask for. No spelling or reading is in both."""
    held = [word for word in words if zlib.crc32(key_of(word.spelling).encode()) % PARTS == part]
    keys, readings = {key_of(w.spelling) for w in held}, {sounds_of(w.reading) for w in held}
    return [
        word
        for word in words
        if key_of(word.spelling) not in keys and sounds_of(word.reading) not in readings
    ], [word for word in held if " " not in word.spelling and word.pos != "V"]


def plainly(text: str) -> str:
    """A guess is not asked to tell where there is an izafet."""
    return "".join(folded(text)).removesuffix(IZAFET)


def by_origin(words: Iterable[Word]) -> dict[str, Asked]:
    rows: dict[str, Asked] = defaultdict(lambda: defaultdict(set))
    for word in words:
        origin = "names" if word.pos == "Name" else _ORIGINS.get(word.language, "European")
        for row in ("all roots", origin):
            rows[row][word.spelling].add(plainly(word.reading))
    return dict(sorted(rows.items(), key=lambda row: -len(row[1])))


def in_sentences(search: Search, held: list[Word]) -> Asked:
    """The words of the practice sentences that are a held-out root, with or without suffixes."""
    roots = {(word.spelling, word.reading) for word in held}
    asked: Asked = defaultdict(set)
    for ottoman, latin in practice():
        wanted = set(map(plainly, latin.split()))
        for letters in filter(None, (fold(word).letters for word in ottoman.split())):
            for parse in listed.parses(search, Written(letters), []):
                entry = parse.root.entry
                if (entry.spelling, entry.reading) in roots and plainly(parse.text) in wanted:
                    asked[letters].add(plainly(parse.text))
    return asked


def tally(asked: Asked, guesses: Callable[[str], Iterable[str]]) -> Counter[str]:
    """How many words there are, and how many the first guess, or any of three, has right."""
    counts: Counter[str] = Counter()
    for spelling, wanted in asked.items():
        right = [text in wanted for text in dict.fromkeys(map(plainly, guesses(spelling)))]
        counts.update(words=1, first=any(right[:1]), any=any(right[:3]))
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure guesses on held-out entries.")
    parser.add_argument("--part", type=int, choices=range(PARTS), default=0, help="which tenth")
    part = parser.parse_args().part
    words = read_words(sorted(ROOT.glob("dictionaries/words/*.tsv")), language().letters)
    known = {sounds_of(entry.reading) for entry in modern_entries() if entry.pos != "Name"}
    kept, held = held_out(words, part)
    search = Parser(language(), user_words(())).search

    def as_root(letters: str) -> Iterator[str]:
        return (root.entry.reading for root in search.guesser.roots(letters, False))

    def as_word(letters: str) -> Iterator[str]:
        parses = guess.parses(search, Written(letters, guess=True), [])
        return (parse.text for parse in sorted(parses, key=COST))

    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        write_letter_model(language().folder, Path(scratch), kept)
        search.guesser = Guesser(language(), Path(scratch))
        unknown = by_origin(word for word in held if sounds_of(word.reading) not in known)
        counts = {row: tally(asked, as_root) for row, asked in unknown.items()}
        counts["words in sentences"] = tally(in_sentences(search, held), as_word)
    print("| held out | number | first guess right | one of three right |\n|---|---|---|---|")
    for row, count in counts.items():
        first, among = (100 * count[name] / count["words"] for name in ("first", "any"))
        print(f"| {row} | {count['words']} | {first:.1f} | {among:.1f} |")


if __name__ == "__main__":
    main()
