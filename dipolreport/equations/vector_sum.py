"""The field of dipoles that are not parallel, or whose images do not factor."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import Antenna, Dipoles, box_centre
from ..antenna.dipole import Dipole
from ..antenna.directions import TAU
from ..antenna.surroundings import Image
from .algebra import (
    ONE,
    ZERO,
    degrees,
    magnitude,
    minus,
    named,
    over,
    phasor,
    plus,
    power,
    scaled,
    sine_from_cosine,
    sqrt,
    times,
)
from .dipole_factor import numerator
from .direction import Form
from .expression import Call, Expression, Number, Summation, Symbol
from .image_factor import fresnel
from .sums import TWO_PI, component, members_factor, path_phasor, phase_in_degrees

MOST_WRITTEN_OUT = 4
_PARTS = {"level": r"E_\psi", "upright": r"E_\varphi"}


def _length(components: list[Expression]) -> Expression:
    sums = list(map(named, _PARTS.values(), components))
    if ZERO in sums:
        return magnitude(plus(*sums))
    return sqrt(plus(*(power(magnitude(part), 2) for part in sums)))


def _moment(dipole: Dipole, name: str, cosine: Expression, form: Form) -> Expression:
    """M = F(γ) / sin γ."""
    if not dipole.length:
        return ONE
    sine = sine_from_cosine(cosine)
    is_root = isinstance(sine, Call) and sine.function == "sqrt"
    square = minus(1, power(cosine, 2)) if is_root else power(sine, 2)
    return named(name, over(numerator(dipole, cosine, form), square))


def element_factor(antenna: Antenna, members: Dipoles, form: Form) -> Expression:
    """√(|E_ψ|² + |E_φ|²) of some dipoles in free space; their currents are not yet steered."""
    currents = members.currents * np.exp(-1j * TAU * (members.positions @ antenna.aim))
    if form.symbols or len(currents) > MOST_WRITTEN_OUT:
        steered = Dipoles(members.positions, currents, members.axes)
        return _length([_series(antenna.dipole, steered, part, form) for part in _PARTS])
    direction, offsets = form.direction, members.positions - box_centre(members.positions)
    waves = [
        times(
            Number(float(abs(current))),
            phasor(
                plus(degrees(phase_in_degrees(current)), scaled(TWO_PI, direction.radial(offset)))
            ),
            _moment(antenna.dipole, f"M_{n}", direction.radial(axis), form),
        )
        for n, (current, offset, axis) in enumerate(
            zip(currents, offsets, members.axes, strict=True), 1
        )
    ]
    return _length(
        [plus(*map(times, waves, map(getattr(direction, part), members.axes))) for part in _PARTS]
    )


def _series(
    dipole: Dipole, dipoles: Dipoles, part: str, form: Form, limits: str = "n"
) -> Expression:
    direction = form.direction
    body = times(
        Symbol("I_n", dipoles.currents),
        _moment(dipole, "M_n", component("a", dipoles.axes, "radial", direction), form),
        component("a", dipoles.axes, part, direction, "({})"),
        path_phasor(dipoles.positions, direction),
    )
    return Summation(f"_{{{limits}}}", body)


def general_sum(antenna: Antenna, form: Form) -> Expression:
    """The sum over every dipole and image. Those in real soil, n ∈ S, take its Γh and Γv."""
    dipoles = antenna.dipoles
    if antenna.dipole.isotropic:
        in_symbols = Form(form.direction, symbols=True)
        return members_factor(dipoles.positions, dipoles.currents, in_symbols)

    def series(images: list[Image], part: str, limits: str) -> Expression:
        return _series(antenna.dipole, dipoles.copies(images), part, form, limits)

    if not antenna.soil:
        return _length([series(antenna.images, part, "n") for part in _PARTS])
    above, below = ([i for i in antenna.images if bool(i.soil) == deep] for deep in (False, True))
    vertical, horizontal = fresnel(antenna.soil, form)
    return _length(
        [
            plus(series(above, part, r"n\notin S"), times(weight, series(below, part, r"n\in S")))
            for part, weight in zip(_PARTS, (times(-1, horizontal), vertical), strict=True)
        ]
    )
