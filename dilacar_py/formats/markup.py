"""Parse XML and HTML safely: no entities, no DTD, no network."""

import codecs
from html.entities import html5

import regex
from lxml import etree

from dilacar_py.errors import OttomanError
from dilacar_py.script.encodings import decode_lines, evident_encoding

Element = etree._Element
_DECLARATION = regex.compile(r"\s*<\?xml[^>]*>")
_XML_ENTITIES = ("amp", "lt", "gt", "quot", "apos")
_HTML = r"(?is)(?:\s|<!--.*?-->|<[!?][^>]*>)*+<(?:html|head|meta|body|div|p|span)[\s>]"
_NOT_XML = regex.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
#: The elements of HTML that end a line.
BLOCKS = frozenset(
    regex.split(
        " ",
        "address article aside blockquote body br caption dd div dt figcaption footer "
        "h1 h2 h3 h4 h5 h6 header hr li p pre section table td th tr",
    )
)


def parse_markup(data: bytes, encoding: str | None = None) -> Element:
    """XML must be well formed. HTML need not be, even if it calls itself XML, but must be whole."""
    text = _decoded(data, encoding)
    if regex.search(r"<!ENTITY\s", text):
        raise OttomanError("it declares XML entities, which are refused; remove its DOCTYPE")
    declaration = _DECLARATION.match(text)
    text = text[declaration.end() :] if declaration else text
    html = regex.match(_HTML, text)
    if html:
        text = regex.sub(r"&(\w+);", _numeric, text)
    data = text.encode(errors="replace")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        whole = not declaration or regex.search(r"(?i)</html\s*>", text[-2000:])
        if html and whole and (found := _parse_html(data)) is not None:
            return found
        raise OttomanError(f"its XML is malformed: {error.msg}") from None
    # With a DTD that is not loaded, an unknown entity is only a warning, and its text is lost.
    for entry in parser.error_log.filter_types(etree.ErrorTypes.WAR_UNDECLARED_ENTITY):
        raise OttomanError(f"line {entry.line} uses an external XML entity, which is refused")
    return root


def parse_html(data: bytes) -> Element:
    root = _parse_html(_DECLARATION.sub("", _decoded(data, None), 1).encode(errors="replace"))
    if root is None:
        raise OttomanError("its HTML is malformed")
    return root


def _decoded(data: bytes, encoding: str | None) -> str:
    return "\n".join(decode_lines([data], evident_encoding(data, encoding) or _declared(data)))


def _parse_html(data: bytes) -> Element | None:
    """None if the parser gave up, at its limit of depth or size, with only a part of the text."""
    parser = etree.HTMLParser(encoding="utf-8")
    root = etree.fromstring(data, parser)
    return None if parser.error_log.filter_from_fatals() else root


def name_of(element: Element) -> str:
    """The tag without its namespace; nothing for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def tag_like(element: Element, name: str) -> str:
    """A name in the namespace of an element."""
    return str(element.tag).removesuffix(name_of(element)) + name


def xml_text(text: str) -> str:
    """Text without the control characters that XML cannot hold."""
    return _NOT_XML.sub("\ufffd", text)


def _declared(data: bytes) -> str | None:
    match = regex.match(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""", data[:200])
    match = match or regex.search(rb"""(?i)<meta\s[^>]*charset\s*=\s*["']?([\w.-]+)""", data[:4096])
    if not match:
        return None
    name = match[1].decode()
    try:
        "a".encode(name)
    except (LookupError, UnicodeError):
        raise OttomanError(f"it declares the unknown encoding {name!r}; use --encoding") from None
    # Editors save a file anew and leave its declaration; UTF-8 and UTF-16 show for themselves.
    if codecs.lookup(name).name.startswith("utf") or _is_utf8(data):
        return None
    return name


def _is_utf8(data: bytes) -> bool:
    """Text in a code page is hardly ever valid UTF-8 too."""
    try:
        return not data.decode().isascii()
    except UnicodeDecodeError:
        return False


def _numeric(match: "regex.Match[str]") -> str:
    letters = html5.get(match[1] + ";")
    if letters is None or match[1] in _XML_ENTITIES:
        return match[0]
    return "".join(f"&#{ord(letter)};" for letter in letters)
