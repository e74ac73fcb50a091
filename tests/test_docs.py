"""The examples of the README and the manual run, and their links lead somewhere."""

import doctest
import os
import shlex
import subprocess
import sys

import pytest
import regex

from dilacar_py.cli.main import ottoman
from support import COMMAND, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
README = PAGES[0].read_text("utf-8")


def blocks(text, language):
    return regex.findall(rf"(?s)```{language}\n(.*?)```", text)


def shell(line):
    line = regex.sub(r"(\.venv/bin/)?\bottoman\b", lambda _: shlex.join(COMMAND), line)
    return subprocess.run(line, shell=True, capture_output=True, check=True).stdout.decode()


def test_the_first_command_prints_what_the_readme_says():
    translating = blocks(README, "sh")[0].rpartition("&&")[2]
    assert f"It prints `{shell(translating).strip()}`" in README


def test_ci_runs_the_readmes_test_command():
    assert blocks(README, "sh")[1].strip() in (ROOT / ".ci" / "run").read_text("utf-8")


@pytest.mark.parametrize("example", blocks(README, "console")[0].split("$ ")[1:])
def test_console_examples(example):
    command, _, output = example.partition("\n")
    assert shell(command) == output


@pytest.mark.parametrize(
    "name", ["README.md", "docs/commands.md", "docs/study.md", "docs/writing.md"]
)
def test_python_examples(name):
    result = doctest.testfile(str(ROOT / name), module_relative=False, encoding="utf-8")
    assert result.attempted
    assert not result.failed


def test_the_dask_example(tmp_path):
    (script,) = blocks((ROOT / "docs" / "commands.md").read_text("utf-8"), "python")
    (tmp_path / "run.py").write_text(script, "utf-8")
    (tmp_path / "corpus").mkdir()
    (tmp_path / "corpus" / "a.txt").write_text("كتاب\n\nقوشلر\n", "utf-8")
    subprocess.run([sys.executable, "run.py"], cwd=tmp_path, check=True)
    assert (tmp_path / "latin" / "0.txt").read_text("utf-8") == "kitap\n\nkuşlar\n"


def test_the_manual_names_every_command_and_flag():
    def flags(command):
        yield from (name for p in command.params for name in (*p.opts, *p.secondary_opts))
        for inner in getattr(command, "commands", {}).values():
            yield from flags(inner)

    manual = (ROOT / "docs" / "commands.md").read_text("utf-8")
    names = ottoman.list_commands(None)
    known = {flag for name in names for flag in flags(ottoman.get_command(None, name))}
    table = manual.partition("## Flags")[2].partition("##")[0]
    assert set(regex.findall(r"`(--[\w-]+)", table)) == {f for f in known if f.startswith("--")}
    assert [name for name in names if f"`ottoman {name}" not in manual] == []


def test_shell_completion():
    words = {"COMP_WORDS": "ottoman translate --fo", "COMP_CWORD": "2"}
    env = os.environ | words | {"_OTTOMAN_COMPLETE": "bash_complete"}
    assert b"--format" in subprocess.run(COMMAND, env=env, capture_output=True).stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = regex.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
