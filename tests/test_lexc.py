"""`ottoman export --lexc`, compiled and queried with foma."""

import json
import subprocess
from collections import defaultdict

import pytest

from support import ottoman, program


@pytest.fixture(scope="module")
def transducer(tmp_path_factory):
    foma, folder = program("foma"), tmp_path_factory.mktemp("lexc")
    (folder / "dictionary.tsv").write_text("زرتق\tzırtık\n", "utf-8")
    result = ottoman("export", "--lexc", "-o", folder / "o.lexc", env={"OTTOMAN_HOME": str(folder)})
    assert result == (0, "", "")
    command = [foma, "-e", "read lexc o.lexc", "-e", "save stack o.bin", "-s"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=True, timeout=300)
    said = (done.stdout + done.stderr).lower()
    assert b"warning" not in said and b"error" not in said
    return folder / "o.bin"


def flookup(transducer, words, *options):
    command = [program("flookup"), *options, transducer]
    text = "".join(f"{word}\n" for word in words)
    out = subprocess.check_output(command, input=text, encoding="utf-8", timeout=300)
    found = defaultdict(set)
    for word, answer in (line.split("\t") for line in out.splitlines() if line):
        found[word] |= {answer} - {"+?"}
    return found


@pytest.mark.parametrize("root", ["kitap+N", "çanta+N", "çocuk+N", "gel+V", "oku+V", "de+V"])
def test_flookup_agrees_with_analyze_on_a_paradigm(transducer, root):
    table = [line.split("\t") for line in ottoman("generate", "--paradigm", root).out.splitlines()]
    assert len(table) >= 98
    careful = flookup(transducer, {word for *_, word in table})
    assert [form for form, _, word in table if form not in careful[word]] == []
    # With plain kef, since `analyze` also lists the parses that take گ or ڭ for a slip.
    words = sorted({word.replace("گ", "ك").replace("ڭ", "ك") for *_, word in table})
    theirs = flookup(transducer, words)
    lines = ottoman("analyze", "--format", "jsonl", *words).out.splitlines()
    ours = {w["source"]: {p["analysis"] for p in w["parses"]} for w in map(json.loads, lines)}

    def of_root(analyses):
        return {analysis for analysis in analyses if f"{analysis}+".startswith(f"{root}+")}

    for word in words:
        assert of_root(theirs[word]) == of_root(ours[word])
        assert theirs[word] <= ours[word]


def test_it_rejects_what_the_grammar_does(transducer):
    found = flookup(transducer, ["يازمق", "يازمك", "گلمق", "چوجوغ", "كتابلرلر"])
    assert "yaz+V+Inf" in found["يازمق"]
    assert "yaz+V+Inf" not in found["يازمك"]
    assert "gel+V+Inf" not in found["گلمق"]
    assert "çocuk+N" not in found["چوجوغ"]
    assert "kitap+N+Pl+Pl" not in found["كتابلرلر"]


def test_it_takes_the_letters_of_any_keyboard(transducer):
    words = ["گلدى", "كلدي", "کلدی"]
    found = flookup(transducer, words)
    assert [word for word in words if "gel+V+Past+A3S" in found[word]] == words


def test_it_generates_too(transducer):
    found = flookup(transducer, ["kitap+N+Pl+Abl", "ben+Pron+Dat"], "-i")
    assert "كتابلردن" in found["kitap+N+Pl+Abl"]
    assert "بڭا" in found["ben+Pron+Dat"]
    assert "بنه" not in found["ben+Pron+Dat"]


def test_it_has_the_users_words(transducer):
    assert "zırtık+N+Dat" in flookup(transducer, ["زرتغه"])["زرتغه"]


def test_the_format_must_be_named():
    result = ottoman("export")
    assert (result.status, result.out) == (2, "")
    assert "--lexc" in result.err


def test_it_is_never_written_over_a_dictionary(tmp_path):
    path = tmp_path / "words.csv"
    path.write_text("زرتق,zırtık\n", "utf-8")
    assert ottoman("export", "--lexc", "--dictionary", path, "-o", path).status == 1
    assert path.read_text("utf-8") == "زرتق,zırtık\n"
