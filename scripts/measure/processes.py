"""The time and memory that whole processes take, on Linux or macOS."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

from measure.gold import ROOT

# A child's peak memory starts from its parent's, so a small parent stands between.
_TIMER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stderr=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
print(used.ru_utime + used.ru_stime, time.perf_counter() - start, megabytes, file=sys.stderr)
"""
#: A command, and its standard input.
Job = tuple[Sequence[str | Path], str]


class Run(NamedTuple):
    cpu_seconds: float
    seconds: float
    megabytes: float
    output: bytes


class Installed(NamedTuple):
    ottoman: str
    cpu_seconds: float
    wheel_megabytes: float


def run(command: Sequence[str | Path], text: str = "") -> Run:
    timed = [sys.executable, "-c", _TIMER, *command]
    done = subprocess.run(timed, input=text.encode(), capture_output=True, check=True)
    cpu_seconds, seconds, megabytes = map(float, done.stderr.split())
    return Run(cpu_seconds, seconds, megabytes, done.stdout)


def in_turns(job: Job, other: Job, times: int) -> tuple[float, float]:
    """The median CPU time of a job, and the median of its ratio to the other's.

    A machine's speed can swing twofold, so only runs that follow each other are compared.
    """
    pairs = [(run(*job).cpu_seconds, run(*other).cpu_seconds) for _ in range(times)]
    return median(own for own, _ in pairs), median(own / theirs for own, theirs in pairs)


def install(commit: str, folder: Path) -> Installed:
    """Do what `pip install .` does in a fresh clone, in two steps so as to see the wheel."""
    clone, programs = folder / "clone", folder / "venv" / "bin"
    run(["git", "clone", "--no-checkout", ROOT, clone])
    run(["git", "-C", clone, "checkout", commit])
    run([sys.executable, "-m", "venv", programs.parent])
    building = run([programs / "pip", "wheel", "--no-deps", "--wheel-dir", folder, clone])
    (wheel,) = folder.glob("*.whl")
    installing = run([programs / "pip", "install", wheel])
    seconds = building.cpu_seconds + installing.cpu_seconds
    return Installed(str(programs / "ottoman"), seconds, wheel.stat().st_size / 1e6)
