import base64
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from dipolreport.spec.handout.blocks import BLOCKS
from tests.documents.handouts import THREE, editions, section
from tests.strategies import specs
from tests.support import pdf_text, run, write

QUESTIONS = (
    *("equation", "horizontal", "vertical", "main_lobes", "nulls", "side_lobes", "side_lobe_db"),
    *("half_power_width", "null_width", "front_to_back_db", "peak", "directivity_dbi"),
)


@settings(max_examples=max(8, settings.default.max_examples // 10))
@given(specs(), st.sampled_from(["en", "de"]), st.sampled_from(["horizontal", "vertical"]))
def test_every_block_and_question_copes_with_any_design(spec, language, plane):
    # `explore` refuses most designs, and has tests of its own.
    shown = [name for name in BLOCKS if name != "explore"]
    task = {"exercise": {"ask": list(QUESTIONS)}, "show": shown, "plane": plane}
    _, solved = section(language, design=spec, **task)
    assert not re.search(r"\bnan\b|None|−0[.,]0+(?!\d)", solved)
    assert "1.5" in solved


def test_the_derivation_has_its_steps_and_is_true_to_the_drawing():
    pair = {"count": 2, "along": "x", "spacing": 1, "phase_step": 90}
    text, _ = section(design={"dipole": {"model": "short"}, "group": pair}, show=["derivation"])
    steps = ["Path difference.", "Phase difference.", "Sum.", "Dipole factor.", "Characteristic."]
    places = [text.index(step) for step in [*steps, "Maxima.", "Nulls.", "Half-power width."]]
    assert places == sorted(places)
    assert "from element 2 is shorter" in text
    assert "a lead of 90°" in text
    assert "equals n minus 0.25" in text
    assert "1 0.75 ±41.41°" in text
    assert "(1.1)" in text


@pytest.mark.parametrize("angle", [60, {"phi": 60}, {"bearing": 30}])
def test_path_difference_and_phasors_have_their_closed_forms(angle):
    text, _ = section(design=THREE, angle=angle, show=["path_difference", "phasors"])
    assert (
        "1.1: Seen from above: towards ψ = 60° the rays of neighbours differ by |Δs| = 0.25 λ"
        in text
    )
    assert "Their sum has the length 1." in text


@pytest.mark.parametrize(
    ("design", "block", "reason"),
    [
        ({"group": {"count": 4, "radius": 1}}, "construction", "needs a line"),
        ({"title": "One"}, "phasors", "more than one dipole"),
        (THREE | {"cuts": [{"horizontal": 30}]}, "path_difference", "does not lie in the plane"),
        (THREE, "trend", "a varied value"),
        ({"group": {"count": 4, "radius": 1}}, "unit_circle", "needs a line"),
        (THREE, "coupling", "a diameter"),
        (THREE, "feed", "the lines that feed them"),
        (THREE, "band", "has no band"),
    ],
)
def test_a_block_that_cannot_apply_says_why(design, block, reason):
    assert reason in section(design=design, show=[block])[0]


def test_prose_quotes_figures():
    text = (
        "@{horizontal.nulls.1:2}, @{2.horizontal.main_lobes}, $a = @{horizontal.side_lobe_percent}$"
    )
    found, _ = section("de", design=THREE, vary={"group.spacing": [0.25, 1]}, text=text, show=[])
    assert found == "1 A 48,19°, 0°; ±90° und 180°, a ist gleich 33,3 %"


@pytest.mark.parametrize("command", ["check", "build"])
def test_mistakes_in_prose_are_located(folder, command):
    write(
        "h.yaml",
        "sections:\n- title: A\n  text: |\n    Good $d$.\n    Bad $d/\\lamda$ and $x^{2$.\n",
    )
    done = run(command, "h.yaml", status=2)
    assert re.findall(r"h.yaml:(\d+:\d+)", done.stderr) == ["5:12", "5:27"]
    write("h.yaml", "sections:\n- title: A\n  design: {title: One}\n  text: No @{horizontal.nulls}")
    assert "h.yaml:4:12: this design has no figure" in run(command, "h.yaml", status=2).stderr


def test_an_exercise_with_variants_is_solved_for_each_and_for_no_other():
    task = {"vary": {"group.spacing": [0.75, 1]}, "exercise": {"ask": ["nulls"]}}
    for text in section(design=THREE, **task):
        assert "d = 0.75 λ" in text
        assert "d = 1 λ" in text
        assert "0.5 λ" not in text
    assert text.count("Working: d =") == 2


def test_the_nulls_of_the_ground_factor_are_derived():
    design = {"dipole": {"axis": "y"}, "ground": {"height": 1}}
    text, _ = section(design=design, show=["derivation"])
    assert "1 0.5 30.00°; the same to the rear" in text.partition("Nulls (Ground factor)")[2]


def test_bars_in_a_table_and_decimal_commas_are_maths():
    text, _ = section("de", text="| a | b |\n|--|--|\n| $|E|$ | $0,3$ |\n| $5 | $6 |")
    assert text == "1 A a b Betrag von E 0,3 $5 $6"


def test_the_key_figures_of_every_cut_are_shown():
    cuts = [{"vertical": angle} for angle in (0, 15, 30, 45, 60, 75)]
    text, _ = section(design=THREE | {"cuts": cuts}, show=["figures"])
    assert re.findall(r"ψ = (\d+)°", text) == ["0", "15", "30", "45", "60", "75"]


def test_the_students_copy_holds_no_answer(folder):
    exercise = {"ask": list(QUESTIONS), "solution": "Sesame."}
    write(
        "h.yaml",
        {"sections": [{"title": "A", "design": THREE, "show": list(BLOCKS), "exercise": exercise}]},
    )
    run("build", "h.yaml", "--format", "pdf,html,json")

    def everything(stem):
        page = Path(f"build/{stem}.html").read_text(encoding="utf-8")
        pictures = [
            base64.b64decode(data).decode()
            for data in re.findall(r"svg\+xml;base64,([^\"]+)", page)
        ]
        labels = re.findall(r">([^<]+)</text>", " ".join(pictures))
        plain = re.sub(r'base64,[^"]+', "", page)
        return " ".join(
            [plain, *labels, pdf_text(f"build/{stem}.pdf"), Path(f"build/{stem}.json").read_text()]
        )

    students, solutions = everything("h"), everything("h-solutions")
    for answer in ("48.19", "36.18", "9.54", "7.38", "Sesame", "data-readings=", "cosine of"):
        assert answer in solutions
        assert answer not in students
    assert "Find the directions of the nulls" in students
    assert not PdfReader("build/h.pdf").attachments
    run("verify", "build/h-solutions.pdf")


def test_the_angles_are_shown_once():
    lesson = {"title": "A", "design": THREE, "show": []}
    for sections in ([lesson] * 2, [lesson, {"title": "B", "show": ["angles"]}]):
        page = editions({"sheet": {"angles": "spherical"}, "sections": sections})[""]
        assert page.count("polar angle θ is counted from +z") == 1


def test_a_section_says_how_its_designs_are_compared():
    series = {"design": THREE, "vary": {"group.spacing": [0.25, 1]}}
    series["show"] = ["series", "overlay", "overlay_db"]
    assert section(**series)[0].count("At equal currents") == 3
    assert section(**series, compare="gain")[0].count("At equal power") == 3


def test_a_derivation_can_be_cut_down_to_some_results():
    text, _ = section(design=THREE, show=[{"block": "derivation", "steps": ["nulls"]}])
    assert "±48.19°" in text
    assert "Half-power" not in text


def test_the_coupling_of_a_real_pair_is_near_that_of_thin_dipoles():
    """Thin half-wave dipoles λ/2 apart have −12.5 − j29.9 Ω (Carter, 1932)."""
    design = {"frequency": "145 MHz", "dipole": {"length": "resonant", "diameter": "0.1 mm"}}
    design["group"] = {"count": 2, "along": "x", "spacing": 0.5}
    text, _ = section(design=design, show=["coupling", "phasors"])
    resistance, reactance = re.search(r"−(\d+) − j(\d+) Ω", text).groups()
    assert (int(resistance), int(reactance)) == pytest.approx((12.5, 29.9), abs=2.5)
    assert "intended currents" in text


FOUND = THREE | {
    "parameters": {"x": 1},
    "group": THREE["group"] | {"amplitudes": ["=x", 1, "=x"]},
    "find": {"parameters.x": {"min": 0, "max": 1}},
    "goal": {"minimise": "horizontal.half_power_width"},
    "require": {"horizontal.side_lobe_db": {"max": -20}},
}


def test_a_found_value_is_quoted_and_kept_from_the_students():
    """(2x − 1) / (2x + 1) = 0.1 gives x = 11/18."""
    exercise = {"solution": "It is @{found.parameters.x:3}."}
    task, solved = section(design=FOUND, show=["geometry", "search"], exercise=exercise)
    assert "It is 0.611." in solved
    assert "0.61" not in task


def test_tolerances_are_quoted():
    """The values are from 400,000 samples of a direct sum: 84 % and −24.4 dB."""
    design = {
        "group": {"count": 2, "along": "x", "spacing": 0.25, "phase_step": -90},
        "directions": {"back": {"azimuth": 180, "elevation": 0}},
        "require": {"directions.back.level_db": {"max": -20}},
        "tolerance": {"amplitude": "0.5 dB", "phase": 5},
    }
    text = "@{tolerance.yield} at @{tolerance.figures.directions.back.level_db.p50}"
    found, _ = section(design=design, text=text, show=["tolerance"])
    share, level = re.search(r"(\d+) % at −([\d.]+) dB", found).groups()
    assert int(share) == pytest.approx(84, abs=4)
    assert float(level) == pytest.approx(24.4, abs=0.7)


@pytest.mark.parametrize(
    ("design", "varied", "plane"),
    [
        (THREE, {"group.spacing": [0.25, 0.5, 0.75, 1]}, "Horizontal"),
        (
            {"group": THREE["group"] | {"of": {"count": 2, "along": "z", "spacing": 1}}},
            {"group.of.spacing": [0.5, 0.75]},
            "Vertical",
        ),
    ],
)
def test_a_series_is_compared_in_a_plane_that_changes(design, varied, plane):
    assert section(design=design, vary=varied, show=["figures"])[0].startswith(f"1 A {plane} ")


def test_a_series_says_once_that_its_cuts_are_alike_to_the_rear():
    stack = {"dipole": {"model": "short"}, "group": {"count": 2, "along": "z", "spacing": 0.75}}
    series = {"vary": {"group.spacing": [0.75, 1]}, "plane": "vertical", "show": ["figures"]}
    text, _ = section(design=stack, **series)
    # The nulls lie where sin φ = λ/2d.
    assert "±41.8°, ±90.0°" in text
    assert text.count("to the rear") == 1

    cardioids = {"group": {"count": 2, "along": "x", "spacing": 0.75, "phase_step": -90}}
    text, _ = section(design=cardioids, **series)
    assert "same lobes and nulls" not in text


def test_a_lecture_in_theta_and_phi(folder):
    line = {"group": {"count": 6, "along": "z", "spacing": 0.5}, "steer": {"theta": 60}}
    sections = [
        {"title": "One", "design": line, "show": ["overlay", "series", "derivation"]},
        {"title": "Two", "design": line, "vary": {"steer.theta": [60, 90]}, "show": ["figures"]},
        {"title": "Task", "design": line, "exercise": {"ask": ["nulls"], "points": 5}},
    ]
    write("stem.yaml", {"title": "Lines", "sheet": {"angles": "spherical"}, "sections": sections})
    run("build", "stem.yaml", "--format", "pdf")
    text = pdf_text("build/stem.pdf")
    assert "θ = 60°" in text
    assert "5 points" in text
    assert not re.search(r"theta|±\d|lg|stem|points in all|At equal currents", text)


def test_the_maths_in_a_designs_name_is_typeset_before_the_lecturers_caption():
    designs = [THREE | {"title": r"$\alpha$ row"}, THREE | {"title": "Other"}]
    text, _ = section(designs=designs, show=[{"block": "geometry", "caption": "Seen from above."}])
    assert "Figure 1.1: alpha row – Seen from above." in text
