"""The pattern F(γ) of the single dipole, where γ is the angle from its axis."""

from __future__ import annotations

from numpy.typing import ArrayLike

from ..antenna.dipole import Dipole
from .algebra import ONE, cos, degrees, minus, named, over, sine_from_cosine, times
from .expression import Call, Expression, Number
from .form import Form

#: Below this length in λ, cos πL is so near 1 that rounding it would swallow the difference.
_SHORT = 0.25


def dipole_factor(dipole: Dipole, axis: ArrayLike, form: Form) -> Expression:
    """1 for an isotropic source, sin γ for a short dipole, and else `numerator` / sin γ."""
    if dipole.isotropic:
        return ONE
    cosine = form.direction.radial(axis)
    if form.symbols:
        cosine = named(r"\cos\gamma", cosine)
    sine = sine_from_cosine(cosine)
    if form.symbols:
        sine = named(r"\sin\gamma", sine, implied=True)
    if dipole.length == 0:
        return sine
    return over(numerator(dipole, cosine, form), sine)


def numerator(dipole: Dipole, cosine: Expression, form: Form) -> Expression:
    """F sin γ = c (cos(πL cos γ) − cos πL) for a length L in λ, where c scales F's maximum to 1."""
    if dipole.model == "half-wave":
        return cos(times(degrees(90), cosine))
    over_arm = form.phase_over("L", dipole.length, 0.5)
    at_tip = Call("cos", over_arm) if dipole.length < _SHORT else cos(over_arm)
    difference = minus(cos(times(over_arm, cosine)), at_tip)
    scale = 1 / dipole.strongest
    return times(form.quantity("c", scale) if form.symbols else Number(scale), difference)
