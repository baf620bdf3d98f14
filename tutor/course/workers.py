"""Work shared out among the cores."""

from __future__ import annotations

import _thread
import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache, cached_property
from multiprocessing.connection import Connection, wait
from typing import Generic, TypeAlias, TypeVar

_T = TypeVar("_T")

Progress: TypeAlias = Callable[[str, int, int], None]
"""Is told the stage, and how many of how many of its tasks are done."""

_MOST_PROCESSES = 61  # all that Windows can wait for
_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000  # planning makes many small objects, and few cycles
_SPARE_HEAP = 2**26  # bytes; without, Typst gives back and asks again for the memory of each PDF

_is_stopped = threading.Event()  # in a worker


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, _MOST_PROCESSES)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Ctrl-C is ignored for this short while, and by any process that starts in it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


class PerProcess(Generic[_T]):
    """What tasks share. Sent to a worker, it stands for that worker's own, which ends with the worker."""

    def __init__(self, make: Callable[[], _T]) -> None:
        self._make = make

    @cached_property
    def own(self) -> _T:
        return self._make()

    def __reduce__(self) -> tuple[object, ...]:
        return _of_this_worker, (self._make,)


@cache
def _of_this_worker(make: Callable[[], object]) -> PerProcess[object]:
    return PerProcess(make)


class Workers:
    """With a count of one, the work is done in this process."""

    def __init__(self, count: int) -> None:
        self._ahead = 4 * count
        os.environ.setdefault("MALLOC_TOP_PAD_", str(_SPARE_HEAP))  # read by glibc as a worker starts
        # Typst and the progress bar run threads, which a fork would not survive.
        context = multiprocessing.get_context("spawn")
        self._listening, self._lifeline = context.Pipe(duplex=False)
        self._pool = ProcessPoolExecutor(count, context, _start, (self._listening,)) if count > 1 else None

    def __enter__(self) -> Workers:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        with uninterrupted():
            self._lifeline.close()
            if self._pool is not None:
                self._pool.shutdown(cancel_futures=True)
            self._listening.close()

    def stage(self, name: str, tasks: Sequence[Callable[[], _T]], progress: Progress) -> Iterator[_T]:
        progress(name, 0, len(tasks))
        for done, result in enumerate(self.results(tasks), 1):
            progress(name, done, len(tasks))
            yield result

    def results(self, tasks: Sequence[Callable[[], _T]]) -> Iterator[_T]:
        """In the order of the tasks. Only a few wait at a time, so memory does not grow with the class."""
        if self._pool is None:
            yield from (task() for task in tasks)
            return
        with uninterrupted():
            waiting: deque[Future[_T]] = deque(self._pool.submit(_run, task) for task in tasks[: self._ahead])
        for task in tasks[self._ahead :]:
            yield waiting.popleft().result()
            waiting.append(self._pool.submit(_run, task))
        while waiting:
            yield waiting.popleft().result()


def _start(lifeline: Connection) -> None:
    """A worker drops its task when the lifeline is closed, and ends when its parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.environ.setdefault("RAYON_NUM_THREADS", "1")  # Typst's own threads would vie with the workers
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)

    def watch() -> None:
        wait([lifeline])
        _is_stopped.set()
        _thread.interrupt_main()
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _run(task: Callable[[], _T]) -> _T:
    """Only the task can be interrupted: a result that was half sent would hang the pool."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        if _is_stopped.is_set():
            raise KeyboardInterrupt
        return task()
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
