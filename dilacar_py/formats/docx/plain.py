"""Make a new Word document of plain paragraphs."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from xml.sax.saxutils import escape

from dilacar_py.formats.document import Place
from dilacar_py.formats.docx.runs import HIGHLIGHT, LANGUAGE, doubtful_spans, stretches, zipped
from dilacar_py.formats.markup import xml_text
from dilacar_py.formats.spread import Spread
from dilacar_py.passage.flow import passages
from dilacar_py.styles.output import Output

#: A line's stretches of text, each with whether it is a doubtful word.
Runs = list[tuple[str, bool]]

_SCHEMAS = "http://schemas.openxmlformats.org"
_W = f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main"'
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_FONT = "Times New Roman"  # it has the letters of the scholarly style


def _relationships(**targets: str) -> str:
    links = "".join(
        f'<Relationship Id="{kind}" Type="{_SCHEMAS}/officeDocument/2006/relationships/{kind}" '
        f'Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


_PARTS = {
    "[Content_Types].xml": f"""<Types xmlns="{_SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/word/document.xml" ContentType="{_TYPE}.document.main+xml"/>
<Override PartName="/word/styles.xml" ContentType="{_TYPE}.styles+xml"/>
<Override PartName="/word/settings.xml" ContentType="{_TYPE}.settings+xml"/></Types>""",
    "_rels/.rels": _relationships(officeDocument="word/document.xml"),
    "word/_rels/document.xml.rels": _relationships(styles="styles.xml", settings="settings.xml"),
    "word/styles.xml": f"""<w:styles {_W}><w:docDefaults><w:rPrDefault><w:rPr>
<w:rFonts w:ascii="{_FONT}" w:hAnsi="{_FONT}" w:cs="{_FONT}"/><w:sz w:val="24"/>
<w:lang w:val="{LANGUAGE}"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:spacing w:after="120"/></w:pPr></w:pPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>
</w:styles>""",
    "word/settings.xml": f"""<w:settings {_W}><w:compat><w:compatSetting w:name="compatibilityMode"
w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>""",
}
_A4 = (
    '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1417" w:right="1417" '
    'w:bottom="1417" w:left="1417" w:header="708" w:footer="708" w:gutter="0"/></w:sectPr>'
)


def row(place: Place, output: Output) -> tuple[Place, Runs]:
    spread = Spread(place.text, output)
    whole = range(len(output.text))
    return place, list(stretches(output.text, whole, doubtful_spans(spread, output)))


def paragraphs(rows: Iterable[tuple[Place, Runs]], *, flow: bool) -> Iterator[str]:
    """One for each line; or with `flow`, for each paragraph of printed lines.

    The page numbers and running heads that stand inside a paragraph come after it.
    """
    if not flow:
        yield from (_paragraph([runs]) for _, runs in rows)
        return
    waiting: dict[int, Runs] = {}

    def places() -> Iterator[Place]:
        for place, runs in rows:
            waiting[place.number] = runs
            yield place

    prose: list[Runs] = []
    apart: list[Runs] = []
    for passage in passages(places(), flow=True):
        for index, place in enumerate(passage.lines):
            runs = waiting.pop(place.number)
            if place.opens_block or not place.text.strip():
                yield from _ended(prose, apart)
            if any(text.strip() for text, _ in runs):
                (apart if index in passage.apart else prose).append(runs)
    yield from _ended(prose, apart)


def _ended(prose: list[Runs], apart: list[Runs]) -> list[str]:
    done = [_paragraph(prose)] * bool(prose) + [_paragraph([line]) for line in apart]
    prose.clear()
    apart.clear()
    return done


def _paragraph(lines: list[Runs]) -> str:
    spaced = [run for line in lines for run in ((" ", False), *_trimmed(line, len(lines) > 1))][1:]
    runs = ""
    for doubtful, group in groupby(spaced, key=lambda run: run[1]):
        text = escape(xml_text("".join(text for text, _ in group).replace("\f", "")))
        text = text.replace("\t", '</w:t><w:tab/><w:t xml:space="preserve">')
        marked = f'<w:rPr><w:highlight w:val="{HIGHLIGHT}"/></w:rPr>' * doubtful
        runs += f'<w:r>{marked}<w:t xml:space="preserve">{text}</w:t></w:r>'
    return f"<w:p>{runs}</w:p>"


def _trimmed(line: Runs, joined: bool) -> Runs:
    if joined:
        line[0] = line[0][0].lstrip(), line[0][1]
        line[-1] = line[-1][0].rstrip(), line[-1][1]
    return line


def document(body: Iterable[str]) -> bytes:
    text = f"<w:document {_W}><w:body>{''.join(body) or '<w:p/>'}{_A4}</w:body></w:document>"
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    parts = _PARTS | {"word/document.xml": text}
    return zipped((name, (declaration + xml).encode()) for name, xml in parts.items())
