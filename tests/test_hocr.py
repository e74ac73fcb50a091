"""hOCR in all the shapes that the format allows."""

import pytest
from lxml import etree

from dilacar_py.formats.unread import has_arabic
from ocr_files import hocr, in_latin, opened, read
from support import CASES, ottoman


def span(kind, text):
    return f'<span class="{kind}">{text}</span>'


def line(*parts):
    return span("ocr_line", "".join(parts))


def word(text):
    return span("ocrx_word", text)


def alternatives(chosen, other):
    return span(
        "alternatives", f'\n<del class="alt">{other}</del>\n<ins class="alt">{chosen}</ins>\n'
    )


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("lstm-choices", "o"),
        ("paragraph-only", "kitap geldi"),
        ("text-beside-words", "Kitap mektepten geldi?"),
        ("header-beside-line", "birinci bap\nkitap geldi\n12\ntarih"),
        ("unclosed-meta", "kitap geldi"),
        ("meta-charset", "kitap mektepten çıktı"),
    ],
)
def test_the_cases(name, expected):
    assert ottoman("translate", CASES / f"hocr-{name}.hocr") == (0, f"{expected}\n", "")
    assert read(etree.tostring(in_latin((CASES / f"hocr-{name}.hocr").read_bytes()))) == (
        expected.split("\n")
    )


SHAPES = {
    "alternative words": (line(word(alternatives("كتاب", "كباب")), word("گلدى")), ["كتاب گلدى"]),
    "alternative letters": (line(word(f"ك{alternatives('ت', 'ب')}اب")), ["كتاب"]),
    "alternatives in a line": (line(f"ك{alternatives('ت', 'ب')}اب گلدى"), ["كتاب گلدى"]),
    "alternative elements": (line(alternatives(word("كتاب"), word("كباب"))), ["كتاب"]),
    "alternative lines": (alternatives(line("كتاب"), line("كباب")), ["كتاب"]),
    "letters in a line": (
        line(*(f"\n  {span('ocrx_cinfo', letter)}" for letter in "كتاب گلدى")),
        ["كتاب گلدى"],
    ),
    "emphasis in a word": (line("<b>ك</b>تاب <i>گلدى</i>"), ["كتاب گلدى"]),
    "a drop cap": (line(span("ocr_dropcap", "ك"), "تاب"), ["كتاب"]),
    "line breaks": ('<p class="ocr_par">كتاب<br>گلدى</p>', ["كتاب", "گلدى"]),
    "a table": ("<table><tr><td>كتاب</td><td>قلم</td></tr></table>", ["كتاب", "قلم"]),
    "words in no line": (f"<p>{word('كتاب')}{word('گلدى')}</p>{line('قلم')}", ["كتاب گلدى", "قلم"]),
    "around a line": (f"كتاب{line('قلم')}گلدى", ["كتاب", "قلم", "گلدى"]),
    "an empty line": (line("كتاب") + line(" ") + line("قلم"), ["كتاب", "", "قلم"]),
    "a comment": (line("كت<!-- لكه -->اب"), ["كتاب"]),
    "unquoted and unclosed": (
        "<P CLASS=ocr_par>كتاب&nbsp;گلدى<p>قلم & 1",
        ["كتاب گلدى", "قلم & 1"],
    ),
}


@pytest.mark.parametrize("name", SHAPES)
def test_a_shape_is_read_and_written_back_whole(name):
    body, expected = SHAPES[name]
    assert read(hocr(body)) == expected
    latin = in_latin(hocr(body))
    assert not has_arabic("".join(latin.itertext("{*}*")))
    turkish = {"كتاب": "kitap", "گلدى": "geldi", "قلم": "kalem"}
    assert read(etree.tostring(latin)) == [
        " ".join(turkish.get(word, word) for word in text.split()) for text in expected
    ]


@pytest.mark.parametrize("start", ["", "<!-- 1a -->\n", "<!--\n" + "long\n" * 300 + "-->"])
def test_a_fragment_is_known_after_any_comment(start):
    assert read(start + line("كتاب")) == ["كتاب"]


def test_emphasis_stays_on_its_word():
    latin = in_latin(hocr(line(word("<strong>كتاب</strong>"), word("گلدى"))))
    assert latin.findtext(".//strong") == "kitap"


def test_a_heading_does_not_run_on():
    body = f'<h1 class="ocr_title">تاريخ</h1><p>{line("كتاب")}{line("گلدى")}</p>'
    assert [line.opens_block for line in opened(hocr(body)).lines] == [True, True, False]


def test_direction_and_language_turn():
    paragraph = in_latin((CASES / "hocr-lang-style.hocr").read_bytes()).find(".//p")
    assert [paragraph.get(key) for key in ("lang", "dir", "style")] == [
        "tr",
        "ltr",
        "direction:ltr",
    ]


def test_a_models_name_gives_way_and_french_stays():
    body = f'<p lang="my_model">{line("كتاب")}</p><p lang="fra">{line("livre")}</p>'
    latin = in_latin(hocr(f"<style>p {{ direction: rtl }}</style>{body}"))
    assert latin.xpath("//@lang") == ["tr", "fra"]
    assert latin.findtext(".//style") == "p { direction: ltr }"


def test_the_confidences_of_letters_go():
    body = line(
        '<span class="ocrx_word" title="bbox 1 2 3 4; x_confs 9 8 7 6; x_wconf 7">كتاب</span>'
    )
    assert in_latin(hocr(body)).xpath("//@title") == ["bbox 1 2 3 4; x_wconf 7"]
