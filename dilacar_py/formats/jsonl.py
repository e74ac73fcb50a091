"""JSON Lines: an object for each line."""

import json

from dilacar_py.formats.document import Place
from dilacar_py.results import Reading
from dilacar_py.styles.output import Output

# JSON allows these raw, but many readers of lines would break at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def json_line(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return (text.translate(_LINE_BREAKS) if len(text.splitlines()) > 1 else text) + "\n"


def row(place: Place, output: Output) -> str:
    line = place.line
    found: dict[str, object] = {"line": place.number, "source": line.text, "text": output.text}
    if place.file:
        found["file"] = place.file
    if line.id or line.box:
        found |= {"id": line.id, "box": line.box}
    found["words"] = [
        {
            "source": word.source,
            "start": word.start,
            "end": word.end,
            "readings": [_reading(reading) for reading in word.readings],
        }
        | ({"continued": word.continued} if word.continued else {})
        for word in output.words
    ]
    return json_line(found)


def _reading(reading: Reading) -> dict[str, object]:
    found: dict[str, object] = {
        "text": reading.text,
        "probability": reading.probability,
        "origin": reading.origin,
        "root": reading.root,
        "tags": reading.tags,
    }
    return found | {"repaired": reading.repaired} if reading.repaired else found
