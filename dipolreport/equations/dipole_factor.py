"""The pattern F(γ) of the single dipole."""

from __future__ import annotations

from numpy.typing import ArrayLike

from ..antenna.dipole import Dipole
from .algebra import ONE, cos, degrees, minus, named, over, sine_from_cosine, times
from .direction import Form
from .expression import Call, Expression, Number


def dipole_factor(dipole: Dipole, axis: ArrayLike, form: Form) -> Expression:
    if dipole.isotropic:
        return ONE
    cosine = form.direction.radial(axis)
    if form.symbols:
        cosine = named(r"\cos\gamma", cosine)
    sine = sine_from_cosine(cosine)
    if form.symbols:
        sine = named(r"\sin\gamma", sine, implied=True)
    return over(numerator(dipole, cosine, form), sine) if dipole.length else sine


def numerator(dipole: Dipole, cosine: Expression, form: Form) -> Expression:
    """F sin γ = (cos(πL cos γ) − cos πL) / F_max, for a dipole that has a length L."""
    if dipole.model == "half-wave":
        return cos(times(degrees(90), cosine))
    half = form.phase_of(1, "L", dipole.length)
    # Rounded to a number, the cosine of a very short dipole would swallow the whole difference.
    at_tip = Call("cos", half) if dipole.length < 0.25 else cos(half)
    difference = minus(cos(times(half, cosine)), at_tip)
    if form.symbols:
        return times(form.quantity("c", 1 / dipole.strongest), difference)
    return times(Number(1 / dipole.strongest), difference)
