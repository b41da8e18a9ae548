"""The command line: arguments, calls, exit status."""

from __future__ import annotations

import gc
import os
import signal
import sys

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
    try:
        dipolreport(prog_name="dipolreport")
    finally:
        gc.freeze()
