"""What stands between and around words, beyond the rows of `cases/text.tsv`."""

import pytest

from dilacar_py import Translator, translate
from dilacar_py.script.garbled import Garbled
from samples import BIRDS, BIRDS_READ, CHILDREN
from support import ottoman

READINGS = {
    # Punctuation
    "« گل ! » ديدى .": "«Gel!» dedi.",
    ")كتاب( پك گوزلدر": "(kitap) pek güzeldir",
    "يوزده ٪ ۵ فائض": "yüzde %5 faiz",
    # A suffix outside a mark
    "( پاريس ) ه گيتدى .": "(Paris)'e gitti.",
    "( Darwin ) ڭ نظريه‌سى": "(Darwin)'in nazariyesi",
    "( بك اوغلى ) نده": "(Beyoğlu)'nda",
    "ازمير ' دن گلدى": "İzmir'den geldi",
    # Apart, and run together
    "هوا گوزل دى": "hava güzeldi",
    "گله جك دى": "gelecekti",
    "بو بر كتاب در": "bu bir kitaptır",
    "اولد قدن صكره": "olduktan sonra",
    "گلدكدنصكره": "geldikten sonra",
    "اولزمان": "ol zaman",
    "سلطنتسنيه": "saltanat-ı seniye",
    # An editor's brackets
    "گلد[ى]": "geld[i]",
    "[م]كتبه گيتدى .": "[M]ektebe gitti.",
    "گلد[ى و گيت]دى": "geld[i ve git]ti",
    "كتاب<لر>دن": "kitap<lar>dan",
    # Dates and numbers
    "فى ۲۱ جا سنه ۱۲۷۷": "fi 21 Ca sene 1277",
    "۱۰ تموز ۱۳۲۴ ده": "10 Temmuz 1324'te",
    "سنـــه ۱۳۰۰": "sene 1300",
    "؁۱۲۹۳": "sene 1293",
    "۱۵ غ ۲۰ پ": "15 kuruş 20 para",
    "۲ شر ليرا": "2'şer lira",
    # Initials and signs
    "ع. جودت بك": "A. Cevdet Bey",
    "حضرت عمر ( رض ) ديدى": "Hazret-i Ömer (r.a.) dedi",
    "ب ) ايكنجى شرط": "b) ikinci şart",
    # Names
    "دون دوقتور جمال گلدى": "dün Doktor Cemal geldi",
    "دون يحيى كمال يازدى": "dün Yahya Kemal yazdı",
    "حسن بن على": "Hasan bin Ali",
    "دون فضيلت خانم گلدى": "dün Fazilet Hanım geldi",
    "عمر افندى گلدى. صكره عمر اوطوردى.": "Ömer Efendi geldi. Sonra Ömer oturdu.",
    # The same words, where they are no names
    "عمر بك گلدى. بوتون عمرى بويله گچدى.": "Ömer Bey geldi. Bütün ömrü böyle geçti.",
    "حسن آغا گلدى. حسن نيت گوستردى.": "Hasan Ağa geldi. Hüsn-i niyet gösterdi.",
    "شيخ غالب اولدى": "şeyh galip oldu",
    "بو سفر پاشا گلدى": "bu sefer paşa geldi",
    "مكتوب افنديدن گلدى": "mektup efendiden geldi",
    # Lost letters
    "ص\ufffdره گلدى": "sonra[?] geldi",
    "ص?ره گلدى": "sonra[?] geldi",
    "\uf0c7\uf0e1 گلدى": "\uf0c7\uf0e1[?] geldi",
    "\uf0b7 برنجى ماده": "\uf0b7 birinci madde",
    "نره‌ده?بوراده": "nerede? Burada",
}


@pytest.mark.parametrize("source", READINGS, ids=READINGS.values())
@pytest.mark.filterwarnings("ignore:line .* could not be read")
def test_reading(source):
    assert translate(source) == READINGS[source]


@pytest.mark.parametrize("letter", "ابپتثجچحخدذرزژسشصضطظعغفقكگڭلمنوهىءڤ")
def test_a_lone_letter_is_never_left_in_arabic_script(letter):
    assert max(translate(letter)) < "\u0600"


@pytest.mark.parametrize(
    ("source", "reading"),
    [
        ("گلدى » اوطوردى ٠", "Geldi, oturdu."),
        ("« گل » ديدى » گيتدى٠", "«Gel» dedi, gitti."),
        ("١٠ غروش", "10 kuruş"),
        ("تقريبأ يوز كشى", "takriben yüz kişi"),
        ("مبدأ", "mebde"),
        ("اختالف و انقالب", "ihtilaf ve inkılap"),
        ("اصالً", "aslen"),
    ],
)
def test_what_other_tools_do_is_mended_with_ocr(source, reading):
    assert Translator(ocr=True).translate(source) == reading


def causes(line):
    garbled = Garbled()
    garbled.add(1, line)
    return [cause for *_, cause in garbled.causes()]


@pytest.mark.parametrize(
    ("saved_as", "opened_as", "named"),
    [
        ("utf-8", "cp1252", "Windows-1252"),
        ("utf-8", "latin-1", "Windows-1252"),
        ("utf-8", "cp1254", "Windows-1254"),
        ("utf-8", "cp1256", "opened as Windows-1256"),
        ("utf-8", "mac-roman", "Mac Roman"),
        ("utf-8", "cp437", "DOS"),
        ("cp1256", "cp1254", "Windows-1256 that"),
        ("ascii", "ascii", "question marks"),
    ],
)
def test_garbled_text_has_its_cause_named(saved_as, opened_as, named):
    (cause,) = causes(CHILDREN.encode(saved_as, "replace").decode(opened_as, "replace"))
    assert named in cause


@pytest.mark.parametrize(
    "line", ["Ne??? Ne???", "نه ???", "ışığı üçüşü", "été à côté", "خط، غلط. «حفظ» (شرط)"]
)
def test_sound_text_is_not_called_garbled(line):
    assert causes(line) == []


@pytest.mark.parametrize("spoilt", ["????? ??????", "Ù‚ÙˆØ´Ù„Ø±", "(cid:12)(cid:34)"])
def test_a_garbled_line_is_kept_and_reported_and_fails_strict(spoilt):
    text = f"{BIRDS}\n{spoilt}\n"
    status, out, err = ottoman("translate", stdin=text)
    assert (status, out) == (0, f"{BIRDS_READ}\n{spoilt}\n")
    assert "line 2 could not be read" in err
    assert ottoman("translate", "--strict", stdin=text).status == 1
    with pytest.warns(UserWarning, match="line 2 could not be read") as caught:
        assert Translator().translate(text) == out
    assert caught[0].filename == __file__
