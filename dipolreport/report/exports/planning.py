"""MSI, Radio Mobile and SPLAT! files: two cuts, whose product stands for the whole sphere.

The main direction is at 0°, and azimuth runs clockwise.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from dipolreport.analysis.cut import decibels
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.errors import refusal
from dipolreport.physics.angles import apart, in_turn
from dipolreport.physics.antenna.antenna import Tilt
from dipolreport.physics.antenna.directions import Array, angles, bearing, direction
from dipolreport.spec.model import Notice
from dipolreport.version import __version__

from .export import Export, megahertz, text_file

_DEGREES = np.arange(360.0)
#: The levels in a file stop here.
FLOOR_DB = -60.0
_FLOOR = 10 ** (FLOOR_DB / 20)
# SPLAT!'s table of elevations ends so many degrees above the horizon.
_SPLAT_TOP = 10
# Whole degrees are too coarse for a beam that is narrower than this.
_NARROW_BEAM = 8.0
# Coverage is decided by the upper part of a pattern, and planned with margins of a few dB.
_UPPER_DB = -10.0
_TOLERATED_DB = 3.0

#: What a program makes of a file: the field against the peak, towards bearings and elevations in
#: degrees. It is NaN where the file does not claim to know it.
Rebuilt = Callable[[Array, Array], Array]


class TwoCuts:
    """The cuts through the main direction, as fields against the peak.

    With a `tilt` they are taken in the frame that tilts with the antenna, so that the receiving
    program can apply the tilt itself. `azimuth`, `elevation` and `bearing` are the main
    direction's in that frame.
    """

    def __init__(self, evaluation: Evaluation, tilt: Tilt | None = None) -> None:
        self._evaluation = evaluation
        self._frame = tilt.frame if tilt else np.eye(3)
        self.azimuth = evaluation.peak.azimuth
        self.elevation = evaluation.peak.elevation
        if tilt:
            azimuth, elevation = angles(self._frame @ evaluation.peak.direction)
            self.azimuth = float(azimuth)
            self.elevation = float(elevation)
        self.bearing = bearing(self.azimuth)

    def around(self, clockwise: Array, elevation: float | None = None) -> Array:
        """At angles clockwise from the main direction; by default at that one's elevation."""
        level = self.elevation if elevation is None else elevation
        return self._field(self.azimuth - clockwise, level)

    def over(self, downwards: Array) -> Array:
        """At angles down from the horizon ahead. 180° is the horizon behind."""
        return self._field(self.azimuth, -downwards)

    def _field(self, azimuth: ArrayLike, elevation: ArrayLike) -> Array:
        towards = direction(azimuth, elevation) @ self._frame
        return self._evaluation.field.amplitude(towards) / self._evaluation.peak.amplitude


def level_db(field: Array) -> Array:
    return np.clip(decibels(field), FLOOR_DB, 0)


def misstatement(evaluation: Evaluation, format_name: str, rebuilt: Rebuilt) -> list[Notice]:
    """A warning if the upper 10 dB of the pattern come out wrong by more than 3 dB, or none.

    A direction below the upper 10 dB counts by how far the file lifts it into them. The grid of
    2° by 1° passes through the main direction, so that a narrow beam cannot slip through it.
    """
    peak = evaluation.peak
    elevations = peak.elevation + np.arange(-180.0, 181.0)
    elevations = elevations[np.abs(elevations) <= 90]
    bearings, elevations = np.meshgrid(in_turn(peak.bearing + np.arange(0, 360, 2)), elevations)
    stated = rebuilt(bearings, elevations)
    is_stated = ~np.isnan(stated)
    bearings = bearings[is_stated]
    elevations = elevations[is_stated]
    stated_db = level_db(stated[is_stated])
    field = evaluation.field.amplitude(direction(90 - bearings, elevations))
    true_db = level_db(field / peak.amplitude)
    errors = np.where(true_db >= _UPPER_DB, np.abs(stated_db - true_db), stated_db - _UPPER_DB)
    if not np.any(errors > _TOLERATED_DB):
        return []
    # Rounded, so that the last bit does not choose among mirror images.
    worst = np.argmax(errors.round(6))
    facts = {
        "format": format_name,
        "bearing": float(bearings[worst]),
        "elevation": float(elevations[worst]),
        "stated": float(stated_db[worst]),
        "true": float(true_db[worst]),
        "nearest": float(min(np.unique(elevations[errors > _TOLERATED_DB]), key=abs)),
    }
    # SPLAT!'s files carry a tilt. For the others it is the likely cause, and the user can mend it.
    code = "two_cuts_tilted" if evaluation.antenna.tilt and format_name != "splat" else "two_cuts"
    return [Notice(code, facts, evaluation.design.location)]


def msi(evaluation: Evaluation) -> Export:
    """A header, then 360 losses in dB for each cut. The vertical one starts ahead and runs down."""
    cuts = TwoCuts(evaluation)
    horizontal = cuts.around(_DEGREES)
    vertical = cuts.over(_DEGREES)
    lines = _msi_header(evaluation)
    for name, field in (("HORIZONTAL", horizontal), ("VERTICAL", vertical)):
        lines.append(f"{name} 360")
        lines += [f"{angle} {-level:z.2f}" for angle, level in enumerate(level_db(field))]
    notices = misstatement(evaluation, "msi", _product(cuts, horizontal, vertical))
    return Export({"msi": text_file(lines, "\r\n")}, notices)


def _msi_header(evaluation: Evaluation) -> list[str]:
    design = evaluation.design
    elevation = evaluation.peak.elevation
    frequency = megahertz(design, "MSI")
    if evaluation.gain_dbd is None:
        cause = "an MSI file states the gain, which is not known for this design over real soil"
        raise refusal(design.location, cause, "planning programs add the ground: leave it out")
    front_to_back = evaluation.front_to_back_db(evaluation.cut("horizontal")) or 0
    comment = (
        f"{_pointing(evaluation)}; horizontal table at elevation {elevation:z.1f} degrees; "
        "the tilt is part of the pattern"
    )
    if design.antenna.ground:
        comment += "; the pattern includes the ground"
    return [
        f"NAME {' '.join(design.front.title.split())}",
        f"MAKE dipolreport {__version__}",
        f"FREQUENCY {frequency:.9g}",
        f"H_WIDTH {evaluation.half_power_width(evaluation.cut('horizontal')) or 360:.2f}",
        f"V_WIDTH {_vertical_width(evaluation):.2f}",
        f"FRONT_TO_BACK {min(front_to_back, -FLOOR_DB):z.2f}",
        f"GAIN {evaluation.gain_dbd:z.2f} dBd",
        f"TILT {-elevation:z.2f}",
        f"POLARIZATION {evaluation.polarisation.kind if evaluation.polarisation else 'none'}",
        f"COMMENT {comment}",
    ]


def ant(evaluation: Evaluation) -> Export:
    """Radio Mobile: 360 lines round the horizon, then 360 from the zenith over the one ahead."""
    cuts = TwoCuts(evaluation)
    elevation = 0.0
    notices = []
    if evaluation.cut("horizontal", 0.0).shape == "silent":
        elevation = evaluation.peak.elevation
        code = "ant_fallback" if evaluation.antenna.ground else "ant_fallback_free"
        notices.append(Notice(code, {"elevation": elevation}, evaluation.design.location))
    horizontal = cuts.around(_DEGREES, elevation)
    vertical = cuts.over(_DEGREES)
    from_the_zenith = np.roll(vertical, 90)
    lines = [f"{level:z.2f}" for level in level_db(np.concatenate([horizontal, from_the_zenith]))]
    notices += misstatement(evaluation, "ant", _product(cuts, horizontal, vertical))
    return Export({"ant": text_file(lines, "\r\n")}, notices, _pointing(evaluation))


def _product(cuts: TwoCuts, horizontal: Array, vertical: Array) -> Rebuilt:
    """The vertical cut ahead, scaled at each bearing by the horizontal one. Both are (360,)."""
    against_ahead = np.maximum(horizontal, _FLOOR) / max(horizontal[0], _FLOOR)

    def rebuilt(bearings: Array, elevations: Array) -> Array:
        around = np.interp(bearings - cuts.bearing, _DEGREES, against_ahead, period=360)
        return around * np.interp(-elevations, _DEGREES, vertical, period=360)

    return rebuilt


def splat(evaluation: Evaluation) -> Export:
    """The .az and .el files, with fields from 0 to 1.

    SPLAT! applies a mechanical tilt itself, from the first line of the .el file, so the tables
    are those of the upright antenna. It would tilt a ground as well, so over one the tilt stays
    in the tables.
    """
    tilt = None if evaluation.antenna.ground else evaluation.antenna.tilt
    cuts = TwoCuts(evaluation, tilt)
    down = tilt.down if tilt else 0.0
    tilt_bearing = bearing(tilt.azimuth) if tilt else cuts.bearing
    steps_per_degree = 10 if _vertical_width(evaluation) < _NARROW_BEAM else 1
    clockwise = np.arange(361.0)
    steps = np.arange(-_SPLAT_TOP * steps_per_degree, 90 * steps_per_degree + 1)
    downwards = steps / steps_per_degree
    horizontal = np.clip(cuts.around(clockwise), _FLOOR, 1)
    vertical = np.clip(cuts.over(downwards), _FLOOR, 1)

    def rebuilt(bearings: Array, elevations: Array) -> Array:
        # SPLAT!'s tilt falls linearly with the bearing: whole ahead, none aside, reversed behind.
        aside = apart(bearings, tilt_bearing)
        in_table = -elevations - down * (1 - aside / 90)
        around = np.interp(in_turn(bearings - cuts.bearing), clockwise, horizontal)
        field = around * np.interp(in_table, downwards, vertical)
        is_above_table = (elevations > _SPLAT_TOP) | ((elevations > 0) & (in_table < -_SPLAT_TOP))
        return np.where(is_above_table, np.nan, field)

    files = {
        "az": _splat_table(f"{cuts.bearing:.2f}", clockwise, horizontal),
        "el": _splat_table(f"{round(float(down), 3)} {tilt_bearing:.2f}", downwards, vertical),
    }
    notices = misstatement(evaluation, "splat", rebuilt)
    if max(evaluation.peak.elevation, cuts.elevation) > _SPLAT_TOP:
        facts = {"elevation": max(evaluation.peak.elevation, cuts.elevation)}
        notices.append(Notice("splat_elevation", facts, evaluation.design.location))
    return Export(files, notices)


def _splat_table(head: str, angles: Array, field: Array) -> bytes:
    rows = (f"{angle:g} {value:.6f}" for angle, value in zip(angles, field, strict=True))
    return text_file([head, *rows])


def _vertical_width(evaluation: Evaluation) -> float:
    return evaluation.half_power_width(evaluation.cut("vertical")) or 360


def _pointing(evaluation: Evaluation) -> str:
    return f"0 degrees is the main direction, at bearing {evaluation.peak.bearing:.1f} degrees"
