"""Figures in words, for sheets and for the terminal."""

from __future__ import annotations

import re

import numpy as np

from ..analysis.cut import Cut, MainLobe
from ..analysis.evaluation import Evaluation
from ..analysis.requirements import Verdict
from ..spec.figure_names import PLANES, unit_of
from ..spec.model import Requirement
from .captions import polarisation_name
from .words import NOTHING, Words, elevation_of

_DIRECTIONS = ("angle", "main_lobes", "nulls", "side_lobes")


def figure_name(words: Words, name: str) -> str:
    """For a name such as horizontal.side_lobe_db."""
    owner, _, part = name.partition(".")
    if part == "angle" and owner == "horizontal":
        return f"{words('figure.angle')}, {words('figure.azimuth')}"
    if owner in PLANES:
        return f"{words(f'figure.{part}')}, {words(f'plane.{owner}_word')}"
    return words(f"require.{part or owner}")


def figure_text(
    words: Words, name: str, value: float, digits: int | None = None, as_in_result: bool = False
) -> str:
    """With its unit. Unless the digits are given, a whole number has no decimals."""
    (plane, _, part), unit = name.partition("."), unit_of(name)
    if not unit or (unit in ("A", "W") and (digits is None or as_in_result)):
        if unit == "W":
            return words.si(value, "W")
        return words.amplitude(value) if unit else words.count(int(value))
    decimals = digits if digits is not None else 2 if unit in ("dBi", "dBd") else 1
    if part in _DIRECTIONS and not as_in_result:
        text = words.direction(plane, value, decimals)
    elif unit == "dB":
        text = words.level(value, decimals)
    else:
        text = words.with_unit(value, unit, decimals)
    return text if digits is not None else re.sub(r"[.,]0+(?!\d)", "", text)


def value_text(words: Words, verdict: Verdict) -> str:
    if verdict.value is None:
        return words("answer.absent")
    return figure_text(words, verdict.requirement.name, verdict.value, 2, as_in_result=True)


def demand(words: Words, requirement: Requirement) -> str:
    unit = unit_of(requirement.name)

    def bound(value: float | None) -> str:
        if value is None or unit == "W":
            return words.si(value, unit, 6) if value else ""
        return words.short(value, 6) + {"": "", "°": "°", "A": "·A"}.get(unit, f"\u00a0{unit}")

    least, most = bound(requirement.least), bound(requirement.most)
    return f"{least} … {most}" if least and most else f"≥ {least}" if least else f"≤ {most}"


def side_lobe(words: Words, level: float | None, decimals: int = 1) -> str:
    return words("figure.grating_lobe") if level == 0 else words.level(level, decimals)


def _is_mirrored(cut: Cut) -> bool:
    """Whether a vertical cut has the same lobes and nulls behind the zenith as ahead of it."""
    marks = [(lobe.angle, lobe.level_db) for lobe in (*cut.side_lobes, *cut.minima)]
    marks += [(lobe.angle, 0) for lobe in cut.main_lobes] + [(null, 1) for null in cut.nulls]
    placed = sorted((*elevation_of(angle), level) for angle, level in marks)
    ahead, behind = (
        [(at, level) for at, is_behind, level in placed if is_behind == side and abs(at) < 90]
        for side in (False, True)
    )
    return len(ahead) == len(behind) and np.allclose(ahead, behind, rtol=0, atol=1e-3)


def direction_list(
    words: Words,
    cut: Cut,
    angles: list[float],
    most: int = 16,
    decimals: int = 2,
    levels: list[float] | None = None,
) -> str:
    """In the order in which they read; of a long list the highest, or those next to the beam."""
    main = min((lobe.angle for lobe in cut.main_lobes), key=lambda a: elevation_of(a)[1], default=0)
    if cut.plane == "vertical" and len(angles) > 4 and _is_mirrored(cut):
        ahead = [n for n, angle in enumerate(angles) if not elevation_of(angle)[1]]
        front, heights = [angles[n] for n in ahead], levels and [levels[n] for n in ahead]
        if len(front) < len(angles):
            return direction_list(words, cut, front, most, decimals, heights) + words("list.rear")
    apart = np.round(np.abs((np.subtract(angles, main) + 180) % 360 - 180), 4)
    shown = np.lexsort([apart, -np.round(levels or 0 * apart, 2)])[:most].tolist()
    if cut.plane == "vertical":
        shown.sort(key=lambda n: round(angles[n] + 90, 4) % 360)
    else:
        shown.sort(key=lambda n: words.azimuth(angles[n], decimals))
    entries = [
        words.direction(cut.plane, angles[n], decimals)
        + (f"\u00a0({words.level(levels[n], decimals)})" if levels else "")
        for n in shown
    ]
    more = words("list.more", count=words.count(len(angles))) if len(angles) > most else ""
    return words.listed(entries) + more or NOTHING


def landmarks(words: Words, cut: Cut) -> list[tuple[str, str]]:
    """Rows of a name and a text: the main lobes, side lobes, nulls and minima that it has."""
    if cut.shape != "directional":
        return [(words("column.shape"), words(f"cut.{cut.shape}"))]
    alike: dict[str, list[float]] = {}
    for lobe in cut.main_lobes:
        alike.setdefault(_shape_of(words, lobe), []).append(lobe.angle)
    rows = [
        (words("column.main_lobes"), f"{direction_list(words, cut, angles)}: {shape}")
        for shape, angles in list(alike.items())[:4]
    ]
    if len(alike) > 4:
        others = [angle for angles in list(alike.values())[4:] for angle in angles]
        rows.append((words("column.main_lobes"), direction_list(words, cut, others)))
    for name, points in (("side_lobes", cut.side_lobes), ("minima", cut.minima)):
        if points:
            angles, levels = [p.angle for p in points], [p.level_db for p in points]
            rows.append(
                (words(f"column.{name}"), direction_list(words, cut, angles, 12, 2, levels))
            )
    return [*rows, (words("column.nulls"), direction_list(words, cut, cut.nulls))]


def _shape_of(words: Words, lobe: MainLobe) -> str:
    decimals = 3 if (lobe.half_power_width or 1) < 1 else 2
    return words(
        "cut.lobe",
        width=words.angle(lobe.half_power_width, decimals),
        null_width=words.angle(lobe.null_width, decimals),
        ratio=words.level(lobe.front_to_back_db, 2),
    )


def whole(words: Words, evaluation: Evaluation) -> list[tuple[str, str]]:
    """Rows of a name and a text: the figures that belong to no cut."""
    design = evaluation.design
    rows = [("directivity", words.with_unit(evaluation.directivity_dbi, "dBi", 2))]
    rows.append(("peak", words("figure.in_a", peak=words.amplitude(evaluation.peak.amplitude))))
    rows.append(("polarisation", polarisation_name(words, evaluation.polarisation)))
    if design.power:
        rows.append(("power", words.si(design.power, "W")))
    if radiation := evaluation.radiation:
        rows.append(("erp", f"{words.si(radiation.erp, 'W')} / {words.si(radiation.eirp, 'W')}"))
        rows.append(("field_strength", words.si(radiation.field_strength, "V/m")))
    return [(words(f"figure.{name}"), text) for name, text in rows]
