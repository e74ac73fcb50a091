"""Put the apostrophe between a name and its suffixes."""

from dilacar_py.script.lazy import lazy_pattern
from dilacar_py.word.parse import Parse

_POSSESSIVE = lazy_pattern(r"(?:l[ae]r)?s?[ıiuü]")


def after_root(parse: Parse) -> Parse:
    """ağaya becomes ağa'ya. A suffix that makes a new word takes none: İstanbullu."""
    tail = parse.tail
    if tail.text[:1] in " -" or tail.suffixes[0].suffix.joins_names or "'" in parse.text:
        return parse
    return parse._replace(text=f"{parse.text.removesuffix(tail.text)}'{tail.text}")


def after_possessive(parse: Parse) -> Parse:
    """gölüne becomes gölü'ne, since the possessive is part of the name."""
    if "poss" in parse.root.entry.flags:
        return after_root(parse)
    match = _POSSESSIVE.match(parse.tail.text)
    rest = parse.tail.text[match.end() :] if match else ""
    if rest[:1] in " -" or "'" in parse.text:
        return parse
    text = f"{parse.text.removesuffix(rest)}'{rest}"
    return parse._replace(text=text, tail=parse.tail._replace(text=f"{match and match[0]}'{rest}"))
