"""Read a root that no list has, by the Arabic patterns and the letter model."""

from functools import lru_cache
from itertools import product
from math import exp, log

from dilacar_py.lexicon.entry import Entry, flags_of_spelling
from dilacar_py.lexicon.letter_model import LetterModel
from dilacar_py.script.latin import VOWELS, syllables
from dilacar_py.script.normalize import TENVIN, key_of
from dilacar_py.tables import read_table
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root, make_root

_BEAM = 4
_READINGS = 3
_VOWEL_CLASSES = {"A": "ae", "I": "ıi", "U": "uü"}
_Options = list[dict[str, float]]


class Guesser:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._costs = language.costs
        self._model = LetterModel(language.folder)
        self._patterns: dict[int, list[tuple[str, list[str]]]] = {}
        for row in read_table(language.folder / "patterns.tsv", 3):
            spelling, pieces = key_of(row.cells[1]).replace("ی", "ي"), row.cells[2].split()
            if len(spelling) != len(pieces):
                raise row.error("the reading needs one piece for each letter")
            self._patterns.setdefault(len(spelling), []).append((spelling, pieces))
        self._readings = lru_cache(1000)(self._find_readings)
        self._sounds = lru_cache(None)(self._piece_sounds)

    def roots(self, letters: str, verb: bool) -> list[Root]:
        """A few readings of the letters, as nouns or as verb stems."""
        base = self._costs.of_guess(len(letters), verb)
        roots = []
        for text, cost in self._readings(letters):
            if verb:
                flags = {"ar"} if syllables(text) == 1 else set()
            else:
                flags = flags_of_spelling(letters, text)
            entry = Entry(text, "V" if verb else "N", "ar", 0, 0, frozenset(flags), letters)
            roots.append(make_root(self._language, entry, "guess", base + cost))
        return roots

    def _find_readings(self, letters: str) -> list[tuple[str, float]]:
        """The best readings, with costs that make their probabilities add up to 1."""
        key = key_of(letters)
        options = self._model.readings(key)
        for index, letter in enumerate(letters):
            if letter != key[index]:
                options[index] = self._fitting(letter, options[index])
        found = self._search(options)
        for spelling, pieces in self._patterns.get(len(key), ()):
            if all(
                a == b or (a.isdigit() and b not in "اي")
                for a, b in zip(spelling, key, strict=True)
            ):
                allowed = [
                    {
                        sound: known.get(sound, self._costs.guess_unseen_sound)
                        for sound in self._sounds(letter, piece)
                    }
                    for letter, piece, known in zip(key, pieces, options, strict=True)
                ]
                for text, cost in self._search(allowed).items():
                    found[text] = cost + self._costs.guess_by_pattern
        best = sorted(found, key=found.__getitem__)[:_READINGS]
        total = sum(exp(found[best[0]] - found[text]) for text in best)
        return [(text, found[text] - found[best[0]] + log(total)) for text in best]

    def _fitting(self, letter: str, options: dict[str, float]) -> dict[str, float]:
        """Keep to what گ, ڭ, آ, a vowel he or a tenvin says."""
        usual = self._costs.guess_usual_sound
        sounds = [s.text for s in self._language.letters.common(letter) if min(s.costs) < usual]
        if letter == TENVIN:
            return {"en": 0.0}
        fitting = {text: cost for text, cost in options.items() if text[:1] in sounds}
        return fitting or dict.fromkeys(sounds[:2], 0.0) or options

    def _piece_sounds(self, letter: str, piece: str) -> list[str]:
        """What a piece of a pattern can be, for this letter."""
        sounds = self._language.letters.common(letter)
        own = [s.text for s in sounds if len(s.text) == 1 and s.text not in VOWELS]
        return [
            "".join(choice)
            for consonant in (own[:2] or [""])
            for choice in product(
                *(
                    [consonant] if symbol == "C" else _VOWEL_CLASSES.get(symbol, symbol)
                    for symbol in piece
                )
            )
        ]

    def _search(self, options: _Options) -> dict[str, float]:
        weight, latin = self._costs.guess_latin_weight, self._model.latin
        worst, usual = self._costs.guess_worst_sound, self._costs.guess_usual_latin
        beam = [(0.0, "", 0)]
        for sounds in (*options, {" ": 0.0}):
            grown = []
            for cost, text, history in beam:
                for sound, sound_cost in sounds.items():
                    if sound_cost < worst:
                        latin_cost, after = latin(history, sound)
                        # Less a letter's usual cost, so that length is not held against a reading.
                        extra = sound_cost + weight * (latin_cost - usual * len(sound))
                        grown.append((cost + extra, text + sound, after))
            beam = sorted(grown)[:_BEAM]
        return {text[:-1]: cost for cost, text, _ in reversed(beam) if syllables(text)}
