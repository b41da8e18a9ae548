"""Ends the program at once on Ctrl-C or a request to stop, and leaves nothing half done.

The handler raises no exception, because libraries can swallow one: WeasyPrint goes on with a
half-drawn picture, and Python itself ignores an exception in a finaliser. It runs the clean-ups
that are registered at that moment, and ends the process.
"""

from __future__ import annotations

import contextlib
import os
import signal
from collections.abc import Callable, Iterator

STOP_SIGNALS = tuple(
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)
)
# Shells report an end by signal N as this plus N.
_SIGNAL_STATUS = 128


class _Handler:
    def __init__(self) -> None:
        self.process = os.getpid()
        self.clean_ups: list[Callable[[], object]] = []
        self.is_held = False
        self.pending: int | None = None
        self.ctrl_c_status = _SIGNAL_STATUS + signal.SIGINT

    def __call__(self, number: int, _frame: object = None) -> None:
        status = self.ctrl_c_status if number == signal.SIGINT else _SIGNAL_STATUS + number
        # A worker has this handler for a moment after its fork. The clean-ups are not its own.
        if os.getpid() != self.process:
            os._exit(status)
        if self.is_held:
            self.pending = number
            return
        # A second Ctrl-C must not cut the clean-ups short.
        self.is_held = True
        for clean_up in reversed(self.clean_ups):
            with contextlib.suppress(Exception):
                clean_up()
        os._exit(status)


_handler = _Handler()


def handle_stop_signals() -> None:
    """For the command line alone. A signal that is ignored, as under nohup, stays ignored."""
    for number in STOP_SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _handler)


def take_ctrl_c_as_success() -> None:
    """For a command that has no other end."""
    _handler.ctrl_c_status = 0


@contextlib.contextmanager
def on_interruption(clean_up: Callable[[], object]) -> Iterator[None]:
    """Calls `clean_up` if a signal ends the program inside this block."""
    _handler.clean_ups.append(clean_up)
    try:
        yield
    finally:
        _handler.clean_ups.remove(clean_up)


@contextlib.contextmanager
def uninterrupted() -> Iterator[None]:
    """A signal waits for the end of this block, which must be short."""
    was_held = _handler.is_held
    _handler.is_held = True
    try:
        yield
    finally:
        _handler.is_held = was_held
        if _handler.pending is not None:
            _handler(_handler.pending)
