"""The weights of the ranking, which `costs.tsv` explains."""

from pathlib import Path
from typing import NamedTuple

from dilacar_py.tables import read_numbers


class Costs(NamedTuple):
    beam: float
    common_root: float
    usual_ending: float
    settled_root: float
    settled_a_letter: float
    imperative_above: float
    good_word: float
    small_word: float
    suffix_margin: float
    fair_word: float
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
    gap_in_compound: float
    gap_before_copula: float
    two_poor_words: float
    gap_after_non_joining: float
    gap_elsewhere: float
    gap_at_line_end: float
    missing_gap: float
    run_together_above: float
    lost_space: float
    user_entry: float
    outranked: float
    guess: float
    guess_letter: float
    guess_verb: float
    guess_in_construct: float
    guess_spelling: float
    guess_on_web: float
    guess_above: float
    repair_above: float
    repair: float
    repair_margin: float
    dearest_repair: float
    cheapest_of_two_slips: float
    slips_of_a_word: float
    slips_a_letter: float
    ocr_gap_after_non_joining: float
    ocr_gap_elsewhere: float
    usual_slips: float
    noticed_slips: float
    noise_prior: float
    habit_prior: float
    lost_space_elsewhere: float
    ocr_lost_space_elsewhere: float
    lost_space_short: float
    run_together_margin: float
    flattening: float
    trust_user: float
    trust_loanword: float
    trust_pattern: float
    trust_guess: float
    distrust_of_cost: float
    ending_beam: float
    web_margin: float
    unlisted_form: float
    doubling: float
    worst_spelling: float
    common_spelling: float
    rare_spelling: float
    unexpected_letter: float
    cheapest_word: float
    gap_after_number: float
    most_advantage: float
    least_advantage: float
    second_parse: float
    everyday_below: float
    learned_above: float
    user_doubt: float
    lone_izafet: float
    unread: float
    guess_margin: float
    guess_usual_sound: float
    repair_in_clean_text: float
    period_smoothing: float
    half_ornate: float
    plainest_below: float
    style_step: float
    clean_below: float
    style_prior_words: float
    usual_ornate: float
    usual_bad: float
    style_memory: float
    echo_rare: float
    echo_sure: float
    echo: float
    echo_name: float
    check_unlikely: float
    check_izafet: float
    check_sure: float
    check_rarest: float
    class_5: float
    class_4: float
    class_3: float
    class_2: float
    class_1: float
    variant: float
    most_web_shift: float
    web_share_loan: float
    web_share_other: float
    most_web_shift_common: float
    web_share_common: float
    off_web_extra: float
    off_web_least: float
    compound_verb: float
    compound_auxiliary: float
    compound_listed: float
    silent_ayin: float
    unwritten_possessive: float
    unwritten_he: float
    parted_compound: float
    unwritten_stem_vowel: float
    unwritten_only_vowel: float
    unwritten_other_vowel: float
    other_stem_vowel: float
    modern_base: float
    modern_share: float
    modern_off_web: float
    modern_least: float
    coinage: float
    respelt_loan: float
    respelt_other: float
    modern_name_rarest: float
    modern_name: float
    modern_name_least: float
    modern_name_listed: float

    def of_class(self, frequency: int) -> float:
        """A listed word of this frequency class, from 1 to 5."""
        return (self.class_1, self.class_2, self.class_3, self.class_4, self.class_5)[frequency - 1]


def read_costs(path: Path) -> Costs:
    return Costs(**read_numbers(path, Costs._fields, "cost"))
