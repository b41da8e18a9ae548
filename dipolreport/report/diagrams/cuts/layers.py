"""What a polar or dB diagram can show besides its own curve.

A layer is given over directions in space, so that any cut can take it. Its fields are relative:
1 is the peak of the design that is drawn.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.sectors import Sector
from dipolreport.spec.figures.names import named_figure

from ..drawing.style import Dashes

Bound = Literal["max", "min"]
_LONG_DASHES = (5, 2.2)


@dataclass(frozen=True, eq=False)
class Curve:
    """A second pattern. `field` gives its relative fields (K,) in the directions (K, 3)."""

    name: str
    field: Callable[[Array], Array]
    dashes: Dashes = _LONG_DASHES

    @classmethod
    def of(cls, name: str, other: Evaluation) -> Curve:
        """The pattern of another design, against its own peak."""
        return cls(name, lambda u: other.field.amplitude(u) / other.peak.amplitude)


@dataclass(frozen=True, eq=False)
class ShadedRange:
    """`limits` gives its lowest and its highest relative fields (K,) in the directions (K, 3)."""

    name: str
    limits: Callable[[Array], tuple[Array, Array]]


@dataclass(frozen=True)
class Mask:
    """A level against the peak that the pattern must keep below ("max") or above in a sector."""

    sector: Sector
    level_db: float
    bound: Bound


Layer = Curve | ShadedRange


def required_masks(evaluation: Evaluation) -> list[Mask]:
    """The design's requirements on its `directions`."""
    sectors = {sector.name: sector for sector in evaluation.design.directions}
    masks = []
    for requirement in evaluation.design.requirements:
        figure = named_figure(requirement.name)
        if not figure.name.startswith("directions.") or figure.which not in sectors:
            continue
        quantity = figure.definition.name.rpartition(".")[2]
        bounds: dict[Bound, float | None] = {"min": requirement.least, "max": requirement.most}
        for bound, value in bounds.items():
            # That the highest level of a range be high enough is no limit on all of the range.
            holds_everywhere = figure.entry in (None, 1 if bound == "min" else 2)
            level = None if value is None else _as_level(evaluation, quantity, value)
            if holds_everywhere and level is not None:
                masks.append(Mask(sectors[figure.which], level, bound))
    return masks


def _as_level(evaluation: Evaluation, quantity: str, value: float) -> float | None:
    """A level, a gain or an ERP in dB against the peak; None where that is not known."""
    if quantity == "level_db":
        return value
    if quantity == "gain_dbi" and evaluation.gain_dbi is not None:
        return value - evaluation.gain_dbi
    if quantity == "erp_w" and evaluation.radiation and value > 0:
        return 10 * math.log10(value / evaluation.radiation.erp)
    return None
