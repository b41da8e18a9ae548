"""The temporary folder of one run of the command."""

from __future__ import annotations

import tempfile
from pathlib import Path

from .errors import MachineError

SCRATCH_PREFIX = "dipolreport-"


def no_temporary_space(reason: str) -> MachineError:
    """Names the folder that the user knows, since our own one inside it is gone at the end."""
    folder = Path(tempfile.tempdir or "")
    if folder.name.startswith(SCRATCH_PREFIX):
        folder = folder.parent
    named = f" '{folder}'" if tempfile.tempdir else ""
    return MachineError(
        f"the temporary folder{named} cannot be written ({reason}); "
        "make room there, or name another folder in TMPDIR"
    )
