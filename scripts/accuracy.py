"""Print the tables of docs/accuracy.md: `python scripts/accuracy.py [DATA_FOLDER]`

Without a folder of gold sets it measures the practice sentences. It shows no word of any set.
"""

import shutil
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

import regex

from compiler.build import build
from dilacar_py import Translator
from dilacar_py.lexicon import compiled
from dilacar_py.study.analysis import Analyzer
from dilacar_py.translator import shared_pipeline
from dilacar_py.word.language import language
from measure.gold import ROOT, SENTENCE_SETS, Gold, data_folder, practice, read_gold
from measure.metrics import accuracy, tally

#: For each part, the files that lose rows without it, and a pattern that those rows begin with.
PARTS = {
    "the loanword dictionary": {"words/[aenp]*.tsv": ""},
    "word formation": {
        "suffixes.tsv": r"(?!Iz)[^\t]*\t(?:[^\t]*\tLoan|Loan\tAdv)\t",
        "prefixes.tsv": r".*\t(?:loan|name)\t",
    },
    "izafet": {"suffixes.tsv": r"Iz\t"},
    "context": {"context.tsv": r"(?!.*(?:Iz|binds))", "costs.tsv": r"pair_weight"},
}


def row(title: str, cells: Iterable[float]) -> None:
    print(f"| {title} | " + " | ".join(f"{cell:.1f}" for cell in cells) + " |", flush=True)


def main_figures(sets: list[Gold]) -> None:
    counts = [tally(Translator(), gold) for gold in sets]

    def share(title: str, part: str, whole: str, change: Callable[[float], float] = float) -> None:
        row(title, (change(100 * c[part] / max(c[whole], 1)) for c in counts))

    row("folded word accuracy", map(accuracy, counts))
    share("words that are not guesses", "guess", "read", lambda value: 100 - value)
    share("accuracy of guesses", "guess right", "guess")
    share("words at probability 0.9 or above", "sure", "read")
    share("their accuracy", "sure right", "sure")
    row("izafets", (c["izafets"] for c in counts))
    share("izafet precision", "izafets right", "izafets read")
    share("izafet recall", "izafets right", "izafets")
    row("without guesses", (accuracy(c) - 100 * c["guess right"] / c["words"] for c in counts))


def mean_parses(gold: Gold) -> float:
    analyze = Analyzer({}).analyze
    lines = Translator().read("\n".join(ottoman for ottoman, _ in gold))
    return mean(len(analyze(word.source)) for line in lines for word in line.words)


def compile_without(edits: dict[str, str], folder: Path) -> None:
    """Make this process read with data that lacks some rows. A cost that goes becomes 0."""
    dictionaries = shutil.copytree(ROOT / "dictionaries", folder / "dictionaries")
    for names, start in edits.items():
        for path in dictionaries.rglob(names):
            left = r"\1\t0" if path.name == "costs.tsv" else ""
            path.write_text(regex.sub(rf"(?m)^({start}).*", left, path.read_text("utf-8")), "utf-8")
    build(dictionaries, folder / "data")
    compiled.FOLDER = folder / "data"
    language.cache_clear()
    shared_pipeline.cache_clear()


def main() -> None:
    folder = data_folder()
    names = [*SENTENCE_SETS, "headwords"] if folder else []
    sets = [read_gold(folder / f"{name}.tsv") for name in names] if folder else []
    sets.append(practice())
    print("| | " + " | ".join([*names, "practice"]) + " |")
    main_figures(sets)
    row("parses of a word, on average", map(mean_parses, sets))
    row("with `--ocr`", (accuracy(tally(Translator(ocr=True), gold)) for gold in sets))
    for part, edits in PARTS.items():
        with TemporaryDirectory() as scratch:
            compile_without(edits, Path(scratch))
            row(f"without {part}", (accuracy(tally(Translator(), gold)) for gold in sets))


if __name__ == "__main__":
    main()
