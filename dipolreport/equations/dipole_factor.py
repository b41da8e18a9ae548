"""The pattern F(γ) of the single dipole."""

from __future__ import annotations

from numpy.typing import ArrayLike

from ..antenna.dipole import Dipole
from .algebra import ONE, cos, degrees, minus, named, other_leg, over, times
from .expression import Call, Expression, Number
from .view import Notation


def dipole_factor(dipole: Dipole, axis: ArrayLike, notation: Notation) -> Expression:
    if dipole.isotropic:
        return ONE
    cosine = notation.view.radial(axis)
    if notation.symbols:
        cosine = named(r"\cos\gamma", cosine)
    sine = other_leg(cosine)
    if notation.symbols:
        sine = named(r"\sin\gamma", sine, implied=True)
    return over(numerator(dipole, cosine, notation), sine) if dipole.length else sine


def numerator(dipole: Dipole, cosine: Expression, notation: Notation) -> Expression:
    """F sin γ = (cos(πL cos γ) − cos πL) / F_max, for a dipole that has a length L."""
    if dipole.model == "half-wave":
        return cos(times(degrees(90), cosine))
    half = notation.phase_of(1, "L", dipole.length)
    # Rounded to a number, the cosine of a very short dipole would swallow the whole difference.
    at_tip = Call("cos", half) if dipole.length < 0.25 else cos(half)
    difference = minus(cos(times(half, cosine)), at_tip)
    if notation.symbols:
        return times(notation.quantity("c", 1 / dipole.strongest), difference)
    return times(Number(1 / dipole.strongest), difference)
