"""The Python API."""

import dataclasses
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import dask.bag
import pytest

from dilacar_py import OttomanError, Translator, analyze, check, translate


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


def test_analyze_gives_frozen_parses_of_one_word():
    best = analyze("كتابلر")[0]
    assert (best.analysis, best.text, best.segments) == ("kitap+N+Pl", "kitaplar", ("كتاب", "لر"))
    assert analyze("ايده جك")[0].text == "edecek"
    with pytest.raises(dataclasses.FrozenInstanceError):
        best.text = ""
    with pytest.raises(OttomanError, match="2 words"):
        analyze("قوشلر گلديلر")
    with pytest.raises(OttomanError, match="no word in Ottoman"):
        analyze("kitap")


def test_check_gives_a_frozen_verdict_for_each_word():
    right, wrong = check("قوشلر\nگلديلر", "kuşlar gittiler")
    assert (right.line, right.source, right.verdict, right.right) == (1, "قوشلر", "agrees", True)
    assert (wrong.line, wrong.given, wrong.right) == (2, "gittiler", False)
    assert wrong.suggestions[0] == "geldiler"
    with pytest.raises(dataclasses.FrozenInstanceError):
        wrong.verdict = "agrees"
    with pytest.raises(OttomanError, match="source comes first"):
        check("kuş", "قوش")
    with pytest.raises(TypeError, match="not NoneType"):
        check("قوش", None)


def test_analyze_and_check_take_the_users_dictionaries(tmp_path):
    path = tmp_path / "own.tsv"
    path.write_text("ژوپلق\tjöplük\n", "utf-8")
    assert analyze("ژوپلقلر", dictionaries=[path])[0].origin == "user"
    assert check("ژوپلقلر", "jöplükler", dictionaries=[path])[0].verdict == "agrees"


def test_the_study_tools_are_not_imported_until_they_are_used():
    code = "import sys, dilacar_py; sys.exit('dilacar_py.study' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
