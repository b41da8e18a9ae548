"""Writes files so that each is either whole and new, or whole and old."""

from __future__ import annotations

import contextlib
import errno
import os
from pathlib import Path

from ..errors import Location, MachineError, refusal


def write_files(files: dict[Path, bytes]) -> None:
    """All are written under hidden names first, so that a full disk replaces none of them."""
    drafts = {path: path.with_name(f".{os.getpid()}-{n}.tmp") for n, path in enumerate(files)}
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with drafts[path].open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            try:
                draft.replace(path)
            except OSError as error:
                if error.errno not in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.ETXTBSY):
                    raise
                mend = "if a viewer has it open, close that and build again"
                raise MachineError(f"'{path}' cannot be replaced; {mend}") from None
    except OSError as error:
        why = error.strerror if error.errno != errno.EEXIST else f"'{error.filename}' is no folder"
        raise MachineError(f"'{path}' cannot be written: {why}") from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()


def write_new_files(folder: Path, files: dict[Path, bytes]) -> None:
    """Writes nothing unless all of them stay inside the folder and overwrite nothing."""
    for path in files:
        place = Location(str(path))
        if not path.resolve().is_relative_to(folder.resolve()):
            raise refusal(place, f"this file would lie outside '{folder}'")
        if path.exists() or path.is_symlink():
            cause = "this file exists, and nothing is overwritten"
            raise refusal(place, cause, "choose another folder")
    write_files(files)
