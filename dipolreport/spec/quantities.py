"""Numbers with units as people write them: 1/4, ¼, 3λ/4, 0,25, π/2, 145 MHz."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace

from ..errors import did_you_mean, one_of, quoted

SPEED_OF_LIGHT = 299_792_458.0


class UnreadableError(ValueError):
    """Why a text is not the value that its key takes, and how to mend it."""

    def __init__(self, cause: str, mend: str = "") -> None:
        super().__init__(cause)
        self.cause, self.mend = cause, mend


class NeedsFrequencyError(UnreadableError):
    pass


_METRES = {"m": 1, "cm": 0.01, "mm": 0.001, "km": 1000, "ft": 0.3048, "feet": 0.3048, "in": 0.0254}
_WAVELENGTHS = ("λ", "lambda", "wl", "wavelength", "wavelengths")
_DEGREES = ("°", "deg", "degree", "degrees")
_UNITS: dict[str, dict[str, float]] = {
    "a length": dict.fromkeys(_WAVELENGTHS, 1.0) | _METRES,
    "an angle": dict.fromkeys(_DEGREES, 1.0) | {"rad": 180 / math.pi},
    "a frequency": {"Hz": 1, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9},
    "a power": {"W": 1, "mW": 1e-3, "kW": 1e3, "MW": 1e6},
    "a level": {"dB": 1, "dBi": 1, "dBd": 1},
    "a conductivity": {"S/m": 1, "mS/m": 1e-3},
    "a number": {"%": 0.01},
}
_SPELLINGS = str.maketrans(
    dict.fromkeys("−–‒‑", "-")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("·×⋅", "*")
    | {"⁄": "/", "Λ": "λ", "\u200b": ""}
    | {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅓": " 1/3", "⅔": " 2/3"}
    | {"⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:e[-+]?[0-9]+)?"
_QUANTITY = re.compile(
    rf"(?P<sign>[-+])? ?(?:(?P<whole>[0-9]+) (?=[0-9]+/[0-9]))?(?P<top>{_NUMBER})? ?\*? ?"
    rf"(?P<symbol>π|pi|λ|lambda)? ?(?:/ ?(?P<bottom>{_NUMBER}))? ?\*? ?(?P<unit>[^\d\s.,/*+-]\D*)?",
    re.IGNORECASE,
)
THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


def _decimal(text: str) -> float:
    if THOUSANDS.fullmatch(text):
        choices = f"{text.replace(',', '.')} or {text.replace(',', '')}"
        raise UnreadableError(f"{quoted(text)} is ambiguous", f"write {choices}")
    return float(text.replace(",", "."))


def split_unit(text: str) -> tuple[float, str]:
    """The finite number in a text, and its unit or "". A multiple of π is in radians."""
    if not text.strip():
        raise UnreadableError("it has no value")
    tidy = " ".join(text.translate(_SPELLINGS).split())
    found = _QUANTITY.fullmatch(tidy) if len(tidy) < 80 else None
    if not found or not (found["top"] or found["symbol"]):
        raise UnreadableError(f"{quoted(text)} is not a number")
    value, bottom = _decimal(found["top"] or "1"), _decimal(found["bottom"] or "1")
    if bottom == 0:
        raise UnreadableError(f"{quoted(text)} divides by zero")
    value = value / bottom + int(found["whole"] or 0)
    symbol, unit = (found["symbol"] or "").lower(), (found["unit"] or "").strip()
    if not symbol and unit.lower() in ("π", "pi"):
        symbol, unit = "π", ""
    if symbol and unit and not (symbol in ("π", "pi") and unit.lower() == "rad"):
        raise UnreadableError(f"{quoted(text)} has two units")
    if symbol in ("π", "pi"):
        value, unit = value * 180, "°"
    if not math.isfinite(value):
        raise UnreadableError(f"{quoted(text)} is too large")
    return (-value if found["sign"] == "-" else value) + 0.0, unit or symbol


@dataclass(frozen=True)
class Quantity:
    """What a key takes. The range is in wavelengths, degrees, hertz, watts, dB or S/m."""

    dimension: str
    examples: str
    low: float = -1e6
    high: float = 1e6
    whole: bool = False

    def within(self, low: float, high: float, examples: str = "") -> Quantity:
        return replace(self, low=low, high=high, examples=examples or self.examples)

    @property
    def takes(self) -> str:
        return f"{'a whole number' if self.whole else self.dimension}, such as {self.examples}"

    def __call__(self, text: str, wavelength: float | None = None) -> float:
        value, typed = split_unit(text)
        if typed:
            unit = self._unit(text, typed)
            value *= _UNITS[self.dimension][unit]
            if unit in _METRES:
                if wavelength is None:
                    cause = (
                        f"{quoted(text)} cannot be turned into wavelengths without a 'frequency'"
                    )
                    raise NeedsFrequencyError(cause, "add one, as in `frequency: 145 MHz`")
                value /= wavelength
        elif self.dimension == "a frequency" and value < 1e6:
            raise UnreadableError(f"{quoted(text)} has no unit", "add Hz, kHz, MHz or GHz")
        if self.whole and value != int(value):
            raise UnreadableError(f"{quoted(text)} is not whole")
        if value < self.low:
            least = "above 0" if value <= 0 < self.low < 1 else f"at least {self._shown(self.low)}"
            raise UnreadableError(f"{quoted(text)} is too small", f"it must be {least}")
        if value > self.high:
            raise UnreadableError(f"{quoted(text)} is above the limit of {self._shown(self.high)}")
        return value

    def _shown(self, bound: float) -> str:
        unit = next(iter(_UNITS[self.dimension])) if self.dimension != "a number" else ""
        return f"{bound:,.12g}{unit if unit in '°' else ' ' + unit}"

    def _unit(self, text: str, typed: str) -> str:
        known = _UNITS[self.dimension]
        matches = [typed] if typed in known else [u for u in known if u.lower() == typed.lower()]
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise UnreadableError(f"{quoted(typed)} is ambiguous", f"write {one_of(matches)}")
        for dimension, units in _UNITS.items():
            if typed.lower() in map(str.lower, units):
                raise UnreadableError(f"{quoted(text)} is {dimension}")
        usual = [unit for unit in known if len(unit) < 5 and unit not in ("wl", "feet")]
        mend = f"the units are {', '.join(usual)}"
        raise UnreadableError(f"{quoted(text)} has an unknown unit", mend)


NUMBER = Quantity("a number", "1, 0.5 or 1/3", -1e12, 1e12)
LENGTH = Quantity("a length", "0.25, λ/4 or 51.7 cm", -1e4, 1e4)
DISTANCE = LENGTH.within(1e-6, 1e4)
ANGLE = Quantity("an angle", "90, 90° or π/2")
ELEVATION = ANGLE.within(-90, 90, "0, 15° or -5")
LEVEL = Quantity("a level", "30 or 30 dB")
FREQUENCY = Quantity("a frequency", "145 MHz or 2.4 GHz", 1, 1e16)
POWER = Quantity("a power", "100 W or 2 kW", 1e-12, 1e12)
CONDUCTIVITY = Quantity("a conductivity", "0.005 or 5 mS/m", 0, 1e9)


def counting(most: int, least: int = 1) -> Quantity:
    return Quantity("a number", "2 or 16", least, most, whole=True)


@dataclass(frozen=True)
class Choice:
    """One of some words, in any letter case, with spaces, - or _ between its parts."""

    words: tuple[str, ...]

    @property
    def takes(self) -> str:
        return one_of(self.words)

    def __call__(self, text: str, wavelength: float | None = None) -> str:
        for word in self.words:
            if _bare(word) == _bare(text):
                return word
        if not text.strip():
            raise UnreadableError("it has no value")
        raise UnreadableError(f"{quoted(text)} is none of them", did_you_mean(text, self.words))


def _bare(word: str) -> str:
    tidy = "".join(word.translate(_SPELLINGS).lower().split()).removeprefix("+")
    return tidy[:1] + re.sub("[-_]", "", tidy[1:])
