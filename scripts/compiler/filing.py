"""Which word file a row belongs in, and where in it."""

from collections import defaultdict
from pathlib import Path

from dilacar_py.script.latin import plain
from dilacar_py.script.normalize import fold_phrase, key_of
from dilacar_py.tables import read_table

_HEADINGS = {
    "arabic": "Arabic words",
    "european": "Words of European and all other origins",
    "names": "Names of every origin",
    "persian": "Persian words, and Arabic-Persian hybrids",
    "phrases": "Arabic phrases: whatever is Arabic and printed with a space",
    "turkish": "Turkish words and verb stems",
}
_BY_ORIGIN = {"ar": "arabic", "fa": "persian", "tr": "turkish"}
_ALPHABET = " ابپتثجچحخدذرزژسشصضطظعغفقكلمنوهي"


def file_of(cells: list[str]) -> str:
    spelling, _, pos, origin = cells[:4]
    if pos == "Name":
        return "names"
    return "phrases" if origin == "ar" and " " in spelling else _BY_ORIGIN.get(origin, "european")


def _order(cells: list[str]) -> tuple[object, ...]:
    """The Ottoman alphabet's; and of one spelling's readings, the commonest first."""
    letters = [_ALPHABET.find(letter) for letter in key_of(fold_phrase(cells[0]))]
    return letters, -ord(cells[4][:1] or "0"), plain(cells[1]), cells


def filed(paths: list[Path]) -> dict[str, str]:
    """The text that each word file should have, given the rows of all these files."""
    rows = defaultdict(set)
    for path in paths:
        for row in read_table(path, 6, optional=1):
            rows[file_of(row.cells)].add(tuple(row.cells))
    return {
        f"{name}.tsv": f"# {heading}. Model-written.\n"
        + "".join("\t".join(c).rstrip() + "\n" for c in sorted(map(list, rows[name]), key=_order))
        for name, heading in _HEADINGS.items()
    }


def misfiled(folder: Path) -> list[Path]:
    """The files that have a row out of its place."""
    paths = sorted(folder.glob("*.tsv"))
    right = filed(paths)
    return [path for path in paths if path.read_text("utf-8") != right.get(path.name)]


def refile(folder: Path) -> None:
    """Put each row in its place. Any other word file there is taken in, and removed."""
    paths = sorted(folder.glob("*.tsv"))
    right = filed(paths)
    for name, text in right.items():
        (folder / name).write_text(text, "utf-8", newline="\n")
    for path in paths:
        if path.name not in right:
            path.unlink()
