"""The review page: one HTML file that holds its style, its script and its data."""

import json
from base64 import b64encode
from hashlib import sha256
from html import escape
from pathlib import Path

from dilacar_py.lexicon.user import HEADER
from dilacar_py.passage.corrections.file import FORMAT, VERSION
from dilacar_py.passage.corrections.spelling import VARIANTS
from dilacar_py.review.book import Book, Json
from dilacar_py.review.endings import LETTER_KEYS, noun_endings
from dilacar_py.review.resuming import Resumed
from dilacar_py.settings import GUESS_MARK, Settings

_HERE = Path(__file__).parent
#: They share one scope, and each uses only those before it.
_SCRIPTS = (
    *("text", "book", "corrections", "places", "table", "storage", "history", "edits"),
    *("entries", "elements", "strips", "blocks", "sheet", "cursor", "panel", "files", "main"),
)


def page(
    title: str, book: Book, pictures: list[Json], settings: Settings, resumed: Resumed | None
) -> str:
    data = {
        "identity": f"{book.identity} {settings.style}",
        "style": settings.style,
        "mark": GUESS_MARK * settings.marks,
        "variants": VARIANTS,
        "format": FORMAT,
        "version": VERSION,
        "dictionaryHeader": HEADER,
        "letterKeys": LETTER_KEYS,
        "endings": noun_endings(),
        "pictures": pictures,
        "files": book.files,
        "forms": list(book.forms),
        **(resumed.data() if resumed else {"placed": [], "unplaced": []}),
    }
    script = '"use strict";\n' + "\n".join(_asset(f"script/{name}.js") for name in _SCRIPTS)
    return _asset("page.html").format(
        title=escape(title),
        style=_asset("page.css"),
        # Without a "<", nothing in the data can end its element.
        data=json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"),
        script=script,
        digest=b64encode(sha256(script.encode()).digest()).decode(),
    )


def _asset(name: str) -> str:
    return (_HERE / name).read_text("utf-8")
