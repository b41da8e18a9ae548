"""MSI, Radio Mobile and SPLAT! files: the main direction is at 0°, and azimuth runs clockwise."""

from __future__ import annotations

import numpy as np

from ..analysis.cut import circle_of, decibels, sample_circle
from ..analysis.evaluation import Evaluation
from ..antenna.directions import Array
from ..errors import refusal
from ..spec.model import Notice
from ..version import __version__
from .export import Export, megahertz, text_file

_DEGREES = np.arange(360.0)
_FLOOR_DB = -60.0
_SPLAT_TOP = 10  # degrees of elevation


def _around(evaluation: Evaluation, elevation: float, clockwise: Array = _DEGREES) -> Array:
    """The field against the peak, at angles clockwise from the main direction."""
    peak, circle = evaluation.peak, circle_of("horizontal", elevation)
    return sample_circle(evaluation.field, circle, peak.azimuth - clockwise) / peak.amplitude


def _over(evaluation: Evaluation, downwards: Array) -> Array:
    """The field against the peak, at angles down from the horizon ahead."""
    peak = evaluation.peak
    circle = circle_of("vertical", peak.azimuth)
    return sample_circle(evaluation.field, circle, -downwards) / peak.amplitude


def _level(ratio: Array) -> Array:
    return np.clip(decibels(ratio), _FLOOR_DB, 0)


def _pointing(evaluation: Evaluation) -> str:
    return f"0 degrees is the main direction, at bearing {evaluation.peak.bearing:.1f} degrees"


def msi(evaluation: Evaluation) -> Export:
    design, peak = evaluation.design, evaluation.peak
    frequency = megahertz(design, "MSI")
    if evaluation.gain_dbd is None:
        cause = "an MSI file states the gain, which is not known for this design over real soil"
        raise refusal(design.location, cause, "planning programs add the ground: leave it out")
    level, upright = evaluation.cut("horizontal"), evaluation.cut("vertical")
    widths = [evaluation.half_power_width(cut) or 360 for cut in (level, upright)]
    surroundings = "; the pattern includes the ground" if design.antenna.ground else ""
    lines = [
        f"NAME {' '.join(design.front.title.split())}",
        f"MAKE dipolreport {__version__}",
        f"FREQUENCY {frequency:.9g}",
        f"H_WIDTH {widths[0]:.2f}",
        f"V_WIDTH {widths[1]:.2f}",
        f"FRONT_TO_BACK {min(evaluation.front_to_back_db(level) or 0, -_FLOOR_DB):z.2f}",
        f"GAIN {evaluation.gain_dbd:z.2f} dBd",
        f"TILT {-peak.elevation:z.2f}",
        f"POLARIZATION {evaluation.polarisation.kind if evaluation.polarisation else 'none'}",
        f"COMMENT {_pointing(evaluation)}; horizontal table at elevation "
        f"{peak.elevation:z.1f} degrees; the tilt is part of the pattern{surroundings}",
    ]
    tables = {
        "HORIZONTAL": _around(evaluation, peak.elevation),
        "VERTICAL": _over(evaluation, _DEGREES),
    }
    for name, ratios in tables.items():
        lines += [f"{name} 360", *(f"{n} {-db:z.2f}" for n, db in enumerate(_level(ratios)))]
    return Export({"msi": text_file(lines, "\r\n")})


def ant(evaluation: Evaluation) -> Export:
    """Radio Mobile: 360 lines round the horizon, then 360 from the zenith over the one ahead."""
    elevation = 0.0
    notices = []
    if evaluation.cut("horizontal", 0.0).shape == "silent":
        elevation = evaluation.peak.elevation
        code = "ant_fallback" if evaluation.antenna.ground else "ant_fallback_free"
        notices.append(Notice(code, {"elevation": elevation}, evaluation.design.location))
    ratios = np.concatenate([_around(evaluation, elevation), _over(evaluation, _DEGREES - 90)])
    lines = [f"{level:z.2f}" for level in _level(ratios)]
    return Export({"ant": text_file(lines, "\r\n")}, notices, _pointing(evaluation))


def splat(evaluation: Evaluation) -> Export:
    """The tilt is in the pattern, so the mechanical one in the .el file is 0."""
    peak, floor = evaluation.peak, 10 ** (_FLOOR_DB / 20)
    steps = 10 if (evaluation.half_power_width(evaluation.cut("vertical")) or 360) < 8 else 1
    azimuths, downwards = np.arange(361.0), np.arange(-_SPLAT_TOP * steps, 90 * steps + 1) / steps
    tables = {
        "az": (f"{peak.bearing:.2f}", azimuths, _around(evaluation, peak.elevation, azimuths)),
        "el": (f"0.0 {peak.bearing:.2f}", downwards, _over(evaluation, downwards)),
    }
    files = {}
    for suffix, (head, angles, ratios) in tables.items():
        rows = zip(angles, np.clip(ratios, floor, 1), strict=True)
        files[suffix] = text_file([head, *(f"{angle:g} {ratio:.6f}" for angle, ratio in rows)])
    above = Notice("splat_elevation", {"elevation": peak.elevation}, evaluation.design.location)
    return Export(files, [above] if peak.elevation > _SPLAT_TOP else [])
