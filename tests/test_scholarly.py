"""`--style scholarly`: the transcription alphabet of the İslâm Ansiklopedisi."""

import json

import pytest

from dilacar_py import Translator
from support import ottoman

WORDS = {
    "consonants": """
        حقيقت ḥaḳīḳat  خبر ḫaber  صبر ṣabr  طرف ṭaraf  غريب ġarīb  حضور ḥużūr  قاضى ḳāḍī  ظالم ẓālim
        ذوق ẕevḳ  مثال mis̱āl  قوشلر ḳuşlar""",
    "kef": "صوكره ṣoñra  دڭز deñiz  بڭا baña  دگل degil  گلدى geldi",
    "written consonants": "كتاب kitāb  كتابدن kitābdan  گيتدى gitdi  اولاد evlād  پنبه penbe",
    "ayın": """
        معلوم maʿlūm  صنعت ṣanʿat  ساعت sāʿat  شاعر şāʿir  دعا duʿā  موقع mevḳiʿ  موقعده mevḳiʿde
        تعليم taʿlīm  استعمال istiʿmāl  عسكر ʿasker  سعادت saʿādet""",
    "hemze": "مسئله mesʾele  تأثير teʾs̱īr  تاثير teʾs̱īr  مؤلف müʾellif  رئيس reʾīs  دائره dāʾire",
    "long vowels": "مكتوب mektūb  پادشاه pādişāh  آتش āteş  ايمان īmān  دنيا dünyā  احوال aḥvāl",
    "short Turkish vowels": "ياپراقلر yapraḳlar  كتابلريڭزڭ kitāblarıñızıñ  اولديغنى olduġunu",
    "old shapes": "فكر fikr  ظلم ẓulm  عقلدن ʿaḳldan  انسانيت insāniyyet",
    "names": "عثمان ʿOs̱mān  احمد Aḥmed  استانبولده İstanbul'da",
}
CASES = [
    pytest.param(word, expected, id=f"{rule}-{number}")
    for rule, text in WORDS.items()
    for number, (word, expected) in enumerate(zip(*[iter(text.split())] * 2, strict=True))
]


@pytest.mark.parametrize(("word", "expected"), CASES)
def test_a_word(word, expected):
    assert Translator(style="scholarly").translate(word) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("دولت عليه", "devlet-i ʿaliyye"),
        ("افكار عموميه", "efkār-ı ʿumūmiyye"),
        ("عسكر گلدى.", "ʿAsker geldi."),
        ("ظن ايدييور", "ẓannediyor"),
    ],
)
def test_words_together(text, expected):
    assert Translator(style="scholarly").translate(text) == expected


@pytest.mark.parametrize(
    ("row", "word", "expected"),
    [
        ("ضرطاق,zartak", "ضرطاقدن", "żarṭāḳdan"),
        ("ضرطاق,zartak,N,turkish", "ضرطاقدن", "żarṭaḳdan"),
        ("معطوق,ma'tûk", "معطوق", "maʿṭūḳ"),
        ("دنياى عجيب,dünya-yı acip", "دنياى عجيب", "dünyā-yı ʿacīb"),
        ("خسته‌خانه,hastane", "خسته‌خانه‌نڭ", "ḫastaneniñ"),
    ],
)
def test_the_signs_come_from_the_letters_of_any_entry(tmp_path, row, word, expected):
    (tmp_path / "words.csv").write_text(row, "utf-8")
    translator = Translator(style="scholarly", dictionaries=[tmp_path / "words.csv"])
    assert translator.translate(word) == expected


def test_the_command_keeps_roots_in_todays_spelling():
    result = ottoman("translate", "--style", "scholarly", "--format", "jsonl", stdin="حقيقتلر")
    line = json.loads(result.out)
    assert (line["text"], line["words"][0]["readings"][0]["root"]) == ("ḥaḳīḳatler", "hakikat")
