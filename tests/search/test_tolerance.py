"""Antennas with random errors: against closed forms, and against the exact evaluator."""

import math

import numpy as np
import pytest

from dipolreport import SpecError
from dipolreport.analysis.cut import MOST_DB
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import numbers_of
from dipolreport.analysis.search import settled
from dipolreport.analysis.search.builds import builds_of
from dipolreport.analysis.search.scatter import Scatter, is_sampled
from dipolreport.analysis.search.tolerance import tolerances_of
from dipolreport.physics.antenna.directions import direction
from dipolreport.physics.solver.moments import Response, solve_wires
from dipolreport.spec.figures.names import named_figure
from dipolreport.spec.figures.table import FIGURES
from tests.support import faults, load, result

CARDIOID = """group: {count: 2, along: x, spacing: 1/4, phase_step: -90}
directions: {back: {azimuth: 180, elevation: 0}}
require: {directions.back.level_db: {max: -20}}
tolerance: {amplitude: 0.5 dB, phase: 5}
"""


def builds(spec):
    design = load(spec)
    return builds_of(Evaluation(design), design.tolerance)


def test_how_deep_a_real_cardioids_null_is():
    tolerance = result(CARDIOID)["tolerance"]
    assert tolerance["yield"] == pytest.approx(0.84, abs=0.04)
    level = tolerance["figures"]["directions.back.level_db"]
    assert level["p50"] == pytest.approx(-24.4, abs=0.7)
    assert result(CARDIOID)["tolerance"] == tolerance
    band = tolerances_of(Evaluation(load(CARDIOID))).band(direction([180.0], 0))
    assert 20 * np.log10(band).ravel() == pytest.approx([level["p5"], level["p95"]], abs=0.01)


def test_the_mean_power_pattern():
    # With g = 1 + error: ⟨|E|²⟩ = |⟨g⟩|² |E₀|² + (⟨|g|²⟩ − |⟨g⟩|²) Σ|I|². Ruze (1952).
    drawn = builds("""dipole: {model: isotropic}
group: {count: 6, along: x, spacing: 1/2, taper: binomial}
tolerance: {amplitude: 1 dB, phase: 10, position: 0.02, samples: 20000}""")
    weights = np.array([1, 5, 10, 10, 5, 1]) / 10
    azimuths = np.array([0.0, 30, 60, 75, 90])
    ideal = np.abs(np.exp(1j * np.pi * np.outer(np.cos(np.radians(azimuths)), range(6))) @ weights)
    nepers = math.log(10) / 20
    coherent = math.exp(nepers**2 - math.radians(10) ** 2 - (2 * math.pi * 0.02) ** 2)
    expected = coherent * ideal**2 + (math.exp(2 * nepers**2) - coherent) * (weights @ weights)
    assert drawn.power(direction(azimuths, 0))[1:].mean(axis=0) == pytest.approx(expected, rel=0.03)


@pytest.mark.parametrize(
    "surroundings",
    [
        "",
        "reflector: {side: -x, distance: 0.3}\nground: {height: 1.7}",
        "frequency: 14 MHz\nground: {height: 1.7, soil: average}",
        "frequency: 145 MHz\nfeed: {drive: voltages}",
    ],
    ids=["free space", "wall and ground", "soil", "solved"],
)
def test_the_samples_give_what_the_exact_evaluator_does(surroundings):
    diameter = ", diameter: 4 mm, length: 0.47" if "feed" in surroundings else ""
    drawn = builds(f"""dipole: {{axis: z{diameter}}}
group: {{count: 4, along: y, spacing: 0.6,
  of: {{count: 2, along: x, spacing: 0.2, phases: [0, -80]}}}}
directions: {{side: {{azimuth: [30, 60], elevation: [5, 12]}}}}
tolerance: {{amplitude: 0.5 dB, phase: 4, position: 0.003, samples: 20}}
{surroundings}""")
    scatter = Scatter(drawn)
    exact = [drawn.evaluation(index) for index in (1, 2)]
    for name, error in [
        ("gain_dbi", 0.05),
        ("directivity_dbi", 0.01),
        ("horizontal.half_power_width", 0.05),
        ("horizontal.side_lobe_db", 0.1),
        ("horizontal.front_to_back_db", 0.1),
        ("peak.elevation", 0.1),
        ("directions.side.level_db.max", 0.05),
    ]:
        named = named_figure(name)
        expected = [numbers_of(each, named)[0] for each in exact]
        assert scatter.values(named)[1:3, 1] == pytest.approx(expected, abs=error), name


@pytest.mark.parametrize(
    "antenna",
    [
        "group: {count: 6, along: x, spacing: 1/4, phase_step: -80}",
        "group: {count: 4, along: y, spacing: 1}",
        "group: {count: 4, along: z, spacing: 0.8, beam_tilt: 3}",
        "dipole: {axis: y}\ngroup: {count: 2, along: z, spacing: 1/4, phase_step: -80}",
        "dipole: {axis: y}\nground: {height: 0.7, soil: average}",
        "group: {count: 2, along: y, spacing: 0.7}\nreflector: {side: -x, distance: 1/4}",
    ],
)
def test_every_sampled_figure_has_the_definition_of_the_sheet(antenna):
    keys = "frequency: 14 MHz\npower: 100 W\ntolerance: {phase: 0.001, samples: 20}"
    drawn = builds(f"{antenna}\n{keys}")
    scatter = Scatter(drawn)
    figures = [named_figure(name) for name in FIGURES if "<" not in name]
    compared = 0
    for named in filter(is_sampled, figures):
        own = numbers_of(drawn.nominal, named)
        # Any error fills a perfect null.
        if own is not None and not (named.definition.unit == "dB" and own[0] == MOST_DB):
            assert scatter.values(named) == pytest.approx(own[0], rel=1e-3, abs=0.05), named.name
            compared += 1
    assert compared > 15


def test_a_mirror_lobe_does_not_become_a_side_lobe():
    tolerance = result("""group: {count: 8, along: x, spacing: 1/2, taper: {chebyshev: 25}}
require: {horizontal.side_lobe_db: {max: -22}, peak.azimuth: {min: 89, max: 91}}
tolerance: {position: 0.002, samples: 100}""")["tolerance"]
    assert tolerance["yield"] == 1
    assert -25 < tolerance["figures"]["horizontal.side_lobe_db"]["p50"] < -24


def test_the_back_of_a_beam_that_points_straight_up_is_straight_down():
    tolerance = result("""dipole: {axis: y}
group: {count: 2, along: z, spacing: 1/4, phase_step: -90, amplitudes: [1, 0.8]}
require: {vertical.front_to_back_db: {min: 15}}
tolerance: {amplitude: 0.02 dB, samples: 50}""")["tolerance"]
    expected = 20 * math.log10((1 + 0.8) / (1 - 0.8))
    ratio = tolerance["figures"]["vertical.front_to_back_db"]
    assert ratio["p50"] == pytest.approx(expected, abs=0.1)
    assert tolerance["yield"] == 1


@pytest.mark.parametrize(
    ("keys", "width"),
    [
        # Of 2 cos(2πh sin φ), with its first null at sin φ = λ/4h, and the edge at the horizon.
        ("ground: {height: 1/2}", 30),
        # The unequal pair has only minima, so the nulls are the dipole's own.
        ("group: {count: 2, along: z, spacing: 1, amplitudes: [1, 0.5]}", 180),
    ],
    ids=["edge", "minimum"],
)
def test_the_null_width_is_that_of_the_design(keys, width):
    tolerance = result(f"""{keys}
require: {{vertical.null_width: {{min: 10}}}}
tolerance: {{phase: 0.5, samples: 20}}""")["tolerance"]
    assert tolerance["figures"]["vertical.null_width"]["p50"] == pytest.approx(width, abs=0.05)


def test_without_errors_every_antenna_is_the_design():
    design = result("""group: {count: 8, along: x, spacing: 1/2, taper: {chebyshev: 30}}
require: {horizontal.side_lobe_db: {max: -30}, feed.1.resistance: {min: 1}}
tolerance: {phase: 0, samples: 20}""")
    assert design["tolerance"]["yield"] == 1
    for required in design["requirements"]:
        percentiles = design["tolerance"]["figures"][required["name"]].values()
        assert list(percentiles) == pytest.approx([required["value"]] * 3, abs=1e-3)


def test_a_wire_cut_wrongly_has_a_reactance():
    # The slope of a dipole's reactance follows from two lengths that are solved without errors.
    spec = "frequency: 145 MHz\ndipole: {{diameter: 4 mm, length: {} mm}}\n"
    reactances = [result(spec.format(length))["feed"][0]["impedance"][1] for length in (965, 975)]
    errors = "require: {feed.1.reactance: {max: 99}}\ntolerance: {length: 5 mm, samples: 200}"
    spread = result(spec.format(970) + errors)["tolerance"]["figures"]["feed.1.reactance"]
    expected = 1.645 * (reactances[1] - reactances[0])
    assert spread["p95"] - spread["p5"] == pytest.approx(expected, rel=0.15)


@pytest.mark.parametrize(("position", "is_smooth"), [("3 mm", True), ("80 mm", False)])
def test_interpolated_wires_are_those_that_the_solver_gives(position, is_smooth):
    drawn = builds(f"""frequency: 145 MHz
dipole: {{length: 0.47, diameter: 4 mm}}
group: {{count: 2, along: x, spacing: 1/4, phase_step: -90}}
tolerance: {{position: {position}, length: 2 mm, samples: 140}}""")
    solutions = [drawn.evaluation(index).solution for index in range(100, 110)]
    assert any(type(each.response) is not Response for each in solutions) == is_smooth
    for solution in solutions:
        exact = solve_wires(solution.structure)
        assert solution.impedance_matrix == pytest.approx(exact.impedances, abs=0.005)
        sources = exact.sources(solution.currents)
        assert solution.sources.currents == pytest.approx(sources.currents, abs=1e-4)
        assert solution.sources.positions == pytest.approx(sources.positions, abs=1e-8)


def test_per_cent_of_amplitude():
    assert load("tolerance: {amplitude: 5 %}").tolerance.amplitude_db == pytest.approx(0.434, 0.01)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("{}", "names no error"),
        ("{phase: -5}", "too small"),
        ("{amplitude: 3 m}", "is a length"),
        ("{position: 2}", "above the limit"),
        ("{length: 0.001}", "'diameter'"),
        ("{phase: 5, samples: 1e9}", "above the limit"),
    ],
)
def test_faults(keys, words):
    assert words in faults(f"tolerance: {keys}")[0][3]


def test_too_much_work_is_refused():
    spec = "group: {count: 64, along: x, spacing: 1, of: {count: 64, along: z, spacing: 1}}\n"
    with pytest.raises(SpecError, match="limit of work"):
        settled(load(spec + "tolerance: {phase: 5}"))
