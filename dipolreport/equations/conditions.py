"""Where a line's group factor has its maxima, nulls and half-power points, order by order."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..antenna.directions import TAU
from .algebra import minus, number, plus, times
from .direction import Direction
from .expression import Expression, Named, Quotient, Symbol, Variable
from .form import Form
from .latex import EquationLine, decimal
from .line_factor import PhasedLine
from .sums import MOST_TERMS

_N = Variable("n", "n")
_PI = Symbol(r"\pi", math.pi)
_TURNS = times(2, _N, _PI)


@dataclass(frozen=True, eq=False)
class Condition:
    """a·u = (δ − δp) / (2π d/λ) for whole n, with δ = 2πn / `parts` + one of `offsets` (radians).

    `kind` is maxima, nulls or half_power, and `phase` is δ in symbols, with the last offset.
    With several `parts`, n is no multiple of their number.
    """

    kind: str
    phased: PhasedLine
    form: Form
    phase: Expression
    offsets: tuple[float, ...] = (0.0,)
    parts: int = 1
    where: tuple[EquationLine, ...] = ()

    def symbols(self) -> Expression:
        scale = self.form.phase_over("d", self.phased.line.spacing)
        bottom = Named(rf"2\pi {self.form.letter('d')}/\lambda", scale, implied=True)
        return Quotient(minus(self.phase, self.phased.feed_phase(self.form)), bottom)

    def numbers(self) -> list[Expression]:
        """One expression in n for each offset."""
        spacing, step = self.phased.line.spacing, self.phased.step / 360
        slope = times(1 / (self.parts * spacing), _N)
        return [plus(slope, number((offset / TAU - step) / spacing)) for offset in self.offsets]

    def orders(self) -> list[tuple[int, float]]:
        """Each n with its value of a·u within ±1."""
        spacing, step = self.phased.line.spacing, self.phased.step / 360
        found = []
        for cycles in np.divide(self.offsets, TAU) - step:
            low, high = (self.parts * (edge - cycles) for edge in (-spacing, spacing))
            for n in range(math.ceil(low - 1e-9), math.floor(high + 1e-9) + 1):
                if self.parts == 1 or n % self.parts:
                    value = (n / self.parts + cycles) / spacing
                    found.append((n, float(np.clip(round(value, 13), -1, 1)) + 0.0))
        return sorted(found)


def conditions(phased: PhasedLine, index: str = "") -> list[Condition]:
    """Those that have a closed form."""
    form, found = Form(Direction.anywhere(), symbols=True, index=index), []
    if np.isrealobj(phased.weights) and phased.weights.min() > 0:
        found.append(Condition("maxima", phased, form, _TURNS))
    if nulls := _nulls(phased, form):
        found.append(nulls)
    if phased.shape == "pair":
        phase = _either_side(r"\pi/2", math.pi / 2)
        found.append(Condition("half_power", phased, form, phase, (-math.pi / 2, math.pi / 2)))
    return found


def _either_side(latex: str, offset: float) -> Expression:
    return Named(rf"2n\pi \pm {latex}", plus(_TURNS, offset), implied=True)


def _nulls(phased: PhasedLine, form: Form) -> Condition | None:
    shape, count, taper = phased.shape, phased.line.count, phased.line.taper
    outer, middle = phased.weights[:2]
    if shape in ("pair", "binomial") or (shape == "three" and middle == 2 * outer):
        return Condition("nulls", phased, form, times(plus(times(2, _N), 1), _PI), (math.pi,))
    if shape == "uniform" or (shape == "three" and middle == outer):
        members = form.letter("N") if count > 3 else 3
        share = Named(rf"2n\pi/{members}", times(1 / count, _TURNS), implied=True)
        return Condition("nulls", phased, form, share, parts=count)

    beta = form.letter(r"\beta")
    if shape == "three" and abs(middle) <= 2 * abs(outer):
        angles = np.arccos([-middle / (2 * outer)])
        where = [[rf"\cos {beta} = {decimal(-middle / (2 * outer) + 0.0)}"]]
    elif taper and taper.kind == "chebyshev" and shape == "symmetric" and count <= MOST_TERMS:
        # The zeros of T_{N−1}(x₀ cos(δ/2)).
        x0 = math.cosh(math.acosh(10 ** (taper.suppression / 20)) / (count - 1))
        zeros = np.cos((2 * np.arange(1, count // 2 + 1) - 1) * np.pi / (2 * count - 2))
        angles, beta = 2 * np.arccos(zeros / x0), r"\beta_k"
        cosine = rf"\cos\frac{{(2k - 1)\pi}}{{{2 * count - 2}}}"
        where = [[rf"\cos\frac{{\beta_k}}{{2}} = {decimal(1 / x0)}\,{cosine}"]]
        where += [[rf"k = 1 \ldots {count // 2}"]]
    else:
        return None
    # At 0 and π both signs give the same directions.
    mirrored = [-angle for angle in angles.tolist() if 1e-9 < angle < math.pi - 1e-9]
    offsets = (*mirrored, *angles.tolist())
    phase = _either_side(beta, offsets[-1])
    return Condition("nulls", phased, form, phase, offsets, where=tuple(where))
