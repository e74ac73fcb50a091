"""What a line decides: context, izafet, capitals, and all that is not an Ottoman word."""

import pytest

from dilacar_py import translate


@pytest.mark.parametrize("gap", ["\u200c", " "])
def test_the_first_example(gap):
    assert translate(f"ياپراقلر باخچه{gap}لردن دوشمش.") == "Yapraklar bahçelerden düşmüş."


@pytest.mark.parametrize(
    ("ottoman", "latin"),
    [
        ("ممنون اولدى", "memnun oldu"),
        ("خسته‌خانه‌ده اولدى", "hastanede öldü"),
        ("بورايه كل", "buraya gel"),
        ("قيرمزى بر كل", "kırmızı bir gül"),
        ("اون بش سنه", "on beş sene"),
        ("چوجوقلر ده گلدى", "çocuklar da geldi"),
        ("بن ده گلدم", "ben de geldim"),
        ("باخچه ده اوطورييور", "bahçede oturuyor"),
        ("كتاب و قلم آلدم", "kitap ve kalem aldım"),
        ("حسن و عشق", "hüsn ü aşk"),
        ("گوردڭمى؟", "Gördün mü?"),
        ("چوجوقلردن برى", "çocuklardan biri"),
        ("سنه‌لردن برى بكليورم", "senelerden beri bekliyorum"),
    ],
)
def test_neighbours_choose_the_reading(ottoman, latin):
    assert translate(ottoman) == latin


@pytest.mark.parametrize(
    ("ottoman", "latin"),
    [
        ("دولت عليه", "Devlet-i Aliyye"),
        ("افكار عموميه", "efkâr-ı umumiye"),
        ("فكر مخصوص", "fikr-i mahsus"),
        ("نسل جديد", "nesl-i cedit"),
        ("خانۀ پدر", "hane-i peder"),
        ("خانهء پدر", "hane-i peder"),
        ("كتابِ مقدس", "kitab-ı mukaddes"),
        ("اعضاى كرام", "aza-yı kiram"),
        ("معارف نظارتى", "Maarif Nezareti"),
        ("كتاب آلدم", "kitap aldım"),
    ],
)
def test_izafet(ottoman, latin):
    assert translate(ottoman) == latin


@pytest.mark.parametrize(
    ("ottoman", "latin"),
    [
        ("ايكى كتاب وار. ايرماق طاشدى.", "İki kitap var. Irmak taştı."),
        ("كتاب، قلم؛ دفتر؟", "Kitap, kalem; defter?"),
        ("١٢٣ ۴۵۶", "123 456"),
        ("Page 12: كتاب (kitap)", "Page 12: kitap (kitap)"),
    ],
)
def test_capitals_punctuation_digits_and_latin_text(ottoman, latin):
    assert translate(ottoman) == latin


def test_a_line_does_not_depend_on_others():
    lines = ["دولت", "عليه", "ويرمه", "دن"]
    assert translate("\n".join(lines)).split("\n") == [translate(line) for line in lines]
