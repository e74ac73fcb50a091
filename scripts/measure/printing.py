"""Print lines of text as a picture, and let Tesseract read them back."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from rapidfuzz import fuzz

#: Each font, with the size in points at which its letters are about as tall as the others'.
FONTS = {"Amiri": 14, "Noto Naskh Arabic": 13, "Scheherazade": 19, "Lateef": 18}
MODELS = ("Arabic", "fas")
WORDS_A_LINE = 9
_CLEAN = ("--resolution=300", "--xsize=2600", "--ysize=3600", "--leading=30", "--degrade_image=0")
#: A coarse scan of a page with too much ink: specks, blur and thick strokes.
_DEGRADED = ("--resolution=150", "--xsize=1400", "--ysize=1800", "--leading=20", "--exposure=1")
#: How many lines in a row Tesseract may leave out.
_MOST_LOST = 3


class Press(NamedTuple):
    """How a page is printed, and which of Tesseract's models reads it."""

    font: str
    model: str
    degraded: bool = False

    def read(self, lines: list[str], cache: Path | None = None) -> list[str]:
        """What Tesseract gives for each line. A `cache` folder keeps it for the next time."""
        text = "".join(line + "\n" for line in lines)
        if cache is None:
            return _in_place(lines, self._recognised(text))
        options = _DEGRADED if self.degraded else _CLEAN
        kept = cache / hashlib.sha256(repr((self, options, text)).encode()).hexdigest()[:20]
        if not kept.exists():
            cache.mkdir(parents=True, exist_ok=True)
            kept.write_text(self._recognised(text), "utf-8")
        return _in_place(lines, kept.read_text("utf-8"))

    def _recognised(self, text: str) -> str:
        files = _run("fc-list", "--format=%{file}\n", self.font).splitlines()
        if not files:
            sys.exit(f"the font {self.font} is not installed")
        with TemporaryDirectory() as scratch:
            page = Path(scratch) / "page"
            page.write_text(text, "utf-8")
            _run(
                "text2image",
                *(f"--text={page}", f"--outputbase={page}", f"--fontconfig_tmpdir={scratch}"),
                *(f"--fonts_dir={Path(files[0]).parent}", f"--font={self.font}"),
                *(f"--ptsize={FONTS[self.font]}", "--rotate_image=0"),
                "--strip_unrenderable_words=0",
                *(_DEGRADED if self.degraded else _CLEAN),
            )
            return _run("tesseract", f"{page}.tif", "-", "-l", self.model, "--psm", "6")


def printed_lines(sentences: list[str]) -> list[str]:
    """Sentences that run on, as in a book."""
    words = " ".join(sentences).split()
    return [" ".join(words[at : at + WORDS_A_LINE]) for at in range(0, len(words), WORDS_A_LINE)]


def _in_place(printed: list[str], output: str) -> list[str]:
    """Put each line of the output with the printed line that it is most like."""
    found, at = [""] * len(printed), 0
    for line in filter(str.strip, output.splitlines()):
        near = range(at, min(at + _MOST_LOST + 2, len(printed)))
        likeness, place = max((fuzz.ratio(line, printed[place]), place) for place in near)
        at = place if likeness > 50 else at
        found[at] = f"{found[at]} {line}".strip()
    return found


def _run(*command: str) -> str:
    try:
        done = subprocess.run(
            command, capture_output=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"}
        )
    except FileNotFoundError:
        sys.exit(f"{command[0]} is not installed")
    if done.returncode:
        sys.exit(f"{command[0]} failed: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout.decode()
