"""An antenna in words."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import Antenna
from ..antenna.directions import X, Y, Z
from ..antenna.groups import Group, LinearArray, RingArray
from ..antenna.surroundings import Plane
from ..spec.model import Design
from .words import Words

_MOST_LISTED = 8
# Axes are unit vectors, and phases come from one step, so both are exact but for rounding.
_ROUNDING = 1e-9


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
    if len(antenna.groups) != 1 or antenna.dipole.isotropic:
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
    number = "one" if antenna.count == 1 else "many"
    counts = [words.count(group.count) for group in antenna.groups if group.count > 1]
    text = words(
        f"dipoles.{antenna.dipole.model}_{number}",
        count=" × ".join(counts),
        length=words.wavelengths(antenna.dipole.length),
    )
    if name := classical_name(antenna):
        text = f"{words(f'classical.{name}')}: {text}"
    places = [words("describe.before_reflector")] if antenna.reflector else []
    if antenna.ground:
        places.append(words("describe.over_soil" if antenna.soil else "describe.over_ground"))
    return ", ".join([text, *places])


def description(words: Words, design: Design) -> list[tuple[str, str]]:
    """Rows of a name and a text that together state the whole antenna, from the inside out."""
    antenna = design.antenna
    wavelength = design.wavelength
    rows = [(words("factor.dipole_name"), _dipole(words, antenna, wavelength))]
    for depth, group in enumerate(reversed(antenna.groups)):
        name = words("factor.super_group_name" if depth else "factor.group_name")
        parts = [_shape(words, group, wavelength)]
        if isinstance(group, LinearArray | RingArray):
            parts += [_amplitudes(words, group), _phases(words, group)]
        rows.append((name, "; ".join(filter(None, parts))))
    if antenna.steer:
        rows.append((words("describe.steered"), _steering(words, antenna, *antenna.steer)))
    if antenna.reflector:
        rows.append((words("factor.reflector_name"), _wall(words, antenna.reflector, wavelength)))
    if antenna.ground:
        rows.append((words("factor.ground_name"), _ground(words, antenna.ground, wavelength)))
    return rows


def _dipole(words: Words, antenna: Antenna, wavelength: float | None) -> str:
    dipole = antenna.dipole
    text = words(f"dipoles.{dipole.model}", length=words.length(dipole.length, wavelength))
    if any(group.axes.any() for group in antenna.groups):
        text += ", " + words("describe.own_axes")
    elif not dipole.isotropic:
        text += ", " + words("describe.axis", axis=axis_name(words, dipole.axis))
    return text


def _shape(words: Words, group: Group, wavelength: float | None) -> str:
    count = words.count(group.count)
    if isinstance(group, LinearArray):
        spacing = words.length(group.spacing, wavelength)
        return words("describe.line", count=count, axis=axis_name(words, group.along), d=spacing)
    if isinstance(group, RingArray):
        ring = words("describe.ring", count=count, radius=words.length(group.radius, wavelength))
        return f"{ring}, {words('describe.turned')}" if group.turn else ring
    return words("describe.members", count=count)


def _first_few(texts: list[str], count: int, separator: str) -> str:
    text = separator.join(texts)
    return text if count == len(texts) else f"{text} …"


def _amplitudes(words: Words, group: LinearArray | RingArray) -> str:
    taper = group.taper
    if taper and taper.kind != "uniform":
        level = words.short(taper.suppression)
        return words(f"describe.{taper.kind}", level=level, nbar=taper.nbar)
    if np.all(group.amplitudes == 1):
        return ""
    texts = [words.short(amplitude) for amplitude in group.amplitudes[:_MOST_LISTED]]
    return words("describe.amplitudes", values=_first_few(texts, group.count, "\u00a0: "))


def _phases(words: Words, group: LinearArray | RingArray) -> str:
    if not group.phases.any():
        return ""
    steps = np.diff(group.phases)
    if not group.phases[0] and np.ptp(steps) < _ROUNDING:
        return words("describe.phase_step", step=words.round_angle(steps[0]))
    texts = [words.round_angle(phase) for phase in group.phases[:_MOST_LISTED]]
    values = _first_few(texts, group.count, words("number.separator"))
    return words("describe.phases", values=values)


def _steering(words: Words, antenna: Antenna, azimuth: float, elevation: float) -> str:
    """A stack cannot be steered in azimuth."""
    elevation_text = words.elevation_is(elevation).replace("\u00a0", " ")
    if antenna.is_stack:
        return elevation_text
    return words.listed(list(words.notation.ordered(words.azimuth_is(azimuth), elevation_text)))


def _wall(words: Words, wall: Plane, wavelength: float | None) -> str:
    side = axis_name(words, tuple(-part for part in wall.normal))
    return words("describe.wall", side=side, distance=words.length(wall.distance, wavelength))


def _ground(words: Words, ground: Plane, wavelength: float | None) -> str:
    height = words("describe.height", height=words.length(ground.distance, wavelength))
    if ground.soil is None:
        return f"{height}; {words('describe.perfect')}"
    permittivity = words.short(ground.soil.permittivity)
    conductivity = words.short(ground.soil.conductivity)
    return f"{height}; εᵣ\u00a0=\u00a0{permittivity}; σ\u00a0=\u00a0{conductivity}\u00a0S/m"
