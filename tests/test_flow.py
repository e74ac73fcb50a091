"""--flow: printed lines are read as running text, and still come out one for one."""

from itertools import cycle, islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dilacar_py import Translator
from dilacar_py.passage.flow import PlainLine, passages
from samples import TEXT, saved
from support import CASES, ottoman

FLOW = Translator(flow=True)
#: An izafet joins the last word of the first to the first word of the second.
BEFORE, AFTER = "بو مسئله حقنده بوتون مملكتده افكار", "عموميه پك حساسدر و هر كس بونى بيلير."
BEFORE_READ = "Bu mesele hakkında bütün memlekette efkâr-ı"
AFTER_READ = "umumiye pek hassastır ve herkes bunu bilir."
HEAD = "تاريخ عثمانى"
PAGE = f"{BEFORE}\nعموميه پك حساسدر و چوجقلر دون مكتب-\nلردن ايركن گلديلر و اوده بوتون گون\n"
HINT = "--flow reads on"


def flowed(*lines):
    return FLOW.translate("\n".join(lines)).split("\n")


def test_izafet_and_capitals_cross_the_end_of_a_line():
    assert flowed(BEFORE, AFTER, "صكره حسن", "آغايه ويردم.") == [
        *(BEFORE_READ, AFTER_READ),
        *("Sonra Hasan", "Ağa'ya verdim."),
    ]


def test_a_blank_line_ends_a_passage():
    assert flowed(BEFORE, "", AFTER)[0].endswith(" efkâr")


@pytest.mark.parametrize("mark", ["-", "‐", "¬", " ¬", " -", "⸗", "=", "\u00ad", "ـ", "- ", ""])
@pytest.mark.parametrize(("head", "rest"), [("مكتب", "لردن"), ("مك", "تبلردن")])
def test_a_divided_word_goes_whole_on_its_first_line(mark, head, rest):
    assert flowed(f"چوجقلر دون {head}{mark}", f"{rest} گلديلر.") == [
        "Çocuklar dün mekteplerden",
        "geldiler.",
    ]


def test_its_punctuation_goes_with_it():
    assert flowed("چوجقلر گلدى-", "لر.", "صكره گيتديلر.") == [
        *("Çocuklar geldiler.", "", "Sonra gittiler.")
    ]


def test_the_word_names_both_its_pieces():
    first, second = FLOW.read("دون مكتب-\nلردن گلدى")
    assert [word.readings[0].text for word in first.words] == ["dün", "mekteplerden"]
    assert [word.source for word in second.words] == ["گلدى"]


def test_a_dash_between_two_words_stays():
    assert flowed("انقره-", "استانبول يولى") == ["Ankara-", "İstanbul yolu"]
    assert flowed("بونى گوردم -", "صكره گيتدم") == ["bunu gördüm -", "sonra gittim"]


def test_ocr_documents_flow_unless_told_not_to():
    path = CASES / "alto-hyphen.xml"
    assert ottoman("translate", path).out == "çocuklarımız\ngeldi\n"
    assert "çocuklarımız" not in ottoman("translate", "--no-flow", path).out


@pytest.mark.parametrize(
    "furniture",
    [
        ["۱۲"],
        ["- ۱۲ -"],
        ["[12b]"],
        ["۱۲", HEAD],
        [HEAD, "۱۲"],
        [f"{HEAD} ۱۳"],
        [f"\f{HEAD}"],
    ],
)
def test_the_prose_runs_past_page_numbers_and_running_heads(furniture):
    first, *middle, last = flowed(BEFORE, *furniture, AFTER)
    assert (first, last) == (BEFORE_READ, AFTER_READ)
    assert middle == [Translator().translate(line) for line in furniture]


def test_a_head_is_known_again_without_its_number():
    assert flowed(BEFORE, "۱۲", HEAD, AFTER, BEFORE, HEAD, AFTER)[4] == BEFORE_READ


def test_a_word_is_divided_across_a_page():
    assert flowed("چوجقلر دون مكتب-", "۱۲", "لردن گلديلر.") == [
        *("Çocuklar dün mekteplerden", "12", "geldiler.")
    ]


@pytest.mark.parametrize("flow", [False, True])
@pytest.mark.parametrize(
    ("word", "reading"),
    [("نقطهٔ", "nokta-i"), ("نقطهء", "nokta-i"), ("ارادۀ", "irade-i"), ("مشاربِ", "meşarib-i")],
)
def test_a_written_izafet_is_kept_at_the_end_of_a_line(flow, word, reading):
    assert Translator(flow=flow).translate(f"بو {word}\n\nگلدى").split("\n")[0] == f"bu {reading}"


@pytest.mark.parametrize("line", [BEFORE, AFTER, "مكتب-", "۱۲", "كتاب " * 300])
def test_a_book_with_no_blank_line_is_held_a_part_at_a_time(line):
    taken = 0

    def endless():
        nonlocal taken
        while True:
            taken += 1
            yield PlainLine(line)

    sizes = [len(passage.lines) for passage in islice(passages(endless(), flow=True), 5)]
    assert max(sizes) <= 180
    assert taken == sum(sizes)


def test_a_cut_in_a_long_paragraph_starts_no_sentence():
    lines = flowed(*islice(cycle(["بو كتابى دون آلدم و", "اوده اوقودم و صكره"]), 299), "گلدم.")
    assert not any(line[0].isupper() for line in lines[1:])


def test_jobs_give_the_same_output(tmp_path):
    book = saved(tmp_path / "book.txt", (PAGE * 30 + f"۱۲\n{HEAD}\n{AFTER}\n") * 4)
    one, two = (ottoman("translate", "--flow", "--jobs", jobs, book) for jobs in (1, 2))
    assert one == two
    assert one.out.count("mekteplerden\n") == 120


def test_printed_lines_draw_one_hint(tmp_path):
    pages = [saved(tmp_path / name, PAGE * 3) for name in ("a.txt", "b.txt")]
    status, _, err = ottoman("translate", *pages)
    assert (status, err.count(HINT)) == (0, 1)


@pytest.mark.parametrize(
    ("text", "options"),
    [(PAGE * 3, ["--flow"]), (PAGE * 3, ["--no-flow"]), (TEXT * 5, []), ("كتاب\nقلم\n" * 9, [])],
    ids=["flow", "no-flow", "sentences", "word list"],
)
def test_there_is_no_hint_without_cause(text, options):
    assert HINT not in ottoman("translate", *options, stdin=text).err


PIECES = [
    "مكتب",
    "لردن",
    "گله",
    "جك",
    "سنـه",
    "۱۲",
    "م",
    "Paris",
    *"\n\n\n   -¬?.()'\f\u200c\ufffd",
]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
@pytest.mark.filterwarnings("ignore:line .* could not be read")
def test_a_line_comes_out_for_each_that_goes_in_and_all_in_latin(text):
    latin = FLOW.translate(text)
    assert latin.count("\n") == text.count("\n")
    assert not any("ء" <= letter <= "ۿ" for letter in latin)
