"""The polar grid that all polar diagrams share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from numpy.typing import ArrayLike

from ..analysis.cut import Cut, decibels, sample_circle
from ..antenna.directions import Array
from ..antenna.field import Field
from ..wording.words import Words, elevation_of
from .canvas import DOTTED, GREY, GRID, SHADE, Canvas, simplified, towards
from .labels import Labels

HALF_POWER = 0.5**0.5


@dataclass(frozen=True)
class Scale:
    """`kind` is field, db or arrl. The dB scale reaches down to −`depth` dB."""

    kind: str
    depth: int = 40

    @classmethod
    def fitting(cls, kind: str, cuts: list[Cut]) -> Scale:
        """Deep enough for the highest side lobe of each cut to show."""
        lowest = min((cut.side_lobe_db or 0 for cut in cuts), default=0)
        return cls(kind, 40 if lowest > -33 else 60 if lowest > -52 else 100)

    def radius(self, ratio: ArrayLike) -> Array:
        """From 0 to 1, for a field against that of the outer ring. ARRL: 0.89^(−dB/2)."""
        if self.kind == "field":
            return np.asarray(ratio, dtype=float)
        level = decibels(ratio)
        return np.maximum(1 + level / self.depth, 0) if self.kind == "db" else 0.89 ** (-level / 2)

    def rings(self, words: Words) -> list[tuple[float, str]]:
        """The field ratio and the label of each inner ring."""
        if self.kind == "field":
            return [(ratio, words.short(ratio)) for ratio in (0.8, 0.6, 0.4, 0.2)]
        step = 10 if self.depth == 40 else 20
        levels = range(step, self.depth, step) if self.kind == "db" else (6, 10, 20, 30)
        return [(10 ** (-level / 20), f"−{level}") for level in levels]


@dataclass(frozen=True, eq=False)
class Trace:
    """A curve of `amplitudes` in A at `angles` in degrees, and the function behind it."""

    name: str
    plane: str
    angles: Array
    amplitudes: Array
    at: Callable[[Array], Array]

    @classmethod
    def of(cls, source: Field, cut: Cut, name: str = "") -> Trace:
        at = partial(sample_circle, source, cut.circle)
        return cls(name, cut.plane, cut.angles, cut.amplitudes, at)


@dataclass(eq=False)
class PolarGrid:
    """The outer ring is at `full` A. A `half` dial has only its upper half, over the ground."""

    canvas: Canvas
    centre: Array
    radius: float
    scale: Scale
    full: float
    half: bool = False
    traces: list[Trace] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.canvas.dials.append(self)

    def point(self, angle: ArrayLike, amplitude: ArrayLike) -> Array:
        ratio = np.divide(amplitude, self.full or 1)
        return self.at(angle, self.scale.radius(ratio))

    def at(self, angle: ArrayLike, share: ArrayLike = 1.0) -> Array:
        """The points (..., 2) at a share of the radius."""
        return self.centre + towards(angle) * self.radius * np.asarray(share)[..., None]

    def arc(self, share: float, start: float = 0, end: float | None = None) -> Path:
        arc = Path.arc(start, (180 if self.half else 360) if end is None else end, n=6)
        return Path(self.centre + np.asarray(arc.vertices) * self.radius * share, arc.codes)

    def grid(self, words: Words, step: int = 30, ticks: int = 0) -> None:
        canvas, last = self.canvas, 181 if self.half else 360
        rings = [self.arc(float(self.scale.radius(r))) for r, _ in self.scale.rings(words)]
        spokes = [Path(self.at([a, a], [0, 1])) for a in range(0, last, step)]
        canvas.draw([*rings, *spokes], GRID, 0.4, zorder=0.2)
        half_power = self.arc(float(self.scale.radius(HALF_POWER)))
        canvas.draw([half_power], GREY, 0.4, linestyle=DOTTED, zorder=0.2)
        marks = [Path(self.at([a, a], [0.975, 1])) for a in range(0, last, ticks or last)]
        canvas.draw([self.arc(1), *marks], GREY, 0.5, zorder=0.3)
        if self.half:
            left, right, down = self.at(180, 1.04), self.at(0, 1.04), np.array([0, -4])
            canvas.shapes([[left, right, right + down, left + down]], GRID, zorder=0.1)
            canvas.lines([[left, right]], GREY, 0.7)

    def shade(self, opening: tuple[float, float] | None) -> None:
        """Greys what a ground or wall hides."""
        start, end = opening or (0, 360)
        hidden = [(end, start + 360)] if not self.half else [(0, start), (end, 180)]
        for first, last in hidden:
            if last > first + 1e-6:
                rim = self.at(np.linspace(first, last, int(last - first) // 4 + 2))
                self.canvas.shapes([[self.centre, *rim]], SHADE, zorder=0.1)

    def curve(
        self, trace: Trace, colour: str, width: float = 1.3, filled: bool = False, **style: Any
    ) -> Array:
        """Draws the trace, and gives its points (K, 2)."""
        self.traces.append(trace)
        points = self.point(trace.angles, trace.amplitudes)
        if trace.angles[-1] - trace.angles[0] < 359.9:
            points = np.vstack([self.centre, points, self.centre])
        fill = to_rgba(colour, 0.12) if filled else "none"
        self.canvas.draw([simplified(points)], colour, width, fill, **style)
        return points

    def label_angles(
        self, labels: Labels, words: Words, plane: str, only: tuple[int, ...] = ()
    ) -> None:
        for angle in only or range(0, 181 if self.half else 360, 30):
            text = words.direction(plane, angle, 0, bare=True)
            if plane == "horizontal" and words.compass and angle % 90 == 0:
                text = words("angle.points")[angle // 90]
            lift = np.array([0, 3 * (self.half and elevation_of(angle)[0] == 0)])
            labels.beside(text, [(self.at(angle, 1.015) + lift, angle)])

    def label_rings(self, labels: Labels, words: Words, in_a: bool = False) -> None:
        """Along the spoke where the curves are lowest. `in_a` gives fields in A, not as ratios."""
        spokes = np.array([105, 75, 135, 45, 165, 15] + [255, 285, 225, 315] * (not self.half))
        near = np.add.outer(spokes, [-8, 0, 8])
        reach = np.zeros(len(spokes))
        for trace in self.traces:
            radii = np.interp(near, trace.angles, trace.amplitudes, period=360).max(axis=1)
            reach = np.maximum(reach, radii / (self.full or 1))
        spoke = spokes[np.argmin(np.round(reach, 1))]
        for ratio, text in self.scale.rings(words):
            if in_a and self.scale.kind == "field":
                text = words.short(ratio * self.full, 3)
            spot = self.at(spoke, self.scale.radius(ratio))
            labels.beside(text, [(spot, np.nan)], size=5.8, backed=True)
