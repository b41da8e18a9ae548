"""What the solved currents of real wires give: their field and their feed table."""

from __future__ import annotations

from dataclasses import replace

from dipolreport.errors import SpecError
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.dipole import Dipole
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.field import Field
from dipolreport.physics.network.results import Solution
from dipolreport.physics.solver.model import Structure
from dipolreport.spec.model import Design

# Solved currents keep the symmetries of the geometry to about this share of the largest.
_SOLVER_ROUNDING = 1e-11
# Halving the segments shows about two thirds of the whole error, which may be 0.1 dB and 3 %.
_SETTLED_DB = 0.06
_SETTLED_PERCENT = 2.0
_MOST_MODES_TRIED = 1000


def solved(design: Design) -> Solution:
    """Raises a SpecError for wires that cannot be solved, and for a feed that cannot exist."""
    # A design without a diameter does not pay for loading the circuit theory.
    from dipolreport.physics.network.solution import solve

    assert design.frequency
    structure = Structure.of(design.antenna, design.frequency)
    return solve(structure, design.antenna.dipoles.currents, design.feed, design.location)


def solved_again(design: Design, solution: Solution, frequency: float) -> Solution:
    """The same wires and the same feed at another frequency, in Hz."""
    from dipolreport.physics.network.solution import retuned

    return retuned(solution, frequency, design.location)


def field_of(solution: Solution) -> Field:
    structure = solution.structure
    antenna = Antenna.radiating(solution.sources, structure.reflector, structure.ground)
    return Field(antenna, _SOLVER_ROUNDING)


def idealised(antenna: Antenna) -> Antenna:
    """With thin wires as long as the first fed one, which carry just the intended currents.

    No closed form gives the pattern of another shape. Of its antenna, only the group is left:
    isotropic sources in free space.
    """
    if not antenna.is_straight:
        return replace(antenna, dipole=Dipole("isotropic", 0.0), reflector=None, ground=None)
    wires = antenna.dipoles
    dipole = antenna.dipole.with_length(float(wires.lengths[wires.fed][0]))
    return replace(antenna, dipole=Dipole(dipole.model, dipole.length, dipole.axis))


def unsettled(design: Design, solution: Solution, main: Array) -> tuple[float, float] | None:
    """By how much a finer mesh changes the gain towards `main` (3,) in dB, and an impedance in %.

    None where both changes are small. Plain rods are not tried, and neither are the largest
    antennas, whose second solution would take many times as long as their first.
    """
    from dipolreport.physics.network.solution import rebuilt, response_of

    layout = solution.response.layout
    if layout.is_plain or len(layout.modes) > _MOST_MODES_TRIED:
        return None
    try:
        response = response_of(replace(solution.structure, fineness=2), design.location)
        finer = rebuilt(solution, response, design.location)
    except SpecError:
        return None
    gains = [each.gain_dbi(float(field_of(each).amplitude(main))) for each in (solution, finer)]
    pairs = zip(solution.impedances, finer.impedances, strict=True)
    # Far from resonance the gap decides the impedance, and another warning says so.
    resonant = [(old, new) for old, new in pairs if old and new and abs(old.imag) < abs(old.real)]
    gain = abs(gains[1] - gains[0])
    percent = 100 * max((abs(new / old - 1) for old, new in resonant), default=0)
    return (gain, percent) if gain > _SETTLED_DB or percent > _SETTLED_PERCENT else None
