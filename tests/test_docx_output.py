"""`--format docx`: a Word document written back, and a new one from anything else."""

import subprocess
import zipfile
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from dilacar_py.formats.detect import open_document
from dilacar_py.formats.docx.rewrite import rewritten
from dilacar_py.settings import Settings
from dilacar_py.translator import shared_pipeline
from samples import (
    BIRDS,
    BIRDS_READ,
    CHILDREN,
    CHILDREN_READ,
    LEAVES,
    LEAVES_READ,
    TEXT,
    TEXT_READ,
    UNKNOWN,
    saved,
)
from support import ROOT, ottoman, program
from word_files import W, docx, paragraph, run


@pytest.fixture
def written(tmp_path):
    def write(content, *options):
        result = ottoman("translate", "-o", tmp_path / "out.docx", *options, stdin=content)
        assert (result.status, result.out) == (0, "")
        return (tmp_path / "out.docx").read_bytes()

    return write


def part(data, name="document"):
    return etree.fromstring(zipfile.ZipFile(BytesIO(data)).read(f"word/{name}.xml"))


def find(root, path):
    return root.xpath(path, namespaces={"w": W})


def texts(data):
    return [line.text for line in open_document(BytesIO(data), "x", None).lines]


def test_a_line_of_text_is_a_paragraph(written):
    data = written(f"{TEXT}\nقوشلر\t<b> & \x01\n")
    assert texts(data) == [*TEXT_READ.splitlines(), "", "kuşlar\t<b> & \ufffd"]
    assert find(part(data, "styles"), "//w:lang/@w:val") == ["tr-TR"]


def test_with_flow_a_paragraph_of_printed_lines_is_one(written):
    data = written(f"{BIRDS} چوجق-\n١٢\nلر مكتبه كيتديلر.\n\n{LEAVES}\n", "--flow")
    assert texts(data) == [f"{BIRDS_READ} {CHILDREN_READ}", "12", LEAVES_READ]


def test_a_long_paragraph_is_not_cut(written):
    assert texts(written(f"{BIRDS}\n" * 150, "--flow", "--jobs", 2)) == [
        " ".join([BIRDS_READ] * 150)
    ]


def test_blocks_of_ocr_are_paragraphs_and_a_folder_is_one_document(tmp_path):
    for number, name in enumerate(("kraken.page.xml", "transkribus.page.xml")):
        saved(tmp_path / f"pages/{number}.xml", (ROOT / "tests/pages" / name).read_bytes())
    assert ottoman("translate", "pages", "-o", "book.docx", cwd=tmp_path).status == 0
    expected = [f"{LEAVES_READ} {BIRDS_READ}", LEAVES_READ, BIRDS_READ]
    assert texts((tmp_path / "book.docx").read_bytes()) == expected


@pytest.mark.parametrize(
    "make", [str, lambda text: docx(paragraph(run(text)))], ids=["new", "back"]
)
def test_doubtful_words_are_highlighted_unless_marks_are_off(written, make):
    source = make(f"قوشلر {UNKNOWN} گلديلر.")
    marked, clean = written(source), written(source, "--no-marks")
    (word,) = find(part(marked), "//w:r[w:rPr/w:highlight]/w:t/text()")
    assert word.endswith("[?]") and texts(marked) == [f"Kuşlar {word} geldiler."]
    assert texts(clean) == [f"Kuşlar {word[:-3]} geldiler."]
    assert not find(part(clean), "//w:highlight")


@pytest.mark.parametrize(
    ("arguments", "start"),
    [
        (["-o", "x.DOCX"], b"PK"),
        (["-o", "x.html"], b"<!"),
        (["-o", "x.html", "--format", "text"], b"Ku"),
        (["-o", "x.doc"], b"Ku"),
    ],
)
def test_the_outputs_name_picks_the_format(tmp_path, arguments, start):
    assert ottoman("translate", *arguments, stdin=BIRDS, cwd=tmp_path).status == 0
    assert (tmp_path / arguments[1]).read_bytes().startswith(start)


@pytest.mark.parametrize(("command", "name"), [("translate", "a.pdf"), ("reverse", "a.docx")])
def test_plain_text_under_another_formats_name_draws_a_warning(tmp_path, command, name):
    assert "it is plain text" in ottoman(command, "-o", tmp_path / name, stdin="bu").err


def test_a_document_in_the_folder_that_is_read_is_not_written_over(tmp_path):
    path = saved(tmp_path / "a.docx", data := docx(paragraph(run(BIRDS))))
    saved(tmp_path / "b.txt", BIRDS)
    assert ottoman("translate", tmp_path, "-o", path).status == 1
    assert path.read_bytes() == data


def test_emphasis_stays_on_its_word_and_the_direction_turns(written):
    body = paragraph(run("قوش", "<w:bCs/>"), run("لر "), run("گلديلر", "<w:iCs/>"), run("."))
    body += f'<w:p><w:pPr><w:jc w:val="right"/></w:pPr>{run(BIRDS)}</w:p>'
    body += '<w:p><w:r><w:rPr><w:lang w:val="fr-FR"/></w:rPr><w:t>oiseaux</w:t></w:r></w:p>'
    root = part(written(docx(body + "<w:sectPr><w:bidi/></w:sectPr>")))
    assert find(root, "//w:r[w:rPr/w:b]/w:t/text()") == ["Kuşlar"]
    assert find(root, "//w:r[w:rPr/w:i]/w:t/text()") == ["geldiler"]
    assert not find(root, "//w:bidi | //w:rtl")
    assert find(root, "//w:jc/@w:val") == ["left"]
    assert find(root, "//w:lang/@w:val") == ["tr-TR"] * 5 + ["fr-FR"]


def test_a_heading_stays_as_much_larger_as_it_was(written):
    def size(latin, arabic):
        return f'<w:sz w:val="{latin}"/><w:szCs w:val="{arabic}"/>'

    styles = "".join(
        f'<w:style w:styleId="{name}"><w:rPr>{size(24, arabic)}</w:rPr></w:style>'
        for name, arabic in (("Normal", 32), ("Heading1", 48))
    )
    data = written(docx(paragraph(run(BIRDS, size(28, 28))), styles=styles))
    assert find(part(data, "styles"), "//w:sz/@w:val") == ["24", "36"]
    assert find(part(data), "//w:sz/@w:val") == ["28"]


def test_no_second_copy_stays_in_arabic_script(written):
    box = f"<w:txbxContent>{paragraph(run(BIRDS))}</w:txbxContent>"
    both = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    deleted = f"<w:del><w:r><w:delText>{LEAVES}</w:delText></w:r></w:del>"
    body = paragraph(deleted, f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>")
    assert "".join(part(written(docx(body))).itertext()) == BIRDS_READ


PIECES = ["قوش", "لر", " ", "باخچه", " ده ", UNKNOWN, "،", " .", "١٢", "\u200f", "abc", "&amp;"]
OTHERS = ["<w:tab/>", "<w:br/>", "<w:noBreakHyphen/>", '<w:sym w:char="060C"/>', "</w:r><w:r>"]


@given(st.lists(st.sampled_from([*(f"<w:t>{p}</w:t>" for p in PIECES), *OTHERS]), max_size=14))
def test_however_runs_cut_the_text_it_is_that_of_the_text_format(pieces):
    data = docx(paragraph(f"<w:r>{''.join(pieces)}</w:r>"))
    document = open_document(BytesIO(data), "x", None)
    pipeline = shared_pipeline(Settings(), ())
    outputs = [pipeline.read(line.text, with_words=True) for line in document.lines]
    assert texts(rewritten(document.word_file, outputs)) == [output.text for output in outputs]


BOOK = f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text"
{
    " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "text", "table")
    )
} xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">
<office:styles><style:style style:name="Heading_20_1" style:display-name="Heading 1"
style:family="paragraph" style:default-outline-level="1">
<style:paragraph-properties style:writing-mode="rl-tb"/></style:style>
<style:style style:name="R" style:family="paragraph">
<style:paragraph-properties style:writing-mode="rl-tb"/></style:style></office:styles>
<office:automatic-styles><style:style style:name="B" style:family="text">
<style:text-properties style:font-weight-complex="bold"/></style:style></office:automatic-styles>
<office:body><office:text>
<text:h text:style-name="Heading_20_1" text:outline-level="1">{LEAVES}</text:h>
<text:p text:style-name="R"><text:span text:style-name="B">قوشلر</text:span> گلديلر.<text:note
text:note-class="footnote"><text:note-citation>1</text:note-citation><text:note-body>
<text:p text:style-name="R">{CHILDREN}</text:p></text:note-body></text:note></text:p>
<table:table><table:table-column table:number-columns-repeated="2"/><table:table-row>
<table:table-cell><text:p>{BIRDS}</text:p></table:table-cell>
<table:table-cell><text:p>{LEAVES}</text:p></table:table-cell></table:table-row></table:table>
</office:text></office:body></office:document>"""


def test_libreoffice_finds_the_structure_whole(tmp_path):
    def convert(kind, *names):
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = [program("soffice"), profile, "--headless", "--convert-to", kind, *names]
        subprocess.run(command, cwd=tmp_path, capture_output=True, check=True, timeout=300)

    convert("docx", saved(tmp_path / "book.fodt", BOOK))
    assert ottoman("translate", "book.docx", "-o", "latin.docx", "--no-marks", cwd=tmp_path)[0] == 0
    assert ottoman("translate", "-o", "new.docx", stdin=TEXT, cwd=tmp_path).status == 0
    convert("html", "latin.docx", "new.docx")

    def shown(name, path):
        page = etree.parse(tmp_path / name, etree.HTMLParser())
        return [" ".join("".join(element.itertext()).split()) for element in page.xpath(path)]

    assert shown("new.html", "//p") == TEXT_READ.splitlines()
    assert shown("latin.html", "//h1") == [LEAVES_READ]
    assert shown("latin.html", "//p//b") == ["Kuşlar"]
    assert shown("latin.html", "//td") == [BIRDS_READ, LEAVES_READ]
    assert shown("latin.html", "//div[@id='sdfootnote1']")[0].endswith(CHILDREN_READ)
    assert not shown("latin.html", "//*[@dir='rtl']")
