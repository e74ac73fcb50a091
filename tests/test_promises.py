"""What release 0.1.0 promised: its programs keep working, and what users stored still opens.

Add to this file for each release. Nothing in it may be taken out or loosened.
"""

import dataclasses
import inspect
import json
import select
import subprocess
from subprocess import PIPE

import click
import pytest

import dilacar_py
from dilacar_py import Line, OttomanError, Reading, Translator, Word
from dilacar_py.cli import main
from samples import BIRDS, BIRDS_READ, LEAVES, LEAVES_READ, saved
from support import COMMAND, ROOT, ottoman

#: Each command's options; `=` marks one that takes a value, and lists its choices.
STYLE = "--style=modern,scholarly"
COMMANDS = {
    "": "--version",
    "translate": "-o= --output= --format=text,jsonl,tsv,html,alto,page,hocr --all --no-marks "
    f"--strict {STYLE} --dictionary= --encoding= --ocr --jobs=",
    "repl": f"{STYLE} --dictionary=",
    "analyze": "--format=text,jsonl --dictionary=",
    "generate": "--paradigm= --all --dictionary=",
    "check": "--dictionary= --encoding=",
    "export": "--lexc -o= --output= --dictionary=",
    "dictionary add": "--pos=N,Adj,Adv,V,Name,Num,Pron,Det,Postp,Conj,Interj,Ques "
    "--flag=drop,double,front,back,soft,poss,turkish",
    "dictionary lookup": "--dictionary=",
    "dictionary check": "",
}
FORMAT_1 = (
    "# dilacar-py dictionary, format 1\n"
    "# my own note\n"
    "قره\u200cحصار\tKarahisar\n"
    "زطق\tzutuk\tN\tdrop\n"
    "ژوپلامق\tjöplemek\n"
    "ضرطاق\tzartak\tN\tsoft turkish\n"
)
#: As the review page of 0.1.0 saved it: whole words, names with their suffixes, and phrases.
CORRECTIONS = (
    "# dilacar-py dictionary, format 1\n"
    "كل\tkül\n"
    "پرژوالسكى\tPrjevalski\n"
    "ژوپلقده\tJöplük'te\n"
    "ويرمه دن\tvermeden\n"
)


@pytest.mark.parametrize("names", COMMANDS)
def test_commands_and_flags(names):
    command = main.ottoman
    for name in names.split():
        command = command.get_command(click.Context(command), name)
    options = {flag: option for option in command.params for flag in option.opts}
    for promised in COMMANDS[names].split():
        flag, takes_value, choices = promised.partition("=")
        assert options[flag].is_flag != bool(takes_value)
        assert not choices or set(choices.split(",")) <= set(options[flag].type.choices)
    assert ottoman(*names.split(), "-h").status == 0


def test_python_names_and_arguments():
    names = {"Line", "OttomanError", "Reading", "Translator", "Word", "translate"}
    assert names <= set(dilacar_py.__all__)
    assert isinstance(dilacar_py.__version__, str)
    assert issubclass(OttomanError, Exception)
    parameters = inspect.signature(Translator).parameters
    defaults = {"style": "modern", "dictionaries": (), "ocr": False, "marks": True}
    assert {name: parameters[name].default for name in defaults} == defaults
    assert dilacar_py.translate(text=BIRDS) == Translator().translate(text=BIRDS) == BIRDS_READ
    assert [line.text for line in Translator().read(text=BIRDS)] == [BIRDS_READ]


@pytest.mark.parametrize(
    ("kind", "fields"),
    [
        (Line, "line source text words"),
        (Word, "source start end readings"),
        (Reading, "text probability origin root tags repaired"),
    ],
)
def test_result_classes_are_built_as_before(kind, fields):
    names = fields.split()
    made = kind(*names)
    assert [getattr(made, name) for name in names] == names
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(made, names[0], None)


def test_json_keys_of_translate(tmp_path):
    page = ROOT / "tests" / "pages" / "kraken.alto.xml"
    files = saved(tmp_path / "a.txt", "چوجقلر مكثبه كيتديلر"), page
    out = ottoman("translate", "--ocr", "--format", "jsonl", *files).out
    line, scanned, *_ = map(json.loads, out.splitlines())
    assert line.keys() >= {"line", "source", "text", "words", "file"}
    assert scanned.keys() >= {"id", "box"}
    word = line["words"][1]
    assert word.keys() >= {"source", "start", "end", "readings"}
    keys = {"text", "probability", "origin", "root", "tags", "repaired"}
    assert word["readings"][0].keys() >= keys
    assert word["readings"][0]["origin"] in ("user", "loanword", "pattern", "guess")


def test_json_keys_of_analyze():
    word = json.loads(ottoman("analyze", "--format", "jsonl", "كتابلر").out)
    keys = "analysis text scholarly probability origin root tags segments pattern entry"
    assert word["source"] == "كتابلر"
    assert word["parses"][0].keys() >= set(keys.split())


@pytest.mark.parametrize(
    ("call", "columns"),
    [
        (
            ["translate", "--format", "tsv"],
            "line,start,end,source,reading,probability,origin,root,tags,alternatives,repaired,file",
        ),
        (["analyze"], "word,parse,reading,segments,share,found by"),
        (["check", "كتاب", "kitap"], "line,source,yours,verdict,suggestions"),
        (["dictionary", "lookup", "كتاب"], "spelling,reading,part of speech,flags,from"),
    ],
)
def test_columns_keep_their_places(call, columns):
    header = ottoman(*call, stdin="كتاب").out.splitlines()[0].split("\t")
    assert header[: columns.count(",") + 1] == columns.split(",")


def test_the_columns_of_generate():
    assert ottoman("generate", "kitap+N+Pl").out == "kitap+N+Pl\tkitaplar\tكتابلر\n"


@pytest.mark.parametrize("encoding", ["utf-8", "cp1256"])
@pytest.mark.parametrize("first", ["", "1", BIRDS])
def test_a_line_comes_out_before_the_next_goes_in(first, encoding):
    answers = {"": "", "1": "1", BIRDS: BIRDS_READ, LEAVES: LEAVES_READ}
    with subprocess.Popen([*COMMAND, "translate"], stdin=PIPE, stdout=PIPE) as process:
        for line in (first, LEAVES, BIRDS):
            process.stdin.write(f"{line}\n".encode(encoding))
            process.stdin.flush()
            assert select.select([process.stdout], [], [], 60)[0], "no answer"
            assert process.stdout.readline().decode() == answers[line] + "\n"
    assert process.returncode == 0


def test_a_format_1_dictionary_opens_whole(home):
    path = saved(home / "dictionary.tsv", FORMAT_1)
    assert "4 good rows, 0 bad rows" in ottoman("dictionary", "check").out
    result = ottoman("translate", stdin="قره\u200cحصاردن\nزطقى\nژوپلادى\nضرطاغه\n")
    assert result == (0, "Karahisar'dan\nzutku\njöpledi\nzartağa\n", "")
    assert ottoman("dictionary", "add", "ژوپلق", "jöplük").status == 0
    assert path.read_text("utf-8") == FORMAT_1 + "ژوپلق\tjöplük\n"


def test_the_corrections_of_the_first_review_page_open_whole(tmp_path):
    path = saved(tmp_path / "corrections.tsv", CORRECTIONS)
    rows = [line.split("\t") for line in CORRECTIONS.splitlines()[1:]]
    source, wanted = ("".join(f"{cell}\n" for cell in column) for column in zip(*rows, strict=True))
    assert ottoman("translate", "--dictionary", path, stdin=source) == (0, wanted, "")
    assert Translator(dictionaries=[path]).translate(source) == wanted
