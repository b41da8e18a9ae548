"""Builds expressions, and simplifies them on the way as a textbook would."""

from __future__ import annotations

import math

from .expression import (
    FUNCTIONS,
    Call,
    Expression,
    Named,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    Variable,
    parts,
    value_of,
)

Operand = Expression | complex

ZERO, ONE, J = Number(0), Number(1), Number(1j)
_ROUNDING = 1e-13


def number(value: complex, of_pi: bool = False) -> Number:
    """Parts that are whole but for rounding are made whole."""

    def tidy(part: float) -> float:
        return round(part) if abs(part - round(part)) < _ROUNDING else part

    real, imaginary = tidy(complex(value).real), tidy(complex(value).imag)
    value = complex(real, imaginary) if imaginary else real
    return Number(value, of_pi and value != 0)


def degrees(angle: float) -> Number:
    return number(angle / 180, of_pi=True)


def _node(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else number(operand)


def split(node: Expression) -> tuple[Number, tuple[Expression, ...]]:
    """The coefficient and the other factors."""
    if isinstance(node, Product):
        return node.coefficient, node.factors
    return (node, ()) if isinstance(node, Number) else (ONE, (node,))


def is_negative(node: Expression) -> bool:
    """Whether it would be printed with a minus in front."""
    value = split(node)[0].value
    return value.real < 0 if not value.imag else value.real == 0 and value.imag < 0


def unsigned(node: Expression) -> Expression:
    return times(-1, node) if is_negative(node) else node


def times(*operands: Operand) -> Expression:
    value: complex = 1
    pis, factors = 0, []
    for coefficient, others in (split(_node(operand)) for operand in operands):
        value, pis = value * coefficient.value, pis + coefficient.of_pi
        factors += list(others)
    value *= math.pi ** max(pis - 1, 0)
    # A coefficient may be tiny and still matter, since it scales all the rest.
    coefficient = number(value, pis > 0) if abs(value) > 1e-6 else Number(value, pis > 0)
    if value == 0:
        return ZERO
    if not factors:
        return coefficient
    if coefficient == ONE and len(factors) == 1:
        return factors[0]
    return Product(coefficient, tuple(factors))


def plus(*operands: Operand) -> Expression:
    """Numbers are gathered where the first of them stands."""
    terms: list[Expression] = []
    for operand in map(_node, operands):
        terms += operand.terms if isinstance(operand, Sum) else [operand]
    numbers = [term for term in terms if isinstance(term, Number) and term.value]
    if len(numbers) > 1:
        of_pi = all(n.of_pi for n in numbers)
        terms[terms.index(numbers[0])] = number(
            sum(n.value if of_pi else n.plain for n in numbers), of_pi
        )
        for other in numbers[1:]:
            del terms[len(terms) - 1 - terms[::-1].index(other)]
    terms = [term for term in terms if term != ZERO]
    if len(terms) == 2 and isinstance(terms[0], Number) and is_negative(terms[0]):
        terms.reverse()
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO


def minus(first: Operand, second: Operand) -> Expression:
    return plus(first, scaled(-1, second))


def scaled(factor: Operand, operand: Operand) -> Expression:
    """A product, multiplied out."""
    terms = operand.terms if isinstance(operand, Sum) else (operand,)
    return plus(*(times(factor, term) for term in terms))


def over(top: Operand, bottom: Operand) -> Expression:
    top, bottom = _node(top), _node(bottom)
    if top in (ZERO, bottom):
        return ZERO if top == ZERO else ONE
    if isinstance(bottom, Number) and bottom.value:
        return scaled(Number(1 / bottom.plain), top)
    return times(-1, Quotient(unsigned(top), bottom)) if is_negative(top) else Quotient(top, bottom)


def power(base: Expression, exponent: Operand) -> Expression:
    exponent = _node(exponent)
    coefficient, factors = split(base)
    if not isinstance(exponent, Number):
        return Power(base, exponent)
    return times(Number(coefficient.plain**exponent.plain), *(Power(f, exponent) for f in factors))


def _call(function: str, argument: Expression) -> Expression:
    if isinstance(argument, Number):
        return number(FUNCTIONS[function](argument.plain))
    return Call(function, argument)


def _circular(quarters: int, argument: Expression) -> Expression:
    """cos(argument + quarters · π/2), with whole quarter turns taken out of the argument."""
    if isinstance(argument, Sum):
        shift = next((t for t in argument.terms if isinstance(t, Number) and t.of_pi), ZERO)
        turns = 2 * shift.value.real
        if abs(turns - round(turns)) < _ROUNDING:
            quarters, argument = quarters + round(turns), minus(argument, shift)
    function, sign = (("cos", 1), ("sin", -1), ("cos", -1), ("sin", 1))[quarters % 4]
    terms = argument.terms if isinstance(argument, Sum) else (argument,)
    if all(map(is_negative, terms)):
        argument, sign = scaled(-1, argument), -sign if function == "sin" else sign
    return times(sign, _call(function, argument))


def cos(argument: Expression) -> Expression:
    return _circular(0, argument)


def sin(argument: Expression) -> Expression:
    return _circular(-1, argument)


def phasor(phase: Expression) -> Expression:
    """e^(j · phase)."""
    if isinstance(phase, Number) and (2 * phase.value.real) % 1 == 0:
        return _call("exp", times(J, phase))
    return Call("exp", times(J, phase))


def sqrt(argument: Expression) -> Expression:
    return _call("sqrt", argument)


def magnitude(node: Expression) -> Expression:
    """|a · b| as |a| · |b|, without bars round what cannot be negative."""
    coefficient, factors = split(_folded(node))
    bare = [f for f in factors if not (isinstance(f, Call) and f.function == "exp")]
    return times(
        Number(abs(coefficient.value), coefficient.of_pi),
        *(
            f if isinstance(f, Call) and f.function in ("sqrt", "abs") else Call("abs", f)
            for f in bare
        ),
    )


def named(latex: str, body: Expression, implied: bool = False) -> Expression:
    body = _folded(body)
    return body if isinstance(body, Number) else Named(latex, body, implied)


def _folded(node: Expression) -> Expression:
    """As one number, if it has no letters."""
    if isinstance(node, Number) or any(isinstance(p, Variable | Symbol) for p in parts(node)):
        return node
    return number(value_of(node))


def sine_from_cosine(cosine: Expression) -> Expression:
    """√(1 − c²) up to its sign: sin t for c = cos t, and cos t for c = sin t."""
    match unsigned(cosine):
        case Call("cos", angle):
            return sin(angle)
        case Call("sin", angle):
            return cos(angle)
    return sqrt(minus(1, power(cosine, 2)))
