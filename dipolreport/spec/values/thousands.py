"""Warns of numbers such as 1.500 W, which are a thousand times larger for a German reader.

The point is always read as a decimal point. There is a warning only where the other reading makes
sense too: 1500 W does, while 145500 MHz and a spacing of 1250 wavelengths do not.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..files.tree import Node, Scalar
from ..form import UnreadableError
from ..model import Notice
from .numerals import split_unit, tidied
from .quantities import LOAD, LOAD_PART, Quantity, load_terms
from .units import DECIBELS_PER_DECADE, Dimension

_DOUBTFUL = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})\.([0-9]{3})(?![0-9]|[eE][-+]?[0-9])")
_POINT = re.compile(r"\.[0-9]")
_HUNDREDS = re.compile(r"[-+]?[1-9][0-9]{2}(?![0-9.,/])")

#: The largest value that people often mean, in base units. Levels and ratios are never that large.
_USUAL_MOST = {
    Dimension.LENGTH: 100.0,
    Dimension.ANGLE: 1800.0,
    Dimension.FREQUENCY: 6e9,
    Dimension.POWER: 5e6,
    Dimension.CONDUCTIVITY: 10.0,
    Dimension.RESISTANCE: 1e5,
    Dimension.CAPACITANCE: 1e-6,
    Dimension.INDUCTANCE: 1e-3,
}
# Amateurs write 3.750 MHz every day, and do not mean gigahertz.
_EIGHTY_METRE_BAND = (3.5e6, 4e6)


class Settled(Scalar):
    """A value that raises no doubt: a search has written it, or its table has warned of it."""


def doubts(node: Scalar, kind: object, wavelength: float | None) -> Iterator[Notice]:
    """The warning, if any, for a value that its kind has read without a fault."""
    if isinstance(node, Settled) or not _DOUBTFUL.search(node):
        return
    if kind is LOAD:
        has_two_readings = any(
            _both_make_sense(term, LOAD_PART, None) for term, _ in load_terms(node)
        )
    else:
        has_two_readings = isinstance(kind, Quantity) and _both_make_sense(node, kind, wavelength)
    if has_two_readings:
        yield both_readings(node)


def doubts_in_list(
    nodes: Iterable[Node], kind: object, wavelength: float | None
) -> Iterator[Notice]:
    """At most one warning for a list, whose other entries may show what the point means."""
    entries = [node for node in nodes if isinstance(node, Scalar)]
    suspects = [entry for entry in entries if is_doubtful(entry)]
    if not suspects or shows_decimal_point(entries):
        return
    if shows_hundreds(entries):
        yield both_readings(suspects[0])
        return
    for suspect in suspects:
        for notice in doubts(suspect, kind, wavelength):
            yield notice
            return


def is_doubtful(text: str) -> bool:
    """Whether a point in the text could stand between thousands."""
    return bool(_DOUBTFUL.search(text))


def shows_decimal_point(texts: Iterable[str]) -> bool:
    """Whether some number, such as 0.250 or 17.5, proves that the point is a decimal one."""
    return any(_POINT.search(text) and not is_doubtful(text) for text in texts)


def shows_hundreds(texts: Iterable[str]) -> bool:
    """Whether there is a number such as 500, beside which 1.000 looks like a thousand."""
    return any(_HUNDREDS.match(tidied(text)) for text in texts)


def both_readings(node: Scalar, typed: str = "") -> Notice:
    """The warning for a value. `typed` is its text in the file, where that differs."""
    facts = {
        "typed": typed or node.strip(),
        "small": _DOUBTFUL.sub(_as_decimal, node.strip()),
        "large": _as_thousands(node.strip()),
    }
    return Notice("thousands", facts, node.location)


def _as_decimal(found: re.Match[str]) -> str:
    """Written so that it raises no doubt: 1.5 for 1.500, and 1.2340 for 1.234."""
    if found[2].endswith("0"):
        return found[0].rstrip("0").rstrip(".")
    return found[0] + "0"


def _as_thousands(text: str) -> str:
    return _DOUBTFUL.sub(r"\1\2", text)


def _both_make_sense(text: str, kind: Quantity, wavelength: float | None) -> bool:
    if not is_doubtful(text):
        return False
    try:
        dimension, unit = kind.unit_of(text, split_unit(text)[1])
        large = kind(_as_thousands(text), wavelength)
    except UnreadableError:
        return False
    if kind.whole:
        return True
    if unit.scale in DECIBELS_PER_DECADE:
        return False
    if dimension is Dimension.FREQUENCY:
        low, high = _EIGHTY_METRE_BAND
        if low < kind(text) < high:
            return False
    return abs(large) <= _USUAL_MOST.get(dimension, 0.0)
