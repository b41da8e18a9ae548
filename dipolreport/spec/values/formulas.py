"""Formulas such as `=-360*d*cos(60)`. They are parsed here, and never passed to Python.

The grammar, from the loosest binding to the tightest:

    sum     = product (("+" | "-") product)*
    product = signed (("*" | "/") signed)*
    signed  = ("+" | "-") signed | power
    power   = atom ("^" signed)?
    atom    = number | name | function "(" sum ")" | "(" sum ")"

So -2^2 is −4, and 2^3^2 is 2^9. The parser descends by these rules, and works out each
part as it reads it.
"""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from dipolreport.errors import did_you_mean, one_of, quoted
from dipolreport.physics.angles import in_turn

from ..form import UnreadableError
from .numerals import DECIMAL, decimal_value, plain_signs
from .units import dimension_of

Parameters = Mapping[str, float]

MOST_CHARACTERS = 1_000
MOST_NESTING = 32

_NAME = r"[^\W\d]\w*"
_TOKEN = re.compile(rf"(?P<number>{DECIMAL})|(?P<name>{_NAME})|\*\*|\S", re.IGNORECASE)
_SINE_OF_RIGHT_ANGLES = (0.0, 1.0, 0.0, -1.0)


def _sin(degrees: float) -> float:
    """Exact at right angles, so that cos(90) is 0 and tan(90) has no value."""
    if degrees % 90 == 0:
        return _SINE_OF_RIGHT_ANGLES[int(in_turn(degrees) // 90)]
    return math.sin(math.radians(degrees))


def _cos(degrees: float) -> float:
    return _sin(90 - degrees)


_CONSTANTS = {"pi": math.pi, "π": math.pi}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda degrees: _sin(degrees) / _cos(degrees),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}
_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


@dataclass(frozen=True)
class _Token:
    """`kind` is "number", "name" or None for a sign. The end of the formula has no `text`."""

    text: str
    offset: int
    kind: str | None = None


def is_formula(text: str) -> bool:
    return text.lstrip().startswith("=")


def names_in(text: str) -> tuple[str, ...]:
    """The parameters that a formula uses. Any other text uses none."""
    if not is_formula(text) or len(text) > MOST_CHARACTERS:
        return ()
    names = (token.text for token in _tokens(text) if token.kind == "name")
    return tuple(dict.fromkeys(name for name in names if name not in _CONSTANTS | _FUNCTIONS))


def check_name(name: str) -> None:
    """Refuses a name for a parameter that no formula could use."""
    if not re.fullmatch(_NAME, name):
        mend = "use letters, digits and _, and start with a letter"
        raise UnreadableError(f"{quoted(name)} cannot be the name of a parameter", mend)
    if name in _CONSTANTS or name in _FUNCTIONS:
        raise UnreadableError(f"{quoted(name)} has its own meaning in formulas", "choose another")


def evaluate(text: str, parameters: Parameters) -> float:
    """The finite value of a formula that starts with =. Angles are in degrees."""
    if len(text) > MOST_CHARACTERS:
        cause = f"the formula is longer than the limit of {MOST_CHARACTERS:,} characters"
        raise UnreadableError(cause)
    return _Parser(_tokens(text), parameters).formula() + 0.0


def _tokens(text: str) -> list[_Token]:
    plain = plain_signs(text).replace("÷", "/")
    tokens = [
        _Token(found[0].replace("**", "^"), found.start(), found.lastgroup)
        for found in _TOKEN.finditer(plain, plain.index("=") + 1)
    ]
    return [*tokens, _Token("", len(plain.rstrip()))]


def _finite(value: float, token: _Token) -> float:
    if not math.isfinite(value):
        raise UnreadableError("the formula's value is too large", offset=token.offset)
    return value


def _looked_up(name: _Token, parameters: Parameters) -> float:
    if name.text in _CONSTANTS:
        return _CONSTANTS[name.text]
    try:
        return parameters[name.text]
    except KeyError:
        mend = did_you_mean(name.text, [*parameters, "pi"])
        mend = mend or f"add it, as in `parameters: {{{name.text[:20]}: 1}}`"
        cause = f"there is no parameter {quoted(name.text)}"
        raise UnreadableError(cause, mend, name.offset) from None


def _called(function: _Token, argument: float) -> float:
    try:
        return _FUNCTIONS[function.text](argument)
    except (ValueError, ZeroDivisionError):
        cause = f"{function.text}({argument:g}) has no value"
        raise UnreadableError(cause, offset=function.offset) from None


def _combined(sign: _Token, left: float, right: float) -> float:
    try:
        value = _OPERATORS[sign.text](left, right)
    except OverflowError:
        value = math.inf
    except ZeroDivisionError:
        raise UnreadableError("the formula divides by zero", offset=sign.offset) from None
    except ValueError:
        cause = f"{left:g} to the power of {right:g} has no value"
        raise UnreadableError(cause, offset=sign.offset) from None
    return _finite(value, sign)


class _Parser:
    def __init__(self, tokens: list[_Token], parameters: Parameters) -> None:
        self._tokens = tokens
        self._parameters = parameters
        self._position = 0
        self._depth = 0

    def formula(self) -> float:
        value = self._sum()
        if self._next.text:
            raise self._stray_token()
        return value

    @property
    def _next(self) -> _Token:
        return self._tokens[self._position]

    def _take(self) -> _Token:
        token = self._next
        self._position += 1
        return token

    def _chain(self, signs: tuple[str, ...], operand: Callable[[], float]) -> float:
        value = operand()
        while self._next.text in signs:
            sign = self._take()
            value = _combined(sign, value, operand())
        return value

    def _sum(self) -> float:
        return self._chain(("+", "-"), self._product)

    def _product(self) -> float:
        return self._chain(("*", "/"), self._signed)

    def _signed(self) -> float:
        # Every way into a deeper level passes through here.
        self._depth += 1
        if self._depth > MOST_NESTING:
            cause = f"the formula nests deeper than the limit of {MOST_NESTING}"
            raise UnreadableError(cause, offset=self._next.offset)
        if self._next.text in ("+", "-"):
            factor = -1 if self._take().text == "-" else 1
            value = factor * self._signed()
        else:
            value = self._power()
        self._depth -= 1
        return value

    def _power(self) -> float:
        base = self._atom()
        if self._next.text != "^":
            return base
        sign = self._take()
        return _combined(sign, base, self._signed())

    def _atom(self) -> float:
        token = self._take()
        if token.kind == "number":
            return _finite(decimal_value(token.text), token)
        if token.kind == "name":
            return self._name_or_call(token)
        if token.text == "(":
            return self._bracket(token)
        place = f"before {quoted(token.text)}" if token.text else "at the end of the formula"
        raise UnreadableError(f"a number or a name is missing {place}", offset=token.offset)

    def _name_or_call(self, name: _Token) -> float:
        has_bracket = self._next.text == "("
        if name.text in _FUNCTIONS and has_bracket:
            return _finite(_called(name, self._bracket(self._take())), name)
        if name.text in _FUNCTIONS:
            mend = f"write {name.text}(…)"
            raise UnreadableError(f"{quoted(name.text)} needs brackets", mend, name.offset)
        if has_bracket:
            mend = did_you_mean(name.text, _FUNCTIONS)
            mend = mend or f"use {one_of(_FUNCTIONS)}, or put * before the bracket"
            raise UnreadableError(f"{quoted(name.text)} is not a function", mend, name.offset)
        return _looked_up(name, self._parameters)

    def _bracket(self, opening: _Token) -> float:
        value = self._sum()
        if not self._next.text:
            raise UnreadableError("this bracket is not closed", offset=opening.offset)
        if self._next.text != ")":
            raise self._stray_token()
        self._take()
        return value

    def _stray_token(self) -> UnreadableError:
        """The error for a token that stands where only an operator could."""
        token = self._next
        if dimension_of(token.text):
            mend = "put * before a name; a value with a unit belongs under 'parameters'"
        elif token.kind or token.text == "(":
            mend = "put * before it to multiply"
        else:
            mend = "a formula has + - * / ^ and round brackets"
        cause = f"{quoted(token.text)} cannot stand here in a formula"
        return UnreadableError(cause, mend, token.offset)
