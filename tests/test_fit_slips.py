"""Counting the slips of OCR, and the table that is made of the counts."""

from collections import Counter

import pytest

from fit_slips import LEAST_COST, Estimate, books_slips, keys, slips_between
from measure.printing import FONTS, Press


@pytest.mark.parametrize(
    ("given", "slips"),
    [
        ("بو مكثبه كيتدى", [("ت", "ث")]),
        ("بو مكبه كيتدى", [("ت", "-")]),
        ("بو مكتبه كيمتدى", [("-", "م")]),
        ("بو ممكتبه كيتدى", [("م", "twice")]),
        ("بو متكبه كيتدى", [("كت", "تك")]),
        ("بومكتبه كيتد ى", []),
        ("بو صباحلر كيتدى", []),
    ],
)
def test_slips_are_told_by_kind(given, slips):
    assert list(slips_between(keys("بو مكتبه كيتدى"), keys(given))) == slips


def test_a_book_is_compared_with_its_reading_spelt_back():
    assert books_slips([("بو مكثبه كيتدى", "bu mektebe gitti")]) == {("ت", "ث"): 1}


def test_a_quirk_of_one_font_gets_no_row():
    habit, quirk = ("ن", "ت"), ("ل", "ع")
    runs = {Press(font, "Arabic"): Counter({habit: 5}) for font in FONTS}
    runs[Press("Amiri", "Arabic")][quirk] = 1000
    estimate = Estimate(runs, Counter())
    assert estimate.attested == {habit}
    assert LEAST_COST <= float(estimate.cost([habit])) < float(estimate.rest("look-alike"))
