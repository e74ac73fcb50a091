"""Make Word documents of the parts that Word writes."""

import zipfile
from io import BytesIO

SCHEMAS = "http://schemas.openxmlformats.org"
W = f"{SCHEMAS}/wordprocessingml/2006/main"
NAMESPACES = (
    f'xmlns:w="{W}" xmlns:mc="{SCHEMAS}/markup-compatibility/2006" '
    f'xmlns:r="{SCHEMAS}/officeDocument/2006/relationships"'
)


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}<w:rtl/></w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*runs):
    tabs = '<w:tabs><w:tab w:val="right" w:pos="720"/></w:tabs>'
    return f"<w:p><w:pPr>{tabs}<w:bidi/></w:pPr>{''.join(runs)}</w:p>"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    data = BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def docx(body, method=zipfile.ZIP_DEFLATED, files=None, **parts):
    head = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
    own = {
        f"word/{name}.xml": f"{head}<w:{name} {NAMESPACES}>{xml}</w:{name}>"
        for name, xml in {**parts, "document": f"<w:body>{body}</w:body>"}.items()
    }
    return zipped(own | (files or {}), method)
