"""Read passages in order, in this process or in several."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import Place
from dilacar_py.formats.shell import on_windows
from dilacar_py.lexicon.user import UserRow
from dilacar_py.passage.flow import Passage, passages
from dilacar_py.settings import Settings
from dilacar_py.styles.output import Output
from dilacar_py.translator import Pipeline, shared_pipeline

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor

T = TypeVar("T")
_BATCH_LETTERS = 20_000
#: Windows cannot wait for more processes at once.
_MOST_ON_WINDOWS = 61
_in_worker: list[Pipeline] = []


class Done(NamedTuple, Generic[T]):
    """Some lines, each as `row` made it, and the counts of `Output` for them all."""

    rows: list[T]
    guesses: int
    repairs: list[tuple[int, str, str]]


class Workers:
    def __init__(self, settings: Settings, rows: tuple[UserRow, ...], jobs: int) -> None:
        self.pipeline = shared_pipeline(settings, rows)
        self._arguments = settings, rows
        self._jobs = min(jobs, _MOST_ON_WINDOWS) if on_windows() else jobs

    @cached_property
    def _pool(self) -> "ProcessPoolExecutor":
        from concurrent.futures import ProcessPoolExecutor

        return ProcessPoolExecutor(self._jobs, initializer=_start, initargs=self._arguments)

    def close(self) -> None:
        if "_pool" in vars(self):
            self._pool.shutdown(cancel_futures=True)

    def map(
        self,
        places: Iterable[Place],
        row: Callable[[Place, Output], T],
        *,
        with_words: bool,
        flow: bool,
    ) -> Iterator[Done[T]]:
        """One job answers each passage before it takes the next; more take them in batches."""
        errors: list[Exception] = []
        found = passages(_until_error(places, errors), flow=flow)
        if self._jobs == 1:
            yield from (_read([passage], row, with_words, self.pipeline) for passage in found)
        else:
            yield from self._shared_out(found, row, with_words)
        if errors:
            raise errors[0]

    def _shared_out(
        self, found: Iterable[Passage[Place]], row: Callable[[Place, Output], T], with_words: bool
    ) -> Iterator[Done[T]]:
        from concurrent.futures import BrokenExecutor

        waiting: deque[Future[Done[T]]] = deque()
        try:
            for batch in _batches(found):
                waiting.append(self._pool.submit(_read, batch, row, with_words))
                if len(waiting) > 3 * self._jobs:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        except BrokenExecutor:
            raise OttomanError("a job was killed, perhaps for memory; try fewer --jobs") from None


def _until_error(places: Iterable[Place], errors: list[Exception]) -> Iterator[Place]:
    """The lines before a bad one are still read."""
    try:
        yield from places
    except (OttomanError, OSError) as error:
        errors.append(error)


def _batches(found: Iterable[Passage[Place]]) -> Iterator[list[Passage[Place]]]:
    """They start small, so that a single page is shared out too."""
    batch: list[Passage[Place]] = []
    size, limit = 0, _BATCH_LETTERS // 32
    for passage in found:
        batch.append(passage)
        size += sum(len(place.text) + 1 for place in passage.lines)
        if size >= limit:
            yield batch
            batch, size, limit = [], 0, min(limit * 3 // 2, _BATCH_LETTERS)
    if batch:
        yield batch


def _start(settings: Settings, rows: tuple[UserRow, ...]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers Ctrl-C
    _in_worker.append(shared_pipeline(settings, rows))


def _read(
    batch: list[Passage[Place]],
    row: Callable[[Place, Output], T],
    with_words: bool,
    pipeline: Pipeline | None = None,
) -> Done[T]:
    pipeline = pipeline or _in_worker[0]
    rows, repairs = [], []
    guesses = 0
    for passage in batch:
        outputs = pipeline.read_passage(passage, with_words=with_words)
        for place, output in zip(passage.lines, outputs, strict=True):
            rows.append(row(place, output))
            guesses += output.guesses
            repairs += [(place.number, *repair) for repair in output.repairs]
    return Done(rows, guesses, repairs)
