import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dipolreport.physics.angles import apart, in_turn, signed, wrapped

whole_degrees = st.integers(-2000, 2000)


def test_half_a_turn_has_the_sign_that_each_function_promises():
    assert [signed(angle) for angle in (-180, 180, 540)] == [180, 180, 180]
    assert [in_turn(angle, -180) for angle in (-180, 180, 540)] == [-180, -180, -180]


def test_a_found_angle_just_short_of_a_turn_is_zero():
    assert wrapped([-1e-9, 359.99]).tolist() == [0, 359.99]


def test_an_axis_repeats_after_half_a_turn():
    assert (in_turn(190, period=180), signed(170, period=180)) == (10, -10)
    assert apart(175, 5, period=180) == 10


@given(whole_degrees, whole_degrees)
def test_the_direction_stays_the_same(angle, other):
    assert other <= in_turn(angle, other) < other + 360
    for same in (in_turn(angle, other), signed(angle)):
        assert (same - angle) % 360 == 0
    between = np.degrees(np.arccos(np.cos(np.radians(angle - other))))
    assert apart(angle, other) == pytest.approx(between, abs=1e-5)
