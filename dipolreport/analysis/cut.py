"""A horizontal or vertical characteristic and its key figures."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..antenna.directions import TAU, Array, Circle, wrapped
from ..antenna.field import Field
from .extrema import Function, find_extrema
from .lobes import EQUAL, Landmarks

SILENT = 1e-9
MOST_DB = 120.0
_SAMPLES_PER_LOBE = 12


def decibels(ratio: ArrayLike) -> Array:
    """20 lg of a field ratio, no lower than −120 dB."""
    return 20 * np.log10(np.maximum(ratio, 10 ** (-MOST_DB / 20)))


@dataclass(frozen=True)
class MainLobe:
    """Angles in degrees. The half-power points are not wrapped: they lie either side of `angle`."""

    angle: float
    half_power_points: tuple[float, float] | None
    null_width: float | None
    front_to_back_db: float

    @property
    def half_power_width(self) -> float | None:
        points = self.half_power_points
        return points[1] - points[0] if points else None


@dataclass(frozen=True)
class Level:
    """A side lobe or a minimum, in dB against the cut's peak."""

    angle: float
    level_db: float


@dataclass(frozen=True, eq=False)
class Cut:
    """`opening` is the arc in degrees that no ground or wall hides, or None for the whole circle.

    `angles` and `amplitudes` trace that arc for drawing, through every lobe's tip and null.
    """

    plane: str
    at: float
    shape: str
    peak: float
    opening: tuple[float, float] | None
    angles: Array
    amplitudes: Array
    main_lobes: list[MainLobe] = field(default_factory=list)
    side_lobes: list[Level] = field(default_factory=list)
    nulls: list[float] = field(default_factory=list)
    minima: list[Level] = field(default_factory=list)

    @property
    def side_lobe_db(self) -> float | None:
        return max((lobe.level_db for lobe in self.side_lobes), default=None)

    @property
    def circle(self) -> Circle:
        return circle_of(self.plane, self.at)

    def lobe_near(self, angle: float) -> MainLobe | None:
        return min(
            self.main_lobes, key=lambda x: abs((x.angle - angle + 180) % 360 - 180), default=None
        )


def circle_of(plane: str, at: float) -> Circle:
    return Circle.horizontal(at) if plane == "horizontal" else Circle.vertical(at)


def sample_circle(source: Field, circle: Circle, degrees: Array) -> Array:
    """|E| (K,) at the angles (K,) on a circle, 0 where a ground or wall hides it."""
    t = np.radians(degrees)
    return source.along(circle)(t) * source.is_open(circle.at(t))


def analyse_cut(source: Field, plane: str, at: float, sphere_peak: float) -> Cut:
    circle = circle_of(plane, at)
    function = source.along(circle)
    arc = _open_arc(source, circle)
    opening = (math.degrees(arc[0]), math.degrees(arc[1])) if arc else None
    start, end = arc or (0.0, TAU)
    zeros = _exact_zeros(source, circle, function, start, end)
    t = _samples(source, zeros, start, end, closed=arc is None)
    values = function(t) if end > start else np.zeros(len(t))

    top = float(values.max())
    even = np.degrees(np.linspace(start, end, 361))
    if top < SILENT * sphere_peak:
        return Cut(plane, at, "silent", 0.0, opening, even, np.zeros(len(even)))
    if arc is None and np.ptp(values) <= EQUAL * top + source.noise:
        return Cut(plane, at, "round", top, None, even, np.full(len(even), top))

    extrema = find_extrema(function, t, values, source.noise, closed=arc is None)
    marks = Landmarks(function, extrema, zeros, source.noise, closed=arc is None)
    trace = np.linspace(start, end, int(np.clip(50 * source.antenna.extent, 360, 2880)) + 1)
    trace = np.union1d(trace, start + np.mod(extrema.angles - start, TAU))
    return Cut(
        plane,
        at,
        "directional",
        marks.peak,
        opening,
        np.degrees(trace),
        function(trace),
        _main_lobes(source, plane, circle, marks),
        _levels(*marks.of_kind("side"), marks.peak),
        sorted(wrapped(np.degrees(marks.of_kind("null")[0])).tolist()),
        _levels(*marks.of_kind("minimum"), marks.peak),
    )


def _open_arc(source: Field, circle: Circle) -> tuple[float, float] | None:
    """The one stretch of the circle before all planes: None if it is whole, (0, 0) if none is."""
    borders = [circle.meets(np.array(p.normal), np.zeros(1)) for p in source.antenna.planes]
    edges = np.unique(wrapped(np.round(np.degrees(np.concatenate([[], *borders])), 10)))
    if not len(edges):
        return None if source.is_open(circle.at(np.zeros(1)))[0] else (0.0, 0.0)
    starts = np.radians(edges)
    ends = np.append(starts[1:], starts[0] + TAU)
    for start, end in zip(starts, ends, strict=True):
        if source.is_open(circle.at(np.array([(start + end) / 2])))[0]:
            return float(start), float(end)
    return 0.0, 0.0


def _exact_zeros(
    source: Field, circle: Circle, function: Function, start: float, end: float
) -> Array:
    found = [circle.meets(axis, cosines) for axis, cosines in source.radiator.zero_cones()]
    zeros = np.unique(start + np.mod(np.concatenate([[], *found]) - start, TAU))
    zeros = zeros[zeros <= end]
    # An image may fill a zero of the antenna alone.
    return zeros[function(zeros) <= 100 * source.noise]


def _samples(source: Field, zeros: Array, start: float, end: float, closed: bool) -> Array:
    """Lobes are about 1/extent radians wide, except between close zeros and at an edge."""
    count = max(720, int(_SAMPLES_PER_LOBE * TAU * source.antenna.extent))
    even, step = np.linspace(start, end, count + 1, retstep=True)
    crowded = np.flatnonzero((np.diff(zeros) < 4 * step) & (np.diff(zeros) > 1e-9))
    extra = [zeros[crowded], zeros[crowded + 1], (zeros[crowded] + zeros[crowded + 1]) / 2]
    if not closed:
        grazing = step * 0.7 ** np.arange(1, 30)
        extra += [start + grazing, end - grazing]
    t = np.union1d(even, np.concatenate(extra))
    t = t[np.append(np.diff(t) > 1e-12, True)]
    return t[:-1] if closed else t


def _main_lobes(source: Field, plane: str, circle: Circle, marks: Landmarks) -> list[MainLobe]:
    t, values = marks.of_kind("main")
    behind = t + np.pi if plane == "horizontal" else np.pi - t
    back = marks.function(behind) * source.is_open(circle.at(behind))
    lobes = []
    for angle, ratio, points, nulls in zip(
        np.degrees(t),
        -decibels(back / values),
        np.degrees(marks.half_power_points()),
        np.degrees(marks.nearest_nulls()),
        strict=True,
    ):
        shown = float(wrapped(angle))
        low, high = (points + shown - angle).tolist()
        width = float(nulls[1] - nulls[0])
        lobes.append(
            MainLobe(
                shown,
                None if math.isnan(low) else (low, high),
                None if math.isnan(width) else width,
                float(ratio),
            )
        )
    return sorted(lobes, key=lambda lobe: lobe.angle)


def _levels(t: Array, values: Array, peak: float) -> list[Level]:
    pairs = zip(wrapped(np.degrees(t)).tolist(), decibels(values / peak).tolist(), strict=True)
    return [Level(angle, level) for angle, level in sorted(pairs)]
