"""Input that is huge, odd or hostile is read or refused, and never hangs the program."""

import struct
import zipfile
from contextlib import suppress
from io import BytesIO
from pathlib import Path

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

from dilacar_py import Translator
from dilacar_py.errors import OttomanError
from dilacar_py.formats.detect import open_document
from dilacar_py.formats.document import MOST_BYTES
from dilacar_py.script.tokens import tokenize
from samples import BIRDS, TEXT, TEXT_READ, saved
from support import ottoman


def test_a_book_on_one_line():
    out = ottoman("translate", stdin=TEXT.replace("\n", " ") * 4000).out
    assert out == TEXT_READ.replace("\n", " ") * 4000 + "\n"


@pytest.mark.parametrize(
    "word",
    ["ب" * 10_000, "ب" * 49, "كتاب" + "لرندهكي" * 2000, "گل" + "دير" * 3000, "ٮ" * 10_000],
    ids=["one letter", "just over", "noun suffixes", "verb suffixes", "dotless"],
)
def test_an_overlong_word_is_passed_on_and_marked(word):
    status, out, err = ottoman("translate", "--ocr", stdin=f"قوشلر، {word}، گلديلر")
    assert (status, out) == (0, f"kuşlar, {word}[?], geldiler\n")
    assert "1 word guessed" in err


@pytest.mark.parametrize("suffix", ["لر", "ده", "دير", "لرندهكي", "ي", "ه", "ٮ"])
def test_a_run_of_suffixes_just_under_the_limit_is_read(suffix):
    (line,) = Translator(ocr=True).read("گل" + suffix * (46 // len(suffix)))
    assert len(line.words) == 1
    assert not regex.search(r"\p{Arabic}", line.text)


def test_a_long_run_of_suffixes_written_apart_loses_none():
    (line,) = Translator().read("باخچه " + "لر ده " * 1000)
    assert " ".join(word.source for word in line.words) == line.source.strip()


def refusal(data):
    status, out, err = ottoman("translate", stdin=data)
    assert (status, out) == (1, "")
    return err


def page(text, doctype=""):
    line = f"<TextLine><TextEquiv><Unicode>{text}</Unicode></TextEquiv></TextLine>"
    return f'<?xml version="1.0"?>{doctype}<PcGts><TextRegion>{line}</TextRegion></PcGts>'


@pytest.mark.parametrize(
    "text",
    [
        page(BIRDS)[:-20],
        page("a & b"),
        page("&nothing;"),
        page(BIRDS) * 2,
        page("<a>" * 5000 + "</a>" * 5000),
        '<html><div class="ocr_page"><br>' + "<span>" * 5000 + BIRDS,
        "<?xml version='1.0'?><!-- <div >",
    ],
    ids=["cut short", "ampersand", "entity", "two pages", "deep", "deep HTML", "open comment"],
)
def test_malformed_xml(text):
    assert "malformed" in refusal(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entity_expansion(encoding):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    text = page("&e10;", f'<!DOCTYPE PcGts [<!ENTITY e0 "ha">{entities}]>')
    assert "entities" in refusal(text.encode(encoding))


def test_external_entities_are_not_fetched(tmp_path):
    note = saved(tmp_path / "note.txt", "private").as_uri()
    dtd = saved(tmp_path / "note.dtd", '<!ENTITY e "private">').as_uri()
    alto = '<alto><TextLine><String CONTENT="&e;"/></TextLine></alto>'
    for text in (
        page("&e;", f'<!DOCTYPE PcGts [<!ENTITY e SYSTEM "{note}">]>'),
        page("&e;", f'<!DOCTYPE PcGts [<!ENTITY % p SYSTEM "{dtd}">%p;]>'),
        page("&e;", f'<!DOCTYPE PcGts SYSTEM "{dtd}">'),
        f'<!DOCTYPE alto SYSTEM "{dtd}">{alto}',
    ):
        err = refusal(text)
        assert "entit" in err and "refused" in err and "private" not in err


def zipped(chunks):
    data = BytesIO()
    with (
        zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("word/document.xml", "w") as part,
    ):
        part.writelines(chunks)
    return data.getvalue()


def test_a_zip_that_unpacks_beyond_the_limit():
    data = bytearray(zipped([b" " * 2**20] * (MOST_BYTES // 2**20 + 1)))
    assert "limit of 200 MB" in refusal(bytes(data))
    struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, 100)  # it now claims to be small
    assert "damaged" in refusal(bytes(data))


def test_xml_beyond_the_limit():
    assert "limit of 200 MB" in refusal(b"<alto>" + b" " * MOST_BYTES)


PIECES = [
    *"ابپتجدرسشعقكگڭلمنوهيىآئءةۀٮ\u06d5\u064b\u064e\u0650\u0651\u0654ـ",
    *" \t\n\r\f.،؟-'1٣aİ\u200c\u200f\ufeff\u00a0\u2028\ufdfa\ufefb\ufe70",
    *("لر", " ده", " بر ", "كتاب", "باخچه", "\r\n"),
]
texts = st.one_of(
    st.text(),
    st.text(st.characters(min_codepoint=0x600, max_codepoint=0x8FF)),
    st.text(st.characters(min_codepoint=0xFB50, max_codepoint=0xFEFF)),
    st.lists(st.sampled_from(PIECES), min_size=10, max_size=80).map("".join),
)


@pytest.mark.parametrize("options", [{}, {"ocr": True}, {"style": "scholarly"}], ids=str)
@given(text=texts)
def test_any_text_gives_its_lines_with_valid_offsets(options, text):
    translator = Translator(**options)
    sources = regex.split(r"\r\n|\r|\n", text)
    assert translator.translate(text).count("\n") == len(sources) - 1
    lines = translator.read(text)
    assert [line.source for line in lines] == (sources if sources[-1] else sources[:-1])
    for line in lines:
        end, between = 0, []
        for word in line.words:
            assert end <= word.start < word.end <= len(line.source)
            assert line.source[word.start : word.end] == word.source
            assert word.readings[0].text and word.readings[0].text in line.text
            assert all(0 <= reading.probability <= 1 for reading in word.readings)
            between.append(line.source[end : word.start])
            end = word.end
        left_out = " ".join([*between, line.source[end:]])
        assert all(token.kind != "word" for token in tokenize(left_out))


FILES = [
    *(path.read_bytes() for path in sorted(Path(__file__).parent.glob("pages/*"))),
    *(TEXT.encode(name) for name in ("utf-8", "utf-16", "utf-32", "cp1256")),
    zipped([f"<document><p><t>{BIRDS}</t></p></document>".encode()]),
]


@given(st.sampled_from(FILES), st.integers(0, 4000), st.integers(0, 8), st.binary(max_size=8))
def test_a_damaged_file_gives_lines_or_a_refusal(data, at, size, other):
    at %= len(data)
    damaged = BytesIO(data[:at] + other + data[at + size :])
    with suppress(OttomanError):
        assert all("\n" not in line.text for line in open_document(damaged, "x", None).lines)
