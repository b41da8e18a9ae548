"""What the errors of building and feeding do to a design: percentiles, the yield and a band."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from dipolreport.physics.angles import signed
from dipolreport.physics.antenna.directions import Array
from dipolreport.spec.figures.names import NamedFigure, named_figure
from dipolreport.spec.model import Design, Requirement

from ..evaluation import Evaluation
from ..readout import numbers_of
from ..requirements import judged
from .builds import builds_of
from .scatter import Scatter

#: Nine of ten antennas lie between the first and the last.
PERCENTILES = (5, 50, 95)

_KEY_FIGURES = (
    *("gain_dbi", "directivity_dbi", "erp_w", "peak.azimuth", "peak.elevation"),
    *("horizontal.half_power_width", "vertical.half_power_width"),
    *("horizontal.side_lobe_db", "vertical.side_lobe_db", "highest_side_lobe_db"),
    "horizontal.front_to_back_db",
)


@dataclass(frozen=True)
class Spread:
    """The `PERCENTILES` of one figure, or None if hardly any antenna has it.

    Of a range or a list, they are those of its highest entry, or of its lowest where only a `min`
    is required. `own` is that entry in the design. `passing` is the share that meets the figure's
    requirement, if it has one.
    """

    own: float | None
    percentiles: tuple[float, float, float] | None
    passing: float | None


class Tolerances:
    def __init__(self, nominal: Evaluation) -> None:
        assert nominal.design.tolerance is not None
        self.asked = nominal.design.tolerance
        self._nominal = nominal
        self._builds = builds_of(nominal, self.asked)
        self._scatter = Scatter(self._builds)
        self._values: dict[str, Array] = {}

    def _of(self, named: NamedFigure) -> Array:
        """The lowest and the highest entry (samples, 2), without the design's own."""
        if named.name not in self._values:
            self._values[named.name] = self._scatter.values(named)[1:]
        return self._values[named.name]

    def _passes(self, requirement: Requirement) -> Array:
        named = named_figure(requirement.name)
        return np.array(
            [
                not math.isnan(entries[0]) and judged(named.definition, requirement, entries).passed
                for entries in self._of(named).tolist()
            ],
            dtype=bool,
        )

    @cached_property
    def _passing(self) -> dict[str, Array]:
        return {each.name: self._passes(each) for each in self._nominal.design.requirements}

    @cached_property
    def share_passing(self) -> float:
        """The yield. An antenna that cannot be built, as one whose wires touch, fails."""
        passes = np.ones(self._builds.count - 1, dtype=bool)
        for each in self._passing.values():
            passes &= each
        return int(passes.sum()) / self.asked.samples

    @cached_property
    def figures(self) -> dict[str, Spread]:
        """The key figures that the design has, its directions, and all that it requires."""
        nominal = self._nominal
        design = nominal.design
        names = [*_KEY_FIGURES, *(f"directions.{each.name}.level_db" for each in design.directions)]
        if nominal.solution:
            names.remove("directivity_dbi")
        if nominal.network:
            names.append("network.swr")
        if design.search and design.search.goal:
            names.append(design.search.goal.name)
        names = [name for name in names if numbers_of(nominal, named_figure(name)) is not None]
        return {name: self.spread(name) for name in dict.fromkeys([*names, *self._passing])}

    def spread(self, name: str) -> Spread:
        named = named_figure(name)
        required = [each for each in self._nominal.design.requirements if each.name == name]
        end = 0 if _looks_at_lowest(self._nominal.design, name) else 1
        entries = numbers_of(self._nominal, named)
        own = None if entries is None else float((entries.min(), entries.max())[end])
        passing = int(self._passing[name].sum()) / self.asked.samples if required else None
        values = self._of(named)[:, end]
        values = values[~np.isnan(values)]
        if 2 * len(values) < self.asked.samples:
            return Spread(own, None, passing)
        if (period := named.definition.period) and own is not None:
            values = own + signed(values - own, period)
        low, middle, high = np.percentile(values, PERCENTILES).tolist()
        return Spread(own, (low, middle, high), passing)

    def band(self, u: Array) -> tuple[Array, Array]:
        """The relative fields (K,) towards u (K, 3), between which nine of ten antennas lie.

        Each antenna counts against its own peak, as its levels do.
        """
        relative = self._builds.power(u) / self._scatter.samples.peak_power[:, None]
        ends = (PERCENTILES[0], PERCENTILES[-1])
        low, high = np.sqrt(np.percentile(relative[min(1, len(relative) - 1) :], ends, axis=0))
        return low, high


def _looks_at_lowest(design: Design, name: str) -> bool:
    for requirement in design.requirements:
        if requirement.name == name:
            return requirement.most is None
    goal = design.search.goal if design.search else None
    return goal is not None and goal.name == name and goal.maximise


def tolerances_of(evaluation: Evaluation) -> Tolerances | None:
    """None without `tolerance`. The result and the sheet of one evaluation share one of them."""
    if evaluation.design.tolerance is None:
        return None
    # It is kept on the evaluation, as a cached property would be, and so lives just as long.
    kept = vars(evaluation)
    if "tolerances" not in kept:
        kept["tolerances"] = Tolerances(evaluation)
    return kept["tolerances"]
