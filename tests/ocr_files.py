"""Make small files of the OCR formats, and read them in this process."""

from io import BytesIO

from lxml import etree

from dilacar_py.formats.detect import open_document
from dilacar_py.formats.document import Place
from dilacar_py.passage.flow import passages
from dilacar_py.settings import Settings
from dilacar_py.translator import shared_pipeline

COORDS = '<Coords points="0,0 9,0 9,9"/>'


def hocr(body):
    return (
        f'<html><head><title>t</title></head><body><div class="ocr_page">{body}</div></body></html>'
    )


def alto(*lines, block=""):
    body = "".join(f"<TextLine>{line}</TextLine>" for line in lines)
    return (
        '<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout>'
        f'<Page ID="p" PHYSICAL_IMG_NR="1"><PrintSpace><TextBlock ID="b" {block}>{body}'
        "</TextBlock></PrintSpace></Page></Layout></alto>"
    )


def page(region, attributes=""):
    return (
        '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
        "<Metadata><Creator>t</Creator><Created>2020-01-01T00:00:00</Created>"
        "<LastChange>2020-01-01T00:00:00</LastChange></Metadata>"
        '<Page imageFilename="a.png" imageWidth="9" imageHeight="9">'
        f'<TextRegion id="r" {attributes}>{COORDS}{region}</TextRegion></Page></PcGts>'
    )


def equivalent(text, attributes=""):
    return f"<TextEquiv {attributes}><Unicode>{text}</Unicode></TextEquiv>"


def opened(data):
    return open_document(BytesIO(data.encode() if isinstance(data, str) else data), "x", None)


def read(data):
    """The text of its lines, which must come with no warning."""
    document = opened(data)
    assert document.warnings == ()
    return [line.text for line in document.lines]


def in_latin(data):
    """The root of the document as it is written back."""
    document, pipeline = opened(data), shared_pipeline(Settings(), ())
    places = (Place(number, line) for number, line in enumerate(document.lines, 1))
    outputs = [
        output
        for passage in passages(places, flow=True)
        for output in pipeline.read_passage(passage, with_words=False)
    ]
    text = document.layout.write(outputs, lambda text: pipeline.read(text).text)
    return etree.fromstring(text.encode(), None if text.startswith("<?xml") else etree.HTMLParser())
