"""Train the letter model on our own dictionary."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np
from marisa_trie import Trie
from numpy.typing import NDArray

from compiler.words import Word
from dilacar_py.lexicon.clues import OF_READING, OF_SPELLING, SOUND, UNWRITTEN, Clues
from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.entry import ORIENTAL
from dilacar_py.lexicon.frequencies import STEP
from dilacar_py.lexicon.letter_model import DOUBLE, GAPS, LETTER_BITS, ZERO, goes_on, spelling_of
from dilacar_py.script.latin import VOWELS
from dilacar_py.script.letters import Alignment

#: A letter's rarer sounds are not guessed.
_RAREST_SOUND = 0.01
#: AdaGrad: the passes, the steps in a batch, the rate, and what damps a clue's first updates.
_EPOCHS, _BATCH, _RATE, _DAMPING = 3, 512, 0.6, 0.3
#: A step whose squared error is less than this teaches nothing, and is skipped.
_LEARNT = 1e-3
#: For each letter, its sound and what follows it unwritten.
_Steps = tuple[tuple[str, str], ...]


def write_letter_model(tables: Path, folder: Path, words: Iterable[Word]) -> None:
    """`tables` holds `guessing.tsv`."""
    words = sorted(
        (word for word in words if " " not in word.spelling and word.pos != "V"),
        key=lambda word: word.frequency,
    )
    read = [(spelling_of(w.spelling), _steps(w.alignment)) for w in words if w.alignment]
    commonest = {spelling: list(map("\t".join, steps)) for spelling, steps in read}
    Table.write(folder, "letter-readings", dict(sorted(commonest.items())))
    examples = sorted(set(read))
    sounds = _sounds(examples)
    (folder / "letter-model.json").write_text(json.dumps(sounds))
    names, table = _tabled(examples, sounds, Clues(tables, folder))
    # A clue that only one step has is left out, and takes row 0, which stays empty.
    kept = np.bincount(table[:, 2:].ravel()) > 1
    weights = _fitted((kept.cumsum() * kept)[table[:, 2:]], table[:, 0], table[:, 1])[1:]
    names = [names[index] for index in np.flatnonzero(kept)]
    trie = Trie(names)
    (folder / "letter-model.trie").write_bytes(trie.tobytes())
    stored = ((weights / STEP).round() + ZERO).clip(0, 2 * ZERO - 1).astype("<u2")
    stored[np.argsort([trie[name] for name in names])].tofile(folder / "letter-model.weights")
    spellings: tuple[set[str], set[str]] = set(), set()
    for word in filter(lambda word: word.alignment, words):
        foreign = word.language not in ORIENTAL and (word.language != "tr" or word.pos == "Name")
        spellings[foreign].add(spelling_of(word.spelling))
    costs = [_spelling_costs(group, list(sounds)) for group in spellings]
    np.stack(costs, -1).tofile(folder / "spellings.costs")


def _steps(alignment: Alignment) -> _Steps:
    pieces: list[str] = []
    for letters, sound in alignment.pairs:
        if letters:
            pieces += [""] * (len(letters) - 1) + [sound]
        elif pieces:
            pieces[-1] += sound
    return tuple(map(_two_steps, pieces))


def _two_steps(piece: str) -> tuple[str, str]:
    if piece[:1] in VOWELS:
        size = 2 if piece[1:2] in ("y", "n") else len(piece)  # iy, and a tenvin's en
        return piece[:size], piece[size:]
    sound, rest = piece[:1], piece[1:]
    return sound, DOUBLE + rest[1:] if sound and rest[:1] == sound else rest


def _sounds(examples: Iterable[tuple[str, _Steps]]) -> dict[str, list[str]]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for spelling, steps in examples:
        for letter, (sound, _) in zip(spelling, steps, strict=True):
            counts[letter][sound] += 1
    return {
        letter: [s for s, n in seen.most_common(len(GAPS)) if n > _RAREST_SOUND * seen.total()]
        for letter, seen in sorted(counts.items())
    }


def _tabled(
    examples: Iterable[tuple[str, _Steps]], sounds: Mapping[str, list[str]], clues: Clues
) -> tuple[list[str], NDArray[np.int32]]:
    """The clues, and a row for each step: its right way, how many ways it has, and its clues."""
    numbers: defaultdict[str, int] = defaultdict(lambda: len(numbers))
    cells: list[int] = []
    for spelling, steps in examples:
        text = ""
        for letter, (sound, gap), place in zip(
            spelling, steps, clues.places(spelling), strict=True
        ):
            if len(ways := sounds[letter]) > 1 and sound in ways:
                own = place.of_spelling(SOUND) + place.of_reading(text)
                cells += [ways.index(sound), len(ways), *[numbers[letter + clue] for clue in own]]
            text += sound
            if goes_on(sound) and gap in GAPS:
                own = place.of_spelling(UNWRITTEN) + place.of_reading(text)
                cells += [GAPS.index(gap), len(GAPS), *map(numbers.__getitem__, own)]
            text += gap.replace(DOUBLE, sound)
    return list(numbers), np.array(cells, np.int32).reshape(-1, 2 + OF_SPELLING + OF_READING)


def _fitted(
    clues: NDArray[np.int64], right: NDArray[np.int32], ways: NDArray[np.int32]
) -> NDArray[np.float64]:
    """Multinomial logistic regression. Returns a row of weights for each clue."""
    lanes = np.arange(len(GAPS))
    weights = np.zeros((clues.max() + 1, len(lanes)))
    squares = np.full(len(weights), _DAMPING)
    random = np.random.RandomState(0)
    for _ in range(_EPOCHS):
        for batch in np.array_split(random.permutation(len(right)), len(right) // _BATCH + 1):
            error = np.exp(weights[clues[batch].T].sum(0)) * (lanes < ways[batch, None])
            error /= error.sum(1, keepdims=True)
            error[np.arange(len(batch)), right[batch]] -= 1
            wrong = (error**2).sum(1) > _LEARNT
            rows, places = np.unique(clues[batch[wrong]].ravel(), return_inverse=True)
            slope = np.bincount(
                (places[:, None] * len(lanes) + lanes).ravel(),
                np.repeat(error[wrong], clues.shape[1], 0).ravel(),
            ).reshape(-1, len(lanes))
            squares[rows] += (slope**2).sum(1)
            weights[rows] -= _RATE * slope / np.sqrt(squares[rows, None])
            weights[0] = 0
    return weights


def _spelling_costs(spellings: Iterable[str], alphabet: list[str]) -> NDArray[np.uint8]:
    """The cost of each letter after each two, smoothed as by Witten and Bell. 0 is the edge."""
    code = {letter: at for at, letter in enumerate([" ", *alphabet])}
    codes = np.array([code[c] for c in "   " + "".join(f"  {spelling} " for spelling in spellings)])
    grams = np.lib.stride_tricks.sliding_window_view(codes, 3)
    grams = grams[(grams[:, 2] != 0) | (grams[:, 1] != 0)]
    size = 1 << LETTER_BITS
    chances = np.full(size, 1 / len(code))
    for order in range(1, 4):
        counts = np.zeros((size,) * order)
        np.add.at(counts, tuple(grams[:, -order:].T), 1)
        kinds = 2 * np.maximum((counts > 0).sum(-1, keepdims=True), 1)
        chances = (counts + kinds * chances) / (counts.sum(-1, keepdims=True) + kinds)
    return np.asarray(np.minimum(-np.log(chances) / STEP, 255).round(), np.uint8)
