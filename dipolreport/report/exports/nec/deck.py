"""A NEC-2 deck: comments, wires, ground, feed and the patterns to compute, in that order."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.errors import refusal
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.band import Band
from dipolreport.physics.constants import MU_0
from dipolreport.physics.network.lines import line_at
from dipolreport.physics.network.results import Solution
from dipolreport.physics.solver.reactance import farads, henries
from dipolreport.spec.model import Design

from ..export import Export, megahertz, text_file
from .cards import card, comment_cards, wire_card
from .comments import comments
from .feed import feed_circuit
from .wires import Wire, deck_wires, terminals

MOST_WIRES = 400
# Below this share of the largest current on a wire, its centre counts as a current node.
_CURRENT_NODE = 0.3
# Between these wavelengths, coordinates in metres fit on a card with all the digits that count.
_SHORTEST_IN_METRES = 0.01
_LONGEST_IN_METRES = 1e4
_WAVELENGTH_DIGITS = 7
_PATTERN_STEP = 5  # degrees
_POWER_GAIN_BY_POLARISATION = 1000  # the RP card's XNDA
_WITH_CIRCULAR_CLIFF = 3  # the RP card's mode
_LONGEST_SEGMENT = 0.1  # λ
# In dB. The cables' loss may be held at one value if that is never further off.
_LOSS_ERROR = 0.05
# The kinds of LD card.
_PARTS_IN_SERIES = 0
_PER_METRE = 2
_CONDUCTIVITY = 5


def nec(evaluation: Evaluation) -> Export:
    design = evaluation.design
    _refuse_what_nec_cannot(design)
    frequency = megahertz(design, "NEC")
    assert design.wavelength is not None
    wires = deck_wires(design.antenna, evaluation.solution)
    circuit = feed_circuit(evaluation, wires, design.wavelength)
    obstacle = why_not_swept(evaluation, wires) if design.band else None
    bands = design.band.ranges if design.band and not obstacle else ()
    runs = [each for band in bands for each in _sweep(evaluation, band)]
    first_frequencies, *runs = runs or _one_frequency(evaluation, frequency)
    cards = [
        *comment_cards(comments(evaluation, circuit, obstacle)),
        *_geometry(wires + terminals(wires, circuit.terminals), design.wavelength),
        *_ground(design.antenna),
        first_frequencies,
        *load_cards(design.antenna, wires, frequency * 1e6),
        *circuit.networks,
        *circuit.sources,
        *runs,
        "EN",
    ]
    return Export({"nec": text_file(cards)})


def _refuse_what_nec_cannot(design: Design) -> None:
    antenna = design.antenna
    if antenna.dipole.isotropic:
        cause = "a NEC deck is made of wires, and an isotropic source is none"
        raise refusal(design.location, cause, "use the model short or half-wave")
    if design.overlapping:
        raise refusal(design.location, "a NEC deck cannot have dipoles that overlap")
    if antenna.count * (2 if antenna.reflector else 1) > MOST_WIRES:
        cause = f"the NEC export is limited to {MOST_WIRES} dipoles and wall images"
        raise refusal(design.location, cause)
    span = antenna.dipole.span
    has_node = span > 0.5 and abs(math.sin(math.pi * span)) < _CURRENT_NODE
    if has_node and antenna.count > 1 and not antenna.has_real_wires:
        cause = f"a dipole of {span:g} λ has a current node at its centre"
        if antenna.dipole.is_monopole:
            cause = f"a monopole of {antenna.dipole.length:g} λ has a current node at its foot"
        raise refusal(
            design.location,
            f"{cause}, so a NEC deck cannot force its current there",
            "give the wires a 'diameter'",
        )


def _geometry(wires: list[Wire], wavelength: float) -> list[str]:
    """GW cards in metres, or at extreme frequencies in a unit that a GS card then scales."""
    metres_per_unit = 1.0
    if not _SHORTEST_IN_METRES <= wavelength <= _LONGEST_IN_METRES:
        metres_per_unit = 1000.0 ** math.floor(math.log(wavelength, 1000))
    scale = wavelength / metres_per_unit
    decimals = _WAVELENGTH_DIGITS - math.floor(math.log10(scale))
    cards = [
        wire_card(tag, stretch.segments, stretch.ends * scale, stretch.radius * scale, decimals)
        for tag, wire in enumerate(wires, 1)
        for stretch in wire.stretches
    ]
    if metres_per_unit != 1:
        cards.append(card("GS", [0, 0], [metres_per_unit]))
    return cards


def _ground(antenna: Antenna) -> list[str]:
    if not antenna.ground:
        return ["GE 0"]
    soil = antenna.soil
    if soil is None:
        return ["GE 1" if antenna.dipole.is_monopole else "GE -1", "GN 1"]
    constants = [soil.permittivity, soil.conductivity]
    if antenna.dipole.is_monopole:
        # NEC-2 cannot join a wire to soil. So the ground is perfect, and for the far field alone
        # the soil is a second medium, beyond a circular cliff of the radius and height 0.
        return ["GE 1", "GN 1", card("GD", [0, 0, 0, 0], [*constants, 0, 0])]
    return ["GE -1", card("GN", [2, 0, 0, 0], constants)]


def load_cards(antenna: Antenna, wires: list[Wire], frequency: float) -> list[str]:
    """For the metal, coats, loads and the loss of a monopole's ground, at `frequency` Hz."""
    cards = []
    if antenna.dipole.conductivity:
        segments = sum(wire.segments for wire in wires)
        cards.append(card("LD", [_CONDUCTIVITY, 0, 1, segments], [antenna.dipole.conductivity]))
    at_ports = np.where(antenna.dipoles.fed, 0j, antenna.dipoles.loads)
    if antenna.dipole.is_monopole and antenna.ground:
        at_ports += antenna.ground.loss
    rows = zip(wires, np.resize(at_ports, len(wires)), strict=True)
    for tag, (wire, at_port) in enumerate(rows, 1):
        cards += _coats(tag, wire)
        for segment, load in [(wire.port, at_port), *wire.loads]:
            if load:
                coil = henries(load.imag, frequency) if load.imag > 0 else 0
                capacitor = farads(load.imag, frequency) if load.imag < 0 else 0
                parts = [load.real, coil, capacitor]
                cards.append(card("LD", [_PARTS_IN_SERIES, tag, segment, segment], parts))
    return cards


def _coats(tag: int, wire: Wire) -> Iterator[str]:
    """One card for each run of segments with the same coat."""
    last = 0
    for coat, stretches in groupby(wire.stretches, lambda stretch: stretch.coat):
        first = last + 1
        last += sum(stretch.segments for stretch in stretches)
        if coat:
            yield card("LD", [_PER_METRE, tag, first, last], [0, MU_0 / math.tau * coat, 0])


def _one_frequency(evaluation: Evaluation, frequency_mhz: float) -> list[str]:
    """The main direction, then the whole pattern: xnec2c shows only the last RP card."""
    peak = evaluation.peak
    main_direction = [round(90 - peak.elevation, 4), round(peak.azimuth, 4), 0, 0]
    return [
        card("FR", [0, 1, 0, 0], [frequency_mhz, 0]),
        card("RP", [_mode(evaluation.antenna), 1, 1, _POWER_GAIN_BY_POLARISATION], main_direction),
        _whole_pattern(evaluation.antenna, 0, 0),
    ]


def why_not_swept(evaluation: Evaluation, wires: list[Wire]) -> str | None:
    """For a design with a band: what would be untrue at its other frequencies, if anything.

    An NT card holds the same admittances at every frequency.
    """
    design = evaluation.design
    assert design.band and design.frequency
    ratios = [end / design.frequency for end in (design.band.lowest, design.band.highest)]
    longest = max(
        np.linalg.norm(stretch.ends[1] - stretch.ends[0]) / stretch.segments
        for wire in wires
        for stretch in wire.stretches
    )
    if longest * ratios[1] > _LONGEST_SEGMENT:
        return "its segments would be too long at the top of the band"
    solution = evaluation.solution
    if solution is None:
        return None
    if any(line.series or line.shunt or (line.load or 0).imag for line in solution.lines):
        return "the coils and capacitors of its lines hold only at this frequency"
    if any(_change_of_loss(solution, ratio) > _LOSS_ERROR for ratio in ratios):
        return "the loss of its cables holds only near this frequency"
    return None


def _change_of_loss(solution: Solution, ratio: float) -> float:
    """In dB, about, at `ratio` times the frequency."""
    changes = [
        abs(line_at(line, solution.structure.frequency, ratio).cable.loss / line.cable.loss - 1)
        for line in solution.lines
        if line.cable.loss
    ]
    return solution.network.loss_db * max(changes, default=0) if solution.network else 0


def _sweep(evaluation: Evaluation, band: Band) -> list[str]:
    """NEC repeats only the first RP card at each frequency, so its grid has the main direction."""
    peak = evaluation.peak
    step = (band.highest - band.lowest) / (band.points - 1)
    return [
        card("FR", [0, band.points, 0, 0], [band.lowest / 1e6, step / 1e6]),
        _whole_pattern(evaluation.antenna, 90 - peak.elevation, peak.azimuth),
    ]


def _whole_pattern(antenna: Antenna, theta: float, phi: float) -> str:
    """An RP card whose grid passes through the direction (θ, φ), in degrees."""
    first_theta, first_phi = (round(angle, 2) % _PATTERN_STEP for angle in (theta, phi))
    rows = int(((90 if antenna.ground else 180) - first_theta) // _PATTERN_STEP) + 1
    columns = 360 // _PATTERN_STEP + 1
    steps = [first_theta, first_phi, _PATTERN_STEP, _PATTERN_STEP]
    return card("RP", [_mode(antenna), rows, columns, _POWER_GAIN_BY_POLARISATION], steps)


def _mode(antenna: Antenna) -> int:
    return _WITH_CIRCULAR_CLIFF if antenna.dipole.is_monopole and antenna.soil else 0
