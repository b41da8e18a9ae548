"""Prints an expression as LaTeX.

A long equation is printed in pieces, between which a line may break: before each term of a sum,
and before each factor in bars.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from dipolreport.physics.angles import signed

from .algebra import ONE, is_call, is_negative, unsigned
from .expression import (
    Call,
    Expression,
    Named,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Summation,
    Symbol,
    Variable,
    parts,
)

_NEAT_DENOMINATORS = (1, 2, 3, 4, 6, 7, 8, 9, 12, 16)
#: How near a number must be to a fraction to be printed as one. Phases are rounded to about this.
_NEAT = 1e-11
#: Outside this range a number is written with a power of ten.
_PLAIN_FROM = 1e-4
_PLAIN_BELOW = 1e7
#: The meanings of the symbols that stand for currents.
_CURRENTS = ("weights", "pairs", "centre", "members")
_MOST_LISTED = 16
_UNITS = {"°": r"^{\circ}", "λ": r"\,\lambda", "": ""}


@dataclass(frozen=True)
class Equation:
    """left = first side = second side …, each side in the pieces between which it may break.

    One without a `left` is a remark of one side, such as a list of values.
    """

    left: str
    sides: tuple[tuple[str, ...], ...]

    @classmethod
    def of(cls, left: str, *sides: Expression | str) -> Equation:
        """Leaves out a side that would read like the one before it."""
        found: list[tuple[str, ...]] = []
        for side in sides:
            shown = (side,) if isinstance(side, str) else tuple(pieces(side))
            if shown not in (*found[-1:], (left,)):
                found.append(shown)
        return cls(left, tuple(found))

    @classmethod
    def listing(cls, left: str, entries: list[str]) -> Equation:
        listed = [rf"{entry};\;" for entry in entries[:-1]] + entries[-1:]
        return cls(left, (tuple(listed),) if listed else ())

    @property
    def latex(self) -> str:
        return " = ".join(filter(None, [self.left, *map(" ".join, self.sides)]))


def decimal(value: float) -> str:
    """Four decimals, or four digits of a small value."""
    if value and not _PLAIN_FROM <= abs(value) < _PLAIN_BELOW:
        digits, exponent = f"{value:.3e}".split("e")
        return rf"{float(digits):g}\cdot 10^{{{int(exponent)}}}"
    places = max(4, 3 - math.floor(math.log10(abs(value)))) if value else 1
    return f"{value:.{places}f}".rstrip("0").rstrip(".")


def _neat_fraction(value: float) -> tuple[int, int] | None:
    ratio = Fraction(value).limit_denominator(max(_NEAT_DENOMINATORS))
    top, bottom = ratio.as_integer_ratio()
    is_neat = top > 0 and abs(ratio - value) < _NEAT and bottom in _NEAT_DENOMINATORS
    return (top, bottom) if is_neat else None


def has_round_numbers(node: Expression) -> bool:
    """Whether all its numbers are neat fractions, or have two decimals at most."""
    numbers = [part.coefficient if isinstance(part, Product) else part for part in parts(node)]
    found = [complex(each.value) for each in numbers if isinstance(each, Number)]
    sizes = [abs(size) for each in found for size in (each.real, each.imag)]
    return all(abs(size - round(size, 2)) < _NEAT or _neat_fraction(size) for size in sizes)


def _real(value: float, unit: str, flat: bool) -> str:
    """A positive multiple of a unit such as π: 3π/4 rather than 0.75π, and 1/3 but 0.5."""
    top, bottom = _neat_fraction(value) or (0, 0)
    if not top or (not unit and bottom in (2, 4, 8)):
        return decimal(value) + unit
    numerator = unit if top == 1 and unit else f"{top}{unit}"
    if bottom == 1:
        return numerator
    return f"{numerator}/{bottom}" if flat else rf"\frac{{{numerator}}}{{{bottom}}}"


def _number(node: Number, flat: bool) -> str:
    value = complex(node.value)
    unit = r"\pi" if node.of_pi else ""
    if value.real and value.imag:
        sign = "+" if value.imag > 0 else "-"
        return rf"({decimal(value.real)} {sign} \mathrm{{j}}\,{decimal(abs(value.imag))}){unit}"
    size = _real(abs(value), unit, flat)
    if not value.imag:
        return size
    return r"\mathrm{j}" if size == "1" else rf"\mathrm{{j}}\,{size}"


def _fenced(text: str) -> str:
    is_tall = any(mark in text for mark in ("frac", r"\sum", r"\sqrt", r"\left", "^{"))
    return rf"\left({text}\right)" if is_tall else f"({text})"


def latex(node: Expression, flat: bool = False) -> str:
    """`flat` writes fractions with a stroke, as exponents need them."""
    if is_negative(node):
        return "-" + _factor(unsigned(node), flat)
    match node:
        case Number():
            return _number(node, flat)
        case Variable() | Symbol() | Named():
            return node.latex
        case Sum():
            return " ".join(pieces(node, flat))
        case Product():
            return " ".join(_factors(node, flat))
        case Quotient(top, bottom, slashed) if flat or slashed:
            return f"{_factor(top, True)}/{_factor(bottom, True)}"
        case Quotient(top, bottom):
            return rf"\dfrac{{{latex(top)}}}{{{latex(bottom)}}}"
        case Power(Call("sin" | "cos" as function, argument), exponent):
            return _applied(rf"\{function}^{{{latex(exponent, True)}}}", argument, flat)
        case Power(base, exponent):
            shown = latex(base, flat)
            is_whole = shown.endswith("|") or re.fullmatch(r"\\?\w+(_\S+)?", shown)
            return f"{shown if is_whole else _fenced(shown)}^{{{latex(exponent, True)}}}"
        case Call("abs", argument):
            return rf"\left|{latex(argument, flat)}\right|"
        case Call("sqrt", argument):
            return rf"\sqrt{{{latex(argument, flat)}}}"
        case Call("exp", argument):
            return rf"\mathrm{{e}}^{{{latex(argument, True)}}}"
        case Call(function, argument):
            return _applied(f"\\{function}", argument, flat)
        case Summation(limits, body):
            return rf"\sum{limits} {_factor(body, flat)}"


def _applied(function: str, argument: Expression, flat: bool) -> str:
    shown = latex(argument, flat)
    return f"{function} {shown}" if _is_letter(argument) else function + _fenced(shown)


def _factor(node: Expression, flat: bool) -> str:
    return _fenced(latex(node, flat)) if isinstance(node, Sum) else latex(node, flat)


def _factors(node: Product, flat: bool) -> list[str]:
    factors = node.factors if node.coefficient == ONE else (node.coefficient, *node.factors)
    found = [""]
    before = None
    for factor in factors:
        text = _factor(factor, flat)
        # a/b c could be read as a/(bc).
        has_stroke = flat and "/" in text and isinstance(factor, Number | Quotient)
        if has_stroke and factor is not factors[-1]:
            text = f"({text})"
        if before is None:
            found[-1] += text
        elif is_call(before, "abs", "sqrt") and is_call(factor, "abs", "sqrt"):
            found.append(rf"\cdot {text}")
        elif isinstance(before, Number | Variable) and _is_letter(factor):
            found[-1] += f" {text}"
        else:
            found[-1] += rf"\,{text}"
        before = factor
    return found


def _is_letter(node: Expression) -> bool:
    return isinstance(node, Variable | Named | Symbol)


def pieces(node: Expression, flat: bool = False) -> list[str]:
    if isinstance(node, Sum):
        first, *others = node.terms
        later = (f"{'-' if is_negative(t) else '+'} {_factor(unsigned(t), flat)}" for t in others)
        return [latex(first, flat), *later]
    if isinstance(node, Product) and not is_negative(node):
        return _factors(node, flat)
    return [latex(node, flat)]


def definitions(node: Expression) -> list[Equation]:
    """Of the abbreviations that an expression uses, in the order in which they appear."""
    names = {p.latex: p.body for p in parts(node) if isinstance(p, Named) and not p.implied}
    return [Equation.of(name, body) for name, body in names.items()]


def with_definitions(left: str, node: Expression) -> list[Equation]:
    return [Equation.of(left, node), *definitions(node)]


def values(node: Expression) -> Equation:
    """What its symbols stand for in this design, as d = 0.25 λ."""
    found = {}
    for part in parts(node):
        if isinstance(part, Symbol) and part.unit is not None:
            value = round(np.degrees(part.value), 2) if part.unit == "°" else part.value
            shown = decimal(round(value, 10) + 0.0)
            found[part.latex] = f"{part.latex} = {shown}{_UNITS[part.unit]}"
    return Equation.listing("", list(found.values()))


def listed_currents(node: Expression) -> list[Equation]:
    """The values of the currents that its sums run over, as amplitudes with phases in degrees."""
    found = {}
    for part in parts(node):
        if isinstance(part, Symbol) and part.meaning in _CURRENTS:
            currents = np.atleast_1d(part.value)
            if len(currents) <= _MOST_LISTED:
                listed = [_current(each) for each in currents.tolist()]
                found[part.latex] = Equation.listing(part.latex, listed)
    return list(found.values())


def _current(current: complex) -> str:
    size = decimal(float(f"{abs(current):.3g}"))
    phase = round(float(signed(round(float(np.angle(current, deg=True)), 1))), 1)
    return rf"{size}\angle{{{decimal(phase)}}}{_UNITS['°']}" if phase else size
