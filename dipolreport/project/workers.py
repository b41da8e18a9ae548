"""Other processes: one that makes PDFs while this one draws, and a pool for batches."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from ..errors import MachineError
from ..progress import listener

T = TypeVar("T")

# A fork starts at once, with all that is imported. Elsewhere it is unsafe or missing.
_CONTEXT: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
_DIED = "a worker process was stopped, perhaps for lack of memory; try --jobs 1"


def _become_worker() -> None:
    """The parent answers Ctrl-C and shows progress; a worker ends when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    listener.set(None)

    def follow_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


def mapped(function: Callable[..., T], calls: Sequence[tuple[Any, ...]], jobs: int) -> Iterator[T]:
    """The function's value for each set of arguments, in their order."""
    if min(jobs, len(calls)) < 2:
        yield from (function(*arguments) for arguments in calls)
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    others = multiprocessing.active_children()
    with ProcessPoolExecutor(min(jobs, len(calls)), _CONTEXT, _become_worker) as pool:
        try:
            # Unlike map, this cancels nothing on the way out, which a broken pool cannot bear.
            futures = deque(pool.submit(function, *arguments) for arguments in calls)
            while futures:
                yield futures.popleft().result()
        except BaseException as error:
            for worker in set(multiprocessing.active_children()) - set(others):
                worker.terminate()
            if isinstance(error, BrokenProcessPool):
                raise MachineError(_DIED) from None
            raise


def _serve(pipe: Connection, warm_up: Callable[[], None]) -> None:
    _become_worker()
    # Whatever fails here fails again in the first call, which reports it.
    with contextlib.suppress(Exception):
        warm_up()
    with contextlib.suppress(EOFError, OSError):
        while True:
            function, arguments = pipe.recv()
            try:
                pipe.send((True, function(*arguments)))
            except Exception as error:
                pipe.send((False, error))


class Helper:
    """One process that warms up at once, and then takes one call at a time."""

    def __init__(self, warm_up: Callable[[], None]) -> None:
        self._pipe, theirs = _CONTEXT.Pipe()
        self._process = _CONTEXT.Process(target=_serve, args=(theirs, warm_up), daemon=True)
        self._process.start()
        theirs.close()
        self._is_busy = False

    def start(self, function: Callable[..., T], *arguments: Any) -> Callable[[], T]:
        """Gives a function that waits for the value."""
        if self._is_busy:
            with contextlib.suppress(Exception):
                self._value()
        with contextlib.suppress(OSError):
            self._pipe.send((function, arguments))
        self._is_busy = True
        return self._value

    def _value(self) -> Any:
        self._is_busy = False
        try:
            succeeded, value = self._pipe.recv()
        except (EOFError, OSError):
            raise MachineError(_DIED) from None
        if not succeeded:
            raise value
        return value

    def close(self) -> None:
        self._process.terminate()
        self._process.join()
        self._pipe.close()
