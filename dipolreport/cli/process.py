"""Settings of the whole process, which the command may make and a library must not."""

from __future__ import annotations

import atexit
import codecs
import gc
import io
import os
import shutil
import sys
import tempfile
import traceback
import unicodedata
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from dipolreport.project.interruption import on_interruption, uninterrupted
from dipolreport.scratch import SCRATCH_PREFIX

from .terminal import Status

_HANDLER = "dipolreport.spelling"
_STAND_INS = {
    **dict.fromkeys("−–—‑", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”„″", '"'),
    "°": " deg",
    "±": "+/-",
    "∓": "-/+",
    "×": "x",
    "·": "*",
    "≈": "~",
    "≤": "<=",
    "≥": ">=",
    "∞": "infinite",
    "→": "->",
    "√": "sqrt",
    "∠": " at ",
    "µ": "u",
    "\N{GREEK CAPITAL LETTER OMEGA}": "ohm",
    "\N{OHM SIGN}": "ohm",
    "λ": "lambda",
    "ß": "ss",
}


@contextmanager
def prepared_process() -> Iterator[None]:
    # Our matrices are small, and idle BLAS threads would spin against our own processes.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    # Nothing is ever shown in a window, and matplotlib refuses to load with an unknown backend.
    os.environ.pop("MPLBACKEND", None)
    # Loading and layout make millions of objects that stay, and searching them for cycles is slow.
    gc.set_threshold(200_000, 20, 20)
    spell_out_what_cannot_be_encoded()
    with ExitStack() as stack:
        # Without a temporary folder, all but PDFs can still be made.
        with suppress(OSError), uninterrupted():
            _use_scratch_folder(stack)
        try:
            yield
        except Exception:
            # Python's own status for this is 1, which here means a missed requirement.
            traceback.print_exc()
            sys.exit(Status.MACHINE)
        finally:
            # Spares the search for cycles at exit.
            gc.freeze()


def _use_scratch_folder(stack: ExitStack) -> None:
    """One temporary folder for all processes: a stopped worker leaves copies of fonts behind."""
    scratch = tempfile.mkdtemp(prefix=SCRATCH_PREFIX)
    remove = partial(shutil.rmtree, scratch, ignore_errors=True)
    # Libraries remove their own folders in it at exit. What is registered first runs last.
    atexit.register(remove)
    stack.enter_context(on_interruption(remove))
    tempfile.tempdir = scratch
    os.environ["TMPDIR"] = scratch
    # Fontconfig and matplotlib complain at length if they cannot keep their caches.
    for name, usual in (("XDG_CACHE_HOME", "~/.cache"), ("XDG_CONFIG_HOME", "~/.config")):
        if not _can_be_written(os.environ.get(name) or usual):
            os.environ["XDG_CACHE_HOME"] = scratch
            os.environ.setdefault("MPLCONFIGDIR", scratch)


def _can_be_written(folder: str) -> bool:
    """Whether the folder is there to be written, or could be made."""
    try:
        path = Path(folder).expanduser().absolute()
        nearest = next(each for each in (path, *path.parents) if each.exists())
    except (OSError, RuntimeError):
        return False
    return nearest.is_dir() and os.access(nearest, os.W_OK)


def spell_out_what_cannot_be_encoded() -> None:
    """Readable stand-ins for signs that the output's encoding lacks, as when Windows redirects."""
    codecs.register_error(_HANDLER, _replace)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(stand_in, error.object[error.start : error.end])), error.end


def stand_in(character: str) -> str:
    """ASCII for one character: a like sign, a Greek letter's name, or else its escape."""
    if character in _STAND_INS:
        return _STAND_INS[character]
    name = unicodedata.name(character, "")
    if name.startswith(("GREEK SMALL LETTER", "GREEK CAPITAL LETTER")):
        return name.split()[3].lower()
    without_accents = unicodedata.normalize("NFKD", character).encode("ascii", "ignore")
    return (without_accents or character.encode("ascii", "backslashreplace")).decode()
