"""The whole pattern: dipole factor × group factor × super-group factors × surroundings."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..antenna.directions import TAU, Array
from ..antenna.field import Field
from ..antenna.groups import LinearArray
from ..antenna.radiator import orients
from .algebra import ONE, magnitude, named, split, times, unsigned
from .dipole_factor import dipole_factor
from .direction import Direction, Form
from .expression import Call, Expression, Sum, Summation, parts, value_of
from .image_factor import image_factor, image_pair, parity
from .latex import definitions, latex
from .line_factor import PhasedLine, line_factor
from .python import python
from .sums import members_factor
from .vector_sum import element_factor, general_sum

_LONGEST_INLINE_SUM = 3


@dataclass(frozen=True, eq=False)
class PatternFactor:
    """`role` is dipole, element, group, super_group, reflector, ground, or sum for the whole."""

    role: str
    letter: str
    symbols: Expression
    numbers: Expression
    phased: PhasedLine | None = None
    index: str = ""
    #: The antenna and its image in a conductor, as a pair.
    mirrored: PhasedLine | None = None

    @property
    def fed(self) -> PhasedLine | None:
        """The former name of `phased`, until its users have moved."""
        return self.phased

    def amplitudes(self, psi: Array, phi: Array) -> Array:
        """|factor| (K,) at angles (K,) in radians, taken a hair off them to avoid any 0/0."""
        blocks = zip(*(np.array_split(a + 1e-7, len(a) // 32 + 1) for a in (psi, phi)), strict=True)
        values = [value_of(self.numbers, psi=a, phi=b) + 0 * a for a, b in blocks]
        return np.abs(np.concatenate(values))


@dataclass(frozen=True, eq=False)
class _Level:
    positions: Array
    currents: Array
    phased: PhasedLine | None = None


def _levels(source: Field) -> list[_Level]:
    """The scalar factors from the inside out, with steered currents."""
    radiator, aim = source.radiator, source.antenna.aim
    found = [
        _Level(
            g.positions, g.currents, PhasedLine.of(g, aim) if isinstance(g, LinearArray) else None
        )
        for g in radiator.scalar_groups
    ]
    if radiator.axis is not None:
        rest = radiator.oriented
        signs = 1 if source.antenna.dipole.isotropic else rest.axes @ radiator.axis
        found.append(_Level(rest.positions, rest.currents * signs))
    return [
        replace(
            level,
            currents=level.currents * np.exp(-1j * TAU * (level.positions @ aim)),
            phased=level.phased if len(level.currents) > 1 else None,
        )
        for level in found[::-1]
        if len(level.currents) > 1 or abs(abs(level.currents[0]) - 1) > 1e-14
    ]


def factors(source: Field, direction: Direction | None = None) -> list[PatternFactor]:
    """Their product's magnitude is the field in the open space, in units of A."""
    antenna, radiator, axis = source.antenna, source.radiator, source.radiator.axis
    both = [Form(direction or Direction(), symbols) for symbols in (True, False)]
    levels = _levels(source)
    signs = [
        math.prod(parity(level.positions, level.currents, plane) for level in levels)
        if axis is not None and not 1e-14 < abs(axis @ plane.normal) < 1 - 1e-14
        else 0
        for plane in antenna.planes
    ]
    turned = len(antenna.groups) - len(radiator.scalar_groups) - sum(map(orients, antenna.groups))
    if turned or not all(signs):
        whole = general_sum(antenna, both[1])
        return [PatternFactor("sum", "V", general_sum(antenna, both[0]), whole)]

    if axis is None:
        symbols, numbers = (element_factor(antenna, radiator.oriented, n) for n in both)
        found = [PatternFactor("element", "F", symbols, numbers)]
    else:
        symbols, numbers = (dipole_factor(antenna.dipole, axis, n) for n in both)
        found = [PatternFactor("dipole", "F", symbols, unsigned(numbers))]
    for depth, level in enumerate(levels, 1):
        index = str(depth) if len(levels) > 1 else ""
        indexed = [replace(form, index=index) for form in both]
        symbols, numbers = (
            line_factor(level.phased, n)
            if level.phased
            else members_factor(level.positions, level.currents, n)
            for n in indexed
        )
        role, letter = "group" if depth == 1 else "super_group", indexed[0].letter("G")
        found.append(PatternFactor(role, letter, symbols, unsigned(numbers), level.phased, index))
    for plane, sign in zip(antenna.planes, signs, strict=True):
        assert axis is not None
        height = plane.distance + float(radiator.centre @ plane.normal)
        symbols, numbers = (unsigned(image_factor(plane, height, axis, sign, n)) for n in both)
        role, letter = ("ground", "K") if plane is antenna.ground else ("reflector", "R")
        pair = None if plane.soil else image_pair(plane, height, axis, sign)
        found.append(PatternFactor(role, letter, symbols, numbers, mirrored=pair))
    return found


def product(found: list[PatternFactor]) -> Expression:
    """With the design's numbers. A long sum stands as its letter, to be defined on its own line."""
    magnitudes = []
    for factor in found:
        inner = [part for part in parts(factor.numbers) if isinstance(part, Sum | Summation)]
        is_long = any(isinstance(p, Summation) or len(p.terms) > _LONGEST_INLINE_SUM for p in inner)
        is_root = any(
            isinstance(f, Call) and f.function == "sqrt" for f in split(factor.numbers)[1]
        )
        stays = is_root or not is_long
        magnitudes.append(
            magnitude(factor.numbers if stays else named(factor.letter, factor.numbers))
        )
    return times(ONE, *magnitudes)


def equation(source: Field) -> dict[str, str | None]:
    """The printed equation as `latex` and as `python`, which is 0 beyond a ground or wall."""
    total = product(factors(source))
    sides = [Direction().radial(plane.normal) for plane in source.antenna.planes]
    clauses = [f"E/A = {latex(total)}", *map(" ".join, definitions(total))]
    clauses += [rf"{latex(side)} \geq 0" for side in sides]
    code = python(total)
    if code:
        # A step from 0 to 1, shifted so that the plane itself is open.
        for side in (f"({python(side)} + 1e-12)" for side in sides):
            code += f"*(1 + {side}/abs{side})/2"
    return {"latex": r",\quad ".join(clauses).replace(r"\dfrac", r"\frac"), "python": code}
