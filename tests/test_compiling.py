"""The checks on the dictionaries, and on the data that is compiled from them."""

import shutil
import subprocess
import sys

import pytest

from compiler.filing import misfiled, refile
from compiler.words import read_words
from dilacar_py.errors import DataError
from dilacar_py.lexicon import compiled
from dilacar_py.morphology.suffixes import Grammar
from dilacar_py.word.language import language
from support import ROOT, ottoman

GOOD = "كتاب\tkitap\tN\tar\t4"


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        (GOOD, "duplicate of words.tsv:2"),
        ("قلم\tdefter\tN\tar\t4", "defter does not fit"),
        ("قلم\tkalem\tN\tar\t4\tshiny", "unknown flag 'shiny'"),
        ("قلم\tkalem\tNoun\tar\t4", "unknown part of speech"),
        ("قلم\tkalem\tN\tar\t9", "unknown frequency"),
        ("kalem\tkalem\tN\tar\t4", "'kalem' is not in Ottoman letters"),
        ("قلم\tkalem", "expected 6 tab-separated columns"),
    ],
)
def test_a_bad_row_is_named_by_file_and_line(tmp_path, row, problem):
    path = tmp_path / "words.tsv"
    path.write_text(f"# words\n{GOOD}\n{row}\n", "utf-8")
    with pytest.raises(DataError, match=f"words.tsv:3: {problem}"):
        read_words([path], language().letters)


def test_an_irregular_reading_passes_with_its_flag(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("قنغى\thangi\tPron\ttr\t3\tirregular\n", "utf-8")
    assert [word.reading for word in read_words([path], language().letters)] == ["hangi"]


def test_every_word_is_in_its_file_and_its_place():
    assert misfiled(ROOT / "dictionaries" / "words") == []


def test_a_row_out_of_place_is_found_and_filed(tmp_path):
    rows = ["قلم\tkalem\tN\tar\t4", "گوز\tgöz\tN\ttr\t5", "باب\tbap\tN\tar\t4"]
    (tmp_path / "arabic.tsv").write_text("\n".join(rows), "utf-8")
    assert misfiled(tmp_path) == [tmp_path / "arabic.tsv"]
    refile(tmp_path)
    assert (tmp_path / "arabic.tsv").read_text("utf-8").splitlines()[1:] == [rows[2], rows[0]]
    assert (tmp_path / "turkish.tsv").read_text("utf-8").splitlines()[1:] == [rows[1]]
    assert misfiled(tmp_path) == []


def test_a_suffix_with_an_unknown_state_is_named(tmp_path):
    shutil.copy(ROOT / "dictionaries" / "grammar" / "states.tsv", tmp_path)
    (tmp_path / "suffixes.tsv").write_text("Pl\tN\tNowhere\t2\tlAr\tلر\n", "utf-8")
    with pytest.raises(DataError, match=r"suffixes\.tsv:1: .*Nowhere"):
        Grammar(tmp_path, language().costs)


def test_the_dictionary_has_over_ten_thousand_loanwords():
    loans = {e.reading for e in language().loanwords if e.language != "tr" and e.pos != "V"}
    assert len(loans) > 10_000


@pytest.fixture
def checkout(tmp_path):
    """A copy, whose package `python -m` finds first when it is run there."""
    for name in ("dilacar_py", "dictionaries", "scripts"):
        shutil.copytree(ROOT / name, tmp_path / name)
    return tmp_path


def test_an_edit_is_noticed_and_one_script_compiles_it(checkout):
    (checkout / "dictionaries" / "words" / "new.tsv").write_text(
        "ژوپلق\tjöplük\tN\txx\t2\n", "utf-8"
    )
    stale = ottoman("translate", stdin="ژوپلقلر", cwd=checkout)
    assert (stale.status, stale.out) == (1, "")
    assert "stale" in stale.err
    assert "compile.py" in stale.err
    subprocess.run([sys.executable, checkout / "scripts" / "compile.py"], check=True)
    assert ottoman("translate", stdin="ژوپلقلر", cwd=checkout).out == "jöplükler\n"


@pytest.mark.parametrize("name", ["loanwords.trie", "suffixes.tsv", compiled.MANIFEST])
@pytest.mark.parametrize("fault", ["damaged", "missing"])
def test_faulty_data_is_refused_with_the_remedy(checkout, name, fault):
    path = checkout / "dilacar_py" / "data" / name
    if fault == "missing":
        path.unlink()
    else:
        path.write_bytes(path.read_bytes()[:100])
    result = ottoman("translate", stdin="كتاب", cwd=checkout)
    assert result.status == 1
    assert f"{fault} ({name}); run `python" in result.err


def test_outside_a_checkout_the_remedy_is_to_install_again(tmp_path):
    with pytest.raises(DataError, match="pip install"):
        compiled.verified(tmp_path / "dilacar_py" / "data")
