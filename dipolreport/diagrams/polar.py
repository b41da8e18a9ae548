"""A characteristic as a polar diagram, with its main lobes, nulls and side lobes marked."""

from __future__ import annotations

import numpy as np

from ..analysis.cut import Cut, MainLobe
from ..analysis.evaluation import Evaluation
from ..wording.captions import cut_name, heading
from ..wording.words import Words
from .canvas import DASHED, DOTTED, GREY, INK, Canvas, towards
from .labels import Labels, around, shortened
from .polar_grid import HALF_POWER, PolarGrid, Scale, Trace

WIDTH, HEIGHT, RADIUS = 250, 226, 95
_MOST_MARKED, _MOST_LABELLED = 40, 12


def is_half(evaluation: Evaluation, cut: Cut) -> bool:
    return cut.plane == "vertical" and evaluation.antenna.ground is not None


def characteristic(evaluation: Evaluation, cut: Cut, words: Words, scale: str) -> Canvas:
    height = HEIGHT / 2 + 22 if is_half(evaluation, cut) else HEIGHT
    canvas = Canvas(WIDTH, height, evaluation.design.front.style.accent)
    _draw(canvas, np.array([WIDTH / 2, height - HEIGHT / 2]), evaluation, cut, words, scale)
    return canvas


def small_characteristic(evaluation: Evaluation, cut: Cut, words: Words, scale: str) -> Canvas:
    """Without marks."""
    half, radius, full = is_half(evaluation, cut), 38, cut.peak
    canvas = Canvas(180, 56 if half else 90, evaluation.design.front.style.accent)
    dial = PolarGrid(
        canvas, np.array([42, canvas.height - radius - 12]), radius, Scale(scale), full, half
    )
    dial.shade(cut.opening)
    dial.grid(words)
    dial.curve(Trace.of(evaluation.field, cut), canvas.accent, 1.1, filled=True)
    dial.label_angles(Labels(canvas), words, cut.plane, (0, 90))
    for line, text in enumerate(
        (words(f"scale.{scale}"), words("scale.ring", peak=words.amplitude(full)))
    ):
        canvas.text((94, 18 - 9 * line), text, align="left")
    return canvas


def both_characteristics(evaluation: Evaluation, words: Words) -> Canvas:
    """The two through the main direction under the design's title, as a picture of its own."""
    front = evaluation.design.front
    canvas = Canvas(2 * WIDTH, HEIGHT + 58, front.style.accent)
    canvas.text(
        (WIDTH, HEIGHT + 44), shortened(front.title, 2 * WIDTH - 20, 11, True), INK, 11, True
    )
    for x, cut in zip((0.5, 1.5), evaluation.main_cuts, strict=True):
        centre = np.array([x * WIDTH, HEIGHT / 2 + 14])
        _draw(canvas, centre, evaluation, cut, words, front.style.scale)
        canvas.text((x * WIDTH, HEIGHT + 22), cut_name(words, cut), canvas.accent, 8, True)
        canvas.text((x * WIDTH, 7), scale_note(words, cut.peak, front.style.scale))
    return canvas


def scale_note(words: Words, full: float, scale: str) -> str:
    return words(f"scale.{scale}_note", peak=words.amplitude(full))


def polar_paper(words: Words, plane: str, half: bool, accent: str) -> Canvas:
    height = HEIGHT / 2 + 22 if half else HEIGHT
    canvas = Canvas(WIDTH, height, accent)
    centre = np.array([WIDTH / 2, height - HEIGHT / 2])
    dial, labels = PolarGrid(canvas, centre, RADIUS, Scale("field"), 1, half), Labels(canvas)
    dial.grid(words, step=10)
    dial.label_angles(labels, words, plane)
    dial.label_rings(labels, words)
    return canvas


def _draw(
    canvas: Canvas, centre: np.ndarray, evaluation: Evaluation, cut: Cut, words: Words, scale: str
) -> None:
    dial = PolarGrid(canvas, centre, RADIUS, Scale.fitting(scale, [cut]), cut.peak)
    dial.half = is_half(evaluation, cut)
    labels = Labels(canvas)
    dial.shade(cut.opening)
    dial.grid(words, ticks=10)
    is_dense = len(cut.side_lobes) > _MOST_MARKED
    trace = Trace.of(evaluation.field, cut)
    labels.avoid([dial.curve(trace, canvas.accent, 0.6 if is_dense else 1.4, filled=True)])
    if cut.shape == "silent":
        labels.beside(words("cut.silent"), [(dial.at(90, 0.3), np.nan)], INK, 8, backed=True)
    if main := evaluation.main_lobe(cut):
        _mark_main_lobes(dial, labels, words, cut, main)
    _mark_others(dial, labels, words, cut)
    if cut.plane == "vertical":
        foot = 12 if dial.half else RADIUS + 9
        for side, align, azimuth in ((1, "right", cut.at), (-1, "left", cut.at + 180)):
            text = heading(words, azimuth)
            place = centre + np.array([side * (WIDTH / 2 - 6), -foot])
            canvas.text(place, f"{text} →" if side > 0 else f"← {text}", align=align)
    dial.label_angles(labels, words, cut.plane)
    dial.label_rings(labels, words)


def _mark_main_lobes(
    dial: PolarGrid, labels: Labels, words: Words, cut: Cut, main: MainLobe
) -> None:
    canvas = dial.canvas
    lobes = [main, *(lobe for lobe in cut.main_lobes[:_MOST_LABELLED] if lobe is not main)]
    for lobe in lobes:
        tip, side = dial.at(lobe.angle, 1.075), 3 * towards(lobe.angle + 90)
        base = dial.at(lobe.angle, 1.02)
        fill = canvas.accent if lobe is main else "white"
        canvas.shapes([[tip, base + side, base - side]], fill, colour=canvas.accent)
        labels.avoid([[base + side, tip, base - side]])
        text = words.direction(cut.plane, lobe.angle, bare=True)
        spots = [(tip, lobe.angle), *around(tip, lobe.angle, 2)[1:5]]
        spots += [
            (tip + 7 * towards(lobe.angle) + way * side, lobe.angle + 90 * way) for way in (-1, 1)
        ]
        labels.beside(text, spots, canvas.accent, bold=lobe is main)

    if not main.half_power_points:
        return
    low, high = main.half_power_points
    # A lobe that meets the ground or a wall ends there, above half power.
    ends = dial.point([low, high], np.interp([low, high], cut.angles, cut.amplitudes, period=360))
    share = float(dial.scale.radius(HALF_POWER))
    rays = [[dial.centre, dial.at(angle)] for angle in (low, high)]
    canvas.lines(rays, INK, 0.4, linestyle=DASHED)
    canvas.draw([dial.arc(share, low, high)], INK, 0.6)
    canvas.dots(ends, 2, INK, zorder=3)
    labels.avoid([*rays, dial.at(np.linspace(low, high, 40), share)])
    middle = (low + high) / 2
    spots = [(dial.at(middle, share), middle + 180), (dial.at(middle, share), middle)]
    spots += [(dial.at(middle, share * 0.9), middle + 180)]
    for end, away in ((ends[1], high + 90), (ends[0], low - 90)):
        spots += around(end, away, 2) + around(end, away, 7)
    labels.beside(words.width(high - low), spots, INK, bold=True, backed=True)


def _mark_others(dial: PolarGrid, labels: Labels, words: Words, cut: Cut) -> None:
    canvas = dial.canvas
    lobes = sorted(cut.side_lobes, key=lambda lobe: -round(lobe.level_db, 4))
    if len(lobes) > _MOST_LABELLED:
        lobes = lobes[:2]
    # Marks on the small lobes round the centre would only hide them.
    lobes[1:] = [lobe for lobe in lobes[1:] if dial.scale.radius(10 ** (lobe.level_db / 20)) > 0.3]
    tips = [dial.point(lobe.angle, cut.peak * 10 ** (lobe.level_db / 20)) for lobe in lobes]
    diamond = 2.3 * towards([0, 90, 180, 270])
    canvas.shapes([tip + diamond for tip in tips], "white", colour=INK, width=0.6, zorder=3)
    labels.avoid(tip + diamond for tip in tips)
    if len(cut.nulls) <= _MOST_MARKED:
        canvas.dots(dial.at(cut.nulls), 1.8, "white", colour=INK, width=0.6, zorder=3)
    if len(cut.nulls) <= _MOST_LABELLED:
        canvas.lines([[dial.centre, dial.at(a)] for a in cut.nulls], GREY, 0.5, linestyle=DOTTED)
    for lobe, tip in zip(lobes, tips, strict=True):
        spots = around(tip, lobe.angle, 2)[:3] + around(tip, lobe.angle, 8)[:1]
        labels.beside(words.level(lobe.level_db), spots, INK, 6.2, backed=True)
    for angle in cut.nulls if len(cut.nulls) <= _MOST_LABELLED else ():
        # At a whole 30° the rim's own label says it.
        if abs((angle + 15) % 30 - 15) > 0.05:
            text = words.direction(cut.plane, angle, bare=True)
            labels.beside(text, [(dial.at(angle, 1.025), angle)], INK, 6.2)
