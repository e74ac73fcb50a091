"""Arabic-script text that a reader did not deliver is reported, wherever it stands."""

from io import BytesIO
from zipfile import ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from dilacar_py.formats.markup import name_of, parse_markup, tag_like
from ocr_files import alto, equivalent, hocr, opened, page
from samples import BIRDS, CHILDREN
from support import CASES, ROOT, ottoman
from word_files import zipped

STRAY = "ظرافتلى"
FILES = [
    *sorted((ROOT / "tests" / "pages").iterdir()),
    *(path for path in sorted(CASES.iterdir()) if path.suffix in (".xml", ".hocr", ".docx")),
]
#: The elements that may be put around the stray word, each format's own and some of no format.
NAMES = {
    "alto": "TextBlock TextLine String HYP SP Illustration Shape note",
    "PcGts": "TextRegion TextLine Word TextEquiv Unicode PlainText ImageRegion note",
    "html": "p span div img b h1 td ins note",
    "document": "p r t rt rPr drawing sdt hyperlink tbl txbxContent note",
}
#: What the manual says is passed over: metadata, single letters, and deleted or other readings.
PASSED_OVER = {"Description", "Tags", "Metadata", "head", "Glyph", "del", "ocrx_cinfo"}


def is_passed_over(element):
    names = (n for e in (element, *element.iterancestors()) for n in (name_of(e), e.get("class")))
    return not PASSED_OVER.isdisjoint(names)


def with_stray_word(xml, draw):
    root = parse_markup(xml)
    places = [element for element in root.iter("{*}*") if not is_passed_over(element)]
    element = draw(st.sampled_from(places))
    for name in draw(st.lists(st.sampled_from(NAMES[name_of(root)].split()), max_size=4)):
        second = name == "TextEquiv" and element.find("{*}TextEquiv") is not None
        element = etree.SubElement(element, tag_like(root, "note" if second else name))
    if name_of(element) in ("String", "HYP") and draw(st.booleans()):
        element.set("CONTENT", f"{element.get('CONTENT', '')} {STRAY}")
    elif len(element) and draw(st.booleans()):
        element[-1].tail = f"{element[-1].tail or ''} {STRAY}"
    else:
        element.text = f"{element.text or ''} {STRAY}"
    return b'<?xml version="1.0"?>' + etree.tostring(root)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
@given(data=st.data())
def test_a_word_put_anywhere_is_delivered_or_reported(path, data):
    if path.suffix == ".docx":
        with ZipFile(BytesIO(path.read_bytes())) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        main = "word/document.xml"
        document = opened(zipped(parts | {main: with_stray_word(parts[main], data.draw)}))
    else:
        document = opened(with_stray_word(path.read_bytes(), data.draw))
    assert STRAY in " ".join([*(line.text for line in document.lines), *document.warnings])


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_file_that_is_read_whole_draws_no_such_warning(path):
    assert "not read" not in str(opened(path.read_bytes()).warnings)


def test_words_that_their_corrected_line_has_left_behind_are_no_loss():
    words = "".join(f"<Word>{equivalent(word)}</Word>" for word in ("قوسلر", "گلدبلر"))
    assert opened(page(f"<TextLine>{words}{equivalent(BIRDS)}</TextLine>")).warnings == ()


@pytest.mark.parametrize(
    "data",
    [
        alto(
            f'<String CONTENT="{BIRDS}"/><String CONTENT=""><Glyph CONTENT="{CHILDREN}"/></String>'
        ),
        page(f"<TextLine>{equivalent(BIRDS)}</TextLine>" + equivalent(f"{BIRDS}\n{CHILDREN}")),
        hocr(f'<p>{BIRDS}<img alt="{CHILDREN}"/></p>'),
    ],
    ids=["alto", "page", "hocr"],
)
def test_the_command_says_what_it_left(data):
    status, out, err = ottoman("translate", stdin=data)
    assert (status, out) == (0, "Kuşlar geldiler.\n")
    assert f"3 words in Arabic script were not read: {CHILDREN}" in err
