"""The command line: arguments, calls, exit status."""

from __future__ import annotations

import contextlib
import gc
import os
import signal
import sys
import tempfile

from .commands import dipolreport


def main() -> None:
    # Our matrices are small, and idle BLAS threads would spin against our own processes.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    # Nothing is ever shown in a window, and matplotlib refuses to load with an unknown backend.
    os.environ.pop("MPLBACKEND", None)
    # Loading and layout make millions of objects that stay, and searching them for cycles is slow.
    gc.set_threshold(200_000, 20, 20)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(128 + signal.SIGTERM))
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    # WeasyPrint leaves copies of its fonts behind in a worker that is stopped.
    with contextlib.ExitStack() as cleanup:
        with contextlib.suppress(OSError):
            scratch = tempfile.TemporaryDirectory(prefix="dipolreport-", ignore_cleanup_errors=True)
            tempfile.tempdir = os.environ["TMPDIR"] = cleanup.enter_context(scratch)
        # Spares the search for cycles at exit.
        cleanup.callback(gc.freeze)
        dipolreport(prog_name="dipolreport")
