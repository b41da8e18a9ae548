"""Figures and warnings that could answer another question than the one that was asked."""

import re
from pathlib import Path

import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import dipolreport
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import figure
from dipolreport.analysis.search import settled
from dipolreport.report.wording.figure_text import figure_value, impedance_text, quantity_text
from dipolreport.report.wording.messages import warning_lines
from dipolreport.report.wording.words import Words
from tests.support import ROOT, load, result, run, write

RESONANT = "frequency: 14.1 MHz\ndipole: {length: resonant, diameter: 2 mm}\n"
TWO_BANDS = "vary: {frequency: [14.1 MHz, 21.2 MHz]}\n"
STEERED = "group: {count: 4, along: z, spacing: 3/4}\nsteer: {elevation: 45}\n"
LEVEL = "frequency: 100 MHz\npower: 1 kW\ndipole: {axis: y}\n"
OVER_SOIL = "frequency: 14 MHz\ndipole: {axis: y}\nground: {height: 12 m, soil: average}\n"
STACK = (
    "frequency: 98.1 MHz\ndipole: {length: resonant, diameter: 20 mm}\n"
    "group: {count: 4, along: z, spacing: 2.6 m}\n"
)


def warnings_of(spec):
    return " ".join(" ".join(warning_lines(Evaluation(load(spec)))).split())


def sheet(spec):
    """The text of its HTML."""
    run("build", write("a.yaml", spec), "--format", "html")
    page = re.sub(r"<(style|script)>.*?</\1>", "", Path("build/a.html").read_text(), flags=re.S)
    return " ".join(re.sub("<[^>]*>", " ", page).split())


def test_a_series_over_frequency_says_that_each_variant_is_cut_anew(folder):
    spec = RESONANT + TWO_BANDS + "sheet: {figures: [network.swr]}"
    assert "‘band’" in warnings_of(spec)
    text = sheet(spec)
    assert "cut anew" in text
    # A thin wire is resonant at about 0.485 wavelengths.
    assert re.search(r"14.1 MHz 10\.3\d m .* 21.2 MHz 6\.8\d+ m", text)


@pytest.mark.parametrize(
    ("keys", "is_anew"),
    [
        ("dipole: {length: 10 m, diameter: 2 mm}", False),
        ("dipole: {length: 0.48, diameter: 2 mm}", True),
        ("dipole: {length: 10 m, diameter: 2 mm}\nfeed: {match: true}", True),
        ("dipole: {length: 10 m, diameter: 2 mm}\nground: {height: 1 λ}", True),
    ],
)
def test_any_size_that_follows_the_frequency_makes_another_antenna(keys, is_anew):
    assert ("cut anew" in warnings_of("frequency: 14.1 MHz\n" + TWO_BANDS + keys)) == is_anew


@pytest.mark.parametrize("dipole", ["model: half-wave", "model: short", "length: 0.7"])
def test_a_grating_lobe_that_is_stronger_than_the_steered_beam(dipole):
    """It is out of sight below d = 1 / (1 + sin 45°) = 0.5858 λ, and 3/4 of that hides it all."""
    text = warnings_of(STEERED + f"dipole: {{{dipole}}}")
    assert "stronger than the steered beam" in text
    assert "below 0.585 λ" in text
    assert "below 0.439 λ" in text


def test_the_advised_spacing_avoids_the_grating_lobe():
    assert "below 0.585 λ" in warnings_of(STEERED + "dipole: {model: isotropic}")
    assert warnings_of(STEERED.replace("3/4", "0.585")) == ""
    assert warnings_of(STEERED.replace("3/4", "0.439") + "dipole: {model: isotropic}") == ""


@pytest.mark.parametrize(
    ("spec", "warning"),
    [
        ("group: {count: 4, along: z, spacing: 1, beam_tilt: 35}", "stronger than the steered"),
        ("group: {count: 4, along: z, spacing: 1/2}\nsteer: {elevation: 70}", "does not follow"),
        ("group: {count: 4, along: z, spacing: 1/2}\nsteer: {azimuth: 30}", "has no effect"),
        ("group: {count: 4, along: x, spacing: 1/2}\nsteer: {azimuth: 0}", "grating lobe"),
    ],
)
def test_a_beam_that_is_not_where_it_was_sent(spec, warning):
    assert warning in warnings_of(spec)


@pytest.mark.parametrize(
    "spec",
    [
        OVER_SOIL,
        OVER_SOIL + "group: {count: 4, along: y, spacing: 1/2}\nsteer: {azimuth: 20}",
        STACK,
        LEVEL,
        RESONANT + "band: {from: 14 MHz, to: 14.35 MHz}",
        "group: {count: 2, along: x, spacing: 1/2}",
        "group: {count: 2, along: x, spacing: 1/2, phase_step: 180}",
        "group: {count: 2, along: x, spacing: 1/8, phase_step: 180}",
        "group: {count: 8, along: x, spacing: 1/4}\nsteer: {azimuth: 0}",
        "group: {count: 4, along: z, spacing: 1}",
        "group: {count: 8, along: z, spacing: 0.9, beam_tilt: 6}",
        "group: {count: 4, along: y, spacing: 1/2}\nreflector: {side: -x, distance: 1/4}",
        "dipole: {axis: x}\nground: {height: 0.2 λ}",
        "frequency: 100 MHz\nvary: {frequency: [90 MHz, 100 MHz]}",
    ],
)
def test_a_plain_spec_does_not_warn(spec):
    assert warnings_of(spec) == ""


@pytest.mark.parametrize("path", sorted(ROOT.glob("specs/[a-z]*.yaml")), ids=lambda path: path.stem)
def test_no_example_warns(path):
    assert warning_lines(Evaluation(settled(dipolreport.load(path)))) == []


def test_a_level_dipole_has_no_vertical_part_on_the_horizontal_cut(folder):
    found = result(LEVEL)
    assert found["components"]["vertical"]["erp_w"] == approx(1000, rel=1e-3)
    assert found["polarisation"]["horizontal_erp_w"] == approx(1000, rel=1e-3)
    assert found["polarisation"]["vertical_erp_w"] is None
    assert found["polarisation"]["vertical_gain_dbi"] is None
    assert "Vertical part none on the horizontal cut" in sheet(LEVEL)


def test_the_parts_of_a_slanted_dipole_on_the_horizontal_cut():
    """A short dipole 30° from upright: the parts are 1.5 sin² 30° and 1.5 cos² 30° at most."""
    evaluation = Evaluation(load({"dipole": {"model": "short", "axis": [0, 1, 3**0.5]}}))
    for part, gain in (("horizontal", 1.5 / 4), ("vertical", 1.5 * 3 / 4)):
        found = figure(evaluation, f"polarisation.{part}_gain_dbi")
        assert found == approx(10 * np.log10(gain), abs=1e-3)


def test_a_requirement_on_a_null_shows_no_field(folder):
    spec = """frequency: 100 MHz
power: 1 kW
directions: {up: {azimuth: 0, elevation: 90}}
require: {directions.up.gain_dbi: {max: -30}, directions.up.erp_w: {max: 1}}"""
    text = " ".join(sheet(spec).split())
    assert "≤ −30 dBi −∞" in text
    assert "≤ 1 W 0 W" in text


def test_a_beam_straight_up_is_all_horizontal():
    found = result("dipole: {axis: x}\nground: {height: 0.2 λ}")
    assert found["polarisation"]["horizontal_gain_dbi"] == found["gain_dbi"]
    assert found["polarisation"]["vertical_gain_dbi"] is None


def test_requiring_a_part_warns_where_its_maximum_is_off_the_cut():
    off = warnings_of(LEVEL + "require: {components.vertical.erp_w: {max: 10}}")
    assert "‘polarisation.vertical_erp_w’" in off
    assert warnings_of(LEVEL + "require: {components.horizontal.erp_w: {min: 10}}") == ""
    assert result(LEVEL + "require: {polarisation.vertical_erp_w: {max: 10}}")["requirements"][0][
        "passed"
    ]


def test_the_lobe_of_real_wires_ends_at_its_first_minima(folder):
    """Those of the array factor lie at sin φ = λ / (4 · 2.6 m)."""
    width = 2 * np.degrees(np.arcsin(299.792458 / 98.1 / 10.4))
    lobe = result(STACK)["cuts"][1]["main_lobes"][0]
    assert lobe["lobe_width"] == approx(width, abs=0.2)
    assert lobe["null_width"] == approx(180)
    text = sheet(STACK)
    assert f"{lobe['lobe_width']:.1f}°" in text
    assert "180.0°" not in text


@pytest.mark.parametrize(
    ("spec", "name", "width"),
    [
        ("group: {count: 4, along: y, spacing: 1/2}", "horizontal", 60),
        ("group: {count: 2, along: x, spacing: 1/4, phase_step: -90}", "horizontal", 360),
        ("group: {count: 2, along: y, spacing: 1, amplitudes: [1, 0.5]}", "horizontal", 60),
        ("{dipole: {model: short}, ground: {height: 1/2 λ}}", "vertical", 30),
        ("{dipole: {axis: y}, ground: {height: 1 λ}}", "vertical", 30),
        ("dipole: {axis: z}", "horizontal", None),
    ],
)
def test_the_width_between_minima(spec, name, width):
    assert figure(Evaluation(load(spec)), f"{name}.lobe_width") == approx(width, abs=1e-3)


def test_a_ripple_ends_no_lobe_on_the_sheet(folder):
    """The field swings by 1 ± 0.1, so it never falls to half its power."""
    spec = "group: {count: 2, along: y, spacing: 1, amplitudes: [1, 0.1]}\ncuts: [{horizontal: 0}]"
    assert "between minima –" in run("evaluate", write("a.yaml", spec)).stdout


def test_a_short_wire_keeps_its_resistance():
    """20 π² (L/λ)² is 0.0111 Ω."""
    evaluation = Evaluation(load("frequency: 15 MHz\ndipole: {length: 0.15 m}"))
    assert figure_value(Words(), evaluation, "feed.1.resistance") == "0.011\u00a0Ω"
    assert impedance_text(Words("de"), 0.0326 - 9000j, 0) == "0,033\u00a0−\u00a0j9000"


@given(
    st.floats(1e-8, 10),
    st.sampled_from(["Ω", "%", "", "A", "W", "m", "V", "ampere"]),
    st.sampled_from([None, 0, 1, 2]),
)
def test_no_size_prints_as_zero(value, unit, decimals):
    assert re.search("[1-9]", quantity_text(Words(), unit, value, decimals))


def test_evaluate_starts_with_the_cuts_through_the_beam(folder):
    done = run("evaluate", write("a.yaml", OVER_SOIL))
    assert done.stderr == ""
    assert "No radiation" not in done.stdout
    assert re.search(r"characteristic, φ\s=\s(\d+)", done.stdout)[1] == "24"
    assert [cut["at"] for cut in result(OVER_SOIL)["cuts"]][:2] == [0, 0]


@pytest.mark.parametrize(
    ("angles", "direction"), [("spherical", "θ = 125.8"), ("compass", "bearing 90.0")]
)
def test_evaluate_speaks_the_notation_of_the_spec(folder, angles, direction):
    spec = yaml.safe_load(STEERED) | {"sheet": {"angles": angles}}
    done = run("evaluate", write("a.yaml", spec))
    assert direction in " ".join(done.stderr.split())
    assert direction[:-1] in " ".join(done.stdout.split())
    assert "azimuth" not in done.output
    assert "ψ" not in done.output
