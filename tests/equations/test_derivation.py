import html
import re

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from pytest import approx

from dipolreport.analysis.equations.directivity import closed_form
from dipolreport.analysis.equations.pattern import factors
from dipolreport.analysis.equations.weights import DolphDesign
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.documents.handout.derivation import derivation
from dipolreport.report.documents.parts import maths
from dipolreport.report.documents.parts.blocks import Chapter, InapplicableError, Table
from dipolreport.report.documents.parts.equation_table import equation_table
from tests import strategies
from tests.support import load

SOURCES = {"model": "isotropic"}
SPHERICAL = {"angles": "spherical"}
NEEDS = "equation pattern main_lobes nulls side_lobes half_power_width null_width directivity"


@pytest.fixture(autouse=True, scope="module")
def _formulas_as_text():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(maths, "_sliced", lambda drawn, indent=0: maths.escape(drawn.text + " "))
        yield


def text_of(blocks):
    texts = []
    for block in blocks:
        if isinstance(block, Table):
            cells = [cell.content for group in block.groups for row in group for cell in row]
            texts += [*block.head, *cells, block.note]
        else:
            texts.append(block.html)
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", " ".join(texts))).split())


def derived(spec, plane="vertical", needs=None):
    design = load(spec)
    evaluation = Evaluation(design)
    cut = evaluation.usual_cut(plane)
    return text_of(derivation(Chapter(design.front, 1), evaluation, cut, needs))


def table(spec):
    design = load(spec)
    evaluation = Evaluation(design)
    return text_of([equation_table(Chapter(design.front), evaluation, evaluation.cuts)])


def on_z(count, spacing=0.5, dipole=SOURCES, **keys):
    group = {"count": count, "along": "z", "spacing": spacing} | keys
    return {"dipole": dipole, "group": group, "sheet": SPHERICAL}


def test_a_maximum_at_the_edge_of_the_visible_region():
    text = derived(on_z(10, 0.25, phase_step=-108))
    assert "from −198° to −18°" in text
    # |sin(90°) / sin(9°)|
    assert (
        "edge of the region, where ψ = −18°. Instead of the full 10 it reaches 6.392, at θ = 0.00°"
        in text
    )
    assert "Hansen and Woodyard" in text


def test_the_main_lobe_ends_at_its_nulls():
    text = derived(on_z(4))
    # cos θ = ±λ/(Nd)
    assert re.search(r"ends at its nulls, 60.00° and 120.00°. Between them it is 60.00°", text)
    assert "refer all phases to the middle" in text


def test_the_horizon_is_no_half_power_point():
    text = derived({"dipole": {"model": "monopole"}, "ground": {"height": 0}})
    # Half of the half-wave dipole's 78.08°, and twice its directivity of 1.641.
    assert re.search("cuts the lobe off before that.*width is 39.04°", text)
    assert "= 3.282" in text


def test_the_dipole_factor_moves_the_peak():
    text = derived(on_z(4, dipole={"model": "short"}, phase_step=-90))
    theta = np.radians(np.linspace(50, 80, 300_001))
    psi = np.pi * np.cos(theta) - np.pi / 2 + 1e-12
    peak = np.degrees(theta[np.argmax(np.sin(theta) * np.sin(2 * psi) / np.sin(psi / 2))])
    assert "it is 0.87 at 60.00°" in text
    assert f"moves to {peak:.2f}°" in text


def test_dolphs_design_is_that_of_balanis():
    """Antenna Theory, example 6.9: ten elements and a ratio of 20, with x₀ rounded to 1.0851."""
    design = DolphDesign(10, 20)
    assert design.x0 == approx(1.0851, abs=1e-4)
    pairs = design.pair_polynomials()
    assert pairs[5][9] == 1
    assert list(pairs[4][[9, 7]]) == [9, -9]


@pytest.mark.parametrize("count", [3, 4, 7, 10])
def test_dolphs_weights_give_his_polynomial(count):
    design = DolphDesign(count, 20)
    half_phase = np.linspace(0, np.pi / 2, 7)
    total = 0
    for pair, coefficients in design.pair_polynomials().items():
        weight = np.polynomial.polynomial.polyval(design.x0, coefficients)
        multiple = 2 * pair - 1 + count % 2
        total += (2 if pair else 1) * weight * np.cos(multiple * half_phase)
    x = design.x0 * np.cos(half_phase)
    assert total / 2 == approx(np.cos((count - 1) * np.arccos(x + 0j)).real, abs=1e-9)


def test_dolphs_weights_are_derived():
    text = derived(on_z(5, taper={"chebyshev": 20}), needs=["weights"])
    assert "= 1.2933" in text
    assert not re.search(r"\d\.\d\d", text.partition("Amplitudes.")[0])
    assert "0.5176, 0.8326, 1, 0.8326, 0.5176" in text


@pytest.mark.parametrize(
    ("model", "along"),
    [
        ("isotropic", "z"),
        ("short", "z"),
        ("short", [1, 0, 2]),
        ("half-wave", "x"),
        ("monopole", "x"),
    ],
)
@pytest.mark.parametrize("feed", [{"phase_step": -70}, {"amplitudes": [1, -2, 0.5, 3]}])
def test_closed_directivities_are_the_integrals(model, along, feed):
    spec = {
        "dipole": {"model": model},
        "group": {"count": 4, "along": along, "spacing": 0.6} | feed,
    }
    if model == "monopole":
        spec["ground"] = {"height": 0}
    evaluation = Evaluation(load(spec))
    form = closed_form(evaluation.antenna, factors(evaluation.field))
    directivity = form.of_element * evaluation.peak.amplitude**2 / form.power
    assert 10 * np.log10(directivity) == approx(evaluation.directivity_dbi, abs=1e-6)


def test_a_broadside_line_at_half_a_wavelength_has_the_directivity_n():
    text = derived(on_z(8), needs=["directivity"])
    assert "mutual terms vanish" in text
    assert "= 8 In decibels" in text


def test_a_solution_has_only_the_steps_that_it_needs():
    spec = on_z(6)
    nulls = derived(spec, needs=["nulls"])
    assert "Nulls." in nulls
    assert not re.search("Maxima|Half-power|Directivity|Characteristic", nulls)
    assert len(nulls) < len(derived(spec)) / 3
    assert derived(spec, needs=["colour"]) == ""


def test_the_phase_step_of_a_steered_line():
    text = derived(on_z(4) | {"steer": {"theta": 60, "phi": 0}}, needs=["phase_step"])
    assert re.search(r"−180° ?· ?0.5 = −90°", text)
    assert "cos θ_0" in text
    assert not re.search("90°|π/2", text.partition("Phase step.")[0])


def test_a_phase_step_counts_up_to_whole_turns():
    text = derived(on_z(4, 0.25, phase_step=270), needs=["phase_step"])
    assert re.search(r"= −90° A whole turn .* phase step of 270°", text)


@settings(max_examples=12, phases=[Phase.generate])
@given(strategies.all_specs(), st.sampled_from(["en", "de"]), st.sampled_from(NEEDS.split()))
def test_spherical_sheets_have_none_of_the_other_letters(spec, language, need):
    spec = spec | {"sheet": SPHERICAL, "language": language}
    texts = [table(spec)]
    try:
        texts += [derived(spec, "horizontal"), derived(spec, "vertical", [need, "phase_step"])]
    except InapplicableError:
        assert "V =" in texts[0]
    assert not re.search(r"δ|[Ee]levation|\bG\b|cos ψ cos|{|nan\b", " ".join(texts))


def test_the_table_of_real_wires_says_that_it_is_the_ideals():
    members = [{"position": [0, 0, 0]}, {"position": [-0.2, 0, 0], "parasitic": True}]
    spec = {"frequency": "145 MHz", "group": {"members": members}}
    text = table(spec | {"dipole": {"diameter": "4 mm"}})
    assert "equations of the ideal antenna" in text
    assert "not fed carry no current" in text
    assert "E(ψ)/A = 1 " in text
    assert "ideal" not in table(on_z(2))


def test_the_table_defines_its_letters_and_names_the_factors():
    group = {"count": 4, "along": "z", "spacing": 0.7, "phase_step": 180, "taper": "hamming"}
    text = table({"dipole": {"length": 1.2}, "group": group, "ground": {"height": 3}})
    for letter in ("A", "γ", "L", "c", "d", "δ", "δ_p", "a_m", "h"):
        assert re.search(rf"(^|[ ;]){letter} (is|scales)", text), letter
    assert "[Dipole factor]" in text
    assert "[Group factor]" in text
    assert "0.54" in text
