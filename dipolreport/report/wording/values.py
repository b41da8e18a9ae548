"""A value that a spec gives, such as a spacing or a parameter, as a sheet writes it."""

from __future__ import annotations

import re

from dipolreport.spec.design.design_values import DesignValue
from dipolreport.spec.form import UnreadableError
from dipolreport.spec.values import formulas
from dipolreport.spec.values.numerals import split_unit
from dipolreport.spec.values.units import Dimension, base_unit

from .words import Words, attached

_MOST_LISTED = 16
# What a formula gives may miss a round number in its last bits.
_DECIMALS_OF_A_FORMULA = 9
_DIGITS_WITH_A_PREFIX = {Dimension.FREQUENCY: 7, Dimension.POWER: 4}
#: The units in which parts are sold, and how many of them the base unit has.
_OF_PARTS = {Dimension.CAPACITANCE: ("pF", 1e12), Dimension.INDUCTANCE: ("nH", 1e9)}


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
    return attached(text, unit)


def _in_the_usual_unit(
    words: Words, dimension: Dimension, number: float, digits: int | None
) -> str:
    unit, factor = _OF_PARTS.get(dimension, (base_unit(dimension).symbol, 1))
    if dimension in _DIGITS_WITH_A_PREFIX:
        return words.si(number, unit, _DIGITS_WITH_A_PREFIX[dimension])
    if digits is not None:
        return attached(words.visible(number * factor, digits), unit)
    if dimension is Dimension.LENGTH:
        return words.wavelengths(round(number, _DECIMALS_OF_A_FORMULA + 3))
    return attached(words.short(round(number * factor, _DECIMALS_OF_A_FORMULA)), unit)
