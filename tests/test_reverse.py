"""`ottoman reverse`: from Modern Turkish to Ottoman spelling."""

import json
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dilacar_py import Translator, generate, reverse
from support import ottoman

#: For each kind, Latin and Ottoman in turn, a pair to a line.
SPELLINGS = {
    "suffixes": """
        kitaplarımız كتابلريمز
        mektepte مكتبده
        çocuğu چوجوغى
        oğlu اوغلى
        olduğunu اولديغنى
        basitti بسيطدى
        bana بڭا
        neyin نه‌يڭ""",
    "verbs": """
        gidiyoruz گيديورز
        gideceğim گيده‌جگم
        diyor ديور
        diyen ديين
        sayıyor صاييور
        etmeyen ايتمه‌ين
        olmayan اولميان
        gelsin گلسون""",
    "the infinitive's cases": """
        yazmaya يازمغه
        yazmağa يازمغه
        gelmeye başladı گلمگه باشلادى""",
    "izafet": """
        kitab-ı mukaddes كتاب مقدس
        hane-i saadet خانهٔ سعادت
        ârâ-yı umumiye آراى عموميه
        Kanun-u Esasi قانون اساسى
        levhai tabiiye لوحهٔ طبيعيه
        saf-ı harp صف حرب""",
    "and": """
        gül ü bülbül گل و بلبل
        dua vü sena دعا و ثنا
        leyl-ü nehar ليل و نهار
        can-ü-dil جان و دل""",
    "clitics": """
        sen de mi سن ده مى
        dedi ki ديدى كه
        evde اوده""",
    "compounds": """
        zannetmek ظن ايتمك
        hissettim حس ايتدم
        kaybolmuş غائب اولمش
        fevkalade فوق العاده
        bi'l-cümle بالجمله
        cihanârâ جهان آرا""",
    "apostrophes": """
        İstanbul'da استانبولده
        İstanbul’da استانبولده
        mes'ele مسئله
        san'at صنعت
        şi'rler شعرلر""",
    "capitals": """
        KİTAPLARIMIZ كتابلريمز
        İZMİR ازمير""",
    "a circumflex tells homonyms apart": """
        kar قار
        kâr كار
        âdet عادت
        adet عدد
        tâbından تابندن""",
    "scholarly signs": """
        ḥażret-i pādişāhıñ حضرت پادشاهڭ
        ḫidmetinde خدمتنده
        ḥall حل
        ḫāl خال""",
    "numbers": """
        1908'de ١٩٠٨ده
        12,5 ١٢٫٥
        19'uncu ١٩نجى
        XIV ١٤""",
    "a root that only the modern list has": """
        okulda اوقولده
        uçakla اوچاقله""",
}


@pytest.mark.parametrize("kind", SPELLINGS)
def test_spelling(kind):
    wanted = {}
    for line in SPELLINGS[kind].strip().splitlines():
        words = line.split()
        at = next(at for at, word in enumerate(words) if "\u0600" <= word[0] <= "\u06ff")
        wanted[" ".join(words[:at])] = " ".join(words[at:])
    assert {latin: reverse(latin) for latin in wanted} == wanted


def test_decomposed_letters():
    assert reverse(unicodedata.normalize("NFD", "İzmir'de çocuğu gördü")) == "ازميرده چوجوغى گوردى"


def test_punctuation_is_ottoman_and_the_rest_is_kept():
    assert reverse("kitap, kalem; ne?") == "كتاب، قلم؛ نه؟"
    kept = "https://example.org/a?b,c ali@example.org كتاب ☃"
    assert reverse(kept) == kept


def test_an_unknown_root_is_marked_and_keeps_its_suffixes():
    assert reverse("zırtıkoflardan") == "زيرتيقوفلردن[?]"
    assert reverse("zırtıkoflardan[?]") == "زيرتيقوفلردن[?]"
    assert reverse("zırtıkoflardan", marks=False) == "زيرتيقوفلردن"


def test_strict_fails_on_a_guess_but_writes_it():
    result = ottoman("reverse", "--strict", "--no-marks", stdin="zırtıkof kitap\n")
    assert (result.status, result.out) == (1, "زيرتيقوف كتاب\n")
    assert "1 word guessed" in result.err


def test_all_shows_homonyms_with_the_commoner_first():
    hal, saf, kitap = ottoman("reverse", "--all", stdin="hal saf kitap").out.split()
    assert hal.startswith("{حال|حل")
    assert set(saf.strip("{}").split("|")) == {"صاف", "صف"}
    assert kitap == "كتاب"


def test_jsonl_places_each_word():
    result = ottoman("reverse", "--format", "jsonl", stdin="\nbu kitaplar\n")
    blank, line = map(json.loads, result.out.splitlines())
    assert (blank["words"], line["line"], line["text"]) == ([], 2, "بو كتابلر")
    word = line["words"][1]
    assert (word["source"], word["start"], word["end"]) == ("kitaplar", 3, 11)
    best = word["spellings"][0]
    assert (best["root"], best["tags"], best["origin"]) == ("kitap", ["N", "Pl"], "listed")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1254"])
def test_encodings_are_recognised(encoding):
    result = ottoman("reverse", stdin="şu çocuğu\r\n\r\nkız\r\n".encode(encoding))
    assert (result.status, result.out.splitlines()) == (0, ["شو چوجوغى", "", "قيز"])


def test_a_missing_file_does_not_stop_the_others(tmp_path):
    (tmp_path / "a.txt").write_text("kitap\n", "utf-8")
    result = ottoman("reverse", "gone.txt", "a.txt", "-o", "out/", cwd=tmp_path)
    assert result.status == 1
    assert "gone.txt" in result.err
    assert (tmp_path / "out" / "a.txt").read_text("utf-8") == "كتاب\n"


def test_the_input_is_not_written_over(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("kitap\n", "utf-8")
    assert ottoman("reverse", path, "-o", path).status != 0
    assert path.read_text("utf-8") == "kitap\n"


def test_the_users_spelling_wins():
    ottoman("dictionary", "add", "بوتون", "bütün")
    assert ottoman("reverse", stdin="bütünü").out == "بوتونى\n"


def test_translate_reads_it_back():
    line = "dün akşam kitaplarımızı mektebin bahçesinde bulduğunu söyledi"
    assert Translator().translate(reverse(line)) == line


@pytest.mark.parametrize("word", ["a" * 5000, "a-" * 2000, "can-ü-" * 2000], ids=len)
def test_an_endless_word_is_not_lost(word):
    assert len(reverse(word)) > len(word) / 2


@settings(max_examples=150)
@given(st.text("aeıiuüâkltmnğşIİḥʿ'-’ 1,.X\u0302\n", max_size=30))
def test_any_text_gives_a_line_for_each_line(text):
    assert reverse(text).count("\n") == text.count("\n")


def test_the_repl_spells_generates_and_analyses_latin():
    result = ottoman("repl", stdin="kitaplarımız\n:generate ev+N+Pl\n:analyze geldi\n")
    lines = result.out.splitlines()
    assert lines[0] == "كتابلريمز"
    assert "ev+N+Pl\tevler\tاولر" in lines
    assert "V+Past+A3S" in result.out
    assert result.err == ""


@pytest.mark.parametrize(
    ("word", "entry"),
    [
        ("gelmek", "گل\tgel"),
        ("گلمك", "گل\tgel"),
        ("kitaplarımız", "كتاب\tkitap"),
        ("كتابلريمز", "كتاب\tkitap"),
        ("katip", "كاتب\tkâtip"),
        ("kâtib", "كاتب\tkâtip"),
        ("kitâp", "كتاب\tkitap"),
        ("terk etmek", "ترك\tterk"),
    ],
)
def test_lookup_finds_the_root(word, entry):
    assert ottoman("dictionary", "lookup", word).out.splitlines()[1].startswith(entry + "\t")


@pytest.mark.parametrize(
    ("form", "modern"),
    [
        ("iç+V+Caus+Past+A3S", "içirdi"),
        ("kork+V+Caus+Past+A3S", "korkuttu"),
        ("çık+V+Caus+Inf", "çıkarmak"),
        ("hal+N+P2P", "hâliniz"),
        ("gel+V+Neg+Manner", "gelmeyiş"),
    ],
)
def test_generate_gives_the_word_that_exists(form, modern):
    word = generate(form)[0]
    assert (word.modern, word.attested) == (modern, True)


def test_generate_writes_the_sign_of_izafet():
    assert generate("خانه+N+Iz")[0].ottoman == "خانهٔ"


@pytest.mark.parametrize("form", ["kurtul+V+Caus+Inf", "emredil+V+Pass+Inf"])
def test_generate_warns_of_a_word_that_may_not_exist(form):
    result = ottoman("generate", form)
    assert result.status == 0
    assert "may not exist" in result.err


def test_a_pronouns_paradigm_has_no_invented_forms():
    def words(root):
        return [
            row.split("\t")[1] for row in ottoman("generate", "--paradigm", root).out.splitlines()
        ]

    assert words("ben") == ["ben", "beni", "bana", "bende", "benden", "benim", "benimle"]
    assert "kendilerim" not in words("kendi")


def test_words_that_some_printers_join_are_written_apart():
    assert reverse("iki yüz") == f"{reverse('iki')} {reverse('yüz')}"
    assert reverse("ne zaman") == f"{reverse('ne')} {reverse('zaman')}"
