"""The figures of a design that differs only a little from one that is evaluated already.

A search needs the slope of each figure by each free value. Finding the peak and the lobes anew for
each would be slow, and a lobe could change places with its twin. So here each known lobe is
followed by one step of Newton's method. That is exact to the first order, which is all that a
slope needs.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.directions import Array, CutKind, direction
from dipolreport.physics.antenna.field import Field
from dipolreport.physics.antenna.surroundings import mirrored_into_open_space
from dipolreport.spec.model import Design

from ..cut import Cut, Level, MainLobe, circle_of, decibels, front_to_back_db
from ..evaluation import Evaluation
from ..maxima import STENCIL, newton_step
from ..peak import Peak
from ..readout import highest_lobe_db

# The spacing of the samples round a lobe's tip, as a share of a lobe's width.
_STENCIL_SHARE = 0.01
# Where the power is flatter than this over the stencil, it lies on a ridge, and nothing moves.
_FLAT = 1e-9


class _RecombinedField(Field):
    """That of the same dipoles with other `currents` (N,)."""

    def __init__(self, known: Field, currents: Array) -> None:
        vars(self).update(vars(known))
        self._currents = currents

    def unshadowed(self, u: Array) -> Array:
        flat = mirrored_into_open_space(self.antenna.planes, u.reshape(-1, 3))
        vectors = self._currents @ self.element_fields(flat)
        return np.linalg.norm(vectors, axis=1).reshape(u.shape[:-1])


class Nearby(Evaluation):
    """Its peak and its cuts through the peak are those of `known`, moved a little."""

    def __init__(self, design: Design, known: Evaluation, like: Evaluation | None = None) -> None:
        """`like` is an evaluation of the same design, whose wires need not be solved again."""
        super().__init__(design, solution=like.solution if like else None)
        self._follow(known)

    def _follow(self, known: Evaluation) -> None:
        self._known = known
        self._moved_cuts: dict[tuple[CutKind, float | None], Cut] = {}
        self._stencil = math.degrees(_STENCIL_SHARE / (1 + known.antenna.extent))

    @cached_property
    def peak(self) -> Peak:
        known = self._known.peak
        azimuths, elevations = self._stencil * STENCIL.T
        amplitudes = self.field.unshadowed(
            direction(known.azimuth + azimuths, known.elevation + elevations)
        )
        amplitude = float(amplitudes[0])
        if abs(known.elevation) == 90:
            return replace(known, amplitude=amplitude)
        heights = (amplitudes[None] / known.amplitude) ** 2
        (move,) = self._stencil * newton_step(heights, size=1, trust=np.ones(1))
        elevation = float(np.clip(known.elevation + move[1], -90, 90))
        return Peak(amplitude, known.azimuth + float(move[0]), elevation)

    def cut(self, plane: CutKind, at: float | None = None) -> Cut:
        if (plane, at) not in self._moved_cuts:
            known = self._known.cut(plane, at)
            if highest_lobe_db(self._known, known) != 0:
                # Mirror lobes that stayed behind would pass for grating lobes.
                lobe = self._known.main_lobe(known)
                known = replace(known, main_lobes=[lobe] if lobe else [])
            if at is None:
                through = self.peak.elevation if plane == "horizontal" else self.peak.azimuth
                known = replace(known, at=through)
            self._moved_cuts[plane, at] = self._moved(known)
        return self._moved_cuts[plane, at]

    def _moved(self, known: Cut) -> Cut:
        if not known.main_lobes:
            growth = self.peak.amplitude / self._known.peak.amplitude
            return replace(known, peak=known.peak * growth)
        lobe = known.lobe_near(self._known.main_angle(known))
        assert lobe is not None
        sides = [level.angle for level in known.side_lobes]
        minima = [level.angle for level in known.minima]
        edges = lobe.half_power_points or ()
        angles = np.array([lobe.angle, *sides, *minima, *known.nulls, *edges])
        circle = circle_of(known.plane, known.at, known.elevation)
        samples = np.radians(angles + self._stencil * np.array([[-1.0], [0.0], [1.0]]))
        before, power, after = self.field.unshadowed(circle.at(samples.ravel())).reshape(3, -1) ** 2
        slopes = (after - before) / 2
        curvatures = before + after - 2 * power
        curvatures[np.abs(curvatures) <= _FLAT * power[0]] = np.inf
        moves = np.clip(-slopes / curvatures, -1, 1) * self._stencil
        if edges:
            # A half-power point moves to a level, and not to a turning point.
            steep = np.where(slopes[-2:] == 0, np.inf, slopes[-2:])
            moves[-2:] = np.clip((power[0] / 2 - power[-2:]) / steep, -1, 1) * self._stencil
        moved = (angles + moves).tolist()
        peak = math.sqrt(power[0])
        levels = list(map(Level, moved, decibels(np.sqrt(power) / peak).tolist()))
        first_minimum = 1 + len(sides)
        first_null = first_minimum + len(minima)
        nulls = slice(first_null, first_null + len(known.nulls))
        tip = circle.at(np.radians(moved[:1]))
        main = MainLobe(
            angle=moved[0],
            half_power_points=(moved[-2], moved[-1]) if edges else None,
            null_width=_null_width(lobe, angles[nulls], moves[nulls]),
            front_to_back_db=float(front_to_back_db(self.field, tip, np.array([peak]))[0]),
        )
        return replace(
            known,
            peak=peak,
            main_lobes=[main if other is lobe else other for other in known.main_lobes],
            side_lobes=levels[1:first_minimum],
            minima=levels[first_minimum:first_null],
            nulls=moved[nulls],
        )


def _null_width(lobe: MainLobe, nulls: Array, moves: Array) -> float | None:
    """The lobe's width once its nearest null on either side has moved."""
    if lobe.null_width is None or not len(nulls):
        return lobe.null_width
    ahead = in_turn(nulls - lobe.angle)
    return lobe.null_width + float(moves[ahead.argmin()] - moves[ahead.argmax()])


class Recombined(Nearby):
    """A neighbour in which only the currents differ, so that the spec need not be read again.

    Its field is the sum of the known dipoles' fields with other weights. Only the figures of its
    pattern hold, since its design is still that of `known`.
    """

    def __init__(self, known: Evaluation, currents: Array, power_ratio: float) -> None:
        """`power_ratio` is the power that the `currents` (N,) radiate over that of `known`."""
        self.design = known.design
        self.antenna = known.antenna
        self.solution = None
        self.field = _RecombinedField(known.field, currents)
        self._power_ratio = power_ratio
        self._follow(known)

    def directivity_dbi_of(self, amplitude: float) -> float:
        return self._known.directivity_dbi_of(amplitude) - 10 * math.log10(self._power_ratio)
