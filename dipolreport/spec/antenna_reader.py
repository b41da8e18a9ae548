"""Reads the keys that make the antenna, and refuses one that cannot exist or radiate."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import Antenna, Dipoles
from ..antenna.dipole import Dipole
from ..antenna.directions import Z, as_vector, bearing
from ..antenna.surroundings import Plane, Soil
from ..antenna.wires import cancels, overlapping_pair
from ..errors import Location
from . import limits
from .group_reader import read_groups
from .model import Notice
from .quantities import ANGLE, CONDUCTIVITY, DISTANCE, ELEVATION, LENGTH, NUMBER, Choice, split_unit
from .reader import AXES, Reader
from .schema import choice_at
from .tree import Mapping, Scalar

# Relative permittivity and S/m, from the table of common soils at qsl.net/n9zia/conduct.html.
SOILS = {
    "sea-water": (81, 5.0),
    "fresh-water": (80, 0.001),
    "very-good": (20, 0.0303),
    "good": (14, 0.01),
    "average": (13, 0.005),
    "poor": (13, 0.002),
    "sandy": (10, 0.002),
    "very-poor": (5, 0.001),
}
_HEIGHT = LENGTH.within(0, 1e4, "1/2 or 10 m")


def read_antenna(reader: Reader, tree: Mapping) -> Antenna:
    return Antenna(
        _dipole(reader, reader.mapping(tree.get("dipole"))),
        read_groups(reader, tree.get("group")),
        _steer(reader, reader.mapping(tree.get("steer"))),
        _reflector(reader, reader.mapping(tree.get("reflector"))),
        _ground(reader, reader.mapping(tree.get("ground"))),
    )


def _dipole(reader: Reader, mapping: Mapping | None) -> Dipole:
    if mapping is None:
        return Dipole()
    axis = reader.axis(mapping.get("axis"), "axis") or Z
    models = choice_at("#/properties/dipole/properties/model")
    model = reader.get(mapping, "model", models, "half-wave")
    lengths = DISTANCE.within(1e-6, limits.DIPOLE_LENGTH, "1.25 or 5 m")
    length = reader.get(mapping, "length", lengths, 0.5 if model == "half-wave" else 0.0)
    if abs(length - 0.5) < 1e-9:
        return Dipole("half-wave", 0.5, axis)
    return Dipole("length" if length else model, length, axis)


def _steer(reader: Reader, mapping: Mapping | None) -> tuple[float, float] | None:
    if mapping is None:
        return None
    azimuth = reader.get(mapping, "azimuth", ANGLE, 0.0)
    if "bearing" in mapping:
        azimuth = bearing(reader.get(mapping, "bearing", ANGLE, 0.0))
    return azimuth, reader.get(mapping, "elevation", ELEVATION, 0.0)


def _reflector(reader: Reader, mapping: Mapping | None) -> Plane | None:
    if mapping is None:
        return None
    reader.needs(mapping, "a reflector", side="-x", distance="1/4")
    side = reader.get(mapping, "side", Choice(("-x", "+x", "-y", "+y")), "-x")
    normal = as_vector(0.0 - np.array(AXES[side.lstrip("+")]))
    return Plane(normal, reader.get(mapping, "distance", _HEIGHT, 0.0))


def _ground(reader: Reader, mapping: Mapping | None) -> Plane | None:
    if mapping is None:
        return None
    reader.needs(mapping, "the ground", height="1/2")
    height = reader.get(mapping, "height", _HEIGHT, 0.0)
    named = reader.get(mapping, "soil", choice_at("#/properties/ground/properties/soil"), "perfect")
    constants: tuple[float, float] | None = SOILS.get(named)
    if "soil" not in mapping and ("permittivity" in mapping or "conductivity" in mapping):
        reader.needs(mapping, "real soil", permittivity="13", conductivity="0.005")
        constants = (
            reader.get(mapping, "permittivity", NUMBER.within(1.001, 1e6, "13"), 13),
            reader.get(mapping, "conductivity", CONDUCTIVITY, 0),
        )
    if constants and reader.wavelength:
        return Plane(Z, height, Soil(*constants, reader.wavelength))
    if constants:
        reader.fault(mapping.location, "real soil needs a 'frequency'", "add `frequency: 14.1 MHz`")
    return Plane(Z, height)


def check_size(reader: Reader, tree: Mapping, antenna: Antenna) -> None:
    place = tree.key_place("group")
    if antenna.count > limits.DIPOLES:
        reader.fault(place, f"{antenna.count:,} dipoles are above the limit of {limits.DIPOLES:,}")
        return
    if antenna.most_extent > limits.EXTENT and antenna.extent > limits.EXTENT:
        images = " with its images" if antenna.planes else ""
        cause = f"the antenna is {antenna.extent:,.0f} wavelengths across{images}"
        mend = "a bare length is in wavelengths: is a unit missing?"
        reader.fault(place, f"{cause}, above the limit of {limits.EXTENT}", mend)


def check_antenna(reader: Reader, tree: Mapping, antenna: Antenna) -> bool:
    """Adds the faults and warnings of the whole, and tells whether dipoles overlap."""
    place = tree.key_place("group")
    dipoles = antenna.dipoles
    for key, plane in (("reflector", antenna.reflector), ("ground", antenna.ground)):
        if plane:
            _check_clearance(reader, tree.key_place(key), key, plane, antenna.dipole, dipoles)
    _warn_of_slips(reader, tree, dipoles)
    pair = overlapping_pair(dipoles, antenna.dipole.length)
    if (pair or not antenna.dipole.length) and cancels(antenna, dipoles):
        reader.fault(place, "the currents cancel in every direction, so nothing radiates")
    elif pair:
        reader.notices.append(
            Notice("overlap", {"first": pair[0] + 1, "second": pair[1] + 1}, place)
        )
    return pair is not None


def _warn_of_slips(reader: Reader, tree: Mapping, dipoles: Dipoles) -> None:
    """What is valid, and yet is seldom meant."""
    steer, ground = tree.get("steer"), tree.get("ground")
    if (
        isinstance(steer, Mapping)
        and set(steer) == {"elevation"}
        and np.ptp(dipoles.positions[:, 0]) > 1e-9
    ):
        reader.notices.append(Notice("steer_azimuth", {}, tree.key_place("steer")))
    if isinstance(ground, Mapping) and isinstance(typed := ground.get("height"), Scalar):
        height, unit = split_unit(typed)
        if not unit and height >= 4 and (reader.wavelength or 0) > 2:
            facts = {"height": str(typed), "metres": height * (reader.wavelength or 0)}
            reader.notices.append(Notice("bare_height", facts, typed.location))


def _check_clearance(
    reader: Reader, place: Location, key: str, plane: Plane, dipole: Dipole, dipoles: Dipoles
) -> None:
    if dipole.isotropic:
        cause = f"an isotropic source has no polarisation, so a {key} cannot mirror it"
        reader.fault(place, cause, "use the model short or half-wave")
        return
    centres = dipoles.positions @ plane.normal + plane.distance
    lowest = centres - np.abs(dipoles.axes @ plane.normal) * dipole.length / 2
    worst = int(lowest.argmin())
    if lowest[worst] < -1e-9 or centres.min() < 1e-5:
        where, setting = ("into", "height") if key == "ground" else ("behind", "distance")
        needed = plane.distance - lowest[worst]
        metres = f" ({needed * reader.wavelength:.4g} m)" if reader.wavelength else ""
        cause = f"dipole {worst + 1} reaches {where} the {key}"
        reader.fault(place, cause, f"'{setting}' must be more than {needed:.4g} λ{metres}")
