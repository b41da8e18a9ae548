"""An antenna in words."""

from __future__ import annotations

import math
from typing import Literal

import numpy as np

from dipolreport.physics.antenna.antenna import Antenna, Tilt
from dipolreport.physics.antenna.directions import Array, Vector, X, Y, Z
from dipolreport.physics.antenna.groups import Group, LinearArray, RingArray
from dipolreport.physics.antenna.shapes import Shape
from dipolreport.physics.antenna.surroundings import Plane
from dipolreport.physics.solver.metals import METALS
from dipolreport.spec.model import Design

from .words import Words, attached, rounded
from .workshop import Ruler

_MOST_LISTED = 8
# Axes are unit vectors, and exact but for rounding.
_ROUNDING = 1e-9
# Degrees. Phases that come from one step differ by it, but for rounding.
_EVEN_STEPS = 1e-7


def axis_name(words: Words, axis: tuple[float, ...]) -> str:
    """As x or −z; any other axis as a vector whose largest part is 1."""
    for name, vector in zip("xyz", (X, Y, Z), strict=True):
        along = float(np.dot(axis, vector))
        if abs(along) > 1 - _ROUNDING:
            return name if along > 0 else f"−{name}"
    largest = max(map(abs, axis))
    return f"({words.listed([words.short(round(part / largest, 3), 3) for part in axis])})"


def classical_name(antenna: Antenna) -> str | None:
    """A row has parallel dipoles side by side, a line has them end to end."""
    if len(antenna.groups) != 1 or _element(antenna) != "dipole" or kind_of(antenna) == "wires":
        return None
    (group,) = antenna.groups
    if not isinstance(group, LinearArray) or group.count < 2:
        return None
    slope = round(abs(group.along[2]), 9)
    along_the_axis = round(abs(float(np.dot(antenna.dipole.axis, group.along))), 9)
    lie = {0.0: "horizontal", 1.0: "vertical"}.get(slope)
    kind = {0.0: "row", 1.0: "line"}.get(along_the_axis)
    return f"{lie}_{kind}" if lie and kind else None


def summary(words: Words, antenna: Antenna) -> str:
    """As "Horizontal row: 2 half-wave dipoles, before a reflector"."""
    upright = antenna.untilted
    number = "one" if antenna.count == 1 else "many"
    counts = [words.count(group.count) for group in antenna.groups if group.count > 1]
    model = "wire" if _has_own_wires(antenna) else antenna.dipole.model
    kind = None if _has_own_wires(antenna) else kind_of(antenna)
    text = words(
        f"shape.{kind}_{number}" if kind else f"dipoles.{model}_{number}",
        count=" × ".join(counts),
        length=words.wavelengths(antenna.dipole.length),
    )
    if antenna.has_real_wires and not antenna.dipoles.fed.all():
        fed = int(antenna.dipoles.fed.sum())
        text += words("dipoles.of_them_parasitic", fed=fed, parasitic=antenna.count - fed)
    if name := classical_name(upright):
        text = f"{words(f'classical.{name}')}: {text}"
    parts = [text]
    if antenna.tilt:
        parts.append(words("describe.is_tilted"))
    if antenna.reflector:
        parts.append(words("describe.before_reflector"))
    if antenna.ground:
        parts.append(words("describe.over_soil" if antenna.soil else "describe.over_ground"))
    return ", ".join(parts)


def _has_own_wires(antenna: Antenna) -> bool:
    """Whether some members have a length or a shape of their own, or are not fed."""
    if not antenna.has_real_wires:
        return False
    wires = antenna.dipoles
    has_own_shapes = not antenna.is_straight and kind_of(antenna) is None
    has_own_lengths = bool(np.any(wires.lengths != antenna.dipole.length))
    return has_own_shapes or has_own_lengths or not wires.fed.all()


def description(words: Words, design: Design) -> list[tuple[str, str]]:
    """Rows of a name and a text that together state the whole antenna, from the inside out."""
    words = words.in_units_of(design)
    antenna = design.antenna.untilted
    wavelength = design.wavelength
    element = _element(antenna)
    rows = [(words(f"element.{element}"), _dipole(words, design))]
    for depth, group in enumerate(reversed(antenna.groups)):
        name = words("factor.super_group_name" if depth else "factor.group_name")
        members = words("element.groups" if depth else f"element.{element}s")
        if not depth and _has_own_wires(antenna):
            members = words("element.wires")
        parts = [_shape(words, group, members, wavelength)]
        if isinstance(group, LinearArray | RingArray):
            parts += [_amplitudes(words, group), *_phases(words, group)]
        rows.append((name, "; ".join(filter(None, parts))))
    if tilt := design.antenna.tilt:
        rows.append((words("describe.tilt_name"), _tilt(words, tilt)))
    if antenna.steer:
        steering = _steering(words, design.antenna, *antenna.steer)
        rows.append((words("describe.steered"), steering))
    if antenna.reflector:
        wall = _wall(words, antenna.reflector, wavelength)
        rows.append((words("factor.reflector_name"), wall))
    if antenna.ground:
        ground = _ground(words, antenna.ground, antenna.dipole.is_monopole, wavelength)
        rows.append((words("factor.ground_name"), ground))
    return rows


def _element(antenna: Antenna) -> Literal["dipole", "monopole", "source"]:
    if antenna.dipole.isotropic:
        return "source"
    return "monopole" if antenna.dipole.is_monopole else "dipole"


def _dipole(words: Words, design: Design) -> str:
    antenna = design.antenna.untilted
    wavelength = design.wavelength
    dipole = antenna.dipole
    has_axis = kind_of(antenna) != "wires"
    if not has_axis:
        parts = [words("shape.as_drawn")]
    elif antenna.has_real_wires and np.any(antenna.dipoles.lengths != dipole.length):
        parts = [words("describe.own_lengths")]
    else:
        parts = [words(f"dipoles.{dipole.model}", length=words.length(dipole.length, wavelength))]
    if dipole.diameter and wavelength:
        diameters = np.unique([path.diameter for paths in antenna.members for path in paths])
        ruler = Ruler.of(words, design)
        ends = dict.fromkeys(ruler.diameter(float(each)) for each in diameters[[0, -1]])
        parts.append(words("describe.diameter", diameter=" … ".join(ends)))
        parts.append(_metal(words, dipole.conductivity))
        parts += shape_parts(words, antenna, wavelength)
    if any(group.axes.any() for group in antenna.groups):
        parts.append(words("describe.own_axes"))
    elif _element(antenna) == "dipole" and has_axis:
        parts.append(_axis(words, dipole.axis))
    return ", ".join(parts)


def _metal(words: Words, conductivity: float | None) -> str:
    if conductivity is None:
        return words("metal.none")
    for name, known in METALS.items():
        if known == conductivity:
            return words(f"metal.{name}")
    return f"σ\u00a0=\u00a0{words.si(conductivity, 'S/m')}"


def _shape(words: Words, group: Group, members: str, wavelength: float | None) -> str:
    count = words.count(group.count)
    if group.count > 1:
        count += f"\u00a0{members}"
    if isinstance(group, LinearArray):
        spacing = words.length(group.spacing, wavelength)
        return words("describe.line", count=count, along=_along(words, group.along), d=spacing)
    if isinstance(group, RingArray):
        ring = words("describe.ring", count=count, radius=words.length(group.radius, wavelength))
        return f"{ring}, {words('describe.turned')}" if group.turn else ring
    return words("describe.members", count=count)


def _follows_an_axis(vector: Vector) -> bool:
    return max(map(abs, vector)) > 1 - _ROUNDING


def _direction(words: Words, vector: Vector) -> str:
    """A level direction is named by its angle, as a surveyor would."""
    x, y, z = vector
    if z == 0:
        return words.azimuth_is(math.degrees(math.atan2(y, x)))
    return axis_name(words, vector)


def _axis(words: Words, axis: Vector) -> str:
    if _follows_an_axis(axis):
        return words("describe.axis", axis=axis_name(words, axis))
    return words("describe.axis_towards", direction=_direction(words, axis))


def _along(words: Words, along: Vector) -> str:
    if _follows_an_axis(along):
        return words("describe.along_axis", axis=axis_name(words, along))
    return words("describe.towards", direction=_direction(words, along))


def _tilt(words: Words, tilt: Tilt) -> str:
    way = "describe.tilt_down" if tilt.down >= 0 else "describe.tilt_up"
    angle = words.round_angle(abs(tilt.down))
    return words(way, angle=angle, direction=words.azimuth_is(tilt.azimuth))


def _first_few(texts: list[str], count: int, separator: str) -> str:
    text = separator.join(texts)
    return text if count == len(texts) else f"{text} …"


def _amplitudes(words: Words, group: LinearArray | RingArray) -> str:
    taper = group.taper
    if taper and taper.kind != "uniform":
        level = words.short(taper.suppression)
        return words(
            f"describe.{taper.kind}", level=level, nbar=taper.nbar, beta=words.short(taper.beta)
        )
    if np.all(group.amplitudes == 1):
        return ""
    texts = [words.short(amplitude, 3) for amplitude in group.amplitudes[:_MOST_LISTED]]
    return words("describe.amplitudes", values=_first_few(texts, group.count, "\u00a0: "))


def _phases(words: Words, group: LinearArray | RingArray) -> list[str]:
    """The phases as the spec gives them, then the electrical tilt that is added to them."""
    if not (isinstance(group, LinearArray) and group.beam_tilt):
        return [_own_phases(words, group.phases)]
    own = np.round(group.with_beam_tilt(-group.beam_tilt).phases, 9)
    way = "describe.beam_down" if group.beam_tilt > 0 else "describe.beam_up"
    return [_own_phases(words, own), words(way, angle=words.round_angle(abs(group.beam_tilt)))]


def _own_phases(words: Words, phases: Array) -> str:
    if not phases.any():
        return ""
    steps = np.diff(phases)
    if not phases[0] and np.ptp(steps) < _EVEN_STEPS:
        return words("describe.phase_step", step=words.round_angle(steps[0]))
    texts = [words.round_angle(rounded(phase, 1)) for phase in phases[:_MOST_LISTED]]
    values = _first_few(texts, len(phases), words("number.separator"))
    return words("describe.phases", values=values)


def _steering(words: Words, antenna: Antenna, azimuth: float, elevation: float) -> str:
    """A stack cannot be steered in azimuth."""
    elevation_text = words.elevation_is(elevation)
    if antenna.is_stack:
        return elevation_text
    return words.listed(list(words.notation.ordered(words.azimuth_is(azimuth), elevation_text)))


def _wall(words: Words, wall: Plane, wavelength: float | None) -> str:
    side = axis_name(words, tuple(-part for part in wall.normal))
    return words("describe.wall", side=side, distance=words.length(wall.distance, wavelength))


def _ground(words: Words, ground: Plane, is_stood_on: bool, wavelength: float | None) -> str:
    parts = []
    if ground.distance and not is_stood_on:
        parts.append(words("describe.height", height=words.length(ground.distance, wavelength)))
    if ground.soil is None:
        parts.append(words("describe.perfect"))
    else:
        parts.append(f"εᵣ\u00a0=\u00a0{words.short(ground.soil.permittivity)}")
        parts.append(f"σ\u00a0=\u00a0{words.short(ground.soil.conductivity)}\u00a0S/m")
    if ground.loss:
        parts.append(words("describe.loss", ohms=words.short(ground.loss)))
    return "; ".join(parts)


def kind_of(antenna: Antenna) -> str | None:
    """The catalogues' name for the one shape that all members have, unless that is a rod."""
    if antenna.is_straight:
        return None
    kinds = {_kind(shape) for shape in antenna.shapes}
    return kinds.pop() if len(kinds) == 1 else None


def _kind(shape: Shape) -> str:
    if shape.wires:
        return "wires"
    if shape.is_folded:
        return "folded"
    if shape.droop:
        return "inverted_v" if shape.droop > 0 else "upright_v"
    return "rod" if shape.is_straight else "off_centre"


def shape_parts(words: Words, antenna: Antenna, wavelength: float) -> list[str]:
    """What sets the fed members apart from bare rods. The cutting list has the others."""
    rows = zip(antenna.shapes, antenna.dipoles.lengths.tolist(), antenna.dipoles.fed, strict=True)
    told = {tuple(_parts(words, shape, length, wavelength)) for shape, length, fed in rows if fed}
    return list(told.pop()) if len(told) == 1 else [words("shape.as_listed")]


def _parts(words: Words, shape: Shape, length: float, wavelength: float) -> list[str]:
    parts = [] if shape.wires else _parts_of_dipole(words, shape, length, wavelength)
    if (coat := shape.insulation) and coat.thickness:
        thickness = attached(words.short(1000 * coat.thickness * wavelength, 3), "mm")
        parts.append(words("shape.coat", thickness=thickness, value=words.short(coat.permittivity)))
    return parts


def _parts_of_dipole(words: Words, shape: Shape, length: float, wavelength: float) -> list[str]:
    parts = []
    if shape.droop:
        angle = words.round_angle(abs(shape.droop))
        between = words.round_angle(180 - 2 * abs(shape.droop))
        way = "shape.down" if shape.droop > 0 else "shape.up"
        parts.append(words(way, angle=angle, between=between))
    if shape.fold and shape.fold.spacing:
        spacing = words.distance(shape.fold.spacing * wavelength, 3)
        parts.append(words("shape.fold", spacing=spacing))
    if shape.feed_at and (share := shape.feed_at.share_of(length)) != 0.5:
        distance = words.distance(share * length * wavelength)
        parts.append(words("shape.fed_at", percent=words.short(100 * share, 3), distance=distance))
    return parts
