"""Tables, folders, and output that is whole or absent."""

import csv
import json
import os
import resource
import signal
import subprocess
import time
from subprocess import PIPE

import pexpect
import pytest

from dilacar_py.formats.tsv import cell
from samples import BIRDS, BIRDS_READ, LEAVES, LEAVES_READ, TEXT, TEXT_READ, UNKNOWN, saved
from support import COMMAND, ottoman


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in files}


def table(text):
    return list(csv.DictReader(text.splitlines(), delimiter="\t"))


def test_tsv_has_a_word_a_row():
    out = ottoman("translate", "--format", "tsv", stdin=f"\nگوزلر، باخچه لردن\n{UNKNOWN}").out
    eyes, gardens, unknown = table(out)
    columns = "line", "start", "end", "source", "reading", "root", "tags"
    assert [eyes[name] for name in columns] == ["2", "0", "5", "گوزلر", "gözler", "göz", "N+Pl"]
    assert "güzler" in eyes["alternatives"].split("|")
    assert (gardens["source"], gardens["reading"]) == ("باخچه لردن", "bahçelerden")
    assert unknown["origin"] == "guess"


@pytest.mark.parametrize("text", ["=1+1", "+1", "-ı", "@A1", '"a', " =1", "\t=1", "\r=1"])
def test_a_cell_is_never_a_formula(text):
    assert cell(text) == "'" + text.strip()


def test_a_file_name_cannot_break_the_table(tmp_path):
    names = [saved(tmp_path / name, "قوشلر").name for name in ("=1+1", "a\tb\nc")]
    out = ottoman("translate", "--format", "tsv", *names, cwd=tmp_path).out
    assert [row["file"] for row in table(out)] == ["'=1+1", "a b c"]


def test_a_tsv_file_has_a_bom_for_excel_and_a_pipe_has_none(tmp_path):
    piped = ottoman("translate", "--format", "tsv", stdin=BIRDS).out
    ottoman("translate", "--format", "tsv", "-o", tmp_path / "out.tsv", stdin=BIRDS)
    assert piped.startswith("line\t")
    assert contents(tmp_path) == {"out.tsv": "\ufeff" + piped}


def test_a_folder_is_mirrored_without_its_hidden_files(tmp_path):
    for name in ("a.txt", "part/b.text", ".git/c", "~$a.docx"):
        saved(tmp_path / "in" / name, TEXT)
    assert ottoman("translate", tmp_path / "in", "-o", tmp_path / "out") == (0, "", "")
    assert contents(tmp_path / "out") == {"a.txt": TEXT_READ, "part/b.txt": TEXT_READ}


def test_one_stream_takes_the_pages_in_numerical_order(tmp_path):
    for number in (10, 2, 1):
        saved(tmp_path / f"page{number}.txt", BIRDS)
    out = ottoman("translate", ".", "--format", "jsonl", cwd=tmp_path).out
    assert [json.loads(line)["file"] for line in out.splitlines()] == [
        "page1.txt",
        "page2.txt",
        "page10.txt",
    ]


def test_namesakes_do_not_overwrite_each_other(tmp_path):
    names = "one/a.txt", "two/a.txt", "one/a.text"
    files = [saved(tmp_path / name, name) for name in names]
    assert ottoman("translate", *files, "-o", tmp_path / "out").status == 0
    assert sorted(contents(tmp_path / "out").values()) == sorted(name + "\n" for name in names)


def test_an_output_folder_inside_the_input_is_not_read_again(tmp_path):
    saved(tmp_path / "a.txt", TEXT)
    for _ in range(2):
        assert ottoman("translate", tmp_path, "-o", tmp_path / "out").status == 0
    assert contents(tmp_path) == {"a.txt": TEXT, "out/a.txt": TEXT_READ}


@pytest.mark.parametrize("jobs", [1, 2])
def test_bad_files_do_not_stop_the_others(tmp_path, jobs):
    inputs = {
        "a.txt": LEAVES,
        "b.pdf": b"%PDF-1.4",
        "c.txt": TEXT.encode() + b"\xff",
        "d.txt": BIRDS,
    }
    files = [saved(tmp_path / name, content) for name, content in inputs.items()]
    status, _, err = ottoman("translate", "absent", *files, "-o", tmp_path / "out", "--jobs", jobs)
    assert status == 1
    assert all(part in err for part in ("absent", "b.pdf", "c.txt", "3 of 5 files failed"))
    assert contents(tmp_path / "out") == {"a.txt": LEAVES_READ + "\n", "d.txt": BIRDS_READ + "\n"}


def test_a_bad_file_does_not_stop_one_stream(tmp_path):
    status, out, err = ottoman("translate", tmp_path / "absent", saved(tmp_path / "a.txt", TEXT))
    assert (status, out) == (1, TEXT_READ)
    assert "1 of 2 files failed" in err


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("empty", "no files"),
        ("a.txt -o absent/out.txt", "absent/out.txt: No such file"),
        ("a.txt a.txt -o a.txt", "need a folder"),
    ],
)
def test_a_place_that_will_not_do_is_named(tmp_path, call, cause):
    saved(tmp_path / "a.txt", TEXT)
    (tmp_path / "empty").mkdir()
    status, _, err = ottoman("translate", *call.split(), cwd=tmp_path)
    assert status and cause in err
    assert contents(tmp_path) == {"a.txt": TEXT}


@pytest.mark.parametrize(
    "call",
    [
        "a.txt -o a.txt",
        "a.txt -o soft",
        "a.txt -o hard",
        "a.txt -o .",
        ". -o .",
        "empty.txt --format html -o empty.txt",
        "a.txt --dictionary words.txt -o words.txt",
    ],
)
def test_an_input_is_never_written_over(tmp_path, call):
    source = saved(tmp_path / "a.txt", TEXT)
    saved(tmp_path / "empty.txt", "")
    saved(tmp_path / "words.txt", "قوش\tkuş\n")
    (tmp_path / "soft").symlink_to(source)
    (tmp_path / "hard").hardlink_to(source)
    before = contents(tmp_path)
    status, _, err = ottoman("translate", *call.split(), cwd=tmp_path)
    assert status == 1 and "is an input" in err
    assert before.items() <= contents(tmp_path).items()


@pytest.mark.parametrize(
    ("stream", "mode", "option"), [("stdin", "rb", ["-o"]), ("stdout", "ab", [])]
)
def test_nor_is_it_through_the_shells_redirection(tmp_path, stream, mode, option):
    source = saved(tmp_path / "a.txt", TEXT)
    with source.open(mode) as file:
        call = [*COMMAND, "translate", *option, source]
        done = subprocess.run(call, stderr=PIPE, timeout=60, **{stream: file})
    assert done.returncode == 1 and b"input" in done.stderr
    assert contents(tmp_path) == {"a.txt": TEXT}


def test_an_old_output_is_replaced_and_keeps_its_permissions(tmp_path):
    old = saved(tmp_path / "out.txt", "old")
    old.chmod(0o600)
    assert ottoman("translate", "-o", old, stdin=TEXT).status == 0
    assert contents(tmp_path) == {"out.txt": TEXT_READ}
    assert old.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interrupted_run_leaves_the_old_file_alone(tmp_path, number, jobs):
    old = saved(tmp_path / "out.txt", "old")
    with subprocess.Popen(
        [*COMMAND, "translate", "--jobs", jobs, "-o", old],
        stdin=PIPE,
        stderr=PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    ) as process:
        while not any(draft.stat().st_size for draft in tmp_path.glob(".*.part")):
            process.stdin.write(TEXT.encode() * 100)
            process.stdin.flush()
            time.sleep(0.02)
        os.killpg(process.pid, number)  # as a terminal does, to the jobs too
        assert process.wait(60) != 0
        assert b"Traceback" not in process.stderr.read()
    assert contents(tmp_path) == {"out.txt": "old"}


def test_a_full_disk_leaves_the_old_file_alone(tmp_path):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    old = saved(tmp_path / "out.txt", "old")
    env = {"PYTHONDONTWRITEBYTECODE": "1"}
    status, _, err = ottoman(
        "translate", "-o", old, stdin=TEXT * 300, env=env, preexec_fn=little_room
    )
    assert status == 1 and "out.txt: File too large" in err
    assert contents(tmp_path) == {"out.txt": "old"}


def test_the_progress_bar_shows_only_on_a_terminal(tmp_path):
    files = [str(saved(tmp_path / name, TEXT)) for name in ("a.txt", "b.txt")]
    call = ["translate", *files, "-o", str(tmp_path / "out")]
    assert ottoman(*call, env={"FORCE_COLOR": "1"}) == (0, "", "")
    env = os.environ | {"TERM": "xterm"}
    with pexpect.spawn(COMMAND[0], COMMAND[1:] + call, env=env, timeout=60) as terminal:
        shown = terminal.read()
    assert b"Reading" in shown and b"100%" in shown
