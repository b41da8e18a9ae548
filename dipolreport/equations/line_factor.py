"""The group factor of a line, in the closed form that its weights allow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..antenna.array_factor import line_shape
from ..antenna.directions import Array
from ..antenna.groups import LinearArray
from .algebra import (
    ONE,
    ZERO,
    cos,
    minus,
    named,
    number,
    over,
    phasor,
    plus,
    power,
    scaled,
    sin,
    times,
)
from .direction import Form
from .expression import Expression, Number, Quotient, Summation, Symbol
from .sums import MOST_TERMS, phasor_sum


@dataclass(frozen=True, eq=False)
class PhasedLine:
    """A line with `weights` (N,) and the phase `step` δp in degrees, steering included."""

    line: LinearArray
    weights: Array
    step: float

    @classmethod
    def of(cls, line: LinearArray, aim: Array) -> PhasedLine:
        weights, step = line.progression
        return cls(line, weights, round(step - 360 * line.spacing * float(aim @ line.along), 11))

    @property
    def shape(self) -> str:
        """pair, three, uniform, binomial, symmetric or general."""
        count, shape = self.line.count, line_shape(self.weights)
        if np.iscomplexobj(self.weights) or not np.array_equal(self.weights, self.weights[::-1]):
            return "general"
        if count < 4:
            return "pair" if count == 2 else "three"
        return "symmetric" if shape == "general" else shape

    def feed_phase(self, form: Form) -> Expression:
        return form.quantity(r"\delta", self.step, "°", r"\mathrm{p}")

    def phase(self, form: Form, half: bool = False) -> Expression:
        """δ = δp + 2π d/λ · a·u, by which each member leads the one before; or half of it."""
        feed = self.feed_phase(form)
        if half:
            feed = Quotient(feed, number(2)) if isinstance(feed, Symbol) else over(feed, 2)
        path = form.phase_of(1 if half else 2, "d", self.line.spacing)
        return plus(feed, scaled(path, form.direction.radial(self.line.along)))


def line_factor(phased: PhasedLine, form: Form) -> Expression:
    """Σ w_n e^(j(2n − N − 1) x) with x = δ/2, up to a constant phase."""
    weights, count, shape = phased.weights, phased.line.count, phased.shape
    half = phased.phase(form, half=True)
    if isinstance(half, Number) and not form.symbols:
        orders = 2 * np.arange(count) - (count - 1)
        return number(abs(complex(weights @ np.exp(1j * orders * half.plain))))

    def amplitude(name: str, value: float) -> Expression:
        if abs(value - 1) < 1e-14:
            return ONE
        return form.quantity(name, value) if form.symbols else Number(float(value))

    if shape == "pair":
        return times(2, amplitude("a", weights[0]), cos(half))
    if shape == "three":
        outer = times(2, amplitude("x", weights[0]), cos(phased.phase(form)))
        return plus(amplitude("a", weights[1]) if weights[1] else ZERO, outer)
    members = form.quantity("N", count)
    x = named(form.letter("x"), half)
    if shape == "uniform":
        return times(amplitude("a", weights[0]), over(sin(times(members, x)), sin(x)))
    if shape == "binomial":
        return times(amplitude("c", weights.sum()), power(cos(x), plus(members, -1)))
    orders = 2 * np.arange(count) - (count - 1)
    if form.symbols or count > MOST_TERMS:
        return _series(phased, x, members)
    return phasor_sum(weights, [times(int(m), x) for m in orders], orders[:, None])


def _series(phased: PhasedLine, x: Expression, members: Expression) -> Expression:
    """Over all members; or, if they are symmetric, over pairs m from the middle outwards."""
    weights, count = phased.weights, phased.line.count
    if phased.shape == "general":
        n = Symbol("n", np.arange(1, count + 1))
        wave = phasor(times(plus(minus(times(2, n), members), -1), x))
        return Summation(f"_{{n=1}}^{{{count}}}", times(Symbol("a_n", weights), wave))
    pairs = count // 2
    m = Symbol("m", np.arange(1, pairs + 1))
    wave = cos(times(2, m, x) if count % 2 else times(plus(times(2, m), -1), x))
    series = Summation(f"_{{m=1}}^{{{pairs}}}", times(Symbol("a_m", weights[-pairs:]), wave))
    return plus(Symbol("a_0", weights[pairs]) if count % 2 else ZERO, times(2, series))


#: The former name, until its users have moved.
FedLine = PhasedLine
