"""The tables of lobes and nulls, and of the dipoles with their feed."""

from __future__ import annotations

import numpy as np
from markupsafe import Markup

from ...analysis.cut import Cut, decibels
from ...analysis.evaluation import Evaluation
from ...analysis.feed import MOST_FED_DIPOLES, Feed
from ...antenna.directions import Array
from ...antenna.radiator import common_axis
from ...wording.captions import cut_angle
from ...wording.description import axis_name
from ...wording.lobes import lobe_rows
from ...wording.words import NOTHING, Words
from .blocks import Cell, Table

_MOST_LISTED, _SHOWN_OF_MANY = 64, 6


def lobes(words: Words, evaluation: Evaluation, cuts: list[Cut]) -> Table:
    groups = []
    for cut in cuts:
        rows = [[Cell(name, style="name"), Cell(text)] for name, text in lobe_rows(words, cut)]
        name = Markup.escape(f"{words(f'plane.{cut.plane}_short')}, {cut_angle(words, cut)}")
        level = float(decibels(cut.peak / evaluation.peak.amplitude))
        if cut.shape != "silent" and level < -0.005:
            name += Markup("<br><small>%s</small>") % words(
                "cut.below", level=words.level(level, 2)
            )
        rows[0].insert(0, Cell(name, rows=len(rows), is_head=True))
        groups.append(rows)
    return Table("lobes", [], groups)


def dipoles(words: Words, evaluation: Evaluation) -> Table:
    design, flat = evaluation.design, evaluation.antenna.dipoles
    count = len(flat.currents)
    shown = np.arange(count if count <= _MOST_LISTED else _SHOWN_OF_MANY)
    scale, unit = design.wavelength or 1, "m" if design.wavelength else "λ"
    if scale < 0.3:
        scale, unit = 1000 * scale, "mm"

    def column(values: Array, decimals: int) -> list[str]:
        return [words.fixed(value, decimals) for value in values[shown].tolist()]

    decimals = 3 if scale < 30 else 2
    columns = {words("column.number"): [str(n + 1) for n in shown]}
    for name, places in zip("xyz", flat.positions.T, strict=True):
        columns[f"{name} / {unit}"] = column(places * scale, decimals)
    parallel = (
        common_axis(flat.axes) is not None
        and (flat.axes @ design.antenna.dipole.axis).min() > 1 - 1e-12
    )
    if not (parallel or design.antenna.dipole.isotropic):
        columns[words("column.axis")] = [axis_name(words, axis) for axis in flat.axes[shown]]
    phases = 180 - np.mod(180 - np.round(np.angle(flat.currents, deg=True), 2), 360)
    columns[words("column.amplitude")] = [words.short(abs(i)) for i in flat.currents[shown]]
    columns[words("column.phase")] = [f"{text}°" for text in column(phases, 1)]

    notes = [words("feed.first_of", shown=len(shown), count=words.count(count))] * (
        len(shown) < count
    )
    if ground := design.antenna.ground:
        notes.append(words("feed.origin", height=words.length(ground.distance, design.wavelength)))
    if isinstance(feed := evaluation.feed, Feed):
        impedances = feed.impedances[: len(shown)]
        columns["Z / Ω"] = [_impedance(words, impedance) for impedance in impedances]
        columns[words("column.share")] = [f"{text}\u00a0%" for text in column(100 * feed.shares, 1)]
        if design.power:
            amperes = feed.amperes(design.power)
            for name, values in (("I / A", feed.currents), ("U / V", feed.voltages)):
                columns[name] = [words.short(abs(value) * amperes, 3) for value in values[shown]]
        notes.append(words("feed.impedance") + f" {words('feed.rms')}" * bool(design.power))
        if feed.lags.max() > 0.05:
            cables = feed.lags / 360 * design.velocity_factor * scale
            columns[words("column.lag")] = [f"{text}°" for text in column(feed.lags, 1)]
            columns[f"{words('column.cable')} / {unit}"] = column(cables, decimals)
            notes.append(words("feed.cable", factor=words.short(design.velocity_factor)))
    else:
        notes.append(words(f"feed.no_{feed}", most=MOST_FED_DIPOLES))
    rows = list(zip(*columns.values(), strict=True))
    return Table.of("numbers dipoles", list(columns), rows, " ".join(notes))


def _impedance(words: Words, impedance: complex | None) -> str:
    if impedance is None:
        return NOTHING
    sign = "−" if round(impedance.imag, 1) < 0 else "+"
    return f"{words.fixed(impedance.real)}\u00a0{sign}\u00a0j{words.fixed(abs(impedance.imag))}"
