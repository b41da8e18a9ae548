"""Formulas give what arithmetic gives, or an error that points at the place."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dipolreport.spec.form import UnreadableError
from dipolreport.spec.values import formulas
from dipolreport.spec.values.quantities import DISTANCE, FREQUENCY, counting

PARAMETERS = {"d": 0.5, "x_1": 3.0, "θ": 60.0}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("=-360*d*cos(60)", -90),
        ("= 1 + 2*3 - 4/8", 6.5),
        ("=8/4/2 - 1 - 1", -1),
        ("=-2^2", -4),
        ("=2^3^2", 512),
        ("=2**-1", 0.5),
        ("=(1 + d)*x_1", 4.5),
        ("=−0,5·x_1 × 1e1", -15),
        ("=2*pi - π", math.pi),
        ("=sqrt(x_1)/2 - sin(θ)", 0),
        ("=tan(45) + asin(d) + acos(d) + atan(1)", 136),
        ("=" + "+".join("1" * 499), 499),
    ],
    ids=lambda value: str(value)[:30],
)
def test_values(text, value):
    assert formulas.evaluate(text, PARAMETERS) == pytest.approx(value)


def test_right_angles_are_exact():
    assert formulas.evaluate("=cos(90) + sin(180) + cos(-270)", {}) == 0


@pytest.mark.parametrize(
    ("text", "offset", "words"),
    [
        ("=", 1, "missing at the end"),
        ("=1 +* 2", 4, "missing before '*'"),
        ("=2*(1 + d", 3, "not closed"),
        ("=1)", 2, "cannot stand here"),
        ("=2d", 2, "put * before"),
        ("=d + 2 cm", 7, "with a unit belongs under 'parameters'"),
        ("=1 + x1", 5, "did you mean 'x_1'"),
        ("=sqr(2)", 1, "did you mean 'sqrt'"),
        ("=cos 60", 1, "needs brackets"),
        ("=1/(d - 0.5)", 2, "divides by zero"),
        ("=1 + sqrt(-1)", 5, "sqrt(-1) has no value"),
        ("=acos(2)", 1, "has no value"),
        ("=tan(90)", 1, "has no value"),
        ("=(-8)^(1/3)", 5, "has no value"),
        ("=9^9^9^9", 4, "too large"),
        ("=1e999", 1, "too large"),
        ("=d.real", 2, "cannot stand here"),
        ("=print('a')", 1, "not a function"),
        ("=" + "(" * 400 + "1" + ")" * 400, 33, "limit of 32"),
        ("=" + "-" * 900 + "1", 33, "limit of 32"),
        ("=" + "1+" * 600 + "1", 0, "limit of 1,000"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults(text, offset, words):
    with pytest.raises(UnreadableError) as caught:
        formulas.evaluate(text, PARAMETERS)
    assert words in f"{caught.value.cause}; {caught.value.mend}"
    assert caught.value.offset == offset


def test_the_range_of_the_key_holds_for_a_formula():
    assert counting(10)("=sqrt(2)^2") == 2
    for kind, text in [(counting(10), "=x_1/2"), (DISTANCE, "=-d"), (FREQUENCY, "=145")]:
        with pytest.raises(UnreadableError, match="which gives"):
            kind(text, None, PARAMETERS)


def combined(left, sign, right):
    values = {"+": left[1] + right[1], "-": left[1] - right[1], "*": left[1] * right[1]}
    return f"({left[0]}){sign}({right[0]})", values[sign]


sums = st.recursive(
    st.integers(-9, 9).map(lambda number: (str(number), number)) | st.just(("d", 0.5)),
    lambda inner: st.builds(combined, inner, st.sampled_from("+-*"), inner),
    max_leaves=10,
)


@given(sums)
def test_any_arithmetic(case):
    text, value = case
    assert formulas.evaluate(f"={text}", PARAMETERS) == value


@settings(max_examples=5 * settings.default.max_examples)
@given(st.lists(st.sampled_from([*"0129.,e+-*/^() d²'", "sin(", "sqrt(", "tan(", "pi", "1e308"])))
def test_any_text_gives_a_finite_value_or_a_place_in_it(pieces):
    text = "=" + "".join(pieces)
    try:
        assert math.isfinite(formulas.evaluate(text, PARAMETERS))
    except UnreadableError as error:
        assert 0 <= error.offset <= len(text)
