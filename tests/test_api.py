"""The Python API."""

import dataclasses
import pickle
from concurrent.futures import ThreadPoolExecutor

import dask.bag
import pytest

from dilacar_py import OttomanError, Translator, translate


def test_a_line_out_for_each_line_in():
    assert translate("كتاب\r\n\nقلم\n") == "kitap\n\nkalem\n"
    assert translate("") == ""


def test_read_gives_frozen_lines_words_and_readings():
    _, line = Translator().read("كتاب\n12 ويرمه دن")
    assert (line.line, line.source, line.text) == (2, "12 ويرمه دن", "12 vermeden")
    (word,) = line.words
    assert (word.source, word.start, word.end) == ("ويرمه دن", 3, 11)
    assert word.readings[0].root == "ver"
    with pytest.raises(dataclasses.FrozenInstanceError):
        word.start = 0


def test_probabilities_fall_and_add_up_to_at_most_one():
    for word in Translator().read("اون كل اولدى")[0].words:
        chances = [reading.probability for reading in word.readings]
        assert len(chances) > 1
        assert chances == sorted(chances, reverse=True)
        assert 0.3 < sum(chances) <= 1


def test_a_pickled_translator_keeps_its_settings_and_entries(tmp_path):
    path = tmp_path / "own.tsv"
    path.write_text("ژوپلق\tjöplük\n", "utf-8")
    pickled = pickle.dumps(Translator(dictionaries=[path], marks=False))
    path.unlink()
    assert pickle.loads(pickled).translate("ژوپلقلر استضفار") == "jöplükler istizfar"


def test_threads_share_a_translator():
    with ThreadPoolExecutor(4) as pool:
        texts = list(pool.map(Translator().translate, ["قوشلر گلديلر", "كتابمزله"] * 20))
    assert texts == ["kuşlar geldiler", "kitabımızla"] * 20


def test_a_translator_maps_over_a_dask_bag(tmp_path):
    (tmp_path / "1.txt").write_text("قوشلر گلديلر\nكتابمزله\n", "utf-8")
    (tmp_path / "2.txt").write_text("ايدوب\n", "utf-8")
    lines = dask.bag.read_text(str(tmp_path / "*.txt"), encoding="utf-8")
    latin = lines.map(Translator().translate).compute(scheduler="processes", num_workers=2)
    assert latin == ["kuşlar geldiler\n", "kitabımızla\n", "edip\n"]


def test_wrong_arguments_are_named(tmp_path):
    with pytest.raises(TypeError, match="not bytes"):
        translate(b"")
    with pytest.raises(ValueError, match="'old'"):
        Translator(style="old")
    with pytest.raises(OttomanError, match=r"none\.tsv"):
        Translator(dictionaries=[tmp_path / "none.tsv"])
