"""Several bands of one antenna side by side, each with its verdict."""

from __future__ import annotations

from collections.abc import Iterable

from dipolreport.analysis.band import BANDWIDTH_SWR, BandSweep
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.requirements import verdict
from dipolreport.report.wording.words import Words
from dipolreport.report.wording.workshop import swr_text
from dipolreport.spec.model import Requirement

from .blocks import Table
from .key_figures import verdict_word


def band_requirements(evaluation: Evaluation) -> list[Requirement]:
    return [each for each in evaluation.design.requirements if each.name.startswith("band.")]


def band_name(words: Words, sweep: BandSweep) -> str:
    return _frequencies(words, sweep.points[0].frequency_hz, sweep.points[-1].frequency_hz)


def _frequencies(words: Words, lowest: float, highest: float) -> str:
    """As "7–7.2 MHz"."""
    low, high = (words.si(each, "Hz", 5) for each in (lowest, highest))
    _, gap, unit = high.rpartition("\u00a0")
    return f"{low.removesuffix(gap + unit)}–{high}"


def extremes(words: Words, name: str, values: Iterable[float]) -> str:
    """The lowest and the highest of the values of a figure of the band."""
    ordered = sorted(values)
    low, high = (_value(words, name, each) for each in (ordered[0], ordered[-1]))
    return words("band.from_to", low=low, high=high) if low != high else low


def _value(words: Words, name: str, value: float) -> str:
    if name == "swr":
        return swr_text(words, value)
    return words.with_unit(value, "dBi") if name == "gain_dbi" else words.level(value)


def band_table(words: Words, evaluation: Evaluation, sweeps: list[BandSweep]) -> Table:
    rows = [_row(words, evaluation, sweep) for sweep in sweeps]
    limit = words.short(BANDWIDTH_SWR)
    return Table.keyed("numbers bands", rows, head_of=lambda key: words(f"band.{key}", limit=limit))


def _row(words: Words, evaluation: Evaluation, sweep: BandSweep) -> dict[str, str]:
    points = sweep.points
    row = {"range": band_name(words, sweep)}
    gains = [point.gain_dbi for point in points if point.gain_dbi is not None]
    row["gain_dbi"] = extremes(words, "gain_dbi", gains) if len(gains) == len(points) else ""
    aim = words.azimuth_text(sweep.aim.azimuth, 0), words.elevation_text(sweep.aim.elevation, 0)
    row["direction"] = " / ".join(words.notation.ordered(*aim))
    if evaluation.network:
        row["swr"] = extremes(words, "swr", (point.swr or 1 for point in points))
        least = min(point.return_loss_db or 0 for point in points)
        row["return_loss_db"] = f"≥\u00a0{words.level(least)}"
        row["usable"] = _usable(words, sweep)
    else:
        ratios = (point.front_to_back_db for point in points)
        row["front_to_back_db"] = extremes(words, "front_to_back_db", ratios)
    if requirements := band_requirements(evaluation):
        alone = evaluation.in_one_band(sweep)
        is_met = all(verdict(alone, requirement).passed for requirement in requirements)
        row["verdict"] = verdict_word(words, is_met)
    return row


def _usable(words: Words, sweep: BandSweep) -> str:
    bandwidth = sweep.swr_bandwidth
    if bandwidth is None:
        return words("band.usable_nowhere")
    if bandwidth.is_open_below and bandwidth.is_open_above:
        return words("band.usable_whole")
    return _frequencies(words, bandwidth.lowest, bandwidth.highest)
