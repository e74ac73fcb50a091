"""Single words: one table for each part of the grammar."""

import pytest

from dilacar_py import Translator, translate


def table(text):
    """Rows are `ottoman latin`, with `;` between them and `_` for a space."""
    rows = [row.split() for row in text.replace("\n", ";").split(";") if row.strip()]
    pairs = [[cell.replace("_", " ") for cell in row] for row in rows]
    return pytest.mark.parametrize(("ottoman", "latin"), pairs, ids=[row[1] for row in rows])


def readings(word):
    (line,) = Translator().read(word)
    return line.words[0].readings


@table("""
    گوزلر gözler; قوشلر kuşlar; گلديلر geldiler; پوپولر popüler; ايدوب edip; ترلك terlik
    چهارشنبه çarşamba; پابوج pabuç; پابوجه pabuca; جداً cidden; الهه‌يه ilaheye
    كتابلريڭزڭ kitaplarınızın; كتابمزله kitabımızla; چانطه‌لرنده çantalarında; اولديغنى olduğunu
""")
def test_words_of_the_design(ottoman, latin):
    assert translate(ottoman) == latin


@pytest.mark.parametrize(
    ("ottoman", "wanted"), [("گوزلر", {"gözler", "güzler"}), ("جدا", {"cidden", "cüda"})]
)
def test_other_readings_are_offered(ottoman, wanted):
    assert wanted <= {reading.text for reading in readings(ottoman)}


def test_a_reading_says_how_it_was_found():
    best = readings("گوزلر")[0]
    assert (best.origin, best.root, best.tags) == ("pattern", "göz", ("N", "Pl"))
    assert readings("كتابلر")[0].origin == "loanword"


@table("""
    چوجوقلر çocuklar; چوجوغم çocuğum; بابامز babamız; باباڭز babanız; باباسى babası
    قاپويى kapıyı; قاپويه kapıya; صوقاقده sokakta; صوقاقدن sokaktan; باباسنڭ babasının
    باباسنه babasına; باباسندن babasından; باباسيله babasıyla; صوقاقده‌كى sokaktaki
    صوقاقده‌كيلر sokaktakiler; دوستجه dostça; گوزلدر güzeldir; خسته‌يدى hastaydı
    خسته‌يمش hastaymış; خسته‌يسه hastaysa; چوجوقكن çocukken; خسته‌سڭز hastasınız
""")
def test_nouns(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    يازلدى yazıldı; يازديردى yazdırdı; اوقوتدى okuttu; باقيشديلر bakıştılar; ييقاندى yıkandı
    يازمدى yazmadı; يازه‌بيلير yazabilir; يازه‌مدى yazamadı; يازيويردى yazıverdi; يازمش yazmış
    يازييور yazıyor; يازه‌جق yazacak; يازه‌جغم yazacağım; يازملى yazmalı; يازار yazar
    يازماز yazmaz; يازسه yazsa; يازه‌لم yazalım; يازسون yazsın; يازيڭز yazınız; يازدق yazdık
    يازمشدى yazmıştı; يازييوردم yazıyordum; يازارسه yazarsa; يازديڭزسه yazdınızsa
    يازاركن yazarken; يازان yazan; يازديغى yazdığı; يازه‌جغنى yazacağını; يازمق yazmak
    يازمغله yazmakla; يازمسى yazması; يازوب yazıp; يازه‌رق yazarak; يازنجه yazınca
    يازنجه‌يه yazıncaya; يازدقجه yazdıkça; يازمدن yazmadan; يازمقسزين yazmaksızın
    گلسون gelsin; گورديگمز gördüğümüz; قويديغمى koyduğumu
""")
def test_verbs(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    طاشلو taşlı; قوتلى kuvvetli; پاره‌سز parasız; دوستلق dostluk; كتابجى kitapçı
    تميزله‌دى temizledi; خسته‌لاندى hastalandı; گوزللشدى güzelleşti; آدمجغز adamcağız
    دليجه‌سنه delicesine; بشنجى beşinci; دردنجى dördüncü; يوزنجى yüzüncü
""")
def test_derivation(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    كتابده kitapta; كتابه kitaba; آغاجه ağaca; آغاجدن ağaçtan; رنگى rengi; فكرم fikrim
    فكرلر fikirler; اوغلى oğlu; حقى hakkı; حقلر haklar; ساعتى saati; حرفلر harfler
    باشلايور başlıyor; سويليور söylüyor; ديور diyor; ديه‌جك diyecek; ييه‌جك yiyecek
    صويى suyu; بڭا bana; سڭا sana; بونلر bunlar; گيدر gider; گلير gelir; اولور olur
""")
def test_sound_rules(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    ويرمه_دن vermeden; ايده_جك edecek; باخچه_لردن bahçelerden; گله_بيلير gelebilir
    وارمى var_mı; گلدىمى geldi_mi; ديدىكه dedi_ki; ظن_ايتمك zannetmek; غائب_اولمق kaybolmak
""")
def test_a_space_is_not_always_a_boundary(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    استانبولده İstanbul'da; آنقره‌يه Ankara'ya; احمدڭ Ahmet'in; استانبوللى İstanbullu
    ١٣٣٥_ده 1335'te; Paris_ده Paris'te
""")
def test_names_and_numbers_take_an_apostrophe(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    تاريخى tarihî; اقتصاديه iktisadiye; معلمين muallimîn; رسما resmen; بالذات bizzat
    عبدالرحمن Abdurrahman; بى_نهايه bînihaye; پرهيجان pürheyecan; دوستانه dostane
    سياحتنامه seyahatname; معارفپرور maarifperver; مع_مافيه mamafih; فى_الحقيقه filhakika
""")
def test_arabic_and_persian_word_formation(ottoman, latin):
    plain = str.maketrans("âîû", "aiu")
    assert translate(ottoman).translate(plain) == latin.translate(plain)


@table("گُل gül; گَل gel; أولدى öldü; ئولدى öldü; آت at")
def test_marks_and_careful_letters_rule_readings_out(ottoman, latin):
    assert translate(ottoman) == latin


@table("استضفار istizfar; مضروث mazrus; تضفيث tazfis; استضفارلرندن istizfarlarından")
def test_an_unknown_root_is_guessed_by_its_arabic_pattern_and_marked(ottoman, latin):
    assert translate(ottoman) == latin + "[?]"
    best = readings(ottoman)[0]
    assert best.origin == "guess"
    assert best.probability < 0.9


@table("""
    بولوكباشيلره bölükbaşılara; صوباشى‌يه subaşıya; صوباشنه subaşına; بكلربكيمزه beylerbeyimize
    بكلربكيسنه beylerbeyisine; افندمزه efendimize; افندمزكدر efendimizindir
""")
def test_titles(ottoman, latin):
    assert translate(ottoman) == latin


@table("""
    محاكمه_دنصكره muhakemeden_sonra; سنه_دنبرو seneden_beri; ايكيوز iki_yüz; اونبيك on_bin
    هرنقدر her_ne_kadar; نوجهله ne_veçhile; مكفول_له mekfulünleh
""")
def test_words_that_print_joins_or_parts(ottoman, latin):
    assert translate(ottoman) == latin
