"""Compile `dictionaries/` after an edit: `python scripts/compile.py [--if-needed]`"""

import gc
import sys
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))


def main() -> None:
    try:
        from compiler.build import build
        from dilacar_py.errors import DataError
        from dilacar_py.lexicon import compiled
    except ImportError as error:
        sys.exit(f"compiling needs {error.name}; run `pip install -e '.[dev]'`")
    if "--if-needed" in sys.argv:
        with suppress(DataError):
            compiled.verified()
            return
    gc.disable()  # compiling makes millions of objects, and no cycles
    try:
        print(f"compiled {build(ROOT / 'dictionaries', compiled.FOLDER)} dictionary rows")
    except (DataError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
