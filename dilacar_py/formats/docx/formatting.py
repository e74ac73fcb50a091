"""Turn Word's formatting for Arabic script into the same for Latin."""

from copy import deepcopy
from typing import NamedTuple

from lxml import etree

from dilacar_py.formats.markup import Element, name_of, tag_like

_DIRECTIONS = ("bidi", "rtl", "cs", "bidiVisual", "rtlGutter")
_NUMBERING = {
    "arabicAbjad": "lowerLetter",
    "arabicAlpha": "lowerLetter",
    "hindiNumbers": "decimal",
}
#: Word wants a run's properties in their order. These are the last of them.
_ORDER = (
    *("highlight", "u", "effect", "bdr", "shd", "fitText", "vertAlign", "rtl", "cs", "em"),
    *("lang", "eastAsianLayout", "specVanish", "oMath"),
)


def left_to_right(root: Element) -> None:
    """Word counts alignment, indents and columns from where a line starts, so they turn too."""
    etree.strip_elements(root, *(tag_like(root, name) for name in _DIRECTIONS), with_tail=False)
    etree.strip_tags(root, tag_like(root, "dir"), tag_like(root, "bdo"))
    for element in root.iter("{*}numFmt", "{*}pgNumType"):
        for key, value in element.items():
            element.set(key, _NUMBERING.get(value, value))


class Sizes(NamedTuple):
    """The body's type sizes, in half points. Arabic script is often set larger than Latin."""

    latin: int = 20
    arabic: int = 20


def body_sizes(styles: Element | None) -> Sizes:
    sizes = Sizes()
    if styles is not None:
        normal = (s for s in styles.iterfind("{*}style") if "Normal" in s.values())
        for holder in (*styles.iterfind("{*}docDefaults/{*}rPrDefault"), *normal):
            latin, arabic = (_size(holder.find(f"{{*}}rPr/{{*}}{n}")) for n in ("sz", "szCs"))
            sizes = Sizes(latin or sizes.latin, arabic or sizes.arabic)
    return sizes


def _size(setting: Element | None) -> int:
    value = "" if setting is None else setting.get(tag_like(setting, "val"), "")
    return int(value) if value.isdecimal() and len(value) < 5 else 0


def keep_emphasis(properties: Element, body: Sizes) -> None:
    """Copy a run's bold, italic and size for Arabic script to Word's separate ones for Latin."""
    for name in ("b", "i", "sz"):
        latin, arabic = (properties.find(f"{{*}}{n}") for n in (name, f"{name}Cs"))
        # A Latin size that is not the body's was chosen, and stays.
        if arabic is None or (name == "sz" and _size(latin) not in (0, body.latin)):
            continue
        if name != "sz" and is_on(latin):
            continue
        if latin is not None:
            properties.remove(latin)
        arabic.addprevious(latin := deepcopy(arabic))
        latin.tag = tag_like(arabic, name)
        if name == "sz" and (size := _size(arabic)):
            latin.set(tag_like(latin, "val"), str(round(size * body.latin / body.arabic)))
    for fonts in properties.findall("{*}rFonts"):
        fonts.attrib.pop(tag_like(fonts, "hint"), "")


def properties_of(run: Element) -> Element:
    if (properties := run.find("{*}rPr")) is None:
        run.insert(0, properties := etree.Element(tag_like(run, "rPr")))
    return properties


def set_property(run: Element, name: str, value: str) -> None:
    properties = properties_of(run)
    for old in properties.findall(f"{{*}}{name}"):
        properties.remove(old)
    later = _ORDER[_ORDER.index(name) :]
    new = etree.SubElement(properties, tag_like(run, name), {tag_like(run, "val"): value})
    for other in properties[:-1]:
        if name_of(other) in later or other.tag != tag_like(run, name_of(other)):
            other.addprevious(new)
            return


def is_on(setting: Element | None) -> bool:
    return setting is not None and not {"0", "false", "off"} & set(setting.values())
