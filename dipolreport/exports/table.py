"""The characteristics as a CSV table. It holds no text of the user's, so none can be a formula."""

from __future__ import annotations

import numpy as np

from ..analysis.cut import decibels, sample_circle
from ..analysis.evaluation import Evaluation
from .export import Export, text_file


def csv(evaluation: Evaluation) -> Export:
    """Whole degrees, or finer steps where the lobes are narrow. Levels are against the peak."""
    extent = evaluation.antenna.extent
    steps = 1 if extent < 10 else 10 if extent < 100 else 50
    angles = np.arange(360 * steps) / steps
    lines = ["plane,at,angle,amplitude,level_db"]
    for cut in evaluation.cuts:
        amplitudes = sample_circle(evaluation.field, cut.circle, angles)
        amplitudes[amplitudes < 100 * evaluation.field.noise] = 0
        levels = decibels(amplitudes / evaluation.peak.amplitude)
        lines += [
            f"{cut.plane},{cut.at:z.8g},{angle:g},{amplitude:.7g},{level:z.3f}"
            for angle, amplitude, level in zip(angles, amplitudes, levels, strict=True)
        ]
    return Export({"csv": text_file(lines)})
