"""Where a solved antenna would disappoint its builder, though its figures are right."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..antenna.directions import TAU
from ..solver.cautions import Caution
from ..solver.metals import METALS
from .harness import why_no_harness
from .model import INPUT
from .results import Solution
from .synthesis import MOST_SPREAD, spread
from .tree import ways_to_wires

# X / R of good real parts. The catalogues' texts name these values.
_COIL_QUALITY = 100
_CAPACITOR_QUALITY = 1000
_NOTABLE_LOSS_DB = 0.5
# In λ. Lines that just reach must not be faulted for the rounding of their lengths.
_JUST_REACHING = 1e-3
# A beam that is swung farther is mostly wanted for its nulls, which need exact currents.
_MOST_TILT = math.radians(30)


def building_cautions(solution: Solution) -> Iterator[Caution]:
    structure = solution.structure
    if solution.plan.lines == "solve":
        currents = solution.currents[structure.fed]
        impedances = solution.response.fed_impedances
        share = spread(solution.lines, impedances, currents, structure.wavelength)
        if share > MOST_SPREAD:
            yield "critical_feed", {"percent": str(math.ceil(100 * share))}
        has_parts = any(line.series or line.shunt for line in solution.lines)
        if has_parts and _suits_a_harness(solution):
            yield "try_harness", {}

    yield from _lines_that_cannot_meet(solution)

    if structure.conductivity is None:
        copper = replace(structure, conductivity=METALS["copper"])
        of_copper = replace(solution.response, structure=copper)
        loss = _decibels_lost(of_copper.metal_loss(solution.currents), solution)
        if loss > _NOTABLE_LOSS_DB:
            yield "no_metal", {"loss": loss}

    loss = _decibels_lost(_heat_in_real_parts(solution), solution)
    if loss > _NOTABLE_LOSS_DB:
        yield "lossless_parts", {"loss": loss}


def _lines_that_cannot_meet(solution: Solution) -> Iterator[Caution]:
    """The two dipoles whose cables fall shortest of the straight way between their feed points."""
    if not solution.lines:
        return
    wires = np.flatnonzero(solution.structure.fed).tolist()
    places = solution.structure.positions[wires]
    ways = ways_to_wires(solution.lines, wires)
    lengths = ways * np.array([line.length for line in solution.lines])
    unshared = lengths @ ~ways.T
    gaps = np.linalg.norm(places[:, None] - places, axis=-1) - unshared - unshared.T
    pair = np.unravel_index(np.argmax(gaps), gaps.shape)
    if gaps[pair] > _JUST_REACHING:
        first, second = sorted(wires[row] + 1 for row in pair)
        is_star = all(line.start == INPUT for line in solution.lines)
        yield "short_lines" if is_star else "short_way", {"first": first, "second": second}


def _suits_a_harness(solution: Solution) -> bool:
    """Whether the dipoles have equal currents, and a beam that is not far from broadside."""
    fed = solution.structure.fed
    currents = solution.intended[fed]
    if why_no_harness(currents):
        return False
    spacings = np.linalg.norm(np.diff(solution.structure.positions[fed], axis=0), axis=1)
    steps = np.abs(np.angle(currents[1:] / currents[:-1]))
    return bool((steps <= TAU * spacings * math.sin(_MOST_TILT)).all())


def _heat_in_real_parts(solution: Solution) -> float:
    """Σ |X| I² / Q in watts, over the loads, the parts in the lines and those of the match.

    A load that has a resistance is taken to state its own loss.
    """
    parts = [(load.impedance, load.current) for load in solution.loads]
    if network := solution.network:
        in_feed = [part for branch in network.branches for part in branch.parts]
        if network.match:
            in_feed += network.match.parts
        parts += [(1j * part.reactance, part.current) for part in in_feed]
        parts += [
            (each.line.load, each.load_current) for each in network.branches if each.line.load
        ]
    heat = 0.0
    for impedance, current in parts:
        if not impedance.real:
            quality = _COIL_QUALITY if impedance.imag > 0 else _CAPACITOR_QUALITY
            heat += abs(impedance) * current**2 / quality
    return heat


def _decibels_lost(heat: float, solution: Solution) -> float:
    """If the currents stay as they are, and this much more power is fed."""
    return 10 * math.log10(1 + heat / solution.power)
