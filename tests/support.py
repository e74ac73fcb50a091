"""Run the command as a user does, and find what some tests need beside Python."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).resolve().parent.parent
#: Small files, each of a kind that is easily misread.
CASES = ROOT / "tests" / "cases"
COMMAND = [sys.executable, "-m", "dilacar_py"]


class Result(NamedTuple):
    status: int
    out: str
    err: str


def ottoman(*arguments, stdin="", env=None, **options):
    """Run the command in a process of its own. A traceback fails any test."""
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        env=os.environ | (env or {}),
        timeout=300,
        **options,
    )
    result = Result(done.returncode, done.stdout.decode(), done.stderr.decode())
    assert "Traceback" not in result.err, result.err
    return result


def unavailable(what):
    """Skip the test; but where OTTOMAN_ALL_TESTS is set, as in CI, fail it."""
    (pytest.fail if os.environ.get("OTTOMAN_ALL_TESTS") else pytest.skip)(f"needs {what}")


def program(name):
    return shutil.which(name) or unavailable(name)


def shared_file(name):
    """Other people's data, which may lie beside the checkout but is never part of it."""
    path = ROOT.parent / "shared" / name
    return path if path.exists() else pytest.skip(f"needs ../shared/{name}")
