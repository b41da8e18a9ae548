"""The direction u and the two unit vectors across it, as expressions in ψ and φ."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .algebra import cos, degrees, minus, number, plus, sin, times
from .expression import Expression, Quotient, Symbol, Variable

_PSI, _PHI = Variable("psi"), Variable("phi")
WAVELENGTH = Symbol(r"\lambda", 1.0)


@dataclass(frozen=True)
class Direction:
    """The whole sphere, or a cut in which one angle is a number."""

    psi: Expression = _PSI
    phi: Expression = _PHI

    @classmethod
    def of_cut(cls, plane: str, at: float) -> Direction:
        return cls(phi=degrees(at)) if plane == "horizontal" else cls(psi=degrees(at))

    def _polar(self, vector: ArrayLike) -> tuple[Expression, Expression, Expression]:
        """A vector's horizontal length, its height, and ψ less its azimuth."""
        x, y, z = np.asarray(vector, dtype=float)
        azimuth = round(math.degrees(math.atan2(y, x)), 12)
        return number(math.hypot(x, y)), number(z), minus(self.psi, degrees(azimuth))

    def radial(self, vector: ArrayLike) -> Expression:
        """v·u = ρ cos(ψ − ψ_v) cos φ + z sin φ."""
        rho, z, apart = self._polar(vector)
        return plus(times(rho, cos(apart), cos(self.phi)), times(z, sin(self.phi)))

    def level(self, vector: ArrayLike) -> Expression:
        """v·e_ψ = −ρ sin(ψ − ψ_v)."""
        rho, _, apart = self._polar(vector)
        return times(-1, rho, sin(apart))

    def upright(self, vector: ArrayLike) -> Expression:
        """v·e_φ = z cos φ − ρ cos(ψ − ψ_v) sin φ."""
        rho, z, apart = self._polar(vector)
        return minus(times(z, cos(self.phi)), times(rho, cos(apart), sin(self.phi)))


@dataclass(frozen=True)
class Form:
    """In `symbols` or with the design's numbers; `index` tells the levels of a nest apart."""

    direction: Direction
    symbols: bool = False
    index: str = ""

    def letter(self, name: str, subscript: str = "") -> str:
        both = "".join((subscript, self.index))
        return f"{name}_{{{both}}}" if both else name

    def quantity(self, name: str, value: float, unit: str = "", subscript: str = "") -> Expression:
        """A count or amplitude, a length in λ, or an angle in degrees."""
        if unit == "°" and not (self.symbols and value):
            return degrees(value)
        if not self.symbols:
            return number(value)
        return Symbol(
            self.letter(name, subscript), math.radians(value) if unit == "°" else value, unit
        )

    def phase_of(self, pis: float, name: str, length: float) -> Expression:
        """The phase pis · π · length / λ."""
        top = times(number(pis, of_pi=True), self.quantity(name, length, "λ"))
        return Quotient(top, WAVELENGTH) if self.symbols else top
