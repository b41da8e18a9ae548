"""Evaluates a PDF's spec again, and holds that against the result in the PDF."""

from __future__ import annotations

import json
import math
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from .. import evaluate, load
from ..documents.archive.attachments import read_archive
from ..errors import Location, SpecError, refusal
from .extraction import extract

_ACCURACY = 1e-3  # degrees, dB and ohms
_SIZES = {"amplitude", "peak", "erp_w", "eirp_w", "current_a", "voltage_v", "power_share"}
_SIZES |= {"frequency_hz", "field_at_1_km_v_per_m"}
_ROUND_THE_CIRCLE = ("angle", "azimuth", "bearing", "nulls", "phase", "at")
# Their wording may improve from one release to the next.
_NOT_FIGURES = ("equation", "warnings")


def differences(pdf: Path) -> list[str]:
    """One line for each figure that is not what it was."""
    archive = read_archive(pdf)
    try:
        stored = json.loads(archive.result)
    except (ValueError, RecursionError):
        stored = None
    if not (isinstance(stored, dict) and stored.keys() & {"cuts", "sections"}):
        raise refusal(Location(str(pdf)), "the result in this PDF is damaged")
    with tempfile.TemporaryDirectory() as folder:
        spec = extract(archive, pdf, Path(folder)).spec
        try:
            fresh = evaluate(load(spec)).to_dict()
        except SpecError as error:
            raise SpecError(
                replace(
                    f, location=replace(f.location, file=f.location.file.replace(folder, str(pdf)))
                )
                for f in error.faults
            ) from None
    return compare(stored, fresh)


def compare(stored: Any, fresh: Any) -> list[str]:
    return list(_compared(stored, fresh, "", ""))


def _compared(stored: Any, fresh: Any, path: str, key: str) -> Iterator[str]:
    """Fields that a later release has added are no difference."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for name in (name for name in stored if name not in _NOT_FIGURES):
            yield from _compared(stored[name], fresh.get(name), f"{path}.{name}".lstrip("."), name)
    elif isinstance(stored, list) and isinstance(fresh, list):
        if len(stored) != len(fresh):
            yield f"{path} has {len(stored)} entries in the PDF, and {len(fresh)} now"
            return
        for index, (old, new) in enumerate(zip(stored, fresh, strict=True)):
            yield from _compared(old, new, f"{path}[{index}]", key)
    elif not _agree(stored, fresh, key):
        yield f"{path} is {json.dumps(stored)[:80]} in the PDF, and {json.dumps(fresh)[:80]} now"


def _agree(stored: Any, fresh: Any, key: str) -> bool:
    if not {type(stored), type(fresh)} <= {int, float} or abs(stored) > 1e300:
        return stored == fresh
    if key in _SIZES:
        return math.isclose(stored, fresh, rel_tol=1e-5, abs_tol=1e-6)
    apart = (stored - fresh + 180) % 360 - 180 if key in _ROUND_THE_CIRCLE else stored - fresh
    return abs(apart) <= _ACCURACY
