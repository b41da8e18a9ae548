"""Parallel rays from the members of a line to a far point, with Δs marked."""

from __future__ import annotations

import numpy as np

from ..analysis.cut import Cut
from ..antenna.groups import LinearArray
from ..wording.words import Words
from .canvas import DASHED, GREY, INK, Canvas, towards
from .labels import Labels, around

_MOST_DRAWN = 4


def slope_in(cut: Cut, line: LinearArray) -> float | None:
    """The angle of the line in the cut's plane, or None if it does not lie in that plane."""
    circle = cut.circle
    across, up = circle.first @ line.along, circle.second @ line.along
    return float(np.degrees(np.arctan2(up, across))) if np.hypot(across, up) > 1 - 1e-9 else None


def path_difference(
    line: LinearArray, slope: float, plane: str, angle: float, words: Words, accent: str
) -> Canvas:
    """For a line at `slope` and rays at `angle`, both in degrees in the plane."""
    canvas = Canvas(240, 180, accent)
    count, along, ray = min(line.count, _MOST_DRAWN), towards(slope), towards(angle)
    members = np.outer(np.arange(count), along) / (count - 1)
    ends = members + np.outer((members @ ray).max() + 0.55 - members @ ray, ray)
    # The first pair shows Δs: on the ray of the one that is farther from the far point.
    far, near = members[:2] if along @ ray >= 0 else members[1::-1]
    foot = far + ray * ((near - far) @ ray)
    reference = members[-1] + np.array([0.45, 0])

    everything = np.vstack([members, ends, reference])
    low, high = everything.min(axis=0), everything.max(axis=0)
    zoom = min(((np.array([176, 124])) / np.maximum(high - low, 1e-9)).min(), 130)

    def page(points: np.ndarray) -> np.ndarray:
        return np.array([116, 92]) + zoom * (points - (low + high) / 2)

    members, ends, far, near, foot, reference = map(
        page, (members, ends, far, near, foot, reference)
    )
    rays = list(zip(members, ends, strict=True))
    guides = [[members[0] - 14 * along, members[-1] + 14 * along], [members[-1], reference]]
    arc = members[-1] + 24 * towards(np.linspace(0, (angle + 90) % 360 - 90, 40))
    canvas.lines(guides, GREY, 0.45)
    canvas.arrows(rays, INK, 0.7)
    canvas.lines([[near, foot]], INK, 0.6, linestyle=DASHED)
    canvas.lines([[far, foot]], accent, 3)
    canvas.lines([arc], INK, 0.5)
    if min(np.linalg.norm(foot - far), np.linalg.norm(foot - near)) > 10:
        side = 5 * (near - foot) / np.linalg.norm(near - foot)
        canvas.lines([[foot - 5 * ray, foot - 5 * ray + side, foot + side]], INK, 0.4)
    canvas.dots(members, 3.6, "white", colour=accent, width=1.5, zorder=3)

    away = slope + (90 if towards(slope + 90) @ ray < 0 else -90)
    span = members[:2] + 21 * towards(away)
    canvas.arrows([(span.mean(axis=0), span[0]), (span.mean(axis=0), span[1])], INK, 0.5, 4)
    labels = Labels(canvas)
    labels.avoid([*rays, *guides, arc, span, [near, foot]])
    labels.beside("d", around(span.mean(axis=0), away), INK, 9)
    outwards = angle + (90 if towards(angle + 90) @ (far - near) > 0 else -90)
    labels.beside("Δs", around((far + foot) / 2, outwards, 3), accent, 9, True)
    middle = arc[len(arc) // 2]
    spots = around(middle, ((angle + 90) % 360 - 90) / 2) + around(reference, 270)
    labels.beside("ψ" if plane == "horizontal" else "φ", spots, INK, 9)
    for number, member in enumerate(members, 1):
        labels.beside(str(number), around(member, away, 4), accent, 8, True)
    tip = ends.mean(axis=0)
    labels.beside(words("teach.far_point"), around(tip, angle, 4) + around(tip, 90, 26), size=7.2)
    return canvas
