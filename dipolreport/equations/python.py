"""Prints an expression as Python."""

from __future__ import annotations

from fractions import Fraction

from .algebra import ONE, is_negative, number, unsigned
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


def python(node: Expression) -> str | None:
    """In psi and phi with pi, sin, cos, exp, sqrt and abs; None for a sum over a table."""
    return None if any(isinstance(part, Summation) for part in parts(node)) else _text(node)


def _number(node: Number) -> str:
    value = complex(node.value)
    if value.imag:
        text = f"({value.real!r}{value.imag:+}j)" if value.real else f"{value.imag:.15g}j"
    else:
        text = f"{value.real:.15g}"
    if not node.of_pi:
        return text
    ratio = Fraction(value.real).limit_denominator(16)
    if value.imag or not ratio or abs(ratio - value.real) > 1e-14:
        return f"{text}*pi"
    top = "pi" if ratio.numerator == 1 else f"{ratio.numerator}*pi"
    return top if ratio.denominator == 1 else f"{top}/{ratio.denominator}"


def _text(node: Expression) -> str:
    if is_negative(node):
        return "-" + _factor(unsigned(node))
    match node:
        case Number():
            return _number(node)
        case Variable(name):
            return name
        case Symbol():
            return _text(number(node.value))
        case Named(_, body):
            return _text(body)
        case Sum((first, *others)):
            signed = (f" {'-' if is_negative(t) else '+'} {_factor(unsigned(t))}" for t in others)
            return _text(first) + "".join(signed)
        case Product(coefficient, factors):
            return "*".join(
                map(_factor, factors if coefficient == ONE else (coefficient, *factors))
            )
        case Quotient(top, bottom):
            return f"{_factor(top)}/{_atom(bottom)}"
        case Power(base, exponent):
            return f"{_atom(base)}**{_atom(exponent)}"
        case Call(function, argument):
            return f"{function}({_text(argument)})"
    raise TypeError(node)


def _factor(node: Expression) -> str:
    if isinstance(node, Named):
        return _factor(node.body)
    return f"({_text(node)})" if isinstance(node, Sum) or is_negative(node) else _text(node)


def _atom(node: Expression) -> str:
    text = _text(node)
    return text if isinstance(node, Call) or text.isalnum() else f"({text})"
