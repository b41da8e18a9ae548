"""The grid that all polar diagrams share."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.sectors import AngleRange
from dipolreport.report.wording.words import Words

from ..drawing.canvas import Canvas
from ..drawing.elements import Arc, towards
from ..drawing.labels import Labels, Spot
from ..drawing.style import DOTTED, GREY, GRID, SHADE, SOLID, Dashes, Depth
from .angle_ranges import parts_within
from .scale import HALF_POWER, Scale
from .trace import Trace

#: The angles between labels on the rim, and between its ticks, in degrees.
RIM_STEP = 30
_TICK_STEP = 10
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
    """A grid whose rim stands for `outer_ring` A, or for `outer_ring_dbi` if that is given.

    A `half` grid has only its part above the ground. Angles are those of a cut in the `plane`.
    They run anticlockwise: from the right, or in a cross cut from the top, where its beam is. So
    the angle 0 lies `turn` degrees anticlockwise from the right.
    """

    canvas: Canvas
    words: Words
    plane: str
    centre: Array
    radius: float
    scale: Scale
    outer_ring: float
    half: bool = False
    outer_ring_dbi: float | None = None
    traces: list[Trace] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.turn = 90 if self.plane == "cross" else 0
        self.canvas.polar_grids.append(self)

    def share(self, amplitude: ArrayLike) -> Array:
        """The share of the radius at which fields in A stand."""
        return self.scale.radius(np.divide(amplitude, self.outer_ring or 1))

    def point(self, angle: ArrayLike, amplitude: ArrayLike) -> Array:
        """The places (..., 2) of fields in A."""
        return self.at(angle, self.share(amplitude))

    def at(self, angle: ArrayLike, share: ArrayLike = 1.0) -> Array:
        """The places (..., 2) at a share of the radius."""
        outwards = towards(np.add(angle, self.turn, dtype=float))
        return self.centre + outwards * self.radius * np.asarray(share)[..., None]

    def shown(self, start: float, end: float) -> list[AngleRange]:
        """The parts of a range of angles that the grid has."""
        if not self.half:
            return [(start, end)]
        return parts_within(start, end, -self.turn, 180 - self.turn)

    def arc(self, share: float, start: float, end: float) -> Arc:
        return Arc(self.centre, self.radius * share, start + self.turn, end + self.turn)

    def ring(self, ratio: float) -> Arc:
        """The circle, or half circle, of a field against that of the outer ring."""
        radius = self.radius * float(self.scale.radius(ratio))
        return Arc(self.centre, radius, 0, 180 if self.half else 360)

    def angles(self, step: int) -> range:
        return range(-self.turn, (181 if self.half else 360) - self.turn, step)

    def draw(
        self, opening: AngleRange | None = None, spoke_step: int = RIM_STEP, has_ticks: bool = False
    ) -> None:
        """The shade, the rings, the spokes, the rim, and under a half grid the ground."""
        canvas = self.canvas
        self.shade(opening)
        rings = [self.ring(ratio) for ratio, _ in self.scale.rings(self.words)]
        spokes = self._radials(spoke_step, 0)
        canvas.lines([*rings, *spokes], GRID, 0.4, depth=Depth.GRID)
        canvas.lines([self.ring(HALF_POWER)], GREY, 0.4, DOTTED, Depth.GRID)
        ticks = self._radials(_TICK_STEP, 0.975) if has_ticks else []
        canvas.lines([self.ring(1), *ticks], GREY, 0.5, depth=Depth.RIM)
        if self.half:
            left = self.at(180 - self.turn, 1.04)
            right = self.at(-self.turn, 1.04)
            down = np.array([0, -4])
            canvas.shapes([[left, right, right + down, left + down]], GRID, depth=Depth.GROUND)
            canvas.lines([[left, right]], GREY, 0.7)

    def _radials(self, step: int, inner_share: float) -> list[Array]:
        return list(self.at(np.array(self.angles(step))[:, None], [inner_share, 1]))

    def shade(self, opening: AngleRange | None) -> None:
        """Greys what a ground or wall hides: all but the arc `opening`."""
        start, end = opening or (0, 360)
        for first, last in self.shown(end, start + 360):
            if last > first + _SAME_ANGLE:
                rim = self.at(np.linspace(first, last, int(last - first) // 4 + 2))
                self.canvas.shapes([[self.centre, *rim]], SHADE, depth=Depth.GROUND)
                self.canvas.marks.add("hidden")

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

    def label_angles(self, labels: Labels, only: Iterable[int] = ()) -> None:
        for angle in only or self.angles(RIM_STEP):
            place = self.at(angle, 1.015)
            on_the_page = angle + self.turn
            if self.half and on_the_page % 180 == 0:
                place[1] += 3  # clear of the ground
            labels.beside(self.words.rim_label(self.plane, angle), [Spot(place, on_the_page)])

    def label(self, labels: Labels, in_a: bool = False, relative: bool = False) -> None:
        """All angles, and then the rings where the curves are lowest.

        The rim is labelled with its gain, if that is known. The inner rings then give gains too,
        unless they stay `relative` to the rim. Those of a linear scale can give the field `in_a`.
        """
        self.label_angles(labels)
        angle = self._emptiest_angle()
        rings = self.scale.rings(self.words)
        top = self.outer_ring_dbi
        if top is not None and not relative:
            rings = [(ratio, self.words.fixed(top + 20 * math.log10(ratio))) for ratio, _ in rings]
        elif in_a and self.scale.kind == "field":
            rings = [(ratio, self.words.short(ratio * self.outer_ring, 3)) for ratio, _ in rings]
        for ratio, text in rings:
            spot = Spot(self.at(angle, self.scale.radius(ratio)))
            labels.beside(text, [spot], size=5.8, backed=True)
        if top is not None:
            # The marks of nulls lie on the rim itself.
            spots = [Spot(self.at(angle, 1.025), angle + self.turn), Spot(self.at(angle, 0.91))]
            labels.beside(f"{self.words.fixed(top)}\u00a0dBi", spots, size=5.8, backed=True)

    def _emptiest_angle(self) -> int:
        choices = _UPPER_LABEL_ANGLES if self.half else _UPPER_LABEL_ANGLES + _LOWER_LABEL_ANGLES
        near = np.add.outer(choices, [-8, 0, 8]) - self.turn
        reach = np.zeros(len(choices))
        for trace in self.traces:
            fields = np.interp(near, trace.angles, trace.amplitudes, period=360).max(axis=1)
            reach = np.maximum(reach, fields / (self.outer_ring or 1))
        # Rounded, so that a better place is given up only for a clearly emptier one.
        return choices[int(np.argmin(np.round(reach, 1)))] - self.turn
