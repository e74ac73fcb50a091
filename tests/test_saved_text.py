"""Text as it is really saved and typed reads as the clean file does."""

import gzip
import unicodedata

import pytest

from dilacar_py import translate
from dilacar_py.script.encodings import decode_lines
from samples import BIRDS, BIRDS_READ, TEXT, TEXT_READ, saved
from support import CASES, ottoman

WIDE = ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
SAVED = {
    **{name: TEXT.encode(name) for name in ["utf-8", "cp1256", *WIDE]},
    **{f"{name} with a BOM": f"\ufeff{TEXT}".encode(name) for name in ["utf-8", *WIDE]},
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "CR": TEXT.replace("\n", "\r").encode(),
    "UTF-16 with CRLF": TEXT.replace("\n", "\r\n").encode("utf-16"),
    "no final newline": TEXT.rstrip().encode(),
}


@pytest.mark.parametrize("name", SAVED)
def test_encodings_and_line_ends(name, tmp_path):
    assert ottoman("translate", saved(tmp_path / "in.txt", SAVED[name])) == (0, TEXT_READ, "")


@pytest.mark.parametrize("name", SAVED)
@pytest.mark.parametrize("size", [1, 3, 7])
def test_a_pipe_may_cut_the_bytes_anywhere(name, size):
    data = SAVED[name]
    chunks = [data[:16], *(data[at : at + size] for at in range(16, len(data), size))]
    assert list(decode_lines(chunks)) == TEXT.splitlines()


def test_windows_1256_after_a_long_latin_preface():
    preface = "A preface.\n" * 7000
    assert ottoman("translate", stdin=(preface + TEXT).encode("cp1256")).out == preface + TEXT_READ


@pytest.mark.parametrize(
    "text", ["Çocuklar bahçede oynuyor.\n".encode("cp1254"), "قوشلر مكتبه".encode("cp720")]
)
def test_another_code_page_is_refused_with_the_flag_to_use(text):
    status, out, err = ottoman("translate", stdin=text)
    assert (status, out) == (1, "")
    assert "--encoding" in err


@pytest.mark.parametrize(
    "data",
    [
        (CASES / "text-1254-lost.txt").read_bytes(),
        f"Sağdaki sütun, İkinci bölüm\n{TEXT}".encode("cp1254", "replace"),
        TEXT.encode("ascii", "replace"),
        "دڭز صوڭره".encode("cp1256", "replace"),
    ],
    ids=["case", "Windows-1254", "PowerShell pipe", "Windows-1256"],
)
def test_letters_that_were_lost_in_saving_are_reported(data):
    status, _, err = ottoman("translate", "--strict", stdin=data)
    assert status == 1 and "were lost when the text was saved" in err


def test_text_may_start_with_a_comment():
    result = ottoman("translate", CASES / "text-starts-with-comment.txt")
    assert result == (0, "<!-- 1a -->\nkitap geldi\n", "")


def test_iso_8859_6_is_read_when_named_and_never_misread():
    data = "قوشلر مكتبه كيتديلر.\n".encode("iso-8859-6")
    named = ottoman("translate", "--encoding", "iso-8859-6", stdin=data)
    assert named == (0, "Kuşlar mektebe gittiler.\n", "")
    assert "--encoding" in ottoman("translate", stdin=data).err


def test_a_bom_outranks_the_named_encoding():
    result = ottoman("translate", "--encoding", "windows-1256", stdin=TEXT.encode("utf-8-sig"))
    assert result == (0, TEXT_READ, "")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", ""),
        ("\ufeff", ""),
        ("\n\n", "\n\n"),
        (f"\n{BIRDS}\n\n \n{BIRDS}", f"\n{BIRDS_READ}\n\n \n{BIRDS_READ}\n"),
        (f"{BIRDS}\n\f{BIRDS}\n\f", f"{BIRDS_READ}\n\f{BIRDS_READ}\n\f\n"),
    ],
    ids=["empty", "only a BOM", "only line ends", "empty lines", "form feeds"],
)
def test_blank_space_is_kept(text, expected):
    assert ottoman("translate", stdin=text) == (0, expected, "")


@pytest.mark.parametrize(
    "locale",
    [
        {"LC_ALL": "C"},
        {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"},
        {"PYTHONIOENCODING": "cp1254"},
    ],
)
def test_any_locale(locale, tmp_path):
    source = saved(tmp_path / "in" / "كتاب.txt", TEXT)
    assert ottoman("translate", stdin=TEXT, env=locale) == (0, TEXT_READ, "")
    result = ottoman("translate", source.parent, "--format", "html", "-o", tmp_path, env=locale)
    assert result == (0, "", "")
    assert "<title>كتاب.txt</title>" in (tmp_path / "كتاب.html").read_text("utf-8")


TYPED = {
    "mixed kef and ye": ("كيتديلر کیتدىلر", "gittiler gittiler"),
    "he and ZWNJ": ("باخچه\u200cلردن", "bahçelerden"),
    "ae": ("باخچ\u06d5لردن", "bahçelerden"),
    "heh goal": ("باخچ\u06c1\u200cلردن", "bahçelerden"),
    "heh doachashmee": ("\u06beر گون", "her gün"),
    "composed he with hemze": ("خان\u06c0 پدر", "hane-i peder"),
    "he and a combining hemze": ("خانه\u0654 پدر", "hane-i peder"),
    "NFD he with hemze": ("خان\u06d5\u0654 پدر", "hane-i peder"),
    "NFD": (unicodedata.normalize("NFD", "آغاجلر، مسئله، مؤلف"), "ağaçlar, mesele, müellif"),
    "presentation forms": ("\ufe91\ufe8e\ufea7\ufb7d\ufeea\ufedf\ufeae\ufea9\ufee5", "bahçelerden"),
    "lam-elif ligature": ("\ufeb3\ufefc\ufee1", "selam"),
    "Allah ligature": ("\ufdf2", "Allah"),
    "tatweel": ("قوشــــلر گلـديلر", "kuşlar geldiler"),
    "bidi marks": ("\u202b\u200fقوشلر\u200e \u2067گلديلر\u2069\u202c", "kuşlar geldiler"),
    "BOM in mid-line": ("قوش\ufeffلر \ufeffگلديلر", "kuşlar geldiler"),
    "ZWSP for ZWNJ": ("باخچه\u200bلردن", "bahçelerden"),
    "RLM for ZWNJ": ("باخچه\u200fلردن", "bahçelerden"),
    "thin space": ("باخچه\u2009لردن\u2009گلديلر", "bahçelerden geldiler"),
    "no-break spaces": ("باخچه\u202fلردن\u00a0گلديلر", "bahçelerden geldiler"),
    "ZWNJ and a space": ("باخچه\u200c لردن", "bahçelerden"),
    "üstün for medde": ("ا\u064eغاجلر", "ağaçlar"),
    "vocalised": ("چُوجُقْلَرْ مَكْتَبَه كِيتْدِيلَرْ", "çocuklar mektebe gittiler"),
    "dotless be": ("\u066eاخچه", "bahçe"),
    "dotless nun": ("ايچو\u06ba", "için"),
    "dotless fe": ("\u06a1قط", "fakat"),
    "dotless kaf": ("\u066fوشلر", "kuşlar"),
    "other scripts": ("Noël, Москва, 北京 👨\u200d🔧", "Noël, Москва, 北京 👨\u200d🔧"),
}


@pytest.mark.parametrize("name", TYPED)
def test_ways_of_typing(name):
    typed, expected = TYPED[name]
    assert translate(typed).replace("â", "a") == expected


def test_visual_order_draws_a_warning():
    backwards = "".join(line[::-1] + "\n" for line in TEXT.splitlines())
    status, out, err = ottoman("translate", stdin=backwards)
    assert (status, out.count("\n")) == (0, 3)
    assert "visual (reversed) order" in err


@pytest.mark.parametrize(
    ("data", "kind", "command"),
    [
        (b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n", "PDF", "pdftotext -enc UTF-8 'my file'"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "image", "tesseract 'my file'"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF\0", "image", "tesseract 'my file'"),
        (b"II*\0\x08\0\0\0", "image", "tesseract 'my file'"),
        (b"RIFF\x24\0\0\0WEBPVP8 ", "image", "tesseract 'my file'"),
        (b"AT&TFORM\0\0\0\x10DJVU", "DjVu", "djvutxt 'my file'"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "Office", "--convert-to docx 'my file'"),
        (b"{\\rtf1\\ansi text}", "RTF", "--convert-to docx 'my file'"),
        (gzip.compress(TEXT.encode(), mtime=0), "compressed", "gzip -dc 'my file'"),
        (bytes(range(256)) * 8, "binary", "strings -e S 'my file'"),
        (b"SQLite format 3\0" + bytes(500), "binary", "strings -e S 'my file'"),
    ],
    ids=lambda value: value if isinstance(value, str) and " " not in value else "",
)
def test_a_binary_file_is_refused_with_a_command_to_try(data, kind, command, tmp_path):
    saved(tmp_path / "my file", data)
    status, out, err = ottoman("translate", "my file", cwd=tmp_path)
    assert (status, out) == (1, "")
    assert kind in err and command in err


def test_a_replacement_character_that_comes_first_is_utf8():
    chunks = ["\ufffd\n".encode(), "كتاب\n".encode()]
    assert list(decode_lines(chunks)) == ["\ufffd", "كتاب"]
