"""The arrangement: dipoles, axes and planes, with numbers, currents and dimensions."""

from __future__ import annotations

import math

import numpy as np

from ..antenna.antenna import Antenna
from ..antenna.directions import Array, direction
from ..antenna.groups import LinearArray, RingArray
from ..wording.words import Words
from .canvas import Canvas
from .labels import Labels, Spot, Spots, around
from .scene import MOST_DRAWN, WIDTH, Scene
from .style import DASHED, DOTTED, GREY, GRID, INK, SHADE, TEXT_SIZE, WHITE, Depth

_MOST_NUMBERED, _MOST_WITH_CURRENT = 24, 8


def arrangement(antenna: Antenna, words: Words, accent: str) -> Canvas:
    scene = Scene(antenna)
    canvas = Canvas(WIDTH, scene.height, accent)
    labels = Labels(canvas)
    stride = -(-len(scene.tips) // (2 * MOST_DRAWN)) | 1
    tips, centres = scene.page(scene.tips[::stride]), scene.page(scene.dipoles.positions[::stride])
    for corners, shade in zip(scene.planes, (SHADE, "#dde1e6"), strict=False):
        canvas.shapes([scene.page(corners)], shade, colour=GRID, depth=Depth.GROUND)
    ends = [scene.page(np.diag(np.minimum(scene.low, 0))), scene.page(np.diag(scene.reach))]
    axes = list(zip(*ends, strict=True))
    canvas.arrows(axes, GREY, 0.45)

    weight = float(np.clip(9 / math.sqrt(len(tips)), 0.35, 2.2))
    canvas.lines(tips, accent, weight, depth=Depth.CURVES)
    if antenna.dipole.isotropic:
        canvas.dots(centres, 1.3 * weight, accent, depth=Depth.MARKS)
    elif len(tips) <= 128:
        canvas.dots(
            centres, 0.85 * weight, WHITE, colour=accent, width=0.4 * weight, depth=Depth.MARKS
        )
    labels.avoid([*axes, *tips[:: len(tips) // 150 + 1]])
    labels.avoid(centre + np.array([[-2.5, -2.5], [2.5, 2.5]]) for centre in centres[:64])

    slopes = np.degrees(np.arctan2(scene.view[:, 1], scene.view[:, 0]))
    labels.avoid(
        scene.page(corners[[0, 1, 2, 3, 0]]) for corners in scene.planes[-1:] if len(tips) < 3
    )
    for name, tip, angle in zip(map(words.axis_label, "xyz"), ends[1], slopes, strict=True):
        labels.beside(name, around(tip, angle), size=7.5)
    _dimensions(canvas, labels, scene, antenna, words)
    if antenna.count <= _MOST_NUMBERED:
        _number(labels, antenna, words, tips)
    return canvas


def _spots_at(ends: Array, is_stack: bool) -> Spots:
    """Over an upright dipole's tip, or else beside its middle."""
    lower, upper = ends[np.argsort(ends @ [0.1, 1])]
    outwards = math.degrees(math.atan2(*(upper - lower)[::-1])) if np.any(upper - lower) else 90
    beside = around(ends.mean(axis=0), 90 if abs(outwards) < 20 else 0, 3)
    at_tips = around(upper, outwards) + around(lower, outwards + 180)
    if outwards < 20 or (is_stack and outwards > 70):
        return beside[:3] + at_tips + beside[3:]
    return at_tips + beside


def _number(labels: Labels, antenna: Antenna, words: Words, tips: Array) -> None:
    """With the currents only if all of them find room: a dipole without one would look unfed."""
    spots, currents = [_spots_at(ends, antenna.is_stack) for ends in tips], antenna.dipoles.currents
    texts, size = [str(number) for number in range(1, antenna.count + 1)], 6.2
    if antenna.count <= _MOST_WITH_CURRENT:
        rings = [chr(ord("①") + n) for n in range(antenna.count)]
        phases = [words.round_angle(round(float(p), 1)) for p in np.angle(currents, deg=True)]
        sizes = [f"{words.short(abs(current), 3)}\u2009∠\u2009" for current in currents]
        for shown in (sizes, [""] * len(sizes)) if len(set(sizes)) == 1 else (sizes,):
            full = [f"{n} {a}{phase}" for n, a, phase in zip(rings, shown, phases, strict=True)]
            if labels.all_fit(full, spots):
                texts, size = full, TEXT_SIZE
                break
    for text, places in zip(texts, spots, strict=True):
        labels.beside(text, places, INK, size)


def _dimensions(
    canvas: Canvas, labels: Labels, scene: Scene, antenna: Antenna, words: Words
) -> None:
    places = scene.dipoles.positions.reshape(*(group.count for group in scene.drawn.groups), 3)
    sides: list[float] = []
    for level, group in enumerate(antenna.groups):
        if isinstance(group, RingArray) and level == 0 and group.count > 1:
            circle = scene.page(group.radius * direction(np.arange(0, 361, 5), 0))
            canvas.lines([circle], GREY, 0.5, DASHED)
            spots = [Spot(circle[n], 270.0) for n in (54, 50, 58, 46, 62, 42)]
            spots += [Spot(np.array([canvas.width / 2, 12]), 270.0)]
            labels.beside(f"R = {words.wavelengths(group.radius)}", spots, INK)
        if isinstance(group, LinearArray) and group.count > 1:
            gaps = 1 if group.count <= 4 else group.count - 1
            members = np.moveaxis(places, level, 0)
            pairs = np.stack([members[0], members[1 if gaps == 1 else -1]], -2).reshape(-1, 2, 3)
            span = gaps * group.spacing * np.array(group.along)
            unturned = np.abs(pairs[:, 1] - pairs[:, 0] - span).max(axis=1) < 1e-6
            text = ("d = " if gaps == 1 else f"{gaps} × ") + words.wavelengths(group.spacing)
            _dimension(canvas, labels, scene, scene.page(pairs[unturned]), text, sides)

    for plane, distance in scene.distances.items():
        line = scene.page(np.outer([0, -distance], plane.normal))
        canvas.lines([line], INK, 0.5, DASHED)
        canvas.dots(line[1], 1.2, INK)
        labels.avoid([line])
        if distance < plane.distance:
            canvas.text(line[1] + 0.2 * (line[0] - line[1]), "≈", INK, 11)
        text = f"{'h' if plane is antenna.ground else 's'} = {words.wavelengths(plane.distance)}"
        spots = around(line[1], 270 if plane is antenna.ground else 180, 2)
        labels.beside(text, spots + around(line[1], 270, 16) + around(line[1], 180, 12), INK)


def _dimension(
    canvas: Canvas, labels: Labels, scene: Scene, pairs: Array, text: str, sides: list[float]
) -> None:
    """Between the outermost of the `pairs` (P, 2, 2), clear of all dipoles."""
    way = pairs[0, 1] - pairs[0, 0]
    if np.linalg.norm(way) < 1e-6:
        return
    normal = np.array([way[1], -way[0]]) / np.linalg.norm(way)
    normal *= -np.sign(normal @ [0.05, 1])
    angle = math.degrees(math.atan2(normal[1], normal[0]))
    tier = sum(abs(angle - other) < 5 for other in sides)
    sides.append(angle)
    pair = pairs[np.argmax(pairs[:, 0] @ normal)]
    outside = (scene.page(scene.tips) @ normal).max() + 7 + 13 * tier
    ends = pair + normal * (outside - pair[0] @ normal)
    helpers = [[start, end + 2 * normal] for start, end in zip(pair, ends, strict=True)]
    canvas.lines(helpers, GREY, 0.4, DOTTED)
    middle = ends.mean(axis=0)
    canvas.arrows([(middle, ends[0]), (middle, ends[1])], INK, 0.5, 4)
    labels.avoid([ends])
    spots = [Spot(middle + gap * normal, angle) for gap in (0, 4, 9)]
    spots += [Spot(ends[0] + share * way, angle) for share in (0.25, 0.75, 0, 1)]
    labels.beside(text, spots + around(ends[0], angle, 3) + around(ends[1], angle, 3), INK)
