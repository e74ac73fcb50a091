"""Train the letter model on our own dictionary, and its Latin half on the modern list too."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise
from math import log
from pathlib import Path

import numpy as np

from compiler.words import Word
from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.frequencies import STEP
from dilacar_py.lexicon.letter_model import ALPHABET, contexts
from dilacar_py.script.latin import sounds_of
from dilacar_py.script.normalize import key_of

_READINGS_KEPT = 6


def write_letter_model(folder: Path, words: list[Word], modern: Iterable[str]) -> None:
    Table.write(folder, "letter-model", _readings(words))
    _latin({sounds_of(text) for text in (*modern, *(w.reading for w in words))}).tofile(
        folder / "latin.costs"
    )


def _readings(words: Iterable[Word]) -> dict[str, list[str]]:
    """Each context's readings, smoothed towards the next shorter one (Witten-Bell)."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    shorter: dict[str, str] = {}
    for word in words:
        if word.alignment is None or " " in word.spelling or word.pos == "V":
            continue
        sounds: list[str] = []
        for letters, sound in word.alignment.pairs:
            if letters:
                sounds += [""] * (len(letters) - 1) + [sound]
            elif sounds:
                sounds[-1] += sound
        for index, sound in enumerate(sounds):
            chain = contexts(key_of(word.spelling), index)
            shorter.update(pairwise(chain))
            for context in chain:
                counts[context][sound] += 1
    chances: dict[str, dict[str, float]] = {}
    for context in sorted(counts, key=len):
        seen, below = counts[context], chances.get(shorter.get(context, ""), {})
        trust = seen.total() / (seen.total() + 2 * len(seen) * bool(below))
        chances[context] = {
            sound: trust * seen[sound] / seen.total() + (1 - trust) * below.get(sound, 0.0)
            for sound in sorted({*seen, *below})
        }
    return {
        context: [
            f"{round(-log(chance) / STEP):03}{sound}"
            for sound, chance in Counter(found).most_common(_READINGS_KEPT)
        ]
        for context, found in chances.items()
        if counts[context].total() > 1 or len(context) == 1
    }


def _latin(words: Iterable[str]) -> np.typing.NDArray[np.uint8]:
    """The cost of each letter after each three, smoothed in the same way."""
    codes = np.array([ALPHABET.index(c) for c in "".join(f"   {word} " for word in sorted(words))])
    grams = np.lib.stride_tricks.sliding_window_view(codes, 4)
    grams = grams[(grams[:, 3] != 0) | (grams[:, 2] != 0)]
    chances = np.full(32, 1 / len(ALPHABET))
    for order in range(1, 5):
        counts = np.zeros((32,) * order)
        np.add.at(counts, tuple(grams[:, -order:].T), 1)
        kinds = 2 * np.maximum((counts > 0).sum(-1, keepdims=True), 1)
        chances = (counts + kinds * chances) / (counts.sum(-1, keepdims=True) + kinds)
    return np.asarray(np.minimum(-np.log(chances) / STEP, 255).round(), np.uint8)
