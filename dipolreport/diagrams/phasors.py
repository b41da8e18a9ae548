"""Each dipole's phasor head to tail, and their sum."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from ..antenna.directions import Array
from ..wording.words import Words
from .canvas import DASHED, GREY, INK, Canvas, towards
from .labels import Labels, around


def phasor_sum(phasors: Array, words: Words, accent: str) -> Canvas:
    """For complex `phasors` (N,); a leading one is turned anticlockwise."""
    canvas = Canvas(240, 180, accent)
    sums = np.r_[0, np.cumsum(phasors)]
    chain = np.column_stack([sums.real, sums.imag])
    low, high = chain.min(axis=0), chain.max(axis=0)
    zoom = (np.array([160, 126]) / np.maximum(high - low, 1e-12)).min()
    chain = np.array([120, 90]) + zoom * (chain - (low + high) / 2)
    links, turns = list(pairwise(chain)), np.angle(phasors, deg=True)

    canvas.arrows([(chain[0], chain[-1])], accent, 2.4, 10)
    canvas.arrows(links, INK, 0.9, 6)
    canvas.dots(chain[0], 1.8, INK)
    labels = Labels(canvas)
    labels.avoid([chain, chain[[0, -1]]])
    step = float((turns[1] - turns[0] + 180) % 360 - 180)
    if 8 < abs(step) < 172 and min(np.abs(phasors[:2])) * zoom > 20:
        onward = [chain[1], chain[1] + 26 * towards(turns[0])]
        arc = chain[1] + 17 * towards(turns[0] + np.linspace(0, step, 30))
        canvas.lines([onward], GREY, 0.5, linestyle=DASHED)
        canvas.lines([arc], GREY, 0.5)
        labels.avoid([onward, arc])
        spots = around(arc[15], turns[0] + step / 2) + around(onward[1], 270)
        labels.beside(f"δ = {words.angle(step)}", spots, INK, 7.5)

    outside = -90 if step >= 0 else 90
    total = float(np.angle(sums[-1], deg=True))
    middle = (chain[0] + chain[-1]) / 2
    spots = around(middle, total - outside, 3) + around(middle, total - outside, 14)
    labels.beside(words.short(round(abs(sums[-1]), 6), 3), spots, accent, 8, True)
    for number, (link, turn) in enumerate(zip(links, turns, strict=True), 1):
        labels.beside(str(number), around(np.mean(link, axis=0), turn + outside), INK, 7.5)
    return canvas
