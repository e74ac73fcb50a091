"""Corrections: their file, their places in a text that changes, and their effect on the output."""

import csv
import io
import json
import pickle
import warnings

import pytest

from dilacar_py import OttomanError, Translator
from dilacar_py.script.latin import sounds_of
from measure.gold import read_gold
from samples import BIRDS, UNKNOWN, saved
from support import ROOT, ottoman, shared_file

HEADER = "line start source reading before after continued style file".split()  # noqa: SIM905
#: Line 2's كل, with its context as the review page saves it.
ASH = (2, 5, "كل", "kül", "¶ قوشلر گلديلر. ¶ يرده", "وار ايدى ¶ بورايه كل ¶")
ASHES = "قوشلر گلديلر.\nيرده كل وار ايدى\nبورايه كل\n"


@pytest.fixture
def table(tmp_path):
    def table(*rows):
        lines = [HEADER[: max(map(len, rows))], *rows]
        return saved(tmp_path / "c.tsv", "".join("\t".join(map(str, row)) + "\n" for row in lines))

    return table


def corrected(text, path, **options):
    """The output, and the warnings."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        out = Translator(corrections=path, **options).translate(text)
    return out, [str(warning.message) for warning in caught]


def lines_with(word, out):
    return [number for number, line in enumerate(out.splitlines(), 1) if word in line.split()]


def test_a_row_holds_for_its_place_alone(table):
    out, problems = corrected("كل كل\nضابط كلدى\nكل", table((1, 3, "كل", "XX")))
    assert (out.count("XX"), problems) == (1, [])
    assert out.split()[1:4] == ["XX", "zabit", "geldi"]


def test_a_star_holds_for_every_whole_word_so_spelt(table):
    path = table(("*", "", "كل", "kül"), ("*", "", "باخچه", "XX"), (3, 0, "كل", "gel"))
    text = "کل وار.\nضابط كلدى\nكل كل\nباخچه لردن"
    assert corrected(text, path) == ("Kül var.\nzabit geldi\ngel kül\nbahçelerden", [])


def test_a_fixed_word_informs_its_neighbours(table):
    """The question particle follows the vowel of the word before it."""
    for reading, text in (("oldu", "oldu mu"), ("öldü", "öldü mü")):
        assert corrected("اولدى مى", table((1, 0, "اولدى", reading)))[0] == text


@pytest.mark.parametrize("reading", ["aliye", "Aliyye"])
def test_a_reading_that_we_lack_leaves_its_neighbours_as_they_were(table, reading):
    path = table((1, 5, "عثمانيه", reading))
    assert corrected("دولت عثمانيه", path)[0].lower() == f"devlet-i {reading}".lower()


def test_words_are_joined_and_split_whatever_we_would_do(table):
    rows = (1, 0, "قوشلر گلديلر", "XX"), (2, 0, "باخچه", "YY"), (2, 6, "لردن", "ZZ")
    assert corrected("قوشلر گلديلر\nباخچه لردن", table(*rows)) == ("XX\nYY ZZ", [])


@pytest.mark.parametrize("flow", [False, True])
@pytest.mark.parametrize("first", ["باخچه", "باخچه-"])
def test_a_word_that_a_line_break_divides_is_written_once(table, flow, first):
    path = table((1, 0, first, "XX", "", "", "لردن"))
    assert corrected(f"{first}\nلردن ايچون", path, flow=flow) == ("XX\niçin", [])


@pytest.mark.parametrize("first", ["باخچه", "باخچه-"])
def test_so_it_is_where_the_row_has_only_the_first_part(table, first):
    path = table((1, 0, first, "XX"))
    assert corrected(f"{first}\nلردن ايچون", path, flow=True) == ("XX\niçin", [])


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("كتاب\nيرده كل يوق\n" + ASHES, 4),  # another كل has taken its very place
        (ASHES.replace("\n", "\nكتاب\n\n"), 4),
        (ASHES.partition("\n")[2], 1),
        (ASHES.replace("يرده", "بو يرده"), 2),
        (ASHES.replace("ايدى", "ايمش"), 2),
        (ASHES.replace("\n", " "), 1),
        ("يرده كل وار ايدى\n" + ASHES, 3),  # its twin has other lines around it
    ],
)
def test_a_place_is_found_again_by_its_text(table, text, line):
    out, problems = corrected(text, table((*ASH[:3], "XX", *ASH[4:])))
    assert (lines_with("XX", out), out.count("XX"), problems) == ([line], 1, [])


@pytest.mark.parametrize("line", ["يرده كل يوق", "يرده كلدى وار ايدى", ""])
def test_one_that_fits_nowhere_is_reported_and_not_applied(table, line):
    text = ASHES.replace("يرده كل وار ايدى", line)
    out, (problem,) = corrected(text, table(ASH))
    assert out == Translator().translate(text)
    assert "c.tsv:2: كل (kül) of line 2 was not applied" in problem


def test_rows_without_context_move_together_or_not_at_all(table):
    text = "كتاب\nيرده كل يوق\n" + ASHES
    out, problems = corrected(text, table((2, 5, "كل", "XX"), (2, 8, "وار", "YY")))
    assert (lines_with("XX", out), problems) == ([4], [])
    out, problems = corrected("\n" + text, table((2, 5, "كل", "XX")))
    assert "XX" not in out and len(problems) == 1


def test_of_two_rows_for_one_word_the_later_holds_and_the_other_is_reported(table):
    out, (problem,) = corrected("كل", table((1, 0, "كل", "gel"), (1, 0, "كل", "kül")))
    assert out == "kül" and "row 3 corrects the same word" in problem


def test_a_reading_of_ours_is_respelt_for_another_style_and_any_other_stays(table):
    rows = [
        (1, at, "حقيقت", text, "", "", "", "modern") for at, text in ((0, "hakikat"), (6, "XX"))
    ]
    assert corrected("حقيقت حقيقت", table(*rows), style="scholarly")[0] == "ḥaḳīḳat XX"


@pytest.mark.parametrize("delimiter", "\t,;")
def test_the_tsv_output_edited_in_a_spreadsheet_is_a_corrections_file(tmp_path, delimiter):
    text = f"{BIRDS}\n{UNKNOWN} گلدى\nگوزلر\n"
    rows = list(
        csv.reader(ottoman("translate", "--format=tsv", stdin=text).out.splitlines(), "excel-tab")
    )
    rows[-1][rows[0].index("reading")] = "'=güzler"
    sheet = io.StringIO()
    csv.writer(sheet, delimiter=delimiter).writerows(rows)
    path = saved(tmp_path / "c.csv", "\ufeff" + sheet.getvalue())
    before = Translator().translate(text)
    assert "[?]" in before  # and a guess that nobody touched stays one
    assert corrected("\n" + text, path) == ("\n" + before.replace("gözler", "=güzler"), [])


@pytest.mark.parametrize("name", ["text", "jsonl", "tsv", "html", "alto", "page", "hocr"])
def test_every_format_has_them(table, name):
    page = {"page": "transkribus.page.xml", "hocr": "kraken.hocr"}.get(name, "kraken.alto.xml")
    arguments = ROOT / "tests" / "pages" / page, "--format", name, "--jobs", 2
    status, out, err = ottoman(
        "translate", *arguments, "--corrections", table((2, 0, "قوشلر", "Koşlar"))
    )
    assert status == 0 and "not applied" not in err and "Koşlar" in out
    assert name == "html" or "Kuşlar" not in out


def test_rows_go_to_their_own_files_even_after_the_folder_has_moved(table, tmp_path):
    (tmp_path / "moved").mkdir()
    for name in "ab":
        saved(tmp_path / "moved" / f"{name}.txt", "كل\n")
    files = "pages\\b.txt", "pages/c.txt", ""
    path = table(*[(1, 0, "كل", "XX", "", "", "", "", file) for file in files])
    _, out, err = ottoman("translate", tmp_path / "moved", "--format=jsonl", "--corrections", path)
    assert [json.loads(line)["text"] == "XX" for line in out.splitlines()] == [False, True]
    assert "pages/c.txt, which is not an input" in err and "it names no file" in err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("# dilacar-py dictionary, format 1\nكل\tkül\n", "give it to --dictionary"),
        ("line\tsource\treading\n", "header lacks start"),
        ("", "header lacks line"),
        ("line\tstart\tsource\treading\tdilacar-py corrections, format 2\n", "upgrade"),
    ],
)
def test_another_kind_of_file_is_refused(tmp_path, content, message):
    path = saved(tmp_path / "c.tsv", content)
    status, out, err = ottoman("translate", "--corrections", path, stdin="كل")
    assert (status, out) == (1, "") and message in err
    with pytest.raises(OttomanError, match=message):
        Translator(corrections=path)


def test_a_corrections_file_is_not_taken_for_a_dictionary(table):
    path = table(ASH)
    saved(path, path.read_text("utf-8").replace("\n", "\tdilacar-py corrections, format 1\n", 1))
    status, out, err = ottoman("translate", "--dictionary", path, stdin="كلدى")
    assert (status, out) == (1, "") and "give it to --corrections" in err


def test_bad_rows_are_named_and_the_rest_hold(table):
    path = table(("x", 0, "كل", "a"), (1, 0, "كل", ""), (1, 0, "???", "a"), (1, 0, "كل", "kül"))
    out, problems = corrected("كل", path)
    assert out == "kül"
    assert [problem.split("c.tsv:")[1][0] for problem in problems] == ["2", "3", "4"]


def test_the_file_is_not_written_over(table):
    path = table(ASH)
    assert ottoman("translate", "--corrections", path, "-o", path, stdin=ASHES).status == 1
    assert "kül" in path.read_text("utf-8")


@pytest.mark.parametrize("reading", ["Paşaya", "Paşa’ya"])
def test_a_name_puts_no_apostrophe_into_what_was_typed(table, reading):
    out, _ = corrected("احمد پاشايه", table((1, 5, "پاشايه", reading)))
    assert out == f"Ahmet {reading}"


@pytest.mark.parametrize("sign", ["ﷺ", "\u0601", "\ufffd", "\ue001"])
def test_a_sign_or_a_lost_letter_can_be_corrected(table, sign):
    assert corrected(f"و {sign} قلم", table((1, 2, sign, "XX"))) == ("ve XX kalem", [])


def test_a_title_above_the_header_and_numbers_with_a_point_are_read(tmp_path):
    path = saved(tmp_path / "c.csv", "My book,,,\nline,start,source,reading\n1.0,0.0,كل,kül\n")
    assert corrected("كل", path) == ("kül", [])


def tsv_of(text, folder, *flags):
    return saved(folder / "c.tsv", ottoman("translate", "--format=tsv", *flags, stdin=text).out)


@pytest.mark.parametrize("flow", [True, False])
def test_a_table_made_with_flow_gives_a_divided_word_once(tmp_path, flow):
    text = "كلن مكتو-\nبلر و باخچه\nلردن دوشمش 1326\nده وار"
    out = "gelen mektuplar\nve bahçelerden\ndüşmüş 1326'da\nvar"
    assert corrected(text, tsv_of(text, tmp_path, "--flow"), flow=flow) == (out, [])


@pytest.mark.parametrize(("made", "used"), [("modern", "scholarly"), ("scholarly", "modern")])
def test_an_untouched_guess_keeps_its_mark_in_the_other_style(tmp_path, made, used):
    text = "ژپچغلر گلدى"
    out, _ = corrected(text, tsv_of(text, tmp_path, "--style", made), style=used)
    assert "[?]" in out and out == Translator(style=used).translate(text)


def test_an_untouched_guess_gives_way_to_a_dictionary_and_an_edited_one_does_not(tmp_path):
    text = "ژپچغلر\nژپچغلر\nژپچغلر"
    head, *rows = (
        row.split("\t") for row in tsv_of(text, tmp_path).read_text("utf-8").splitlines()
    )
    other = rows[1][head.index("alternatives")].split("|")[0]
    rows[1][head.index("reading")], rows[2][head.index("reading")] = other, "XX"
    path = saved(tmp_path / "c.tsv", "\n".join(map("\t".join, [head, *rows])))
    words = saved(tmp_path / "d.tsv", "ژپچغ\tjupçuğ\n")
    assert corrected(text, path, dictionaries=[words]) == (f"jupçuğlar\n{other}\nXX", [])


@pytest.mark.parametrize(("reading", "end"), [("'den", "'den"), ("ten", "ten"), ("dün", " dün")])
def test_a_corrected_suffix_stays_on_its_bracket(table, reading, end):
    assert corrected("( استانبول ) دن", table((1, 13, "دن", reading)))[0] == f"(İstanbul){end}"


def test_a_pickled_translator_keeps_them(table):
    path = table((1, 0, "كل", "XX"))
    pickled = pickle.dumps(Translator(corrections=path))
    path.unlink()
    assert pickle.loads(pickled).translate("كل") == "XX"


def test_correcting_half_of_a_book_makes_it_right_and_leaves_the_other_half(table):
    """Each of our words gets the letters of the editors' text that stand against it."""
    from rapidfuzz.distance import Levenshtein

    gold = read_gold(shared_file("data/print-tune.tsv"))
    text = "\n".join(source for source, _ in gold)
    before = Translator(marks=False).read(text)

    def letters(text):
        return "".join(filter(str.isalpha, sounds_of(text)))

    rows = []
    half = [
        line
        for line in before[::2]
        if line.words and not any(map(str.isascii, letters(line.source)))
    ]
    for line in half:
        ours = [letters(word.readings[0].text) for word in line.words]
        right = letters(gold[line.line - 1][1])
        cuts = [0] * (len("".join(ours)) + 1)
        for step in Levenshtein.opcodes("".join(ours), right):
            for at in range(step.src_start, step.src_end):
                cuts[at] = min(step.dest_start + at - step.src_start, step.dest_end)
        cuts[0], cuts[-1], at = 0, len(right), 0
        for word, own in zip(line.words, ours, strict=True):
            reading = right[cuts[at] : cuts[at := at + len(own)]]
            rows.append((line.line, word.start, word.source, reading or "-"))
    out, problems = corrected(text, table(*rows), marks=False)
    after = out.split("\n")
    assert problems == [] and len(half) > len(gold) / 2.2
    assert after[1::2] == [line.text for line in before[1::2]]
    assert [letters(after[line.line - 1]) for line in half] == [
        letters(gold[line.line - 1][1]) for line in half
    ]
