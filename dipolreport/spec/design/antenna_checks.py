"""Refuses an antenna that is too large or cannot exist, and warns of one that is seldom meant.

Most checks look only at its `outline`, and so need not place every dipole of a long line.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.directions import Array, Z
from dipolreport.physics.antenna.groups import Group, LinearArray
from dipolreport.physics.antenna.overlap import cancels, overlapping_pair
from dipolreport.physics.antenna.surroundings import Plane

from .. import limits
from ..files.tree import Mapping, Node, Scalar, values_in
from ..reader import Reader
from ..values.numerals import SUSPECT_LENGTH, UNIT_ADVICE, bare_number
from .direction_reader import has_azimuth

# All in wavelengths.
#: A place that is meant to be 0 misses it by no more than this through rounding.
_ROUNDING = 1e-9
#: Closer to a plane than this, a dipole and its image cancel to rounding errors.
_LEAST_CLEARANCE = 1e-5
#: Ten times the distance at which `overlapping_pair` takes wires to touch.
_CLEARLY_APART = 1e-4
#: From this height on, a beam over flat ground breaks into fringes less than 3° apart.
_TOWER_HEIGHT = 10
#: Below the UHF range, a large bare height was likely meant in metres or feet.
_SUSPECT_FROM_WAVELENGTH = 2  # metres

_KEYS_OF_LENGTHS = {"spacing", "radius", "position", "height", "distance"}
_TOWER_ADVICE = (
    "for an antenna on a tower, leave 'ground' out: its pattern is the one in free space, "
    "and the terrain is a matter for a planning program"
)


def check_placement(reader: Reader, tree: Mapping, antenna: Antenna) -> None:
    """How the antenna stands to the ground and the wall. Its lines may be of any length."""
    if antenna.reflector:
        _check_clearance(reader, tree, "reflector", antenna.reflector, antenna)
    if antenna.dipole.is_monopole:
        _check_monopoles(reader, tree, antenna)
    elif antenna.ground:
        _check_clearance(reader, tree, "ground", antenna.ground, antenna)
        _warn_of_height(reader, tree, antenna.ground, antenna)
    _warn_of_steering(reader, tree, antenna)


def check_overlap(reader: Reader, tree: Mapping, antenna: Antenna) -> bool:
    """Tells whether thin dipoles run through each other, and warns of it or refuses it."""
    if _are_clearly_apart(antenna):
        return False
    place = tree.key_place("group")
    dipoles = antenna.dipoles
    pair = overlapping_pair(dipoles, antenna.dipole.span)
    is_point_source = not antenna.dipole.length
    if (pair or is_point_source) and cancels(antenna, dipoles):
        reader.fault(place, "the currents cancel in every direction, so nothing radiates")
    elif pair:
        reader.warn(place, "overlap", first=pair[0] + 1, second=pair[1] + 1)
    return pair is not None


def _are_clearly_apart(antenna: Antenna) -> bool:
    """A quick test that passes the usual rows, stacks and grids, however large they are.

    Seen along the dipoles' axis, the steps of the lines must be independent, so that no two
    dipoles fall on each other. One more line may run along the axis, if its dipoles fit.
    """
    axis = np.array(antenna.dipole.axis)
    steps_across = []
    spacings_along = []
    for group in antenna.groups:
        if not isinstance(group, LinearArray):
            return False
        if group.along == antenna.dipole.axis:
            spacings_along.append(group.spacing)
        else:
            steps_across.append(group.spacing * np.cross(group.along, axis))
    if len(spacings_along) > 1 or len(steps_across) > 2:
        return False
    if spacings_along and spacings_along[0] < max(antenna.dipole.span, _CLEARLY_APART):
        return False
    if not steps_across:
        return True
    return bool(np.linalg.svd(steps_across, compute_uv=False).min() > _CLEARLY_APART)


def _check_clearance(
    reader: Reader, tree: Mapping, key: str, plane: Plane, antenna: Antenna
) -> None:
    place = tree.key_place(key)
    if antenna.dipole.isotropic:
        cause = f"an isotropic source has no polarisation, so a {key} cannot mirror it"
        reader.fault(place, cause, "use the model short or half-wave")
        return
    ends = outline(antenna)
    # Real wires need not pass through their member's position, and are held to their diameter.
    centres = ends.dipoles.positions @ plane.normal + plane.distance
    is_clear = antenna.has_real_wires or centres.min() >= _LEAST_CLEARANCE
    if is_clear and ends.clearances(plane).min() >= -_ROUNDING:
        return
    clearances = antenna.clearances(plane)
    needed = plane.distance - clearances.min()
    in_metres = f" ({needed * reader.wavelength:.4g} m)" if reader.wavelength else ""
    where = "into the ground" if key == "ground" else "behind the reflector"
    setting = "height" if key == "ground" else "distance"
    mend = f"'{setting}' must be more than {needed:.4g} λ{in_metres}"
    if key == "ground" and plane.distance == 0 and antenna.dipole.axis == Z and antenna.is_straight:
        mend += ", and a vertical that stands on the ground is `model: monopole`"
    reader.fault(place, f"dipole {clearances.argmin() + 1} reaches {where}", mend)


def _check_monopoles(reader: Reader, tree: Mapping, antenna: Antenna) -> None:
    if "ground" not in tree:
        place = tree.under("dipole")["model"].location
        reader.fault(place, "a monopole needs a 'ground' to stand on", "add `ground: {height: 0}`")
        return
    place = tree.key_place("group")
    ends = outline(antenna).dipoles
    if np.abs(ends.positions[:, 2]).max() > _ROUNDING:
        number = np.argmax(np.abs(antenna.dipoles.positions[:, 2]) > _ROUNDING) + 1
        cause = f"monopole {number} does not stand on the ground"
        reader.fault(place, cause, "a monopole's place is its foot, so all must have z = 0")
    if ends.axes[:, 2].min() < 1 - _ROUNDING:
        number = np.argmax(antenna.dipoles.axes[:, 2] < 1 - _ROUNDING) + 1
        reader.fault(place, f"monopole {number} does not stand upright", "leave its 'axis' out")


def _warn_of_height(reader: Reader, tree: Mapping, ground: Plane, antenna: Antenna) -> None:
    typed = tree.under("ground").get("height")
    if not isinstance(typed, Scalar):
        return
    wavelength = reader.wavelength or 0
    may_lack_unit = ground.distance >= SUSPECT_LENGTH and wavelength > _SUSPECT_FROM_WAVELENGTH
    if may_lack_unit and bare_number(typed) is not None:
        reader.warn(
            typed.location, "bare_height", height=str(typed), metres=ground.distance * wavelength
        )
        return
    heights = outline(antenna).dipoles.positions[:, 2] + ground.distance
    middle = (heights.min() + heights.max()) / 2
    if middle > _TOWER_HEIGHT - _ROUNDING:
        reader.warn(typed.location, "tower_height", height=round(middle))


def _warn_of_steering(reader: Reader, tree: Mapping, antenna: Antenna) -> None:
    """An elevation alone also phases the dipoles along x, which is seldom meant."""
    steer = tree.under("steer")
    if not steer or has_azimuth(steer):
        return
    dipoles = outline(antenna.untilted).dipoles
    # A mast or a reflector has no current to be phased.
    fed = dipoles.positions[dipoles.currents != 0]
    if len(fed) and np.ptp(fed[:, 0]) > _ROUNDING:
        reader.warn(tree.key_place("steer"), "steer_azimuth")


def outline(antenna: Antenna) -> Antenna:
    """The antenna with only the two ends of each line. It reaches as far in every direction."""
    return replace(antenna, groups=tuple(map(_ends, antenna.groups)))


def _ends(group: Group) -> Group:
    if not isinstance(group, LinearArray) or group.count <= 2:
        return group
    return LinearArray(np.ones(2), np.zeros(2), group.along, group.spacing * (group.count - 1))


def check_size(reader: Reader, tree: Mapping, antenna: Antenna) -> None:
    if antenna.count > limits.DIPOLES:
        cause = f"{antenna.count:,} dipoles are above the limit of {limits.DIPOLES:,}"
        reader.fault(tree.key_place("group"), cause)
        return
    bare = replace(antenna, reflector=None, ground=None)
    if size_of(bare) > limits.EXTENT:
        _refuse_size(reader, tree, "group", bare)
    elif size_of(antenna) > limits.EXTENT:
        ground = antenna.ground.distance if antenna.ground else -1
        wall = antenna.reflector.distance if antenna.reflector else -1
        _refuse_size(reader, tree, "ground" if ground >= wall else "reflector", antenna)


def _refuse_size(reader: Reader, tree: Mapping, key: str, antenna: Antenna) -> None:
    """`key` is the one that makes the antenna too large."""
    images = " with its images" if antenna.planes else ""
    # Rounded up where it would otherwise be printed as the limit itself.
    size = max(round(size_of(antenna)), limits.EXTENT + 1)
    cause = f"the antenna is {size:,} wavelengths across{images}"
    advice = []
    if _has_suspect_length(tree[key]):
        advice.append(UNIT_ADVICE)
    if key == "ground":
        advice.append(_TOWER_ADVICE.replace("for", "For", 1) if advice else _TOWER_ADVICE)
    reader.fault(
        tree.key_place(key), f"{cause}, above the limit of {limits.EXTENT}", " ".join(advice)
    )


def size_of(antenna: Antenna) -> float:
    """The distance in λ between the feed points that are farthest apart, and one wire's length."""
    points = antenna.with_images(outline(antenna).dipoles.positions)
    return _greatest_distance(points) + antenna.longest_span


def _greatest_distance(points: Array) -> float:
    """Between any two of the points (N, 3), by going to the farthest point and on from there.

    The walk starts at the far end of each axis. It finds the exact distance for lines, rings and
    grids. For scattered points it may fall a little short, which only makes the limit milder.
    """
    greatest = 0.0
    for start in points.argmax(axis=0):
        for _ in range(3):
            squares = np.sum((points - points[start]) ** 2, axis=1)
            start = squares.argmax()
            greatest = max(greatest, math.sqrt(squares[start]))
    return greatest


def _has_suspect_length(node: Node) -> bool:
    """Whether a length in the node has no unit, and is so large that one may be missing."""
    for steps, text in values_in(node):
        if steps[-1:] == ("members",):
            return True  # The table's columns may lack their unit.
        if _KEYS_OF_LENGTHS.intersection(steps) and abs(bare_number(text) or 0) >= SUSPECT_LENGTH:
            return True
    return False
