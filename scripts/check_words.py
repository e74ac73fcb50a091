"""Check the word files without compiling: `python scripts/check_words.py [--sort]`

`--sort` puts each row in its file and its place, and takes in any other `.tsv` file of the folder.
"""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from compiler.filing import misfiled, refile  # noqa: E402
from compiler.words import read_words  # noqa: E402
from dilacar_py.costs import read_costs  # noqa: E402
from dilacar_py.errors import DataError  # noqa: E402
from dilacar_py.script.letters import Letters  # noqa: E402


def main() -> None:
    folder = ROOT / "dictionaries"
    costs = read_costs(folder / "ranking" / "costs.tsv")
    letters = Letters(folder / "script" / "letters.tsv", costs.doubling)
    if "--sort" in sys.argv:
        refile(folder / "words")
    words = read_words(sorted(folder.glob("words/*.tsv")), letters)
    if wrong := misfiled(folder / "words"):
        raise DataError(f"{wrong[0]}: a row is out of its place; run this again with --sort")
    print(len(words), "rows are sound")


if __name__ == "__main__":
    try:
        main()
    except (DataError, OSError) as error:
        sys.exit(str(error))
