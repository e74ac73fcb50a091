"""The scholarly transcription, derived from the alignment of a reading with its letters."""

from functools import lru_cache

from dilacar_py.lexicon.entry import ORIENTAL
from dilacar_py.reading.language import Language
from dilacar_py.reading.parser import Parse
from dilacar_py.script.latin import VOWELS, capitalize
from dilacar_py.script.normalize import fold
from dilacar_py.tables import read_table


class Scholarly:
    def __init__(self, language: Language) -> None:
        self._letters = language.letters
        self._loan = language.grammar.states["Loan"]
        self._signs: dict[tuple[str, str, bool], str] = {}
        for row in read_table(language.folder / "scholarly.tsv", 4, optional=1):
            letters, sounds, written, where = row.cells
            for letter in letters.split():
                for sound in sounds.split():
                    for loan in (True,) if where else (True, False):
                        self._signs[fold(letter).letters, sound.strip("-"), loan] = written
        self._transcribe = lru_cache(20_000)(self._transcription)

    def spell(self, parse: Parse) -> str:
        """An irregular reading, which does not follow its letters, stays as it is today."""
        loan_end = parse.root_end if parse.root.entry.language in ORIENTAL else 0
        for spelled in parse.tail.suffixes:
            loan_end += len(spelled.letters) * (spelled.suffix.target == self._loan)
        letters, text, izafet = parse.letters, parse.text, ""
        if parse.tags[-1] == "Iz":
            text, hyphen, vowel = text.rpartition("-")
            letters = letters.removesuffix(parse.tail.suffixes[-1].letters)
            izafet = hyphen + vowel
        return self._transcribe(letters, text, loan_end) + izafet

    def _transcription(self, letters: str, text: str, loan_end: int) -> str:
        alignment = self._letters.align(letters, text) if letters else None
        if alignment is None:
            return text
        sounds = "".join(sound for _, sound in alignment.pairs)
        result = ""
        at = heard = read = 0  # in the text, the sounds and the letters
        for written, sound in alignment.pairs:
            sign = self._sign(written, sound, read < loan_end)
            if "~" in sign:
                if _vowel_comes_first(sounds[:heard], sounds[heard + 1 :]):
                    sign = sign[::-1]
                sign = sign.replace("~", sound).removeprefix("ʾ" * (not read))
            for _ in sound:
                while text[at] in " -'’":
                    result += text[at]
                    at += 1
                sign = capitalize(sign) if text[at].isupper() else sign
                at += 1
            result += sign
            heard, read = heard + len(sound), read + len(written)
        return result

    def _sign(self, letters: str, sound: str, loan: bool) -> str:
        if len(sound) == 2 and sound[0] == sound[1]:
            return self._sign(letters, sound[0], loan) * 2
        signs = self._signs
        return signs.get((letters, sound, loan)) or signs.get((letters, "*", loan), sound)


def _vowel_comes_first(before: str, after: str) -> bool:
    """Whether an ayın closes its syllable (maʿlūm) rather than opens it (ṣanʿat)."""
    if not before or before[-1] in VOWELS:
        return False
    return before[-2:-1] not in VOWELS or not after or after[0] in VOWELS
