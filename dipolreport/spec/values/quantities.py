"""The kinds of value that are numbers: quantities with a unit and a range, and loads."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import Self

from dipolreport.errors import one_of, quoted

from ..form import Kind, Schema, UnreadableError, any_case, any_of, first_of
from . import formulas
from .formulas import Parameters
from .numerals import is_multiple_of_pi, split_unit, tidied
from .units import UNITS, Dimension, Unit, base_unit, dimension_of, spellings, units_called

# Below this, a bare frequency was surely meant in MHz or kHz.
_LEAST_BARE_HERTZ = 1e6
# A formula may pass on a parameter in kHz, so it is trusted down to the longest radio waves.
_LEAST_FORMULA_HERTZ = 1e4
# A formula such as sqrt(2)^2 misses its whole number by rounding alone.
_WHOLE_TOLERANCE = 1e-9
# A bound this far out only keeps the arithmetic finite, and the manual does not state it.
_FAR_OUT = 1e4


@dataclass(frozen=True)
class Quantity(Kind[float]):
    """A number of some dimension. The value and its range are in the dimension's base unit."""

    dimension: Dimension
    examples: str
    low: float = -1e6
    high: float = 1e6
    whole: bool = False

    def within(self, low: float, high: float, examples: str = "") -> Self:
        return replace(self, low=low, high=high, examples=examples or self.examples)

    @property
    def takes(self) -> str:  # type: ignore[override]
        name = "a whole number" if self.whole else self.dimension
        return f"{name}, such as {self.examples}"

    @property
    def example(self) -> str:  # type: ignore[override]
        return first_of(self.examples)

    @property
    def bounds(self) -> str:  # type: ignore[override]
        if self.low <= -_FAR_OUT or self.low == self.high:
            return ""
        only_positive = 0 < self.low <= 1 / _FAR_OUT
        least = "above 0" if only_positive else f"from {self.shown(self.low)}"
        if self.high >= _FAR_OUT and not self.whole:
            return least
        return f"{least}{', up' if only_positive else ''} to {self.shown(self.high)}"

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        return {
            "type": ["integer" if self.whole else "number", "string"],
            "minimum": self.low,
            "maximum": self.high,
            "pattern": schema_pattern(self.dimensions),
        }

    @property
    def dimensions(self) -> tuple[Dimension, ...]:
        """Those whose units it takes."""
        return (self.dimension,)

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> float:
        if formulas.is_formula(text):
            return self._of_formula(text, {} if parameters is None else parameters)
        number, typed = split_unit(text)
        if typed:
            _, unit = self.unit_of(text, typed)
            return self.checked(unit.to_base(number, wavelength, text), quoted(text))
        if self.dimension is Dimension.FREQUENCY and number < _LEAST_BARE_HERTZ:
            raise UnreadableError(f"{quoted(text)} has no unit", "add Hz, kHz, MHz or GHz")
        if self.dimension is Dimension.CABLE_LOSS and number != 0:
            raise UnreadableError(f"{quoted(text)} has no unit", "add dB/100 m or dB/100 ft")
        return self.checked(number, quoted(text))

    def unit_of(self, text: str, typed: str) -> tuple[Dimension, Unit]:
        """The unit that `split_unit` found in the text, with its dimension."""
        if not typed:
            return self.dimension, base_unit(self.dimension)
        if self.dimension is Dimension.LENGTH and typed == "°" and is_multiple_of_pi(text):
            mend = "write electrical degrees with °, or a formula such as =pi/4"
            raise UnreadableError(f"{quoted(text)} is an angle", mend)
        for dimension in self.dimensions:
            units = units_called(typed, dimension)
            if len(units) > 1:
                mend = f"write {one_of(unit.symbol for unit in units)}"
                raise UnreadableError(f"{quoted(typed)} is ambiguous", mend)
            if units:
                return dimension, units[0]
        if other := dimension_of(typed):
            raise UnreadableError(f"{quoted(text)} is {other}")
        symbols = ", ".join(unit.symbol for unit in UNITS[self.dimension] if unit.symbol)
        mend = f"the units are {symbols}" if len(self.dimensions) == 1 else ""
        raise UnreadableError(f"{quoted(text)} has an unknown unit", mend)

    def _of_formula(self, text: str, parameters: Parameters) -> float:
        value = formulas.evaluate(text, parameters)
        if self.whole and abs(value - round(value)) < _WHOLE_TOLERANCE:
            value = float(round(value))
        subject = f"{quoted(text)}, which gives {self.shown(value)},"
        if self.dimension is Dimension.FREQUENCY and value < _LEAST_FORMULA_HERTZ:
            raise UnreadableError(f"{subject} is too small", "give the parameter its unit")
        return self.checked(value, subject)

    def checked(self, value: float, subject: str) -> float:
        if self.whole and value != int(value):
            raise UnreadableError(f"{subject} is not whole")
        if value < self.low:
            # A small positive bound only keeps zero out.
            least = "above 0" if value <= 0 < self.low < 1 else f"at least {self.shown(self.low)}"
            raise UnreadableError(f"{subject} is too small", f"it must be {least}")
        if value > self.high:
            raise UnreadableError(f"{subject} is above the limit of {self.shown(self.high)}")
        return value

    def shown(self, value: float) -> str:
        """A value with the base unit, for a message."""
        symbol = base_unit(self.dimension).symbol
        gap = "" if symbol in ("", "°") else " "
        return f"{value:,.12g}{gap}{symbol}"


class _AnyQuantity(Quantity):
    """A number with any unit or none. Degrees are an angle, and decibels a level."""

    @property
    def dimensions(self) -> tuple[Dimension, ...]:
        return tuple(UNITS)


NUMBER = Quantity(Dimension.NUMBER, "1, 0.5 or 1/3", -1e12, 1e12)
AMPLITUDE = Quantity(Dimension.AMPLITUDE, "1, 0.5, 1/3 or -3 dB", -1e12, 1e12)
PARAMETER = _AnyQuantity(Dimension.NUMBER, "0.6, 1/2, 30° or 2 m", -1e16, 1e16)
LENGTH = Quantity(Dimension.LENGTH, "0.25, λ/4 or 51.7 cm", -1e4, 1e4)
DISTANCE = LENGTH.within(1e-6, 1e4)
ANGLE = Quantity(Dimension.ANGLE, "90, 90° or π/2")
ELEVATION = ANGLE.within(-90, 90, "0, 15° or -5")
LEVEL = Quantity(Dimension.LEVEL, "30 or 30 dB")
FREQUENCY = Quantity(Dimension.FREQUENCY, "145 MHz or 2.4 GHz", 1, 1e16)
POWER = Quantity(Dimension.POWER, "100 W, 2 kW or 30 dBm", 1e-12, 1e12)
CONDUCTIVITY = Quantity(Dimension.CONDUCTIVITY, "0.005 or 5 mS/m", 0, 1e9)
RESISTANCE = Quantity(Dimension.RESISTANCE, "50 or 50 Ω", 0, 1e9)
CAPACITANCE = Quantity(Dimension.CAPACITANCE, "33 pF", 1e-18, 1)
INDUCTANCE = Quantity(Dimension.INDUCTANCE, "120 nH", 0, 1)
CABLE_LOSS = Quantity(Dimension.CABLE_LOSS, "4.5 dB/100 m", 0, 100)


def counting(most: int, least: int = 1, examples: str = "2 or 16") -> Quantity:
    return Quantity(Dimension.NUMBER, examples, least, most, whole=True)


@dataclass(frozen=True)
class Load:
    """Parts in series, in ohms, henries and farads. A `capacitance` of infinity is no capacitor."""

    resistance: float = 0.0
    reactance: float = 0.0
    inductance: float = 0.0
    capacitance: float = math.inf

    def impedance(self, frequency: float) -> complex:
        """Z = R + j(X + ωL − 1/(ωC)) in ohms, at a frequency in hertz."""
        omega = 2 * math.pi * frequency
        of_parts = omega * self.inductance - 1 / (omega * self.capacitance)
        return complex(self.resistance, self.reactance + of_parts)


class _LoadPart(Quantity):
    @property
    def dimensions(self) -> tuple[Dimension, ...]:
        return (Dimension.RESISTANCE, Dimension.CAPACITANCE, Dimension.INDUCTANCE)


#: One term of a load, once a j is taken out of it.
LOAD_PART = _LoadPart(Dimension.RESISTANCE, "50 Ω, 33 pF or 120 nH", -1e9, 1e9)
_BEFORE_SIGN = re.compile(r"(?<![0-9][eE])(?=[-+])")
_IMAGINARY_UNIT = re.compile(r"j ?\*? ?(?=[0-9.,])|(?<=[0-9.]) ?\*? ?j", re.IGNORECASE)
_MOST_LOAD_TERMS = 4


class _LoadKind(Kind[Load]):
    """A sum of terms such as 50 Ω, -j120, 33 pF and 120 nH, which stand in series."""

    takes = "a load, such as 50 Ω, -j120, 10 + j35, 33 pF or 120 nH"
    example = "33 pF"

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> Load:
        if formulas.is_formula(text):
            return Load(RESISTANCE(text, wavelength, parameters))
        terms = load_terms(text)
        if not terms:
            raise UnreadableError("it has no value")
        if len(terms) > _MOST_LOAD_TERMS:
            raise UnreadableError(f"{quoted(text)} has more than {_MOST_LOAD_TERMS} parts")
        parts: dict[str, float] = {}
        for term, is_imaginary in terms:
            name, value = _load_part(term, is_imaginary, text)
            if name in parts:
                raise UnreadableError(f"{quoted(text)} gives its {name} twice")
            parts[name] = value
        return Load(**parts)


def load_terms(text: str) -> list[tuple[str, bool]]:
    """Each term of a load without its j, and whether it had one."""
    terms = []
    for term in _BEFORE_SIGN.split(tidied(text).replace("(", "").replace(")", "")):
        number, imaginary_units = _IMAGINARY_UNIT.subn("", term.strip(), count=1)
        if number:
            terms.append((number, imaginary_units == 1))
    return terms


def _load_part(term: str, is_imaginary: bool, text: str) -> tuple[str, float]:
    """The field of Load that a term gives, and its value."""
    dimension, _ = LOAD_PART.unit_of(term, split_unit(term)[1])
    if is_imaginary and dimension is not Dimension.RESISTANCE:
        raise UnreadableError(f"in {quoted(text)} only ohms can have a j")
    if is_imaginary:
        return "reactance", LOAD_PART(term)
    if dimension is Dimension.CAPACITANCE:
        return "capacitance", CAPACITANCE(term)
    if dimension is Dimension.INDUCTANCE:
        return "inductance", INDUCTANCE(term)
    return "resistance", RESISTANCE(term)


LOAD = _LoadKind()


def schema_pattern(dimensions: tuple[Dimension, ...]) -> str:
    """A regular expression for the JSON Schema that lets through all units of the dimensions.

    It is for editors, and catches a wrong unit or a word. The exact reading is left to the kind.
    """
    names = [name for dimension in dimensions for name in spellings(dimension)]
    symbols = ["[0-9¼½¾⅓⅔⅛⅜⅝⅞]"]
    if Dimension.LENGTH in dimensions:
        symbols += map(any_case, ("λ", "lambda"))
        names += ["''", *"′’″”º˚"]
    if Dimension.ANGLE in dimensions:
        symbols += map(any_case, ("π", "pi"))
        names += ["pi", *"π'′’º˚"]
    if Dimension.RESISTANCE in dimensions:
        names += ["\N{OHM SIGN}", "k\N{OHM SIGN}"]
    units = any_of(name.replace(" ", "") for name in names)
    units = units.replace("/", r"\s*(/|per|pro|je)\s*").replace("100", r"100\s*")
    digits = r"[-+−–0-9.,/⁄*·×\s¼½¾⅓⅔⅛⅜⅝⅞eE]*"
    return rf"^\s*=|^(?=.*({'|'.join(symbols)})){digits}({units}{digits}){{0,2}}$"
