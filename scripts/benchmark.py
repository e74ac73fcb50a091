"""Measure speed and memory against the last release: `python scripts/benchmark.py [DATA_FOLDER]`

It installs both that and the last commit afresh. The folder has the sets that docs/accuracy.md
describes, and `htr-raw.txt`; without one, the practice sentences stand in for them. It takes about
ten minutes.
"""

import os
import random
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import regex

from compiler import zemberek
from dilacar_py import Translator
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import display, fold, key_of
from dilacar_py.script.tokens import tokenize
from dilacar_py.word.language import language
from measure.gold import SENTENCE_SETS, Gold, data_folder, practice, read_gold
from measure.processes import Installed, in_turns, install, run

#: Release 0.1.0.
RELEASE = "513f151"
SENTENCE = "ياپراقلر باخچه‌لردن دوشمش.\n"


def columns(rows: Gold) -> tuple[str, str]:
    """The Ottoman text, and the Latin."""
    ottoman = "".join(source + "\n" for source, _ in rows)
    return ottoman, "".join(latin.partition("|")[0] + "\n" for _, latin in rows)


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


def speed(new: Installed, old: Installed, folder: Path | None) -> None:
    sets = [read_gold(folder / f"{name}.tsv") for name in SENTENCE_SETS] if folder else [practice()]
    text, latin = columns([row for rows in sets for row in rows])
    page = columns(read_gold(folder / "ocr-tune.tsv"))[0] if folder else text
    noisy = (folder / "htr-raw.txt").read_text("utf-8") if folder else text
    translate, released = [new.ottoman, "translate"], [old.ottoman, "translate"]
    words = word_count(text)

    seconds, ratio = in_turns((translate, SENTENCE), (released, SENTENCE), 31)
    print(f"one sentence: {seconds:.3f} s, {ratio:.2f} times the release's time")

    seconds, ratio = in_turns((translate, text), (released, text), 9)
    first = words / seconds
    print(f"first sight of {words} words: {first:.0f} words/s, {ratio:.2f} times its time")
    print(f"that is {first / baseline(text):.0f} times as fast as the baseline")

    copies = 500_000 // words + 1
    again = run(translate, text * copies)
    print(f"repeated: {words * copies / again.cpu_seconds:.0f} words/s, {again.megabytes:.0f} MB")

    flow = [*translate, "--flow"]
    _, ratio = in_turns(([*flow, "--ocr"], page), (flow, page), 5)
    print(f"--ocr --flow on real OCR: {ratio:.2f} times the time without --ocr")
    worst = run([*translate, "--ocr"], noisy)
    rate = word_count(noisy) / worst.cpu_seconds
    print(f"--ocr on the worst case: {rate:.0f} words/s, {worst.megabytes:.0f} MB")

    _, ratio = in_turns(([new.ottoman, "reverse"], latin), (translate, text), 5)
    print(f"reverse: {ratio:.2f} times the time of translate")


def memory(new: Installed) -> None:
    translate, corpus = [new.ottoman, "translate"], new_words(200_000)
    small, large = run(translate, new_words(20_000)), run(translate, corpus)
    print(f"20,000 new words: {small.megabytes:.0f} MB; 200,000: {large.megabytes:.0f} MB")
    two = run([*translate, "--jobs", "2"], corpus)
    same = "identical" if two.output == large.output else "DIFFERENT"
    print(f"--jobs 2: {large.seconds / two.seconds:.2f} times as fast as one job, output {same}")


def main(scratch: Path) -> None:
    folder = data_folder()
    os.environ["OTTOMAN_HOME"] = str(scratch)  # no personal dictionary
    old, new = install(RELEASE, scratch / "old"), install("HEAD", scratch / "new")
    ratio = new.cpu_seconds / old.cpu_seconds
    print(f"installing: {new.cpu_seconds:.0f} s, {ratio:.2f} times the release's time")
    print(f"wheel: {new.wheel_megabytes:.1f} MB")
    speed(new, old, folder)
    memory(new)


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(Path(temporary))
