"""`--ocr`: each kind of slip is mended, and what is sound is left alone."""

import pytest

from dilacar_py import Translator
from dilacar_py.script.slips import DOUBLED, NONE
from dilacar_py.word.language import language

OCR = Translator(ocr=True)
#: Sound prose, and the same with every ل of a plural read as ا.
SOUND = "چوجقلر مكتبلردن چيقديلر . قوشلر آغاجلرده اوتديلر . كتابلر و دفترلر چانطه‌لرده قالديلر . "
NOISY = SOUND.replace("لر", "ار")


def best(text, place=0):
    (line,) = OCR.read(text)
    return line.words[place].readings[0]


def chance(text, reading):
    """That the last word is read so."""
    (line,) = OCR.read(text)
    return sum(r.probability for r in line.words[-1].readings if r.text.lower() == reading)


@pytest.mark.parametrize(
    ("given", "latin"),
    [
        pytest.param("مكثبه", "mektebe", id="dots"),
        pytest.param("جوحقلر", "çocuklar", id="dots twice"),
        pytest.param("حكوتك", "hükümetin", id="dropped"),
        pytest.param("مكتبلردسن", "mekteplerden", id="added"),
        pytest.param("مملككت", "memleket", id="doubled"),
        pytest.param("چوجقار", "çocuklar", id="another letter"),
        pytest.param("فاربيقه", "fabrika", id="swapped"),
        pytest.param("اسالميت", "islamiyet", id="lam-elif reversed"),
        pytest.param("مملكثارده", "memleketlerde", id="in root and ending"),
        pytest.param("بوناري", "bunları", id="in a pronoun's ending"),
        pytest.param("ايقديكني", "etmediğini", id="ligature"),
        pytest.param("ومكثبه", "ve mektebe", id="after a lost space"),
        pytest.param("ايده بياور", "edebilir", id="after a space put in"),
    ],
)
def test_a_slip_is_mended_and_reported(given, latin):
    reading = best(given)
    assert reading.text.replace("İ", "i").replace("â", "a") == latin
    assert reading.repaired
    assert Translator().translate(given) != OCR.translate(given)


@pytest.mark.parametrize(
    ("given", "latin"),
    [
        ("اولد يلر", "oldular"),
        ("مد رسه‌لرده", "medreselerde"),
        ("مملكتمز ده‌كي", "memleketimizdeki"),
        ("حكومتطرفندن", "hükümet tarafından"),
    ],
)
def test_spaces_are_taken_out_and_put_in(given, latin):
    assert OCR.translate(given) == latin


def test_a_pashto_letter_is_read_as_its_look_alike():
    assert OCR.translate("څوجقلړ") == "çocuklar"


def test_the_mended_spelling_is_given():
    assert best("مكثبه").repaired == "مكتبه"
    assert best("ومكثبه").repaired == "ومكتبه"


def test_sound_text_is_left_alone():
    assert OCR.translate(SOUND) == Translator().translate(SOUND)
    assert not any(word.readings[0].repaired for word in OCR.read(SOUND)[0].words)


def test_a_slip_that_recurs_is_expected():
    """طاشار is a true word, taşar, but also taşlar with the slip that the passage is full of."""
    other_slips = SOUND.replace("ت", "ث").replace("چ", "ج")
    sound, other, same = (
        chance(text * 2 + "طاشار", "taşlar") for text in (SOUND, other_slips, NOISY)
    )
    assert sound < other < same
    assert sound < 0.1
    assert same > 0.5


@pytest.mark.parametrize("name", ["ماقاروف", "بلريو", "طوليدو", "دسقاطه", "لامبر", "مورفي"])
@pytest.mark.parametrize(
    "place", ["دون ( {} ) بورايه كلدي", SOUND * 4 + "دون موسيو {} كلدي"], ids="ab"
)
def test_an_unlisted_name_is_not_made_a_common_word(name, place):
    (line,) = OCR.read(place.format(name))
    (word,) = (word for word in line.words if word.source == name)
    assert not word.readings[0].repaired or word.readings[0].tags[0] == "Name"


@pytest.mark.parametrize(
    ("given", "slips"),
    [
        ("حكومث", [("ت", "ث")]),
        ("حكوت", [("م", NONE)]),
        ("حكوم", [("ت", NONE)]),
        ("حكومست", [(NONE, "س")]),
        ("حككومت", [("ك", DOUBLED)]),
        ("حوكمت", [("كو", "وك")]),
        ("حلومت", [("ك", "ل")]),
        ("خكوث", [("م", NONE), ("ح", "خ"), ("ت", "ث")]),
    ],
)
def test_the_index_names_the_slips_and_adds_their_costs(given, slips):
    (near,) = (n for n in language().near_roots.near(given, 30) if n[2:4] == ("حكومت", "n"))
    assert list(near[4]) == slips
    assert near[1] == pytest.approx(sum(map(language().slips.cost, slips)))


def test_the_index_finds_nothing_dearer_than_asked():
    wide, narrow = (language().near_roots.near("مكثب", most) for most in (30, 16))
    assert narrow
    assert narrow == [near for near in wide if near[0] <= 16]
