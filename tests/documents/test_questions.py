"""The sheet and the terminal answer what people ask, and lead to the right choice."""

import re

import pytest

from tests.documents.test_datasheet import screen_text
from tests.support import faults, result, run, write

HEIGHTS = """
frequency: 7.15 MHz
dipole: {axis: y}
ground: {height: 33 ft, soil: average}
vary: {ground.height: [3 ft, 15 ft, 27 ft, 33 ft]}
"""
MIXED = """
frequency: 98 MHz
power: 1 kW
dipole: {axis: [0, 0.866, 0.5]}
group: {count: 2, along: z, spacing: 1, of: {count: 4, radius: 0.15, turn: true}}
"""
TILTED = {
    "group": {"count": 4, "along": "z", "spacing": 0.85, "phase_step": 20},
    "directions": {"farm": {"elevation": -10}, "old town": {"elevation": [-15, -2]}},
}
WALL = {"reflector": {"side": "-x", "distance": 0.25}}


def test_a_series_over_soil_leads_with_the_gain(folder):
    gains = ["−3.98", "4.90", "6.20", "6.02"]
    printed = run("evaluate", write("a.yaml", HEIGHTS)).stdout
    assert re.findall(r"ft +gain (\S+) dBi, directivity", printed) == gains
    table = screen_text(HEIGHTS).partition("Variant Gain Directivity")[2]
    assert re.findall(r"ft (\S+) dBi", table) == gains


def test_a_series_compares_the_figures_that_it_names():
    spec = {
        "group": {"count": 2, "along": "x", "spacing": 0.5},
        "vary": {"group.phase_step": [0, 180]},
        "sheet": {"figures": ["feed.1.resistance"]},
    }
    # Z11 ± Z12, with 73.1 Ω and −12.5 Ω.
    table = screen_text(spec).partition("Variant Resistance of dipole 1")[2]
    assert re.findall(r"(\S+) Ω", table)[:2] == ["60.6", "85.7"]


def test_the_erp_is_given_by_its_parts():
    text = screen_text(MIXED)
    assert "both parts 1.77 kW" in text
    assert re.search(r"Horizontal part \S+ dBi, ERP 871 W", text)
    assert re.search(r"Vertical part \S+ dBi, ERP 918 W", text)
    assert "part" not in screen_text("power: 1 kW").partition("Assumptions")[0].split()


def test_a_steep_beam_is_measured_on_great_circles():
    inner = {"count": 8, "along": "y", "spacing": 0.125}
    spec = {
        "dipole": {"model": "isotropic"},
        "group": {"count": 10, "along": "x", "spacing": 0.125, "of": inner},
        "steer": {"theta": 10, "phi": 90},
    }
    assert re.search(r"Half-power width 41.7° / \S+ across / vertical", screen_text(spec))


def test_directions_stand_in_a_table_and_on_the_terminal(folder):
    text = screen_text(TILTED)
    assert "farm 0° −10° −2.1 dB 6.24 dBi" in text
    assert "old town 0° −15° … −2° −7.4 dB … 0.0 dB" in text
    assert "Level −2.1 dB" in run("evaluate", write("a.yaml", TILTED)).stdout


def test_a_sector_of_bearings_reads_as_it_was_typed():
    spec = {"directions": {"sea": {"bearing": [350, 20]}}, "sheet": {"angles": "compass"}}
    assert "sea 350° … 20° 0°" in screen_text(spec)


@pytest.mark.parametrize(
    ("name", "bounds", "value", "passed"),
    [
        ("level_db", {"max": -1}, 0, False),
        ("level_db", {"min": -8}, -7.439, True),
        ("level_db", {"min": -7, "max": 1}, -7.439, False),
        ("level_db.min", {"max": -7}, -7.439, True),
    ],
)
def test_max_tests_the_highest_value_of_a_sector_and_min_the_lowest(name, bounds, value, passed):
    found = result(TILTED | {"require": {f"directions.old town.{name}": bounds}})
    (verdict,) = found["requirements"]
    assert (verdict["value"], verdict["passed"]) == (pytest.approx(value, abs=0.002), passed)


def test_a_demand_on_a_direction_that_cannot_be_met_is_refused():
    spec = WALL | {"directions": {"back": {"azimuth": [60, 120]}}}
    lowest = {"require": {"directions.back.level_db": {"min": -30}}}
    assert "behind the wall" in faults(spec | lowest)[0][3]
    misspelt = {"require": {"directions.bakc.level_db": {"max": -30}}}
    assert "did you mean 'back'" in faults(spec | misspelt)[0][3]
    assert result(spec | {"require": {"directions.back.level_db": {"max": 0}}})["requirements"]


def test_the_relative_field_is_listed_by_bearing():
    spec = {
        "dipole": {"model": "short"},
        "group": {"count": 2, "along": "y", "spacing": 0.25, "phase_step": -90},
        "sheet": {"angles": "compass", "field_table": 30},
    }
    table = screen_text(spec).partition("Relative field")[2]
    # The cardioid cos(π/4 · (1 − cos bearing)), and cos φ · cos(π/4 · (1 − cos φ)) upwards.
    for entry in (" 0° 1.000", " 90° 0.707 −3.01", " 120° 0.383", " 180° 0.000", " 60° 0.462"):
        assert entry in table


def test_a_wire_of_any_length_has_its_radiation_resistance():
    # A full-wave dipole has 199 Ω at the maximum of its current.
    text = screen_text("dipole: {length: 1}")
    assert re.search(r"R / Ω .* 199\.\d", text)
    assert "at the current’s maximum" in text


def test_a_tilt_is_described_as_it_was_given():
    spec = {
        "group": {"count": 4, "along": "z", "spacing": 0.8, "beam_tilt": 3},
        "tilt": {"down": 10, "bearing": 90},
        "sheet": {"angles": "compass"},
    }
    text = screen_text(spec)
    assert "4 dipoles along z, d = 0.8 λ; phased for a tilt of 3° down" in text
    assert "10° down, towards bearing 90°" in text


def test_page_one_says_how_many_built_antennas_meet_the_requirements():
    spec = {
        "group": {"count": 2, "along": "x", "spacing": 0.25, "phase_step": -90},
        "directions": {"back": {"azimuth": 180, "elevation": 0}},
        "require": {"directions.back.level_db": {"max": -20}},
        "tolerance": {"amplitude": "0.5 dB", "phase": 5},
    }
    first_page = screen_text(spec).partition("Horizontal characteristic")[0]
    assert re.search(r"As built 8\d % meet the requirements", first_page)


def test_a_sheet_of_real_wires_names_them_and_draws_what_was_intended():
    wires = {"length": 0.47, "diameter": "4 mm", "metal": "aluminium"}
    pair = {"count": 2, "along": "x", "spacing": 0.25, "phase_step": -90}
    spec = {"frequency": "145 MHz", "dipole": wires, "group": pair, "feed": {"drive": "voltages"}}
    text = screen_text(spec)
    assert "4 mm thick, aluminium" in text
    assert "intended, with ideal currents" in text
    members = [{"position": [0, 0, 0]}, {"position": [-0.2, 0, 0], "parasitic": True}]
    text = screen_text(spec | {"group": {"members": members}})
    assert "1 fed and 1 parasitic" in text
    assert "Equations" not in text


def test_a_beam_to_the_zenith_is_never_listed_as_a_circle(folder):
    spec = "dipole: {axis: y}\nground: {height: 0.2}"
    assert "φ = 90°" not in screen_text(spec).partition("Lobes and nulls")[2]
    printed = run("evaluate", write("a.yaml", spec)).stdout
    assert "φ = 90°" not in printed
    assert "Vertical characteristic, ψ = 90°" in printed


def test_where_nothing_is_radiated_there_is_no_gain_and_no_erp():
    spec = WALL | {"power": "1 kW", "directions": {"back": {"azimuth": 180}}}
    assert "back 180° 0° −∞ −∞ 0 W" in screen_text(spec)
