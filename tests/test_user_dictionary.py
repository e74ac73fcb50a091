"""`--dictionary`, the personal dictionary, and `ottoman dictionary`."""

import subprocess
import sys
from itertools import permutations

import pytest

from dilacar_py import OttomanError, Translator
from dilacar_py.lexicon.user import UserRow, read_dictionary
from support import CASES, COMMAND, ottoman, shared_file

TEXT, READING = "زرتقوفدن، ضرطاقلر", "Zırtıkof'tan, zartaklar"
PLAIN = "زرتقوف,Zırtıkof\nضرطاق,zartak\n"
SAVED = {
    "commas": PLAIN,
    "tabs": PLAIN.replace(",", "\t"),
    "semicolons": PLAIN.replace(",", ";"),
    "reading first": "Zırtıkof,زرتقوف\nzartak,ضرطاق",
    "quotes and spaces": '"زرتقوف", "Zırtıkof"\n" ضرطاق ", zartak \n',
    "CRLF": PLAIN.replace("\n", "\r\n"),
    "CR": PLAIN.replace("\n", "\r"),
    "header": "Ottoman,Latin\n" + PLAIN,
    "header of other names": "Eski,Yeni\n" + PLAIN,
    "title": "My words,\nof 1908,\n\nOsmanlıca,Türkçe\n" + PLAIN,
    "named columns": "page;OKUNUŞ;gloss;Osmanlıca\n4;Zırtıkof;a man;زرتقوف\n9;zartak;;ضرطاق\n",
    "numbered rows": ",1,زرتقوف,Zırtıkof\n,2,ضرطاق,zartak\n",
    "Excel's delimiter line": "sep=;\n" + PLAIN.replace(",", ";"),
    "empty rows and comments": "# names\n,,\n" + PLAIN.replace("\n", ",,\n\n"),
    "notes": 'زرتقوف;Zırtıkof;"a man,\nof Rusçuk"\nضرطاق;zartak;rare, old;p. 4\n',
    "parts of speech": "زرتقوف,Zırtıkof,name\nضرطاق,zartak,Noun,Soft\n",
    "vocalised": "زِرْتِقُوفْ,Zırtıkof\nضَرْطَاقْ,zartak\n",
    "BOM": PLAIN.encode("utf-8-sig"),
    "UTF-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without BOM": PLAIN.encode("utf-16-be"),
}
FORMAT_1 = """\
# dilacar-py dictionary, format 1
زرتقوف\tZırtıkof
# from the memoirs
ضرطق\tzartık\tN\tdrop
"""


@pytest.fixture
def saved(tmp_path):
    def save(content, name="words.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("variant", SAVED)
def test_a_file_as_a_spreadsheet_saves_it(saved, variant):
    assert Translator(dictionaries=[saved(SAVED[variant])]).translate(TEXT) == READING


def test_windows_1256(saved):
    path = saved("ضرطاق;zartak\r\n".encode("cp1256"))
    assert Translator(dictionaries=[path]).translate("ضرطاقلر") == "zartaklar"


@pytest.mark.parametrize(
    ("row", "text", "expected"),
    [
        ("گوز,güz", "گوزلريمزدن", "güzlerimizden"),
        ("كتاب,küttap", "كتابلر", "küttaplar"),
        ("قوش,Pehlivan", "قوشه", "Pehlivan'a"),
        ("ضرطاب,zartap", "ضرطابه", "zartaba"),
        ("زرتق,zırtık", "زرتغمز", "zırtığımız"),
        ("فكر,fikir", "فكرمز", "fikrimiz"),
        ("ضرطق,zartık,N,drop", "ضرطقه", "zartka"),
        ("ضرطق,zartık,,drop", "ضرطقه", "zartka"),
        ("ضط,zat,N,double", "ضطمز", "zattımız"),
        ("ضرطال,zartal,N,front", "ضرطاللر", "zartaller"),
        ("ضرطاوغلى,Zartoğlu,Name,poss", "ضرطاوغلينه", "Zartoğlu'na"),
        ("زرتقلامق,zırtıklamak", "زرتقلايورز", "zırtıklıyoruz"),
        ("ضرطاب,żarṭāb", "ضرطابلر", "zartâblar"),
        ("قره ضرطاق,Karazartak", "قره ضرطاقدن", "Karazartak'tan"),
        ("يشيل كوى يولى,Yeşilköy Yolu,Name,poss", "يشيل كوى يولينه", "Yeşilköy Yolu'na"),
        ("قوش,koş\nقوش,kaş", "قوشلر", "kaşlar"),
    ],
)
def test_entries_outrank_ours_and_take_suffixes(saved, row, text, expected):
    (line,) = Translator(dictionaries=[saved(row)]).read(text)
    assert line.text == expected
    assert [word.readings[0].origin for word in line.words] == ["user"]


def test_a_short_entry_does_not_swallow_a_longer_word(saved):
    assert Translator(dictionaries=[saved("قار,kur")]).translate("قارنجه") == "karınca"


BAD = [
    ("ضرطاق", "a row needs a spelling and a reading"),
    ("ضرطاق,", "a row needs a spelling and a reading"),
    ("zartak,zartak", "'zartak' is not a word in Ottoman letters"),
    ('"ضرطاق,zartak', "a row needs a spelling and a reading"),
    ("ضرطاق,zartak 2", "'zartak 2' is not a word in Latin letters"),
    ("?????,zartak", "its Ottoman letters were lost in saving; save it as CSV in UTF-8"),
    ("ضرطاق,zartak,N,loud", "unknown flag 'loud'"),
    ("ضرطاق," + "a" * 200_000, "a spelling or reading has at most 200 characters"),
]


def test_check_names_each_bad_row_by_line(saved):
    path = saved("\n".join(["Ottoman,Latin", "", *(row for row, _ in BAD), PLAIN]))
    result = ottoman("dictionary", "check", path)
    *problems, summary = result.out.splitlines()
    for number, (problem, (_, cause)) in enumerate(zip(problems, BAD, strict=True), 3):
        assert problem.startswith(f"{path}:{number}: {cause}")
    assert (summary, result.status) == (f"{path}: 2 good rows, 8 bad rows", 1)
    assert ottoman("dictionary", "check", saved(PLAIN)).status == 0


def test_a_bad_row_is_reported_and_the_others_are_used(saved):
    path = saved(PLAIN + "كتاب\n")
    result = ottoman("translate", "--dictionary", path, stdin=TEXT)
    assert (result.status, result.out) == (0, READING + "\n")
    assert f"{path}:3: " in result.err
    with pytest.warns(UserWarning, match="words.csv:3: "):
        assert Translator(dictionaries=[path]).translate(TEXT) == READING


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "No such file"),
        (b"PK\3\4\0\0", "it is a workbook; save it as CSV in UTF-8"),
        ("?????;zartak\n", "letters were lost"),
        (PLAIN.encode() + b"\xff,x\n", "line 3 is not valid utf-8"),
    ],
)
def test_a_file_that_cannot_be_used_stops_the_command(saved, tmp_path, content, cause):
    path = saved(content) if content else tmp_path / "words.csv"
    result = ottoman("translate", "--dictionary", path, stdin=TEXT)
    assert (result.status, result.out) == (1, "")
    assert cause in result.err and "words.csv" in result.err


def test_a_given_file_outranks_the_personal_one(saved):
    ottoman("dictionary", "add", "ضرطاق", "zırtak")
    assert ottoman("translate", stdin="ضرطاقلر").out == "zırtaklar\n"
    assert ottoman("translate", "--dictionary", saved(PLAIN), stdin="ضرطاقلر").out == "zartaklar\n"


def test_format_1_is_read(home):
    (home / "dictionary.tsv").write_text(FORMAT_1, "utf-8")
    assert ottoman("translate", stdin="زرتقوفدن، ضرطقه") == (0, "Zırtıkof'tan, zartka\n", "")


def test_format_1_is_written(home):
    ottoman("dictionary", "add", "زرتقوف", "Zırtıkof")
    with (home / "dictionary.tsv").open("a", encoding="utf-8") as file:
        file.write("# from the memoirs")
    for _ in range(2):
        ottoman("dictionary", "add", "--pos", "N", "--flag", "drop", "ضرطق", "zartık")
    assert (home / "dictionary.tsv").read_bytes() == FORMAT_1.encode()


def test_a_later_format_is_refused_and_left_alone(home):
    path, later = home / "dictionary.tsv", FORMAT_1.replace("format 1", "format 2")
    path.write_text(later, "utf-8")
    result = ottoman("dictionary", "add", "ضرطاق", "zartak")
    assert result.status == 1 and "format 2; upgrade" in result.err
    assert path.read_text("utf-8") == later
    with pytest.raises(OttomanError, match="format 2"):
        Translator(dictionaries=[path])


def test_adding_to_a_file_that_a_spreadsheet_saved(home):
    (home / "dictionary.tsv").write_text("reading;spelling\nZırtıkof;زرتقوف\n", "utf-16")
    ottoman("dictionary", "add", "ضرطاق", "zartak")
    assert ottoman("translate", stdin=TEXT) == (0, READING + "\n", "")


def test_a_bad_entry_is_not_added(home):
    result = ottoman("dictionary", "add", "zartak", "zartak")
    assert result.status == 1 and "not a word in Ottoman letters" in result.err
    assert not (home / "dictionary.tsv").exists()


def test_adds_at_once_lose_nothing(home):
    rows = {("ضرطا" + a, "zarta" + b) for a, b in zip("قبتسشلمن", "kptsşlmn", strict=True)}
    running = [subprocess.Popen([*COMMAND, "dictionary", "add", *row]) for row in rows]
    assert [process.wait(300) for process in running] == [0] * len(rows)
    _, *lines = (home / "dictionary.tsv").read_text("utf-8").splitlines()
    assert sorted(lines) == sorted(map("\t".join, rows))


def test_a_write_that_fails_halfway_leaves_the_file_as_it_was(home):
    resource = pytest.importorskip("resource")
    (home / "dictionary.tsv").write_text(FORMAT_1, "utf-8")
    result = ottoman(
        *("dictionary", "add", "ضرطاق", "zartak"),
        env={"PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50)),
    )
    assert result.status == 1 and "dictionary.tsv: File too large" in result.err
    assert (home / "dictionary.tsv").read_text("utf-8") == FORMAT_1
    assert {path.name for path in home.iterdir()} <= {"dictionary.tsv", "dictionary.lock"}


@pytest.mark.skipif(sys.platform != "linux", reason="the folder is Linux's")
def test_it_lives_in_the_platforms_data_folder(tmp_path):
    env = {"OTTOMAN_HOME": "", "XDG_DATA_HOME": str(tmp_path)}
    ottoman("dictionary", "add", "ضرطاق", "zartak", env=env)
    path = tmp_path / "dilacar-py" / "dictionary.tsv"
    assert ottoman("dictionary", "check", env=env).out == f"{path}: 1 good row, 0 bad rows\n"


def test_lookup_from_either_script():
    ottoman("dictionary", "add", "كتاب", "kütap")
    result = ottoman("dictionary", "lookup", "كتاب", "fikir", "zartak")
    rows = [line.split("\t") for line in result.out.splitlines()[1:]]
    assert rows[0] == ["كتاب", "kütap", "N", "soft", "user"]
    assert ["كتاب", "kitap"] in [row[:2] for row in rows]
    assert ["فكر", "fikir", "N", "drop", "built in (ar)"] in rows
    assert result.status == 1 and "no entry for zartak" in result.err


def test_dilacars_dictionary():
    path = shared_file("data/dilacar-ottoDict.csv")
    *problems, _ = ottoman("dictionary", "check", path).out.splitlines()
    assert len(problems) < 20
    with pytest.warns(UserWarning, match=r"ottoDict.csv:\d+: "):
        (line,) = Translator(dictionaries=[path]).read("عبعابلر")
    assert (line.text, line.words[0].readings[0].origin) == ("ab'âblar", "user")


FOUNTAIN, BOOK, SCHOOL = ("چشمه", "çeşme"), ("كتاب", "kitap"), ("مكتب", "mektep")


@pytest.mark.parametrize("name", ["meaning-column", "transkripsiyon", "hash-header"])
def test_the_meaning_is_not_taken_for_the_reading(name):
    assert read_dictionary(CASES / f"dict-{name}.csv") == ([UserRow(*FOUNTAIN)], [])


def test_a_column_called_source_may_not_have_the_spellings():
    assert read_dictionary(CASES / "dict-source-column.csv") == ([UserRow("ايلغين", "Ilgın")], [])


@pytest.mark.parametrize(
    "header",
    ["", "A;B;C;D", "Kelime;Karşılık;Söyleniş;Kaynak", "Ottoman;Reading;Meaning;Book"],
    ids=["none", "letters", "unknown names", "wrong names"],
)
@pytest.mark.parametrize("order", [*permutations(range(4))][::3], ids=str)
def test_the_cells_show_the_columns_in_any_order(saved, header, order):
    rows = [
        ("چشمه", "pınar", "çeşme", "Salname"),
        ("كتاب", "kitap", "kitap", "Salname"),
        ("مكتب", "okul", "mektep", "Takvim"),
    ]
    text = "\n".join([header, *(";".join(row[at] for at in order) for row in rows)])
    assert read_dictionary(saved(text)) == ([UserRow(*w) for w in (FOUNTAIN, BOOK, SCHOOL)], [])


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Osmanlıca;Türkçe anlamı;Okunuşu\nكتاب;kitap;kitâb", ("كتاب", "kitâb")),
        ("Osmanlıca;Anlamı;Okunuşu\nالخ;ve başkaları;vesaire", ("الخ", "vesaire")),
        ("Ottoman;Modern;Transcription\nخدمت;hizmet;ḫidmet", ("خدمت", "hizmet")),
        ("Ottoman;Reading;Note\nقوش;Pehlivan;kuş", ("قوش", "Pehlivan")),
        ("قوش;Pehlivan;a wrestler", ("قوش", "Pehlivan")),
        ("# dilacar-py dictionary, format 1\nقوش\tPehlivan\tkuş", ("قوش", "Pehlivan")),
        ("# Ottoman;Meaning;Reading\nچشمه;pınar;çeşme", FOUNTAIN),
        ("Örnek;Kelime;Okunuşu\nچشمه باشنده;چشمه;çeşme", FOUNTAIN),
        ("Kelime;Anlam;Çeviriyazı;Tür\nنطق;söylev;nutuk;noun", ("نطق", "nutuk", "N")),
        ("Osmanlıca;Anlamı\nكتاب;kitap", BOOK),
    ],
)
def test_names_decide_where_the_cells_do_not(saved, content, expected):
    assert read_dictionary(saved(content)) == ([UserRow(*expected)], [])


def test_a_list_of_meanings_alone_is_refused(saved):
    with pytest.raises(OttomanError, match=r"words\.csv: its column 'Anlamı' has meanings"):
        read_dictionary(saved("Osmanlıca;Anlamı\nچشمه;pınar\nمكتب;okul\n"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("چشمه;pınar\nمكتب;okul\nمعلم;öğretmen\nسنه;yıl\n", "if they are meanings"),
        ("Osmanlıca;Okunuşu\n", "no entries"),
    ],
)
def test_a_list_that_may_be_the_wrong_one_draws_a_warning(saved, content, cause):
    status, _, err = ottoman("translate", "--dictionary", saved(content), stdin=TEXT)
    assert status == 0 and cause in err


def test_adding_to_a_file_whose_readings_come_third(home):
    (home / "dictionary.tsv").write_bytes((CASES / "dict-meaning-column.csv").read_bytes())
    ottoman("dictionary", "add", "--pos", "N", "ضرطاق", "zartak")
    assert ottoman("translate", stdin="چشمه، ضرطاق") == (0, "çeşme, zartak\n", "")
