"""The key figures of a series against the varied value."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from dipolreport.analysis.cut import MOST_DB
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.captions import (
    setting_name,
    setting_texts,
    setting_unit,
    setting_value,
)
from dipolreport.report.wording.figure_text import deciding_names, figure_name, shown_figure
from dipolreport.report.wording.words import Words, elevation_of, si_prefix
from dipolreport.spec.figures.definition import Unit
from dipolreport.spec.figures.names import named_figure
from dipolreport.spec.model import Setting

from ..drawing.canvas import Canvas
from ..drawing.elements import towards
from ..drawing.key import Key, KeyEntry
from ..drawing.lettering import shortened, text_width
from ..drawing.plot import Plot, round_ticks
from ..drawing.style import CURVE_DASHES, GREY, INK, Dashes, Depth

#: The figures that may be plotted, the most important first. The gain or directivity leads.
_FIGURES = (
    "peak.azimuth",
    "peak.elevation",
    "horizontal.half_power_width",
    "vertical.half_power_width",
    "highest_side_lobe_db",
    "horizontal.front_to_back_db",
)
_MOST_PLOTS = 6
_COLUMNS = 3
_CELL = np.array([163, 112])
#: The corners of a plot's box within its cell.
_BOX = np.array([(30, 26), (151, 96)])
#: A curve of more points has no dots.
_MOST_DOTTED = 25
#: Figures that agree to so many decimals are the same.
_DECIMALS = 3


@dataclass(frozen=True, eq=False)
class _Abscissa:
    """The place (N,) of each design along it, the labels of its ticks, and its name."""

    places: Array
    ticks: dict[float, str]
    name: str


def trend(cases: list[Evaluation], words: Words, names: Sequence[str] = ()) -> Canvas:
    """Against the key with the most values; one curve for each set of the other keys' values.

    It plots the figures with those `names`, or else the usual ones that change.
    """
    settings = [case.design.settings for case in cases]
    varied = max(range(len(settings[0])), key=lambda n: len({each[n].text for each in settings}))
    abscissa = _abscissa([each[varied] for each in settings], settings[0], words)
    curves: dict[str, list[int]] = {}
    for index in np.argsort(abscissa.places, kind="stable").tolist():
        others = setting_texts(words, settings[index])
        del others[varied]
        curves.setdefault(words.listed(others), []).append(index)

    accent = cases[0].design.front.style.accent
    entries = []
    if 1 < len(curves) <= len(CURVE_DASHES):
        for count, name in enumerate(curves):
            colour, dashes = _style(accent, count)
            entries.append(KeyEntry.line(name, colour, 1, dashes))
    figures = _named_figures(cases, words, names) or _changing_figures(cases, words)
    width = min(_COLUMNS, len(figures)) * int(_CELL[0])
    key = Key(entries, width - 4)
    canvas = Canvas(width, math.ceil(len(figures) / _COLUMNS) * int(_CELL[1]) + key.height, accent)
    for count, (name, values) in enumerate(figures.items()):
        row, column = divmod(count, _COLUMNS)
        corners = _BOX + _CELL * (column, -row - 1) + (0, canvas.height)
        _plot(canvas, corners, words, abscissa, name, values, list(curves.values()))
    key.draw(canvas, width / 2)
    return canvas


def _named_figures(cases: list[Evaluation], words: Words, names: Sequence[str]) -> dict[str, Array]:
    """The `_values` by name. A word cannot be plotted, and an impedance takes two plots."""
    plotted = []
    for name in names:
        form = named_figure(name).form
        if form == "impedance":
            plotted += [f"{name}.1", f"{name}.2"]
        elif form != "word":
            plotted.append(name)
    return {name: _values(cases, name, words) for name in plotted}


def _changing_figures(cases: list[Evaluation], words: Words) -> dict[str, Array]:
    """The gain or directivity, the required figures, and the usual ones, as far as they change.

    Where losses part the gain from the directivity, it is the gain that tells the better design.
    """
    gain = _values(cases, "gain_dbi", words)
    directivity = _values(cases, "directivity_dbi", words)
    leading = {"directivity_dbi": directivity}
    if np.any(np.abs(gain - directivity) > 10.0**-_DECIMALS):
        leading = {"gain_dbi": gain}
    required = [requirement.name for requirement in cases[0].design.requirements]
    figures = leading | _named_figures(cases, words, [*required, *deciding_names(cases), *_FIGURES])
    figures.setdefault("directivity_dbi", directivity)
    changing = [name for name, values in figures.items() if _changes(values)]
    return {name: figures[name] for name in changing[:_MOST_PLOTS]} or leading


def _values(cases: list[Evaluation], name: str, words: Words) -> Array:
    """The entries (N, M) of a figure for each design, filled up with NaN. A number has one."""
    rows = [_entries(case, name, words) for case in cases]
    values = np.full((len(rows), max(1, *map(len, rows))), np.nan)
    for row, entries in zip(values, rows, strict=True):
        row[: len(entries)] = entries
    named = named_figure(name)
    if named.form == "number" and named.definition.period == 360 and not named.definition.signed:
        return _in_one_piece(values)
    return values


def _entries(case: Evaluation, name: str, words: Words) -> list[float]:
    """With angles that point somewhere as the reader counts them."""
    value = shown_figure(case, name)
    if value is None or isinstance(value, str):
        return []
    entries = value if isinstance(value, list) else [value]
    pointing = named_figure(name).definition.pointing
    if name == "peak.azimuth" and abs(case.peak.elevation) == 90:
        return []  # A beam at a pole has no azimuth.
    if name == "peak.azimuth" or pointing == "horizontal":
        return [words.azimuth(angle) for angle in entries]
    if name == "peak.elevation" or pointing == "vertical":
        return [words.elevation(elevation_of(angle)[0]) for angle in entries]
    return entries


def _in_one_piece(angles: Array) -> Array:
    """With the circle cut open at the widest gap, so that a beam may pass through 0°."""
    known = np.sort(angles[~np.isnan(angles)])
    if not len(known):
        return angles
    gaps = np.round(np.diff(known, prepend=known[-1] - 360), _DECIMALS)
    return np.where(angles < known[np.argmax(gaps)], angles + 360, angles)


def _changes(values: Array) -> bool:
    """Whether an entry differs among the designs that have it."""
    entries = np.round(values, _DECIMALS).reshape(len(values), -1).T
    return any(len(np.unique(entry[~np.isnan(entry)])) > 1 for entry in entries)


def _style(accent: str, count: int) -> tuple[str, Dashes]:
    return (accent, INK, GREY)[count % 3], CURVE_DASHES[count % len(CURVE_DASHES)]


def _abscissa(varied: list[Setting], among: tuple[Setting, ...], words: Words) -> _Abscissa:
    """Numbers of one unit keep their distances; anything else is set out evenly."""
    name = setting_name(varied[0], among, words)
    units = {setting_unit(each) for each in varied}
    if len(units) == 1 and all(each.number is not None for each in varied):
        places = np.array([each.number for each in varied], dtype=float)
        ticks = round_ticks(places.min(), places.max(), most=4)
        if np.all(places == np.round(places)):
            ticks = [tick for tick in ticks if tick == round(tick)] or [places.min()]
        if unit := units.pop():
            name += words("trend.in_unit", unit=unit)
        return _Abscissa(places, {tick: words.short(round(tick, 9), 6) for tick in ticks}, name)

    texts = [setting_value(words, each) for each in varied]
    distinct = list(dict.fromkeys(texts))
    labelled = range(0, len(distinct), math.ceil(len(distinct) / 4))
    labels = {float(place): shortened(distinct[place], 28) for place in labelled}
    return _Abscissa(np.array([distinct.index(text) for text in texts], dtype=float), labels, name)


def _widened(values: Array) -> tuple[float, float]:
    """The range of the values with a margin, or a range round them if they are all one."""
    if not len(values):
        return 0.0, 1.0
    margin = 0.05 * float(np.ptp(values)) if _changes(values) else 0.5
    return float(values.min()) - margin, float(values.max()) + margin


def _plot(
    canvas: Canvas,
    corners: Array,
    words: Words,
    abscissa: _Abscissa,
    name: str,
    values: Array,
    curves: list[list[int]],
) -> None:
    """An infinite value is a triangle on the edge."""
    named = named_figure(name)
    is_infinite = np.isinf(values) | (np.abs(values) >= MOST_DB) & (named.definition.unit == "dB")
    finite = np.where(is_infinite, np.nan, values)
    span = float(np.ptp(abscissa.places)) or 1.0
    left = float(abscissa.places.min()) - 0.04 * span
    bottom, top = _widened(finite[~np.isnan(finite)])
    plot = Plot(canvas, corners, (left, bottom), (left + 1.08 * span, top))

    wraps = named.definition.period == 360 and not named.definition.signed
    unit, factor = _unit(named.definition.unit, max(abs(bottom), abs(top)))
    up = {}
    for tick in round_ticks(bottom, top):
        up[tick] = words.short(round(in_turn(tick) if wraps else tick / factor, 9), 6)
    plot.grid(abscissa.ticks, up, shortened(abscissa.name, _CELL[0] - 30))
    ending = words("trend.in_unit", unit=unit) if unit else ""
    if is_infinite.any():
        ending += " (▲ ∞)" if (values[is_infinite] > 0).any() else " (▼ −∞)"
    title = shortened(_title(words, name), _CELL[0] - 6 - text_width(ending)) + ending
    canvas.text(corners.diagonal() + np.array([-26, 8]), title, INK, align="left")

    for count, members in enumerate(curves):
        colour, dashes = _style(canvas.accent, count)
        places = abscissa.places[members]
        for entry in finite[members].T:
            # The entries of a list come and go, so the n-th of each makes no curve.
            _draw_curve(canvas, plot.at(places, entry), colour, dashes, named.form != "list")
        for sign, edge in ((1, top), (-1, bottom)):
            is_off = (is_infinite & (sign * values > 0))[members].any(axis=1)
            triangles = plot.at(places[is_off], edge)[:, None] + 2.2 * sign * towards(
                [90, 210, 330]
            )
            canvas.shapes(triangles, colour, depth=Depth.MARKS)


def _draw_curve(canvas: Canvas, points: Array, colour: str, dashes: Dashes, joined: bool) -> None:
    """Through the points (K, 2), with a gap wherever one has no ordinate."""
    is_missing = np.isnan(points[:, 1])
    pieces = np.split(points, np.flatnonzero(is_missing))
    pieces = [piece[~np.isnan(piece[:, 1])] for piece in pieces]
    if joined:
        canvas.lines([piece for piece in pieces if len(piece) > 1], colour, 1, dashes)
    if joined and len(points) > _MOST_DOTTED:
        pieces = [piece for piece in pieces if len(piece) == 1]
    if pieces:
        canvas.dots(np.vstack(pieces), 1.3, colour)


def _unit(unit: Unit, largest: float) -> tuple[str, float]:
    """The symbol for an axis that reaches so far, and how many of the figure's unit that is."""
    prefix, factor = si_prefix(largest) if unit in ("W", "Hz", "V", "V/m") else ("", 1)
    return prefix + {"count": "", "ampere": "A"}.get(unit, unit), factor


def _title(words: Words, name: str) -> str:
    """The angles of the main direction go by the names of the sheet's notation."""
    if name in ("peak.azimuth", "peak.elevation"):
        return words(f"trend.{name}")
    return figure_name(words, name)
