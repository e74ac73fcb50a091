"""`ottoman check`: a learner's transcription against its source."""

import pytest

from dilacar_py import Translator, check
from dilacar_py.tables import read_table
from support import ROOT, ottoman

SOURCE = "ياپراقلر باخچه‌لردن دوشمش."


def rows(result):
    """(line, source, yours, verdict, suggestions) for each word."""
    return [line.split("\t") for line in result.out.splitlines()[1:] if "\t" in line]


def verdicts(result):
    return [row[3] for row in rows(result)]


@pytest.mark.parametrize(
    ("transcription", "expected", "score", "status"),
    [
        ("Yapraklar bahçelerden düşmüş.", "agrees,agrees,agrees", "3/3 (100%)", 0),
        ("yapraklar bahçelerden dövüşmüş", "agrees,agrees,unlikely", "2/3 (66%)", 1),
        ("yapıraklar bahçelerden düşmüş", "misread,agrees,agrees", "2/3 (66%)", 1),
        ("topraklar bahçelerden düşmüş", "does not fit,agrees,agrees", "2/3 (66%)", 1),
        ("yapraklar bahçeden düşmüş", "agrees,does not fit,agrees", "2/3 (66%)", 1),
        ("yapraklar düşmüş", "agrees,left out,agrees", "2/3 (66%)", 1),
        ("yapraklar güzel bahçelerden düşmüş", "agrees,added,agrees,agrees", "3/4 (75%)", 1),
        ("", "left out,left out,left out", "0/3 (0%)", 1),
    ],
)
def test_verdicts_score_and_status(transcription, expected, score, status):
    result = ottoman("check", SOURCE, transcription)
    assert verdicts(result) == expected.split(",")
    assert result.out.endswith(f"Score: {score}\n")
    assert result.status == status


def test_a_misfit_gets_suggestions():
    (row,) = rows(ottoman("check", "كتابلر", "kâtipler"))
    assert row[:4] == ["1", "كتابلر", "kâtipler", "does not fit"]
    assert row[4].split(", ")[0] == "kitaplar"


def test_a_reading_that_no_dictionary_has_is_unconfirmed_until_it_is_added():
    result = ottoman("check", "زرتقوف", "Zırtıkof")
    assert (verdicts(result), result.status) == (["unconfirmed"], 0)
    assert verdicts(ottoman("check", "زرتقوف", "Zımbıkof")) == ["does not fit"]
    ottoman("dictionary", "add", "زرتقوف", "Zırtıkof")
    assert verdicts(ottoman("check", "زرتقوف", "Zırtıkof")) == ["agrees"]


@pytest.mark.parametrize(
    ("source", "transcription"),
    [
        ("كتابلر، حكايه‌لر", "KİTÂPLAR hikayeler"),
        ("استانبولده", "Istanbulda"),
        ("كتابدن، گيتدى", "kitabdan gitdi"),
        ("صوكره، معلوم، فكرلر", "ṣoñra maʿlūm fikrler"),
        ("معلوم", "ma'lûm"),
        ("وارمى", "varmı"),
        ("١٣٣٥ سنه‌سنده", "1335 senesinde"),
        ("قوشلر گلديلر", "kus\u0327lar gel-\ndiler"),
    ],
)
def test_conventions_are_forgiven(source, transcription):
    assert {word.verdict for word in check(source, transcription)} == {"agrees"}


@pytest.mark.parametrize(
    ("source", "transcriptions"),
    [
        ("ظن ايتمك", "zannetmek|zan etmek|ẓann itmek"),
        ("ايدوب اولديغنى", "edip olduğunu|idüp oldığını|idüb olduġunı|idip olduğunu"),
        ("اوينامغه باشلادى", "oynamaya başladı|oynamağa başladı"),
        ("اوينامايه باشلادى", "oynamaya başladı|oynamağa başladı"),
        ("هوا گوزل ايدى", "hava güzeldi|hava güzel idi"),
        ("هوا گوزلدى", "hava güzeldi|hava güzel idi"),
        ("پاره‌سى يوق ايمش", "parası yokmuş|parası yok imiş"),
        ("قلم ايله يازدى", "kalemle yazdı|kalem ile yazdı|kalem-ile yazdı"),
        ("خدمتلرى ايچون", "hizmetleri için|hidmetleri içün|ḫidmetleri için"),
        ("غائب ايتدى", "kaybetti|ġāʾib etdi"),
        ("قلب ايديلدى", "kalp edildi|kalbedildi"),
        ("اولميان", "olmayan|olmıyan"),
        ("صبر و ثبات", "sabır ve sebat|sabr u sebat|sabr ü sebât|sabr-u sebat"),
        ("دولت عليه", "devlet-i aliye|Devlet-i ʿAliyye|devleti aliye"),
        ("علم كلام", "ilm-i kelam|ilim-i kelâm"),
        ("صدر اعظم", "sadrazam|sadr-ı a'zam"),
        ("شيخ الاسلام", "şeyhülislam|şeyhü'l-İslâm|şeyh-ül-islam"),
        ("سالف الذكر", "salifüzzikir|sâlifü'z-zikr|sâlifü'l-zikr"),
    ],
)
def test_an_editors_fair_choice_is_no_mistake(source, transcriptions):
    for transcription in transcriptions.split("|"):
        assert [word for word in check(source, transcription) if not word.right] == []


@pytest.mark.parametrize(
    ("source", "transcription", "expected"),
    [
        ("استانبوله عودت ايتدى", "İstanbul'a udet etti", "misread"),
        ("محافظه", "mahafaza", "misread"),
        ("معلم", "malum", "unlikely"),
        ("مكتب", "mikteb", "misread"),
        ("مدت", "müdet", "misread"),
        ("كتابلر", "kitapler", "misread"),
        ("مكتب", "mktb", "does not fit"),
        ("زرتقوف", "zrtkf", "does not fit"),
        ("اوه گلدى", "eve keldi", "unlikely"),
        ("دولت عليه", "devlet aliye", "izafet"),
        ("افكار عموميه", "efkâr umumiye", "izafet"),
        ("كتاب آلدم", "kitab-ı aldım", "izafet"),
    ],
)
def test_a_learners_mistake_is_found(source, transcription, expected):
    assert [word.verdict for word in check(source, transcription) if not word.right] == [expected]


def test_our_own_scholarly_style_is_no_mistake():
    rows = read_table(ROOT / "dictionaries" / "ranking" / "practice" / "sentences.tsv", 2)
    source = "\n".join(row.cells[0] for row in list(rows)[::60])
    results = check(source, Translator(style="scholarly").translate(source))
    assert len(results) > 200
    assert [word for word in results if not word.right] == []


def test_wrong_vowels_earn_nothing():
    result = ottoman("check", "كتاب مكتب قلم", "kutab mikteb kulum")
    assert (result.status, result.out.splitlines()[-1]) == (1, "Score: 0/3 (0%)")


def test_a_reading_that_the_context_allows_is_possible():
    assert {check("اولدى", text)[0].verdict for text in ("oldu", "öldü")} == {"agrees", "possible"}


def test_an_izafet_may_reach_over_the_end_of_a_line():
    assert all(word.right for word in check("مجلس\nمبعوثان", "Meclis-i Mebusan"))


def test_a_wrong_number_is_a_mistake():
    assert verdicts(ottoman("check", "١٣٣٥ سنه‌سنده", "1353 senesinde")) == [
        "does not fit",
        "agrees",
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "windows-1254"])
def test_files_whose_lines_do_not_agree(tmp_path, encoding):
    (tmp_path / "page.txt").write_text("قوشلر\nگلديلر\n\nياپراقلر دوشمش\n", "utf-8")
    (tmp_path / "mine.txt").write_text("kuşlar geldiler topraklar\r\ndüşmüş", encoding)
    result = ottoman("check", "page.txt", "mine.txt", cwd=tmp_path)
    expected = [("1", "agrees"), ("2", "agrees"), ("4", "does not fit"), ("4", "agrees")]
    assert [(row[0], row[3]) for row in rows(result)] == expected


def test_the_alignment_recovers_after_a_missing_passage(tmp_path):
    (tmp_path / "page.txt").write_text("قوشلر گلديلر\n" * 5 + "كتابلر\n" * 40 + SOURCE, "utf-8")
    mine = "kuşlar geldiler " * 5 + "yapraklar bahçelerden düşmüş"
    result = ottoman("check", tmp_path / "page.txt", "-", stdin=mine)
    assert verdicts(result) == ["agrees"] * 10 + ["left out"] * 40 + ["agrees"] * 3


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("page.txt", "mine.txt"), "page.txt: No such file"),
        (("قوش", "mine.txt"), "mine.txt: No such file"),
        (("kuş", "قوش"), "source comes first"),
        (("قوش", "قوش"), "a transcription is in Latin letters"),
        (("-", "-"), "only one of the two"),
    ],
)
def test_a_wrong_call_names_its_cause(tmp_path, arguments, cause):
    result = ottoman("check", *arguments, cwd=tmp_path)
    assert result.status and not result.out
    assert cause in result.err
