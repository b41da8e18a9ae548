"""The part of a datasheet that holds what was measured beside what is computed."""

from __future__ import annotations

import numpy as np

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.measured.sweep import MeasuredSweep
from dipolreport.analysis.readout import figure
from dipolreport.physics.network.results import swr_of
from dipolreport.report.diagrams.feed.band import band_plot
from dipolreport.report.wording.figure_text import figure_cell, figure_name
from dipolreport.report.wording.measured import advice
from dipolreport.report.wording.words import NOTHING, Words
from dipolreport.report.wording.workshop import swr_text

from ..parts import drawings
from ..parts.band import smith_figure, swr_curve, titled_figure
from ..parts.blocks import Block, Chapter, Table, paired, paragraph


def measurement_blocks(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    words = chapter.words
    rows = []
    figures: list[Block] = []
    if sweep := evaluation.measured_sweep:
        rows += _sweep_rows(words, evaluation, sweep)
        figures += _sweep_figures(chapter, evaluation, sweep)
    for plane, measured in evaluation.measured_cuts.items():
        rows += _pattern_rows(words, evaluation, plane)
        # Page one has the others. It shows a steep beam on great circles instead.
        if measured.cut not in evaluation.main_cuts and not measured.has_no_cut:
            figures.append(drawings.polar_figure(chapter, evaluation, measured.cut))
    head = [words("column.figure"), words("measured.measured"), words("measured.computed")]
    table = Table.of("numbers", head, rows, _note(words, evaluation))
    text = advice(words, evaluation)
    return [*([paragraph(text, "lead")] if text else []), table, *paired(figures)]


def _sweep_rows(words: Words, evaluation: Evaluation, sweep: MeasuredSweep) -> list[list[str]]:
    dips = (sweep.best, sweep.computed_best)
    lowest = [swr_text(words, swr_of(dip.reflection)) if dip else NOTHING for dip in dips]
    at = [words.si(dip.frequency, "Hz", 5) if dip else NOTHING for dip in dips]
    if sweep.offset_percent is not None:
        at[0] += f" ({figure_cell(words, evaluation, 'measured.offset_percent')})"
    rows = [[words("measured.lowest_swr"), *lowest], [words("measured.lowest_at"), *at]]
    if evaluation.design.band:
        label = figure_name(words, "band.swr")
        computed = figure(evaluation, "band.swr")
    elif frequency := evaluation.design.frequency:
        label = words("measured.swr_at", frequency=words.si(frequency, "Hz", 6))
        computed = [evaluation.network.input_swr] if evaluation.network else None
    else:
        return rows
    return [*rows, [label, _swr_range(words, sweep.swr_in_use), _swr_range(words, computed)]]


def _swr_range(words: Words, ends: object) -> str:
    if not isinstance(ends, list):
        return NOTHING
    return " … ".join(dict.fromkeys(swr_text(words, end) for end in ends))


def _pattern_rows(words: Words, evaluation: Evaluation, plane: str) -> list[list[str]]:
    rows = []
    for name in (f"{plane}.half_power_width", f"{plane}.front_to_back_db"):
        cells = [figure_cell(words, evaluation, each) for each in (f"measured.{name}", name)]
        if set(cells) != {NOTHING}:
            rows.append([figure_name(words, name), *cells])
    name = f"measured.{plane}.rms_db"
    return [*rows, [figure_name(words, name), figure_cell(words, evaluation, name), ""]]


def _sweep_figures(chapter: Chapter, evaluation: Evaluation, sweep: MeasuredSweep) -> list[Block]:
    words = chapter.words
    design = evaluation.design
    ends = sweep.compared_range
    if ends[0] == ends[1]:
        return []
    frequencies, reflections = sweep.computed_curve or (np.array(ends), np.empty(0))
    curve = swr_curve(evaluation, frequencies, [swr_of(abs(each)) for each in reflections])
    title = words("measured.plot", reference=words.si(design.feed.impedance, "Ω"))
    canvas = band_plot(curve, design.frequency or 0, words, chapter.style.accent)
    figures: list[Block] = [titled_figure(chapter, canvas, title)]
    if sweep.has_phase:
        points = [
            (float(frequency), design.feed.impedance * complex((1 + each) / (1 - each)))
            for frequency, each in zip(frequencies, reflections, strict=False)
            if each != 1
        ]
        figures.append(smith_figure(chapter, evaluation, points, ends))
    return figures


def _note(words: Words, evaluation: Evaluation) -> str:
    """Names the files, and says how they were read."""
    measurements = evaluation.design.measured
    assert measurements
    names = dict.fromkeys(name for name, _ in measurements.files.values())
    sentences = [words("measured.files", files=words.listed(list(names)))]
    sweep = evaluation.measured_sweep
    if sweep and not sweep.has_phase:
        reference = words.si(evaluation.design.feed.impedance, "Ω")
        sentences.append(words("measured.no_phase", reference=reference))
    if measurements.patterns:
        sentences.append(words("measured.patterns"))
    if any(each.counted == "msi" for each in measurements.patterns.values()):
        sentences.append(words("measured.msi"))
    return " ".join(sentences)
