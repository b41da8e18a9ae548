"""Coils, capacitors and resistors: the load of a wire, and the parts of a feed line."""

from __future__ import annotations

import math

from dipolreport.errors import quoted
from dipolreport.physics.antenna.band import Bands
from dipolreport.physics.constants import SPEED_OF_LIGHT

from ..files.tree import Mapping, Scalar, last_key, values_in
from ..form import UnreadableError
from ..reader import Reader
from ..values import formulas
from ..values.numerals import bare_number, unit_in
from ..values.quantities import LOAD, RESISTANCE, Load, load_terms
from ..values.texts import Single
from ..values.units import Dimension, dimension_of

_OHMS = RESISTANCE.within(-1e9, 1e9, "-j120, 33 pF or 120 nH")
_FEWEST_OHMS = 1e-3
# A formula such as 2πfL also doubles with L, but gives ohms, which are far more than henries.
_MOST_MULTIPLE = 100
_OHMS_OF_A_TRAP = 1000
_WIDE_BAND = 1.1


class _Impedance(Single[complex]):
    def read(self, reader: Reader, node: Scalar, key: str) -> complex | None:
        load = reader.value(node, key, LOAD)
        if load is None or reader.wavelength is None:
            return None
        load = _part_of_formula(reader, node, key, load.resistance) or load
        reactive = (load.reactance != 0, load.inductance != 0, math.isfinite(load.capacitance))
        if sum(reactive) > 1:
            # Over a band, a reactance follows the frequency as that of a single coil or capacitor.
            cause = f"{quoted(key)} can have one coil or one capacitor, and not several"
            mend = "give their reactance together, as in -j120, and no band if they are a trap"
            reader.fault(node.location, cause, mend)
            return None
        return load.impedance(SPEED_OF_LIGHT / reader.wavelength)


class _Reactance(Single[float]):
    def read(self, reader: Reader, node: Scalar, key: str) -> float | None:
        if node.lower() in ("none", "null"):
            return None
        if formulas.is_formula(node) or bare_number(node) is not None:
            ohms = reader.value(node, key, _OHMS)
            part = _part_of_formula(reader, node, key, ohms or 0)
            if part and reader.wavelength:
                return part.impedance(SPEED_OF_LIGHT / reader.wavelength).imag
            return ohms
        impedance = IMPEDANCE.read(reader, node, key)
        if impedance is not None and impedance.real:
            cause = f"'{key}' takes a coil or a capacitor, but {quoted(node)} has a resistance"
            reader.fault(node.location, cause, "write it as in j50, -j120, 33 pF or 120 nH")
            return None
        return None if impedance is None else impedance.imag


def _part_of_formula(reader: Reader, node: Scalar, key: str, value: float) -> Load | None:
    """A coil or a capacitor, where the `value` of a formula is a multiple of parameters in H or F.

    Any other formula gives ohms. That is warned of where they are too few to be meant.
    """
    if not (formulas.is_formula(node) and value > 0):
        return None
    if _is_multiple_of(Dimension.INDUCTANCE, reader, node, value):
        return Load(inductance=value)
    if _is_multiple_of(Dimension.CAPACITANCE, reader, node, value):
        return Load(capacitance=value)
    if value < _FEWEST_OHMS:
        reader.warn(node.location, "formula_ohms", key=key, ohms=f"{value:.3g}")
    return None


def _is_multiple_of(dimension: Dimension, reader: Reader, node: Scalar, value: float) -> bool:
    """Whether the formula doubles with the parameters of a dimension, and is about as large."""
    doubled: dict[str, float] = {}
    largest = 0.0
    try:
        for name, number in reader.parameters.items():
            typed = reader.typed_parameters[name]
            if formulas.is_formula(typed):
                number = formulas.evaluate(typed, doubled)
            elif dimension_of(unit_in(typed) or "") is dimension:
                largest = max(largest, number)
                number *= 2
            doubled[name] = number
        is_doubled = math.isclose(formulas.evaluate(node, doubled), 2 * value)
    except UnreadableError:
        return False
    return is_doubled and value <= _MOST_MULTIPLE * largest


def warn_of_traps(reader: Reader, tree: Mapping, band: Bands, frequency: float) -> None:
    """A large bare reactance is likely that of a trap, which a band would take for one part."""
    if max(band.highest / frequency, frequency / band.lowest) < _WIDE_BAND:
        return
    for steps, node in values_in(tree):
        terms = load_terms(node) if last_key(steps) == "load" else []
        ohms = [bare_number(term.removesuffix("Ω")) for term, is_imaginary in terms if is_imaginary]
        if any(abs(each or 0) >= _OHMS_OF_A_TRAP for each in ohms):
            reader.warn(node.location, "trap", typed=node.strip())


#: In ohms, at the design's frequency.
IMPEDANCE = _Impedance("a load", "33 pF, 120 nH, 50 Ω or 10 + j35")
#: In ohms, at the design's frequency. A bare number is that reactance, as the result gives it.
REACTANCE = _Reactance("a coil or a capacitor", "33 pF, 120 nH or -j120")
