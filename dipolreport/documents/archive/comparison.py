"""Holds a stored result against a fresh one, each figure to the accuracy that is stated for it."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from typing import Any

# The stated accuracy of degrees, dB and ohms.
_ACCURACY = 1e-3
# Sizes have no natural scale, so they agree relatively; only rounding noise counts as zero.
_RELATIVE_ACCURACY = 1e-5
_NEGLIGIBLE_SIZE = 1e-6
_SIZES = {
    "amplitude",
    "peak",
    "erp_w",
    "eirp_w",
    "current_a",
    "voltage_v",
    "power_share",
    "frequency_hz",
    "field_at_1_km_v_per_m",
}
_ROUND_THE_CIRCLE = {"angle", "azimuth", "bearing", "nulls", "phase", "at"}
# Their wording may improve from one release to the next.
_NOT_FIGURES = {"equation", "warnings"}
# JSON's integers have no bound, but a float has.
_LARGEST_NUMBER = 1e300
_LONGEST_SHOWN = 80


def compare(stored: Any, fresh: Any) -> list[str]:
    """One line for each difference. A field that a later release has added is none."""
    return list(_differences(stored, fresh, "", ""))


def _differences(stored: Any, fresh: Any, path: str, key: str) -> Iterator[str]:
    """`key` is the name that says what kind of number this is."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for name in stored:
            if name not in _NOT_FIGURES:
                inner = f"{path}.{name}" if path else name
                yield from _differences(stored[name], fresh.get(name), inner, name)
    elif isinstance(stored, list) and isinstance(fresh, list):
        if len(stored) != len(fresh):
            yield f"{path} has {len(stored)} entries in the PDF, and {len(fresh)} now"
            return
        for index, (old, new) in enumerate(zip(stored, fresh, strict=True)):
            yield from _differences(old, new, f"{path}[{index}]", key)
    elif not _agree(stored, fresh, key):
        yield f"{path} is {_shown(stored)} in the PDF, and {_shown(fresh)} now"


def _agree(stored: Any, fresh: Any, key: str) -> bool:
    are_numbers = {type(stored), type(fresh)} <= {int, float}
    if not are_numbers or abs(stored) > _LARGEST_NUMBER:
        return stored == fresh
    if key in _SIZES:
        return math.isclose(stored, fresh, rel_tol=_RELATIVE_ACCURACY, abs_tol=_NEGLIGIBLE_SIZE)
    apart = stored - fresh
    if key in _ROUND_THE_CIRCLE:
        apart = (apart + 180) % 360 - 180
    return abs(apart) <= _ACCURACY


def _shown(value: Any) -> str:
    return json.dumps(value)[:_LONGEST_SHOWN]
