"""An editor's brackets inside a word go around the same letters in Latin script: geld[i]."""

import regex

from dilacar_py.script.letters import Letters
from dilacar_py.script.normalize import fold
from dilacar_py.word.parse import Parse

BRACKET = regex.compile(r"[\[\]()<>⟨⟩{}]")
_SOUND = regex.compile(r"[\p{L}--\p{Lm}]\p{M}*", regex.V1)


def with_brackets(spelt: str, source: str, parse: Parse, letters: Letters) -> str:
    alignment = letters.align(parse.letters, parse.text)
    sounds = list(_SOUND.finditer(spelt))
    total = len(fold(source).letters)
    if not (sounds and total):
        return spelt
    for bracket in reversed(list(BRACKET.finditer(source))):
        before = len(fold(source[: bracket.start()]).letters)
        count = _sounds_in(alignment.pairs, before) if alignment else before * len(sounds) // total
        count = len(sounds) if before == total else min(count, len(sounds))
        opens = bracket[0] in "[(<⟨{" and count < len(sounds)
        at = sounds[count].start() if opens else sounds[count - 1].end() if count else 0
        spelt = spelt[:at] + bracket[0] + spelt[at:]
    return spelt


def _sounds_in(pairs: tuple[tuple[str, str], ...], letters: int) -> int:
    """How many Latin letters the first Ottoman ones are read as."""
    count = 0
    for written, sound in pairs:
        if letters <= 0:
            break
        letters -= len(written)
        count += len(sound)
    return count
