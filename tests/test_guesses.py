"""Guessing roots that no list has. The roots here are made up, so that none ever will."""

import pytest

from compiler.letter_model import write_letter_model
from compiler.words import read_words
from dilacar_py import Translator
from dilacar_py.script.normalize import fold
from dilacar_py.word.guesses import Guesser
from dilacar_py.word.language import language
from measure_guesses import by_origin, held_out, tally
from support import ROOT


def guessed(word):
    (line,) = Translator().read(word)
    readings = line.words[0].readings
    assert readings[0].origin == "guess"
    return [reading.text.removesuffix("-i").removesuffix("-ı") for reading in readings]


@pytest.mark.parametrize(
    ("ottoman", "latin"),
    [
        ("انظفاث", "inzifas"),  # infi'âl
        ("متظفث", "mutazaffis|mütezaffis"),  # mutefa''il, as in mutazallim and mütezahir
        ("مثاذله", "müsazele"),  # mufâ'ale
        ("تثاظل", "tesazül"),  # tefâ'ul
        ("ثاظل", "sazil|sazıl"),  # fâ'il, as in nazil and nazır
        ("مظروثات", "mazrusat"),  # mef'ûl, in the plural
    ],
)
def test_arabic_patterns_give_the_vowels(ottoman, latin):
    assert set(latin.split("|")) & set(guessed(ottoman))


@pytest.mark.parametrize(("ottoman", "end"), [("ژافپرور", "perver"), ("ثاظلنشين", "nişin")])
def test_a_listed_word_at_the_end_is_read_as_listed(ottoman, end):
    assert guessed(ottoman)[0].endswith(end)


def test_suffixes_are_taken_off_and_harmonise():
    assert guessed("استضفارلرمزدن")[0] == "istizfarlarımızdan"


def test_careful_letters_are_obeyed():
    assert all(text.startswith("g") for text in guessed("گوژفن"))
    assert guessed("ثظفاً")[0].endswith(("en", "an"))


def test_a_helping_vowel_may_drop_as_in_nehir():
    roots = Guesser(language()).roots("ذكف", False) + Guesser(language()).roots("ثكل", False)
    helped = [root.entry for root in roots if root.entry.reading[-2] in "ıiuü"]
    assert helped
    assert all("drop" in entry.flags for entry in helped)


def test_letters_that_no_root_would_have_cost_more():
    costs = Guesser(language()).root_costs
    assert costs("ژيلبرت")[-1] + 5 < costs("ژثظذغپ")[-1]


def test_a_letter_of_another_language_is_not_guessed_away():
    assert Guesser(language()).roots(fold("ٻوڄا").letters, False) == []


def test_most_held_out_roots_are_guessed(tmp_path):
    words = read_words([ROOT / "dictionaries" / "words" / "arabic.tsv"], language().letters)
    kept, held = held_out(words, 0)
    assert not {word.reading for word in kept} & {word.reading for word in held}
    write_letter_model(language().folder, tmp_path, kept)
    guesser = Guesser(language(), tmp_path)
    counts = tally(
        by_origin(held)["Arabic"],
        lambda letters: [root.entry.reading for root in guesser.roots(letters, False)],
    )
    assert counts["words"] > 1000
    assert counts["first"] > 0.6 * counts["words"]
    assert counts["any"] > 0.75 * counts["words"]
