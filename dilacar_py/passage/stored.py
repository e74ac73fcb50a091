"""The finished options of the commonest spellings, which are worked out in compiling."""

from collections.abc import Callable, Iterator, Sequence
from pickle import dumps, loads
from typing import Any
from zlib import crc32

from dilacar_py.lexicon.compiled import Table, damaged
from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.frequencies import Form
from dilacar_py.morphology.harmony import Shape
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.morphology.suffixes import Spelled
from dilacar_py.passage.context import Options
from dilacar_py.passage.kinds import Kind, kind_of
from dilacar_py.passage.traits import Traits
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse
from dilacar_py.word.roots import Root

TABLE = "common"
#: The file is too large to check whole at each start, so a record begins with so many bytes of CRC.
_CHECKSUM = 4
_MARSHAL_VERSION = 4
#: A record has only plain tuples, strings and numbers, which load several times faster.
_Plain = tuple[Any, ...]
_make: Callable[[type, Sequence[Any]], Any] = tuple.__new__
_NESTED = (tuple, Kind)
_KIND, _FIRST, *_FORMS = map(Traits._fields.index, ("kind", "first", "first_form", "last_form"))


class Stored:
    def __init__(self, language: Language) -> None:
        self._folder = language.folder
        self._table = Table(language.folder, TABLE, self_checking=True)
        self._suffixes = _numbered(language)

    def get(self, letters: str) -> Options | None:
        """What a word with no marks reads as, for a user with no dictionary."""
        if not (record := self._table.get_bytes(letters)):
            return None
        if record[:_CHECKSUM] != _checksum(record[_CHECKSUM:]):
            raise damaged(self._folder, f"{TABLE}.text")
        cost, parses, traits, weights = loads(record[_CHECKSUM:])
        return Options(cost, list(map(self._parse, parses)), list(map(_traits, traits)), weights)

    def _parse(self, plain: _Plain) -> Parse:
        cost, text, root, tail, letters, end, repaired, start, first, slips = plain
        root_cost, entry, origin, state, shape, gaps, irregular = root
        entry, shape = _make(Entry, entry), _make(Shape, shape)
        root = _make(Root, (root_cost, entry, origin, state, shape, gaps, irregular))
        tail = _make(Tail, (*tail[:-1], tuple(map(self._suffixes.__getitem__, tail[-1]))))
        first = first and self._parse(first)
        return Parse(cost, text, root, tail, letters, end, repaired, start, first, slips)


def _traits(plain: _Plain) -> Traits:
    fields = list(plain)
    fields[_KIND] = kind_of(*plain[_KIND])
    for place in _FORMS:
        fields[place] = plain[place] and _make(Form, plain[place])
    fields[_FIRST] = plain[_FIRST] and _traits(plain[_FIRST])
    traits: Traits = _make(Traits, fields)
    return traits


def records(language: Language, found: dict[str, Options]) -> Iterator[tuple[str, bytes]]:
    numbers = {id(spelled): number for number, spelled in enumerate(_numbered(language))}

    def plain(value: Any) -> Any:
        if isinstance(value, Spelled):
            return numbers[id(value)]
        if isinstance(value, tuple):
            return tuple([plain(part) if isinstance(part, _NESTED) else part for part in value])
        return value.made_of

    for letters, options in found.items():
        parses, traits = list(map(plain, options.parses)), list(map(plain, options.traits))
        record = dumps((options.cost, parses, traits, options.weights), _MARSHAL_VERSION)
        yield letters, _checksum(record) + record


def _numbered(language: Language) -> list[Spelled]:
    """A record names a suffix's spelling by its place in this list."""
    return [spelled for row in language.grammar.spellings.values() for spelled in row]


def _checksum(record: bytes | memoryview) -> bytes:
    return crc32(record).to_bytes(_CHECKSUM)
