"""From tags to an ending in both scripts, by running the suffix automaton forwards."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import NamedTuple

from dilacar_py.morphology.habits import Habits
from dilacar_py.morphology.harmony import BACK, BEFORE_VOWEL, PLAIN, Shape, suffix_shape
from dilacar_py.morphology.regenerate import Tail, unexpected_vowel_letter
from dilacar_py.morphology.suffixes import Grammar, Spelled, Suffix
from dilacar_py.script.normalize import key_of


class Step(NamedTuple):
    """A suffix in its place."""

    suffix: Suffix
    #: The word's sound before it.
    sound: int
    shape: Shape


def steps_for(
    grammar: Grammar, state: int, sound: int, tags: tuple[str, ...]
) -> tuple[Step, ...] | None:
    """The likeliest chain of suffixes that has these tags and ends a word, or None."""
    paths = [
        (grammar.end_costs[end] + sum(step.suffix.cost for step in steps), steps)
        for end, _, steps in _paths(grammar, state, sound, tags)
        if end in grammar.end_costs and (not steps or steps[-1].suffix.tags)
    ]
    return min(paths, key=lambda path: path[0])[1] if paths else None


def tags_of(steps: Iterable[Step]) -> tuple[str, ...]:
    return tuple(tag for step in steps for tag in step.suffix.tags)


def spell(grammar: Grammar, habits: Habits, steps: tuple[Step, ...], stem: str) -> Tail:
    """A chain of suffixes in both scripts, as it is usually spelt after the letters `stem`."""
    tail = Tail(0, 0, "", PLAIN, tags_of(steps), ())
    texts: list[str] = []
    for step in reversed(steps):
        forms, _, onset = step.shape
        tail = tail._replace(
            text=forms[tail.onset] + tail.text,
            onset=onset if forms[PLAIN] else tail.onset,
            suffixes=(_spelling(grammar, step, tail), *tail.suffixes),
        )
        texts.insert(0, tail.text)
    suffixes = []
    for step, spelled, text in zip(steps, tail.suffixes, texts, strict=True):
        wanted = habits.spellings(step.suffix.tags, text, stem[-1:])
        if doubles_ye(stem, spelled.letters) and spelled.letters[1:]:
            wanted = [key_of(spelled.letters[1:])]
        if wanted:
            fitting = grammar.spellings_after(step.suffix, step.sound)
            spelled = next((other for other in fitting if key_of(other.letters) in wanted), spelled)
        suffixes.append(spelled)
        stem += spelled.letters
    return tail._replace(suffixes=tuple(suffixes))


def doubles_ye(before: str, after: str) -> bool:
    """One ye usually serves for a vowel and the y after it: ديور diyor, كتابيله kitabıyla."""
    return before[-1:] == after[:1] == "ي"


def why_impossible(grammar: Grammar, state: int, sound: int, tags: tuple[str, ...]) -> str:
    """Name the first tag that cannot stand where it does, and those that could."""
    known = {tag for suffix in grammar.spellings for tag in suffix.tags}
    if unknown := [tag for tag in tags if tag not in known]:
        by_lower = {tag.lower(): tag for tag in known}
        near = get_close_matches(unknown[0].lower(), by_lower, 1, 0.7)
        hint = f"; did you mean {by_lower[near[0]]}?" if near else ""
        return f"there is no tag {unknown[0]!r}{hint}"
    for size in range(len(tags), -1, -1):
        following = dict.fromkeys(
            "+".join(suffix.tags)
            for end, after, _ in _paths(grammar, state, sound, tags[:size])
            for suffix in grammar.following(end, after)
            if suffix.tags
        )
        if following or size == 0 or any(_paths(grammar, state, sound, tags[:size])):
            break
    place = tags[size - 1] if size else "this root"
    fault = f"{tags[size]} cannot follow {place}" if tags[size:] else f"it cannot end at {place}"
    return f"impossible tag sequence: {fault}; what can follow: {' '.join(following) or 'nothing'}"


def _paths(
    grammar: Grammar, state: int, sound: int, tags: tuple[str, ...]
) -> Iterator[tuple[int, int, tuple[Step, ...]]]:
    """The state and sound after each chain of suffixes that has exactly these tags."""
    if not tags:
        yield state, sound, ()
    for suffix in grammar.following(state, sound):
        if suffix.tags == tags[: len(suffix.tags)]:
            step = Step(suffix, sound, suffix_shape(suffix.template, sound))
            rest = tags[len(suffix.tags) :]
            for end, after, steps in _paths(grammar, suffix.target, step.shape.sound, rest):
                yield end, after, (step, *steps)


def _spelling(grammar: Grammar, step: Step, rest: Tail) -> Spelled:
    """Of the usual spellings, the first that suits the suffix's vowels and what follows it."""
    text = step.shape.forms[rest.onset]
    following = "".join(spelled.letters for spelled in rest.suffixes)
    soft = step.suffix.template.endswith("K") and rest.onset == BEFORE_VOWEL
    hard = step.suffix.template.endswith("K") and not soft
    # The vowel of a closed syllable goes unwritten: گلدى, but گلدم.
    closed = bool(rest.suffixes) and rest.suffixes[0].suffix.template in ("m", "n", "k")

    def rank(spelled: Spelled) -> tuple[float, ...]:
        letters = spelled.letters
        pairs = ("و", "u"), ("و", "ü"), ("ا", "a")
        shows_vowel = any(letter in letters and vowel in text for letter, vowel in pairs)
        return (
            spelled.cost,
            unexpected_vowel_letter(letters, text),
            ("غ" in letters) != ("ğ" in text and spelled.harmony == BACK),
            closed and not spelled.inner,
            len(following) > 1 and letters[-1:] == following[0],  # گلمه‌مش, not گلممش
            len(letters) * hard,
            not shows_vowel,
        )

    fitting = grammar.spellings_after(step.suffix, step.sound)
    best = min([s for s in fitting if following or not s.inner] or fitting, key=rank)
    return best._replace(letters=best.letters.replace("گ", "ك")) if hard else best
