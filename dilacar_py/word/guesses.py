"""Read a root that no list has, by the letter model."""

import re
from functools import lru_cache
from math import exp, log
from pathlib import Path

from dilacar_py.lexicon.entry import Entry, flags_of_spelling
from dilacar_py.lexicon.letter_model import LetterModel, spelling_of
from dilacar_py.script.latin import VOWELS, syllables
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root, make_root

_READINGS = 3
_RADICALS = 3
#: Turkish puts a vowel between the last two of three Arabic consonants, and drops it: nehir, nehri.
_HELPING_VOWEL = re.compile("[^aeıioöuü]?[aeıioöuü][^aeıioöuü][ıiuü][^aeıioöuü]").fullmatch


class Guesser:
    """`trained` is the folder of another letter model than the language's own."""

    def __init__(self, language: Language, trained: Path | None = None) -> None:
        self._language = language
        self._costs = language.costs
        self._model = LetterModel(language.folder, trained or language.folder)
        self._readings = lru_cache(1000)(self._find_readings)
        self._fitting = lru_cache(None)(self._find_fitting)

    def root_costs(self, letters: str) -> list[float]:
        """By length, what the first letters cost as a guessed noun, whatever they are read as."""
        costs = self._costs
        return [
            costs.guess + costs.guess_letter * size + costs.guess_spelling * cost
            for size, cost in enumerate(self._model.spelling_costs(spelling_of(letters)))
        ]

    def roots(self, letters: str, verb: bool) -> list[Root]:
        """A few readings of the letters, as nouns or as verb stems."""
        base = self.root_costs(letters)[-1] + self._costs.guess_verb * verb
        roots = []
        for text, cost in self._readings(letters):
            if verb:
                flags = {"ar"} if syllables(text) == 1 else set()
            else:
                flags = flags_of_spelling(letters, text)
                if len(letters) == _RADICALS and _HELPING_VOWEL(text):
                    flags.add("drop")
            entry = Entry(text, "V" if verb else "N", "ar", 0, 0, frozenset(flags), letters)
            roots.append(make_root(self._language, entry, "guess", base + cost))
        return roots

    def _find_readings(self, letters: str) -> list[tuple[str, float]]:
        """The best readings, with costs that make their probabilities add up to 1."""
        word = spelling_of(letters)
        allowed = {
            at: self._fitting(letter, word[at])
            for at, letter in enumerate(letters)
            if letter != word[at]
        }
        on_web, gain = self._language.frequencies.form, exp(-self._costs.guess_on_web)
        found: dict[str, float] = {}
        for chance, text in self._model.readings(word, allowed):
            if VOWELS.isdisjoint(text):
                continue
            found[text] = found.get(text, 0.0) + chance * (gain if on_web(text) else 1.0)
        best = sorted(found, key=found.__getitem__, reverse=True)[:_READINGS]
        total = sum([found[text] for text in best])
        return [(text, log(total / found[text])) for text in best]

    def _find_fitting(self, letter: str, plain: str) -> frozenset[str]:
        """The sounds of a plain letter that fit the one written: گ, ڭ, أ or a vowel he."""
        usual = self._costs.guess_usual_sound
        own = {s.text for s in self._language.letters.common(letter) if min(s.costs) < usual}
        sounds = self._model.sounds.get(plain, ())
        return frozenset([sound for sound in sounds if sound[:1] in own] or sounds)
