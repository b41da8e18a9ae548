"""The table of the dipoles: their places, their currents and what they must be fed with."""

from __future__ import annotations

import numpy as np

from ...analysis.evaluation import Evaluation
from ...analysis.feed import MOST_FED_DIPOLES, Feed
from ...antenna.directions import Array
from ...wording.description import axis_name
from ...wording.figures import impedance_text
from ...wording.words import NOTHING, Words
from .blocks import Table

_MOST_LISTED = 64
_SHOWN_OF_MANY = 6
# Metres. Below this wavelength, places read better in millimetres.
_SHORT_WAVELENGTH = 0.3
# Degrees. A smaller lag would be printed as 0.0°.
_LEAST_LAG = 0.05
# Axes are unit vectors, and their products are exact but for rounding.
_ROUNDING = 1e-12


def dipoles(words: Words, evaluation: Evaluation) -> Table:
    table = _DipoleTable(words, evaluation)
    table.add_places()
    table.add_currents()
    if isinstance(feed := evaluation.feed, Feed):
        table.add_feed(feed)
        table.add_cables(feed)
    else:
        table.notes.append(words(f"feed.no_{feed}", most=MOST_FED_DIPOLES))
    rows = list(zip(*table.columns.values(), strict=True))
    return Table.of("numbers dipoles", list(table.columns), rows, " ".join(table.notes))


class _DipoleTable:
    """Gathers the `columns` by their heads, and the `notes` that stand under them."""

    def __init__(self, words: Words, evaluation: Evaluation) -> None:
        self._words = words
        self._design = evaluation.design
        self._dipoles = evaluation.antenna.dipoles
        self.notes: list[str] = []
        count = len(self._dipoles.currents)
        self._shown = count if count <= _MOST_LISTED else _SHOWN_OF_MANY
        if self._shown < count:
            self.notes.append(words("feed.first_of", shown=self._shown, count=words.count(count)))
        self.columns = {words("column.number"): [str(n + 1) for n in range(self._shown)]}

    def _fixed(self, values: Array, decimals: int, unit: str = "") -> list[str]:
        shown = values[: self._shown].tolist()
        return [self._words.fixed(value, decimals) + unit for value in shown]

    def _add_lengths(self, head: str, wavelengths: Array) -> None:
        scale = self._design.wavelength or 1
        unit = "m" if self._design.wavelength else "λ"
        if scale < _SHORT_WAVELENGTH:
            scale *= 1000
            unit = "mm"
        decimals = 3 if scale < 30 else 2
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
        if antenna.ground:
            height = words.length(antenna.ground.distance, self._design.wavelength)
            self.notes.append(words("feed.origin", height=height))

    def add_currents(self) -> None:
        words = self._words
        currents = self._dipoles.currents[: self._shown]
        # Above −180° and up to 180°, also after rounding.
        phases = 180 - np.mod(180 - np.round(np.angle(currents, deg=True), 2), 360)
        self.columns[words("column.amplitude")] = [words.short(abs(each)) for each in currents]
        self.columns[words("column.phase")] = self._fixed(phases, 1, "°")

    def add_feed(self, feed: Feed) -> None:
        words = self._words
        self.columns["Z / Ω"] = [
            NOTHING if impedance is None else impedance_text(words, impedance)
            for impedance in feed.impedances[: self._shown]
        ]
        self.columns[words("column.share")] = self._fixed(100 * feed.shares, 1, "\u00a0%")
        self.notes.append(words("feed.impedance"))
        if power := self._design.power:
            amperes = feed.amperes(power)
            for head, values in (("I / A", feed.currents), ("U / V", feed.voltages)):
                sizes = np.abs(values[: self._shown]) * amperes
                self.columns[head] = [words.short(size, 3) for size in sizes]
            self.notes.append(words("feed.rms"))

    def add_cables(self, feed: Feed) -> None:
        if feed.lags.max() <= _LEAST_LAG:
            return
        words = self._words
        velocity_factor = self._design.velocity_factor
        self.columns[words("column.lag")] = self._fixed(feed.lags, 1, "°")
        self._add_lengths(words("column.cable"), feed.lags / 360 * velocity_factor)
        self.notes.append(words("feed.cable", factor=words.short(velocity_factor)))
