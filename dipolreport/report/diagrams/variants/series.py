"""Several designs on one scale: side by side, overlaid, or one at a time."""

from __future__ import annotations

import numpy as np

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.angles import signed
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.sectors import AngleRange
from dipolreport.report.wording.captions import cut_angle, setting_texts, variant_name
from dipolreport.report.wording.words import Words

from ..cuts.level_plot import LevelPlot
from ..cuts.polar import HEIGHT, RADIUS, WIDTH
from ..cuts.polar_grid import PolarGrid
from ..cuts.scale import Scale, range_db
from ..cuts.trace import Trace
from ..drawing.canvas import Canvas
from ..drawing.labels import Labels
from ..drawing.lettering import shortened, text_width
from ..drawing.names import Names
from ..drawing.style import CURVE_DASHES, GREY, INK, Dashes
from .comparison import Series

MOST_OVERLAID = len(CURVE_DASHES)
_CELL_WIDTH = 120
_CELL_RADIUS = 47
_LINE_HEIGHT = 9
_SECOND_PLANE_DASHES = (2.6, 1.4)
#: An overlay with its key beside it.
_OVERLAY_WIDTH = 480
_PLOT_WIDTH = 336
_KEY_ROW = 15


def cell(series: Series, case: Evaluation, scale: str) -> Canvas:
    """One small diagram of a grid, under the design's name."""
    words = series.words
    first, *others = setting_texts(words, case.design.settings) or [case.design.front.title]
    names = [first, words.listed(others)] if others else [first]
    if series.is_one_design:
        names = []
    remark = _remark(series, case)
    heading = _LINE_HEIGHT * (len(names) + (1 if remark else 0))
    below = 8 if series.is_half else _CELL_RADIUS + 5
    canvas = _canvas(series, _CELL_WIDTH, heading + 17 + _CELL_RADIUS + below)

    x = _CELL_WIDTH / 2 - 4
    y = canvas.height - 7
    for name in names:
        style = Names(words, size=7, bold=True)
        style.write(canvas, x, y, name, _CELL_WIDTH - 10, centred=True)
        y -= _LINE_HEIGHT
    if remark:
        canvas.text((x, y), shortened(remark, _CELL_WIDTH - 10, 6.2), size=6.2)

    grid = _grid(series, canvas, np.array([x, below]), _CELL_RADIUS, scale)
    grid.draw(series.opening([case]))
    _draw_case(series, grid, case, 1.1)
    grid.label_angles(Labels(canvas), (0, 90))
    return canvas


def overlay(series: Series, scale: str) -> Canvas:
    """The first plane of up to six designs in one polar diagram, with a key beside it."""
    grid = _large_grid(series, WIDTH if series.is_one_design else _OVERLAY_WIDTH, scale)
    for number, case in enumerate(series.cases):
        name = "" if series.is_one_design else variant_name(series.words, case.design)
        trace = series.traces(case, Names(series.words).as_text(name))[0]
        colour, dashes = _style(grid.canvas, number)
        grid.curve(trace, colour, 1.2, dashes)
    _draw_key(series, grid.canvas, WIDTH + 2)
    grid.label(Labels(grid.canvas), in_a=series.compare == "field")
    return grid.canvas


def level_overlay(series: Series) -> Canvas:
    """The same in dB over a straight axis. `series.level_note` says what its levels are."""
    canvas = _canvas(series, _PLOT_WIDTH if series.is_one_design else _OVERLAY_WIDTH, 172)
    words = series.words
    plane = series.planes[0]
    cuts = [series.cuts(case)[0] for case in series.cases]
    corners = np.array([(28, 24), (326, 158)])
    span = _span(series)
    plot = LevelPlot(
        canvas, words, plane, corners, span, series.top, range_db(cuts), series.top_dbi
    )
    plot.grid()
    for number, (case, cut) in enumerate(zip(series.cases, cuts, strict=True)):
        colour, dashes = _style(canvas, number)
        plot.curve(cut, colour, 1.0, dashes, series.weight(case))
    _draw_key(series, canvas, _PLOT_WIDTH)
    return canvas


def frames(series: Series, cases: list[Evaluation], scale: str) -> Canvas:
    """The cases on one grid, in groups frame-0, frame-1, … for a slider to show in turn."""
    grid = _large_grid(series, WIDTH, scale)
    for number, case in enumerate(cases):
        _draw_case(series, grid, case, 1.4, group=f"frame-{number}")
    grid.label(Labels(grid.canvas), in_a=series.compare == "field")
    return grid.canvas


def thumbnail(evaluation: Evaluation) -> Canvas:
    """The two cuts through the main direction, without any text."""
    front = evaluation.design.front
    canvas = Canvas(104, 52, front.style.accent)
    words = Words.of(front)
    for x, cut in zip((26, 78), evaluation.main_cuts, strict=True):
        grid = PolarGrid(canvas, words, cut.plane, np.array([x, 26]), 24, Scale("field"), cut.peak)
        grid.shade(cut.opening)
        canvas.lines([grid.ring(1)], GREY, 0.4)
        grid.curve(Trace.of(evaluation.field, cut), canvas.accent, 0.8, filled=True)
    return canvas


def _canvas(series: Series, width: float, height: float) -> Canvas:
    return Canvas(width, height, series.cases[0].design.front.style.accent)


def _grid(series: Series, canvas: Canvas, centre: Array, radius: float, scale: str) -> PolarGrid:
    return PolarGrid(
        canvas,
        series.words,
        series.planes[0],
        centre,
        radius,
        Scale.named(scale),
        series.top,
        series.is_half,
        series.top_dbi,
    )


def _large_grid(series: Series, width: float, scale: str) -> PolarGrid:
    height = HEIGHT / 2 + 12 if series.is_half else HEIGHT
    centre = np.array([WIDTH / 2, height - HEIGHT / 2])
    grid = _grid(series, _canvas(series, width, height), centre, RADIUS, scale)
    grid.draw(series.opening(series.cases), has_ticks=True)
    return grid


def _draw_case(
    series: Series, grid: PolarGrid, case: Evaluation, width: float, group: str | None = None
) -> None:
    first, *others = series.traces(case)
    grid.curve(first, grid.canvas.accent, width, filled=True, group=group)
    for trace in others:
        grid.curve(trace, INK, 0.7 * width, _SECOND_PLANE_DASHES, group=group)


def _remark(series: Series, case: Evaluation) -> str:
    """Its peak where gains are compared, and its cuts where the caption cannot name them."""
    words = series.words
    remarks = []
    if series.compare == "gain":
        remarks.append(words.with_unit(series.peak_dbi(case), "dBi", 2))
    if not series.shares_cuts:
        remarks += [cut_angle(words, cut) for cut in series.cuts(case)]
    return words.listed(remarks)


def _style(canvas: Canvas, number: int) -> tuple[str, Dashes]:
    colours = (canvas.accent, INK, canvas.accent, GREY, INK, GREY)
    return colours[number], CURVE_DASHES[number]


def _draw_key(series: Series, canvas: Canvas, left: float) -> None:
    """A row for each design, between `left` and the right edge."""
    if series.is_one_design:
        return
    names = Names(series.words)
    for number, case in enumerate(series.cases):
        y = canvas.height / 2 + _KEY_ROW * ((len(series.cases) - 1) / 2 - number)
        colour, dashes = _style(canvas, number)
        canvas.lines([[(left, y), (left + 24, y)]], colour, 1.2, dashes)
        remark = _remark(series, case)
        x = left + 29
        room = canvas.width - x - text_width(remark) - 8
        x += names.write(canvas, x, y, variant_name(series.words, case.design), room)
        if remark:
            canvas.text((x + 6, y), remark, align="left")


def _span(series: Series) -> AngleRange:
    """The angles of a rectangular overlay: only half a turn, where the other half mirrors it."""
    traces = [series.traces(case)[0] for case in series.cases]

    def are_mirrored(axis: float) -> bool:
        return all(trace.is_mirrored(axis) for trace in traces)

    if series.planes[0] == "vertical":
        lowest = 0 if series.is_half else -90
        return lowest, 90 if are_mirrored(90) else 180 - lowest
    if are_mirrored(0):
        return 0, 180
    if are_mirrored(90):
        return -90, 90
    main = signed(series.cases[0].peak.azimuth)
    middle = 90 * round(main / 90)
    return middle - 180, middle + 180
