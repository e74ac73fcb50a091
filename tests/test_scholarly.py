"""`--style scholarly`: the transcription alphabet of the İslâm Ansiklopedisi."""

import json
import re
import unicodedata

import pytest

from dilacar_py import Translator
from dilacar_py.script.latin import plain
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.styles.older import spelling_key
from dilacar_py.styles.scholarly import Scholarly
from dilacar_py.tables import read_table
from dilacar_py.word.language import language
from dilacar_py.word.parse import NO_TAIL, Parse
from dilacar_py.word.roots import make_root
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
    "names": """
        عثمان ʿOs̱mān  احمد Aḥmed  استانبولده İstanbul'da  عثمانلى ʿOs̱mānlı  قرآن Ḳurʾān
        بغداد Baġdād  ايران Īrān""",
    "ye": """
        سياست siyāset  زياده ziyāde  اختيار iḫtiyār  تربيه terbiye  ناحيه nāḥiye  ماليه māliyye
        حريت ḥürriyyet""",
    "the letters and not today's word": """
        خدمت ḫidmet  آنك anıñ  يكرمى yigirmi  قنغى ḳanġı  فائده fāʾide  غائب ġāʾib  خواجه ḫˇāce
        گلمكه gelmege  اولمغله olmaġla  اولوب olub  ايچون içün  عهدنامه ʿahdnāme""",
    "stops between like vowels": """
        شعر şiʿr  فعللر fiʿller  طبيعيات ṭabīʿiyyāt  معيار miʿyār  قرائت ḳırāʾat  اعيان aʿyān
        ابتداءً ibtidāʾen  نااميد nā-ümīd""",
    "loans spelt as Turkish": "قيرميزى ḳırmızı  زنگين zengin  چيفتلك çiftlik  چونكه çünki",
    "one letter for two sounds": "ويوده voyvoda",
    "a vowel that only the letters have": "آلمشيدى almışıdı",
    "suffixes follow the older stem": "آقچه‌سيله aḳçasıyla  دشمنلر düşmenler  قلعه‌يه ḳalʿaya",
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
        ("دولت عليه", "Devlet-i ʿAliyye"),
        ("افكار عموميه", "efkār-ı ʿumūmiyye"),
        ("عسكر گلدى.", "ʿAsker geldi."),
        ("ظن ايدييور", "ẓann ediyor"),
        ("ذكر اولنان", "ẕikr olunan"),
        ("عفو ايتدى", "ʿafv etdi"),
        ("صدر اعظم", "ṣadr-ı aʿẓam"),
        ("تشرين اول", "teşrīn-i evvel"),
        ("هرج و مرج", "herc ü merc"),
        ("مشار اليه", "müşārün ileyh"),
        ("شيخ الاسلام", "şeyḫü'l-islām"),
        ("سالف الذكر", "sālifü'ẕ-ẕikr"),
        ("باب عالى", "Bāb-ı ʿĀlī"),
        ("وهلم جرا", "ve helümme cerrā"),
        ("آنك ايچون", "anıñ içün"),
        ("بالجمله", "bi'l-cümle"),
        ("بى وفا", "bī-vefā"),
        ("بر قاچ", "bir ḳaç"),
        ("برقاچ", "birḳaç"),
        ("ويرمه دن", "vermeden"),
        ("اوله بيلور", "ola bilür"),
        ("وارمى", "var mı"),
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
        ("خسته‌خانه,hastane", "خسته‌خانه‌نڭ", "ḫasteḫāneniñ"),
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


SIGNS = dict(zip("بپتثجچحخدذرزژسشصطظعغفقلمن", "bptθcçḥḫdẕrzjsşṣṭẓʿġfḳlmn", strict=True))
#: Letters that have several signs, or may be vowels and have none.
CHOICES = {"ض": "[żḍ]{1,2}", "ك": "[kgñ]{1,2}", "ي": "y{0,2}ʾ?", "ا": "ʾ?n?"}
CHOICES |= {"و": "v{0,2}ʾ?", "ه": "(h{1,2}|t)?"}
#: Two stops together, or a stop in a cluster at the start of a word.
UNSAYABLE = re.compile("ʾ[ʾʿ]|(^| )[^aeıioöuüāīū ][ʾʿ]")


def consonants_of(key):
    """A regular expression for the consonants that one word's letters can be transcribed as."""
    # The article's l may become the next letter.
    pieces = re.findall("ال(?=[تثدذرزسشصضطظن])|.", key)
    doubled = {letter: sign + "{1,2}" for letter, sign in SIGNS.items()} | {"ال": "ʾ?.{1,2}?"}
    return "".join((doubled | CHOICES)[piece] for piece in pieces) + "n?"  # an unwritten tenvin


def test_each_written_consonant_has_its_sign_and_no_sign_lacks_a_letter():
    scholarly, wrong = Scholarly(language()), []
    entries = [entry for entry in language().loanwords if "derived" not in entry.flags]
    for entry in entries:
        if entry.pos == "V" and " " in entry.spelling and not entry.reading.endswith("et"):
            continue  # the same noun with another auxiliary
        letters = entry.spelling.replace(" ", "")
        root = make_root(language(), entry, "loanword", 0)
        text = scholarly.spell(Parse(0, entry.reading, root, NO_TAIL, letters, len(letters)))
        small = unicodedata.normalize("NFC", plain(text)).replace("s̱", "θ")
        expected = "".join(map(consonants_of, key_of(entry.spelling).split()))
        if UNSAYABLE.search(small) or not re.fullmatch(
            expected, re.sub("[aeıioöuüāīūˇ '-]", "", small)
        ):
            wrong.append((entry.spelling, text))
    assert len(entries) > 25_000
    assert not wrong


def test_each_older_word_is_in_the_dictionary():
    for row in read_table(language().folder / "older-words.tsv", 3):
        key = key_of(fold(row.cells[0]).letters)
        listed = {(spelling_key(e), plain(e.reading)) for e in language().loanwords.get(key)}
        assert (key, plain(row.cells[1])) in listed, row.cells
