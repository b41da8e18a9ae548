"""The table of the dipoles: their places, their currents and what they must be fed with."""

from __future__ import annotations

import math

import numpy as np

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.feed import MOST_FED_DIPOLES
from dipolreport.analysis.feed_points import FeedPoint, feed_points
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.network.results import Feed
from dipolreport.report.wording.description import axis_name
from dipolreport.report.wording.figure_text import SOLVED_DECIMALS, impedance_text, ohms
from dipolreport.report.wording.words import METRES, NOTHING, Words, printed_phase
from dipolreport.spec.design.typed_units import typed_units

from .blocks import Table

_MOST_LISTED = 64
_SHOWN_OF_MANY = 6
# Metres. Below this wavelength, places read better in millimetres.
_SHORT_WAVELENGTH = 0.3
# Axes are unit vectors, and their products are exact but for rounding.
_ROUNDING = 1e-12


def dipoles(words: Words, evaluation: Evaluation) -> Table:
    table = _DipoleTable(words, evaluation)
    table.add_places()
    feed = evaluation.feed
    # On real wires other currents flow than the spec intends.
    currents = feed.currents if feed else evaluation.antenna.dipoles.currents
    if evaluation.solution and not evaluation.solution.has_intent:
        # The first dipole of a log-periodic may carry almost nothing.
        currents = currents / np.abs(currents).max()
    table.add_currents(currents)
    if feed:
        table.add_feed(feed, feed_points(evaluation))
    else:
        table.notes.append(words(f"feed.no_{evaluation.why_no_feed}", most=MOST_FED_DIPOLES))
    rows = list(zip(*table.columns.values(), strict=True))
    return Table.of("numbers dipoles", list(table.columns), rows, " ".join(table.notes))


class _DipoleTable:
    """Gathers the `columns` by their heads, and the `notes` that stand under them."""

    def __init__(self, words: Words, evaluation: Evaluation) -> None:
        self._words = words
        self._design = evaluation.design
        self._dipoles = evaluation.antenna.dipoles
        self._is_solved = evaluation.antenna.has_real_wires
        self.notes: list[str] = []
        count = len(self._dipoles.currents)
        self._shown = count if count <= _MOST_LISTED else _SHOWN_OF_MANY
        if self._shown < count:
            self.notes.append(words("feed.first_of", shown=self._shown, count=words.count(count)))
        self.columns = {words("column.number"): [str(n + 1) for n in range(self._shown)]}

    def _fixed(self, values: Array, decimals: int, unit: str = "") -> list[str]:
        shown = values[: self._shown].tolist()
        return [self._words.fixed(value, decimals) + unit for value in shown]

    def _unit_of_length(self) -> tuple[str, float]:
        """The unit that the spec uses, and a wavelength in that unit."""
        wavelength = self._design.wavelength
        if wavelength is None:
            return "λ", 1.0
        unit = typed_units(self._design).length
        if unit not in METRES:
            unit = "mm" if wavelength < _SHORT_WAVELENGTH else "m"
        return unit, wavelength / METRES[unit]

    def _add_lengths(self, head: str, wavelengths: Array) -> None:
        unit, scale = self._unit_of_length()
        # Fine enough for a three-thousandth of a wavelength, as far as three decimals allow.
        decimals = min(max(math.ceil(math.log10(3000 / scale)), 0), 3)
        self.columns[f"{head} / {unit}"] = self._fixed(wavelengths * scale, decimals)

    def add_places(self) -> None:
        words = self._words
        antenna = self._design.antenna
        for name, places in zip("xyz", self._dipoles.positions.T, strict=True):
            self._add_lengths(name, places)
        axes = self._dipoles.axes
        are_alike = (axes @ antenna.dipole.axis).min() > 1 - _ROUNDING
        if not (are_alike or antenna.dipole.isotropic):
            names = [axis_name(words, axis) for axis in axes[: self._shown]]
            self.columns[words("column.axis")] = names
        if antenna.dipole.is_monopole:
            self.notes.append(words("feed.feet"))
        elif antenna.ground:
            height = words.length(antenna.ground.distance, self._design.wavelength)
            self.notes.append(words("feed.origin", height=height))

    def add_currents(self, currents: Array) -> None:
        words = self._words
        currents = currents[: self._shown]
        digits = 3 if self._is_solved or self._design.found else 4
        phases = np.array([printed_phase(current) for current in currents.tolist()])
        self.columns[words("column.amplitude")] = [
            words.short(abs(each), digits) for each in currents
        ]
        self.columns[words("column.phase")] = self._fixed(phases, 1, "°")

    def add_feed(self, feed: Feed, points: list[FeedPoint]) -> None:
        words = self._words
        points = points[: self._shown]
        decimals = SOLVED_DECIMALS["Ω"] if self._is_solved else 1
        if feed.has_reactance:
            self.columns["Z / Ω"] = [
                NOTHING
                if point.impedance is None
                else impedance_text(words, point.impedance, decimals)
                for point in points
            ]
            self.notes.append(words("feed.impedance"))
        else:
            self.columns["R / Ω"] = [
                NOTHING if point.resistance is None else ohms(words, point.resistance)
                for point in points
            ]
            self.notes.append(words("feed.resistance"))
        if feed.reference == "current maximum":
            self.notes.append(words("feed.current_maximum"))
        shares = [words.with_unit(100 * point.power_share, "%") for point in points]
        self.columns[words("column.share")] = [
            share if is_fed else NOTHING for share, is_fed in zip(shares, feed.fed, strict=False)
        ]
        if self._design.power:
            self.columns["I / A"] = [words.short(point.amperes or 0, 3) for point in points]
            if feed.has_reactance:
                self.columns["U / V"] = [words.short(point.volts or 0, 3) for point in points]
            self.notes.append(words("feed.rms" if feed.has_reactance else "feed.rms_current"))
        if self._design.antenna.count > 1 and not self._is_solved:
            self.notes.append(words("feed.see_feed"))
