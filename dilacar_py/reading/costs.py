"""The weights of the ranking, which `costs.tsv` explains."""

from pathlib import Path
from typing import NamedTuple

from dilacar_py.errors import DataError
from dilacar_py.tables import read_table


class Costs(NamedTuple):
    beam: float
    common_root: float
    usual_ending: float
    good_word: float
    small_word: float
    spelling_weight: float
    hard_letter: float
    trust_in_grammar: float
    most_web_gain: float
    pair_weight: float
    listed_izafet: float
    ignored_izafet: float
    ignored_mark: float
    gap_after_he: float
    gap_before_suffix: float
    gap_after_non_joining: float
    gap_elsewhere: float
    missing_gap: float
    run_together_above: float
    lost_space: float
    user_entry: float
    outranked: float
    guess: float
    guess_letter: float
    guess_verb: float
    guess_by_pattern: float
    guess_latin_weight: float
    guess_above: float
    repair_above: float
    flattening: float
    sure_user: float
    sure_loanword: float
    sure_pattern: float
    sure_guess: float

    def of_guess(self, letters: int, verb: bool) -> float:
        """A guessed root of so many letters, whatever it is read as."""
        return self.guess + self.guess_letter * letters + self.guess_verb * verb


def read_costs(path: Path) -> Costs:
    values = {row.cells[0]: row.number(row.cells[1]) for row in read_table(path, 2)}
    if wrong := values.keys() ^ set(Costs._fields):
        raise DataError(f"{path}: unknown or missing cost {min(wrong)!r}")
    return Costs(**values)
