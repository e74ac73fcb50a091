"""Read lines in order, in this process or in several."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import Place
from dilacar_py.lexicon.user import UserRow
from dilacar_py.settings import Settings
from dilacar_py.styles.output import Output
from dilacar_py.translator import Pipeline, shared_pipeline

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor

T = TypeVar("T")
_BATCH_LETTERS = 20_000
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
        self._jobs = jobs

    @cached_property
    def _pool(self) -> "ProcessPoolExecutor":
        from concurrent.futures import ProcessPoolExecutor

        return ProcessPoolExecutor(self._jobs, initializer=_start, initargs=self._arguments)

    def close(self) -> None:
        if "_pool" in vars(self):
            self._pool.shutdown(cancel_futures=True)

    def map(
        self, places: Iterable[Place], row: Callable[[Place, Output], T], with_words: bool
    ) -> Iterator[Done[T]]:
        """One job answers each line before it takes the next; more take lines in batches."""
        if self._jobs == 1:
            for place in places:
                yield _read([place], row, with_words, self.pipeline)
            return
        from concurrent.futures import BrokenExecutor

        waiting: deque[Future[Done[T]]] = deque()
        errors: list[Exception] = []
        try:
            for batch in _batches(_until_error(places, errors)):
                waiting.append(self._pool.submit(_read, batch, row, with_words))
                if len(waiting) > 3 * self._jobs:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        except BrokenExecutor:
            raise OttomanError("a job was killed, perhaps for memory; try fewer --jobs") from None
        if errors:
            raise errors[0]


def _until_error(places: Iterable[Place], errors: list[Exception]) -> Iterator[Place]:
    """The lines before a bad one are still read, as they are by one job."""
    try:
        yield from places
    except (OttomanError, OSError) as error:
        errors.append(error)


def _batches(places: Iterable[Place]) -> Iterator[list[Place]]:
    """They start small, so that a single page is shared out too."""
    batch: list[Place] = []
    size, limit = 0, _BATCH_LETTERS // 32
    for place in places:
        batch.append(place)
        size += len(place.line.text) + 1
        if size >= limit:
            yield batch
            batch, size, limit = [], 0, min(limit * 3 // 2, _BATCH_LETTERS)
    if batch:
        yield batch


def _start(settings: Settings, rows: tuple[UserRow, ...]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers Ctrl-C
    _in_worker.append(shared_pipeline(settings, rows))


def _read(
    places: list[Place],
    row: Callable[[Place, Output], T],
    with_words: bool,
    pipeline: Pipeline | None = None,
) -> Done[T]:
    pipeline = pipeline or _in_worker[0]
    rows, repairs = [], []
    guesses = 0
    for place in places:
        output = pipeline.read(place.line.text, with_words=with_words)
        rows.append(row(place, output))
        guesses += output.guesses
        repairs += [(place.number, *repair) for repair in output.repairs]
    return Done(rows, guesses, repairs)
