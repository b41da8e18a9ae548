"""The thickness of a wire as its trade gives it: a diameter, a gauge, or a cross-section."""

from __future__ import annotations

import math
import re

from dipolreport.errors import quoted

from ..form import Schema, UnreadableError, any_of
from .formulas import Parameters
from .numerals import DECIMAL, decimal_value, tidied
from .quantities import Quantity
from .units import MILLIMETRE, Dimension, Unit

_NUMBER = r"([1-4]/0|0{1,4}|[1-9][0-9]?)"
_GAUGE = re.compile(rf"(?:# ?)?{_NUMBER}[ -]?awg|(?:awg[ -]?#?|# ?){_NUMBER}")
_AREA = re.compile(rf"({DECIMAL}) ?(?:mm ?[²2]|mm\^2|qmm|sq\.? ?mm)")
_OTHER_GAUGE = re.compile(r".*(?:swg|gauge|(?<![a-z])ga\b).*")
_THINNEST_GAUGE = 56
_SAME_GAUGE = 1e-3


def in_millimetres(text: str) -> float | None:
    """The diameter of a gauge or of a round cross-section, and None for any other text.

    The American Wire Gauge n has the diameter 0.127 mm × 92^((36 − n) / 39). The gauge 2/0, which
    is also written 00, counts as n = −1.
    """
    tidy = tidied(text).lower()
    if found := _AREA.fullmatch(tidy):
        return math.sqrt(4 * decimal_value(found[1]) / math.pi)
    found = _GAUGE.fullmatch(tidy)
    if not found:
        return None
    typed = found[1] or found[2]
    if typed.endswith("/0"):
        typed = "0" * int(typed[0])
    gauge = int(typed) or 1 - len(typed)
    if gauge > _THINNEST_GAUGE:
        raise UnreadableError(f"{quoted(text)} is no gauge", f"they end at {_THINNEST_GAUGE} AWG")
    return 0.127 * 92 ** ((36 - gauge) / 39)


def gauge_of(millimetres: float) -> int | None:
    """The n of 1 or more for which the diameter is 0.127 mm × 92^((36 − n) / 39)."""
    gauge = 36 - 39 * math.log(millimetres / 0.127, 92)
    return round(gauge) if gauge > 0 and abs(gauge - round(gauge)) < _SAME_GAUGE else None


class _Diameter(Quantity):
    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> float:
        millimetres = in_millimetres(text)
        if millimetres is not None:
            return self.checked(MILLIMETRE.to_base(millimetres, wavelength, text), quoted(text))
        if not text.lstrip().startswith("=") and _OTHER_GAUGE.fullmatch(text.lower()):
            mend = "write the American gauge as in 14 AWG, and any other as a diameter in mm"
            raise UnreadableError(f"{quoted(text)} is a gauge that is not known", mend)
        return super().__call__(text, wavelength, parameters)

    def unit_of(self, text: str, typed: str) -> tuple[Dimension, Unit]:
        """A search runs between two gauges in millimetres."""
        if in_millimetres(text) is not None:
            return self.dimension, MILLIMETRE
        return super().unit_of(text, typed)

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        schema = super().schema(definitions)
        schema["pattern"] += f"|^#|{any_of(['awg', 'mm²', 'mm2', 'mm^2', 'qmm', 'sq mm'])}"
        return schema


DIAMETER = _Diameter(Dimension.LENGTH, "4 mm, 14 AWG or 1.5 mm²", 1e-9, 0.25)
