"""What to warn about in a design's pattern and feed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..antenna.directions import angles, direction
from ..spec.model import Notice
from .cut import decibels
from .evaluation import Evaluation
from .feed import Feed

Found = Iterator[tuple[str, dict[str, Any]]]

_LOW_OVER_SOIL = 0.2  # λ
_STEERING_MISSES_BY_DB = -6.0


def notices(evaluation: Evaluation) -> list[Notice]:
    """With those of the spec itself."""
    design, found = evaluation.design, [*_of_pattern(evaluation), *_of_feed(evaluation)]
    return [*design.notices, *(Notice(code, facts, design.location) for code, facts in found)]


def _of_pattern(evaluation: Evaluation) -> Found:
    antenna, peak = evaluation.antenna, evaluation.peak
    if evaluation.grating_lobe:
        u, amplitude = evaluation.grating_lobe
        azimuth, elevation = map(float, angles(u))
        level = float(decibels(amplitude / peak.amplitude))
        yield "grating", {"azimuth": azimuth, "elevation": elevation, "level": level}
    for cut in evaluation.cuts[:2] if not evaluation.design.cuts else ():
        if evaluation.misses_beam(cut):
            yield f"missed_{cut.plane}", {}
    if antenna.steer:
        aim = direction(peak.azimuth, antenna.steer[1]) if antenna.is_stack else antenna.aim
        if decibels(evaluation.field.amplitude(aim) / peak.amplitude) < _STEERING_MISSES_BY_DB:
            yield "steering", {"azimuth": peak.azimuth, "elevation": peak.elevation}


def _of_feed(evaluation: Evaluation) -> Found:
    antenna, feed = evaluation.antenna, evaluation.feed
    if evaluation.gain_dbi is None:
        yield "no_gain", {}
    if not isinstance(feed, Feed):
        return
    returning = np.flatnonzero(feed.shares < -1e-9) + 1
    if len(returning):
        numbers = ", ".join(map(str, returning[:8])) + (" …" if len(returning) > 8 else "")
        yield "negative_resistance", {"dipoles": numbers}
    if antenna.ground and not feed.is_exact:
        lowest = antenna.dipoles.positions[:, 2].min() + antenna.ground.distance
        if lowest < _LOW_OVER_SOIL:
            yield "low_over_soil", {}
