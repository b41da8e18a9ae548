"""A value that a spec gives, such as a spacing or a parameter, as a sheet writes it."""

from __future__ import annotations

import re
from typing import assert_never

from dipolreport.spec.design.design_values import DesignValue
from dipolreport.spec.form import UnreadableError
from dipolreport.spec.values import formulas
from dipolreport.spec.values.numerals import split_unit
from dipolreport.spec.values.units import Dimension

from .words import Words

_MOST_LISTED = 16
# What a formula gives may miss a round number in its last bits.
_DECIMALS_OF_A_FORMULA = 9


def design_value_text(words: Words, value: DesignValue, digits: int | None = None) -> str:
    """In the unit in which it was typed, or else in the usual one. `digits` are decimals."""
    if typed := _with_its_own_unit(words, value, digits):
        return typed
    if value.kind is None:
        text = re.sub(r"(?<=\d)\.(?=\d)", words.point, value.text)
        return re.sub(r"-(?=\d)", "−", text)
    texts = [
        _in_the_usual_unit(words, value.kind.dimension, number, digits)
        for number in value.numbers[:_MOST_LISTED]
    ]
    if len(value.numbers) > _MOST_LISTED:
        texts.append("…")
    return words.listed(texts)


def _number(words: Words, number: float, digits: int | None) -> str:
    if digits is not None:
        return words.visible(number, digits)
    return words.short(round(number, _DECIMALS_OF_A_FORMULA))


def _with_its_own_unit(words: Words, value: DesignValue, digits: int | None) -> str | None:
    if value.is_list or formulas.is_formula(value.text):
        return None
    try:
        number, unit = split_unit(value.text)
    except UnreadableError:
        return None
    if not unit:
        return None
    text = words.short(number, 7) if digits is None else words.visible(number, digits)
    return text + unit if unit == "°" else f"{text}\u00a0{unit}"


def _in_the_usual_unit(
    words: Words, dimension: Dimension, number: float, digits: int | None
) -> str:
    match dimension:
        case Dimension.NUMBER | Dimension.AMPLITUDE:
            return _number(words, number, digits)
        case Dimension.ANGLE:
            return _number(words, number, digits) + "°"
        case Dimension.LENGTH if digits is None:
            return words.wavelengths(round(number, _DECIMALS_OF_A_FORMULA + 3))
        case Dimension.LENGTH:
            return words.with_unit(number, "λ", digits or 0)
        case Dimension.FREQUENCY:
            return words.si(number, "Hz", 7)
        case Dimension.POWER:
            return words.si(number, "W", 4)
        case Dimension.LEVEL:
            unit = "dB"
        case Dimension.CONDUCTIVITY:
            unit = "S/m"
        case Dimension.RESISTANCE:
            unit = "Ω"
        case Dimension.CAPACITANCE:
            return f"{_number(words, number * 1e12, digits)}\u00a0pF"
        case Dimension.INDUCTANCE:
            return f"{_number(words, number * 1e9, digits)}\u00a0nH"
        case Dimension.CABLE_LOSS:
            unit = "dB/m"
        case _:
            assert_never(dimension)
    return f"{_number(words, number, digits)}\u00a0{unit}"
