"""`ottoman generate`: from root+Tags to both spellings."""

from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from dilacar_py.morphology.harmony import suffix_shape
from dilacar_py.study.analysis import Analyzer
from dilacar_py.study.generation import Generator
from dilacar_py.word.language import language
from support import ottoman

#: For each rule, forms and their modern spellings.
MODERN = {
    "nouns": """
        كتاب+N+Pl+P2P+Gen kitaplarınızın  kitap+N+P1P+Inst kitabımızla  çanta+N+Pl+P3P çantaları
        ev+N+Loc+Rel+Pl evdekiler  ev+N+Loc+Past+A1S evdeydim  iki+Num+Ord ikinci""",
    "verbs": """
        oku+V+Pass+Prog+A1P okunuyoruz  gel+V+Pass+Aor+A2S gelinirsin  izle+V+Prog+A3P izliyorlar
        gör+V+Aor+A2P görürsünüz  git+V+Prog+A3S gidiyor  de+V+Prog+A3S diyor""",
    "negation": """
        sev+V+Neg+Aor+A1S sevmem  sev+V+Neg+Aor+A1P sevmeyiz  koş+V+Neg+Prog+A1S koşmuyorum
        sev+V+Neg+Aor+A2S sevmezsin  gel+V+Able+Neg+Prog+A1S gelemiyorum""",
    "two-way harmony": "ev+N+Pl evler  göz+N+Dat göze  kuş+N+Pl kuşlar  kız+N+Abl kızdan",
    "four-way harmony": "ev+N+P1S evim  göz+N+P1S gözüm  kuş+N+P1S kuşum  kız+N+P1S kızım",
    "inverse harmony": "saat+N+Acc saati  harf+N+Pl harfler  kalp+N+Loc kalpte",
    "d and c after a voiceless consonant": """
        kuş+N+Loc kuşta  kitap+N+Abl kitaptan  süt+N+Doer sütçü  yol+N+Doer yolcu
        git+V+Past+A3S gitti""",
    "voicing": """
        kitap+N+Acc kitabı  ağaç+N+Dat ağaca  çocuk+N+Gen çocuğun  renk+N+P3S rengi  at+N+Acc atı
        et+V+Aor+A3S eder  gel+V+Fut+A1S geleceğim  ol+V+PastPart+P3S+Acc olduğunu""",
    "vowel drop": """
        fikir+N+P1S fikrim  fikir+N+Loc fikirde  oğul+N+P3S oğlu  ayır+V+Pass+Past+A3S ayrıldı
        ayır+V+Aor+A3S ayırır""",
    "doubling": "hak+N+Acc hakkı  hak+N+Pl haklar  his+N+P3S hissi  ret+N+Acc reddi",
    "buffer letters": """
        kapı+N+Acc kapıyı  kapı+N+P3S kapısı  kapı+N+Gen kapının  kapı+N+P3S+Dat kapısına
        kapı+N+Inst kapıyla  iki+Num+Each ikişer  oku+V+Fut+A3S okuyacak""",
    "aorist": "yaz+V+Aor+A3S yazar  al+V+Aor+A3S alır  oku+V+Aor+A3S okur  otur+V+Aor+A3S oturur",
    "narrowing": """
        anla+V+Prog+A3S anlıyor  söyle+V+Prog+A3S söylüyor  ye+V+Prog+A3S yiyor
        de+V+Fut+A3S diyecek  de+V+After deyip  ye+V+After yiyip""",
    "voice": """
        yaz+V+Pass+Inf yazılmak  al+V+Pass+Inf alınmak  yaz+V+Caus+Inf yazdırmak
        oku+V+Caus+Inf okutmak  gör+V+Recip+Inf görüşmek""",
    "irregular stems": """
        ben+Pron+Dat bana  ben+Pron+Gen benim  ben+Pron+Loc bende  o+Pron+Pl+Dat onlara
        bu+Pron+Inst bununla  su+N+Gen suyun  su+N+P3S+Loc suyunda""",
    "names": "İstanbul+Name+Dat İstanbul'a  İstanbul+Name+With İstanbullu",
    "infinitives as roots": "gelmek+V+Past+A1S geldim  يازمق+V+Past+A3S yazdı",
}
OTTOMAN = {
    "kitap+N+Pl+P2P+Gen": "كتابلريڭزڭ",
    "kitap+N+P1P+Inst": "كتابمزله",
    "kitap+N+P3S+Inst": "كتابيله",
    "çanta+N+Pl+P3P": "چانطه‌لرى",
    "çocuk+N+Dat": "چوجوغه",
    "oğul+N+P3S": "اوغلى",
    "ben+Pron+Dat": "بڭا",
    "de+V+Prog+A3S": "ديور",
    "iste+V+Aor+A3S": "ايستر",
    "gel+V+Past+A1S": "گلدم",
    "gel+V+Past+A3P": "گلديلر",
    "gel+V+Inf": "گلمك",
    "yaz+V+Inf": "يازمق",
    "gel+V+Neg+Narr+A3S": "گلمه‌مش",
    "et+V+After": "ايدوب",
    "ol+V+PastPart+P3S+Acc": "اولديغنى",
}


def rows(result):
    return [line.split("\t") for line in result.out.splitlines()]


@pytest.mark.parametrize("rule", MODERN)
def test_modern_spelling(rule):
    forms, words = MODERN[rule].split()[::2], MODERN[rule].split()[1::2]
    result = ottoman("generate", *forms)
    assert {form: modern for form, modern, _ in rows(result)} == dict(
        zip(forms, words, strict=True)
    )
    assert (result.status, result.err) == (0, "")


def test_ottoman_spelling_of_forms_from_standard_input():
    result = ottoman("generate", stdin="\n\n".join(OTTOMAN))
    assert {form: written for form, _, written in rows(result)} == OTTOMAN


def test_all_gives_each_reading_of_a_spelling():
    assert len(rows(ottoman("generate", "اول+V+Past+A3S"))) == 1
    assert {"oldu", "öldü"} <= {r[1] for r in rows(ottoman("generate", "--all", "اول+V+Past+A3S"))}


@pytest.mark.parametrize("root", ["kitap", "كتاب", "kitap+N"])
def test_noun_paradigm(root):
    table = rows(ottoman("generate", "--paradigm", root))
    assert len({form for form, *_ in table}) == len(table) == 2 * 7 * 7  # number, owner, case
    cases = ["kitap", "kitabı", "kitaba", "kitapta", "kitaptan", "kitabın", "kitapla"]
    assert [modern for _, modern, _ in table[:7]] == cases
    assert not any("larlar" in modern for _, modern, _ in table)


def test_verb_paradigm():
    table = {form: modern for form, modern, _ in rows(ottoman("generate", "--paradigm", "yaz+V"))}
    persons = ["A1S", "A2S", "A3S", "A1P", "A2P", "A3P"]
    negative = ["yazmam", "yazmazsın", "yazmaz", "yazmayız", "yazmazsınız", "yazmazlar"]
    assert [table[f"yaz+V+Neg+Aor+{person}"] for person in persons] == negative
    assert table["yaz+V+Prog+Past+A1P"] == "yazıyorduk"
    assert table["yaz+V+By"] == "yazarak"
    assert "yaz+V+Imp+A1S" not in table


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ("kitap+N+Dat+Pl", "impossible tag sequence: Pl cannot follow Dat"),
        ("kitap+N+Prog", "impossible tag sequence: Prog cannot follow this root"),
        ("gel+V+Past", "impossible tag sequence: it cannot end at Past; what can follow: "),
        ("kitap+N+pl", "there is no tag 'pl'; did you mean Pl?"),
        ("kitap+Pl", "'Pl' is no part of speech"),
        ("kitap+V+Inf", "kitap is not known as V, only as kitap+N\n"),
        ("zırtıkof+N", "zırtıkof is in no dictionary"),
        ("kitap", "a form is a root, a part of speech and tags"),
        ("+N+", "a form is a root, a part of speech and tags"),
    ],
)
def test_a_bad_form_is_explained_and_the_others_are_printed(form, cause):
    result = ottoman("generate", form, "ev+N+Pl")
    assert cause in result.err
    assert (result.status, result.out) == (1, "ev+N+Pl\tevler\tاولر\n")


def test_an_unknown_spelling_is_not_invented_but_can_be_taught():
    result = ottoman("generate", "bilgisayar+N+Pl")
    assert (result.status, rows(result)) == (1, [["bilgisayar+N+Pl", "bilgisayarlar", "?"]])
    assert "Ottoman spelling is not known" in result.err
    ottoman("dictionary", "add", "بيلگيصايار", "bilgisayar")
    assert rows(ottoman("generate", "bilgisayar+N+Pl"))[0][2] == "بيلگيصايارلر"


@cache
def tools():
    return Generator({}), Analyzer({})


@cache
def entries():
    special = {"derived", "bound"}
    found = [e for e in language().loanwords if not (e.inflected or e.flags & special)]
    return sorted(found, key=lambda entry: (entry.cost, entry.reading, entry.spelling))


@st.composite
def forms(draw):
    """A root of the dictionary, and the tags of a walk through the suffix table."""
    grammar = language().grammar
    entry = entries()[draw(st.integers(0, len(entries()) - 1))]
    state, sound, tags = grammar.states[entry.state], entry.shape.sound, entry.tags
    wanted = draw(st.integers(1, 5))
    passed = 0
    while state not in grammar.end_costs or len(tags) < wanted:
        passed |= state
        following = [s for s in grammar.following(state, sound) if not s.target & passed]
        if not following:
            break
        suffix = draw(st.sampled_from(following))
        state, sound = suffix.target, suffix_shape(suffix.template, sound).sound
        tags += suffix.tags
    assume(state in grammar.end_costs)
    return entry.reading, tags


@settings(max_examples=300)
@given(forms())
def test_the_analysis_of_a_generated_word_has_its_tags(form):
    root, tags = form
    generator, analyzer = tools()
    word = generator.generate("+".join((root, *tags)))[0]
    assert (tags, word.modern) in {(p.tags, p.text) for p in analyzer.analyze(word.ottoman)}
