"""What ALTO and PAGE allow beyond the usual, and what is written back beside the text."""

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from dilacar_py import Translator
from ocr_files import COORDS, alto, equivalent, hocr, in_latin, opened, page, read
from samples import BIRDS, BIRDS_READ, CHILDREN, CHILDREN_READ
from schemas import schema_errors
from support import CASES, ottoman


def valid(data):
    root = in_latin(data)
    assert schema_errors(etree.tostring(root)) == []
    return root


def case(name):
    return valid((CASES / f"{name}.xml").read_bytes())


def texts(root, path):
    return [element.text for element in root.iterfind(f".//{{*}}{path}")]


def line(content, attributes='id="l"'):
    return f"<TextLine {attributes}>{COORDS}{content}</TextLine>"


def strings(words, step=100):
    return "<SP/>".join(
        f'<String HPOS="{900 + at * step}" VPOS="0" WIDTH="90" HEIGHT="30" CONTENT="{word}"/>'
        for at, word in enumerate(words.split())
    )


def page_words(words):
    return "".join(
        f'<Word id="w{at}" custom="readingOrder {{index:{at};}}">'
        f'<Coords points="{at}00,0 {at}90,0 {at}90,30"/>{equivalent(word)}</Word>'
        for at, word in enumerate(words.split())
    )


def hocr_words(words):
    return "".join(
        f'<span class="ocrx_word" title="bbox {at}00 0 {at}90 30">{word}</span>'
        for at, word in enumerate(words.split())
    )


FROM_THE_LEFT = {
    "alto": lambda words: alto(strings(words)),
    "page": lambda words: page(line(page_words(words))),
    "hocr": lambda words: hocr(f'<span class="ocr_line">{hocr_words(words)}</span>'),
}


def test_the_case_of_words_from_the_left():
    status, out, err = ottoman("translate", CASES / "alto-words-left-to-right.xml")
    assert (status, out) == (0, "çocuklar bu sabah mektepten geldi\n")
    assert "left to right" in err


@pytest.mark.parametrize("kind", FROM_THE_LEFT)
@pytest.mark.parametrize(
    ("stored", "expected"),
    [
        ("گلديلر. قوشلر", BIRDS),
        ("گلدى Le Temps 3 صباح بو", "بو صباح 3 Le Temps گلدى"),
        ("le mot قاره دڭز est turc", "le mot دڭز قاره est turc"),
    ],
)
def test_words_stored_from_the_left_are_read_from_the_right(kind, stored, expected):
    assert [line.text for line in opened(FROM_THE_LEFT[kind](stored)).lines] == [expected]


@pytest.mark.parametrize("kind", FROM_THE_LEFT)
def test_they_are_written_back_in_reading_order_in_their_own_boxes(kind):
    (latin,) = opened(etree.tostring(in_latin(FROM_THE_LEFT[kind]("گلديلر. قوشلر")))).lines
    (*_, first), (*_, second) = latin.word_boxes
    assert latin.text == BIRDS_READ and first[0] > second[0]


@pytest.mark.parametrize("kind", FROM_THE_LEFT)
def test_visual_order_turns_the_letters_too(kind):
    data = FROM_THE_LEFT[kind](CHILDREN[::-1])
    latin = ottoman("translate", "--visual-order", "--format", kind, stdin=data).out
    assert read(latin) == [CHILDREN_READ]


def test_words_are_not_turned_against_the_evidence():
    upside_down = alto(strings("بو صباح گلدى"), block='ROTATION="180"')
    assert read(upside_down) == ["بو صباح گلدى"]
    assert read(alto(strings(CHILDREN, -100), strings("بو صباح"))) == [CHILDREN, "بو صباح"]
    mirrored = opened(alto(strings(CHILDREN)))
    assert mirrored.lines[0].text == CHILDREN and "check their order" in mirrored.warnings[0]


@pytest.mark.parametrize("hyphen", ['<HYP CONTENT="-"/>', ""])
@pytest.mark.parametrize("column", ["", '</TextBlock><TextBlock ID="c">'])
def test_a_divided_word_is_read_whole_on_its_first_line(hyphen, column):
    text = (CASES / "alto-hyphen.xml").read_text("utf-8").replace('<HYP CONTENT="-"/>', hyphen)
    root = valid(text.replace('<TextLine ID="l2">', f'{column}<TextLine ID="l2">'))
    assert read(etree.tostring(root)) == ["çocuklarımız", "geldi"]
    assert root.xpath("//@SUBS_CONTENT") == ["çocuklarımız"] * 2


def test_the_confidences_of_letters_go():
    assert dict(case("alto-confidences").find(".//{*}String").attrib) == {"CONTENT": "mektep"}


def test_altos_language_direction_and_alternatives():
    words = (
        '<String LANG="ota-Arab" CONTENT="كتاب"><ALTERNATIVE>كباب</ALTERNATIVE></String>'
        '<String LANG="fr" CC="1 2" CONTENT="le"/>'
    )
    root = in_latin(alto(words, block='LANG="ar" BASEDIRECTION="rtl"'))
    assert root.xpath("//@LANG | //@BASEDIRECTION | //@CC") == ["tr", "ltr", "tr", "fr", "1 2"]
    assert texts(root, "ALTERNATIVE") == ["kebap"]


def test_plain_text_is_read_and_replaced():
    root = case("page-plaintext")
    assert texts(root, "PlainText") == texts(root, "Unicode") == ["kitap geldi", "hava güzel"]


def test_pages_direction_language_and_script_turn():
    root = case("page-direction")
    assert root.xpath("//@readingDirection") == ["left-to-right"] * 2
    assert root.xpath("//@primaryLanguage | //@primaryScript") == ["Turkish", "Latn - Latin"]


def test_a_regions_text_keeps_its_lines():
    data = page(equivalent(f"{BIRDS}\r\n{CHILDREN}\n"))
    assert read(data) == [BIRDS, CHILDREN]
    assert texts(valid(data), "Unicode") == [f"{BIRDS_READ}\n{CHILDREN_READ}"]


def test_a_word_that_has_only_glyphs():
    glyphs = "".join(
        f'<Glyph id="g{n}">{COORDS}{equivalent(c)}</Glyph>' for n, c in enumerate("قلم")
    )
    data = page(line(f'<Word id="w">{COORDS}{glyphs}</Word>'))
    assert read(data) == ["قلم"]
    assert texts(valid(data), "Word/{*}TextEquiv/{*}Unicode") == ["kalem"]


def test_words_that_are_stored_backwards_get_the_reading_of_their_line():
    found = texts(case("page-words-reversed"), "Word/{*}TextEquiv/{*}Unicode")
    assert [text.lower() for text in found] == ["muallim", "efendi", "derse", "başladı"]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("گلديلر. قوشلر", ["geldiler.", "Kuşlar"]),
        ("قوشلر گلديلر .", ["Kuşlar", "geldiler", "."]),
        ("قوشلر گلدى", ["Kuşlar", "geldi"]),
    ],
    ids=["last first", "stop apart", "corrected"],
)
def test_words_beside_their_line(words, expected):
    root = valid(page(line(page_words(words) + equivalent(BIRDS))))
    assert texts(root, "Word/{*}TextEquiv/{*}Unicode") == expected


WORDS = [
    "باخچه",
    "لردن",
    "قوشلر",
    "گلدى.",
    "دولت",
    "عليه",
    "چوجق-",
    "،",
    "(",
    ")",
    "«",
    "١٣٢٥",
    "؟",
    "Le",
]


@given(st.lists(st.lists(st.sampled_from(WORDS), min_size=1, max_size=5).map(" ".join), max_size=3))
def test_the_boxes_hold_all_that_the_text_format_gives(lines):
    root = in_latin(alto(*(strings(text, -100) for text in lines)))
    found = ["".join(e.xpath("*/@CONTENT")).replace(" ", "") for e in root.iter("{*}TextLine")]
    expected = Translator(flow=True).read("\n".join(lines))
    assert found == [line.text.replace(" ", "") for line in expected]


def tagged(root):
    element = root.find(".//{*}TextLine")
    text = element.findtext("{*}TextEquiv/{*}Unicode")
    found = regex.findall(r"(\w+) \{offset:(\d+); length:(\d+)", element.get("custom"))
    return {name: text[int(start) :][: int(size)] for name, start, size in found}


def test_a_tag_moves_to_its_name():
    assert tagged(case("page-tag-offsets")) == {"place": "İstanbul"}


def test_tags_cover_whole_words_however_the_line_is_spaced():
    tags = {"all": (1, 23), "part": (12, 2), "two": (1, 14), "stop": (23, 1), "beyond": (90, 4)}
    custom = " ".join(f"{n} {{offset:{at}; length:{size};}}" for n, (at, size) in tags.items())
    content = equivalent(" چوجقلر   مكتبه كيتديلر.")
    assert tagged(valid(page(line(content, f'id="l" custom="{custom}"')))) == {
        "all": CHILDREN_READ,
        "part": "mektebe",
        "two": "Çocuklar mektebe",
        "stop": ".",
    }
