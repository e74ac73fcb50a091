"""One run over files: each input to its output, with what went wrong counted."""

import errno
import sys
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn, TextIO

from dilacar_py.cli.common import STANDARD_INPUT, closed_pipe, counted, describe, label, report
from dilacar_py.cli.targets import Identity, Target, identities
from dilacar_py.errors import DataError, OttomanError
from dilacar_py.files import atomic_writer
from dilacar_py.lexicon.personal import personal_path
from dilacar_py.settings import GUESS_MARK


class Batch(ABC):
    def __init__(self, output_encoding: str = "utf-8") -> None:
        self._output_encoding = output_encoding
        #: The file that is being written, if any.
        self._output: Path | None = None
        self.guesses = self.failures = self._inputs = 0
        #: Some input had lines that were spoilt before they came.
        self.unread = False

    @abstractmethod
    def _write(self, inputs: list[Path], out: TextIO) -> None: ...

    def run(self, targets: list[Target], output: str | None, dictionaries: Iterable[Path]) -> None:
        """No input or dictionary is written over."""
        inputs = [path for target in targets for path in target.inputs]
        self._inputs = len(inputs)
        protected = identities([*inputs, *dictionaries, personal_path()])
        for target in _with_progress(targets):
            try:
                _prepare(target, protected, into_folder=target.output != Path(output or ""))
            except (OttomanError, OSError) as error:
                self.fail(error)
            else:
                self.convert(target)

    def convert(self, target: Target) -> None:
        """A bad input is reported and counted. An output file is then not written at all."""
        self._output = target.output
        if target.output is None:
            self._write(target.inputs, sys.stdout)
            return
        try:
            with atomic_writer(target.output, self._output_encoding) as file:
                self._write(target.inputs, file)
        except (OttomanError, OSError) as error:
            self.fail(error)

    def fail(self, error: OttomanError | OSError) -> None:
        if isinstance(error, DataError) or closed_pipe(error):
            raise error
        report(describe(error))
        self.failures += 1

    @contextmanager
    def _one_of(self, inputs: list[Path]) -> Iterator[None]:
        """Of several inputs to one output, a bad one does not stop the rest."""
        try:
            yield
        except (OttomanError, OSError) as error:
            if len(inputs) == 1 or getattr(error, "errno", None) == errno.ENOSPC:
                raise
            self.fail(error)

    def finish(self, *, marked: bool, strict: bool) -> NoReturn:
        """Report the counts, and exit."""
        if self.guesses:
            report(f"{counted(self.guesses, 'word')} guessed" + f", marked {GUESS_MARK}" * marked)
        if self.failures and self._inputs > 1:
            report(f"{self.failures} of {self._inputs} files failed")
        sys.exit(int(bool(self.failures or (strict and (self.guesses or self.unread)))))


def _prepare(target: Target, protected: set[Identity], *, into_folder: bool) -> None:
    if target.output is None:
        # Reading the file that is being added to would never end.
        if output := identities([STANDARD_INPUT], stream=1):
            for path in target.inputs:
                if identities([path]) == output:
                    raise OttomanError(f"{label(path)}: it is both input and output; use -o")
        return
    if identities([target.output]) & protected:
        raise OttomanError(f"{target.output}: it is an input, and is not written over; change -o")
    if into_folder:
        target.output.parent.mkdir(parents=True, exist_ok=True)


def _with_progress(targets: list[Target]) -> Iterable[Target]:
    if len(targets) == 1 or not sys.stderr.isatty():
        return targets
    from rich.console import Console
    from rich.progress import track

    return track(targets, "Reading", console=Console(stderr=True))
