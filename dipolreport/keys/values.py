"""The kinds of single values. The patterns of quantities come from the table of units."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..spec.quantities import _UNITS as UNITS
from ..spec.schema import Schema
from .forms import any_case, any_of, ref

_FRACTIONS = "¼½¾⅓⅔⅛⅜⅝⅞"
_NUMBER = rf"[-+−–]?[0-9.,/⁄*·×\s{_FRACTIONS}]*([eE][-+]?[0-9]+)?"
_DIVISOR = r"(/\s*[0-9.,]+)?"
_NONE = any_case("none")
_OTHER_DEGREE_SIGNS = ("º", "˚")
_PI = ("π", "pi")


def quantity(
    description: str, units: Iterable[str], examples: list[Any], alone: Iterable[str] = ()
) -> Schema:
    """A number with one of the units or none. A unit in `alone` needs no number, as λ does."""
    has_number = "|".join([f"[0-9{_FRACTIONS}]", *map(any_case, alone)])
    unit = any_of(units)
    pattern = rf"^(?=.*({has_number}))\s*{_NUMBER}\s*{unit}?\s*{_DIVISOR}\s*{unit}?\s*$"
    return {
        "description": description,
        "type": ["number", "string"],
        "pattern": f"^{_NONE}$|{pattern}",
        "examples": examples,
    }


def _quantities() -> dict[str, Schema]:
    angle_units = [*UNITS["an angle"], *_OTHER_DEGREE_SIGNS, *_PI]
    all_units = [unit for units in UNITS.values() for unit in units]
    return {
        "number": quantity("A number, decimal or fraction.", UNITS["a number"], [1, 0.5, "1/3"]),
        "length": quantity(
            "A length: in wavelengths when bare, else with λ, m, cm, mm, km, ft or in.",
            UNITS["a length"],
            ["1/4", 0.25, "λ/4", "51.7 cm"],
            alone=("λ", "lambda"),
        ),
        "angle": quantity(
            "An angle: in degrees when bare, else with °, deg or rad, or a multiple of π.",
            angle_units,
            [90, "90°", "pi/2"],
            alone=_PI,
        ),
        "level": quantity("A level in dB.", UNITS["a level"], [30, "30 dB"]),
        "frequency": quantity("A frequency with its unit.", UNITS["a frequency"], ["145 MHz"]),
        "power": quantity("A power; in watts when bare.", UNITS["a power"], ["100 W"]),
        "conductivity": quantity("In S/m when bare.", UNITS["a conductivity"], [0.005]),
        "figure": quantity("A bound, in the figure's own unit.", all_units, [8]),
    }


_AXIS: Schema = {
    "description": "x, y, z, -x, -y, -z, or a vector.",
    "type": ["string", "array"],
    "anyOf": [
        {"enum": ["x", "y", "z", "-x", "-y", "-z"]},
        {"type": "string", "pattern": f"^([-+−]?[xyzXYZ]|{_NONE})$"},
        {"type": "array", "minItems": 3, "maxItems": 3},
    ],
    "items": ref("number", "One of x, y and z."),
    "examples": ["z", [1, 0, 1]],
}

DEFINITIONS: dict[str, Schema] = {
    "text": {
        "description": "Text, kept as typed.",
        "type": ["string", "number", "boolean", "null"],
        "examples": ["Cardioid pair"],
    },
    "file": {
        "description": "A local file, by its path from this file's folder.",
        "type": "string",
        "examples": ["base.yaml"],
    },
    "flag": {
        "description": "true or false.",
        "type": ["boolean", "string"],
        "pattern": f"^{any_of(['true', 'false', 'yes', 'no', 'none'])}$",
        "examples": [True],
    },
    "count": {
        "description": "A whole number.",
        "type": ["integer", "string"],
        "minimum": 1,
        "pattern": rf"^(\+?[0-9]+|{_NONE})$",
        "examples": [2],
    },
    **_quantities(),
    "axis": _AXIS,
}
