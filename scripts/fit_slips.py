"""Estimate `slips.tsv` and the costs of `lookalikes.tsv` from what OCR really does.

    python scripts/fit_slips.py [DATA_FOLDER] [--cache FOLDER]

The slips are counted in Tesseract's reading of the practice sentences and, if a folder of gold sets
is named, in its `ocr-tune.tsv`. Only the counts of letters leave that set.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise, product
from math import log, sqrt
from pathlib import Path

import regex
from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from dilacar_py import Translator
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.script.slips import ANY, DOUBLED, NONE, SWAPPED, Slip, Slips
from dilacar_py.script.tokens import tokenize
from dilacar_py.study.reverse.speller import Speller
from dilacar_py.word.language import language
from measure.gold import ROOT, Gold, practice, read_gold
from measure.metrics import folded
from measure.printing import FONTS, MODELS, Press, printed_lines

FOLDER = ROOT / "dictionaries" / "script"
#: The share of letters that are wrong, and of 100 errors in real books how many are of each kind,
#: by a rough count in nine. The other 27 are spaces, which `costs.tsv` prices.
WRONG = 0.03
SHARES = {"look-alike": 28, "dropped": 16, "added": 12, "doubled": 3, "other": 12, "swapped": 2}
#: Within a kind, how many slips of real books Tesseract's are worth, and an even spread is.
TESSERACT_WORTH, EVEN_WORTH = 30, 30
#: A slip gets a row if real books have it so often, or Tesseract does in so many fonts.
IN_BOOKS, IN_FONTS, IN_A_FONT = 3, 3, 3
#: The cheapest slip bounds the search, so a cheaper one would slow every word.
LEAST_COST = 4.0
#: Each font and quality prints one part in so many of the sentences. The first is left to test on.
PARTS = 2 * len(FONTS) + 1


def keys(line: str) -> list[str]:
    return [key_of(fold(token.text).letters) for token in tokenize(line) if token.kind == "word"]


def slips_between(printed: list[str], given: list[str]) -> Iterator[Slip]:
    """The slips of one line. Spaces do not count, nor words too garbled to align."""
    for block in _differences(printed, given):
        before, after = map("".join, block)
        edits = Levenshtein.editops(before, after)
        if len(before) > 3 and (swap := _swap(before, after)):
            yield swap
            continue
        if len(edits) > max(1, min(2 * len(block[0]), len(before) // 3)) or len(before) < 2:
            continue
        for tag, at, there in ((edit.tag, edit.src_pos, edit.dest_pos) for edit in edits):
            if tag == "replace":
                yield before[at], after[there]
            elif tag == "delete":
                yield before[at], NONE
            elif after[there] in after[there - 1 : there] + after[there + 1 : there + 2]:
                yield after[there], DOUBLED
            else:
                yield NONE, after[there]


def _differences(printed: list[str], given: list[str]) -> Iterator[tuple[list[str], list[str]]]:
    """The stretches between the words that came out right."""
    at = there = 0
    for block in Levenshtein.opcodes(printed, given).as_matching_blocks():
        before, after = printed[at : block.a], given[there : block.b]
        if len(before) == len(after):
            yield from (([a], [b]) for a, b in zip(before, after, strict=True))
        elif before and after:
            yield before, after
        at, there = block.a + block.size, block.b + block.size


def _swap(before: str, after: str) -> Slip | None:
    for at in range(len(before) - 1):
        pair = before[at : at + 2]
        if after == before[:at] + pair[::-1] + before[at + 2 :] != before:
            return pair, pair[::-1]
    return None


def tesseracts_slips(cache: Path | None) -> dict[Press, Counter[Slip]]:
    sentences = [ottoman for ottoman, _ in practice()]
    found: dict[Press, Counter[Slip]] = defaultdict(Counter)
    for part, (font, degraded) in enumerate(product(FONTS, (False, True)), 1):
        lines = printed_lines(sentences[part::PARTS])
        for press in (Press(font, model, degraded) for model in MODELS):
            for printed, given in zip(lines, press.read(lines, cache), strict=True):
                found[press].update(slips_between(keys(printed), keys(given)))
    return found


def books_slips(gold: Gold) -> Counter[Slip]:
    """What was printed is not known, so a misread word is compared with its reading, spelt back."""
    speller, translator = Speller(), Translator()
    found: Counter[Slip] = Counter()
    for given, latin in gold:
        (line,) = translator.read(given)
        sound = {
            "".join(folded(reading.text)).rstrip("+"): word.source
            for word in line.words
            for reading in word.readings
            if reading.origin != "guess"
        }
        letters, printed = " ".join(keys(given)), []
        for start, end, options in speller.words(latin):
            spellings = [" ".join(keys(option.text)) for option in options]
            nearest = max(spellings, key=lambda key: fuzz.partial_ratio(f" {key} ", f" {letters} "))
            printed += keys(sound.get("".join(folded(latin[start:end])).rstrip("+"), nearest))
        found.update(slips_between(printed, keys(given)))
    return Counter({slip: count for slip, count in found.items() if not _respelt(*slip)})


def _respelt(printed: str, given: str) -> bool:
    """Letters with a sound in common, as ت and ط: the book may just spell otherwise than we do."""
    ours, theirs = ({s.text for s in language().letters.common(c)} for c in (printed, given))
    dots = language().slips.shape(printed) == language().slips.shape(given)
    return NONE not in (printed, given) and bool(ours & theirs) and not dots


def chances(words: list[str], slips: Slips) -> dict[str, dict[Slip, int]]:
    """For each kind, its slips, each with the number of places in the words where it can happen."""
    letters = Counter("".join(words))
    pairs = Counter(a + b for word in words for a, b in pairwise(word) if a != b)
    changes = {(a, b): letters[a] for a in letters for b in letters if a != b}
    alike = {(a, b) for a, b in changes if slips.shape(a) == slips.shape(b)}
    return {
        "look-alike": {slip: count for slip, count in changes.items() if slip in alike},
        "other": {slip: count for slip, count in changes.items() if slip not in alike},
        "dropped": {(letter, NONE): count for letter, count in letters.items()},
        "added": {(NONE, letter): letters.total() for letter in letters},
        "doubled": {(letter, DOUBLED): count for letter, count in letters.items()},
        "swapped": {(pair, pair[::-1]): count for pair, count in pairs.items()},
    }


class Estimate:
    """How often each slip happens: each kind has its share, which the counts divide."""

    def __init__(self, tesseract: dict[Press, Counter[Slip]], books: Counter[Slip]) -> None:
        words = [key for ottoman, _ in practice() for key in keys(ottoman)]
        self.kinds = chances(words, Slips(FOLDER))
        self._places: dict[Slip, int] = {}
        self._expected: dict[Slip, float] = {}
        self.attested = {slip for slip, count in books.items() if count >= IN_BOOKS}
        for kind, places in self.kinds.items():
            # By their square roots, so that a quirk of one font weighs less than a habit of all.
            seen = {slip: sum(sqrt(run[slip]) for run in tesseract.values()) for slip in places}
            all_seen, all_places = sum(seen.values()) or 1, sum(places.values())
            weights = {
                slip: books[slip]
                + TESSERACT_WORTH * seen[slip] / all_seen
                + EVEN_WORTH * count / all_places
                for slip, count in places.items()
            }
            errors = WRONG * sum(map(len, words)) * SHARES[kind] / sum(SHARES.values())
            scale = errors / sum(weights.values())
            self._expected |= {slip: scale * weight for slip, weight in weights.items()}
            self._places |= places
        for slip in self._places:
            fonts = {press.font for press, run in tesseract.items() if run[slip] >= IN_A_FONT}
            if len(fonts) >= IN_FONTS:
                self.attested.add(slip)
        self.attested -= self.kinds["doubled"].keys()  # the table has one cost for all letters

    def cost(self, slips: Iterable[Slip]) -> str:
        """One cost for them all."""
        expected, places = zip(*((self._expected[s], self._places[s]) for s in slips), strict=True)
        return f"{max(LEAST_COST, -log(sum(expected) / sum(places))):.1f}"

    def rest(self, kind: str, letters: str = "") -> str:
        """The cost of a kind's slips that get no row, if need be of those among some letters."""
        slips = {slip for slip in self.kinds[kind] if slip[0] in (letters or slip[0])}
        return self.cost(sorted(slips - self.attested or slips))


def write(estimate: Estimate) -> None:
    """Replace the rows of both tables, and keep their comments and the groups of look-alikes."""
    rows = [
        (ANY, ANY, estimate.rest("other")),
        (ANY, NONE, estimate.rest("dropped")),
        (NONE, ANY, estimate.rest("added")),
        (ANY, DOUBLED, estimate.rest("doubled")),
        (ANY, SWAPPED, estimate.rest("swapped")),
    ]
    for places in estimate.kinds.values():
        rows += [(*slip, estimate.cost([slip])) for slip in sorted(estimate.attested & {*places})]
    # No print swaps these, but tools that take text out of a PDF do, in every word.
    rows = [row for row in rows if row[0] != "لا"] + [("لا", "ال", f"{LEAST_COST:.1f}")]
    path = FOLDER / "slips.tsv"
    comments = regex.findall(r"(?m)^#.*\n", path.read_text("utf-8"))
    path.write_text("".join(comments + ["\t".join(row) + "\n" for row in rows]), "utf-8")
    path = FOLDER / "lookalikes.tsv"
    groups = regex.sub(
        r"(?m)^([^#\n]*)\t.*",
        lambda row: f"{row[1]}\t{estimate.rest('look-alike', row[1])}",
        path.read_text("utf-8"),
    )
    path.write_text(groups, "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description="Estimate the costs of OCR's slips.")
    parser.add_argument("folder", nargs="?", type=Path, help="a folder with ocr-tune.tsv")
    parser.add_argument("--cache", type=Path, help="a folder to keep Tesseract's output in")
    args = parser.parse_args()
    if args.folder and not (args.folder / "ocr-tune.tsv").is_file():
        parser.error(f"{args.folder} has no ocr-tune.tsv")
    books = books_slips(read_gold(args.folder / "ocr-tune.tsv") if args.folder else [])
    tesseract = tesseracts_slips(args.cache)
    write(Estimate(tesseract, books))
    total = sum(run.total() for run in tesseract.values())
    print(f"{total} slips of Tesseract and {books.total()} of real books; now run compile.py")


if __name__ == "__main__":
    main()
