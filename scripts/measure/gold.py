"""Files of `ottoman<TAB>latin` lines. The Latin column may list alternatives, as `a|b`."""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
SENTENCE_SETS = ("print-tune", "print-check", "typed")
Gold = list[tuple[str, str]]


def read_gold(path: Path) -> Gold:
    lines = path.read_text("utf-8").split("\n")
    rows = (line.partition("\t") for line in lines if line and not line.startswith("#"))
    return [(ottoman, latin) for ottoman, _, latin in rows]


def practice() -> Gold:
    """The project's own, model-written sentences."""
    return read_gold(ROOT / "dictionaries" / "ranking" / "practice" / "sentences.tsv")


def data_folder() -> Path | None:
    """The folder of other people's sets that the command line names, if it does."""
    if not sys.argv[1:]:
        return None
    folder = Path(sys.argv[1])
    if missing := [name for name in SENTENCE_SETS if not (folder / f"{name}.tsv").is_file()]:
        sys.exit(f"{folder} has no {missing[0]}.tsv")
    return folder
