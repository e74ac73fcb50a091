"""The grammar and the formulas of chronicles, orders and verse."""

import pytest

from dilacar_py import Translator, translate
from dilacar_py.script.latin import plain
from test_words import readings, table


def said(ottoman):
    return plain(translate(ottoman))


@table("""
    گوريجك göricek; اولمغين olmağın; بولنماغين bulunmağın
    ايتمگين etmeğin; گلوبن geliben; گلمدين gelmedin
    اوليسر olısar; يوقدرر yokdurur; گلوبدررم gelipdürürüm; بيلمزم bilmezem
    ايليه‌سز eyleyesiz; گيده‌وز gidevüz; گلسه‌وز gelsevüz; قيلغيل kılgıl; ايستيو isteyü
    اوليمادى olumadı; اولوگلمش olugelmiş; يگرك yeğrek; اوغلانجوق oğlancuk; بنجلين bencileyin
""")
def test_a_lost_suffix_stays(ottoman, latin):
    assert translate(ottoman) == latin


def test_one_that_two_words_spell_alike_is_read_where_a_sentence_ends():
    assert translate("اولميسر.") == "Olmayısar."


@table("""
    يازمغه yazmaya; گلمگه gelmeye; گلمگى gelmeyi; اولنمغله olunmakla; واردقده vardıkta
    گلدوكده geldikte; گيده‌لوم gidelim; واروب varıp; اولب olup; اوغلوڭ oğlun; گلدوڭوز geldiniz
""")
def test_a_living_suffix_takes_todays_form(ottoman, latin):
    assert translate(ottoman) == latin


@table("باشن başın; اللرين ellerin; قليجيله kılıcıla; قيلور kılur; چيقارم çıkaram; دلا dila")
def test_an_old_form_that_looks_like_a_later_one_is_offered(ottoman, latin):
    assert latin in [reading.text for reading in readings(ottoman)]


@table("""
    اول_كيشى ol_kişi; شول şol; انلر anlar; ايمدى imdi; كمسنه kimesne; ايدور eydür
    مثللو misillü; نولدى noldu; اوشبو uşbu
""")
def test_old_words(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    قديم_الايامدن kadimüleyyamdan; مسلوب_الاختيار meslubülihtiyar; اسود_اللون esvedüllevn
    تاج_التواريخ tacüttevarih; روضة_الابرار ravzatülebrar; روسى_الاصل rusiyyülasl
    من_الازل minelezel; لدى_الاستفسار ledelistifsar; قبل_الدخول kabledduhul
    بطريق_التأبيد bitarikittebit; فى_اليوم_الخامس filyevmilhamis
    ركن_الدين rüknettin; عبد_الرزاق abdürrezzak; عبد_الله abdullah; نور_الله nurullah
""")
def test_arabic_constructs(ottoman, latin):
    assert said(ottoman) == latin


@pytest.mark.parametrize(
    ("ottoman", "start"), [("واجب الاستضفار", "vacibülist"), ("مضروث الاخلاق", "mazrusülahl")]
)
def test_a_construct_with_an_unknown_word_is_one_marked_word(ottoman, start):
    text = said(ottoman)
    assert text.startswith(start)
    assert text.endswith("[?]")


@pytest.mark.parametrize(
    "ottoman", ["سلطان الغزاة والفرسان", "فخر الاعيان والاكارم", "الحاج محمد الكاتب"]
)
def test_no_izafet_leads_to_the_article(ottoman):
    assert "-" not in translate(ottoman)


@table("""
    مقدما mukaddema; عمدا amden; برا_و_بحرا berren_ve_bahren; بغتة bağteten; مرعياً meriyen
""")
def test_tenvin(ottoman, latin):
    assert said(ottoman) == latin


@table("""
    ﷽ bismillahirrahmanirrahim; قُدِّسَ_سِرُّهُ kuddise_sırruhu; عَلَيْهِ_السَّلَامُ aleyhisselam
    زيد_اعتباره zide_itibaruhu; زيد_مجده‌يه zide_mecduhuya; بحمده bihamdihi
    ذو_القدر_والاحترام zülkadri_velihtiram; حرر_فى_اليوم_العاشر hurrire_filyevmilaşir
""")
def test_formulas(ottoman, latin):
    assert said(ottoman) == latin


def test_a_formula_keeps_its_spaces_in_the_scholarly_style():
    text = Translator(style="scholarly").translate("ختمت عواقبه بالخير")
    assert text == "ḫutimet ʿavāḳıbuhu bi'l-ḫayr"


@table("""
    سعادت_انجام saadetencam; ضلالت_پيشه dalaletpişe; هزيمت_شعار hezimetşiar; سالها salha
    طوپجيان topçuyan; هم_جوار hemcivar; هم_مذهب hemmezhep; همصحبت hemsohbet
    هم_كاتب_هم_شاعر hem_katip_hem_şair; دل_آرا dilara; فرمان_جهان_مطاع ferman-ı_cihanmuta
""")
def test_persian_word_formation(ottoman, latin):
    assert said(ottoman) == latin


@table("""
    بگلربگيسى beylerbeyisi; چاشنيگير çaşnigir; سورسات sürsat; اسپنجه ispençe
    طمشوار tımışvar; نمچه nemçe; ويدين vidin; بغدان boğdan
""")
def test_offices_taxes_and_places(ottoman, latin):
    assert said(ottoman) == latin
