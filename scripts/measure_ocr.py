"""Print a gold set, let Tesseract read it, and score what it gives: the table of docs/ocr.md.

    python scripts/measure_ocr.py GOLD.tsv --font Amiri --model Arabic --model fas

It shows no word of the set.
"""

import argparse
from itertools import product
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from dilacar_py import Translator
from measure.gold import Gold, read_gold
from measure.metrics import folded, running_accuracy
from measure.printing import FONTS, MODELS, Press, printed_lines


def as_printed(gold: Gold) -> Gold:
    """The set in printed lines. Its Latin is cut where the reading of the clean lines is."""
    lines = printed_lines([ottoman for ottoman, _ in gold])
    read = Translator(flow=True).translate("\n".join(lines)).split("\n")
    got = [(word, place) for place, line in enumerate(read) for word in folded(line)]
    latin = " ".join(text.split("|")[0] for _, text in gold).split()
    wanted = ["".join(folded(word)) for word in latin]
    parts: list[list[str]] = [[] for _ in lines]
    for op in Levenshtein.opcodes(wanted, [word for word, _ in got]):
        for step, word in enumerate(latin[op.src_start : op.src_end]):
            parts[got[max(0, min(op.dest_start + step, op.dest_end - 1))][1]].append(word)
    return list(zip(lines, map(" ".join, parts), strict=True))


def main() -> None:
    parser = argparse.ArgumentParser(description="Score a gold set as Tesseract reads it.")
    parser.add_argument("gold", type=Path, help="lines of ottoman<TAB>latin")
    parser.add_argument("--font", action="append", choices=FONTS, help="one or more (Amiri)")
    parser.add_argument("--model", action="append", choices=MODELS, help="one or more (Arabic)")
    parser.add_argument("--degraded", action="store_true", help="a coarse and blotted scan")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth row")
    parser.add_argument("--cache", type=Path, help="a folder to keep Tesseract's output in")
    parser.add_argument("--save", type=Path, help="write the last output as a gold set")
    args = parser.parse_args()
    if not args.gold.is_file():
        parser.error(f"{args.gold} is not a file")

    clean = as_printed(read_gold(args.gold)[:: args.every])
    lines, latin = [line for line, _ in clean], [text for _, text in clean]
    plain, mending = Translator(flow=True), Translator(flow=True, ocr=True)
    print("| text | `--flow` | `--ocr --flow` |\n|---|---|---|")

    def row(title: str, gold: Gold) -> None:
        cells = (f"{running_accuracy(translator, gold):.1f}" for translator in (plain, mending))
        print(f"| {title} | {' | '.join(cells)} |", flush=True)

    row("clean", clean)
    for font, model in product(args.font or ["Amiri"], args.model or ["Arabic"]):
        read = Press(font, model, args.degraded).read(lines, args.cache)
        gold = list(zip(read, latin, strict=True))
        row(f"{font}, `-l {model}`", gold)
        if args.save:
            args.save.write_text("".join(f"{a}\t{b}\n" for a, b in gold), "utf-8")


if __name__ == "__main__":
    main()
