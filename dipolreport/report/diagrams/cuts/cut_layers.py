"""The layers of one cut, in that cut's own angles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from dipolreport.analysis.cut import Cut, decibels
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import highest_lobe_db
from dipolreport.physics.angles import apart, in_turn
from dipolreport.physics.antenna.directions import Array, angles, direction
from dipolreport.physics.antenna.field import FieldPart
from dipolreport.physics.antenna.sectors import AngleRange, Sector, rising
from dipolreport.report.wording.words import Words

from ..drawing.style import Dashes
from .layers import Bound, Curve, Layer, Mask, ShadedRange, required_masks
from .trace import Trace

#: A part of the field that stays this far below the cut's peak, −30 dB, is not worth a curve.
_FAINT_PART = 10 ** (-30 / 20)
_PART_DASHES: dict[FieldPart, Dashes] = {"horizontal": (7, 1.6, 1.2, 1.6), "vertical": (1.2, 1.6)}
#: A cut that passes a direction by less than this, in degrees, runs through it.
_IN_THE_CUT = 0.05
#: Samples over a range of angles: so many for each lobe, within these bounds.
_SAMPLES_PER_LOBE = 8
_SAMPLES = (25, 241)


@dataclass(frozen=True)
class Place:
    """A named direction, from the angle `start` up to `end` of a cut.

    `field` is the relative field towards a single direction, which may lie off the cut.
    """

    name: str
    start: float
    end: float
    field: float | None


@dataclass(frozen=True, eq=False)
class Limit:
    """A mask from the angle `start` up to `end` of a cut, at a relative `field`.

    The cut's curve says too little where the mask's sector reaches off the cut. `worst` then has
    the relative fields (K,) that come nearest to breaking it, in even steps from start to end.
    """

    start: float
    end: float
    field: float
    bound: Bound
    worst: Array | None = None


@dataclass(frozen=True, eq=False)
class CutLayers:
    cut: Cut
    curves: list[Curve]
    bands: list[ShadedRange]
    places: list[Place]
    limits: list[Limit]
    #: Angles (K,) of the cut, and the relative fields (K,) that were measured there.
    measured: tuple[Array, Array] | None = None

    @classmethod
    def of(
        cls, evaluation: Evaluation, cut: Cut, words: Words, layers: Sequence[Layer] = ()
    ) -> CutLayers:
        """The given layers, and what the design itself brings.

        That is its `directions`, the masks of its requirements, the two parts of its field, and
        what was measured.
        """
        layers = [*layers, *_parts(evaluation, cut, words)]
        masks = required_masks(evaluation)
        limits = [limit for mask in masks for limit in _limits(evaluation, cut, mask)]
        sectors = evaluation.design.directions
        return cls(
            cut,
            [layer for layer in layers if isinstance(layer, Curve)],
            [layer for layer in layers if isinstance(layer, ShadedRange)],
            [place for sector in sectors for place in _places(evaluation, cut, sector)],
            limits + _side_lobe_limits(evaluation, cut),
            _measured(evaluation, cut),
        )

    @property
    def is_empty(self) -> bool:
        return not (self.curves or self.bands or self.places or self.limits or self.measured)

    @property
    def mask_levels(self) -> list[float]:
        """In dB against the design's peak."""
        return [float(decibels(limit.field)) for limit in self.limits]

    def places_beyond(self, arc: AngleRange) -> bool:
        """Whether a named direction reaches outside an arc of the cut."""
        start, end = arc
        return any(
            in_turn(place.start - start) + place.end - place.start > end - start
            for place in self.places
        )

    def trace(self, curve: Curve) -> Trace:
        """Its relative fields along the cut."""

        def at(degrees: Array) -> Array:
            return curve.field(self.directions(degrees))

        return Trace(curve.name, self.cut.plane, self.cut.angles, at(self.cut.angles), at)

    def directions(self, degrees: Array) -> Array:
        """Unit vectors (K, 3) at angles (K,) of the cut."""
        return self.cut.circle.at(np.radians(degrees))


def _measured(evaluation: Evaluation, cut: Cut) -> tuple[Array, Array] | None:
    for measured in evaluation.measured_cuts.values():
        if measured.cut is cut and not measured.has_no_cut:
            return measured.angles, measured.fields
    return None


def _parts(evaluation: Evaluation, cut: Cut, words: Words) -> list[Curve]:
    """The horizontal and the vertical part of the field, where the cut has both."""
    # Across a steep beam they only trade places, as the azimuth turns round the zenith.
    if evaluation.antenna.dipole.isotropic or cut.shape == "silent" or cut.plane == "cross":
        return []
    peak = evaluation.peak.amplitude

    def curve(part: FieldPart) -> Curve:
        source = evaluation.field.component(part)
        return Curve(
            words(f"layer.{part}"), lambda u: source.amplitude(u) / peak, _PART_DASHES[part]
        )

    # At a pole the two parts have no meaning.
    u = cut.circle.at(np.radians(cut.angles))
    u = u[np.abs(u[:, 2]) < math.cos(math.radians(_IN_THE_CUT))]
    curves = [curve(part) for part in _PART_DASHES]
    least = _FAINT_PART * cut.peak / peak
    return curves if all(each.field(u).max(initial=0) > least for each in curves) else []


def _ranges(evaluation: Evaluation, sector: Sector) -> tuple[AngleRange, AngleRange]:
    """The sector's azimuths and elevations, with the main direction's for one that is left out."""
    peak = evaluation.peak
    low, high = sorted(sector.elevation or (peak.elevation, peak.elevation))
    return rising(sector.azimuth or (peak.azimuth, peak.azimuth)), (low, high)


def _holds(azimuths: AngleRange, azimuth: Array | float) -> Array:
    start, end = azimuths
    return in_turn(np.asarray(azimuth) - start + _IN_THE_CUT) <= end - start + 2 * _IN_THE_CUT


def _stretches(evaluation: Evaluation, cut: Cut, sector: Sector) -> list[AngleRange]:
    """The ranges of the cut's angle where a sector is shown.

    A horizontal cut shows every sector that names azimuths, whatever its elevation. The other cuts
    show only those that they run through, or that name no azimuth.
    """
    azimuths, (low, high) = _ranges(evaluation, sector)
    if cut.plane == "horizontal":
        return [azimuths] if sector.azimuth or not sector.elevation else []
    if cut.plane == "vertical":
        if sector.elevation and not sector.azimuth and cut in evaluation.main_cuts:
            # Those of a beam at a pole need not run through the main direction's azimuth.
            return [(low, high)]
        return _vertical_stretches(cut, azimuths, low, high) if sector.elevation else []

    degrees = np.linspace(-180, 180, round(360 / _IN_THE_CUT) + 1)
    azimuth, elevation = angles(cut.circle.at(np.radians(degrees)))
    is_level = (low - _IN_THE_CUT <= elevation) & (elevation <= high + _IN_THE_CUT)
    inside = np.r_[False, _holds(azimuths, azimuth) & is_level, False]
    runs = np.flatnonzero(np.diff(inside)).reshape(-1, 2)
    return [(float(degrees[first]), float(degrees[after - 1])) for first, after in runs]


def _vertical_stretches(
    cut: Cut, azimuths: AngleRange, low: float, high: float
) -> list[AngleRange]:
    """In the front and in the rear half; as one, where they meet at a pole."""
    sides = ((cut.at, (low, high)), (cut.at + 180, (180 - high, 180 - low)))
    crossed = [stretch for azimuth, stretch in sides if _holds(azimuths, azimuth)]
    if len(crossed) == 2 and high == 90:
        return [(low, 180 - low)]
    if len(crossed) == 2 and low == -90:
        return [(-180 - high, high)]
    return crossed


def _places(evaluation: Evaluation, cut: Cut, sector: Sector) -> list[Place]:
    (first, last), (low, high) = _ranges(evaluation, sector)
    field = None
    if first == last and low == high:
        amplitude = evaluation.field.amplitude(direction([first], [low]))[0]
        field = float(amplitude / evaluation.peak.amplitude)
    return [Place(sector.name, *stretch, field) for stretch in _stretches(evaluation, cut, sector)]


def _limits(evaluation: Evaluation, cut: Cut, mask: Mask) -> list[Limit]:
    field = 10 ** (mask.level_db / 20)
    return [
        Limit(*stretch, field, mask.bound, _worst(evaluation, cut, mask, stretch))
        for stretch in _stretches(evaluation, cut, mask.sector)
    ]


def _worst(evaluation: Evaluation, cut: Cut, mask: Mask, stretch: AngleRange) -> Array | None:
    """See `Limit`. None where the cut's own curve, or the mark of one direction, shows it all."""
    azimuths, elevations = _ranges(evaluation, mask.sector)
    if cut.plane == "cross" or (np.ptp(azimuths) == 0 and np.ptp(elevations) == 0):
        return None
    along = _samples(evaluation, stretch)[:, None]
    if cut.plane == "horizontal":
        if max(abs(elevation - cut.at) for elevation in elevations) < _IN_THE_CUT:
            return None
        u = direction(along, _samples(evaluation, elevations))
    else:
        off_the_cut = abs(math.remainder(azimuths[0] - cut.at, 180))
        if off_the_cut + np.ptp(azimuths) < _IN_THE_CUT:
            return None
        u = direction(_samples(evaluation, azimuths), 90 - apart(along, 90))
    fields = evaluation.field.amplitude(u) / evaluation.peak.amplitude
    return fields.max(axis=1) if mask.bound == "max" else fields.min(axis=1)


def _samples(evaluation: Evaluation, ends: AngleRange) -> Array:
    """Lobes are about 1/extent radians wide."""
    start, end = ends
    if start == end:
        return np.array([start])
    lobes = math.radians(end - start) * evaluation.antenna.extent
    return np.linspace(start, end, int(np.clip(_SAMPLES_PER_LOBE * lobes, *_SAMPLES)))


def _side_lobe_limits(evaluation: Evaluation, cut: Cut) -> list[Limit]:
    """A required side-lobe level, over all of the cut but its main lobes."""
    ratios = _required_side_lobe_ratios(evaluation, cut)
    main = evaluation.main_lobe(cut)
    dips = np.array([*cut.nulls, *(minimum.angle for minimum in cut.minima)])
    if not ratios or main is None or not len(dips):
        return []
    # A grating lobe counts as a side lobe, and a mirror image of the main lobe does not.
    spared = [main] if highest_lobe_db(evaluation, cut) == 0 else cut.main_lobes
    start, end = cut.opening or (dips.min(), dips.min() + 360)
    borders = np.union1d(in_turn(dips, start), [start, end])

    stretches: list[AngleRange] = []
    for first, last in zip(borders[:-1].tolist(), borders[1:].tolist(), strict=True):
        if last - first < _IN_THE_CUT or any(_holds((first, last), lobe.angle) for lobe in spared):
            continue
        if stretches and first - stretches[-1][1] < _IN_THE_CUT:
            first = stretches.pop()[0]
        stretches.append((first, last))
    field = min(ratios) * cut.peak / evaluation.peak.amplitude
    return [Limit(*stretch, field, "max") for stretch in stretches]


def _required_side_lobe_ratios(evaluation: Evaluation, cut: Cut) -> list[float]:
    """The fields, against the cut's peak, that requirements allow its side lobes."""
    most = [
        (each.name, each.most) for each in evaluation.design.requirements if each.most is not None
    ]
    names = []
    if most and cut in evaluation.main_cuts:
        names.append("highest_side_lobe_db")
    if most and cut is evaluation.cut(cut.plane):
        names += [f"{cut.plane}.side_lobe_db", f"{cut.plane}.side_lobe_percent"]
    return [
        value / 100 if name.endswith("percent") else 10 ** (value / 20)
        for name, value in most
        if name in names
    ]
