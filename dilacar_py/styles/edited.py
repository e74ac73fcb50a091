"""An editor's brackets inside a word go around the same letters in Latin script: geld[i]."""

import regex

from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.script.letters import Letters
from dilacar_py.script.normalize import fold
from dilacar_py.word.parse import Parse

BRACKETS = frozenset("[]()<>⟨⟩{}")
_SOUND = lazy_pattern(r"[\p{L}--\p{Lm}]\p{M}*", regex.V1)


def with_brackets(spelt: str, source: str, parse: Parse, letters: Letters) -> str:
    alignment = letters.align(parse.letters, parse.text)
    sounds = list(_SOUND.finditer(spelt))
    total = len(fold(source).letters)
    if not (sounds and total):
        return spelt
    for place, bracket in reversed([pair for pair in enumerate(source) if pair[1] in BRACKETS]):
        before = len(fold(source[:place]).letters)
        count = _sounds_in(alignment.pairs, before) if alignment else before * len(sounds) // total
        count = len(sounds) if before == total else min(count, len(sounds))
        opens = bracket in "[(<⟨{" and count < len(sounds)
        at = sounds[count].start() if opens else sounds[count - 1].end() if count else 0
        spelt = spelt[:at] + bracket + spelt[at:]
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
