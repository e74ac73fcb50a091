"""`habits.tsv`: the spelling that printers chose for a suffix in its place."""

import re
from pathlib import Path

from dilacar_py.script.latin import VOWELS
from dilacar_py.script.normalize import fold, key_of
from dilacar_py.tables import read_table


class Habits:
    def __init__(self, path: Path) -> None:
        self._rules: dict[tuple[str, ...], list[tuple[str, str, list[str]]]] = {}
        for row in read_table(path, 4):
            suffixes, modern, before, spellings = row.cells
            pattern = modern.replace("V", f"[{''.join(sorted(VOWELS))}]")
            rule = (
                pattern,
                fold(before).letters,
                [key_of(fold(s).letters) for s in spellings.split()],
            )
            for tags in suffixes.split():
                self._rules.setdefault(tuple(tags.split("+")), []).append(rule)

    def spellings(self, tags: tuple[str, ...], ending: str, letter: str) -> list[str]:
        """As keys, for the suffix that `ending` begins with, after this letter. May be empty."""
        for pattern, before, spellings in self._rules.get(tags, ()):
            if (not before or letter in set(before)) and re.match(pattern, ending):
                return spellings
        return []
