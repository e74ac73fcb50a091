"""Turn round a line whose letters were saved from left to right."""

import regex

from dilacar_py.formats.document import SourceLine
from dilacar_py.script.visual import in_logical_order


def turned(line: SourceLine) -> SourceLine:
    """Words whose boxes run from the right are in their order, and only their letters turn."""
    boxes = line.word_boxes
    if len(boxes) > 1 and boxes[0][2][0] > boxes[-1][2][0]:
        return line._replace(text=regex.sub(r"\S+", lambda m: in_logical_order(m[0]), line.text))
    text, size = in_logical_order(line.text), len(line.text)
    if text == line.text:
        return line
    boxes = tuple((size - end, size - start, box) for start, end, box in reversed(boxes))
    return line._replace(text=text, word_boxes=boxes)
