"""A design over its bands: plots against frequency, the Smith chart, and the bandwidth."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from dipolreport.analysis.band import BANDWIDTH_SWR, BandPoint, BandSweep
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.network.results import return_loss_db, swr_of
from dipolreport.report.diagrams.drawing.canvas import Canvas
from dipolreport.report.diagrams.feed.band import BandCurve, band_plot
from dipolreport.report.diagrams.feed.smith import smith_chart
from dipolreport.report.wording.words import Words
from dipolreport.report.wording.workshop import swr_text

from .band_table import band_name, band_requirements, band_table, extremes
from .blocks import Block, Chapter, Figure, paired, paragraph

#: In dB. A deeper null towards the rear is filled in by any real surroundings.
_HIGHEST_FRONT_TO_BACK = 50
#: In dB below the best gain of the band.
_LOWEST_GAIN = 30
_HIGHEST_SWR = 5
#: In dB. A smaller ratio is printed as 0.0, as that of every symmetric pattern is.
_NO_FRONT_TO_BACK = 0.05


def band_blocks(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    """Nothing for a design without a band."""
    if evaluation.band is None:
        return []
    words = chapter.words
    sweeps = evaluation.band.sweeps
    kind = "real" if evaluation.solution else "ideal"
    if len(sweeps) == 1:
        blocks = _one_band(chapter, evaluation, sweeps[0])
        notes = [words(f"band.note_{kind}"), words("band.note_direction")]
    else:
        blocks = _several_bands(chapter, evaluation, sweeps)
        notes = [words(f"band.note_{kind}"), words("band.note_directions")]
    if evaluation.solution:
        notes.append(words("band.note_mismatch"))
    if band_requirements(evaluation):
        notes.append(words("band.note_mask"))
    return [*blocks, paragraph(" ".join(notes), "note")]


def _one_band(chapter: Chapter, evaluation: Evaluation, sweep: BandSweep) -> list[Block]:
    curves = _curves(sweep, evaluation).items()
    figures: list[Block] = [_plot(chapter, evaluation, sweep, *each) for each in curves]
    if evaluation.network is None:
        return paired(figures)
    points = [(each.frequency_hz, each.impedance or 0j) for each in _points(sweep)]
    figures.append(smith_figure(chapter, evaluation, points, (points[0][0], points[-1][0])))
    return [paragraph(_bandwidth(chapter.words, sweep), "lead"), *paired(figures)]


def _several_bands(
    chapter: Chapter, evaluation: Evaluation, sweeps: list[BandSweep]
) -> list[Block]:
    """Each has a row in a table, and plots of its SWR or else its gain, and of what is required."""
    required = {each.name.removeprefix("band.") for each in band_requirements(evaluation)}
    figures: list[Block] = []
    for sweep in sweeps:
        curves = _curves(sweep, evaluation)
        first = "swr" if "swr" in curves else next(iter(curves))
        before = f"{band_name(chapter.words, sweep)} · "
        figures += [
            _plot(chapter, evaluation, sweep, name, curve, before)
            for name, curve in curves.items()
            if name == first or name in required
        ]
    return [band_table(chapter.words, evaluation, sweeps), *paired(figures)]


def _points(sweep: BandSweep) -> list[BandPoint]:
    """With the one at the design's frequency."""
    own = _own_point(sweep)
    return sorted([*sweep.points, own] if own else sweep.points, key=lambda p: p.frequency_hz)


def _curves(sweep: BandSweep, evaluation: Evaluation) -> dict[str, BandCurve]:
    """By the name of the figure; only those that the design has."""
    points = _points(sweep)
    frequencies = np.array([point.frequency_hz for point in points])
    curves = {}
    if all(point.gain_dbi is not None for point in points):
        gains = np.array([point.gain_dbi for point in points])
        curves["gain_dbi"] = BandCurve(frequencies, gains, 1, floor=gains.max() - _LOWEST_GAIN)
    ratios = np.array([point.front_to_back_db for point in points])
    if np.abs(ratios).max() > _NO_FRONT_TO_BACK or not curves:
        limit = _HIGHEST_FRONT_TO_BACK
        curves["front_to_back_db"] = BandCurve(frequencies, ratios, 5, -limit, limit)
    if points[0].swr is not None:
        curves["swr"] = swr_curve(evaluation, frequencies, [point.swr or 1 for point in points])
    return curves


def swr_curve(evaluation: Evaluation, frequencies: Array, swr: list[float]) -> BandCurve:
    """With what was measured between the first and the last of the `frequencies`."""
    measured = np.empty((0, 2))
    if sweep := evaluation.measured_sweep:
        inside = sweep.within(frequencies[0], frequencies[-1])
        values = [swr_of(each) for each in sweep.magnitudes[inside].tolist()]
        measured = np.column_stack([sweep.frequencies[inside], values])
    # An antenna that is matched nowhere still shows where it comes nearest.
    lowest = max(min(each) for each in (swr, measured[:, 1]) if len(each))
    ceiling = max(_HIGHEST_SWR, min(2 * lowest, 100))
    return BandCurve(
        frequencies, np.array(swr), 1, 1, ceiling, guide=BANDWIDTH_SWR, measured=measured
    )


def _plot(
    chapter: Chapter,
    evaluation: Evaluation,
    sweep: BandSweep,
    name: str,
    curve: BandCurve,
    before_title: str = "",
) -> Figure:
    words = chapter.words
    for requirement in band_requirements(evaluation):
        if requirement.name == f"band.{name}":
            curve = replace(curve, least=requirement.least, most=requirement.most)
    if name == "swr":
        curve = _with_return_loss_mask(curve, evaluation)
    title = f"{before_title}{words(f'band.{name}')}: {extremes(words, name, curve.values)}"
    if name == "swr" and not before_title:
        loss = words.level(return_loss_db(curve.values.max()))
        title += f" · {words('band.least_return_loss', loss=loss)}"
    canvas = band_plot(curve, sweep.design_frequency, words, chapter.style.accent)
    return titled_figure(chapter, canvas, title)


def _with_return_loss_mask(curve: BandCurve, evaluation: Evaluation) -> BandCurve:
    """A least return loss is a greatest SWR."""
    for requirement in band_requirements(evaluation):
        if requirement.name == "band.return_loss_db" and (requirement.least or 0) > 0:
            swr = swr_of(10 ** (-(requirement.least or 0) / 20))
            return replace(curve, most=min(swr, curve.most or swr))
    return curve


def smith_figure(
    chapter: Chapter,
    evaluation: Evaluation,
    points: list[tuple[float, complex]],
    ends: tuple[float, float],
) -> Figure:
    """The `points` are frequencies with their impedances. What was measured between the `ends`
    lies over them.
    """
    words = chapter.words
    own = evaluation.design.frequency
    reference = evaluation.design.feed.impedance
    sweep = evaluation.measured_sweep
    measured = sweep.reflections[sweep.within(*ends)] if sweep and sweep.has_phase else None
    title = words("band.smith", reference=words.si(reference, "Ω"))
    canvas = smith_chart(points, own, reference, words, chapter.style.accent, measured)
    return titled_figure(chapter, canvas, title)


def _own_point(sweep: BandSweep) -> BandPoint | None:
    """At the design's frequency, unless that lies outside the band or on its edge."""
    if sweep.points[0].frequency_hz < sweep.design_frequency < sweep.points[-1].frequency_hz:
        return sweep.point_at(sweep.design_frequency)
    return None


def titled_figure(chapter: Chapter, canvas: Canvas, title: str) -> Figure:
    """A datasheet's diagrams have a title above them, and a handout's a numbered caption."""
    figure = chapter.picture(canvas, title)
    return figure if figure.label else Figure([replace(figure.drawings[0], title=title)])


def _bandwidth(words: Words, sweep: BandSweep) -> str:
    bandwidth = sweep.swr_bandwidth
    limit = words.short(BANDWIDTH_SWR)
    if bandwidth is None:
        best = min(sweep.points, key=lambda point: point.swr or np.inf)
        frequency = words.si(best.frequency_hz, "Hz", 5)
        lowest = swr_text(words, best.swr or np.inf)
        return words("band.no_bandwidth", limit=limit, swr=lowest, frequency=frequency)
    if bandwidth.is_open_below and bandwidth.is_open_above:
        key = "band.whole_band"
    elif bandwidth.is_open_below or bandwidth.is_open_above:
        key = "band.open_bandwidth"
    else:
        key = "band.bandwidth"
    centre = (bandwidth.lowest + bandwidth.highest) / 2
    return words(
        key,
        limit=limit,
        low=words.si(bandwidth.lowest, "Hz", 5),
        high=words.si(bandwidth.highest, "Hz", 5),
        width=words.si(bandwidth.width, "Hz"),
        share=words.short(100 * bandwidth.width / centre, 2),
    )
