"""The method of moments against closed forms and the laws that it must keep."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from scipy import special

from dipolreport import SpecError
from dipolreport.physics.antenna.surroundings import Soil
from dipolreport.physics.solver.cautions import cautions
from dipolreport.physics.solver.checks import refuse_unsolvable
from dipolreport.physics.solver.mesh import Mesh
from dipolreport.physics.solver.metals import internal_impedance
from dipolreport.physics.solver.moments import moment_matrix, solve_wires
from dipolreport.physics.solver.resonance import resonant_length
from dipolreport.physics.solver.soil import _bessel_j
from tests.structures import HERE, SOIL, WAVELENGTH, ground, row, structure, structures, wall

SKEW = {"positions": [[0, 0, 0], [0.25, 0.1, 0.05]], "axes": [[1, 1, 2], [1, 0, -1]]}


def impedances(*arguments, **keys):
    return solve_wires(structure(*arguments, **keys)).impedances


def test_one_mode_on_a_thin_half_wave_has_the_impedance_of_the_textbooks():
    sine, cosine = special.sici(2 * np.pi)
    expected = 30 * complex(np.euler_gamma + np.log(2 * np.pi) - cosine, sine)
    wire = structure(row(1, 0), lengths=0.5, diameters=2e-7)
    wire.layout.meshes[0] = Mesh(np.array([-0.25, 0, 0.25]), radius=1e-7)
    matrix = moment_matrix(wire)
    assert matrix[0, 0] == pytest.approx(expected, abs=1e-3)


def test_a_short_wire_has_the_resistance_of_a_triangular_current():
    resistance = impedances(row(1, 0), lengths=0.02, diameters=1e-8)[0, 0].real
    assert resistance == pytest.approx(20 * (np.pi * 0.02) ** 2, rel=0.05)


@settings(max_examples=25)
@given(structures(soils=(None, SOIL)))
def test_the_coupling_is_reciprocal(wires):
    """Z_mn and Z_nm are integrated along different wires, and only later averaged."""
    layout = wires.layout
    matrix = moment_matrix(wires)
    gaps = layout.currents_at(layout.skeleton.ports)
    ports = np.linalg.inv(gaps @ np.linalg.inv(matrix) @ gaps.T)
    sizes = np.sqrt(np.abs(np.outer(ports.diagonal(), ports.diagonal())))
    assert (np.abs(ports - ports.T) / sizes).max() < 1e-4


def test_the_order_of_the_wires_does_not_matter_over_soil():
    turned = {key: values[::-1] for key, values in SKEW.items()}
    forwards = impedances(**SKEW, ground=ground(0.25, SOIL))
    assert impedances(**turned, ground=ground(0.25, SOIL))[::-1, ::-1] == pytest.approx(forwards)


def test_a_symmetric_antenna_has_symmetric_impedances():
    matrix = impedances(row(5, 0.25), axes=(0, 1, 0), ground=ground(0.2, SOIL))
    assert np.abs(matrix - matrix[::-1, ::-1]).max() < 1e-9


def test_soil_that_conducts_like_metal_is_perfect_ground():
    metal = impedances(**SKEW, ground=ground(0.25, Soil(1, 1e9, WAVELENGTH)))
    assert metal == pytest.approx(impedances(**SKEW, ground=ground(0.25)), abs=0.02)


def test_soil_like_air_is_free_space():
    air = impedances(**SKEW, ground=ground(0.25, Soil(1.0001, 0, WAVELENGTH)))
    assert air == pytest.approx(impedances(**SKEW), abs=0.05)


def test_a_wall_over_soil_acts_as_mirrored_wires_do():
    positions = np.array(SKEW["positions"])
    axes = np.array(SKEW["axes"])
    both = impedances(
        np.vstack([positions, positions * [-1, 1, 1] - [0.5, 0, 0]]),
        axes=np.vstack([axes, axes * [1, -1, -1]]),
        ground=ground(0.3, SOIL),
    )
    walled = impedances(**SKEW, ground=ground(0.3, SOIL), reflector=wall(0.25))
    assert walled == pytest.approx(both[:2, :2] + both[:2, 2:], abs=0.01)


def test_a_monopole_has_half_the_impedance_of_its_dipole_and_the_loss_of_its_ground():
    keys = {"monopoles": True, "ground": ground(0, SOIL, loss=7)}
    monopoles = impedances(row(2, 0.25), lengths=0.237, **keys)
    assert monopoles == pytest.approx(impedances(row(2, 0.25)) / 2 + 7 * np.eye(2))


@pytest.mark.parametrize("diameter", [1e-8, 1e-5, 1e-3, 0.005, 0.02])
def test_a_resonant_wire_has_no_reactance(diameter):
    length = resonant_length(diameter)
    assert 0.44 < length < 0.495
    impedance = impedances(row(1, 0), lengths=length, diameters=diameter)[0, 0]
    assert impedance.imag == pytest.approx(0, abs=1e-3)
    assert impedance.real == pytest.approx(73, abs=3)


@pytest.mark.parametrize("radius", [1e-7, 1e-5, 1e-4, 2e-4, 2e-3])
def test_the_internal_impedance_is_that_of_bessel_functions(radius):
    gamma = np.sqrt(2j * np.pi * 145e6 * 4e-7 * np.pi * 5.8e7)
    ratio = special.ive(0, gamma * radius) / special.ive(1, gamma * radius)
    expected = gamma * ratio / (2 * np.pi * radius * 5.8e7)
    assert internal_impedance(radius, 5.8e7, 145e6) == pytest.approx(expected, rel=1e-5)


def test_bessel_functions():
    x = np.concatenate([np.linspace(0, 40, 801), [1e3, 1e5]])
    assert np.array(_bessel_j(x)) == pytest.approx(special.jv([[0], [1], [2]], x), abs=1e-9)


def test_the_same_hardware_at_another_frequency():
    wires = structure(row(3, 0.2), loads=[5 + 100j, -100j, 0], ground=ground(0.5, SOIL))
    doubled = wires.at(2 * wires.frequency)
    assert doubled.loads == pytest.approx([5 + 200j, -50j, 0])
    assert doubled.lengths * doubled.wavelength == pytest.approx(wires.lengths * wires.wavelength)
    assert doubled.ground == ground(1, replace(SOIL, wavelength=WAVELENGTH / 2))


@pytest.mark.parametrize(
    ("wires", "cause"),
    [
        (structure(row(2, 0), axes=[(1, 0, 0), (0, 1, 0)]), "wires 1 and 2 touch"),
        (structure(row(3, 0.5), axes=(1, 0, 0), lengths=[0.4, 0.5, 0.5]), "wires 2 and 3 touch"),
        (structure(row(2, 0.0019)), "touch"),
        (structure([[0, 0, 0], [0.1, 0.001, 0.2]], axes=[(0, 0, 1), (1, 0, 0)]), "touch"),
        (structure(row(1, 0), ground=ground(0.237)), "touches the ground"),
        (structure(row(1, 0), reflector=wall(0.0009)), "touches the reflector"),
        (structure(row(1, 0), diameters=4), "add a unit"),
        (structure(row(1, 0), diameters=1e-12), "the least is"),
        (structure(row(1, 0), lengths=1e-5, diameters=1e-7), "too short"),
        (structure(row(401, 0.5)), "at most 400 wires"),
        (structure(row(20, 0.5), lengths=20), "at most 4000"),
        (structure(row(2, 400), axes=(0, 1, 0), ground=ground(0.01, SOIL)), "low over soil"),
    ],
)
def test_what_cannot_be_solved_is_refused(wires, cause):
    with pytest.raises(SpecError, match=cause):
        refuse_unsolvable(wires, HERE)


@pytest.mark.parametrize(
    ("wires", "expected"),
    [
        (structure(row(2, 0.25), lengths=[0.474, 3], diameters=[0.002, 0.02], fed=[1, 0]), {}),
        (structure(row(2, 0.25), diameters=[0.002, 0.03]), {"thick_wires": "2"}),
        (structure(row(1, 0), lengths=0.1, diameters=0.01), {"thick_wires": "1", "feed_gap": "1"}),
        (structure(row(2, 0.005)), {"close_wires": "1, 2"}),
        (structure(row(1, 0), reflector=wall(0.002)), {"close_wires": "1"}),
        (structure(row(1, 0), lengths=1.2), {"feed_gap": "1"}),
        (structure(row(1, 0), lengths=0.1, diameters=1e-4), {"feed_gap": "1"}),
        (structure(row(1, 0), ground=ground(0.241, SOIL)), {"wires_on_soil": "1"}),
    ],
)
def test_the_edges_of_the_model_are_named(wires, expected):
    assert {code: facts["wires"] for code, facts in cautions(solve_wires(wires))} == expected
