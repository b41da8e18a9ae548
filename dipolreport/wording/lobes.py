"""The lobes and nulls of a cut in words."""

from __future__ import annotations

import numpy as np

from ..analysis.cut import Cut, MainLobe
from .words import NOTHING, Words, elevation_of

# Degrees and dB. Results are accurate to this, so closer values are the same.
_ACCURACY = 1e-3
_MOST_SHAPES = 4
_MOST_WITH_LEVELS = 12
_MOST_WITHOUT_FOLDING = 4


def _is_mirrored(cut: Cut) -> bool:
    """Whether a vertical cut has the same lobes and nulls behind the zenith as ahead of it."""
    marks = [(lobe.angle, lobe.level_db) for lobe in (*cut.side_lobes, *cut.minima)]
    marks += [(lobe.angle, 0) for lobe in cut.main_lobes]
    # No lobe is above 0 dB, so this level tells a null from any of them.
    marks += [(null, 1) for null in cut.nulls]
    ahead = []
    behind = []
    for angle, level in marks:
        elevation, is_behind = elevation_of(angle)
        if is_behind:
            behind.append((elevation, level))
        elif abs(elevation) < 90:
            ahead.append((elevation, level))
    if len(ahead) != len(behind):
        return False
    return np.allclose(sorted(ahead), sorted(behind), rtol=0, atol=_ACCURACY)


def _is_behind(angle: float) -> bool:
    return elevation_of(angle)[1]


def direction_list(
    words: Words,
    cut: Cut,
    angles: list[float],
    most: int = 16,
    decimals: int = 2,
    levels: list[float] | None = None,
) -> str:
    """Angles of a cut in reading order, with their `levels` if given.

    Of more than `most`, it shows the highest, or else those next to the beam.
    """
    is_long_and_vertical = cut.plane == "vertical" and len(angles) > _MOST_WITHOUT_FOLDING
    if is_long_and_vertical and any(map(_is_behind, angles)) and _is_mirrored(cut):
        ahead = [n for n, angle in enumerate(angles) if not _is_behind(angle)]
        levels_ahead = [levels[n] for n in ahead] if levels else None
        text = direction_list(words, cut, [angles[n] for n in ahead], most, decimals, levels_ahead)
        return text + words("list.rear")

    shown = _most_telling(cut, angles, levels)[:most]
    if cut.plane == "vertical":
        shown.sort(key=lambda n: round(angles[n] + 90, 4) % 360)
    else:
        shown.sort(key=lambda n: words.azimuth(angles[n], decimals))
    entries = []
    for n in shown:
        entry = words.direction(cut.plane, angles[n], decimals)
        if levels:
            entry += f"\u00a0({words.level(levels[n], decimals)})"
        entries.append(entry)
    text = words.listed(entries)
    if len(angles) > most:
        text += words("list.more", count=words.count(len(angles)))
    return text or NOTHING


def _most_telling(cut: Cut, angles: list[float], levels: list[float] | None) -> list[int]:
    """The indices of the angles: the highest level first, and of equals the nearest to the beam."""
    beam = min((lobe.angle for lobe in cut.main_lobes), key=_is_behind, default=0)
    from_beam = np.round(np.abs((np.subtract(angles, beam) + 180) % 360 - 180), 4)
    depths = -np.round(levels, 2) if levels else np.zeros(len(angles))
    return np.lexsort([from_beam, depths]).tolist()


def lobe_rows(words: Words, cut: Cut) -> list[tuple[str, str]]:
    """Rows of a name and a text: the main lobes, side lobes, nulls and minima that it has."""
    if cut.shape != "directional":
        return [(words("column.shape"), words(f"cut.{cut.shape}"))]
    rows = [(words("column.main_lobes"), text) for text in _main_lobe_texts(words, cut)]
    for name, points in (("side_lobes", cut.side_lobes), ("minima", cut.minima)):
        if points:
            angles = [point.angle for point in points]
            levels = [point.level_db for point in points]
            text = direction_list(words, cut, angles, _MOST_WITH_LEVELS, 2, levels)
            rows.append((words(f"column.{name}"), text))
    rows.append((words("column.nulls"), direction_list(words, cut, cut.nulls)))
    return rows


def _main_lobe_texts(words: Words, cut: Cut) -> list[str]:
    """One text for the main lobes of each shape."""
    by_shape: dict[str, list[float]] = {}
    for lobe in cut.main_lobes:
        by_shape.setdefault(_shape_of(words, lobe), []).append(lobe.angle)
    shapes = list(by_shape.items())
    texts = [
        f"{direction_list(words, cut, angles)}: {shape}" for shape, angles in shapes[:_MOST_SHAPES]
    ]
    others = [angle for _, angles in shapes[_MOST_SHAPES:] for angle in angles]
    if others:
        texts.append(direction_list(words, cut, others))
    return texts


def _shape_of(words: Words, lobe: MainLobe) -> str:
    decimals = 3 if (lobe.half_power_width or 1) < 1 else 2
    return words(
        "cut.lobe",
        width=words.angle(lobe.half_power_width, decimals),
        null_width=words.angle(lobe.null_width, decimals),
        ratio=words.level(lobe.front_to_back_db, 2),
    )
