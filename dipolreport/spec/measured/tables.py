"""Reads a sweep or a pattern from a table. Instruments write many columns; the rest are skipped."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import starmap

import numpy as np

from dipolreport.errors import Fault, Location, SpecError, quoted, refusal
from dipolreport.physics.antenna.directions import Array, CutPlane

from .. import limits
from ..form import UnreadableError
from ..model import Notice
from ..tables import read_grid
from ..tables.body import data_rows
from ..tables.cells import cells_of
from ..tables.columns import Column
from ..tables.grid import Row, TableKind
from ..values import thousands
from ..values.numerals import split_unit
from ..values.quantities import ANGLE, FREQUENCY, LEVEL, NUMBER, RESISTANCE, Quantity
from ..values.units import Dimension, units_called
from .model import MOST_REFLECTION, PatternSamples, Sweep

_ANGLES = {"horizontal": ("azimuth", "bearing"), "vertical": ("elevation", "theta")}
_ALL_ANGLES = (*_ANGLES["horizontal"], *_ANGLES["vertical"], "angle")
_LEVELS = ("level", "gain", "power", "field")
_TO_ONE = re.compile(r" ?: ?1$")
_ANY_REFERENCE = 50.0  # ohms
_OHMS = replace(RESISTANCE, low=-RESISTANCE.high)


def _kind(
    columns: dict[str, Dimension | None], leading: tuple[str, ...], example: str, **names: str
) -> TableKind:
    """`names` has the other names of each column, between commas."""

    def no_header(file: str, _: object) -> SpecError:
        mend = f"start it with a row such as `{example}`"
        return refusal(Location(file), "the table has no header that names its columns", mend)

    others = {other: name for name, listed in names.items() for other in listed.split(", ")}
    return TableKind(columns, others, leading, limits.MEASURED_POINTS, no_header)


_SWEEP = _kind(
    {
        "frequency": Dimension.FREQUENCY,
        "swr": Dimension.NUMBER,
        **dict.fromkeys(("s11", "return_loss"), Dimension.LEVEL),
        "s11_phase": Dimension.ANGLE,
        **dict.fromkeys("rx", Dimension.RESISTANCE),
    },
    ("frequency",),
    "frequency (MHz),swr",
    frequency="f, freq, frequenz",
    swr="vswr, stehwellenverhältnis",
    s11="|s11|",
    # So that it is not taken for a second column of S11.
    s11_phase="s11 deg, s11 °, s11 phase",
    return_loss="return loss, returnloss, rl, rückflussdämpfung",
    r="rs, resistance",
    x="xs, reactance",
)
_PATTERN = _kind(
    dict.fromkeys(_ALL_ANGLES, Dimension.ANGLE) | dict.fromkeys(_LEVELS),
    _ALL_ANGLES,
    "angle,level (dB)",
    azimuth="az, azimut, phi",
    bearing="peilung",
    elevation="el",
    theta="θ",
    angle="winkel",
    level="pegel",
    gain="gewinn",
    power="leistung",
    field="feld, feldstärke",
)


class _Table:
    def __init__(self, data: bytes, file: str, kind: TableKind) -> None:
        self.notices: list[Notice] = []
        columns, grid = read_grid(data, file, kind, self.notices)
        self._grid = replace(grid, below=_tidied(grid.below, columns))
        self._rows = data_rows(self._grid, columns, self.notices)
        self.columns = {column.name: column for column in columns}

    def first_of(self, *names: str) -> str | None:
        return next((name for name in names if name in self.columns), None)

    def refusal(self, name: str | None, cause: str, mend: str) -> SpecError:
        """At the heading of a column, or without one at the header."""
        return refusal(
            self._grid.header.place(self.columns[name].index if name else 0), cause, mend
        )

    def values(self, **quantities: Quantity) -> list[Array]:
        """Of each named column, in its base unit. Raises SpecError for damaged rows."""
        columns = [self.columns[name] for name in quantities]
        cells = cells_of(self._grid, columns, self._rows, self.notices)
        values: dict[str, list[float]] = {name: [] for name in quantities}
        faults = []
        for name, quantity in quantities.items():
            for cell in cells[name]:
                try:
                    values[name].append(_value(cell, quantity))
                except UnreadableError as error:
                    cause = f"row {cell.location.line}, column '{name}': {error.cause}"
                    mend = f"add it to the heading, as in `{name} (MHz)`"
                    is_bare = error.cause.endswith("has no unit")
                    faults.append(Fault(cell.location, cause, mend if is_bare else error.mend))
                    if is_bare or len(faults) >= limits.FAULTS:
                        raise SpecError(faults) from None
        if faults:
            raise SpecError(faults)
        for name, quantity in quantities.items():
            for cell in cells[name]:
                self.notices += thousands.doubts(cell, quantity, None)
        return [np.array(each) for each in values.values()]

    def check(self, name: str, is_sound: Array, cause: str) -> None:
        if not is_sound.all():
            row = self._rows[int(is_sound.argmin())]
            raise refusal(row.place(self.columns[name].index), f"row {row.number}: {cause}")


def _tidied(rows: list[Row], columns: list[Column]) -> list[Row]:
    """Without what analysers add: a last row END, and the :1 behind an SWR."""
    if rows and rows[-1].text.strip() == "END":
        rows = rows[:-1]
    ratios = {column.index for column in columns if column.name == "swr"}

    def bare(index: int, cell: str) -> str:
        return _TO_ONE.sub("", cell) if index in ratios else cell

    return [replace(row, cells=list(starmap(bare, enumerate(row.cells)))) for row in rows]


def _value(cell: str, quantity: Quantity) -> float:
    # Meters show these for a total reflection, and programs for a null.
    if cell.lower().split()[:1] in (["inf"], ["∞"], ["-inf"]) and quantity in (NUMBER, LEVEL):
        return quantity.low if cell.startswith("-") else quantity.high
    # Unlike the quantity, this refuses a formula.
    split_unit(cell)
    return quantity(cell)


def read_sweep_table(data: bytes, file: str) -> tuple[Sweep, list[Notice]]:
    table = _Table(data, file, _SWEEP)
    reference = None
    if {"r", "x"} <= set(table.columns):
        name = "r"
        frequencies, r, x = table.values(frequency=FREQUENCY, r=_OHMS, x=_OHMS)
        table.check(name, r > -_ANY_REFERENCE / 2, "the resistance is far below 0")
        reflections = (r + 1j * x - _ANY_REFERENCE) / (r + 1j * x + _ANY_REFERENCE)
        reference = np.full(len(r), _ANY_REFERENCE)
    elif "swr" in table.columns:
        name = "swr"
        frequencies, swr = table.values(frequency=FREQUENCY, swr=NUMBER)
        # From a reflection a little above 1, programs work out a large negative SWR.
        table.check(name, (swr >= 1) | (swr < -2), "an SWR is never below 1")
        reflections = (swr - 1) / (swr + 1)
    elif level := table.first_of("s11", "return_loss"):
        name = level
        frequencies, levels = table.values(frequency=FREQUENCY, **{name: LEVEL})
        if not table.columns[name].unit and levels.min() >= 0 and levels.max() < 2:
            mend = "if it is, write (dB) after it; else export it in dB"
            raise table.refusal(name, "this column may not be in dB", mend)
        # Both are written with either sign, and an antenna gives back less than it gets.
        sign = 1 if levels.max() < -levels.min() else -1
        table.check(name, sign * levels <= 20 * np.log10(MOST_REFLECTION), "the sign is wrong")
        reflections = 10 ** (sign * levels / 20)
    else:
        mend = "name one `swr`, `S11 (dB)` or `return loss (dB)`, or two `R` and `X`"
        raise table.refusal(None, "the table has no column of the reflection", mend)
    return Sweep(frequencies, reflections, reference), table.notices


def read_pattern_table(
    data: bytes, file: str, plane: CutPlane
) -> tuple[PatternSamples, list[Notice]]:
    table = _Table(data, file, _PATTERN)
    along = table.first_of(*_ANGLES[plane], "angle")
    if along is None:
        mend = "name it `{}`, `{}` or `angle`".format(*_ANGLES[plane])
        raise table.refusal(None, f"the table has no column of the angle in a {plane} cut", mend)
    name = table.first_of(*_LEVELS)
    if name is None:
        mend = "name one `level (dB)`, `gain (dBi)`, `power (dBm)` or `field`"
        raise table.refusal(None, "the table has no column of levels", mend)
    angles, values = table.values(**{along: ANGLE, name: NUMBER})
    table.check(name, values < NUMBER.high, "a level cannot be infinite")
    unit = table.columns[name].unit
    if unit.lower().startswith("db") or (not unit and name != "field" and values.min() < 0):
        fields = 10 ** ((values - values.max()) / 20)
    elif name == "field" or units_called(unit, Dimension.POWER):
        table.check(name, values >= 0, "this is negative; if it is in dB, say so in the heading")
        fields = values if name == "field" else np.sqrt(values)
    else:
        cause = f"{quoted(name)} needs a unit of dB"
        raise table.refusal(name, cause, "write (dB) after it, or call a linear column `field`")
    if not fields.any():
        raise table.refusal(name, "all fields are 0", "")
    return PatternSamples(angles, fields, along), table.notices
