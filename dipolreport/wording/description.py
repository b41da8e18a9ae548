"""An antenna in words."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import Antenna
from ..antenna.directions import X, Y, Z
from ..antenna.groups import Group, LinearArray, RingArray
from ..spec.model import Design
from .captions import heading
from .words import Words

_MOST_LISTED = 8


def axis_name(words: Words, axis: tuple[float, ...]) -> str:
    for name, vector in zip("xyz", (X, Y, Z), strict=True):
        if abs(along := float(np.dot(axis, vector))) > 1 - 1e-12:
            return name if along > 0 else f"−{name}"
    largest = max(map(abs, axis))
    return f"({words.listed([words.short(round(part / largest, 3), 3) for part in axis])})"


def classical_name(antenna: Antenna) -> str | None:
    """A row has parallel dipoles side by side, a line has them end to end."""
    if len(antenna.groups) != 1 or antenna.dipole.isotropic:
        return None
    group, axis = antenna.groups[0], antenna.dipole.axis
    if not isinstance(group, LinearArray) or group.count < 2:
        return None
    lie = {0.0: "horizontal", 1.0: "vertical"}.get(round(abs(group.along[2]), 9))
    kind = {0.0: "row", 1.0: "line"}.get(round(abs(float(np.dot(axis, group.along))), 9))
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
    antenna, wavelength = design.antenna, design.wavelength
    dipole = antenna.dipole
    model = words(f"dipoles.{dipole.model}", length=words.length(dipole.length, wavelength))
    if any(group.axes.any() for group in antenna.groups):
        model += ", " + words("describe.own_axes")
    elif not dipole.isotropic:
        model += ", " + words("describe.axis", axis=axis_name(words, dipole.axis))
    rows = [(words("factor.dipole_name"), model)]
    for depth, group in enumerate(antenna.groups[::-1]):
        name = words("factor.super_group_name" if depth else "factor.group_name")
        rows.append((name, "; ".join([_shape(words, group, wavelength), *_feed(words, group)])))
    if antenna.steer:
        aim = [heading(words, antenna.steer[0]), f"φ = {words.round_angle(antenna.steer[1])}"]
        rows.append((words("describe.steered"), words.listed(aim[antenna.is_stack :])))
    if wall := antenna.reflector:
        side = axis_name(words, tuple(-part for part in wall.normal))
        text = words("describe.wall", side=side, distance=words.length(wall.distance, wavelength))
        rows.append((words("factor.reflector_name"), text))
    if ground := antenna.ground:
        soil = words("describe.perfect")
        if ground.soil:
            constants = map(words.short, (ground.soil.permittivity, ground.soil.conductivity))
            soil = "εᵣ\u00a0=\u00a0{}; σ\u00a0=\u00a0{}\u00a0S/m".format(*constants)
        height = words("describe.height", height=words.length(ground.distance, wavelength))
        rows.append((words("factor.ground_name"), f"{height}; {soil}"))
    return rows


def _shape(words: Words, group: Group, wavelength: float | None) -> str:
    count = words.count(group.count)
    if isinstance(group, LinearArray):
        spacing = words.length(group.spacing, wavelength)
        return words("describe.line", count=count, axis=axis_name(words, group.along), d=spacing)
    if isinstance(group, RingArray):
        ring = words("describe.ring", count=count, radius=words.length(group.radius, wavelength))
        return f"{ring}, {words('describe.turned')}" if group.turn else ring
    return words("describe.members", count=count)


def _feed(words: Words, group: Group) -> list[str]:
    if not isinstance(group, LinearArray | RingArray):
        return []
    found, taper, is_short = [], group.taper, group.count <= _MOST_LISTED
    if taper and taper.kind != "uniform":
        level = words.short(taper.suppression)
        found.append(words(f"describe.{taper.kind}", level=level, nbar=taper.nbar))
    elif np.any(group.amplitudes != 1):
        ratio = "\u00a0: ".join(map(words.short, group.amplitudes[:_MOST_LISTED]))
        found.append(words("describe.amplitudes", values=ratio + ("" if is_short else " …")))
    steps = np.diff(group.phases)
    if group.phases.any() and not group.phases[0] and np.ptp(steps) < 1e-9:
        found.append(words("describe.phase_step", step=words.round_angle(steps[0])))
    elif group.phases.any():
        phases = words.listed([words.round_angle(phase) for phase in group.phases[:_MOST_LISTED]])
        found.append(words("describe.phases", values=phases + ("" if is_short else " …")))
    return found
