"""Holds a design against what its spec requires."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from dipolreport.physics.angles import apart, in_turn, signed
from dipolreport.spec.figures.definition import KeyFigure
from dipolreport.spec.figures.names import named_figure
from dipolreport.spec.model import Requirement

from .evaluation import Evaluation
from .readout import numbers_of

# A 30 dB Chebyshev row meets "max: -30", though rounding may put it a hair above.
_SLACK = 1e-5
# These figures span many powers of ten, so their slack is a share of the value.
_RELATIVE_UNITS = ("W", "V/m", "V", "ampere", "Hz")


@dataclass(frozen=True)
class Verdict:
    """`margin` is the distance from `value` to the nearest bound, in the figure's unit.

    It is negative outside the bounds, and infinite where the design lacks the figure. Of a list
    or a range, `value` is the entry with the least margin.
    """

    requirement: Requirement
    value: float | None
    passed: bool
    margin: float


def verdicts(evaluation: Evaluation) -> list[Verdict]:
    return [verdict(evaluation, requirement) for requirement in evaluation.design.requirements]


def verdict(evaluation: Evaluation, requirement: Requirement) -> Verdict:
    named = named_figure(requirement.name)
    definition = named.definition
    entries = numbers_of(evaluation, named)
    if entries is None:
        # Without a gain, a figure that follows from it is not absent but unknown.
        is_unknown = definition.unit in ("dBi", "W") and evaluation.gain_dbi is None
        passed = definition.absent_is_lowest and requirement.least is None and not is_unknown
        return Verdict(requirement, None, passed, math.inf if passed else -math.inf)
    return judged(definition, requirement, entries.tolist())


def judged(definition: KeyFigure, requirement: Requirement, entries: list[float]) -> Verdict:
    """The verdict on values that must all lie within the bounds."""
    margin, value = min(_margin(definition, requirement, entry) for entry in entries)
    slack = _SLACK * abs(value) if definition.unit in _RELATIVE_UNITS else _SLACK
    return Verdict(requirement, value, margin >= -slack, margin)


def _margin(definition: KeyFigure, requirement: Requirement, value: float) -> tuple[float, float]:
    """The margin, and the value as it was compared."""
    least = requirement.least
    most = requirement.most
    period = definition.period
    if period and least is not None and most is not None:
        middle, half = window_of(requirement, period)
        return half - apart(value, middle, period), value
    bound = least if least is not None else most
    if period and bound is not None and (definition.signed or bound < 0):
        # One bound on a circle means something only on a scale with two ends. A negative bound
        # shows that the writer counts both ways from 0.
        value = _signed(value, period)
        least = None if least is None else _signed(least, period)
        most = None if most is None else _signed(most, period)
    above_least = math.inf if least is None else value - least
    below_most = math.inf if most is None else most - value
    return min(above_least, below_most), value


def _signed(angle: float, period: float) -> float:
    """The same angle within half a period of 0. An angle that is there already stays as it is."""
    return angle if abs(angle) <= period / 2 + _SLACK else signed(angle, period)


def window_of(requirement: Requirement, period: float | None) -> tuple[float, float]:
    """The middle between its two bounds, and half their distance.

    On a circle it runs upwards from `least`, and may cross 0°, as from 355° to 5°.
    """
    assert requirement.least is not None and requirement.most is not None
    width = requirement.most - requirement.least
    if period and width < 0:
        width = in_turn(width, period=period)
    return requirement.least + width / 2, width / 2


def doubtful_verdicts(evaluation: Evaluation) -> Iterator[tuple[Verdict, float]]:
    """Those with one bound on an azimuth that would turn if 355° were read as −5°.

    Each comes with that other reading of its value.
    """
    for requirement in evaluation.design.requirements:
        definition = named_figure(requirement.name).definition
        has_both = requirement.least is not None and requirement.most is not None
        if not definition.period or definition.signed or has_both:
            continue
        found = verdict(evaluation, requirement)
        bound = requirement.most if requirement.least is None else requirement.least
        # A bound beyond half a turn shows that the writer counts from 0° to 360°.
        if found.value is None or bound is None or bound >= definition.period / 2:
            continue
        other = _signed(found.value, definition.period)
        if judged(replace(definition, period=None), requirement, [other]).passed != found.passed:
            yield found, other
