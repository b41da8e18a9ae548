"""All figures of one design."""

from __future__ import annotations

import math
from functools import cached_property

from ..antenna.antenna import Antenna
from ..antenna.directions import wrapped
from ..antenna.field import Field
from ..errors import refusal
from ..progress import tracked
from ..spec.figure_names import PLANES
from ..spec.model import Design
from .cut import Cut, MainLobe, analyse_cut, decibels
from .feed import DIPOLE_DBI, Feed, Radiation, analyse_feed
from .grating import strongest_grating_lobe
from .maxima import find_summits
from .peak import Peak, choose_peak
from .polarisation import polarisation
from .sphere import radiated_power, sample_sphere

_SAME_ANGLE = 5e-4
_MISSES_BY_DB = -10.0
_CLEAR_OF_NOISE = 1e5


class Evaluation:
    """The peak and the directivity are found at once, everything else when it is asked for."""

    def __init__(self, design: Design) -> None:
        self.design: Design = design
        self.antenna: Antenna = design.antenna
        self.field = Field(design.antenna)
        grid = sample_sphere(self.field)
        if grid.values.max() * self.field.bound < _CLEAR_OF_NOISE * self.field.noise:
            cause = "the currents cancel to within rounding errors, so nothing radiates"
            raise refusal(design.location, cause)
        summits, amplitudes = find_summits(self.field, grid)
        self.peak: Peak = choose_peak(self.field, summits, amplitudes)
        intensity = 4 * math.pi * self.peak.amplitude**2
        self.directivity_dbi: float = 10 * math.log10(intensity / radiated_power(self.field, grid))
        self.polarisation = polarisation(self.field, self.peak.azimuth, self.peak.elevation)
        self.grating_lobe = strongest_grating_lobe(
            self.antenna, self.peak.direction, summits, amplitudes
        )
        self._cuts: dict[tuple[str, float], Cut] = {}

    def cut(self, plane: str, at: float | None = None) -> Cut:
        """The cut at an angle, or through the main direction."""
        main = self.peak.elevation if plane == "horizontal" else self.peak.azimuth
        at = main if at is None else at if plane == "horizontal" else float(wrapped(at))
        if (plane, at) not in self._cuts:
            self._cuts[plane, at] = analyse_cut(self.field, plane, at, self.peak.amplitude)
        return self._cuts[plane, at]

    @cached_property
    def cuts(self) -> list[Cut]:
        """Those that the spec asks for; else at 0°, then through the main direction."""
        if self.design.cuts:
            return [self.cut(plane, at) for plane, at in tracked(self.design.cuts, "cuts")]
        through_main = [self.cut(plane) for plane in PLANES]
        at_zero = [self.cut(plane, 0.0) for plane in PLANES]
        return at_zero + [cut for cut in through_main if abs(cut.at) > _SAME_ANGLE]

    def usual_cut(self, plane: str) -> Cut:
        """The spec's first cut of a plane; else at the horizon or through the main direction."""
        for asked, at in self.design.cuts:
            if asked == plane:
                return self.cut(plane, at)
        if plane == "horizontal" and not self.misses_beam(self.cut(plane, 0.0)):
            return self.cut(plane, 0.0)
        return self.cut(plane)

    @cached_property
    def main_cuts(self) -> tuple[Cut, Cut]:
        """The two through the main direction. At a pole the horizontal one would be a point."""
        if abs(self.peak.elevation) < 90:
            return self.cut("horizontal"), self.cut("vertical")
        horizon = self.cut("horizontal", 0.0)
        if self.misses_beam(horizon):
            return self.cut("vertical"), self.cut("vertical", 90.0)
        return horizon, self.cut("vertical")

    def misses_beam(self, cut: Cut) -> bool:
        return bool(decibels(cut.peak / self.peak.amplitude) < _MISSES_BY_DB)

    def main_angle(self, cut: Cut) -> float:
        """The angle in the cut that is nearest to the main direction."""
        u, circle = self.peak.direction, cut.circle
        return float(wrapped(math.degrees(math.atan2(u @ circle.second, u @ circle.first))))

    def main_lobe(self, cut: Cut) -> MainLobe | None:
        return cut.lobe_near(self.main_angle(cut))

    def half_power_width(self, cut: Cut) -> float | None:
        lobe = self.main_lobe(cut)
        return lobe.half_power_width if lobe else None

    def front_to_back_db(self, cut: Cut) -> float | None:
        lobe = self.main_lobe(cut)
        return lobe.front_to_back_db if lobe else None

    @cached_property
    def feed(self) -> Feed | str:
        return analyse_feed(self.antenna, self.design.overlapping)

    @property
    def why_no_feed(self) -> str | None:
        return self.feed if isinstance(self.feed, str) else None

    @property
    def gain_dbi(self) -> float | None:
        if not self.antenna.soil:
            return self.directivity_dbi
        gain = self.feed.gain_dbi(self.peak.amplitude) if isinstance(self.feed, Feed) else None
        # More gain than directivity would mean that the soil gives power: the method has failed.
        if gain is None or gain > self.directivity_dbi + 0.05:
            return None
        return min(gain, self.directivity_dbi)

    @property
    def gain_dbd(self) -> float | None:
        return None if self.gain_dbi is None else self.gain_dbi - DIPOLE_DBI

    @property
    def radiation(self) -> Radiation | None:
        power, gain = self.design.power, self.gain_dbi
        return Radiation.of(power, gain) if power and gain is not None else None

    @cached_property
    def variants(self) -> list[Evaluation]:
        return [Evaluation(design) for design in tracked(self.design.variants, "variants")]
