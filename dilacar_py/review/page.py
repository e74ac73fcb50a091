"""The review page: one self-contained HTML file. Its style and script are beside this file."""

import json
from base64 import b64encode
from hashlib import sha256
from html import escape
from pathlib import Path

from dilacar_py.formats.document import Place
from dilacar_py.lexicon.user import HEADER
from dilacar_py.results import Word
from dilacar_py.script.tokens import romanize
from dilacar_py.settings import GUESS_MARK
from dilacar_py.styles.output import Output

#: A reading less likely than this is shown as doubtful.
SURE = 0.9


def _asset(suffix: str) -> str:
    return Path(__file__).with_suffix(suffix).read_text("utf-8")


def head(title: str, marks: bool) -> str:
    digest = b64encode(sha256(_asset(".js").encode()).digest()).decode()
    return _asset(".html").format(
        title=escape(title),
        digest=digest,
        style=_asset(".css"),
        header=HEADER,
        mark=GUESS_MARK * marks,
    )


def foot() -> str:
    return f"</main>\n<script>{_asset('.js')}</script>\n</body>\n</html>\n"


def row(place: Place, output: Output) -> str:
    source, at = place.line.text, output.carried
    cells: list[str] = []
    for word in output.words:
        cells += _between(source[at : word.start]), _word(word)
        at = word.end
    heading = f"<h2>{escape(place.file)}</h2>\n" if place.file and place.number == 1 else ""
    return (
        f'{heading}<section><span class="number">{place.number}</span>'
        f'<div class="words" dir="rtl">{"".join(cells)}{_between(source[at:])}</div>'
        f'<p class="text">{escape(output.text)}</p></section>\n'
    )


def _between(text: str) -> str:
    if text in ("", " "):
        return text
    latin = escape(romanize(text))
    pair = _pair(text.strip(), romanize(text).strip())
    return f'<span class="other" data-text="{latin}">{pair}</span>'


def _word(word: Word) -> str:
    best = word.readings[0]
    doubtful = best.probability < SURE or best.repaired
    kind = " guess" if best.origin == "guess" else " doubtful" if doubtful else ""
    readings = [
        [
            r.text,
            r.probability,
            f"repaired: {r.repaired}" if r.repaired else r.origin,
            r.tags[0] == "Name",
        ]
        for r in word.readings
    ]
    data = escape(json.dumps(readings, ensure_ascii=False, separators=(",", ":")), quote=False)
    data = data.replace("'", "&#39;")
    pair = _pair(word.source, best.text)
    return f"<button class=\"word{kind}\" data-readings='{data}'>{pair}</button>"


def _pair(ottoman: str, latin: str) -> str:
    return f'<bdi lang="ota">{escape(ottoman)}</bdi><bdi lang="tr">{escape(latin)}</bdi>'
