"""A NEC-2 deck: comments, wires, ground, feed and the patterns to compute, in that order."""

from __future__ import annotations

import math

import numpy as np

from ...analysis.evaluation import Evaluation
from ...antenna.antenna import Antenna
from ...errors import refusal
from ...spec.model import Design
from ...version import __version__
from ..export import Export, megahertz, text_file
from .cards import card, comment_cards, wire_card
from .feed import Circuit
from .wires import SHORT_LENGTH, Wire, ideal_wires, terminals

MOST_WIRES = 400
# Of NT and TL cards together, and of EX cards.
_MOST_CARDS_IN_THE_ORIGINAL = 30
_MOST_CARDS_IN_4NEC2 = 64
# Below this share of the largest current on a wire, its centre counts as a current node.
_CURRENT_NODE = 0.3
# Between these wavelengths, coordinates in metres fit on a card with all the digits that count.
_SHORTEST_IN_METRES = 0.01
_LONGEST_IN_METRES = 1e4
_WAVELENGTH_DIGITS = 7
_PATTERN_STEP = 5  # degrees
_POWER_GAIN_BY_POLARISATION = 1000  # the RP card's XNDA


def nec(evaluation: Evaluation) -> Export:
    design = evaluation.design
    _refuse_what_nec_cannot(design)
    frequency = megahertz(design, "NEC")
    assert design.wavelength is not None
    wires, currents = ideal_wires(design.antenna)
    circuit = Circuit(wires)
    circuit.force_currents(np.arange(len(wires)), currents)
    cards = [
        *comment_cards(_comments(design, circuit)),
        *_geometry(wires + terminals(wires, circuit.terminals), design.wavelength),
        *_ground(design.antenna),
        card("FR", [0, 1, 0, 0], [frequency, 0]),
        *circuit.networks,
        *circuit.sources,
        *_patterns(evaluation),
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
    length = antenna.dipole.length
    if length > 0.5 and abs(math.sin(math.pi * length)) < _CURRENT_NODE and antenna.count > 1:
        cause = f"a dipole of {length:g} λ has a current node at its centre"
        raise refusal(design.location, f"{cause}, so a NEC deck cannot force its current there")


def _geometry(wires: list[Wire], wavelength: float) -> list[str]:
    """GW cards in metres, or at extreme frequencies in a unit that a GS card then scales."""
    metres_per_unit = 1.0
    if not _SHORTEST_IN_METRES <= wavelength <= _LONGEST_IN_METRES:
        metres_per_unit = 1000.0 ** math.floor(math.log(wavelength, 1000))
    scale = wavelength / metres_per_unit
    decimals = _WAVELENGTH_DIGITS - math.floor(math.log10(scale))
    cards = [
        wire_card(tag, wire.segments, wire.ends * scale, wire.radius * scale, decimals)
        for tag, wire in enumerate(wires, 1)
    ]
    if metres_per_unit != 1:
        cards.append(card("GS", [0, 0], [metres_per_unit]))
    return cards


def _ground(antenna: Antenna) -> list[str]:
    if not antenna.ground:
        return ["GE 0"]
    if soil := antenna.soil:
        return ["GE -1", card("GN", [2, 0, 0, 0], [soil.permittivity, soil.conductivity])]
    return ["GE -1", "GN 1"]


def _patterns(evaluation: Evaluation) -> list[str]:
    """The main direction, then the whole pattern: xnec2c shows only the last RP card."""
    peak = evaluation.peak
    main_direction = [round(90 - peak.elevation, 4), round(peak.azimuth, 4), 0, 0]
    rows = (90 if evaluation.antenna.ground else 180) // _PATTERN_STEP + 1
    columns = 360 // _PATTERN_STEP + 1
    steps = [0, 0, _PATTERN_STEP, _PATTERN_STEP]
    return [
        card("RP", [0, 1, 1, _POWER_GAIN_BY_POLARISATION], main_direction),
        card("RP", [0, rows, columns, _POWER_GAIN_BY_POLARISATION], steps),
    ]


def _comments(design: Design, circuit: Circuit) -> list[str]:
    antenna = design.antenna
    paragraphs = [
        design.front.title,
        f"Made by dipolreport {__version__}. Wires 1 to {antenna.count} are the dipoles.",
        "The tiny wires above the antenna and the NT gyrators force the currents, scaled to 1 A "
        "at most. A gyrator turns Z into 1/Z: in NEC's table of input parameters, the column "
        "ADMITTANCE holds each dipole's impedance in ohms, and NEC's impedance and SWR mean "
        "nothing.",
    ]
    cards = max(len(circuit.networks), len(circuit.sources))
    if cards > _MOST_CARDS_IN_THE_ORIGINAL:
        paragraphs.append(
            f"This deck needs room for {cards} NT or EX cards. The original NEC-2 holds "
            f"{_MOST_CARDS_IN_THE_ORIGINAL} of each, and 4nec2 {_MOST_CARDS_IN_4NEC2}. "
            "nec2c has no such limit."
        )
    if antenna.reflector:
        paragraphs.append(
            "NEC has no infinite wall: images of the dipoles stand in for it. Ignore the pattern "
            "behind it, and add 3.01 dB to the gain, since the images take half the power."
        )
    if antenna.dipole.model == "short":
        paragraphs.append(
            f"Each short dipole is approximated by a wire of {SHORT_LENGTH} wavelengths."
        )
    if antenna.dipole.model == "length":
        paragraphs.append("Only the centre currents are forced: the pattern is approximate.")
    return paragraphs
