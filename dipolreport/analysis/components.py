"""The horizontally and the vertically polarised part of the field, each at its own maximum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..antenna.directions import TAU, Array, angles
from ..antenna.field import Field, FieldPart
from ..antenna.surroundings import mirrored_into_open_space
from .lobes import EQUAL, FLOOR
from .maxima import WORTH_CLIMBING, Chart, grid_maxima, search
from .pattern import Pattern
from .peak import Peak
from .sphere import SphereGrid, grid_step

# A part that falls short of the whole peak by less than this share is all of it.
_ALL_OF_IT = 1e-9
# If a larger share of the grid's cells may hold the maximum, it is faster to sample whole rows.
_MANY_CELLS = 0.1
# Cells sampled at first, evenly picked, to learn how strong the part is at least.
_TRIAL_CELLS = 512
_STARTS_ROUND_A_POLE = 8
# In cells. Closer to a pole, the grid cannot follow how the two parts trade places.
_POLAR_CAP = 1.5


@dataclass(frozen=True)
class Component:
    """One part at its maximum: the field in A, and the direction in degrees."""

    amplitude: float
    azimuth: float
    elevation: float
    gain_dbi: float | None
    erp_w: float | None


@dataclass(frozen=True)
class Components:
    """A part is None where it stays 120 dB below the peak in every direction."""

    horizontal: Component | None
    vertical: Component | None


def component_peak(pattern: Pattern, part: FieldPart) -> Peak | None:
    """The maximum of one part on the sphere, or None if the field has no such part.

    It is found as the peak is. Round the poles, where level and upright turn with the azimuth,
    more searches run in azimuth and elevation, in which both parts are smooth.
    """
    peak = pattern.peak
    axis = pattern.field.radiator.axis
    if axis is not None and not axis[:2].any():
        return peak if part == "vertical" else None
    source = pattern.field.component(part)
    at_peak = float(source.unshadowed(peak.direction))
    if at_peak >= peak.amplitude * (1 - _ALL_OF_IT):
        return peak

    found = [(peak.direction[None], np.array([at_peak])), _round_the_poles(source, peak)]
    least = max(float(amplitudes.max()) for _, amplitudes in found)
    if least < peak.amplitude * (1 - _ALL_OF_IT):
        found.append(_between_the_poles(source, pattern.grid, least, peak))
    directions = np.concatenate([u for u, _ in found])
    amplitudes = np.concatenate([values for _, values in found])
    top = amplitudes.max()
    if top < FLOOR * peak.amplitude:
        return None
    highest = directions[amplitudes >= top * (1 - EQUAL)]
    highest = mirrored_into_open_space(source.antenna.planes, highest)
    return Peak.towards(highest[np.argmax(highest @ peak.direction)], min(top, peak.amplitude))


def _round_the_poles(source: Field, peak: Peak) -> tuple[Array, Array]:
    step = grid_step(source.antenna.extent)
    chart = Chart(np.eye(3), np.zeros(2), np.array([step, TAU / _STARTS_ROUND_A_POLE]))
    rows = [0.5] if source.antenna.ground else [0.5, np.pi / step - 0.5]
    starts = np.array([(row, column) for row in rows for column in range(_STARTS_ROUND_A_POLE)])
    return search(source, chart, starts, peak.amplitude)


def _between_the_poles(
    source: Field, grid: SphereGrid, least: float, peak: Peak
) -> tuple[Array, Array]:
    """No part exceeds the whole field, so only cells where that is strong enough are sampled."""
    chart = Chart.of(grid)
    trial = np.linspace(0, grid.values.size - 1, _TRIAL_CELLS).astype(int)
    cells = np.column_stack(np.unravel_index(trial, grid.values.shape))
    least = max(least, float(source.unshadowed(chart.directions(cells)).max()))
    threshold = WORTH_CLIMBING * max(least, FLOOR * peak.amplitude) / source.bound

    is_strong = grid.values >= threshold
    if is_strong.mean() > _MANY_CELLS:
        values = source.grid(grid.frame, grid.theta, grid.chi)
    else:
        values = np.zeros_like(grid.values)
        values[is_strong] = source.unshadowed(chart.directions(np.argwhere(is_strong)))
        values /= source.bound
    starts = grid_maxima(values, max(threshold, WORTH_CLIMBING * values.max()), wraps=True)
    _, elevations = angles(chart.directions(starts))
    starts = starts[90 - np.abs(elevations) > _POLAR_CAP * np.degrees(chart.step[0])]
    return search(source, chart, starts, max(least, FLOOR * peak.amplitude))
