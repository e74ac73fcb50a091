"""The weights of `writing.tsv`, which explains them."""

from pathlib import Path
from typing import NamedTuple

from dilacar_py.errors import DataError
from dilacar_py.tables import read_table


class Weights(NamedTuple):
    beam: float
    by_rule: float
    unknown: float
    unknown_letter: float
    unknown_verb: float
    user_entry: float
    disharmony: float
    other_shape: float
    extra_circumflex: float
    missing_circumflex: float
    missing_palatal: float
    unwritten_long: float
    missing_ayin: float
    ignored_sign: float
    small_name: float
    capital_word: float
    ignored_mark: float
    odd_izafet: float
    adjective_head: float
    odd_modifier: float
    second_person: float
    possessed: float
    good_word: float
    auxiliary: float
    construct: float
    compound: float
    other_compound: float


def read_weights(path: Path) -> Weights:
    values = {row.cells[0]: row.number(row.cells[1]) for row in read_table(path, 2)}
    if wrong := values.keys() ^ set(Weights._fields):
        raise DataError(f"{path}: unknown or missing weight {min(wrong)!r}")
    return Weights(**values)
