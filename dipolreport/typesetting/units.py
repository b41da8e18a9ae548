"""The units of siunitx that the engine lacks.

It knows a unit that is all long commands, as \\mega\\hertz, or all plain letters. It refuses
\\decibel and short commands such as \\MHz, and may drop a unit that mixes commands and letters.
Those are written out here.
"""

from __future__ import annotations

import re

_PREFIXES = {
    "femto": "f",
    "pico": "p",
    "nano": "n",
    "micro": "µ",
    "milli": "m",
    "centi": "c",
    "deci": "d",
    "kilo": "k",
    "mega": "M",
    "giga": "G",
    "tera": "T",
}
_WRITTEN_OUT = _PREFIXES | {"decibel": "dB", "per": "/", "squared": "^2", "cubed": "^3"}
_UNITS = re.compile(
    "ampere|bel|coulomb|degree|farad|gram|henry|hertz|joule|kelvin|meter|metre|neper|newton|ohm"
    "|percent|radian|second|siemens|steradian|tesla|volt|watt|weber"
)
_SHORT = re.compile(r"(?P<prefix>[fpnumckMGT]?)(?P<unit>Hz|ohm|dB[a-zA-Z]*|[msAVWFHSJK])")
_COMMAND = re.compile(r"\\([a-zA-Z]+)\s*")
_ARGUMENT = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_OPTIONS = r"(?:\[[^\]]*\])?"
_QUANTITIES = (
    re.compile(rf"\\(?:si|unit){_OPTIONS}{_ARGUMENT}"),
    re.compile(rf"\\(?:SI|qty){_OPTIONS}{_ARGUMENT}{_ARGUMENT}"),
    re.compile(rf"\\(?:SI|qty)range{_OPTIONS}{_ARGUMENT}{_ARGUMENT}{_ARGUMENT}"),
)


def with_units_written_out(latex: str) -> str:
    for pattern in _QUANTITIES:
        latex = pattern.sub(_quantity, latex)
    return latex


def _quantity(found: re.Match[str]) -> str:
    *numbers, unit = found.groups()
    names = _COMMAND.findall(unit)
    has_letters = re.search(r"[^\W\d]", _COMMAND.sub("", unit))
    is_lacking = any(name in ("decibel", "Omega") or _is_short(name) for name in names)
    if not (is_lacking or (names and has_letters)):
        return found[0]
    written = rf"\mathrm{{{_COMMAND.sub(_symbol, unit)}}}"
    return r"\text{ – }".join(rf"\num{{{number}}}\,{written}" for number in numbers) or written


def _is_short(name: str) -> bool:
    return name != "ohm" and _SHORT.fullmatch(name) is not None


def _symbol(command: re.Match[str]) -> str:
    name = command[1]
    if name in _WRITTEN_OUT:
        return _WRITTEN_OUT[name]
    if _UNITS.fullmatch(name):
        return rf"\si{{\{name}}}"
    if short := _SHORT.fullmatch(name):
        return short["prefix"].replace("u", "µ") + short["unit"].replace("ohm", "Ω")
    return command[0]
