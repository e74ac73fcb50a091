"""Turn Ottoman Turkish in Arabic script into Modern Turkish spelling.

The names here are the whole public API.
"""

from dilacar_py.errors import OttomanError
from dilacar_py.results import Line, Reading, Word
from dilacar_py.translator import Translator, translate

__version__ = "0.1.0"
__all__ = ["Line", "OttomanError", "Reading", "Translator", "Word", "translate"]
