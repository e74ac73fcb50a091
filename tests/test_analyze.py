"""`ottoman analyze`: every parse, with the steps that led to it."""

import json
import re

import pexpect
import pytest

from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.tables import read_table
from support import COMMAND, ROOT, ottoman


def parses(word):
    (line,) = ottoman("analyze", "--format", "jsonl", word).out.splitlines()
    found = json.loads(line)
    assert found["source"] == word
    return {parse["analysis"]: parse for parse in reversed(found["parses"])}, found["parses"]


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("چانطه‌لرنده", {"çanta+N+P3P+Loc": "çantalarında", "çanta+N+Pl+P3S+Loc": "çantalarında"}),
        ("گوزلر", {"göz+N+Pl": "gözler", "güz+N+Pl": "güzler", "gözle+V+Aor+A3S": "gözler"}),
        ("كتابى", {"kitap+N+Acc": "kitabı", "kitap+N+P3S": "kitabı"}),
        ("اولدى", {"ol+V+Past+A3S": "oldu", "öl+V+Past+A3S": "öldü"}),
        ("ايده جك", {"et+V+Fut+A3S": "edecek", "et+V+FutPart": "edecek"}),
        ("بڭا", {"ben+Pron+Dat": "bana"}),
        ("١٣٣٥ ده", {"1335+Num+Loc": "1335'te"}),
    ],
)
def test_every_parse_is_listed(word, expected):
    found, _ = parses(word)
    assert {name: found[name]["text"] for name in expected} == expected


def test_a_loanword_shows_its_segments_and_entry():
    parse = parses("كتابلريڭزڭ")[0]["kitap+N+Pl+P2P+Gen"]
    assert parse["segments"] == ["كتاب", "لر", "يڭز", "ڭ"]
    assert (parse["origin"], parse["entry"], parse["pattern"]) == ("loanword", "كتاب", None)
    assert (parse["root"], parse["tags"]) == ("kitap", ["N", "Pl", "P2P", "Gen"])
    assert parse["scholarly"] == "kitāblarıñızıñ"


def test_the_pattern_is_a_regular_expression_that_finds_the_root():
    pattern = re.compile(parses("قوشلر")[0]["kuş+N+Pl"]["pattern"])
    assert [word for word in ("kuş", "koş", "taş", "kuşak") if pattern.match(word)] == [
        "kuş",
        "koş",
    ]


def test_shares_fall_and_add_up_to_one():
    shares = [parse["probability"] for parse in parses("گوزلر")[1]]
    assert shares == sorted(shares, reverse=True)
    assert sum(shares) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize(("word", "best"), [("كتاب", "kitap+N"), ("دولتِ", "devlet+N+Iz")])
def test_an_izafet_comes_first_only_if_it_is_written(word, best):
    assert parses(word)[1][0]["analysis"] == best


def test_an_unknown_root_is_called_a_guess():
    best = parses("زرتقوفلر")[1][0]
    assert (best["origin"], best["entry"], best["pattern"]) == ("guess", None, None)


def test_the_table_has_a_row_for_each_parse_of_each_word_of_the_input():
    result = ottoman("analyze", stdin="كتابلر، قوشلر.\n")
    head, *rows = (line.split("\t") for line in result.out.splitlines())
    assert head == ["word", "parse", "reading", "segments", "share", "found by"]
    assert rows[0][:4] == ["كتابلر", "kitap+N+Pl", "kitaplar", "كتاب + لر"]
    assert rows[0][5] == "entry كتاب"
    assert list(dict.fromkeys(row[0] for row in rows)) == ["كتابلر", "قوشلر"]


def test_a_terminal_gets_the_likely_parses_and_a_count_of_the_rest():
    def on_terminal(*options):
        call = [*COMMAND[1:], "analyze", *options, "كلدى"]
        with pexpect.spawn(
            COMMAND[0], call, dimensions=(50, 300), encoding="utf-8", timeout=60
        ) as terminal:
            return terminal.read()

    every = len(ottoman("analyze", "كلدى").out.splitlines()) - 1
    brief, whole = on_terminal(), on_terminal("--all")
    shown = len(re.findall(r" \d\.\d\d ", brief))
    assert "gel+V+Past+A3S" in brief and " 0.00 " not in brief
    assert f"{every - shown} unlikely parses" in brief and "--all" in brief
    assert len(re.findall(r" \d\.\d\d ", whole)) == every


@pytest.mark.parametrize("word", ["kitap", ""])
def test_a_word_without_ottoman_letters_is_refused(word):
    result = ottoman("analyze", word)
    assert (result.status, result.out) == (1, "")
    assert "no word in Ottoman letters" in result.err


def test_the_manual_explains_every_tag():
    rows = read_table(ROOT / "dictionaries" / "grammar" / "suffixes.tsv", 8, optional=2)
    tags = {tag for row in rows for tag in row.cells[0].split("+")} - {"-"}
    lines = (ROOT / "docs" / "study.md").read_text("utf-8").splitlines()
    explained = set(re.findall(r"`(\w+)`", "".join(line for line in lines if line[:1] == "|")))
    assert (tags | PARTS_OF_SPEECH) - explained == set()
