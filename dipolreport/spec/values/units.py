"""The one table of units. Values, table headings and the schema's patterns all read from it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from functools import cache

from dipolreport.errors import quoted
from dipolreport.physics.constants import SPEED_OF_LIGHT as SPEED_OF_LIGHT

from ..form import NeedsFrequencyError

_FOOT = 0.3048  # m
_INCH = 0.0254  # m
# A level beyond this would overflow a float, and is far outside the range of every key.
_MOST_DECIBELS = 1000.0


class Dimension(StrEnum):
    """What a value measures, in the words that messages use."""

    LENGTH = "a length"
    ANGLE = "an angle"
    FREQUENCY = "a frequency"
    POWER = "a power"
    LEVEL = "a level"
    CONDUCTIVITY = "a conductivity"
    NUMBER = "a number"
    AMPLITUDE = "an amplitude"
    RESISTANCE = "a resistance"
    CAPACITANCE = "a capacitance"
    INDUCTANCE = "an inductance"
    CABLE_LOSS = "a loss per length"


class Conversion(Enum):
    """How a number in some unit becomes a number in the base unit of its dimension."""

    LINEAR = auto()
    METRES = auto()  # linear, and then divided by the wavelength
    POWER_DECIBELS = auto()
    FIELD_DECIBELS = auto()


DECIBELS_PER_DECADE = {Conversion.POWER_DECIBELS: 10, Conversion.FIELD_DECIBELS: 20}


@dataclass(frozen=True)
class Unit:
    """`size` is in the base unit, or in metres. For decibels it is the value at 0 dB."""

    symbol: str
    size: float
    other_names: str = ""
    scale: Conversion = Conversion.LINEAR

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.symbol, *self.other_names.split())

    def to_base(self, number: float, wavelength: float | None, text: str) -> float:
        """The number in the base unit. `wavelength` is in metres, and `text` is for the error."""
        if self.scale in DECIBELS_PER_DECADE:
            return self.size * 10 ** (min(number, _MOST_DECIBELS) / DECIBELS_PER_DECADE[self.scale])
        if self.scale is Conversion.LINEAR:
            return number * self.size
        if wavelength is None:
            raise NeedsFrequencyError(
                f"{quoted(text)} cannot be turned into wavelengths without a 'frequency'",
                "add one, as in `frequency: 145 MHz`",
            )
        return number * self.size / wavelength

    def from_base(self, value: float, wavelength: float | None) -> float:
        """The inverse of `to_base`. A level needs a value above 0, and metres a wavelength."""
        if self.scale in DECIBELS_PER_DECADE:
            return DECIBELS_PER_DECADE[self.scale] * math.log10(value / self.size)
        if self.scale is Conversion.LINEAR:
            return value / self.size
        assert wavelength is not None
        return value * wavelength / self.size


def _metric(symbol: str, metres: float, prefix: str, more_names: str = "") -> Unit:
    names = [prefix + name for name in ("metre", "metres", "meter", "meters", "metern")]
    return Unit(symbol, metres, " ".join([*names, more_names]), Conversion.METRES)


_DEGREE_NAMES = "deg degs degree degrees grad"
_DECIBEL_NAMES = "decibel decibels dezibel"
_PERCENT = Unit("%", 0.01, "percent prozent")
MILLIMETRE = _metric("mm", 0.001, "milli")
FOOT = Unit("ft", _FOOT, "' foot feet fuß fuss", Conversion.METRES)
INCH = Unit("in", _INCH, '" inch inches zoll', Conversion.METRES)
DEGREE = Unit("°", 1, _DEGREE_NAMES)

#: The first unit of each dimension is its base unit, and that of a bare number.
UNITS: dict[Dimension, tuple[Unit, ...]] = {
    Dimension.ANGLE: (DEGREE, Unit("rad", 180 / math.pi, "radian radians radiant")),
    Dimension.LENGTH: (
        Unit("λ", 1, "lambda wl wavelength wavelengths wellenlänge wellenlängen"),
        _metric("m", 1, ""),
        _metric("cm", 0.01, "centi", "zentimeter zentimetern"),
        MILLIMETRE,
        _metric("km", 1000, "kilo"),
        FOOT,
        INCH,
        Unit("°", 1 / 360, _DEGREE_NAMES),  # electrical degrees
    ),
    Dimension.FREQUENCY: (
        Unit("Hz", 1, "hertz"),
        Unit("kHz", 1e3, "kilohertz"),
        Unit("MHz", 1e6, "megahertz"),
        Unit("GHz", 1e9, "gigahertz"),
    ),
    Dimension.POWER: (
        Unit("W", 1, "watt watts"),
        Unit("mW", 1e-3, "milliwatt milliwatts"),
        Unit("kW", 1e3, "kilowatt kilowatts"),
        Unit("MW", 1e6, "megawatt megawatts"),
        Unit("dBm", 1e-3, scale=Conversion.POWER_DECIBELS),
        Unit("dBW", 1, scale=Conversion.POWER_DECIBELS),
    ),
    Dimension.LEVEL: (Unit("dB", 1, _DECIBEL_NAMES), Unit("dBi", 1), Unit("dBd", 1)),
    Dimension.CONDUCTIVITY: (
        Unit("S/m", 1, "siemens/m siemens/metre siemens/meter"),
        Unit("mS/m", 1e-3, "millisiemens/m millisiemens/metre millisiemens/meter"),
        Unit("MS/m", 1e6, "megasiemens/m megasiemens/metre megasiemens/meter"),
    ),
    Dimension.NUMBER: (Unit("", 1), _PERCENT),
    Dimension.AMPLITUDE: (
        Unit("", 1),
        _PERCENT,
        Unit("dB", 1, _DECIBEL_NAMES, Conversion.FIELD_DECIBELS),
    ),
    Dimension.RESISTANCE: (
        Unit("Ω", 1, "ohm ohms"),
        Unit("kΩ", 1e3, "kohm kohms kiloohm kiloohms kilohm"),
    ),
    Dimension.CAPACITANCE: (
        Unit("F", 1, "farad farads"),
        Unit("pF", 1e-12, "picofarad picofarads pikofarad"),
        Unit("nF", 1e-9, "nanofarad nanofarads"),
        Unit("µF", 1e-6, "uF \u03bcF microfarad microfarads mikrofarad"),
    ),
    Dimension.INDUCTANCE: (
        Unit("H", 1, "henry henries"),
        Unit("nH", 1e-9, "nanohenry nanohenries"),
        Unit("µH", 1e-6, "uH \u03bcH microhenry microhenries mikrohenry"),
        Unit("mH", 1e-3, "millihenry millihenries"),
    ),
    Dimension.CABLE_LOSS: (
        Unit("dB/m", 1, "dB/metre dB/meter"),
        Unit("dB/100 m", 1 / 100, "dB/100metres dB/100meters dB/100meter"),
        Unit("dB/km", 1 / 1000),
        Unit("dB/ft", 1 / _FOOT, "dB/foot"),
        Unit("dB/100 ft", 1 / (100 * _FOOT), "dB/100feet dB/100'"),
    ),
}


def base_unit(dimension: Dimension) -> Unit:
    return UNITS[dimension][0]


def spellings(dimension: Dimension) -> tuple[str, ...]:
    """Every symbol and name of the dimension's units."""
    return tuple(name for unit in UNITS[dimension] for name in unit.spellings if name)


@cache
def units_called(typed: str, dimension: Dimension) -> tuple[Unit, ...]:
    """The units that a word may stand for. Letter case counts only where it tells two apart."""
    units = UNITS[dimension]
    exact = [unit for unit in units if unit.symbol == typed]
    if exact:
        return tuple(exact)
    if dimension is Dimension.CONDUCTIVITY and _plain(typed) == "ms/m":
        # Soils are always in millisiemens, so only the exact symbol means megasiemens.
        return units_called("mS/m", dimension)
    return tuple(unit for unit in units if _plain(typed) in map(_plain, unit.spellings))


def dimension_of(typed: str) -> Dimension | None:
    """The first dimension that has such a unit: degrees are an angle, and dB a level."""
    return next((dimension for dimension in UNITS if units_called(typed, dimension)), None)


def _plain(name: str) -> str:
    """Without letter case, spaces and the point of an abbreviation, and with / for "per"."""
    words = ["/" if word in ("per", "pro", "je") else word for word in name.casefold().split()]
    return "".join(words).removesuffix(".")
