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


def parse_markup(data: bytes, encoding: str | None = None) -> Element:
    """A document that calls itself XML must be well formed; other HTML need not be."""
    text = "\n".join(decode_lines([data], evident_encoding(data, encoding) or _declared(data)))
    if regex.search(r"<!ENTITY\s", text):
        raise OttomanError("it declares XML entities, which are refused; remove its DOCTYPE")
    declaration = _DECLARATION.match(text)
    text = text[declaration.end() :] if declaration else text
    html = regex.search(r"(?i)<(?:html|div)[\s>]", text[:2000])
    if html:
        text = regex.sub(r"&(\w+);", _numeric, text)
    data = text.encode(errors="replace")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        if html and not declaration and (found := _parse_html(data)) is not None:
            return found
        raise OttomanError(f"its XML is malformed: {error.msg}") from None
    # With a DTD that is not loaded, an unknown entity is only a warning, and its text is lost.
    for entry in parser.error_log.filter_types(etree.ErrorTypes.WAR_UNDECLARED_ENTITY):
        raise OttomanError(f"line {entry.line} uses an external XML entity, which is refused")
    return root


def _parse_html(data: bytes) -> Element | None:
    """None if the parser gave up, at its limit of depth or size, with only a part of the text."""
    parser = etree.HTMLParser(encoding="utf-8")
    root = etree.fromstring(data, parser)
    return None if parser.error_log.filter_from_fatals() else root


def name_of(element: Element) -> str:
    """The tag without its namespace; nothing for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def _declared(data: bytes) -> str | None:
    match = regex.match(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""", data[:200])
    if not match:
        return None
    name = match[1].decode()
    try:
        "a".encode(name)
    except (LookupError, UnicodeError):
        raise OttomanError(f"it declares the unknown encoding {name!r}; use --encoding") from None
    # Editors save a file anew and leave its declaration; UTF-8 and UTF-16 show for themselves.
    return None if codecs.lookup(name).name.startswith("utf") else name


def _numeric(match: "regex.Match[str]") -> str:
    letters = html5.get(match[1] + ";")
    if letters is None or match[1] in _XML_ENTITIES:
        return match[0]
    return "".join(f"&#{ord(letter)};" for letter in letters)
