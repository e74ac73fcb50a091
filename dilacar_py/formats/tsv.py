"""A table with a word a row, safe to open in a spreadsheet."""

from dilacar_py.formats.document import Place
from dilacar_py.styles.output import Output

_COLUMNS = "line start end source reading probability origin root tags alternatives repaired file"
HEAD = _COLUMNS.replace(" ", "\t") + "\n"
#: With --flow, a last column has the part of a divided word that is on the next line.
FLOW_HEAD = HEAD.replace("\n", "\tcontinued\n")


def row(place: Place, output: Output, *, flow: bool = False) -> str:
    rows = []
    for word in output.words:
        best, *others = word.readings
        texts = (word.source, best.text, str(best.probability), best.origin, best.root)
        more = ("+".join(best.tags), "|".join(other.text for other in others))
        last = (best.repaired or "", place.file or "", *[word.continued] * flow)
        cells = map(cell, (*texts, *more, *last))
        rows.append(f"{place.number}\t{word.start}\t{word.end}\t" + "\t".join(cells) + "\n")
    return "".join(rows)


def cell(text: str) -> str:
    """An apostrophe keeps a spreadsheet from taking text for a formula, or for a quoted cell."""
    text = " ".join(text.split())
    return "'" + text if text.startswith(("=", "+", "-", "@", '"')) else text
