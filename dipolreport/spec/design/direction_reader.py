"""The keys of directions and places, in each of the ways in which a spec may give them.

Whatever was typed, the results are azimuths and elevations in degrees, or vectors.
"""

from __future__ import annotations

from dipolreport.physics.antenna.directions import (
    Array,
    Vector,
    as_vector,
    bearing,
    direction,
    unit,
)

from ..files.tree import Mapping
from ..form import UnreadableError
from ..keys import Converted, Either, Keys, MappingOf, key
from ..values.choices import Choice
from ..values.lists import Numbers
from ..values.quantities import ANGLE, ELEVATION, LENGTH, NUMBER

AXES: dict[str, Vector] = {
    "x": (1.0, 0.0, 0.0),
    "y": (0.0, 1.0, 0.0),
    "z": (0.0, 0.0, 1.0),
    "-x": (-1.0, 0.0, 0.0),
    "-y": (0.0, -1.0, 0.0),
    "-z": (0.0, 0.0, -1.0),
}
THETA = ANGLE.within(0, 180, "90, 60° or π/2")

_AXIS_HINTS = {
    **dict.fromkeys(("vertical", "vertikal", "up", "senkrecht"), "write z"),
    **dict.fromkeys(("horizontal", "waagerecht"), "write x for east–west or y for north–south"),
    **dict.fromkeys(("east", "ost"), "write x"),
    **dict.fromkeys(("north", "nord"), "write y"),
    "west": "write -x",
    "south": "write -y",
}


class AzimuthKeys(Keys):
    azimuth = key(ANGLE, "The angle from +x (east) towards +y (north).", default=0.0)
    bearing = key(ANGLE, "Instead of `azimuth`: the angle from north, clockwise.", example="35")
    phi = key(ANGLE, "The textbooks' name for `azimuth`.")


class ElevationKeys(Keys):
    elevation = key(ELEVATION, "The angle up from the horizon.", default=0.0)
    theta = key(THETA, "Instead of `elevation`: the angle down from +z.")


class DirectionKeys(AzimuthKeys, ElevationKeys):
    pass


class PlaceKeys(AzimuthKeys):
    distance = key(
        LENGTH.within(0, LENGTH.high, "1/4, 90° or 20 m"),
        "The distance from the z axis.",
        default=0.0,
    )
    height = key(LENGTH, "The height above the origin.", default=0.0, also_called=("höhe", "h"))


def has_azimuth(keys: Keys | Mapping) -> bool:
    return any(name in keys for name in AzimuthKeys.declared)


def azimuth_of(keys: AzimuthKeys) -> float:
    if keys.bearing is not None:
        # The bearing is 90° − azimuth, so the same function leads back.
        return bearing(keys.bearing)
    return keys.azimuth if keys.phi is None else keys.phi


def elevation_of(keys: ElevationKeys) -> float:
    return keys.elevation if keys.theta is None else 90 - keys.theta


def _unit_vector(typed: str | Array | DirectionKeys) -> Vector:
    if isinstance(typed, str):
        return AXES[typed]
    if isinstance(typed, DirectionKeys):
        if not typed.mapping:
            typed.needs("a direction", "bearing")
        # Adding 0.0 turns −0.0 into 0.0.
        return as_vector(direction(azimuth_of(typed), elevation_of(typed)) + 0.0)
    largest = abs(typed).max()
    if largest == 0:
        raise UnreadableError("takes a direction, such as z or [1, 0, 1], but [0, 0, 0] is none")
    # Scaled first, so that the squares of very small parts do not vanish.
    return as_vector(unit(typed / largest))


def _place(typed: Array | PlaceKeys) -> Vector:
    if not isinstance(typed, PlaceKeys):
        return as_vector(typed)
    if has_azimuth(typed) or "height" not in typed:
        typed.needs("this position", "distance")
    if typed.distance and not has_azimuth(typed):
        typed.needs("a position with a distance", "bearing")
    x, y, _ = typed.distance * direction(azimuth_of(typed), 0) + 0.0
    return float(x), float(y), typed.height


_VECTOR = Numbers(NUMBER, 3, "[1, 0, 1]", whose="coordinates")
_ANGLES = MappingOf(DirectionKeys, "{bearing: 35}")
#: A unit vector, from a name such as -x, a vector, or angles.
AXIS = Converted(Either(Choice(AXES, hints=_AXIS_HINTS), Either(_VECTOR, _ANGLES)), _unit_vector)

COORDINATES = Numbers(LENGTH, 3, "[0, 0, 0]", whose="coordinates")
#: A place in wavelengths, from [x, y, z] or from a distance, a direction and a height.
POSITION = Converted(
    Either(COORDINATES, MappingOf(PlaceKeys, "{distance: 1/4, bearing: 35}")), _place
)
