"""`ottoman repl`"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import get_args

import click

from dilacar_py.cli import common
from dilacar_py.cli.analyze import show_analyses
from dilacar_py.cli.dictionary import teach
from dilacar_py.cli.generate import show_generated
from dilacar_py.cli.tables import show_table
from dilacar_py.errors import OttomanError
from dilacar_py.lexicon.entry import PARTS_OF_SPEECH
from dilacar_py.lexicon.personal import personal_path
from dilacar_py.lexicon.user import checked_row, user_words
from dilacar_py.script.tokens import has_ottoman
from dilacar_py.settings import Settings, Style
from dilacar_py.study.analysis import Analyzer, words_in
from dilacar_py.study.generation import Generator
from dilacar_py.study.reverse.lines import LineWriter, probabilities
from dilacar_py.study.reverse.speller import Speller
from dilacar_py.translator import Pipeline, shared_pipeline

_HISTORY_LINES = 1000
_COLUMNS = ("root", "suffixes", "origin", "probability")
_HELP = """\
Type or paste a line of Ottoman text to read it, of Modern Turkish to spell it, or a command:
  :analyze [WORD]...           the parses of the words, or of the last line
  :generate FORM...            both spellings of root+Tags: kitap+N+Pl
  :style [modern|scholarly]    change the style
  :add SPELLING READING        teach it a word, for now and for next time;
                               a part of speech and flags may follow: N drop
  :help                        this list
  :quit                        leave; so does Ctrl-D. Ctrl-C cancels a line."""


@click.command()
@common.style_option
@common.dictionary_option
def repl(style: Style, dictionaries: tuple[Path, ...]) -> None:
    """Read lines as you type them, and show each word's alternatives.

    \b
    Example:
      ottoman repl --style scholarly
    """
    session = _Session(style, dictionaries)
    if not (sys.stdin and sys.stdin.isatty()):
        for line in common.arguments_or_input(()):
            if not session.answer(line):
                break
        return
    print(
        "Type a line of Ottoman text, or of Modern Turkish; :help lists the commands.",
        file=sys.stderr,
    )
    with _history():
        while True:
            try:
                if not session.answer(common.typed_text(input("ottoman> "))):
                    break
            except KeyboardInterrupt:
                print()
            except EOFError:
                print()
                break


@contextmanager
def _history() -> Iterator[None]:
    """Line editing, where Python has it. A history that cannot be kept is no error."""
    try:
        import readline
    except ImportError:
        yield
        return
    path = personal_path().with_name("history")
    readline.set_history_length(_HISTORY_LINES)
    with suppress(OSError):
        readline.read_history_file(path)
    try:
        yield
    finally:
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            readline.write_history_file(path)


class _Session:
    def __init__(self, style: Style, dictionaries: tuple[Path, ...]) -> None:
        self._style = style
        self._rows = common.user_rows(dictionaries)
        self._last = ""
        self._speller: Speller | None = None

    @property
    def _pipeline(self) -> Pipeline:
        return shared_pipeline(Settings(self._style), self._rows)

    def answer(self, line: str) -> bool:
        """Returns False when it is time to leave."""
        name, *arguments = line.split() or [""]
        name = name.lower()
        commands = {
            ":analyze": self._analyze,
            ":generate": self._generate,
            ":style": self._set_style,
            ":add": self._add,
        }
        try:
            if name in (":quit", ":q", ":exit"):
                return False
            if name == ":help":
                print(_HELP)
            elif name in commands:
                commands[name](arguments)
            elif name[:1] == ":" and name[1:2].isalpha() and not has_ottoman(name):
                raise OttomanError(f"unknown command {name}; :help lists the commands")
            elif any(map(str.isalpha, line)) and not has_ottoman(line):
                self._spell(line)
            elif name:
                self._read(line)
        except BrokenPipeError:
            raise
        except (OttomanError, OSError) as error:
            common.report(common.describe(error))
        sys.stdout.flush()
        return True

    def _read(self, line: str) -> None:
        self._last = line
        output = self._pipeline.read(line, with_words=True)
        print(output.text)
        rows, styles = [], []
        for word in output.words:
            for rank, r in enumerate(word.readings):
                source = "" if rank else word.source
                rows.append(
                    (source, r.text, r.root, "+".join(r.tags), r.origin, f"{r.probability:.2f}")
                )
                styles.append("dim" if rank else "yellow" if r.origin == "guess" else "")
        if rows:
            show_table(("word", "reading", *_COLUMNS), rows, styles)

    def _latin_speller(self) -> Speller:
        if self._speller is None:
            self._speller = Speller(user_words(self._rows))
        return self._speller

    def _spell(self, line: str) -> None:
        done = LineWriter(self._latin_speller()).write(line)
        self._last = done.text
        print(done.text)
        rows, styles = [], []
        for start, end, options in done.words:
            for rank, (o, share) in enumerate(zip(options, probabilities(options), strict=True)):
                source = "" if rank else line[start:end]
                rows.append((source, o.text, o.root, "+".join(o.tags), o.source, f"{share:.2f}"))
                styles.append("dim" if rank else "yellow" if o.source == "unknown" else "")
        if rows:
            show_table(("word", "spelling", *_COLUMNS), rows, styles)

    def _generate(self, forms: list[str]) -> None:
        if not forms:
            raise OttomanError("give a form: :generate kitap+N+Pl")
        generator = Generator(user_words(self._rows))
        for form in forms:
            show_generated(generator.generate(form)[:1])

    def _analyze(self, words: list[str]) -> None:
        if not (words or self._last):
            raise OttomanError("give a word: :analyze گوزلر")
        text = " ".join(words) or self._last
        if not has_ottoman(text):
            text = LineWriter(self._latin_speller(), marks=False).write(text).text
        found = words_in(self._pipeline, [text], required=True)
        show_analyses(Analyzer(self._pipeline.parser.user_words), found)

    def _set_style(self, names: list[str]) -> None:
        styles: tuple[Style, ...] = get_args(Style)
        chosen = [s for s in styles if names == [s] or not (names or s == self._style)]
        if not chosen:
            raise OttomanError(f"the styles are {' and '.join(styles)}")
        self._style = chosen[0]
        print(f"style: {self._style}")

    def _add(self, words: list[str]) -> None:
        spelling = " ".join(word for word in words if has_ottoman(word))
        latin = [word for word in words if not has_ottoman(word)]
        at = next((i for i, word in enumerate(latin) if i and word in PARTS_OF_SPEECH), len(latin))
        if not (spelling and latin):
            raise OttomanError("give a spelling and a reading: :add قره‌حصار Karahisar")
        pos, *flags = latin[at:] or [""]
        row = checked_row([spelling, " ".join(latin[:at]), pos, " ".join(flags)])
        teach(row)
        self._rows += (row,)
        self._speller = None
