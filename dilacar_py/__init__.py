"""Turn Ottoman Turkish in Arabic script into Modern Turkish spelling, and back.

The names here are the whole public API.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from dilacar_py.errors import OttomanError
from dilacar_py.results import Line, Reading, Word
from dilacar_py.translator import Translator, translate

if TYPE_CHECKING:
    from dilacar_py.study.analysis import Analysis
    from dilacar_py.study.checking import Checked
    from dilacar_py.study.generation import Generated
    from dilacar_py.study.reading import analyze, check
    from dilacar_py.study.writing import generate, reverse

__version__ = "0.2.0"
__all__ = [
    "Analysis",
    "Checked",
    "Generated",
    "Line",
    "OttomanError",
    "Reading",
    "Translator",
    "Word",
    "analyze",
    "check",
    "generate",
    "reverse",
    "translate",
]
#: The names that are imported when first used, from these modules of `study`.
_LAZY = {
    "Analysis": "analysis",
    "Checked": "checking",
    "Generated": "generation",
    "analyze": "reading",
    "check": "reading",
    "generate": "writing",
    "reverse": "writing",
}

if not TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name: str) -> object:
        if name not in _LAZY:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"dilacar_py.study.{_LAZY[name]}"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *_LAZY})
