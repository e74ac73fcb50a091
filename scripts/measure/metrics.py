"""Folded word accuracy and its kin, as docs/accuracy.md defines them."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator

import regex
from rapidfuzz.distance import Levenshtein

from dilacar_py import Translator, Word
from dilacar_py.formats.document import SURE, is_doubtful
from dilacar_py.script.latin import lower
from measure.gold import Gold

IZAFET = "+"
_KEPT_MARKS = r"(?<=[cs])\u0327|(?<=[ou])\u0308|(?<=g)\u0306"
_FOLDS = (
    ("(?<=[sc])\u030c", "\u0327"),
    ("(?<=g)\u0307", "\u0306"),
    (rf"(?!{_KEPT_MARKS})\p{{Mn}}", ""),
    (r"['’‘ʼʻʾʿ`]", ""),
    (r"(?<=\w)-y?[ıiuü]\u0308?(?![\w-])", IZAFET),
    (r"(?<=\w)-+(?=\w)", ""),
    ("iyy", "iy"),
    ("b(?![aeıiou])", "p"),
    ("d(?![aeıiou])", "t"),
    ("c(?![aeıiou\u0327])", "c\u0327"),
)
_OLD_CONSONANTS = str.maketrans("dcğg", "tçyy")
Fold = Callable[[str], list[str]]


def folded(text: str) -> list[str]:
    """The words of a text, without what editors disagree on. An izafet is a final `+`."""
    text = unicodedata.normalize("NFD", lower(unicodedata.normalize("NFC", text)))
    for pattern, replacement in _FOLDS:
        text = regex.sub(pattern, replacement, text)
    return regex.findall(r"\w+\+?", unicodedata.normalize("NFC", text))


def folded_old(text: str) -> list[str]:
    """Also without the old sounds that an editor may keep: idüp is edip, and oldı is oldu."""
    return list(map(_without_old_sounds, folded(text)))


def _without_old_sounds(word: str) -> str:
    word = regex.sub(r"(.)\1", r"\1", word.translate(_OLD_CONSONANTS))
    first, rest = regex.findall("([^aeıioöuü]*[aeıioöuü]?)(.*)", word)[0]
    return str(first.replace("i", "e") + regex.sub("[ıuü]", "i", rest))


def paired(got: list[str], wanted: list[str]) -> dict[int, str]:
    """The wanted word that stands against each word that was got, where one does."""
    return {
        op.src_start + step: wanted[op.dest_start + step]
        for op in Levenshtein.opcodes(got, wanted)
        if op.tag in ("equal", "replace")
        for step in range(op.src_end - op.src_start)
    }


def tally(translator: Translator, gold: Gold, fold: Fold = folded) -> Counter[str]:
    counts: Counter[str] = Counter()
    lines = translator.read("".join(ottoman + "\n" for ottoman, _ in gold))
    for line, (_, latin) in zip(lines, gold, strict=True):
        got = fold(line.text)
        wanted = min(map(fold, latin.split("|")), key=lambda w: Levenshtein.distance(w, got))
        against = paired(got, wanted)
        counts["words"] += len(wanted)
        counts["errors"] += Levenshtein.distance(wanted, got)
        counts["izafets"] += sum(word.endswith(IZAFET) for word in wanted)
        for at, word in enumerate(got):
            if word.endswith(IZAFET):
                counts["izafets read"] += 1
                counts["izafets right"] += against.get(at, "").endswith(IZAFET)
        for source, places in _places(line.words, got, fold):
            right = all(against.get(at) == got[at] for at in places)
            best = source.readings[0]
            kinds = [
                "read",
                "guess" * (best.origin == "guess"),
                "sure" * (best.probability >= SURE),
                "unmarked" * (not is_doubtful(source)),
            ]
            for kind in filter(None, kinds):
                counts[kind] += 1
                counts[kind + " right"] += right
    return counts


def accuracy(counts: Counter[str]) -> float:
    return 100 - 100 * counts["errors"] / counts["words"]


def running_accuracy(translator: Translator, gold: Gold) -> float:
    """Of rows that are printed lines: they are read, and compared, as one text."""
    got = folded(translator.translate("\n".join(ottoman for ottoman, _ in gold)))
    wanted = folded("\n".join(latin for _, latin in gold))
    return accuracy(Counter(words=len(wanted), errors=Levenshtein.distance(wanted, got)))


def _places(words: tuple[Word, ...], got: list[str], fold: Fold) -> Iterator[tuple[Word, range]]:
    """Where each Ottoman word's reading stands among the line's folded words."""
    at = 0
    for word in words:
        own = fold(word.readings[0].text)
        if own and own[0] in got[at:]:
            start = got.index(own[0], at)
            at = min(start + len(own), len(got))
            yield word, range(start, at)
