import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.feed import analyse_feed
from tests.strategies import all_specs
from tests.support import load, result

CARDIOID = {"count": 2, "along": "x", "spacing": 0.25, "phase_step": -90}
SOIL = {"frequency": "14.1 MHz", "ground": {"height": 0.6, "soil": "average"}}
SELF = 73.1 + 42.5j


def impedances(spec):
    return [complex(*entry["impedance"]) for entry in result(spec)["feed"]]


def test_the_self_impedance():
    assert impedances({"title": "One"}) == approx([SELF], abs=0.06)


@pytest.mark.parametrize(("spacing", "mutual"), [(0.25, 40.8 - 28.3j), (0.5, -12.5 - 29.9j)])
def test_the_mutual_impedance_side_by_side(spacing, mutual):
    found = impedances({"group": CARDIOID | {"spacing": spacing}})
    assert found == approx([SELF - 1j * mutual, SELF + 1j * mutual], abs=0.13)


def test_an_image_counts_as_a_dipole_in_opposite_phase():
    for place in ({"ground": {"height": 0.25}}, {"reflector": {"side": "+y", "distance": 0.25}}):
        found = impedances({"dipole": {"axis": "x"}} | place)
        assert found == approx([SELF + 12.5 + 29.9j], abs=0.13)


@given(all_specs(), st.sampled_from([0.5, 0.5, 0.1, 0.476, 1, 1.25]))
def test_the_fed_power_is_the_radiated_power(spec, length):
    """The near field gives the impedances and the far field the directivity, apart."""
    if spec["dipole"].get("model") not in ("monopole", "short"):
        spec["dipole"] = {"axis": spec["dipole"]["axis"], "length": length}
    evaluation = Evaluation(load(spec))
    assume(not evaluation.design.overlapping and not evaluation.antenna.soil)
    gain = analyse_feed(evaluation.antenna).gain_dbi(evaluation.peak.amplitude)
    assert gain == approx(evaluation.directivity_dbi, abs=0.01)


@pytest.mark.parametrize("height", [0.3, 2.2])
def test_soil_between_nothing_and_a_conductor(height):
    spec = {"dipole": {"axis": [1, 0, 1]}, "group": CARDIOID, "frequency": 1e7}
    spec["reflector"] = {"side": "-y", "distance": 0.4}

    def over(**soil):
        return impedances(spec | {"ground": {"height": height, **soil}})

    assert over(permittivity=1.001, conductivity=0) == approx(impedances(spec), abs=0.05)
    assert over(permittivity=10, conductivity=1e7) == approx(over(), abs=0.05)


def test_the_ray_method_takes_over_where_the_antenna_is_too_large(monkeypatch):
    exact = impedances({"group": CARDIOID} | SOIL)
    monkeypatch.setattr("dipolreport.analysis.sommerfeld._MOST_TERMS", 0)
    assert impedances({"group": CARDIOID} | SOIL) == approx(exact, abs=1.5)
    low = SOIL | {"dipole": {"axis": "x"}, "ground": {"height": 0.1, "soil": "poor"}}
    assert "0.2" in result(low)["warnings"][-1]


def test_real_ground_takes_its_share():
    found = result({"group": CARDIOID} | SOIL)
    assert found["directivity_dbi"] == approx(7.76, abs=0.01)
    assert found["gain_dbi"] == approx(4.05, abs=0.1)  # by nec2c


def test_without_impedances_there_is_no_gain_over_real_ground():
    too_many = {"count": 257, "along": "x", "spacing": 0.05}
    found = result({"group": too_many, "power": 100} | SOIL)
    assert found["gain_dbi"] is None
    assert not {"feed", "erp_w", "eirp_w"} & set(found)


def test_a_kilowatt_in_a_half_wave_dipole():
    found = result({"power": "1 kW"})
    assert found["erp_w"] == approx(1000, rel=1e-3)
    assert found["field_at_1_km_v_per_m"] == approx(0.222, abs=5e-4)
    assert found["feed"][0]["current_a"] == approx(np.sqrt(1000 / 73.13), rel=1e-3)
    assert found["feed"][0]["voltage_v"] == approx(np.sqrt(1000 / 73.13) * abs(SELF), rel=2e-3)


@pytest.mark.parametrize(
    ("phase", "amplitude", "kind", "sense"),
    [(-90, 1, "circular", "right"), (90, 1, "circular", "left"), (-90, 0.5, "elliptical", "right")],
)
def test_polarisation_overhead(phase, amplitude, kind, sense):
    crossed = {"position": [0, 0, 0], "axis": "y", "phase": phase, "amplitude": amplitude}
    members = [{"position": [0, 0, 0], "axis": "x"}, crossed]
    found = result({"group": {"members": members}, "ground": {"height": 0.25}})["polarisation"]
    assert (found["kind"], found["sense"]) == (kind, sense)
    assert found["axial_ratio_db"] == approx(-20 * np.log10(amplitude), abs=1e-3)


@pytest.mark.parametrize(
    ("axis", "kind"), [("z", "vertical"), ("y", "horizontal"), ([0, 1, 1], "slant")]
)
def test_linear_polarisation(axis, kind):
    assert result({"dipole": {"axis": axis}})["polarisation"]["kind"] == kind
