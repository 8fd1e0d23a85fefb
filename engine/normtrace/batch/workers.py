"""Slow rows shared among processes.

A worker is a new interpreter that imports only the engine. `multiprocessing` would either fork, which is unsafe beside
threads, or run the caller's script again, which needs a `__main__` guard.
"""

import os
import pickle
import subprocess
import sys
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from queue import SimpleQueue
from typing import Any

from normtrace.batch.singly import Outcome, Singly

Fetch = Callable[[Sequence[int]], list[dict[str, Any]]]
WORTH_SECONDS = 1.5  # of work still to do; starting workers costs about a tenth of that
_TRIAL_SECONDS = 0.1
_PARCEL_SECONDS = 0.2
_FETCHED = 512
_BROKEN = (OSError, EOFError, ValueError, TypeError, AttributeError, pickle.PickleError)


def outcomes(
    singly: Singly, rows: Sequence[int], fetch: Fetch, processes: int | None
) -> Generator[Outcome, None, None]:
    """In the order of `rows`. It starts here, and calls for workers once the pace shows that they will pay."""
    allowed, started, done = _allowed(processes), time.perf_counter(), 0
    while done < len(rows):
        for given in fetch(rows[done : done + _FETCHED]):
            yield singly.answer(given)
            done += 1
            spent, remaining = time.perf_counter() - started, len(rows) - done
            if min(allowed, remaining) > 1 and spent >= _TRIAL_SECONDS and spent / done * remaining > WORTH_SECONDS:
                size = max(1, min(int(_PARCEL_SECONDS * done / spent), remaining // allowed))
                parcels = [rows[start : start + size] for start in range(done, len(rows), size)]
                yield from _shared(singly, parcels, fetch, min(allowed, len(parcels)))
                return


def _allowed(processes: int | None) -> int:
    # In a frozen or an embedded Python the executable is the host program.
    if getattr(sys, "frozen", False) or not os.path.basename(sys.executable or "").lower().startswith(
        ("python", "pypy")
    ):
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return processes or cores


def _shared(singly: Singly, parcels: list[Sequence[int]], fetch: Fetch, count: int) -> Iterator[Outcome]:
    workers, idle = [_Worker(singly) for _ in range(count)], SimpleQueue[_Worker]()
    for worker in workers:
        idle.put(worker)

    def send(parcel: Sequence[int]) -> list[Outcome] | None:
        worker = idle.get()
        try:
            return worker.answer(fetch(parcel))
        finally:
            idle.put(worker)

    threads = ThreadPoolExecutor(count)
    try:
        for parcel, answered in zip(parcels, threads.map(send, parcels), strict=True):
            yield from answered or map(singly.answer, fetch(parcel))
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in workers:
            worker.stop()


class _Worker:
    def __init__(self, singly: Singly) -> None:
        self._greeting = pickle.dumps(singly)
        self._process: Any = None
        with suppress(OSError):
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", f"import {__name__} as workers; workers.serve()"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, filter(None, sys.path)))},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )

    def answer(self, rows: list[dict[str, Any]]) -> list[Outcome] | None:
        """None if the worker has died or a cell does not pickle; the caller then answers these rows itself."""
        with suppress(*_BROKEN):
            self._process.stdin.write(self._greeting + pickle.dumps(rows))
            self._process.stdin.flush()
            self._greeting = b""
            answered: list[Outcome] = pickle.load(self._process.stdout)
            return answered
        return None

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            with suppress(OSError), self._process:  # closes the pipes and waits
                pass


def serve() -> None:
    """Ends when the caller closes the pipe, or dies."""
    source, sink = sys.stdin.buffer, sys.stdout.buffer
    with suppress(EOFError):
        singly = pickle.load(source)
        while True:
            sink.write(pickle.dumps([singly.answer(given) for given in pickle.load(source)]))
            sink.flush()
