"""Mend what an OCR document says about its text, now that the text is to be Latin."""

import regex

from dilacar_py.formats.markup import Element, name_of
from dilacar_py.formats.unread import arabic_letters, nodes

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_ARABIC_SCRIPT = regex.compile(
    r"(?i)(?:script/)?(?:ota|ara?|fas?|per|urd?)(?![a-z])|.*(?:arab|ottoman|persian|farsi|urdu)"
)
_CSS_DIRECTION = regex.compile(r"(?i)(?<=\bdirection\s*:\s*)rtl\b")
#: The confidences of single letters, which are no longer as many as the letters.
_CONFIDENCES = regex.compile(r";\s*x_confs\b[^;]*|^\s*x_confs\b[^;]*;?\s*")


def relabel_alto(root: Element) -> None:
    for element in root.iter("{*}*"):
        _set_language(element, ("LANG", "language"), "tr")
        if element.get("BASEDIRECTION") == "rtl":
            element.set("BASEDIRECTION", "ltr")
        if others := element.get("OTHERLANGS"):
            element.set("OTHERLANGS", _codes(others, "tr"))
        if arabic_letters(element.get("CONTENT", "")):
            element.attrib.pop("CC", "")


def relabel_page(root: Element) -> None:
    """Label a PAGE document as Turkish in Latin script; but not its glyphs, which stay Arabic."""
    for element in root.iter("{*}Page", "{*}TextRegion", "{*}TableCell", "{*}TextLine", "{*}Word"):
        _set_language(element, ("primaryLanguage", "language"), "Turkish")
        if element.get("readingDirection") == "right-to-left":
            element.set("readingDirection", "left-to-right")
        if _ARABIC_SCRIPT.match(script := element.get("primaryScript", "")):
            # Before 2016 the schema had no codes.
            element.set("primaryScript", "Latin" if script == "Arabic" else "Latn - Latin")
        for first, second in (
            ("primaryScript", "secondaryScript"),
            ("primaryLanguage", "secondaryLanguage"),
        ):
            if (value := element.get(second)) and (
                value == element.get(first) or _ARABIC_SCRIPT.match(value)
            ):
                del element.attrib[second]


def relabel_hocr(root: Element) -> None:
    for element in root.iter("{*}*"):
        _set_language(element, ("lang", _XML_LANG), "tr")
        if element.get("dir", "").strip().lower() == "rtl":
            element.set("dir", "ltr")
        if style := element.get("style"):
            element.set("style", _CSS_DIRECTION.sub("ltr", style))
        if "x_confs" in (title := element.get("title", "")) and _has_arabic(element):
            element.set("title", _CONFIDENCES.sub("", title))
        if name_of(element) == "style":
            element.text = _CSS_DIRECTION.sub("ltr", element.text or "")
        elif name_of(element) == "meta":
            _relabel_meta(element)
        elif name_of(element) in ("title", "div", "span", "p") and element.text is None:
            element.text = ""  # a browser takes <title/> to be still open


def _relabel_meta(meta: Element) -> None:
    if meta.get("charset"):
        meta.set("charset", "utf-8")
    name = (meta.get("http-equiv") or meta.get("name") or "").lower()
    if name == "content-type":
        meta.set("content", "text/html;charset=utf-8")
    elif name in ("ocr-langs", "content-language", "ocr-scripts"):
        meta.set("content", _codes(meta.get("content", ""), "Latn" if "script" in name else "tr"))


def _codes(codes: str, latin: str) -> str:
    return " ".join(dict.fromkeys(latin if _ARABIC_SCRIPT.match(c) else c for c in codes.split()))


def _set_language(element: Element, names: tuple[str, ...], turkish: str) -> None:
    """Set the language to Turkish if its label or most of its text is in Arabic script.

    The label alone will not do, since an OCR program may give its model's name.
    """
    for name in names:
        if (language := element.get(name)) and (
            _ARABIC_SCRIPT.match(language) or _has_arabic(element, share=0.5)
        ):
            element.set(name, turkish)


def _has_arabic(element: Element, share: float = 0) -> bool:
    text = "".join(node.get() for node in nodes(element))
    return arabic_letters(text) > share * sum(map(str.isalpha, text))
