"""Sums of phasors, term by term or over a table."""

from __future__ import annotations

import numpy as np

from ..antenna.antenna import box_centre
from ..antenna.directions import Array
from .algebra import cos, degrees, named, number, phasor, plus, scaled, times
from .direction import WAVELENGTH, Direction, Form
from .expression import Expression, Number, Quotient, Summation, Symbol

MOST_TERMS = 16
TWO_PI = number(2, of_pi=True)


def phase_in_degrees(current: complex) -> float:
    return round(float(np.degrees(np.angle(current))), 11)


def phasor_sum(currents: Array, phases: list[Expression], offsets: Array) -> Expression:
    """Σ I_n e^(j phase_n), up to a constant phase.

    Members of equal strength at opposite `offsets` (N, any) from the centre pair up to a cosine.
    """
    size, own = np.abs(currents), [phase_in_degrees(current) for current in currents]
    left = [n for n in range(len(currents)) if size[n] > 1e-14 * size.max()]
    left.sort(key=lambda n: round(float(np.linalg.norm(offsets[n])), 9))
    terms: list[tuple[float, float, Expression, bool]] = []
    while left:
        n = left.pop(0)
        opposite = [m for m in left if np.abs(offsets[n] + offsets[m]).max() < 1e-13]
        twin = next((m for m in opposite if abs(size[m] / size[n] - 1) < 1e-13), None)
        if twin is None:
            terms.append((size[n], own[n], phases[n], False))
            continue
        left.remove(twin)
        n, twin = (twin, n) if offsets[twin].sum() > offsets[n].sum() + 1e-9 else (n, twin)
        half = ((own[n] - own[twin] + 180) % 360 - 180) / 2
        terms.append((2 * size[n], own[n] - half, cos(plus(degrees(half), phases[n])), True))

    reference = max(terms, key=lambda term: round(term[0] / size.max(), 9))[1]
    found = []
    for weight, phase, rest, is_pair in terms:
        shift = degrees(round((phase - reference + 180) % 360 - 180, 10))
        wave = times(phasor(shift), rest) if is_pair else phasor(plus(shift, rest))
        found.append(times(Number(float(weight)), wave))
    return plus(*found)


def component(
    name: str, vectors: Array, part: str, direction: Direction, form: str = "{}"
) -> Expression:
    """One component (radial, level or upright) of each of the vectors (N, 3), in a Series."""
    unit = {"radial": r"\mathbf{u}", "level": r"\mathbf{e}_\psi", "upright": r"\mathbf{e}_\varphi"}
    terms = (
        times(Symbol("", column), getattr(direction, part)(axis))
        for column, axis in zip(vectors.T, np.eye(3), strict=True)
    )
    return named(form.format(rf"\mathbf{{{name}}}_n\cdot{unit[part]}"), plus(*terms), implied=True)


def path_phasor(positions: Array, direction: Direction) -> Expression:
    """e^(j2π r_n·u / λ), in a Series."""
    return phasor(
        Quotient(times(TWO_PI, component("r", positions, "radial", direction)), WAVELENGTH)
    )


def members_factor(positions: Array, currents: Array, form: Form) -> Expression:
    """Σ I_n e^(j2π r_n·u) for members anywhere, at `positions` (N, 3) in λ."""
    if form.symbols or len(currents) > MOST_TERMS:
        body = times(Symbol("I_n", currents), path_phasor(positions, form.direction))
        return Summation(f"_{{n=1}}^{{{len(currents)}}}", body)
    offsets = positions - box_centre(positions)
    if np.abs(positions.mean(axis=0)).max() < 1e-13:
        offsets = positions
    return phasor_sum(
        currents, [scaled(TWO_PI, form.direction.radial(r)) for r in offsets], offsets
    )
