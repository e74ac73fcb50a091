"""The finished options of the commonest spellings, which are worked out in compiling."""

from collections.abc import Callable, Iterator
from pickle import dumps, loads
from typing import Any
from zlib import crc32

from dilacar_py.lexicon.compiled import Table, damaged
from dilacar_py.lexicon.entry import Entry
from dilacar_py.lexicon.frequencies import Form
from dilacar_py.morphology.harmony import Shape
from dilacar_py.morphology.regenerate import Tail
from dilacar_py.passage.context import Options
from dilacar_py.passage.kinds import kind_of
from dilacar_py.passage.traits import Traits
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse
from dilacar_py.word.roots import Root

TABLE = "common"
#: The file is too large to check whole at each start, so a record begins with so many bytes of CRC.
_CHECKSUM = 4
#: A record has only plain tuples, strings and numbers, which load several times faster.
_Plain = tuple[Any, ...]
_make: Callable[[type, _Plain], Any] = tuple.__new__


class Stored:
    def __init__(self, language: Language) -> None:
        self._folder = language.folder
        self._table = Table(language.folder, TABLE, self_checking=True)
        self._suffixes = [s for row in language.grammar.spellings.values() for s in row]

    def get(self, letters: str) -> Options | None:
        """What a word with no marks reads as, for a user with no dictionary."""
        if not (record := self._table.get_bytes(letters)):
            return None
        if record[:_CHECKSUM] != _checksum(record[_CHECKSUM:]):
            raise damaged(self._folder, f"{TABLE}.text")
        cost, parses, traits, weights = loads(record[_CHECKSUM:])
        return Options(cost, list(map(self._parse, parses)), list(map(_traits, traits)), weights)

    def _parse(self, plain: _Plain) -> Parse:
        own, root, entry, shape, tail, suffixes, first = plain
        root = root[0], _make(Entry, entry), *root[1:3], _make(Shape, shape), *root[3:]
        tail += (tuple(map(self._suffixes.__getitem__, suffixes)),)
        parts = *own[:2], _make(Root, root), _make(Tail, tail), *own[2:]
        parse: Parse = _make(Parse, (*parts, first and self._parse(first)))
        return parse


def _traits(plain: _Plain) -> Traits:
    kind, before, first_form, last_form, after, first = plain
    forms = first_form and _make(Form, first_form), last_form and _make(Form, last_form)
    traits: Traits = _make(
        Traits, (kind_of(*kind), *before, *forms, *after, first and _traits(first))
    )
    return traits


def records(language: Language, found: dict[str, Options]) -> Iterator[tuple[str, bytes]]:
    suffixes = (s for row in language.grammar.spellings.values() for s in row)
    numbers = {id(spelled): number for number, spelled in enumerate(suffixes)}

    def of_parse(parse: Parse) -> _Plain:
        root, tail, first = parse.root, parse.tail, parse.first
        return (
            parse[:2] + parse[4:-1],
            root[:1] + root[2:4] + root[5:],
            root.entry[:],
            root.shape[:],
            tail[:-1],
            tuple([numbers[id(spelled)] for spelled in tail.suffixes]),
            first and of_parse(first),
        )

    def of_traits(traits: Traits) -> _Plain:
        forms = [form and form[:] for form in traits[5:7]]
        first = traits.first and of_traits(traits.first)
        return traits.kind.made_of, traits[1:5], *forms, traits[7:-1], first

    for letters, options in found.items():
        parses, traits = list(map(of_parse, options.parses)), list(map(of_traits, options.traits))
        record = dumps((options.cost, parses, traits, options.weights), 4)
        yield letters, _checksum(record) + record


def _checksum(record: bytes | memoryview) -> bytes:
    return crc32(record).to_bytes(_CHECKSUM)
