"""ALTO, PAGE XML and hOCR. Each file in pages/ has the same two lines in one program's manner."""

import json
from pathlib import Path

import pytest
from lxml import etree

from samples import BIRDS, BIRDS_READ, CHILDREN, CHILDREN_READ, LEAVES_READ, UNKNOWN, saved
from schemas import schema_errors
from support import ottoman

PAGES = {path.name: path.read_text("utf-8") for path in Path(__file__).parent.glob("pages/*")}
XML = sorted(name for name in PAGES if name.endswith(".xml"))
READ = f"{LEAVES_READ}\n{BIRDS_READ}\n"
every_page = pytest.mark.parametrize("name", sorted(PAGES))


def written_back(name, text=None, *options):
    status, out, _ = ottoman(
        "translate", "--format", name.split(".")[1], *options, stdin=text or PAGES[name]
    )
    assert status == 0
    return out


def tree(text):
    parser = etree.XMLParser() if text.startswith("<?xml") else etree.HTMLParser(encoding="utf-8")
    return etree.fromstring(text.replace("&zwnj;", "").encode(), parser)


def text_of(root, name):
    (element,) = root.xpath("//*[@id=$name or @ID=$name]", name=name)
    unicode = element.findtext("{*}TextEquiv/{*}Unicode")
    return element.get("CONTENT", element.text or "" if unicode is None else unicode)


@every_page
def test_a_page_is_known_by_its_content_and_read_in_order(name, tmp_path):
    assert ottoman("translate", saved(tmp_path / "scan.txt", PAGES[name])) == (0, READ, "")


@every_page
def test_json_lines_has_ids_and_boxes_from_a_pipe_too(name):
    out = ottoman("translate", "--format", "jsonl", stdin=PAGES[name]).out
    assert [
        (line["id"], line["box"], line["text"]) for line in map(json.loads, out.splitlines())
    ] == [
        ("l1", [100, 10, 900, 60], LEAVES_READ),
        ("l2", [500, 110, 900, 160], BIRDS_READ),
    ]


@every_page
def test_writing_back_changes_the_text_and_nothing_else(name):
    def skeleton(text):
        changing = (
            "CONTENT",
            "content",
            "dir",
            "lang",
            "{http://www.w3.org/XML/1998/namespace}lang",
        )
        return [
            (element.tag, {k: v for k, v in element.attrib.items() if k not in changing})
            for element in tree(text).iter()
        ]

    out = written_back(name)
    assert skeleton(out) == skeleton(PAGES[name])
    assert ottoman("translate", stdin=out).out == READ
    assert not any(word in out for word in ("ياپراقلر", "باخچه", "لردن", "قوشلر", "گلديلر"))


@pytest.mark.parametrize("name", XML)
def test_the_pages_and_what_is_written_back_are_valid(name):
    assert schema_errors(PAGES[name].encode()) == []
    assert schema_errors(written_back(name).encode()) == []


def test_the_schemas_do_catch_a_fault():
    assert schema_errors(PAGES["kraken.alto.xml"].replace("CONTENT", "TEXT").encode())
    assert schema_errors(PAGES["kraken.page.xml"].replace("points", "dots").encode())


@pytest.mark.parametrize("name", ["tesseract.alto.xml", "kraken.page.xml"])
def test_a_word_written_apart_goes_into_its_first_box(name):
    root = tree(written_back(name))
    found = [text_of(root, f"w{number}") for number in range(1, 5)]
    assert found == ["Yapraklar", "bahçelerden", "", "düşmüş."]


def test_page_gets_latin_text_at_every_level():
    root = tree(written_back("transkribus.page.xml"))
    found = [text_of(root, name) for name in ("r2", "l2", "w5", "w6")]
    assert found == [BIRDS_READ, BIRDS_READ, "Kuşlar", "geldiler."]


def test_a_corrected_line_outranks_its_words():
    page = PAGES["transkribus.page.xml"].replace(BIRDS, CHILDREN)
    root = tree(written_back("transkribus.page.xml", page))
    assert (text_of(root, "l2"), text_of(root, "w5")) == (CHILDREN_READ, "kuşlar")


def page_of(regions):
    head, _, rest = PAGES["kraken.page.xml"].partition("<TextRegion")
    return head + regions + rest.partition("</TextRegion>")[2]


def equivalent(text, attributes=""):
    return f"<TextEquiv {attributes}><Unicode>{text}</Unicode></TextEquiv>"


def line(text, attributes=""):
    return f"<TextLine {attributes}>{equivalent(text)}</TextLine>"


SECOND, FIRST = (f'custom="readingOrder {{index:{index};}}"' for index in (10, 9))
CHOICES = equivalent("other", 'index="2"') + equivalent("1", 'index="1"')


@pytest.mark.parametrize(
    ("regions", "expected"),
    [
        (f"<TextRegion>{line(2, SECOND)}{line(1, FIRST)}</TextRegion>", "1\n2\n"),
        (f"<TextRegion>{equivalent(BIRDS)}</TextRegion>", f"{BIRDS_READ}\n"),
        (f"<TextRegion><TextLine>{CHOICES}</TextLine><TextLine/></TextRegion>", "1\n\n"),
        (f"<TextRegion>{line('قوش<!-- blot -->لر')}</TextRegion>", "kuşlar\n"),
        (f"<TableRegion><TableCell>{line(BIRDS)}</TableCell></TableRegion>", f"{BIRDS_READ}\n"),
        (
            '<ReadingOrder><OrderedGroup><RegionRefIndexed index="0" regionRef="b"/>'
            f'</OrderedGroup></ReadingOrder><TextRegion id="a">{line(2)}</TextRegion>'
            f'<TextRegion id="b">{line(1)}</TextRegion>',
            "1\n2\n",
        ),
        ("", ""),
    ],
    ids=["line order", "region only", "choices", "comment", "table", "partial order", "blank"],
)
def test_other_shapes_of_page(regions, expected):
    assert ottoman("translate", stdin=page_of(regions)) == (0, expected, "")


def test_alto_blocks_follow_idnext():
    blocks = "".join(
        f'<TextBlock ID="b{n}" {following}><TextLine><String CONTENT="{n}"/></TextLine></TextBlock>'
        for n, following in ((3, ""), (1, 'IDNEXT="b2"'), (2, 'IDNEXT="b3"'))
    )
    assert ottoman("translate", stdin=f"<alto>{blocks}</alto>").out == "1\n2\n3\n"


@pytest.mark.parametrize("name", ["escriptorium.alto.xml", "kraken.hocr"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1256"])
def test_a_page_in_another_encoding_is_written_back_in_utf_8(name, encoding):
    label = encoding.removesuffix("-sig")
    data = PAGES[name].replace("UTF-8", label).replace("utf-8", label).encode(encoding)
    out = written_back(name, data)
    assert LEAVES_READ in out
    assert "utf-8" in out.lower() and "1256" not in out and "utf-16" not in out


def test_markup_characters_and_marks_survive_writing_back():
    name = "escriptorium.alto.xml"
    page = PAGES[name].replace(BIRDS, f"&lt;قوشلر&gt; &amp; &quot; {UNKNOWN}")
    marked, plain = (
        tree(written_back(name, page, *options)).findall(".//{*}String")[1].get("CONTENT")
        for options in ([], ["--no-marks", "--jobs", 2])
    )
    assert plain.lower().startswith('<kuşlar> & " ') and marked == plain + "[?]"


def test_control_characters_in_html_do_not_stop_writing_back():
    page = PAGES["kraken.hocr"].replace("قوشلر", "قوشلر \x01&#2;")
    assert "Kuşlar" in written_back("kraken.hocr", page)


@pytest.mark.parametrize(
    ("text", "found"),
    [(BIRDS, "this is not"), (PAGES["kraken.hocr"], "this is hOCR")],
    ids=["text", "hocr"],
)
def test_only_a_formats_own_input_can_be_written_back(text, found):
    status, out, err = ottoman("translate", "--format", "alto", stdin=text)
    assert (status, out) == (1, "")
    assert "ALTO input" in err and found in err


def test_several_pages_need_a_folder(tmp_path):
    pages = [saved(tmp_path / f"{n}.xml", PAGES["kraken.alto.xml"]) for n in (1, 2)]
    refused = ottoman("translate", "--format", "alto", *pages)
    assert refused.status == 2 and "-o FOLDER" in refused.err
    assert ottoman("translate", "--format", "alto", *pages, "-o", tmp_path / "out").status == 0
    assert ottoman("translate", tmp_path / "out").out == READ * 2


def test_other_markup_is_refused_with_a_command_to_try():
    status, out, err = ottoman("translate", stdin=f'<?xml version="1.0"?><TEI>{BIRDS}</TEI>')
    assert (status, out) == (1, "")
    assert "<TEI>" in err and "xmllint" in err


def test_text_that_only_starts_with_a_bracket_is_text():
    assert ottoman("translate", stdin="<قوشلر> گلديلر").out == "<kuşlar> geldiler\n"
