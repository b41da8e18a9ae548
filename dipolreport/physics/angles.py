"""The arithmetic of angles on a circle. All are in degrees, as numbers or as arrays.

Half a turn can be written in two ways. `signed` gives +180°, as sheets print a phase.
`in_turn(angle, -180)` gives −180°, as a range that starts there needs.
"""

from __future__ import annotations

from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Angles = TypeVar("Angles", float, NDArray[Any])

# Well below the stated accuracy of 0.001°, and above the error of a found angle.
_SHORT_OF_A_TURN = 5e-5


def in_turn(angle: Angles, start: Angles | float = 0, period: float = 360) -> Angles:
    """The same angle in [start, start + period). An axis repeats after a `period` of 180°."""
    return start + (angle - start) % period


def signed(angle: Angles, period: float = 360) -> Angles:
    """The same angle in (−180°, 180°], or within half of another period."""
    return period / 2 - in_turn(period / 2 - angle, period=period)


def apart(first: Angles, second: Angles | float, period: float = 360) -> Angles:
    """The angle between two directions on a circle, from 0° to half the period."""
    return abs(in_turn(first - second, -period / 2, period))


def wrapped(angle: ArrayLike) -> NDArray[Any]:
    """A found angle in [0°, 360°): what falls short of 360° by rounding alone is 0°."""
    turn = in_turn(np.asarray(angle, dtype=float))
    return np.where(turn > 360 - _SHORT_OF_A_TURN, 0.0, turn)
