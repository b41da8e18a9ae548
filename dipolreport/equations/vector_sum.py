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
    other_leg,
    over,
    plus,
    power,
    scaled,
    sqrt,
    times,
    turn,
)
from .dipole_factor import numerator
from .expression import Call, Expression, Number, Summation, Symbol
from .plane_factor import fresnel
from .sums import TWO_PI, component, members_factor, path_phasor, phase_in_degrees
from .view import Notation

MOST_WRITTEN_OUT = 4
_PARTS = {"level": r"E_\psi", "upright": r"E_\varphi"}


def _length(components: list[Expression]) -> Expression:
    sums = list(map(named, _PARTS.values(), components))
    if ZERO in sums:
        return magnitude(plus(*sums))
    return sqrt(plus(*(power(magnitude(part), 2) for part in sums)))


def _moment(dipole: Dipole, name: str, cosine: Expression, notation: Notation) -> Expression:
    """M = F(γ) / sin γ."""
    if not dipole.length:
        return ONE
    sine = other_leg(cosine)
    is_root = isinstance(sine, Call) and sine.function == "sqrt"
    square = minus(1, power(cosine, 2)) if is_root else power(sine, 2)
    return named(name, over(numerator(dipole, cosine, notation), square))


def element_factor(antenna: Antenna, members: Dipoles, notation: Notation) -> Expression:
    """√(|E_ψ|² + |E_φ|²) of some dipoles in free space; their currents are not yet steered."""
    currents = members.currents * np.exp(-1j * TAU * (members.positions @ antenna.aim))
    if notation.symbols or len(currents) > MOST_WRITTEN_OUT:
        steered = Dipoles(members.positions, currents, members.axes)
        return _length([_series(antenna.dipole, steered, part, notation) for part in _PARTS])
    view, offsets = notation.view, members.positions - box_centre(members.positions)
    waves = [
        times(
            Number(float(abs(current))),
            turn(plus(degrees(phase_in_degrees(current)), scaled(TWO_PI, view.radial(offset)))),
            _moment(antenna.dipole, f"M_{n}", view.radial(axis), notation),
        )
        for n, (current, offset, axis) in enumerate(
            zip(currents, offsets, members.axes, strict=True), 1
        )
    ]
    return _length(
        [plus(*map(times, waves, map(getattr(view, part), members.axes))) for part in _PARTS]
    )


def _series(
    dipole: Dipole, dipoles: Dipoles, part: str, notation: Notation, limits: str = "n"
) -> Expression:
    view = notation.view
    body = times(
        Symbol("I_n", dipoles.currents),
        _moment(dipole, "M_n", component("a", dipoles.axes, "radial", view), notation),
        component("a", dipoles.axes, part, view, "({})"),
        path_phasor(dipoles.positions, view),
    )
    return Summation(f"_{{{limits}}}", body)


def general_sum(antenna: Antenna, notation: Notation) -> Expression:
    """The sum over every dipole and image. Those in real soil, n ∈ S, take its Γh and Γv."""
    dipoles = antenna.dipoles
    if antenna.dipole.isotropic:
        in_symbols = Notation(notation.view, symbols=True)
        return members_factor(dipoles.positions, dipoles.currents, in_symbols)

    def series(images: list[Image], part: str, limits: str) -> Expression:
        return _series(antenna.dipole, dipoles.copies(images), part, notation, limits)

    if not antenna.soil:
        return _length([series(antenna.images, part, "n") for part in _PARTS])
    above, below = ([i for i in antenna.images if bool(i.soil) == deep] for deep in (False, True))
    vertical, horizontal = fresnel(antenna.soil, notation)
    return _length(
        [
            plus(series(above, part, r"n\notin S"), times(weight, series(below, part, r"n\in S")))
            for part, weight in zip(_PARTS, (times(-1, horizontal), vertical), strict=True)
        ]
    )
