"""Check word files without compiling: `python scripts/check_words.py [FILE]...`"""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from compiler.words import read_words  # noqa: E402
from dilacar_py.errors import DataError  # noqa: E402
from dilacar_py.script.letters import Letters  # noqa: E402

if __name__ == "__main__":
    folder = ROOT / "dictionaries"
    paths = [Path(name) for name in sys.argv[1:]] or sorted(folder.glob("words/*.tsv"))
    try:
        print(len(read_words(paths, Letters(folder / "letters.tsv"))), "rows are sound")
    except (DataError, OSError) as error:
        sys.exit(str(error))
