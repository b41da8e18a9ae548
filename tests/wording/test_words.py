import re
import string

import pytest

from dipolreport.analysis.equations.notation import COMPASS, NOTATIONS, SPHERICAL
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.wording.captions import variant_name
from dipolreport.report.wording.description import summary
from dipolreport.report.wording.figure_text import figure_value, impedance_text
from dipolreport.report.wording.words import Words, catalogue
from tests.support import load


def test_both_catalogues_have_the_same_keys_and_facts():
    def facts(text):
        fields = string.Formatter().parse(re.sub(r"\$.+?\$", "", text))
        names = {name for _, name, _, _ in fields if name}
        return {name for name in names if not re.match(r"(letter|tex|[tT]erm)\.", name)}

    english, german = ({k: facts(v) for k, v in catalogue(name).items()} for name in ("en", "de"))
    assert english == german


def test_numbers():
    english, german = Words(), Words("de")
    assert [english.fixed(v) for v in (-0.04, -1.26, 18.75, 18.749999999)] == [
        "0.0",
        "−1.3",
        "18.8",
        "18.8",
    ]
    assert [german.short(v) for v in (0.25, 100, 1234.56)] == ["0,25", "100", "1235"]
    assert german.maths(r"0.8\pi") == r"0{,}8\pi"
    assert english.level(120) == "∞"
    assert english.si(999.7, "W") == "1\u00a0kW"


def test_angles_read_as_people_read_them():
    assert Words().direction("horizontal", 359.99) == "0.0°"
    assert Words("en", COMPASS).direction("horizontal", 120) == "330.0°"
    found = [
        Words().direction("vertical", angle, 0).split() for angle in (10, 90, 170, 200, 270, 350)
    ]
    assert found == [["10°"], ["90°"], ["10°", "rear"], ["−20°", "rear"], ["−90°"], ["−10°"]]


@pytest.mark.parametrize(
    ("axis", "along", "name"),
    [
        ("z", "x", "Horizontale Dipolzeile"),
        ("x", "z", "Vertikale Dipolzeile"),
        ("z", "z", "Vertikale Dipollinie"),
        ("x", "x", "Horizontale Dipollinie"),
    ],
)
def test_the_classical_pairs_are_named(axis, along, name):
    design = load({"dipole": {"axis": axis}, "group": {"count": 2, "along": along, "spacing": 1}})
    assert summary(Words("de"), design.antenna) == f"{name}: 2 Halbwellendipole"


@pytest.mark.parametrize("notation", NOTATIONS.values(), ids=NOTATIONS)
def test_a_notation_turns_angles_out_and_in_again(notation):
    for azimuth in (0, 35, 90, 270):
        assert notation.azimuth.own(notation.azimuth.shown(azimuth)) == azimuth
    for elevation in (-90, -10, 0, 60):
        assert notation.elevation.own(notation.elevation.shown(elevation)) == elevation


def test_the_notation_reaches_angles_letters_and_terms():
    compass = Words("de", COMPASS)
    assert compass.azimuth_is(30) == "Kurs\u00a060°"
    assert [compass.rim_label("horizontal", angle) for angle in (0, 30, 90)] == ["O", "60°", "N"]
    spherical = Words("en", SPHERICAL)
    assert spherical.direction_is("vertical", 150).split() == ["θ", "=", "60°", "rear"]
    assert spherical.azimuth_is(30).split() == ["φ", "=", "30°"]
    assert spherical("notation.elevation_axis") == "Polar angle θ"
    assert spherical.rim_label("vertical", 270) == "180°"


@pytest.mark.parametrize(
    ("impedance", "text"),
    [(27 + 0.04j, "27 + j0"), (7.6 - 0.16j, "7.6 − j0.2"), (0.033 + 0.0042j, "0.033 + j0.004")],
)
def test_a_reactance_has_no_more_digits_than_its_impedance_bears(impedance, text):
    assert impedance_text(Words(), impedance, 0).replace("\u00a0", " ") == text


@pytest.mark.parametrize(("language", "text"), [("en", "12,000"), ("de", "12\u202f000")])
def test_a_figure_in_a_sentence_keeps_its_thousands(language, text):
    row = {"count": 120, "along": "y", "spacing": 0.5}
    evaluation = Evaluation(load({"group": {"count": 100, "along": "x", "spacing": 1, "of": row}}))
    assert figure_value(Words(language), evaluation, "dipole_count") == text


@pytest.mark.parametrize(
    ("path", "name"),
    [("ground.height", "h = 20 λ"), ("power", "power = 20 W"), ("parameters.height", "h = 20")],
)
def test_a_bare_varied_number_has_the_unit_in_which_its_key_takes_it(path, name):
    spec = "parameters: {height: 10}\nground: {height: =height/40}\n"
    (variant,) = load(spec + f"vary: {{{path}: [20]}}").variants
    assert variant_name(Words(), variant).split() == name.split()
