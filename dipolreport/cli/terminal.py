"""What the commands print, and the exit status that follows from it."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from ..errors import MachineError, SpecError, printable
from ..progress import listener

if TYPE_CHECKING:
    from ..project.build import Report

DONE, FAILED, BAD_INPUT, MACHINE, INTERRUPTED = 0, 1, 2, 3, 130
_PATIENCE, _BAR = 1.0, 24  # seconds before progress shows; characters


class Terminal:
    """Colour and progress show only on a terminal. `status` is the gravest so far."""

    def __init__(self) -> None:
        self.status = DONE
        self._quiet_until, self._shows_progress = time.monotonic() + _PATIENCE, False
        self._counts: dict[str, str] = {}

    def say(self, text: str, err: bool = False, **style: Any) -> None:
        self._wipe()
        text = text.replace("\u00a0", " ")
        click.echo(
            text if os.environ.get("NO_COLOR") or not style else click.style(text, **style), err=err
        )

    def warn(self, lines: list[str]) -> None:
        for line in lines:
            self.say(line, err=True, fg="yellow")

    def fail(self, lines: list[str], status: int = FAILED) -> None:
        for line in lines:
            self.say(line, err=True, fg="red")
            self.status = max(self.status, status)

    def error(self, error: SpecError | MachineError) -> None:
        if isinstance(error, SpecError):
            self.fail([str(error)], BAD_INPUT)
        else:
            self.fail([printable(f"dipolreport: {error}")], MACHINE)

    def report(self, report: Report) -> None:
        self.warn(report.warnings)
        if report.error:
            self.error(report.error)
        for line in [*map(str, report.written), *report.remarks]:
            self.say(printable(line))
        self.fail(report.missed)

    def table(self, heading: str, rows: list[tuple[str, str]]) -> None:
        self.say(printable(heading), bold=True)
        width = max(len(name) for name, _ in rows)
        for name, text in rows:
            self.say(printable(f"  {name:{width}}  {text}"))

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """Reports what goes wrong in one piece of work, and goes on after it."""
        token = listener.set(self._progress if sys.stderr.isatty() else None)
        try:
            yield
        except (SpecError, MachineError) as error:
            self.error(error)
        except MemoryError:
            self.error(MachineError("there is not enough memory"))
        except BrokenPipeError:
            raise
        except (OSError, ImportError) as error:
            self.error(MachineError(str(error)))
        except KeyboardInterrupt:
            self._wipe()
            sys.exit(INTERRUPTED)
        finally:
            listener.reset(token)
            self._wipe()

    def _progress(self, label: str, done: int, total: int) -> None:
        if done == total:
            self._counts.pop(label, None)
            return
        filled = _BAR * done // total
        self._counts[label] = f"{label} [{'#' * filled:{_BAR}}] {done}/{total}"
        if time.monotonic() > self._quiet_until:
            self._quiet_until, self._shows_progress = time.monotonic() + 0.1, True
            # The longest work is the one to watch, and that was the first to start.
            click.echo(f"\r{next(iter(self._counts.values()))}\x1b[K", nl=False, err=True)

    def _wipe(self) -> None:
        if self._shows_progress:
            click.echo("\r\x1b[K", nl=False, err=True)
            self._shows_progress = False
