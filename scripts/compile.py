"""Compile `dictionaries/` after an edit: `python scripts/compile.py`"""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))


def main() -> None:
    from dilacar_py.errors import DataError

    try:
        from compiler.build import build

        rows = build(ROOT / "dictionaries", ROOT / "dilacar_py" / "data")
    except ImportError as error:
        sys.exit(f"compiling needs {error.name}; run `pip install -e '.[dev]'`")
    except (DataError, OSError) as error:
        sys.exit(str(error))
    print(f"compiled {rows} dictionary rows")


if __name__ == "__main__":
    main()
