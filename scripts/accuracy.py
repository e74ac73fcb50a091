"""Print the tables of docs/accuracy.md: `python scripts/accuracy.py [DATA_FOLDER]`

Without a folder of gold sets it measures the practice text that was kept aside. It shows no word
of any set.
"""

import shutil
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import regex

from compiler.build import build
from dilacar_py import Translator
from dilacar_py.lexicon import compiled
from dilacar_py.translator import shared_pipeline
from dilacar_py.word.language import language
from fitting.printing import practice_aside
from measure.gold import ROOT, SENTENCE_SETS, Gold, data_folder, read_gold
from measure.metrics import accuracy, folded_old, tally

SETS = (*SENTENCE_SETS, "ocr-tune", "older-tune", "headwords")
#: For each part, the files that lose rows without it, and a pattern that those rows begin with.
PARTS = {
    "the loanword dictionary": {"words/[aenp]*.tsv": ""},
    "izafet": {"suffixes.tsv": r"Iz\t"},
    "the fitted weights": {"weights.tsv": ""},
}


def row(title: str, cells: Iterable[float]) -> None:
    print(f"| {title} | " + " | ".join(f"{cell:.1f}" for cell in cells) + " |", flush=True)


def tallies(sets: dict[str, Gold], *, ocr: bool | None = None) -> Iterator[Counter[str]]:
    """Each set is read with the flags that suit it, unless `ocr` says otherwise."""
    for name, gold in sets.items():
        if name == "older-tune":
            yield tally(Translator(style="scholarly", ocr=bool(ocr)), gold, folded_old)
        else:
            page = name == "ocr-tune"
            yield tally(Translator(ocr=page if ocr is None else ocr, flow=page), gold)


def main_figures(counts: list[Counter[str]]) -> None:
    def share(title: str, part: str, whole: str) -> None:
        row(title, (100 * c[part] / max(c[whole], 1) for c in counts))

    for c in counts:
        c["wrong"] = c["read"] - c["read right"]
        c["unmarked wrong"] = c["unmarked"] - c["unmarked right"]
    row("folded word accuracy", map(accuracy, counts))
    share("words at probability 0.9 or above", "sure", "read")
    share("their accuracy", "sure right", "sure")
    share("wrong words that are not marked as doubtful", "unmarked wrong", "wrong")
    share("guesses", "guess", "read")
    row("izafets", (c["izafets"] for c in counts))
    share("izafet precision", "izafets right", "izafets read")
    share("izafet recall", "izafets right", "izafets")


def compile_without(edits: dict[str, str], folder: Path) -> None:
    """Make this process read with data that lacks some rows."""
    dictionaries = shutil.copytree(ROOT / "dictionaries", folder / "dictionaries")
    for names, start in edits.items():
        for path in dictionaries.rglob(names):
            path.write_text(regex.sub(rf"(?m)^{start}.*", "", path.read_text("utf-8")), "utf-8")
    build(dictionaries, folder / "data")
    compiled.FOLDER = folder / "data"
    language.cache_clear()
    shared_pipeline.cache_clear()


def main() -> None:
    folder = data_folder()
    sets = {name: read_gold(folder / f"{name}.tsv") for name in SETS} if folder else {}
    sets["practice"] = practice_aside()
    print("| | " + " | ".join(sets) + " |")
    main_figures(list(tallies(sets)))
    row("with `--ocr`", map(accuracy, tallies(sets, ocr=True)))
    row("without `--ocr`", map(accuracy, tallies(sets, ocr=False)))
    for part, edits in PARTS.items():
        with TemporaryDirectory() as scratch:
            compile_without(edits, Path(scratch))
            row(f"without {part}", map(accuracy, tallies(sets)))


if __name__ == "__main__":
    main()
