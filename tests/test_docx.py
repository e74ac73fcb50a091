"""Word documents, made here of the parts that Word writes."""

import zipfile
from email.mime.text import MIMEText
from io import BytesIO

import pytest

from dilacar_py.formats.detect import open_document
from samples import BIRDS, BIRDS_READ, CHILDREN, CHILDREN_READ, LEAVES, LEAVES_READ, saved
from support import CASES, ottoman
from word_files import docx, paragraph, run


def lines(data):
    status, out, err = ottoman("translate", stdin=data)
    assert (status, err) == (0, "")
    return out.splitlines()


def test_a_paragraph_is_a_line_whatever_the_file_is_called(tmp_path):
    data = docx(paragraph(run(LEAVES)) + "<w:p/>" + paragraph(run(BIRDS)))
    expected = f"{LEAVES_READ}\n\n{BIRDS_READ}\n"
    assert ottoman("translate", saved(tmp_path / "book.bin", data)) == (0, expected, "")


def test_a_word_may_be_cut_into_runs_and_links():
    link = f"<w:hyperlink>{run('لر گل')}</w:hyperlink>"
    assert lines(docx(paragraph(run("قوش"), link, run("ديلر.")))) == [BIRDS_READ]


def test_tabs_and_line_breaks_part_words():
    runs = run("قوشلر"), "<w:r><w:tab/></w:r>", run("چوجقلر"), "<w:r><w:br/></w:r>", run("گلديلر")
    assert lines(docx(paragraph(*runs))) == ["kuşlar\tçocuklar", "geldiler"]


def test_a_table_is_read_cell_by_cell_in_its_place():
    cells = "".join(f"<w:tc>{paragraph(run(text))}</w:tc>" for text in (BIRDS, CHILDREN))
    body = f"<w:tbl><w:tr>{cells}</w:tr></w:tbl>{paragraph(run(LEAVES))}"
    assert lines(docx(body)) == [BIRDS_READ, CHILDREN_READ, LEAVES_READ]


def test_notes_and_headers_follow_the_body():
    rule = paragraph("<w:r><w:separator/></w:r>")
    data = docx(
        paragraph(run(LEAVES), '<w:r><w:footnoteReference w:id="1"/></w:r>'),
        header1=paragraph(run("١٢")),
        endnotes=f'<w:endnote w:id="1">{paragraph(run(CHILDREN))}</w:endnote>',
        footnotes=f'<w:footnote w:type="separator" w:id="-1">{rule}</w:footnote>'
        f'<w:footnote w:id="1">{paragraph(run(BIRDS))}</w:footnote>',
    )
    assert lines(data) == [LEAVES_READ, BIRDS_READ, CHILDREN_READ, "12"]


def test_tracked_changes_are_accepted_and_field_codes_left_out():
    body = paragraph(
        "<w:del><w:r><w:delText>چوجقلر </w:delText></w:r></w:del>",
        f"<w:moveFrom>{run('ياپراقلر ')}</w:moveFrom>",
        "<w:r><w:instrText>PAGE</w:instrText></w:r>",
        f"<w:ins>{run(BIRDS)}</w:ins>",
    )
    assert lines(docx(body)) == [BIRDS_READ]


def test_a_text_box_is_read_once():
    box = f"<w:txbxContent>{paragraph(run(BIRDS))}</w:txbxContent>"
    both = f"<mc:Options>{box}</mc:Options><mc:Fallback>{box}</mc:Fallback>"
    body = paragraph(run(LEAVES), f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>")
    assert lines(docx(body)) == [LEAVES_READ, BIRDS_READ]


GOOD = docx(paragraph(run(BIRDS)))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (GOOD[:-30], "damaged"),
        (GOOD[:80] + bytes(20) + GOOD[100:], "damaged"),
        (GOOD.replace(b"word/", b"xlsx/"), "no Word document"),
        (docx("<w:p>"), "malformed"),
        (docx("<w:p/>", zipfile.ZIP_BZIP2), "save it again"),
    ],
    ids=["cut short", "overwritten", "another zip", "bad XML", "bzip2"],
)
def test_a_bad_document_is_refused(data, cause):
    status, out, err = ottoman("translate", stdin=data)
    assert (status, out) == (1, "")
    assert cause in err


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("line-break", ["bizim için mazi bu", "gün doğdu"]),
        ("symbol", ["kitap mektep"]),
        ("ruby", ["kitap geldi"]),
        ("altchunk", ["birinci", "kitap geldi"]),
        ("deleted-mark", ["mekteplerden geldik"]),
    ],
)
def test_the_cases(name, expected):
    assert lines((CASES / f"docx-{name}.docx").read_bytes()) == expected


def sources(data):
    document = open_document(BytesIO(data), "x", None)
    return [line.text for line in document.lines], document.warnings


@pytest.mark.parametrize(
    ("between", "expected"),
    [
        ("<w:cr/>", ["قوش", "گل"]),
        ('<w:br w:type="page"/>', ["قوش", "گل"]),
        ("<w:br/><w:br/>", ["قوش", "", "گل"]),
        ('<w:ptab w:alignment="right"/>', ["قوش\tگل"]),
        ('<w:sym w:font="Arial" w:char="060C"/>', ["قوش،گل"]),
        ('<w:sym w:char="nonsense"/>', ["قوش گل"]),
        ('<w:footnoteReference w:id="1"/>', ["قوش گل"]),
        ("<w:drawing/>", ["قوش گل"]),
        ("<w:softHyphen/><w:lastRenderedPageBreak/>", ["قوشگل"]),
    ],
)
def test_what_stands_between_two_runs(between, expected):
    assert sources(docx(paragraph(run("قوش"), f"<w:r>{between}</w:r>", run("گل")))) == (
        expected,
        (),
    )


def test_a_page_break_at_a_paragraphs_edge_adds_no_line():
    page = '<w:r><w:br w:type="page"/></w:r>'
    assert sources(docx(paragraph(page, run(BIRDS), page) + paragraph(page)))[0] == [BIRDS, ""]


def test_deleted_and_moved_marks_and_rows():
    def unmarked(text, how):
        return f"<w:p><w:pPr><w:rPr><w:{how}/></w:rPr></w:pPr>{run(text)}</w:p>"

    gone = f"<w:tr><w:trPr><w:del/></w:trPr><w:tc>{paragraph(run(LEAVES))}</w:tc></w:tr>"
    table = f"<w:tbl>{gone}<w:tr><w:tc>{unmarked('4', 'del')}</w:tc></w:tr></w:tbl>"
    body = unmarked("1", "del") + "<w:bookmarkEnd/>" + unmarked("2", "moveFrom")
    assert sources(docx(body + unmarked("3", "del") + table)) == (["123", "4"], ())


def with_chunk(name, content):
    links = f'<Relationships><Relationship Id="c" Target="/word/{name}"/></Relationships>'
    files = {"word/_rels/document.xml.rels": links, f"word/{name}": content}
    return docx(paragraph(run("1")) + '<w:altChunk r:id="c"/>' + paragraph(run("2")), files=files)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", f"{BIRDS}\r\n{LEAVES}".encode("utf-16")),
        ("a.htm", f"<style>p {{}}</style><p>{BIRDS[:3]}<b>{BIRDS[3:]}</b><br>\n{LEAVES}"),
        ("a.mht", MIMEText(f"<p>{BIRDS}<p>{LEAVES}", "html", "utf-8").as_bytes()),
        ("a.docx", docx(paragraph(run(BIRDS)) + paragraph(run(LEAVES)))),
    ],
    ids=["text", "html", "web archive", "docx"],
)
def test_a_file_inside_the_document_is_read_in_its_place(name, content):
    assert sources(with_chunk(name, content)) == (["1", BIRDS, LEAVES, "2"], ())


@pytest.mark.parametrize(
    ("data", "named"),
    [
        (with_chunk("a.rtf", "{\\rtf1 text}"), "a.rtf"),
        (with_chunk("a.docx", with_chunk("b.docx", GOOD)), "b.docx"),
        (docx("<w:altChunk/>"), "missing"),
        (docx("", comments=f"<w:comment>{paragraph(run(BIRDS))}</w:comment>"), "comments.xml"),
        (docx(paragraph(f'<w:r><w:pict><textpath string="{BIRDS}"/></w:pict></w:r>')), BIRDS),
        (docx(paragraph(f"<w:r><w:ruby><w:rt>{run(BIRDS)}</w:rt></w:ruby></w:r>")), BIRDS),
    ],
    ids=["rtf", "nested twice", "lost", "comment", "WordArt", "ruby"],
)
def test_text_that_is_not_read_is_reported(data, named):
    status, _, err = ottoman("translate", stdin=data)
    assert status == 0 and "not read" in err and named in err


def test_with_flow_a_cell_or_a_heading_does_not_run_on():
    heading = f'<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr>{run("1")}</w:p>'
    cell = f"<w:tc>{paragraph(run('4'))}</w:tc>"
    data = docx(heading + paragraph(run("2")) * 2 + f"<w:tbl><w:tr>{cell * 2}</w:tr></w:tbl>")
    found = [line.opens_block for line in open_document(BytesIO(data), "x", None).lines]
    assert found == [True, True, False, True, True]
