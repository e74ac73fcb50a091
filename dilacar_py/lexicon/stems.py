"""Every root by the Latin letters that it begins a word with: kitap under kitap and kitab."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.entry import ORIENTAL, Entry, unpack
from dilacar_py.script.latin import lower

#: Before a root, the key of its irregular stems: +ben has bana.
IRREGULAR = "+"
_PLAIN = str.maketrans("âîû", "aiu", "-'’")
_OTHER_VOICE = dict(zip("bdcptç", "ptçbdc", strict=True))


def latin_key(text: str) -> str:
    """Plain small letters. Unlike `sounds_of`, it keeps the spaces of a phrase."""
    return lower(text).translate(_PLAIN)


def stems_of(entry: Entry) -> set[str]:
    """The keys of a root's forms. Editors write a loan's end either way: cevap, cevab."""
    forms = {*entry.shape.forms}
    if entry.pos == "V":
        if "drop" in entry.flags:  # ayır, ayrıl
            forms.add(entry.reading[:-2] + entry.reading[-1])
    elif entry.language in ORIENTAL and entry.spelling[-1] in "بدجض":
        last = entry.reading[-1]
        forms.add(entry.reading[:-1] + _OTHER_VOICE.get(last, last))
    return set(map(latin_key, forms))


def by_stem(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    found: dict[str, list[Entry]] = {}
    for entry in entries:
        for stem in stems_of(entry):
            found.setdefault(stem, []).append(entry)
        if entry.inflected:
            found.setdefault(IRREGULAR + latin_key(entry.root), []).append(entry)
    return found


class Stems:
    """The dictionary's entries, and the modern word list's, which have no spelling."""

    def __init__(self, folder: Path) -> None:
        self._table = table = Table(folder, "stems")
        self.starts, self.continues = table.starts, table.continues

    def get(self, key: str) -> Iterator[Entry]:
        return map(unpack, self._table.get(key))

    @staticmethod
    def write(folder: Path, listed: list[Entry], modern: Iterable[Entry]) -> None:
        spelt = {(latin_key(entry.reading), entry.pos == "V") for entry in listed}
        others = [e for e in modern if (latin_key(e.reading), e.pos == "V") not in spelt]
        stems = by_stem((*listed, *others))
        Table.write(folder, "stems", {key: [e.pack() for e in stems[key]] for key in stems})
