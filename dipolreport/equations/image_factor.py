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
    over,
    phasor,
    plus,
    power,
    sin,
    sine_from_cosine,
    sqrt,
    times,
)
from .direction import Form
from .expression import Expression, Symbol
from .line_factor import PhasedLine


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


def fresnel(soil: Soil, form: Form) -> tuple[Expression, Expression]:
    """Γv and Γh."""
    epsilon = Symbol(r"\varepsilon", soil.epsilon) if form.symbols else number(soil.epsilon)
    sine = sin(form.direction.phi)
    root = named("w", sqrt(minus(epsilon, power(cos(form.direction.phi), 2))))
    vertical, horizontal = (
        named(rf"\Gamma_\mathrm{{{letter}}}", over(minus(first, root), plus(first, root)))
        for letter, first in (("v", times(epsilon, sine)), ("h", sine))
    )
    return vertical, horizontal


def image_pair(plane: Plane, height: float, axis: Array, sign: int) -> PhasedLine:
    """The line of two whose group factor is that of a conducting plane."""
    step = 0.0 if (abs(axis @ plane.normal) > 0.5) == (sign > 0) else 180.0
    return PhasedLine(
        LinearArray(np.ones(2), np.array([0, step]), plane.normal, 2 * height), np.ones(2), step
    )


def image_factor(plane: Plane, height: float, axis: Array, sign: int, form: Form) -> Expression:
    """For dipoles along or across the plane, `height` λ before it, in groups of parity `sign`."""
    direction, across = form.direction, abs(axis @ plane.normal) > 0.5
    letter, rise = "h" if plane.normal[2] else "s", direction.radial(plane.normal)
    if not plane.soil:
        phase = times(form.phase_of(2, letter, height), rise)
        return times(2, cos(phase) if across == (sign > 0) else sin(phase))

    delayed = times(sign, phasor(times(-1, form.phase_of(4, letter, height), rise)))
    vertical, horizontal = fresnel(plane.soil, form)
    if across:
        return plus(1, times(vertical, delayed))
    # Off its broadside a horizontal dipole radiates both polarisations, and they reflect apart.
    level, upright = direction.level(axis), direction.upright(axis)
    waves = [plus(1, times(horizontal, delayed)), minus(1, times(vertical, delayed))]
    if number(0) in (level, upright):
        return waves[level == number(0)]
    squares = [
        times(power(share, 2), power(magnitude(named(rf"W_\mathrm{{{name}}}", wave)), 2))
        for share, name, wave in zip((level, upright), "hv", waves, strict=True)
    ]
    return over(sqrt(plus(*squares)), sine_from_cosine(direction.radial(axis)))
