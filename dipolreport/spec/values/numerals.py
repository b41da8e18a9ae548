"""Splits a value, as people write it, into number and unit: 1/4, ¼, 3λ/4, 0,25, π/2, 84' 6"."""

from __future__ import annotations

import math
import re

from dipolreport.errors import quoted

from ..form import UnreadableError
from .units import DEGREE, FOOT, INCH, Dimension, units_called

_LONGEST = 80  # characters; it also bounds the work of the patterns below
_LONGEST_WITH_SPACES = 1_000
# East Asian keyboards type these wide forms of the ASCII characters.
_FULL_WIDTH = {chr(0xFEE0 + code): chr(code) for code in range(ord("!"), ord("~") + 1)}
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‒‑‐", "-")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("·×⋅", "*")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | _FULL_WIDTH
    | {"⁄": "/", "Λ": "λ", "\u200b": ""}
)
_FRACTIONS = str.maketrans(
    {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅓": " 1/3", "⅔": " 2/3"}
    | {"⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
DECIMAL = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:e[-+]?[0-9]+)?"
_VALUE = re.compile(
    rf"""
    (?P<sign>[-+])? \s?
    (?: (?P<whole>[0-9]+) \s (?=[0-9]+/[0-9]) )?    # the 1 of 1 1/2
    (?P<numerator>{DECIMAL})? \s? \*? \s?
    (?P<symbol> π | pi(?![ck]o) | λ | lambda )? \s?
    (?: / \s? (?P<denominator>{DECIMAL}) )? \s? \*? \s?
    (?P<unit> [^\d\s.,/*+-] \D* | dB\D*100\D+ )?
    """,
    re.IGNORECASE | re.VERBOSE,
)
# Feet and inches, or degrees and minutes.
_TWO_PARTS = re.compile(
    r"(?P<sign>[-+])? ?(?P<whole>[0-9]+) ?(?P<unit>['°]|[a-zß]+\.?)[ -]{0,3}(?P<rest>[0-9].*)",
    re.IGNORECASE,
)
UNIT_ADVICE = "a bare length is in wavelengths: is a unit missing?"
#: In wavelengths. A bare length below this was hardly meant in metres, feet or degrees.
SUSPECT_LENGTH = 4

_INCHES_PER_FOOT = 12
_MINUTES_PER_DEGREE = 60
#: A number such as 1,000, whose comma may be a decimal sign or stand for thousands.
THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:[.,' ][0-9]{3})+(?![0-9/])")


def plain_signs(text: str) -> str:
    """The text with ASCII for typographic dashes, quotes and multiplication signs."""
    return text.translate(_SIGNS)


def tidied(text: str) -> str:
    """With plain signs, fractions such as ¼ written out, and single spaces."""
    return " ".join(plain_signs(text).translate(_FRACTIONS).replace("''", '"').split())


def decimal_value(digits: str) -> float:
    """A number with a decimal point or a decimal comma."""
    with_point = digits.replace(",", ".")
    if THOUSANDS.fullmatch(digits):
        mend = f"write {with_point} or {digits.replace(',', '')}"
        raise UnreadableError(f"{quoted(digits)} is ambiguous", mend)
    return float(with_point)


def split_unit(text: str) -> tuple[float, str]:
    """The finite number in a text, and its unit or "". A multiple of π comes out in degrees."""
    if len(text) > _LONGEST_WITH_SPACES:
        raise UnreadableError(f"{quoted(text)} is not a number")
    tidy = tidied(text)
    if not text.strip():
        raise UnreadableError("it has no value")
    if len(tidy) >= _LONGEST:
        raise UnreadableError(f"{quoted(text)} is not a number")
    number, unit = _in_two_parts(tidy, text) or _in_one_part(tidy, text)
    if not math.isfinite(number):
        raise UnreadableError(f"{quoted(text)} is too large")
    return number + 0.0, unit  # Adding 0.0 turns −0.0 into 0.0.


def unit_in(text: str) -> str | None:
    """The unit of a number, "" for a bare number, and None for any other text."""
    try:
        return split_unit(text)[1]
    except UnreadableError:
        return None


def bare_number(text: str) -> float | None:
    """The number, if the text is one without a unit."""
    return split_unit(text)[0] if unit_in(text) == "" else None


def has_unit_of_length(text: str) -> bool:
    return bool(units_called(unit_in(text) or "", Dimension.LENGTH))


def is_multiple_of_pi(text: str) -> bool:
    return "π" in text or "pi" in text.lower()


def _in_one_part(tidy: str, text: str) -> tuple[float, str]:
    found = _VALUE.fullmatch(tidy)
    if not found or not (found["numerator"] or found["symbol"]):
        mend = "leave out the signs between thousands" if _GROUPED.match(tidy) else ""
        raise UnreadableError(f"{quoted(text)} is not a number", mend)
    numerator = decimal_value(found["numerator"] or "1")
    denominator = decimal_value(found["denominator"] or "1")
    if denominator == 0:
        raise UnreadableError(f"{quoted(text)} divides by zero")
    number = numerator / denominator + int(found["whole"] or 0)
    if found["sign"] == "-":
        number = -number

    symbol = (found["symbol"] or "").lower()
    unit = (found["unit"] or "").strip()
    if not symbol and unit.lower() in ("π", "pi"):
        return number * 180, DEGREE.symbol
    if symbol in ("π", "pi") and unit.lower() in ("", "rad"):
        return number * 180, DEGREE.symbol
    if symbol and unit:
        raise UnreadableError(f"{quoted(text)} has two units")
    return number, unit or symbol


def _in_two_parts(tidy: str, text: str) -> tuple[float, str] | None:
    """84' 6" in feet, or 35° 30' in degrees. None for any other text."""
    found = _TWO_PARTS.fullmatch(tidy)
    if not found:
        return None
    if FOOT in units_called(found["unit"], Dimension.LENGTH):
        unit = FOOT.symbol
        parts = _INCHES_PER_FOOT
        rest, rest_unit = _in_one_part(found["rest"], text)
        is_part = not rest_unit or INCH in units_called(rest_unit, Dimension.LENGTH)
    elif found["unit"] == DEGREE.symbol:
        unit = DEGREE.symbol
        parts = _MINUTES_PER_DEGREE
        rest, rest_unit = _in_one_part(found["rest"], text)
        is_part = rest_unit == "'"
    else:
        return None
    if not is_part:
        raise UnreadableError(f"{quoted(text)} has two units")
    if rest >= parts:
        raise UnreadableError(f"the second part of {quoted(text)} is not below {parts}")
    number = int(found["whole"]) + rest / parts
    return (-number if found["sign"] == "-" else number), unit
