"""All figures of one design. Each is found when it is first asked for."""

from __future__ import annotations

import copy
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from dipolreport.errors import refusal
from dipolreport.physics.antenna.band import Band
from dipolreport.physics.antenna.directions import PLANES, CutKind, CutPlane
from dipolreport.physics.antenna.field import Field, FieldPart
from dipolreport.physics.antenna.sectors import Sector
from dipolreport.physics.network.model import FeedPlan
from dipolreport.physics.network.results import Feed, Network, Solution
from dipolreport.progress import tracked
from dipolreport.spec.model import Design

from . import real_wires
from .band import BandPoint, BandSweep, OverBands
from .components import Component, Components, component_peak
from .cut import Cut, decibels, front_to_back_db
from .feed import DIPOLE_DBI, NoFeedReason, Radiation, analyse_feed, obstacle_to_feed
from .lobes import FLOOR
from .measured.pattern import MeasuredCut
from .pattern import Pattern
from .peak import Peak
from .sectors import SectorFigures, Span, amplitude_span, angles_of

if TYPE_CHECKING:
    from .measured.sweep import MeasuredSweep

# In degrees: a main direction this close to 0° lies in the cut at 0°.
_SAME_ANGLE = 5e-4
# In dB. A gain that exceeds the directivity by less is taken as equal to it.
_GAIN_ACCURACY = 0.05


class Evaluation(Pattern):
    """The pattern of a design, with its feed, its gain and what else its spec asks for.

    Making one only solves its real wires, if it has any, and checks that it radiates. Field,
    feed and gain are then those of the solved currents, while `antenna` stays the spec's. A given
    `solution` is taken instead of solving. For `near`, see `Pattern`.
    """

    def __init__(
        self, design: Design, near: Peak | None = None, solution: Solution | None = None
    ) -> None:
        if solution is None and design.antenna.has_real_wires:
            solution = real_wires.solved(design)
        self.design: Design = design
        self.solution: Solution | None = solution
        field = real_wires.field_of(solution) if solution else Field(design.antenna)
        super().__init__(design.antenna, field, near)
        if not self.radiates:
            cause = "the currents cancel to within rounding errors, so nothing radiates"
            raise refusal(design.location, cause)

    @property
    def ideal(self) -> Evaluation:
        """With thin wires that carry just the spec's currents. Equations describe this one."""
        return self._without_real_wires if self.solution else self

    @cached_property
    def _without_real_wires(self) -> Evaluation:
        antenna = real_wires.idealised(self.antenna)
        return Evaluation(
            replace(self.design, antenna=antenna, band=None, measured=None, variants=())
        )

    @cached_property
    def intended(self) -> Evaluation | None:
        """What the spec's currents would give, beside the real. One fed wire intends no pattern.

        Other shapes than straight rods have no ideal, so their own wires carry those currents.
        """
        solution = self.solution
        if solution is None or solution.structure.fed.sum() < 2 or not solution.has_intent:
            return None
        if self.antenna.is_straight:
            return self.ideal
        if not solution.lines and solution.plan.drive == "currents":
            return None
        return Evaluation(
            replace(self.design, feed=FeedPlan(), band=None, measured=None, variants=())
        )

    @cached_property
    def cuts(self) -> list[Cut]:
        """Those that the spec asks for; else at 0°, then through the main direction."""
        if self.design.cuts:
            return [self.cut(plane, at) for plane, at in tracked(self.design.cuts, "cuts")]
        through_main = [self.cut(plane) for plane in PLANES]
        at_zero = [self.cut(plane, 0.0) for plane in PLANES]
        return at_zero + [cut for cut in through_main if abs(cut.at) > _SAME_ANGLE]

    def usual_cut(self, plane: CutKind) -> Cut:
        """The spec's first cut of a plane; else at the horizon or through the main direction."""
        for asked, at in self.design.cuts:
            if asked == plane:
                return self.cut(plane, at)
        if plane != "horizontal":
            return self.cut(plane)
        horizon = self.cut(plane, 0.0)
        # Through a pole, the horizontal cut would be a single point.
        if self.misses_beam(horizon) and abs(self.peak.elevation) < 90:
            return self.cut(plane)
        return horizon

    @cached_property
    def _ideal_feed(self) -> Feed | None:
        """As `feed`, but also for short dipoles, whose ohms are those of a stand-in length."""
        if obstacle_to_feed(self.antenna, self.design.overlapping):
            return None
        return analyse_feed(self.antenna)

    @cached_property
    def feed(self) -> Feed | None:
        """Where there is none, `why_no_feed` tells the reason."""
        if self.solution:
            return self.solution
        return self._ideal_feed if self.antenna.dipole.length else None

    @property
    def why_no_feed(self) -> NoFeedReason | None:
        if self.feed:
            return None
        if not self.antenna.dipole.length:
            return "model"
        return obstacle_to_feed(self.antenna, self.design.overlapping) or "power"

    @property
    def network(self) -> Network | None:
        """The feed from one junction, where there are real wires with lines or one fed wire."""
        return self.solution.network if self.solution else None

    @property
    def gain_dbi(self) -> float | None:
        """At the peak, against the fed power. None where there is loss that cannot be found."""
        return self.gain_dbi_of(self.peak.amplitude)

    @property
    def has_lossy_ground(self) -> bool:
        ground = self.antenna.ground
        return bool(ground and (ground.soil or ground.loss))

    def gain_dbi_of(self, amplitude: float) -> float | None:
        """The gain in a direction that has this field, in A. It needs no peak."""
        if self.solution:
            return self.solution.gain_dbi(amplitude)
        directivity = self.directivity_dbi_of(amplitude)
        if not self.has_lossy_ground:
            return directivity
        if self._ideal_feed is None:
            return None
        gain = self._ideal_feed.gain_dbi(amplitude)
        # More gain than directivity would mean that the soil gives power: the method has failed.
        if gain > directivity + _GAIN_ACCURACY:
            return None
        return min(gain, directivity)

    @property
    def gain_dbd(self) -> float | None:
        return None if self.gain_dbi is None else self.gain_dbi - DIPOLE_DBI

    @property
    def radiation(self) -> Radiation | None:
        """At the peak, where a power is given and the gain is known."""
        if not self.design.power or self.gain_dbi is None:
            return None
        return Radiation.of(self.design.power, self.gain_dbi)

    def gain_towards(self, amplitude: float) -> float | None:
        """The gain in dBi for a field in A, no lower than 120 dB below that of the peak."""
        if self.gain_dbi is None:
            return None
        return self.gain_dbi + float(decibels(amplitude / self.peak.amplitude))

    def _level_db(self, amplitude: float) -> float:
        return min(float(decibels(amplitude / self.peak.amplitude)), 0.0)

    @cached_property
    def directions(self) -> dict[str, SectorFigures]:
        """The figures of the spec's `directions`, by name."""
        sectors = tracked(self.design.directions, "directions")
        return {sector.name: self.towards(sector) for sector in sectors}

    def towards(self, sector: Sector) -> SectorFigures:
        azimuth, elevation = angles_of(sector, self.peak)
        amplitudes = amplitude_span(self.field, azimuth, elevation)
        level = Span(self._level_db(amplitudes.min), self._level_db(amplitudes.max))
        return SectorFigures(sector, azimuth, elevation, level, self.gain_dbi, self.design.power)

    @cached_property
    def components(self) -> Components | None:
        """Each at its own maximum on the sphere. Isotropic sources have no polarisation."""
        return self._both_parts(partial(component_peak, self.field, self.peak))

    @cached_property
    def components_on_cut(self) -> Components | None:
        """Each where it is highest on the horizontal cut through the main direction."""
        return self._both_parts(self.peak_on_cut)

    def _both_parts(self, peak_of: Callable[[FieldPart], Peak | None]) -> Components | None:
        if self.antenna.dipole.isotropic:
            return None
        return Components(*(self._component(peak_of(part)) for part in PLANES))

    def _component(self, peak: Peak | None) -> Component | None:
        if peak is None:
            return None
        gain = self.gain_towards(peak.amplitude)
        erp = None
        if gain is not None and self.design.power:
            erp = Radiation.of(self.design.power, gain).erp
        return Component(peak.amplitude, peak.azimuth, peak.elevation, gain, erp)

    @cached_property
    def band(self) -> OverBands | None:
        bands = self.design.band
        if bands is None or self.design.frequency is None:
            return None
        return OverBands([self._sweep(band) for band in bands.ranges])

    def in_one_band(self, sweep: BandSweep) -> Evaluation:
        """The same, with the figures of `band` from this one of its bands alone."""
        alone = copy.copy(self)
        alone.band = OverBands([sweep])
        return alone

    @cached_property
    def in_other_bands(self) -> dict[Band, Evaluation]:
        """Of several bands, each that misses the frequency, with the antenna at its middle."""
        design = self.design
        if not (design.band and design.frequency and len(design.band.ranges) > 1):
            return {}
        return {
            band: self.at_frequency((band.lowest + band.highest) / 2)
            for band in design.band.ranges
            if not band.lowest <= design.frequency <= band.highest
        }

    def _sweep(self, band: Band) -> BandSweep:
        """On another of its bands an antenna has other lobes, so it is aimed anew there."""
        assert self.design.frequency
        aim = self.in_other_bands.get(band, self).peak
        point_at = partial(self._band_point, aim)
        points = [point_at(frequency) for frequency in tracked(band.frequencies, "band")]
        return BandSweep(points, self.design.frequency, aim, point_at)

    def _band_point(self, aim: Peak, frequency: float) -> BandPoint:
        detuned = self.at_frequency(frequency)
        u = aim.direction
        amplitude = max(float(detuned.field.amplitude(u)), FLOOR * aim.amplitude)
        ratio = front_to_back_db(detuned.field, u[None], np.array([amplitude]))
        # The back of a beam that points straight up is straight down, unless a ground hides that.
        if abs(aim.elevation) == 90 and not self.antenna.ground:
            ratio = -decibels(detuned.field.amplitude(-u[None]) / amplitude)
        network = detuned.network
        return BandPoint(
            frequency_hz=frequency,
            gain_dbi=detuned.gain_dbi_of(amplitude),
            front_to_back_db=float(ratio[0]),
            impedance=network.input_impedance if network else None,
            swr=network.input_swr if network else None,
        )

    def at_frequency(self, frequency: float) -> Evaluation:
        """The same antenna and feed at another frequency, in Hz."""
        design = self.design
        assert design.frequency
        if frequency == design.frequency:
            return self
        antenna = self.antenna.at_frequency(frequency / design.frequency)
        solution = self.solution and real_wires.solved_again(design, self.solution, frequency)
        return Evaluation(replace(design, antenna=antenna, frequency=frequency), solution=solution)

    @cached_property
    def measured_sweep(self) -> MeasuredSweep | None:
        sweep = self.design.measured.sweep if self.design.measured else None
        if sweep is None:
            return None
        from .measured.sweep import MeasuredSweep

        return MeasuredSweep(sweep, self.design, self.solution)

    @cached_property
    def measured_cuts(self) -> dict[CutPlane, MeasuredCut]:
        patterns = self.design.measured.patterns if self.design.measured else {}
        angles = self.design.front.style.angles
        return {plane: MeasuredCut(each, self, plane, angles) for plane, each in patterns.items()}

    @cached_property
    def variants(self) -> list[Evaluation]:
        return [Evaluation(design) for design in tracked(self.design.variants, "variants")]
