"""The personal dictionary, which the commands keep in the platform's data folder."""

import os
from pathlib import Path

from dilacar_py.files import atomic_writer
from dilacar_py.lexicon.user import HEADER, UserRow, read_lines


def personal_path() -> Path:
    if chosen := os.environ.get("OTTOMAN_HOME"):
        return Path(chosen) / "dictionary.tsv"
    from platformdirs import user_data_path

    return user_data_path("dilacar-py", appauthor=False) / "dictionary.tsv"


def add_row(path: Path, row: UserRow) -> None:
    """Put a row last, where it outranks the others. Every other line stays as it is."""
    from filelock import FileLock

    new = "\t".join((row.spelling, row.reading, row.pos, " ".join(row.flags))).rstrip()
    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path.with_suffix(".lock")):
        lines = (read_lines(path) if path.exists() else []) or [HEADER]
        with atomic_writer(path) as file:
            file.writelines(f"{line}\n" for line in (*(old for old in lines if old != new), new))
