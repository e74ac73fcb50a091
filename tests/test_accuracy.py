"""Floors under the figures of docs/accuracy.md."""

import pytest

from dilacar_py import Translator
from dilacar_py.script.tokens import tokenize
from measure.gold import practice, read_gold
from measure.metrics import accuracy, folded, folded_old, tally
from support import shared_file


def test_folding_forgives_only_what_editors_disagree_on():
    assert folded("Kitâb-ı ʿaliyye, Ahmed'in; ağac") == folded("kitab-i aliye ahmedin ağaç")
    assert folded("Şûrâ-yı devlet") == ["şura+", "devlet"]
    assert folded("öldü") != folded("oldu")
    assert folded("kitabı") != folded("kitapı")


def test_older_text_is_forgiven_its_old_sounds_too():
    assert folded_old("idüp oldı ḳılmışdur") == folded_old("edip oldu kılmıştır")
    assert folded_old("oldı") != folded_old("öldü")


def test_a_wrong_word_and_a_missed_izafet_are_counted():
    counts = tally(Translator(), [("كتاب آلدم", "kitab-ı aldım"), ("قلم", "kalem|kelem")])
    assert (counts["words"], counts["errors"]) == (3, 1)
    assert (counts["izafets"], counts["izafets right"]) == (1, 0)


def test_the_practice_sentences():
    counts = tally(Translator(), practice()[::3])
    assert accuracy(counts) > 92
    assert counts["sure right"] > 0.97 * counts["sure"] > 0.6 * counts["read"]


def test_ocr_repair_costs_little_on_clean_text():
    plain, mended = (accuracy(tally(Translator(ocr=ocr), practice()[::5])) for ocr in (False, True))
    assert plain - mended < 1


@pytest.mark.parametrize(
    ("name", "floor"), [("print-tune", 90), ("print-check", 92), ("typed", 89), ("headwords", 80)]
)
def test_other_peoples_sets(name, floor):
    counts = tally(Translator(), read_gold(shared_file(f"data/{name}.tsv")))
    assert accuracy(counts) >= floor
    assert counts["guess"] < 0.04 * counts["read"] or name == "headwords"


def test_real_ocr_and_older_text_with_probabilities_that_can_be_believed():
    ocr, older = (read_gold(shared_file(f"data/{name}-tune.tsv")) for name in ("ocr", "older"))
    for counts, floor in (
        (tally(Translator(ocr=True, flow=True), ocr), 84),
        (tally(Translator(style="scholarly"), older, folded_old), 89),
    ):
        assert accuracy(counts) >= floor
        assert counts["sure right"] > 0.94 * counts["sure"] > 0.94 * 0.7 * counts["read"]


def test_no_word_of_raw_handwriting_recognition_is_dropped():
    text = shared_file("data/htr-raw.txt").read_text("utf-8")
    lines = Translator().read(text)
    assert len(lines) == text.count("\n")
    for line in lines:
        assert all(word.readings[0].text in line.text for word in line.words)
        for token in tokenize(line.source):
            inside = any(word.start <= token.start < word.end for word in line.words)
            assert inside or token.kind != "word"
