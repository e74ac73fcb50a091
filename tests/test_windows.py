"""What Windows does otherwise, as far as another system can imitate it."""

import errno
import gc
import os
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import pytest

from dilacar_py.cli.common import closed_pipe
from dilacar_py.cli.targets import identities
from dilacar_py.cli.workers import Workers
from dilacar_py.errors import OttomanError
from dilacar_py.formats import shell
from dilacar_py.formats.detect import open_document
from dilacar_py.lexicon.compiled import Table
from dilacar_py.settings import Settings
from samples import TEXT, TEXT_READ, saved


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(shell, "sys", type("sys", (), {"platform": "win32"}))


def run_after(setup, *arguments, stdin=TEXT):
    code = f"import sys\n{setup}\nfrom dilacar_py.cli.main import main\nmain()"
    command = [sys.executable, "-c", code, *arguments]
    return subprocess.run(command, input=stdin.encode(), capture_output=True)


def test_no_path_is_handed_to_the_trie_library():
    setup = """
import marisa_trie
class Trie(marisa_trie.Trie):
    mmap = load = None
marisa_trie.Trie = Trie"""
    assert run_after(setup, "translate").stdout.decode() == TEXT_READ


def test_a_trie_in_a_turkish_folder_outlives_the_call_that_opened_it(tmp_path):
    folder = tmp_path / "Çağrı"
    folder.mkdir()
    Table.write(folder, "words", {"كتاب": ["kitap"]})
    table = Table(folder, "words")
    gc.collect()
    assert table.get("كتاب") == ["kitap"]


def test_output_is_utf_8_with_lf_on_a_stream_set_up_as_windows_does():
    setup = r"sys.stdout.reconfigure(encoding='cp1254', newline='\r\n')"
    assert run_after(setup, "translate").stdout == TEXT_READ.encode()


def test_jobs_work_in_processes_that_start_afresh():
    setup = "import multiprocessing; multiprocessing.set_start_method('spawn')"
    assert run_after(setup, "translate", "--jobs", "2").stdout.decode() == TEXT_READ


def test_no_more_jobs_than_windows_can_wait_for(windows, monkeypatch):
    monkeypatch.setattr("concurrent.futures.ProcessPoolExecutor", lambda jobs, **_: jobs)
    assert Workers(Settings(), (), 64)._pool == 61


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (r"C:\Çağrı\kitap.pdf", r"C:\Çağrı\kitap.pdf"),
        (r"C:\My Books\Ali'nin.pdf", '''"C:\\My Books\\Ali'nin.pdf"'''),
        ("a&b.pdf", '"a&b.pdf"'),
        ("$1.pdf", "'$1.pdf'"),
    ],
)
def test_names_are_quoted_as_its_shells_want(windows, name, expected):
    assert shell.quoted(name) == expected


@pytest.mark.parametrize(
    "data", [b"%PDF-1.7\n", b"\x89PNG\r\n", b"AT&TFORM", b"\x1f\x8b", bytes(range(99)), b"<html>"]
)
def test_advice_has_no_pipe(windows, data):
    with pytest.raises(OttomanError) as refusal:
        open_document(BytesIO(data), "x", None)
    assert ";" in str(refusal.value) and "|" not in str(refusal.value)


def test_a_closed_pipe_is_known_by_its_other_name(windows):
    assert closed_pipe(OSError(errno.EINVAL, "Invalid argument"))
    assert not closed_pipe(OSError(errno.EINVAL, "Invalid argument", "a?.txt"))


def test_files_on_a_drive_that_does_not_number_them_are_told_apart(tmp_path, monkeypatch):
    one, other = (saved(tmp_path / name, TEXT) for name in ("a.txt", "b.txt"))
    unnumbered = os.stat_result((one.stat().st_mode, 0, *one.stat()[2:]))
    monkeypatch.setattr(Path, "stat", lambda *_, **__: unnumbered)
    assert identities([one]) == identities([one]) != identities([other])
