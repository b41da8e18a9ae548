"""Lines, parts and matching against circuit theory, and the balance of power."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dipolreport import SpecError
from dipolreport.physics.antenna.directions import direction, phasor
from dipolreport.physics.antenna.surroundings import images
from dipolreport.physics.network.branches import Demand
from dipolreport.physics.network.lines import chain_matrix
from dipolreport.physics.network.matching import l_network
from dipolreport.physics.network.model import Cable, FeedLine, FeedPlan
from dipolreport.physics.network.solution import rebuilt, retuned, solve
from tests.structures import (
    FREQUENCY,
    HERE,
    WAVELENGTH,
    ground,
    hundredths,
    row,
    structure,
    structures,
)

LOSSY = Cable(50, 0.66, loss=0.2)
PAIR = structure(row(2, 0.25))
CARDIOID = np.array([1, -1j])


def solved(wires, currents=None, **plan):
    intended = np.ones(wires.count) if currents is None else np.array(currents)
    return solve(wires, intended.astype(complex), FeedPlan(**plan), HERE)


def count_parts(solution):
    return sum(len(branch.parts) for branch in solution.network.branches)


def radiated_power(solution):
    """30 Ω / π · ∮ |E|² dΩ, by a plain sum over the sources and their images."""
    wires = solution.structure
    mirrors = images(tuple(plane for plane in (wires.reflector, wires.ground) if plane))
    sines, weights = np.polynomial.legendre.leggauss(24)
    u = direction(np.arange(48) * 7.5, np.degrees(np.arcsin(sines))[:, None])
    sources = solution.sources
    moment = 0
    for image in mirrors:
        waves = np.exp(2j * np.pi * u @ (sources.positions * image.mirror + image.shift).T)
        moment += (waves * sources.currents) @ (sources.axes * image.flip)
    intensity = np.sum(np.abs(np.cross(u, moment)) ** 2, axis=-1)
    return 60 * weights @ intensity.mean(axis=1) / len(mirrors)


@settings(max_examples=25)
@given(structures(), st.sampled_from(["currents", "voltages", "lines"]))
def test_the_fed_power_is_radiated_or_lost(wires, drive):
    plan = {"drive": drive}
    if drive == "lines":
        lines = [FeedLine(0.3 * n + 0.1, LOSSY, n == 1, 20, -90) for n in range(wires.fed.sum())]
        plan = {"lines": tuple(lines)}
    solution = solved(wires, phasor(50 * np.arange(wires.count)), **plan)
    into_wires = solution.power
    if network := solution.network:
        assert solution.power == pytest.approx(
            abs(network.voltage) ** 2 * (1 / network.impedance).real
        )
        into_wires /= 10 ** (network.loss_db / 10)
    lost = solution.metal_loss + solution.load_loss
    assert radiated_power(solution) + lost == pytest.approx(into_wires, rel=2e-3)


def test_monopoles_lose_power_in_their_metal_and_ground():
    keys = {"monopoles": True, "ground": ground(0, loss=5), "conductivity": 1e5}
    solution = solved(structure(row(2, 0.25), lengths=0.24, **keys), CARDIOID)
    assert solution.metal_loss > 0.02 * solution.power
    lost = solution.metal_loss + 2 * 5
    assert radiated_power(solution) + lost == pytest.approx(solution.power, rel=1e-3)


def test_a_quarter_wave_inverts_the_impedance_and_forces_the_current():
    solution = solved(structure(row(1, 0)), lines=(FeedLine(0.2, Cable(75, 0.8)),))
    assert solution.network.impedance == pytest.approx(75**2 / solution.impedances[0])
    assert solution.network.voltage == pytest.approx(75j)


def test_a_cable_loses_what_the_handbook_formula_says():
    """10 lg((a² − |Γ|²) / (a (1 − |Γ|²))), where a is the loss of the matched cable."""
    solution = solved(structure(row(1, 0), lengths=0.55), lines=(FeedLine(5, LOSSY),))
    load = solution.impedances[0]
    reflection = abs((load - 50) / (load + 50))
    matched = 10 ** (0.2 * 5 * WAVELENGTH / 10)
    expected = 10 * np.log10((matched**2 - reflection**2) / (matched * (1 - reflection**2)))
    assert solution.network.loss_db == pytest.approx(expected)
    assert solution.network.branches[0].swr == pytest.approx((1 + reflection) / (1 - reflection))


def test_the_volts_and_amperes_of_parts_and_cable():
    line = FeedLine(0.33, series=30, shunt=-80)
    solution = solved(structure(row(1, 0)), lines=(line,))
    load = solution.impedances[0]
    behind_series = 1 / (1 / load + 1 / -80j)
    assert solution.network.impedance == pytest.approx(30j + behind_series)
    (branch,) = solution.network.branches
    series, shunt = branch.parts
    assert (shunt.voltage, shunt.current) == pytest.approx((abs(load), abs(load) / 80))
    assert series.current == pytest.approx(abs(load / behind_series))
    assert series.voltage == pytest.approx(30 * series.current)
    assert branch.voltage == pytest.approx(np.sqrt(solution.power * 50 * branch.swr), rel=1e-4)
    assert branch.current == pytest.approx(branch.voltage / 50, rel=1e-4)


@given(hundredths(0.5, 600), hundredths(-600, 600), st.sampled_from([50, 75]))
def test_an_l_network_matches_any_impedance(resistance, reactance, reference):
    seen = complex(resistance, reactance)
    for connection, part in reversed(l_network(seen, reference)):
        seen = seen + 1j * part if connection == "series" else 1 / (1 / seen + 1 / (1j * part))
    assert seen == pytest.approx(reference, rel=0.005)


def test_a_match_has_no_part_that_it_does_not_need():
    assert list(l_network(50 + 0j, 50)) == []
    assert list(l_network(50 + 30j, 50)) == [("series", pytest.approx(-30))]
    assert list(l_network(1 / (0.02 + 0.01j), 50)) == [("shunt", pytest.approx(100))]


def test_another_frequency_keeps_the_hardware():
    lines = (FeedLine(0.2, LOSSY, series=40), FeedLine(0.3, LOSSY, shunt=-100))
    solution = solved(PAIR, CARDIOID, lines=lines, match=True)
    moved = retuned(solution, 1.21 * FREQUENCY, HERE)
    cable = Cable(50, 0.66, loss=0.22)
    by_hand = solved(
        structure(row(2, 0.3025), lengths=0.474 * 1.21, diameters=0.00242),
        lines=(
            FeedLine(0.242, replace(cable, loss=0.22 / 1.21), series=48.4),
            FeedLine(0.363, replace(cable, loss=0.22 / 1.21), shunt=-100 / 1.21),
        ),
    )
    assert moved.network.impedance == pytest.approx(by_hand.network.impedance)
    assert solution.network.input_swr == pytest.approx(1)
    assert moved.network.input_swr > 2


def test_an_error_of_phase_in_a_line_is_one_of_its_length():
    solution = solved(PAIR, CARDIOID, lines=(FeedLine(0.2), FeedLine(0.3)))
    late = rebuilt(solution, solution.response, HERE, errors=phasor([0, -36]))
    longer = solved(PAIR, CARDIOID, lines=(FeedLine(0.2), FeedLine(0.366)))
    assert late.currents == pytest.approx(longer.currents)


@settings(max_examples=8)
@given(
    st.lists(st.tuples(hundredths(0.3, 1), st.integers(-180, 180)), min_size=2, max_size=4),
    hundredths(0.15, 0.7),
    st.sampled_from([Cable(), Cable(75, 0.8), LOSSY]),
    st.booleans(),
)
def test_a_found_feed_gives_the_intended_currents(currents, spacing, cable, monopoles):
    keys = {"monopoles": True, "lengths": 0.24, "ground": ground(0)} if monopoles else {}
    wires = structure(row(len(currents), spacing), **keys)
    intended = [amplitude * phasor(phase) for amplitude, phase in currents]
    lines = solved(wires, intended, lines="solve", cable=cable).lines
    given_back = solved(wires, intended, lines=lines)
    assert given_back.currents == pytest.approx(intended, rel=0.02 if cable.loss else 1e-5)
    assert min(line.length for line in lines) >= spacing * (len(currents) - 1) / 2
    assert not (monopoles and any(line.reversed for line in lines))


@pytest.mark.parametrize("impedance", [50, 75, 300])
@pytest.mark.parametrize(
    ("spacing", "phase"), [(0.25, -90), (0.125, -135), (0.5, -30), (0.4, -150)]
)
def test_a_pair_gets_lines_alone_whenever_any_lengths_serve(spacing, phase, impedance):
    """Two lengths serve where the ellipses of the two input voltages cross."""
    cable = Cable(impedance, 1)
    solution = solved(structure(row(2, spacing)), phasor([0, phase]), lines="solve", cable=cable)
    voltages = solution.voltages
    forced = 1j * impedance * solution.currents
    angles = np.radians(np.arange(360))
    first = voltages[0] * np.cos(angles) + forced[0] * np.sin(angles)
    second_axes = [[voltages[1].real, forced[1].real], [voltages[1].imag, forced[1].imag]]
    radii = np.linalg.norm(np.linalg.solve(second_axes, [first.real, first.imag]), axis=0)
    assert count_parts(solution) == (0 if radii.min() < 1 < radii.max() else 1)


@pytest.mark.parametrize("cable", [Cable(), Cable(loss=0.05)])
def test_equal_currents_need_no_parts(cable):
    wires = structure([[0, 0, 0.75 * number] for number in range(6)])
    solution = solved(wires, [1, 1, -1, 1, 1, 1], lines="solve", cable=cable)
    assert count_parts(solution) == 0
    assert solution.currents == pytest.approx([1, 1, -1, 1, 1, 1], abs=0.02)


def test_of_all_equal_lines_the_one_with_the_lowest_swr_is_found():
    wires = structure(row(2, 0.5))
    lengths = np.linspace(0.3, 0.63, 34)
    tried = [solved(wires, lines=(FeedLine(length),) * 2).network.swr for length in lengths]
    assert solved(wires, lines="solve").network.swr <= min(tried) + 0.01


@pytest.mark.parametrize("spacing", [0.25, 0.5])
def test_of_all_lines_for_an_opposite_pair_the_one_with_the_lowest_swr_is_found(spacing):
    wires = structure(row(2, spacing))
    tried = [
        solved(wires, lines=(FeedLine(length), FeedLine(length, reversed=True))).network.swr
        for length in spacing / 2 + np.linspace(0.02, 0.35, 100)
    ]
    # Lengths are tried in steps of 2°, which near a match is 0.03 in the SWR.
    assert solved(wires, [1, -1], lines="solve").network.swr <= min(tried) + 0.03


@pytest.mark.parametrize(
    ("count", "cable", "monopoles"),
    [(2, Cable(), False), (2, LOSSY, False), (4, LOSSY, False), (2, Cable(), True)],
)
def test_rounding_does_not_choose_the_feed_of_opposite_dipoles(count, cable, monopoles):
    keys = {"monopoles": True, "lengths": 0.24, "ground": ground(0)} if monopoles else {}
    currents = (-1) ** np.arange(count)
    first, second = (
        solved(structure(row(count, spacing), **keys), currents, lines="solve", cable=cable).lines
        for spacing in (0.25, 0.25 + 1e-13)
    )
    assert [line.length for line in first] == pytest.approx([line.length for line in second])


@pytest.mark.parametrize("monopoles", [False, True])
def test_of_two_lines_with_parts_of_one_size_the_shorter_is_taken(monopoles):
    for phase in range(5, 360, 10):
        demand = Demand(60 + 20j, 1, Cable(), WAVELENGTH, 0.3, is_reversible=not monopoles)
        lines = demand.forcing_lines(complex(80 * phasor(phase)))
        assert [line.length for line in lines] == sorted(line.length for line in lines)
        # This junction's part serves just beyond the least length, and again a turn later.
        (a, b), _ = chain_matrix(FeedLine(0.301, series=30.0 + phase), WAVELENGTH)
        lines = demand.series_lines(a * demand.voltage + b * demand.current)
        alike = [line.length for line in lines if line.series == pytest.approx(30 + phase)]
        assert alike[0] == pytest.approx(0.301)


def test_a_critical_feed_is_named():
    solution = solved(structure(row(2, 0.125)), phasor([0, -135]), lines="solve")
    assert [code for code, _ in solution.notices] == ["critical_feed"]
    assert solved(PAIR, CARDIOID, lines="solve").notices == ()


def test_a_dipole_without_current_has_no_feed():
    with pytest.raises(SpecError, match=r"current of dipole 2 at 0.*parasitic"):
        solved(structure(row(3, 0.5)), [1, 0, 1], lines="solve")


def test_the_loss_that_copper_would_have_is_named():
    wires = structure(row(2, 0.05), lengths=0.48, diameters=1e-4)
    ((code, facts),) = solved(wires, [1, -1]).notices
    of_copper = solved(replace(wires, conductivity=5.8e7), [1, -1])
    assert code == "no_metal"
    efficiency = 1 - of_copper.metal_loss / of_copper.power
    assert facts["loss"] == pytest.approx(-10 * np.log10(efficiency), abs=0.1)
    assert of_copper.notices == ()


def test_the_loss_of_the_coil_that_matches_a_short_dipole_is_named():
    solution = solved(structure(row(1, 0), lengths=0.1), match=True)
    impedance = solution.network.impedance
    expected = 10 * np.log10(1 + abs(impedance.imag) / 100 / impedance.real)
    assert dict(solution.notices) == {
        "feed_gap": {"wires": "1"},
        "lossless_parts": {"loss": pytest.approx(expected, abs=0.1)},
    }


def test_lines_that_cannot_meet_are_named():
    wires = structure(row(3, 0.25), fed=[True, False, True])
    short = solved(wires, lines=(FeedLine(0.165), FeedLine(0.33)))
    assert short.notices == (("short_lines", {"first": 1, "second": 3}),)
    assert solved(wires, lines=(FeedLine(0.17), FeedLine(0.33))).notices == ()
