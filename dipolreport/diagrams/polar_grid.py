"""The grid that all polar diagrams share."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..antenna.directions import Array
from ..wording.words import Words
from .canvas import Canvas
from .elements import Arc, towards
from .labels import Labels, Spot
from .scale import HALF_POWER, Scale
from .style import DOTTED, GREY, GRID, SHADE, SOLID, Dashes, Depth
from .trace import PolarArea, Trace

#: The angles between labels on the rim, in degrees.
RIM_STEP = 30
#: The opacity of a curve's fill.
_TINT = 0.12
#: Angles that differ by less, in degrees, differ only by rounding.
_SAME_ANGLE = 1e-6
#: A curve that spans this many degrees is closed.
_WHOLE_TURN = 359.9
#: Where the rings may be labelled, the best first. They lie between the spokes.
_UPPER_LABEL_ANGLES = (105, 75, 135, 45, 165, 15)
_LOWER_LABEL_ANGLES = (255, 285, 225, 315)


@dataclass(eq=False)
class PolarGrid:
    """The rim stands for `outer_ring` A. A `half` grid has only its part above the ground.

    Angles are those of the cut, in degrees: anticlockwise from the right.
    """

    canvas: Canvas
    centre: Array
    radius: float
    scale: Scale
    outer_ring: float
    half: bool = False
    traces: list[Trace] = field(default_factory=list)

    def __post_init__(self) -> None:
        area = PolarArea(self.centre, self.radius, self.outer_ring, self.traces)
        self.canvas.polar_areas.append(area)

    def point(self, angle: ArrayLike, amplitude: ArrayLike) -> Array:
        """The places (..., 2) of fields in A."""
        ratio = np.divide(amplitude, self.outer_ring or 1)
        return self.at(angle, self.scale.radius(ratio))

    def at(self, angle: ArrayLike, share: ArrayLike = 1.0) -> Array:
        """The places (..., 2) at a share of the radius."""
        return self.centre + towards(angle) * self.radius * np.asarray(share)[..., None]

    def arc(self, share: float, start: float, end: float) -> Arc:
        return Arc(self.centre, self.radius * share, start, end)

    def ring(self, ratio: float) -> Arc:
        """The circle, or half circle, of a field against that of the outer ring."""
        return self.arc(float(self.scale.radius(ratio)), 0, 180 if self.half else 360)

    def angles(self, step: int) -> range:
        return range(0, 181 if self.half else 360, step)

    def draw(self, words: Words, spoke_step: int = RIM_STEP, tick_step: int = 360) -> None:
        """The rings, the spokes, the rim with its ticks, and under a half grid the ground."""
        canvas = self.canvas
        rings = [self.ring(ratio) for ratio, _ in self.scale.rings(words)]
        spokes = [self.at([angle, angle], [0, 1]) for angle in self.angles(spoke_step)]
        canvas.lines([*rings, *spokes], GRID, 0.4, depth=Depth.GRID)
        canvas.lines([self.ring(HALF_POWER)], GREY, 0.4, DOTTED, Depth.GRID)
        ticks = [self.at([angle, angle], [0.975, 1]) for angle in self.angles(tick_step)]
        canvas.lines([self.ring(1), *ticks], GREY, 0.5, depth=Depth.RIM)
        if self.half:
            left = self.at(180, 1.04)
            right = self.at(0, 1.04)
            down = np.array([0, -4])
            canvas.shapes([[left, right, right + down, left + down]], GRID, depth=Depth.GROUND)
            canvas.lines([[left, right]], GREY, 0.7)

    def shade(self, opening: tuple[float, float] | None) -> None:
        """Greys what a ground or wall hides: all but the arc `opening`."""
        start, end = opening or (0, 360)
        hidden = [(0, start), (end, 180)] if self.half else [(end, start + 360)]
        for first, last in hidden:
            if last > first + _SAME_ANGLE:
                rim = self.at(np.linspace(first, last, int(last - first) // 4 + 2))
                self.canvas.shapes([[self.centre, *rim]], SHADE, depth=Depth.GROUND)

    def curve(
        self,
        trace: Trace,
        colour: str,
        width: float = 1.3,
        dashes: Dashes = SOLID,
        filled: bool = False,
        group: str | None = None,
    ) -> Array:
        """Draws the trace, and gives its points (K, 2)."""
        self.traces.append(trace)
        points = self.point(trace.angles, trace.amplitudes)
        if trace.angles[-1] - trace.angles[0] < _WHOLE_TURN:
            points = np.vstack([self.centre, points, self.centre])
        self.canvas.curve(points, colour, width, dashes, _TINT if filled else 0, group=group)
        return points

    def label_angles(
        self, labels: Labels, words: Words, plane: str, only: Iterable[int] = ()
    ) -> None:
        for angle in only or self.angles(RIM_STEP):
            place = self.at(angle, 1.015)
            if self.half and angle % 180 == 0:
                place[1] += 3  # clear of the ground
            labels.beside(words.rim_label(plane, angle), [Spot(place, angle)])

    def label_rings(self, labels: Labels, words: Words, in_a: bool = False) -> None:
        """Where the curves are lowest. `in_a` gives the fields of a linear scale in A."""
        angle = self._emptiest_angle()
        for ratio, text in self.scale.rings(words):
            if in_a and self.scale.kind == "field":
                text = words.short(ratio * self.outer_ring, 3)
            spot = Spot(self.at(angle, self.scale.radius(ratio)))
            labels.beside(text, [spot], size=5.8, backed=True)

    def _emptiest_angle(self) -> int:
        choices = _UPPER_LABEL_ANGLES if self.half else _UPPER_LABEL_ANGLES + _LOWER_LABEL_ANGLES
        near = np.add.outer(choices, [-8, 0, 8])
        reach = np.zeros(len(choices))
        for trace in self.traces:
            fields = np.interp(near, trace.angles, trace.amplitudes, period=360).max(axis=1)
            reach = np.maximum(reach, fields / (self.outer_ring or 1))
        # Rounded, so that a better place is given up only for a clearly emptier one.
        return choices[int(np.argmin(np.round(reach, 1)))]
