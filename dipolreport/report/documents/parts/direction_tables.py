"""What an antenna sends where: towards named places, and angle by angle."""

from __future__ import annotations

import math

import numpy as np

from dipolreport.analysis.cut import Cut, decibels, sample_circle
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.captions import cut_name
from dipolreport.report.wording.directions import azimuth_range, direction_figures, elevation_range
from dipolreport.report.wording.figure_text import gain_text, quantity_text
from dipolreport.report.wording.words import Words

from .blocks import Block, Heading, Table

_BLOCKS_SIDE_BY_SIDE = 3
# Degrees. The service area lies this close to the horizon, so there every degree is listed.
_NEAR_THE_HORIZON = 10


def directions_table(words: Words, evaluation: Evaluation) -> Table:
    rows = []
    for name, figures in evaluation.directions.items():
        azimuth = words("column.azimuth"), azimuth_range(words, figures)
        elevation = words("column.elevation"), elevation_range(words, figures)
        row = {words("column.direction"): name}
        row.update(words.notation.ordered(azimuth, elevation))
        rows.append(row | direction_figures(words, evaluation, name))
    return Table.keyed("numbers", rows, words("towards.note"))


def field_tables(words: Words, evaluation: Evaluation, step: float) -> list[Block]:
    """The relative field in steps of angle, for the spec's cuts or those through the beam."""
    cuts = evaluation.cuts
    if not evaluation.design.cuts:
        cuts = [evaluation.cut("horizontal"), evaluation.cut("vertical")]
    blocks: list[Block] = []
    for cut in cuts:
        blocks += [Heading(cut_name(words, cut)), _field_table(words, evaluation, cut, step)]
    return blocks


def _listed_angles(words: Words, evaluation: Evaluation, cut: Cut, step: float) -> Array:
    """Angles of the cut, by the reader's own rising angle. A vertical cut lists its front half."""
    if cut.plane == "horizontal":
        return np.array([words.notation.azimuth.own(shown) for shown in np.arange(0, 360, step)])
    upwards = np.union1d(np.arange(0, 90, step), [*range(_NEAR_THE_HORIZON), 90])
    elevations = upwards if evaluation.antenna.ground else np.union1d(-upwards, upwards)
    return elevations[:: words.notation.elevation.sense] + 0.0


def _field_table(words: Words, evaluation: Evaluation, cut: Cut, step: float) -> Table:
    angles = _listed_angles(words, evaluation, cut, step)
    amplitudes = sample_circle(evaluation.field, cut.circle, angles)
    ratios = np.minimum(amplitudes / evaluation.peak.amplitude, 1)
    coordinate = words.notation.along(cut.plane)
    head = [
        words("column.azimuth" if cut.plane == "horizontal" else "column.elevation"),
        words("towards.relative_field"),
        words("towards.level_db"),
    ]
    radiation = evaluation.radiation
    if radiation:
        head.append(words("towards.erp_w"))
    entries = []
    for angle, ratio in zip(angles.tolist(), ratios.tolist(), strict=True):
        shown = words.round_angle(coordinate.shown(angle))
        entry = [shown, words.visible(round(ratio, 6), 3), words.level(float(decibels(ratio)), 2)]
        if radiation:
            # Rounded, so that a null does not read as some microwatts of noise.
            entry.append(quantity_text(words, "W", radiation.erp * round(ratio, 6) ** 2))
        entries.append(entry)
    peak = gain_text(words, evaluation, evaluation.peak.amplitude)
    note = words("towards.table_note", peak=peak)
    rows = _side_by_side(entries)
    return Table.of(f"numbers field-table of-{len(head)}", head * _BLOCKS_SIDE_BY_SIDE, rows, note)


def _side_by_side(entries: list[list[str]]) -> list[list[str]]:
    """A long list cut into blocks that stand beside each other, each read downwards."""
    height = math.ceil(len(entries) / _BLOCKS_SIDE_BY_SIDE)
    blank = [""] * len(entries[0])
    padded = entries + [blank] * (height * _BLOCKS_SIDE_BY_SIDE - len(entries))
    return [[text for entry in padded[row::height] for text in entry] for row in range(height)]
