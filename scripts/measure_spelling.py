"""How closely `reverse` spells as print did, and how many generated verb forms exist.

`python scripts/measure_spelling.py [GOLD]...`, where a gold file has `ottoman<TAB>latin` lines.
"""

import argparse
import unicodedata
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from dilacar_py import generate, reverse
from dilacar_py.script.latin import sounds_of
from dilacar_py.word.language import language
from measure.gold import read_gold

_ALIKE = str.maketrans("گڭکىیېەۀة", "كككيييههه")
_VERBS = 300
_FORMS = (
    *("Past+A3S", "Aor+A3S", "Prog+A3S", "Fut+A3S", "Narr+A3S", "Neg+Aor+A3S"),
    *("Inf", "After", "By", "PresPart", "PastPart+P3S"),
)


def letters(text: str) -> str:
    """Arabic letters alone, without hemze, and with one form of kef, ye and he."""
    plain = unicodedata.normalize("NFKD", text).translate(_ALIKE)
    return "".join(c for c in plain if "ا" <= c <= "ۿ" and unicodedata.category(c) == "Lo")


def letter_accuracy(path: Path) -> str:
    gold = read_gold(path)
    pairs = [(letters(ottoman), letters(reverse(latin.split("|")[0]))) for ottoman, latin in gold]
    size = sum(len(printed) for printed, _ in pairs)
    wrong = sum(Levenshtein.distance(*pair) for pair in pairs)
    return f"{path.name}: {size} letters, {100 - 100 * wrong / max(size, 1):.1f}% right"


def verb_forms() -> str:
    def on_web(word: str) -> bool:
        return bool(language().frequencies.form(sounds_of(word)))

    entries = sorted(language().loanwords, key=lambda entry: (entry.cost, entry.reading))
    roots = (e for e in entries if e.state == "V" and not e.flags & {"derived", "bound"})
    verbs = dict.fromkeys(entry.reading for entry in roots if not entry.inflected)
    living = [v for v in verbs if on_web(generate(f"{v}+V+Past+A3S")[0].modern)][:_VERBS]
    forms = [generate(f"{verb}+V+{tags}")[0].modern for verb in living for tags in _FORMS]
    missing = [form for form in forms if not on_web(form)]
    share = 100 - 100 * len(missing) / len(forms)
    return f"{len(forms)} verb forms, {share:.1f}% in the frequency list; not: {' '.join(missing)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gold", nargs="*", type=Path)
    for path in parser.parse_args().gold:
        print(letter_accuracy(path))
    print(verb_forms())


if __name__ == "__main__":
    main()
