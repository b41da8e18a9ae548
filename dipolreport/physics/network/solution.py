"""The antenna as it will be built: its wires solved, and then its feed by circuit theory."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from dipolreport.errors import Location, refusal

from ..antenna.directions import Array
from ..solver.cautions import cautions
from ..solver.checks import refuse_unsolvable
from ..solver.model import Structure
from ..solver.moments import Response, solve_wires
from ..solver.reactance import at_frequency
from .cautions import building_cautions
from .circuit import Flow, flow_through
from .harness import EDGES, find_harness
from .lines import branch_at_work, line_at, line_with_error, standing_wave_ratio
from .matching import Ladder, l_network, match_at_work
from .model import STUB_ENDS, FeedLine, FeedPlan
from .results import Network, Solution
from .synthesis import find_lines
from .tree import laid_out

# The resistances are known to about 10⁻⁴ of a single wire's own. Below this share of what the
# same currents would take without coupling, the power is mostly that error.
_LEAST_POWER = 1e-3
# A current below this share of the largest is rounding noise, and no reference for the others.
_NO_CURRENT = 1e-9
# Beyond this many dB in one line, cosh γl and sinh γl can no longer be told apart.
_MOST_CABLE_LOSS = 100.0
# In amperes, for a volt at the source. Less is what rounding leaves behind a short circuit.
_SHORTED = 1e-14
# Of the frequency. It changes no figure by as much as the result shows.
_BESIDE_A_SHORT = 1e-9


def solve(structure: Structure, intended: Array, plan: FeedPlan, location: Location) -> Solution:
    """Solve the wires for the `intended` currents (N,), and design what the `plan` leaves open."""
    response = response_of(structure, location)
    ports = _Ports(response, np.where(structure.fed, intended, 0), plan, location)
    lines = laid_out(ports.lines_of_plan(), structure.fed, structure.positions)
    solution = ports.fed_through(lines, ladder=None)
    notices = (*cautions(response), *building_cautions(solution))
    if solution.is_graded_chain:
        notices = tuple(notice for notice in notices if notice[0] != "feed_gap")
    return replace(solution, notices=notices)


def retuned(solution: Solution, frequency: float, location: Location) -> Solution:
    """The same wires, lines and parts at another frequency, in Hz."""
    own = solution.structure.frequency
    ratio = frequency / own
    structure = solution.structure.at(frequency)
    ports = _Ports(response_of(structure, location), solution.intended, solution.plan, location)
    # A stub without loss shorts the feed at a harmonic, and there the currents have no ratio.
    has_stubs = any(line.end in STUB_ENDS for line in solution.lines)
    of_lines = ratio * (1 + _BESIDE_A_SHORT * has_stubs)
    lines = tuple(line_at(line, own, of_lines) for line in solution.lines)
    return ports.fed_through(lines, _ladder_of(solution, ratio))


def rebuilt(
    solution: Solution, response: Response, location: Location, errors: Array | None = None
) -> Solution:
    """The same feed on other wires, which have this `response`.

    The complex `errors` (N,) multiply what feeds each wire: its forced current, its voltage, or
    the transmission of the line that leads to it.
    """
    structure = response.structure
    intended = solution.intended
    lines = solution.lines
    if errors is not None and lines:
        lines = tuple(
            line_with_error(line, errors[line.end], structure.wavelength)
            if isinstance(line.end, int)
            else line
            for line in lines
        )
    elif errors is not None:
        intended = intended * errors
    ports = _Ports(response, intended, solution.plan, location)
    return ports.fed_through(lines, _ladder_of(solution, 1))


def _ladder_of(solution: Solution, ratio: float) -> Ladder:
    """The parts of its match, at `ratio` times its frequency."""
    network = solution.network
    parts = network.match.parts if network and network.match else ()
    return [(part.connection, float(at_frequency(part.reactance, ratio))) for part in parts]


def response_of(structure: Structure, location: Location) -> Response:
    """Raises a SpecError for wires that cannot be solved."""
    refuse_unsolvable(structure, location)
    return solve_wires(structure)


@dataclass(frozen=True, eq=False)
class _Ports:
    """The F fed wires of a `response`, and what the spec asks of them."""

    response: Response
    intended: Array
    plan: FeedPlan
    location: Location

    def lines_of_plan(self) -> tuple[FeedLine, ...]:
        """As it gives them, or as they are found."""
        plan = self.plan
        structure = self.response.structure
        own = self.response.fed_impedances
        if plan.lines == "solve":
            return find_lines(structure, own, self._wanted, plan, self._feed_location)
        if plan.lines == "harness":
            at_edges = [solve_wires(structure.at(each * structure.frequency)) for each in EDGES]
            impedances = np.array([own, *(each.fed_impedances for each in at_edges)])
            return find_harness(structure, impedances, self._wanted, plan, self._feed_location)
        return plan.lines or ()

    @property
    def _wanted(self) -> Array:
        """The intended currents (F,)."""
        return self.intended[self.response.structure.fed]

    @property
    def _feed_location(self) -> Location:
        return self.plan.location or self.location

    def fed_through(self, lines: tuple[FeedLine, ...], ladder: Ladder | None) -> Solution:
        """Without lines, the plan's drive acts at the feed points.

        A match that the plan asks for is the `ladder`, or is designed if that is None.
        """
        flow = self._flow(lines) if lines else None
        fed_currents = flow.currents if flow else self._driven()
        scale = self._scale(fed_currents)
        fed_currents = scale * fed_currents
        currents = self.response.all_currents @ fed_currents
        voltages = self.response.impedances @ currents
        fed = self.response.structure.fed
        power = float(np.vdot(fed_currents, voltages[fed]).real)
        uncoupled = self.response.impedances.diagonal().real @ np.abs(currents) ** 2
        if power < _LEAST_POWER * uncoupled:
            cause = "the fields of the wires all but cancel, so their power cannot be found"
            raise refusal(self.location, cause, "move the wires farther apart")
        network = None
        if flow:
            network = self._network(lines, flow.times(scale), power, ladder)
            power += sum(branch.load_loss for branch in network.branches)
            power *= 10 ** (network.loss_db / 10)
        elif len(fed_currents) == 1:
            direct = Flow(fed_currents, voltages[fed][0], fed_currents[0], np.empty((0, 2)))
            network = self._network((), direct, power, ladder)
        return Solution(
            response=self.response,
            plan=self.plan,
            intended=self.intended,
            currents=currents,
            voltages=voltages,
            fed=fed,
            sources=self.response.sources(currents),
            power=power,
            metal_loss=self.response.metal_loss(currents),
            network=network,
        )

    def _flow(self, lines: tuple[FeedLine, ...]) -> Flow:
        wavelength = self.response.structure.wavelength
        if any(line.cable.loss * line.length * wavelength > _MOST_CABLE_LOSS for line in lines):
            cause = f"a line loses more than {_MOST_CABLE_LOSS:g} dB"
            raise refusal(self._feed_location, cause, "write the loss as in `4.5 dB/100 m`")
        wires = np.flatnonzero(self.response.structure.fed).tolist()
        with suppress(np.linalg.LinAlgError):
            flow = flow_through(lines, wires, self.response.fed_impedances, wavelength)
            if np.abs(flow.currents).max() > _SHORTED:
                return flow
        cause = "a stub shorts the feed, so no power reaches a dipole"
        mend = "an open stub of 90° is a short circuit, and so is a shorted one of 0° or 180°"
        raise refusal(self._feed_location, cause, mend)

    def _driven(self) -> Array:
        """The currents (F,) of wires that are fed directly, up to a common factor."""
        if self.plan.drive == "voltages":
            return np.linalg.solve(self.response.fed_impedances, self._wanted)
        return self._wanted

    def _scale(self, currents: Array) -> complex:
        """The factor with which the first fed wire with a current has the one of the spec."""
        wanted = self._wanted
        can_lead = (wanted != 0) & (np.abs(currents) > _NO_CURRENT * np.abs(currents).max())
        if not can_lead.any():
            return 1 / np.abs(currents).max()
        first = int(np.argmax(can_lead))
        return wanted[first] / currents[first]

    def _network(
        self, lines: tuple[FeedLine, ...], flow: Flow, power: float, ladder: Ladder | None
    ) -> Network:
        """`power` is what the fed wires take."""
        branches = [
            branch_at_work(line, far_end, self.response.structure.wavelength)
            for line, far_end in zip(lines, flow.far_ends, strict=True)
        ]
        voltage = complex(flow.voltage)
        current = complex(flow.current)
        loss_db = 0.0
        if any(line.cable.loss for line in lines):
            delivered = power + sum(branch.load_loss for branch in branches)
            loss_db = 10 * math.log10(abs((voltage * current.conjugate()).real) / delivered)
        impedance = voltage / current
        reference = self.plan.impedance
        match = None
        if self.plan.match:
            ladder = l_network(impedance, reference) if ladder is None else ladder
            match = match_at_work(ladder, impedance, voltage, reference)
        swr = standing_wave_ratio(impedance, reference)
        return Network(impedance, swr, reference, voltage, loss_db, tuple(branches), match)
