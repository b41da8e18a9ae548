"""Reads `dipole`, the element of which the antenna is made."""

from __future__ import annotations

from ..antenna.dipole import Dipole, DipoleModel
from ..antenna.directions import Z
from . import limits
from .choices import OneOf
from .direction_reader import read_axis
from .quantities import DISTANCE
from .reader import Reader
from .tree import Node

#: The length in wavelengths of each model that a spec can name. A point source has none.
MODEL_LENGTHS: dict[DipoleModel, float] = {
    "half-wave": 0.5,
    "short": 0.0,
    "isotropic": 0.0,
    "monopole": 0.25,
}
WIRE_LENGTH = DISTANCE.within(1e-6, limits.DIPOLE_LENGTH, "1.25 or 5 m")

_MODEL = OneOf(tuple(MODEL_LENGTHS))
_MONOPOLE_LENGTH = DISTANCE.within(1e-6, limits.DIPOLE_LENGTH / 2, "1/4, 90° or 10 m")
#: In wavelengths. A half wave that was given in metres misses 0.5 by rounding alone.
_SAME_LENGTH = 1e-9


def read_dipole(reader: Reader, node: Node | None) -> Dipole:
    mapping = reader.mapping(node)
    if mapping is None:
        return Dipole()
    axis = read_axis(reader, mapping.get("axis"), "axis") or Z
    model = reader.get(mapping, "model", _MODEL, "half-wave")
    kind = _MONOPOLE_LENGTH if model == "monopole" else WIRE_LENGTH
    length = reader.get(mapping, "length", kind, MODEL_LENGTHS[model])
    if model == "monopole":
        if axis != Z:
            cause = "a monopole stands upright, so its 'axis' must be z"
            reader.fault(mapping["axis"].location, cause, "leave 'axis' out")
        return Dipole(model, 0.25 if abs(length - 0.25) < _SAME_LENGTH else length)
    if abs(length - 0.5) < _SAME_LENGTH:
        return Dipole("half-wave", 0.5, axis)
    return Dipole("length" if length else model, length, axis)
