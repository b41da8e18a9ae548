"""The four figures that page one sets large."""

from __future__ import annotations

from typing import NamedTuple

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import number
from dipolreport.report.wording.captions import cut_angle
from dipolreport.report.wording.figure_text import (
    azimuth_of_beam,
    beam_widths,
    cell_text,
    figure_cell,
    figure_name,
)
from dipolreport.report.wording.lobes import goes_nearly_all_round, side_lobe_to_show
from dipolreport.report.wording.search import nine_of_ten
from dipolreport.report.wording.words import Words


class Tile(NamedTuple):
    name: str
    value: str
    remark: str


def tiles(words: Words, evaluation: Evaluation) -> list[Tile]:
    return [make(words, evaluation) for make in _TILES]


def tile_spreads(words: Words, evaluation: Evaluation) -> list[str]:
    """For each tile, the range in which nine of ten built antennas lie, or ""."""
    if evaluation.design.tolerance is None:
        return [""] * len(_TILES)
    across = "cross_half_power_width" if evaluation.is_steep else "horizontal.half_power_width"
    widths = (across, "vertical.half_power_width")
    angles = words.notation.ordered(
        f"peak.{words.notation.azimuth.name}", f"peak.{words.notation.elevation.name}"
    )
    names = [("gain_dbi",), angles, widths, ("highest_side_lobe_db",)]
    return [nine_of_ten(words, evaluation, *each) for each in names]


def _strength(words: Words, evaluation: Evaluation) -> Tile:
    if evaluation.gain_dbi is None:
        name = "directivity_dbi"
        remark = words("figure.gain_unknown")
    else:
        name = "gain_dbi"
        remark = figure_cell(words, evaluation, "gain_dbd")
        if evaluation.antenna.ground:
            remark = words("figure.with_ground", gain=remark)
    return Tile(figure_name(words, name), figure_cell(words, evaluation, name), remark)


def _main_direction(words: Words, evaluation: Evaluation) -> Tile:
    peak = evaluation.peak
    azimuth = azimuth_of_beam(words, evaluation)
    values = words.notation.ordered(azimuth, words.elevation_text(peak.elevation))
    elevation_term = words("figure.take_off" if evaluation.antenna.ground else "term.elevation")
    terms = words.notation.ordered(words("term.azimuth"), elevation_term)
    return Tile(words("figure.main_direction"), " / ".join(values), " / ".join(terms))


def _widths(words: Words, evaluation: Evaluation) -> Tile:
    cuts = evaluation.main_cuts
    widths = [words.width(width) for width in beam_widths(evaluation)]
    if cuts[0].plane == cuts[1].plane:
        planes = [cut_angle(words, cut) for cut in cuts]
    else:
        planes = [words(f"plane.{cut.plane}_word") for cut in cuts]
    return Tile(words("figure.half_power_width"), " / ".join(widths), " / ".join(planes))


def _side_lobe(words: Words, evaluation: Evaluation) -> Tile:
    name = "highest_side_lobe_db"
    level = side_lobe_to_show(evaluation)
    if level != number(evaluation, name):
        is_round = goes_nearly_all_round(evaluation)
        remark = words("figure.beside_round_beam" if is_round else "figure.beside_beam")
    elif level is None:
        remark = words("figure.no_side_lobe")
    elif level == 0:
        remark = words("figure.equal_lobe")
    elif _is_the_back_lobe(evaluation, level):
        remark = words("figure.back_lobe")
    else:
        remark = words("figure.of_both")
    return Tile(figure_name(words, name), cell_text(words, name, level), remark)


def _is_the_back_lobe(evaluation: Evaluation, level: float) -> bool:
    ratio = number(evaluation, "horizontal.front_to_back_db")
    return ratio is not None and round(ratio + level, 3) == 0


_TILES = (_strength, _main_direction, _widths, _side_lobe)
