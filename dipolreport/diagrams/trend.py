"""The key figures of a series against the varied value."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ..analysis.cut import MOST_DB
from ..analysis.evaluation import Evaluation
from ..analysis.requirements import highest_of_main_cuts
from ..spec.model import Setting
from ..wording.captions import setting_name, setting_texts, setting_unit, setting_value
from ..wording.words import Words
from .canvas import Canvas
from .lettering import shortened
from .style import CURVE_DASHES, GREY, INK

_COLUMNS, _CELL, _CELL_HEIGHT = 3, 163, 112
Measure = Callable[[Evaluation], float | None]


def _measures(words: Words, cases: list[Evaluation]) -> dict[str, Measure]:
    def width(plane: str) -> Measure:
        return lambda case: case.half_power_width(case.cut(plane))

    measures: dict[str, Measure] = {"directivity": lambda case: case.directivity_dbi}
    if any(case.antenna.soil for case in cases):
        measures["gain"] = lambda case: case.gain_dbi
    measures["azimuth"] = lambda c: words.azimuth(c.peak.azimuth)
    measures["elevation"] = lambda case: case.peak.elevation
    measures |= {f"{p}_width": width(p) for p in ("horizontal", "vertical")}
    measures["side_lobe"] = highest_of_main_cuts
    return measures | {"front_to_back": lambda case: case.front_to_back_db(case.cut("horizontal"))}


def trend(cases: list[Evaluation], words: Words) -> Canvas:
    """Against the key with the most values; one curve for each set of the other keys' values."""
    settings = [case.design.settings for case in cases]
    key = max(range(len(settings[0])), key=lambda n: len({each[n].text for each in settings}))
    curves: dict[str, list[int]] = {}
    for number, each in enumerate(settings):
        others = setting_texts(words, each)
        curves.setdefault(words.listed(others[:key] + others[key + 1 :]), []).append(number)
    table = {
        name: np.array([measure(case) for case in cases], dtype=float)
        for name, measure in _measures(words, cases).items()
    }
    changing = [name for name, y in table.items() if len(set(np.round(y[y == y], 3))) > 1]
    shown = (changing or ["directivity"])[:6]

    columns = min(_COLUMNS, len(shown))
    legend = 11 * len(curves) if 1 < len(curves) <= len(CURVE_DASHES) else 0
    height = -(-len(shown) // columns) * _CELL_HEIGHT + legend
    canvas = Canvas(columns * _CELL, height, cases[0].design.front.style.accent)
    styles: list[dict[str, Any]] = [
        {"color": (canvas.accent, INK, GREY)[n % 3], "dashes": CURVE_DASHES[n % len(CURVE_DASHES)]}
        for n in range(len(curves))
    ]
    varied = [each[key] for each in settings]

    def plot(name: str, left: float, bottom: float, figure: Any) -> None:
        box = np.array([(left, bottom), (_CELL - 42, _CELL_HEIGHT - 42)]) / (canvas.width, height)
        axes = figure.add_axes(box.ravel())
        x = _abscissa(axes, varied, words)
        is_infinite = (table[name] >= MOST_DB) & (name == "front_to_back")
        for members, style in zip(curves.values(), styles, strict=True):
            order = sorted(members, key=lambda n: x[n])
            dots = "o" if len(order) <= 25 else ""
            finite = np.where(is_infinite, np.nan, table[name])
            axes.plot(x[order], finite[order], lw=1, marker=dots, markersize=1.8, **style)
            off = [n for n in order if is_infinite[n]]
            top: Any = {"transform": axes.get_xaxis_transform(), "clip_on": False, "markersize": 3}
            axes.plot(x[off], np.ones(len(off)), "^", color=style["color"], **top)
        margin = 0.04 * (np.ptp(x) or 1)
        axes.set_xlim(x.min() - margin, x.max() + margin)
        axes.yaxis.set_major_locator(MaxNLocator(4))
        axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: words.short(round(y, 9), 6)))
        axes.set_axisbelow(True)
        axes.grid()

    label = setting_name(varied[0], settings[0])
    if _is_numeric(varied) and setting_unit(varied[0]):
        label += f" in {setting_unit(varied[0])}"
    for number, name in enumerate(shown):
        row, column = divmod(number, columns)
        left = column * _CELL + 30
        bottom = height - (row + 1) * _CELL_HEIGHT + 26
        canvas.plots.append(partial(plot, name, left, bottom))
        is_infinite = (table[name] >= MOST_DB) & (name == "front_to_back")
        canvas.text(
            (left - 26, bottom + _CELL_HEIGHT - 34),
            words(f"trend.{name}") + " (▲ ∞)" * bool(is_infinite.any()),
            INK,
            align="left",
        )
        canvas.text((left + _CELL / 2 - 21, bottom - 18), shortened(label, _CELL - 30))
    for number, (name, style) in enumerate(zip(curves if legend else (), styles, strict=False)):
        y = legend - 11 * number - 6
        canvas.lines([[(30, y), (54, y)]], style["color"], 1, style["dashes"])
        canvas.text((60, y), shortened(name, canvas.width - 64), INK, align="left")
    return canvas


def _is_numeric(varied: list[Setting]) -> bool:
    units = {setting_unit(each) for each in varied}
    return len(units) == 1 and all(each.number is not None for each in varied)


def _abscissa(axes: Axes, varied: list[Setting], words: Words) -> np.ndarray:
    """Numbers of one unit keep their distances; anything else is set out evenly."""
    if _is_numeric(varied):
        is_whole = all(each.number == round(each.number or 0) for each in varied)
        axes.xaxis.set_major_locator(MaxNLocator(4, integer=is_whole))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: words.short(round(x, 9), 6)))
        return np.array([each.number for each in varied])
    texts = [setting_value(words, each) for each in varied]
    distinct = list(dict.fromkeys(texts))
    ticks = range(0, len(distinct), -(-len(distinct) // 4))
    axes.set_xticks(ticks, [shortened(distinct[tick], 34) for tick in ticks])
    return np.array([distinct.index(text) for text in texts])
