"""The weights of `writing.tsv`, which explains them."""

from pathlib import Path
from typing import NamedTuple

from dilacar_py.tables import read_numbers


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
    return Weights(**read_numbers(path, Weights._fields, "weight"))
