"""The factor that a reflector or the ground adds, where its image only repeats the antenna."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import box_centre
from ..antenna.directions import Array
from ..antenna.groups import LinearArray
from ..antenna.surroundings import Plane, Soil
from .algebra import (
    cos,
    magnitude,
    minus,
    named,
    number,
    other_leg,
    over,
    plus,
    power,
    sin,
    sqrt,
    times,
    turn,
)
from .expression import Expression, Symbol
from .line_factor import FedLine
from .view import Notation


def parity(positions: Array, currents: Array, plane: Plane) -> int:
    """1 if mirroring the members about their centre keeps their currents, −1 if it reverses
    them, else 0."""
    offsets = positions - box_centre(positions)
    mirrored = offsets * (1 - 2 * np.square(plane.normal))
    own, other = (np.lexsort(np.round(points, 9).T) for points in (offsets, mirrored))
    if np.abs(offsets[own] - mirrored[other]).max() < 1e-11:
        for sign in (1, -1):
            if np.abs(currents[own] - sign * currents[other]).max() < 1e-11 * abs(currents).max():
                return sign
    return 0


def fresnel(soil: Soil, notation: Notation) -> tuple[Expression, Expression]:
    """Γv and Γh."""
    epsilon = Symbol(r"\varepsilon", soil.epsilon) if notation.symbols else number(soil.epsilon)
    sine = sin(notation.view.phi)
    root = named("w", sqrt(minus(epsilon, power(cos(notation.view.phi), 2))))
    vertical, horizontal = (
        named(rf"\Gamma_\mathrm{{{letter}}}", over(minus(first, root), plus(first, root)))
        for letter, first in (("v", times(epsilon, sine)), ("h", sine))
    )
    return vertical, horizontal


def image_pair(plane: Plane, height: float, axis: Array, sign: int) -> FedLine:
    """The line of two whose group factor is that of a conducting plane."""
    step = 0.0 if (abs(axis @ plane.normal) > 0.5) == (sign > 0) else 180.0
    return FedLine(
        LinearArray(np.ones(2), np.array([0, step]), plane.normal, 2 * height), np.ones(2), step
    )


def plane_factor(
    plane: Plane, height: float, axis: Array, sign: int, notation: Notation
) -> Expression:
    """For dipoles along or across the plane, `height` λ before it, in groups of parity `sign`."""
    view, across = notation.view, abs(axis @ plane.normal) > 0.5
    letter, rise = "h" if plane.normal[2] else "s", view.radial(plane.normal)
    if not plane.soil:
        phase = times(notation.phase_of(2, letter, height), rise)
        return times(2, cos(phase) if across == (sign > 0) else sin(phase))

    delayed = times(sign, turn(times(-1, notation.phase_of(4, letter, height), rise)))
    vertical, horizontal = fresnel(plane.soil, notation)
    if across:
        return plus(1, times(vertical, delayed))
    # Off its broadside a horizontal dipole radiates both polarisations, and they reflect apart.
    level, upright = view.level(axis), view.upright(axis)
    waves = [plus(1, times(horizontal, delayed)), minus(1, times(vertical, delayed))]
    if number(0) in (level, upright):
        return waves[level == number(0)]
    squares = [
        times(power(share, 2), power(magnitude(named(rf"W_\mathrm{{{name}}}", wave)), 2))
        for share, name, wave in zip((level, upright), "hv", waves, strict=True)
    ]
    return over(sqrt(plus(*squares)), other_leg(view.radial(axis)))
