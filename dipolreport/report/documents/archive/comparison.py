"""Holds a stored result against a fresh one, each figure to the accuracy that is stated for it."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from dipolreport.physics.angles import apart


class _Accuracy(NamedTuple):
    """Two numbers agree if they are within either of the two."""

    absolute: float
    relative: float


# The stated accuracy of degrees, dB and ohms. Thousands of ohms keep only six digits.
_USUAL = _Accuracy(1e-3, 1e-6)
# Sizes have no natural scale, so they agree relatively; only rounding noise counts as zero.
_OF_SIZES = _Accuracy(1e-6, 1e-5)
_ACCURACIES = {
    **dict.fromkeys(("amplitude", "peak", "power_share"), _OF_SIZES),
    # Tolerances are summed in single precision, which can also tip a few samples over a bound.
    **dict.fromkeys(("p5", "p50", "p95"), _Accuracy(1e-2, 1e-3)),
    "yield": _Accuracy(3e-3, 0),
}
_ANGLES = ("angle", "azimuth", "bearing", "nulls", "phase", "at")
_DIRECTIONS = (".azimuth", ".bearing", ".phi", ".elevation", ".theta", ".angle")
_WIDEST_SPREAD_OF_A_DIRECTION = 5.0  # degrees

_UNITS_OF_SIZES = ("_w", "_a", "_v", "_m", "_hz")
# Their wording may improve from one release to the next.
_NOT_FIGURES = ("equation", "warnings")
# The first release left these empty over soil, but for half-wave dipoles.
_ONCE_UNKNOWN = ("gain_dbi", "gain_dbd")
# JSON's integers have no bound, but a float has.
_LARGEST_NUMBER = 1e300
_LONGEST_SHOWN = 80


def compare(stored: Any, fresh: Any) -> list[str]:
    """One line for each difference. A figure that a later release has added is none."""
    return list(_differences(stored, fresh, "", ""))


def figures_agree(name: str, first: Any, second: Any) -> bool:
    """Whether two values of the figure with this dotted name agree to the stated accuracy."""
    return not any(_differences(first, second, name, name.rpartition(".")[2]))


def _differences(stored: Any, fresh: Any, path: str, figure: str) -> Iterator[str]:
    """`figure` is the name that says what kind of number this is."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        if _is_a_wandering_direction(stored, path):
            return
        for key in _keys_to_compare(stored):
            inner = f"{path}.{key}" if path else key
            yield from _differences(stored[key], fresh.get(key), inner, _figure(fresh, key, figure))
    elif isinstance(stored, list) and isinstance(fresh, list):
        if len(stored) != len(fresh):
            yield f"{path} has {len(stored)} entries in the PDF, and {len(fresh)} now"
            return
        for index, (old, new) in enumerate(zip(stored, fresh, strict=True)):
            yield from _differences(old, new, f"{path}[{index}]", figure)
    elif not _agree(stored, fresh, figure):
        yield f"{path} is {_shown(stored)} in the PDF, and {_shown(fresh)} now"


def _is_a_wandering_direction(stored: dict[str, Any], path: str) -> bool:
    """Whether these are percentiles of a direction that the errors of building leave open.

    They split a flat lobe in two, and rounding then decides which half is the higher.
    """
    ends = stored.get("p5"), stored.get("p95")
    low, high = (end if isinstance(end, float) else 0 for end in ends)
    return path.endswith(_DIRECTIONS) and high - low > _WIDEST_SPREAD_OF_A_DIRECTION


def _keys_to_compare(stored: dict[str, Any]) -> list[str]:
    is_a_design = "cuts" in stored and "version" in stored
    if not is_a_design:
        return list(stored)
    left_out = list(_NOT_FIGURES)
    is_of_first_release = "components" not in stored
    if is_of_first_release:
        left_out += [key for key in _ONCE_UNKNOWN if stored.get(key) is None]
    return [key for key in stored if key not in left_out]


def _figure(owner: dict[str, Any], key: str, outer: str) -> str:
    """The ends of a range and the value of a requirement are of the figure that they belong to."""
    if key in ("min", "max"):
        return outer
    if key == "value":
        return str(owner.get("name")).rpartition(".")[2]
    return key


def _agree(stored: Any, fresh: Any, figure: str) -> bool:
    are_numbers = {type(stored), type(fresh)} <= {int, float}
    if not are_numbers or abs(stored) > _LARGEST_NUMBER:
        return stored == fresh
    if figure in _ANGLES:
        return apart(stored, fresh) <= _USUAL.absolute
    accuracy = _OF_SIZES if figure.endswith(_UNITS_OF_SIZES) else _ACCURACIES.get(figure, _USUAL)
    return math.isclose(stored, fresh, rel_tol=accuracy.relative, abs_tol=accuracy.absolute)


def _shown(value: Any) -> str:
    return json.dumps(value)[:_LONGEST_SHOWN]
