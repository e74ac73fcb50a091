"""Measure the speed and memory of whole processes: `python scripts/benchmark.py [DATA_FOLDER]`

The folder has the sentence sets and `htr-raw.txt` that docs/accuracy.md describes. Without one,
the practice sentences stand in for them. It takes about ten minutes, and needs Linux or macOS.
"""

import compileall
import os
import random
import subprocess
import sys
import time
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

import regex

from compiler import zemberek
from dilacar_py import Translator
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import display, fold, key_of
from dilacar_py.script.tokens import tokenize
from dilacar_py.word.language import language
from measure.gold import ROOT, SENTENCE_SETS, data_folder, practice, read_gold

TRANSLATE = [sys.executable, "-m", "dilacar_py", "translate"]
# A child's peak memory starts from its parent's, so a small parent stands between.
_TIMER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stderr=subprocess.DEVNULL)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
megabytes = peak / 2 ** (20 if sys.platform == "darwin" else 10)
print(time.perf_counter() - start, megabytes, file=sys.stderr)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: bytes


def run(command: list[str], text: str = "", times: int = 1) -> Run:
    """The median time and the greatest memory of several runs."""
    figures = []
    for _ in range(times):
        done = subprocess.run(
            [sys.executable, "-c", _TIMER, *command],
            input=text.encode(),
            capture_output=True,
            check=True,
        )
        figures.append([float(figure) for figure in done.stderr.split()])
    return Run(median(f[0] for f in figures), max(f[1] for f in figures), done.stdout)


def word_count(text: str) -> int:
    """Ottoman words as they are read: one with a space inside counts once."""
    return sum(len(line.words) for line in Translator().read(text))


def baseline(text: str) -> float:
    """Words a second by the paper's method: each root's regex against every word of the list."""
    known = language()
    modern = [sounds_of(lemma.root) for lemma in zemberek.lemmas()]
    words = [fold(token.text).letters for token in tokenize(text) if token.kind == "word"]
    sample = random.Random(0).sample(list(filter(None, words)), 150)
    start = time.perf_counter()
    for letters in sample:
        for size, _ in known.stripper.splits(key_of(letters)):
            pattern = regex.compile(known.patterns.regex(letters[:size]))
            list(filter(pattern.match, modern))
    return len(sample) / (time.perf_counter() - start)


def new_words(count: int) -> str:
    """Lines of dictionary nouns with random endings, so that few words come twice."""
    chance = random.Random(0)
    known = language()
    roots = sorted({e.spelling for e in known.loanwords if e.pos == "N" and " " not in e.spelling})
    slots = [
        [
            "",
            *(
                known.grammar.spellings[s][0].letters
                for s in known.grammar.spellings
                if tags >= set(s.tags) > set()
            ),
        ]
        for tags in ({"Pl"}, {"P1S", "P1P", "P2P"}, {"Acc", "Dat", "Loc", "Abl", "Gen", "Inst"})
    ]
    words = [display("".join(map(chance.choice, (roots, *slots)))) for _ in range(count)]
    return "".join(" ".join(words[at : at + 10]) + "\n" for at in range(0, count, 10))


def main() -> None:
    folder = data_folder()
    compileall.compile_dir(ROOT / "dilacar_py", quiet=1)  # as installing does
    sets = [read_gold(folder / f"{name}.tsv") for name in SENTENCE_SETS] if folder else [practice()]
    text = "".join(ottoman + "\n" for rows in sets for ottoman, _ in rows)
    noisy = (folder / "htr-raw.txt").read_text("utf-8") if folder else text
    words = word_count(text)

    one = run(TRANSLATE, "ياپراقلر باخچه‌لردن دوشمش.\n", 15).seconds
    bare = run([sys.executable, "-c", "import click, regex, marisa_trie"], times=15).seconds
    print(f"one sentence: {one:.3f} s, {one / bare:.1f} times the bare imports")

    first, slow = words / run(TRANSLATE, text, 7).seconds, baseline(text)
    print(f"first sight of {words} words: {first:.0f} words/s")
    print(f"baseline: {slow:.1f} words/s; first sight is {first / slow:.0f} times that")

    copies = 1_000_000 // words + 1
    again = run(TRANSLATE, text * copies)
    print(f"repeated: {words * copies / again.seconds:.0f} words/s, {again.megabytes:.0f} MB")

    ocr = run([*TRANSLATE, "--ocr"], noisy, 3)
    print(f"--ocr: {word_count(noisy) / ocr.seconds:.0f} words/s, {ocr.megabytes:.0f} MB")

    corpus = new_words(200_000)
    small, large = run(TRANSLATE, new_words(20_000)), run(TRANSLATE, corpus)
    print(f"20,000 new words: {small.megabytes:.0f} MB; 200,000: {large.megabytes:.0f} MB")

    two = run([*TRANSLATE, "--jobs", "2"], corpus)
    same = "identical" if two.output == large.output else "DIFFERENT"
    print(f"--jobs 2: {large.seconds / two.seconds:.2f} times one job, output {same}")


if __name__ == "__main__":
    with TemporaryDirectory() as home:
        os.environ["OTTOMAN_HOME"] = home  # no personal dictionary
        main()
