"""The letter table: patterns, their index, and alignment."""

import pytest
import regex

from dilacar_py.script.latin import capitalize, lower, sounds_of
from dilacar_py.script.normalize import fold
from dilacar_py.word.language import language


@pytest.mark.parametrize(
    ("ottoman", "fitting", "other"),
    [
        ("گوز", {"göz", "güz"}, "gaz"),
        ("قوش", {"kuş"}, "kaş"),
        ("ياپراق", {"yaprak"}, "toprak"),
        ("اون", {"ön", "un", "ün"}, "an"),
    ],
)
def test_the_index_finds_what_the_regular_expression_matches(ottoman, fitting, other):
    letters = fold(ottoman).letters
    pattern = regex.compile(language().patterns.regex(letters))
    found = {sounds_of(e.reading) for _, e in language().modern.match(letters, verb=False)}
    assert fitting <= found
    assert all(map(pattern.match, fitting))
    assert other not in found
    assert not pattern.match(other)


def test_alignment_pairs_letters_with_sounds():
    alignment = language().letters.align("كتاب", "kitap")
    assert alignment.pairs == (("ك", "k"), ("", "i"), ("ت", "t"), ("ا", "a"), ("ب", "p"))
    assert language().letters.align("كتاب", "kalem") is None


def test_turkish_capitals():
    assert (capitalize("iki"), capitalize("ırmak"), lower("Iİ")) == ("İki", "Irmak", "ıi")
