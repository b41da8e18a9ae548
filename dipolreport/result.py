"""The result of a design, as Python sees it and as JSON."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .analysis.cut import Cut, Level
from .analysis.evaluation import Evaluation
from .analysis.feed import Feed
from .analysis.notices import notices
from .analysis.requirements import verdicts
from .antenna.directions import direction
from .equations.pattern import equation
from .spec.model import Design, Handout, Section, Setting
from .version import FORMAT_VERSION
from .wording.words import Words

Json = dict[str, Any]


class Result:
    """What `dipolreport.evaluate` gives for a design."""

    def __init__(self, design: Design) -> None:
        self._evaluation = Evaluation(design)

    def to_dict(self) -> Json:
        """All figures, as `dipolreport evaluate --json` prints them."""
        return result_of(self._evaluation)

    def amplitude(self, azimuth: ArrayLike, elevation: ArrayLike) -> Any:
        """The field in units of A towards angles in degrees, which broadcast against each other."""
        return self._evaluation.field.amplitude(direction(azimuth, elevation))[()]


class HandoutResult:
    """What `dipolreport.evaluate` gives for a handout."""

    def __init__(self, handout: Handout) -> None:
        self._handout = handout

    def to_dict(self) -> Json:
        """The results of each section's designs, those of exercises too."""
        sections = self._handout.sections
        results = [section_result(s, [Evaluation(d) for d in s.designs]) for s in sections]
        return handout_result(self._handout, results)


def as_json(result: Json) -> str:
    return json.dumps(result, indent=2, allow_nan=False) + "\n"


def section_result(section: Section, evaluations: list[Evaluation]) -> Json:
    return {"title": section.title, "designs": [result_of(each) for each in evaluations]}


def handout_result(handout: Handout, sections: list[Json]) -> Json:
    return {"version": FORMAT_VERSION, "title": handout.front.title, "sections": sections}


def _rounded(value: float | None) -> float | None:
    """Rounded below the stated accuracy, so that the last bits of a processor do not show."""
    return None if value is None else round(value, 5) + 0.0


def _size(value: float) -> float:
    return float(f"{value:.10g}") + 0.0


def result_of(evaluation: Evaluation) -> Json:
    design, peak, polarisation = evaluation.design, evaluation.peak, evaluation.polarisation
    result: Json = {
        "version": FORMAT_VERSION,
        "title": design.front.title,
        "dipole_count": evaluation.antenna.count,
        "peak": {
            "amplitude": _size(peak.amplitude),
            "azimuth": _rounded(peak.azimuth),
            "elevation": _rounded(peak.elevation),
            "bearing": _rounded(peak.bearing),
        },
        "directivity_dbi": _rounded(evaluation.directivity_dbi),
        "gain_dbi": _rounded(evaluation.gain_dbi),
        "gain_dbd": _rounded(evaluation.gain_dbd),
        "polarisation": polarisation
        and {
            k: _rounded(v) if isinstance(v, float) else v for k, v in asdict(polarisation).items()
        },
        "equation": equation(evaluation.field),
        "cuts": [_cut(cut) for cut in evaluation.cuts],
        "warnings": [Words().notice(notice) for notice in notices(evaluation)],
    }
    if design.frequency:
        result["frequency_hz"] = _size(design.frequency)
    if radiation := evaluation.radiation:
        result["erp_w"], result["eirp_w"] = _size(radiation.erp), _size(radiation.eirp)
        result["field_at_1_km_v_per_m"] = _size(radiation.field_strength)
    if isinstance(evaluation.feed, Feed):
        result["feed"] = _feed(evaluation.feed, design.power)
    if design.requirements:
        result["requirements"] = [
            {
                "name": verdict.requirement.name,
                "min": verdict.requirement.least,
                "max": verdict.requirement.most,
                "value": _rounded(verdict.value),
                "passed": verdict.passed,
            }
            for verdict in verdicts(evaluation)
        ]
    if design.variants:
        result["variants"] = [
            {"values": {s.path: _value(s) for s in variant.design.settings}} | result_of(variant)
            for variant in evaluation.variants
        ]
    return result


def _value(setting: Setting) -> float | str:
    if setting.number is None or setting.unit:
        return setting.text
    return int(setting.number) if setting.number.is_integer() else setting.number


def _cut(cut: Cut) -> Json:
    def levels(points: list[Level]) -> list[Json]:
        return [{"angle": _rounded(p.angle), "level_db": _rounded(p.level_db)} for p in points]

    return {
        "plane": cut.plane,
        "at": _rounded(cut.at),
        "shape": cut.shape,
        "peak": _size(cut.peak),
        "main_lobes": [
            {
                "angle": _rounded(lobe.angle),
                "half_power_width": _rounded(lobe.half_power_width),
                "null_width": _rounded(lobe.null_width),
                "front_to_back_db": _rounded(lobe.front_to_back_db),
            }
            for lobe in cut.main_lobes
        ],
        "side_lobes": levels(cut.side_lobes),
        "side_lobe_db": _rounded(cut.side_lobe_db),
        "nulls": [_rounded(angle) for angle in cut.nulls],
        "minima": levels(cut.minima),
    }


def _feed(feed: Feed, power: float | None) -> list[Json]:
    entries = []
    for current, voltage, impedance, share in zip(
        feed.currents, feed.voltages, feed.impedances, feed.shares.tolist(), strict=True
    ):
        entry: Json = {
            "amplitude": _size(abs(current)),
            "phase": _rounded(float(np.angle(current, deg=True))),
            "impedance": None
            if impedance is None
            else [_rounded(impedance.real), _rounded(impedance.imag)],
            "power_share": round(share, 7) + 0.0,
        }
        if power:
            entry["current_a"] = _size(abs(current) * feed.amperes(power))
            entry["voltage_v"] = _size(abs(voltage) * feed.amperes(power))
        entries.append(entry)
    return entries
