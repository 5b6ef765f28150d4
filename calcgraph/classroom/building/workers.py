"""Running many jobs on one assignment, with more processes where they pay for their start."""

from __future__ import annotations

import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ThreadPoolExecutor, wait
from functools import cache
from pathlib import Path
from typing import Generic, TypeVar

from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from calcgraph.messages import speak, spoken_language

# A new process needs a second or two to load the libraries and the spec, and some 130 MB.
WORTHWHILE_SECONDS = 4.0
MOST_PROCESSES = 3
_SAMPLE_SECONDS = 0.3
_BATCH_SECONDS = 0.2

_Job = TypeVar("_Job")
_Outcome = TypeVar("_Outcome")


def core_count() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


def run_jobs(
    engine: Engine, work: Callable[[Engine, _Job], _Outcome], jobs: Sequence[_Job]
) -> Iterator[tuple[int, _Outcome]]:
    """Each job's position and outcome, as they finish. `work`, jobs and outcomes must pickle."""
    waiting = deque(enumerate(jobs))
    # The first job also loads libraries, so it tells nothing about the rest.
    spent, timed = 0.0, -1
    while waiting and spent < _SAMPLE_SECONDS:
        position, job = waiting.popleft()
        start = time.perf_counter()
        outcome = work(engine, job)
        timed += 1
        spent += (time.perf_counter() - start) * (timed > 0)
        yield position, outcome
    each = spent / max(timed, 1)
    extra = min(core_count() - 1, MOST_PROCESSES - 1, int(each * len(waiting) / WORTHWHILE_SECONDS))
    if extra > 0:
        yield from _Team(engine, work, waiting).run(extra, max(1, int(_BATCH_SECONDS / each)))
    for position, job in waiting:
        yield position, work(engine, job)


def finish_in_threads(
    finish: Callable[[_Outcome], _Outcome], drafts: Iterable[tuple[int, _Outcome]]
) -> Iterator[tuple[int, _Outcome]]:
    """`finish` runs beside the making of further drafts, of which only a few are kept waiting."""
    threads = min(core_count(), MOST_PROCESSES)
    pool = ThreadPoolExecutor(threads)
    running: deque[tuple[int, Future[_Outcome]]] = deque()
    try:
        for position, draft in drafts:
            running.append((position, pool.submit(finish, draft)))
            while running and (running[0][1].done() or len(running) > 2 * threads):
                position, future = running.popleft()
                yield position, future.result()
        for position, future in running:
            yield position, future.result()
    finally:
        pool.shutdown(cancel_futures=True)


class _Team(Generic[_Job, _Outcome]):
    """This process works too, so no time is lost while the others start."""

    def __init__(
        self,
        engine: Engine,
        work: Callable[[Engine, _Job], _Outcome],
        waiting: deque[tuple[int, _Job]],
    ) -> None:
        self._engine, self._work, self._waiting = engine, work, waiting
        self._running: dict[Future[list[tuple[int, _Outcome]]], list[tuple[int, _Job]]] = {}

    def run(self, processes: int, batch_size: int) -> Iterator[tuple[int, _Outcome]]:
        """Where processes cannot start, or die, their jobs go back to wait."""
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        waiting, running, path = self._waiting, self._running, self._engine.spec.path
        batch: list[tuple[int, _Job]] = []
        language = (spoken_language(),)
        try:
            with ProcessPoolExecutor(processes, get_context("spawn"), _start, language) as pool:
                while waiting or running:
                    while len(waiting) > batch_size and len(running) < 2 * processes:
                        batch = [waiting.pop() for _ in range(batch_size)]
                        running[pool.submit(_run_batch, path, self._work, batch)], batch = batch, []
                    for _ in range(min(batch_size, len(waiting))):
                        outcome = self._work(self._engine, waiting[0][1])
                        yield waiting.popleft()[0], outcome
                    for future in wait(running, 0 if waiting else None, FIRST_COMPLETED).done:
                        yield from future.result()
                        del running[future]
        except (BrokenExecutor, OSError, NotImplementedError, CalcgraphError):
            waiting.extend(job for jobs in (batch, *running.values()) for job in jobs)


def _start(language: str) -> None:
    """A worker leaves Ctrl+C to its parent, and ends with it even if that is killed."""
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    speak(language)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


_load = cache(Engine.load)


def _run_batch(
    path: Path, work: Callable[[Engine, _Job], _Outcome], batch: list[tuple[int, _Job]]
) -> list[tuple[int, _Outcome]]:
    return [(position, work(_load(path), job)) for position, job in batch]
