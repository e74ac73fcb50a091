"""Compile the frequencies of modern forms and of their pairs."""

from collections.abc import Container
from math import exp
from pathlib import Path

import numpy as np
from marisa_trie import Trie

from compiler.zemberek import LanguageModel
from dilacar_py.lexicon.frequencies import RAREST_PAIR, STEP
from dilacar_py.script.latin import ALPHABET, sounds_of

_PAIRED_WORDS = 60_000
#: The hashed pairs cannot be listed, only asked for: those whose ranks multiply to less than this.
_RANK_PRODUCT = 4_000_000
_LETTERS = frozenset(ALPHABET)


class Web:
    """Shares of running text."""

    def __init__(self) -> None:
        model = LanguageModel("lm-unigram.slm")
        #: By `sounds_of` the form.
        self.forms: dict[str, float] = {}
        #: By name, counting the forms that have an apostrophe, which only names do.
        self.names: dict[str, float] = {}
        for word, cost in zip(model.words, model.costs.tolist(), strict=True):
            form = sounds_of(word)
            if form and _LETTERS.issuperset(form):
                self.forms[form] = self.forms.get(form, 0) + exp(-cost)
                if "'" in word:
                    name = sounds_of(word.partition("'")[0])
                    self.names[name] = self.names.get(name, 0) + exp(-cost)

    def write(self, folder: Path) -> None:
        trie = Trie(self.forms)
        (folder / "forms.trie").write_bytes(trie.tobytes())
        shares = np.array([self.forms[trie.restore_key(i)] for i in range(len(trie))])
        np.round(-np.log(shares) / STEP).astype(np.uint8).tofile(folder / "forms.costs")
        numbers = np.zeros(len(trie), np.uint16)
        for number, form in enumerate(_write_pairs(folder, self.forms), 1):
            numbers[trie[form]] = number
        numbers.tofile(folder / "forms.numbers")


def _write_pairs(folder: Path, known: Container[str]) -> list[str]:
    """Write each listed pair's affinity, by the words' numbers. Returns the words from 1 on."""
    model = LanguageModel("lm.2gram.slm")
    commonest: dict[str, int] = {}
    for index in np.argsort(model.costs, kind="stable").tolist():
        if (form := sounds_of(model.words[index])) in known and len(commonest) < _PAIRED_WORDS:
            commonest.setdefault(form, index)
    ids = np.array(list(commonest.values()))
    asked = np.minimum(_RANK_PRODUCT // np.arange(1, len(ids) + 1), len(ids))
    batches = np.split(np.arange(len(ids)), np.flatnonzero(np.diff(asked.cumsum() >> 20)) + 1)
    counts = np.zeros(len(ids) + 2, np.int64)
    with (
        (folder / "pairs.seconds").open("wb") as second_file,
        (folder / "pairs.affinities").open("wb") as affinity_file,
    ):
        for batch in batches:
            firsts = np.repeat(batch, asked[batch])
            seconds = np.concatenate([np.arange(size) for size in asked[batch]])
            costs = model.pair_costs(ids[firsts], ids[seconds])
            kept = costs + model.costs[ids[firsts]] < RAREST_PAIR
            affinities = (model.costs[ids[seconds[kept]]] - costs[kept]) / STEP
            second_file.write((seconds[kept] + 1).astype(np.uint16).tobytes())
            affinity_file.write(affinities.round().clip(-127, 127).astype(np.int8).tobytes())
            counts += np.bincount(firsts[kept] + 2, minlength=len(counts))
    counts.cumsum().astype(np.uint32).tofile(folder / "pairs.starts")
    return list(commonest)
