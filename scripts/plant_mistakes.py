"""How many planted mistakes `ottoman check` finds, and how many right words it objects to.

`python scripts/plant_mistakes.py [--seed N] [--errors]`. It takes the practice documents that the
ranking's fitting keeps aside, sets them in Ottoman letters as the fitting does, and changes one
word in a line. `--gold FILE` takes a file of `ottoman<TAB>latin` lines instead.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random

import regex

from dilacar_py import Translator, check
from dilacar_py.script.latin import plain
from fitting.printing import practice_aside
from measure.gold import read_gold
from measure.metrics import folded

_WORD = regex.compile(r"\w+(?:['’-]+\w+)*")
_C = "[bcçdfgğhjklmnprsştvyz]"
#: For each kind of mistake, what it may replace in a word, and with what.
SLIPS = {
    "a wrong vowel": [
        ("a", "u"),
        ("a", "e"),
        ("e", "a"),
        ("e", "i"),
        ("i", "e"),
        ("ü", "e"),
        ("u", "a"),
        ("ı", "a"),
    ],
    "vav misread": [
        ("o", "u"),
        ("u", "o"),
        ("ö", "o"),
        ("ü", "ö"),
        (f"[ae]v(?={_C})", "u"),
        (f"(?<={_C})u", "ev"),
    ],
    "kef misread": [("g", "k"), ("k(?=[eiöü])", "g"), ("ğ(?=[eiü])", "k"), ("(?<=[iü])n$", "k")],
    "doubling": [(rf"({_C})\1", r"\1"), ("(?<=^.?[aeiuü])([bdklmrst])(?=[aeiuü])", r"\1\1")],
    "a vowel left out": [(f"(?<={_C})[aeu](?={_C})", "")],
    "a vowel put in": [(f"(?<=[aeuü]{_C})(?={_C})", "e")],
    "dots misread": [
        ("b(?=[aeiu])", "n"),
        ("t(?=[aei])", "n"),
        ("ş", "s"),
        ("z", "r"),
        ("f", "k"),
        ("y", "b"),
    ],
    "a wrong suffix": [
        ("(?<=..d[ae])n$", ""),
        ("(?<=..d[ae])$", "n"),
        ("(?<=..)l[ae]r", ""),
        ("(?<=..[ıiuü])n$", "m"),
    ],
    "an izafet dropped": [("-y?[ıi]$", "")],
}
KINDS = (*SLIPS, "an izafet added", "another real word", "a word left out", "a word added")


def mistakes(kind: str, source: str, words: list[str]) -> Iterator[tuple[int, str]]:
    """Each place where a mistake of this kind can stand, and what stands there."""
    if kind in SLIPS:
        for at, word in enumerate(words):
            for old, new in SLIPS[kind]:
                for match in regex.finditer(old, word):
                    yield at, word[: match.start()] + match.expand(new) + word[match.end() :]
    elif kind in ("a word left out", "a word added"):
        for at, word in enumerate(words):
            yield at, f"{word} {words[at - len(words) // 2]}" * (kind == "a word added")
    else:
        for read in Translator().read(source)[0].words:
            best, *others = read.readings
            if plain(best.text) not in map(plain, words):
                continue
            at = list(map(plain, words)).index(plain(best.text))
            if kind == "another real word":
                known = (
                    r for r in others if r.origin != "guess" and r.tags[-1] not in ("Iz", "Conj")
                )
                yield from ((at, other.text) for other in known if other.root != best.root)
            elif best.tags == ("N",) and at + 1 < len(words):
                yield at, words[at] + ("-i" if regex.search(f"{_C}$", words[at]) else "-yi")


def objections(source: str, words: list[str]) -> Counter[tuple[str, str, str, tuple[str, ...]]]:
    results = check(source, " ".join(words))
    return Counter((r.source, r.given, r.verdict, r.suggestions) for r in results if not r.right)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gold", type=Path, metavar="FILE")
    parser.add_argument("--seed", type=int, default=1, metavar="N")
    parser.add_argument("--lines", type=int, default=650, metavar="N", help="take so many lines")
    parser.add_argument("--errors", action="store_true", help="list misses and false alarms")
    arguments = parser.parse_args()
    chance = Random(arguments.seed)
    lines = read_gold(arguments.gold) if arguments.gold else practice_aside()
    planted: Counter[str] = Counter()
    found: Counter[str] = Counter()
    alarms: Counter[str] = Counter()
    total = 0
    for source, latin in chance.sample(lines, min(arguments.lines, len(lines))):
        words = _WORD.findall(latin.partition("|")[0])
        if not (words and regex.search(r"\p{Arabic}", source)):
            continue
        before = objections(source, words)
        total += len(words)
        alarms.update(verdict for _, _, verdict, _ in before.elements())
        for alarm in before if arguments.errors else ():
            print("false alarm", *alarm, sep="\t")
        for kind in sorted(KINDS, key=planted.__getitem__):
            places = [
                (at, new)
                for at, new in mistakes(kind, source, words)
                if folded(new) != folded(words[at])
            ]
            if places:
                at, new = chance.choice(places)
                caught = bool(objections(source, [*words[:at], new, *words[at + 1 :]]) - before)
                planted[kind] += 1
                found[kind] += caught
                if arguments.errors and not caught:
                    print("missed", kind, words[at], new, sep="\t")
                break
    for kind in KINDS:
        print(f"{kind}: {found[kind]} of {planted[kind]}")
    print(f"found: {found.total()} of {planted.total()}, {found.total() / planted.total():.1%}")
    print(f"false alarms: {alarms.total()} in {total} words, {alarms.total() / total:.2%}")
    print(", ".join(f"{verdict} {count}" for verdict, count in alarms.most_common()))


if __name__ == "__main__":
    main()
