"""Holds a design against what its spec requires."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..spec.model import Requirement
from .cut import Cut
from .evaluation import Evaluation
from .figures import figure
from .grating import any_but_mirror_lobes

# A 30 dB Chebyshev row meets "max: -30", though rounding may put it a hair above.
_SLACK = 1e-5
_ROUND_THE_CIRCLE = ("peak.azimuth", "peak.bearing", "horizontal.angle", "vertical.angle")


@dataclass(frozen=True)
class Verdict:
    requirement: Requirement
    value: float | None
    passed: bool


def verdicts(evaluation: Evaluation) -> list[Verdict]:
    return [_verdict(evaluation, requirement) for requirement in evaluation.design.requirements]


def _verdict(evaluation: Evaluation, requirement: Requirement) -> Verdict:
    name, least, most = requirement.name, requirement.least, requirement.most
    value = figure(evaluation, name)
    assert not isinstance(value, list)
    plane, _, part = name.partition(".")
    if part == "side_lobe_db":
        value = highest_lobe_db(evaluation, evaluation.cut(plane))
    if value is None:
        return Verdict(requirement, None, part == "side_lobe_db" and least is None)
    if name in _ROUND_THE_CIRCLE and least is not None and most is not None:
        # A sector may run across 0°, as from −5° to 5° or from 355° to 5°.
        width = most - least if most >= least else (most - least) % 360
        return Verdict(requirement, value, (value - least + _SLACK) % 360 <= width + 2 * _SLACK)
    passed = (least is None or value >= least - _SLACK) and (most is None or value <= most + _SLACK)
    return Verdict(requirement, value, passed)


def highest_lobe_db(evaluation: Evaluation, cut: Cut) -> float | None:
    """The highest side lobe, where a grating lobe counts as one of 0 dB."""
    return 0.0 if _has_grating_lobe(evaluation, cut) else cut.side_lobe_db


def highest_of_main_cuts(evaluation: Evaluation) -> float | None:
    found = (highest_lobe_db(evaluation, cut) for cut in evaluation.main_cuts)
    return max((level for level in found if level is not None), default=None)


def _has_grating_lobe(evaluation: Evaluation, cut: Cut) -> bool:
    """Whether the cut has a second main lobe that is not a mirror image of the first."""
    main = evaluation.main_lobe(cut)
    if main is None or len(cut.main_lobes) == 1:
        return False
    u = cut.circle.at(np.radians([main.angle, *(lobe.angle for lobe in cut.main_lobes)]))
    return any_but_mirror_lobes(evaluation.antenna, u[0], u[1:])
