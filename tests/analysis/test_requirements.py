import pytest

from tests.support import result


def row(spacing, **keys):
    return {"group": {"count": 4, "along": "y", "spacing": spacing, **keys}}


@pytest.mark.parametrize(
    ("spec", "name", "bounds", "passed"),
    [
        (row(0.5), "directivity_dbi", {"min": 9}, True),
        (row(0.5), "directivity_dbi", {"min": "10 dBi"}, False),
        (row(0.5), "horizontal.half_power_width", {"min": 26, "max": 27}, True),
        (row(0.5), "horizontal.side_lobe_db", {"max": -11}, True),
        (row(0.5, taper={"chebyshev": 30}), "horizontal.side_lobe_db", {"max": -30}, True),
        # A grating lobe is a side lobe of 0 dB.
        (row(1), "horizontal.side_lobe_db", {"max": -3}, False),
        # No side lobe passes; any other figure that is not there fails.
        (row(0.5, taper="binomial"), "horizontal.side_lobe_db", {"max": -60}, True),
        ({}, "horizontal.half_power_width", {"max": 360}, False),
        (row(0.5), "peak.azimuth", {"min": 355, "max": 5}, True),
        (row(0.5), "peak.bearing", {"min": -5, "max": 5}, False),
    ],
)
def test_verdicts(spec, name, bounds, passed):
    (verdict,) = result(spec | {"require": {name: bounds}})["requirements"]
    assert (verdict["name"], verdict["passed"]) == (name, passed)


@pytest.mark.parametrize("radius", [0.34, 0.354, 0.37, 0.39])
def test_the_equal_lobes_of_a_turned_ring_are_no_grating_lobes(radius):
    spec = {"dipole": {"axis": "y"}, "group": {"count": 4, "radius": radius, "turn": True}}
    found = result(spec | {"require": {"horizontal.side_lobe_db": {"max": -10}}})
    assert len(found["cuts"][0]["main_lobes"]) == 4
    assert found["requirements"][0]["passed"]


def test_a_plane_means_the_cut_through_the_peak():
    spec = {"dipole": {"model": "short", "axis": "x"}, "require": {"vertical.peak": {"min": 1}}}
    assert result(spec | {"cuts": [{"horizontal": 10}]})["requirements"][0]["passed"]
