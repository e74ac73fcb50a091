"""How to read, and how to write what is read."""

from typing import Literal, NamedTuple

Style = Literal["modern", "scholarly"]
GUESS_MARK = "[?]"


class Settings(NamedTuple):
    style: Style = "modern"
    ocr: bool = False
    marks: bool = True
    #: Show every reading in the text: {düşmüş|dövüşmüş}.
    alternatives: bool = False
