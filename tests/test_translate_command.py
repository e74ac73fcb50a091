"""`ottoman translate` as a filter, and what every command shares."""

import json
import os
import subprocess
from subprocess import PIPE

import click
import pytest

from dilacar_py import __version__
from dilacar_py.cli import main
from samples import BIRDS, LEAVES, LEAVES_READ, TEXT, TEXT_READ, UNKNOWN, saved
from support import COMMAND, ottoman


def test_standard_input_is_read_by_default_and_as_a_dash():
    assert ottoman("translate", stdin=TEXT) == (0, TEXT_READ, "")
    assert ottoman("translate", "-", "-o", "-", stdin=TEXT) == (0, TEXT_READ, "")


def test_output_file(tmp_path):
    result = ottoman("translate", saved(tmp_path / "in.txt", TEXT), "-o", tmp_path / "out.txt")
    assert result == (0, "", "")
    assert (tmp_path / "out.txt").read_bytes() == TEXT_READ.encode()


def test_all_shows_alternatives_best_first():
    out = ottoman("translate", "--all", stdin="گوزلر").out
    assert out.startswith("{gözler|")
    assert "güzler" in out.strip("{}\n").split("|")


def test_a_guess_is_marked_and_counted():
    status, out, err = ottoman("translate", stdin=f"قوشلر {UNKNOWN}")
    assert status == 0
    assert out.startswith("kuşlar ") and out.endswith("[?]\n") and out.count("[?]") == 1
    assert "1 word guessed" in err


def test_no_marks_keeps_the_guess_and_the_count():
    marked = ottoman("translate", stdin=UNKNOWN)
    plain = ottoman("translate", "--no-marks", stdin=UNKNOWN)
    assert plain.out == marked.out.replace("[?]", "") != marked.out
    assert "1 word guessed" in plain.err


def test_strict_fails_on_a_guess_but_gives_all_the_text():
    assert ottoman("translate", "--strict", stdin=TEXT) == (0, TEXT_READ, "")
    status, out, _ = ottoman("translate", "--strict", stdin=f"{UNKNOWN}\n{TEXT}")
    assert status == 1
    assert out.endswith(f"[?]\n{TEXT_READ}")


def test_json_lines():
    out = ottoman("translate", "--format", "jsonl", stdin="\n😀 گوزلر باخچه لردن\n").out
    empty, line = map(json.loads, out.splitlines())
    assert empty == {"line": 1, "source": "", "text": "", "words": []}
    assert (line["line"], line["text"]) == (2, "😀 gözler bahçelerden")
    spans = [(word["source"], word["start"], word["end"]) for word in line["words"]]
    assert spans == [("گوزلر", 2, 7), ("باخچه لردن", 8, 18)]
    readings = line["words"][0]["readings"]
    assert [readings[0][key] for key in ("text", "root", "tags")] == ["gözler", "göz", ["N", "Pl"]]
    assert readings[0]["origin"] in ("loanword", "pattern")
    chances = [reading["probability"] for reading in readings]
    assert chances == sorted(chances, reverse=True) and 0 < sum(chances) <= 1


def test_json_lines_escapes_what_some_readers_take_for_a_line_end():
    source = "a\u2028b\x85c\fd"
    (line,) = ottoman("translate", "--format", "jsonl", stdin=source).out.splitlines()
    assert json.loads(line)["source"] == source


def test_ocr_repairs_a_look_alike_and_says_so():
    status, out, err = ottoman("translate", "--ocr", stdin="\nجوجقلر مكثبه كيتديلر.\n")
    assert (status, out) == (0, "\nÇocuklar mektebe gittiler.\n")
    assert "standard input:2: repaired مكثبه to مكتبه" in err
    assert ottoman("translate", "--ocr", stdin=TEXT) == (0, TEXT_READ, "")


def test_a_missing_file_is_named(tmp_path):
    status, out, err = ottoman("translate", tmp_path / "absent.txt", "--format", "html")
    assert (status, out) == (1, "")
    assert "absent.txt: No such file" in err


@pytest.mark.parametrize(
    "call", [["--format", "pdf"], ["--jobs", "0"], ["--encoding", "none"], ["--encoding", "idna"]]
)
def test_a_wrong_call_exits_2(call):
    status, out, err = ottoman("translate", *call, stdin=TEXT)
    assert (status, out) == (2, "")
    assert call[0] in err


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_is_quiet(tmp_path, jobs):
    call = [*COMMAND, "translate", "--jobs", jobs, saved(tmp_path / "book.txt", TEXT * 5000)]
    with subprocess.Popen(call, stdout=PIPE, stderr=PIPE) as process:
        assert process.stdout.readline().decode() == LEAVES_READ + "\n"
        process.stdout.close()
        assert process.stderr.read() == b""


def test_closed_streams():
    assert "closed" in ottoman("translate", preexec_fn=lambda: os.close(0)).err
    assert ottoman("translate", stdin=TEXT, preexec_fn=lambda: os.close(1)) == (0, "", "")
    assert ottoman("translate", stdin=UNKNOWN, preexec_fn=lambda: os.close(2)).out.count("\n") == 1


@pytest.mark.parametrize("format_name", ["text", "jsonl", "tsv", "html"])
def test_two_jobs_give_what_one_gives(format_name):
    lines = [LEAVES, UNKNOWN, "", "مكثبه", BIRDS] * 100
    text = "".join(f"{number} - {line}\n" for number, line in enumerate(lines))
    one, two = (
        ottoman("translate", "--ocr", "--format", format_name, "--jobs", jobs, stdin=text)
        for jobs in (1, 2)
    )
    assert one == two
    # The review page stores a word's readings once.
    assert one.status == 0 and one.out.count("bahçelerden") >= (1 if format_name == "html" else 100)


def test_jobs_keep_the_order_and_the_users_dictionary(tmp_path):
    words = saved(tmp_path / "words.tsv", f"{UNKNOWN}\tPrjevalski\n")
    text = "".join(f"{number}: {UNKNOWN}\n" for number in range(2000))
    out = ottoman("translate", "--jobs", 2, "--dictionary", words, stdin=text).out
    assert out == text.replace(UNKNOWN, "Prjevalski")


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_lines_before_a_bad_byte_come_out(jobs):
    status, out, err = ottoman("translate", "--jobs", jobs, stdin=TEXT.encode() + b"\xe9 \n")
    assert (status, out) == (1, TEXT_READ)
    assert "line 4 is not valid utf-8 (byte 0xE9)" in err


def calls(command, *names):
    yield names
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from calls(command.get_command(context, name), *names, name)


@pytest.mark.parametrize("names", list(calls(main.ottoman)), ids=" ".join)
def test_every_help_has_an_example(names):
    status, out, _ = ottoman(*names, "--help")
    assert status == 0
    assert "ottoman" in out.partition("Example")[2]


def test_version_names_the_program_and_the_data():
    status, out, _ = ottoman("--version")
    assert status == 0
    assert out.startswith(f"ottoman {__version__} (data ")
