"""Word documents, made here of the parts that Word writes."""

import zipfile
from io import BytesIO

import pytest

from samples import BIRDS, BIRDS_READ, CHILDREN, CHILDREN_READ, LEAVES, LEAVES_READ, saved
from support import ottoman

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


def run(text):
    return f'<w:r><w:rPr><w:rtl/></w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*runs):
    tabs = '<w:tabs><w:tab w:val="right" w:pos="720"/></w:tabs>'
    return f"<w:p><w:pPr>{tabs}<w:bidi/></w:pPr>{''.join(runs)}</w:p>"


def docx(body, method=zipfile.ZIP_DEFLATED, **parts):
    data = BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, xml in {**parts, "document": f"<w:body>{body}</w:body>"}.items():
            archive.writestr(
                f"word/{name}.xml",
                '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
                f"<w:{name} {NAMESPACES}>{xml}</w:{name}>",
            )
    return data.getvalue()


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
    assert lines(docx(paragraph(*runs))) == ["kuşlar\tçocuklar geldiler"]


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
