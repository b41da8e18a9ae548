"""A solved antenna and its feed.

Currents are r.m.s. amperes on the scale of the spec's amplitudes. Voltages and powers are the
volts and watts that go with them; `Feed.scale` turns them into those at a given power.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ..angles import apart
from ..antenna.directions import Array
from ..antenna.geometry import Dipoles
from ..solver.model import Structure
from ..solver.moments import Response
from .model import FeedLine, FeedPlan
from .tree import ways_to_wires

Connection = Literal["series", "shunt"]
CurrentReference = Literal["feed point", "current maximum"]

# In degrees. Lines that are meant to be alike differ by less, once they are cut.
_SAME_DELAY = 10.0
# The reflection of a perfect match counts as this, which is 120 dB down.
_LEAST_REFLECTION = 1e-6


def reflection_of(swr: float) -> float:
    """|Γ| = (s − 1) / (s + 1)."""
    return 1 - 2 / (swr + 1)


def swr_of(reflection: float) -> float:
    """s = (1 + |Γ|) / (1 − |Γ|). An instrument may show a |Γ| a little above 1."""
    return (1 + reflection) / (1 - reflection) if reflection < 1 else math.inf


def return_loss_db(swr: float) -> float:
    """−20 lg |Γ|, which is positive."""
    return 20 * math.log10(1 / max(reflection_of(swr), _LEAST_REFLECTION))


@dataclass(frozen=True)
class Part:
    """A coil or capacitor of `reactance` ohms, with the size of its `voltage` and `current`."""

    connection: Connection
    reactance: float
    voltage: float
    current: float


@dataclass(frozen=True)
class Load:
    """An `impedance` in the `wire` with that label, and the size of its `current`."""

    wire: str
    impedance: complex
    current: float


@dataclass(frozen=True)
class Branch:
    """One `line` at work.

    `parts` run from its start outwards. `swr` is that on the cable at its far end, and is
    infinite where no power flows. `voltage` and `current` are the highest along the cable.
    `load_current` flows through the line's load.
    """

    line: FeedLine
    parts: tuple[Part, ...]
    swr: float
    voltage: float
    current: float
    load_current: float

    @property
    def load_loss(self) -> float:
        """The watts that heat the line's load."""
        return self.load_current**2 * (self.line.load or 0).real


@dataclass(frozen=True)
class Match:
    """An L network. Its `parts`, none to two, run from the transmitter to the input.

    `impedance` and `swr` are what the transmitter sees.
    """

    parts: tuple[Part, ...]
    impedance: complex
    swr: float


@dataclass(frozen=True)
class Network:
    """A feed with one input. One dipole that is fed directly has no `branches`.

    `impedance` and `swr` are the input's own, without the `match`. The SWR refers to
    `reference` ohms. `voltage` is the input's, and `loss_db` is lost in the cables.
    """

    impedance: complex
    swr: float
    reference: float
    voltage: complex
    loss_db: float
    branches: tuple[Branch, ...]
    match: Match | None

    @property
    def input_impedance(self) -> complex:
        """What the transmitter sees: through the match, if there is one."""
        return self.match.impedance if self.match else self.impedance

    @property
    def return_loss_db(self) -> float:
        return return_loss_db(self.swr)

    @property
    def input_swr(self) -> float:
        return self.match.swr if self.match else self.swr


@dataclass(frozen=True, eq=False)
class Feed:
    """`currents` (N,) in r.m.s. amperes on the spec's scale, and the `voltages` (N,) for them.

    `is_exact` is false where the ray method stood in for Sommerfeld's integral. Without
    `has_reactance`, the wires' unknown thickness decides the reactances, and only the part of
    each voltage that is in phase with its current has a meaning. `reference` tells where on the
    wire currents and resistances are taken.

    Only the wires marked in `fed` (N,) take power. `power` is what is fed in all, in watts, with
    what any cables lose. One ampere makes `field_per_ampere` times the field of amplitude 1.
    """

    currents: Array
    voltages: Array
    fed: Array
    power: float
    is_exact: bool = True
    has_reactance: bool = True
    reference: CurrentReference = "feed point"
    field_per_ampere: float = 1.0

    @property
    def shares(self) -> Array:
        """Re(U I*) of each dipole (N,), over that of all."""
        powers = np.where(self.fed, (self.voltages * self.currents.conj()).real, 0.0)
        return powers / powers.sum()

    @property
    def _quotients(self) -> list[complex | None]:
        ports = zip(self.voltages, self.currents, self.fed, strict=True)
        return [
            complex(voltage / current) if is_fed and current else None
            for voltage, current, is_fed in ports
        ]

    @property
    def impedances(self) -> list[complex | None]:
        """Z_i = Σ Z_ij I_j / I_i in ohms, for each fed dipole that carries a current."""
        return self._quotients if self.has_reactance else [None] * len(self.currents)

    @property
    def resistances(self) -> list[float | None]:
        """The real parts of Z_i, which are known for wires of any length."""
        return [None if quotient is None else quotient.real for quotient in self._quotients]

    def gain_dbi(self, amplitude: float) -> float:
        """G = 120 Ω |E|² / P, for the field E in units of A.

        A half-wave dipole with the current I makes the field 60 Ω · I / r, and an isotropic
        source of the power P makes √(30 Ω · P) / r.
        """
        return 10 * math.log10(120 * (amplitude * self.field_per_ampere) ** 2 / self.power)

    def scale(self, watts: float) -> float:
        """The factor that turns currents and voltages into those when `watts` are fed."""
        return math.sqrt(watts / self.power)


@dataclass(frozen=True, eq=False, kw_only=True)
class Solution(Feed):
    """The feed of the antenna as it will be built, from the `response` of its wires.

    `intended` (N,) are the spec's currents, 0 for a parasitic wire. The `sources` have the far
    field of all its currents. Of the `power`, `metal_loss` heats the wires. `notices` are
    warnings: each has a code from the catalogues, and the facts that fill in its text.
    """

    response: Response
    plan: FeedPlan
    intended: Array
    sources: Dipoles
    metal_loss: float
    network: Network | None
    notices: tuple[tuple[str, dict[str, Any]], ...] = ()

    @property
    def structure(self) -> Structure:
        return self.response.structure

    @property
    def impedance_matrix(self) -> Array:
        """Z (N, N) with voltages = Z · currents, without the loads at the feed points."""
        return self.response.impedances

    @property
    def loads(self) -> list[Load]:
        """Those that close parasitic members, and then those along the wires."""
        structure = self.structure
        skeleton = structure.skeleton
        paths = [*(skeleton.path_of[port.rod] for port in skeleton.ports), *skeleton.loaded]
        impedances = [*(structure.loads * ~structure.fed), *structure.wire_loads]
        currents = [*self.currents, *self.response.load_currents(self.currents)]
        return [
            Load(skeleton.label(path), complex(impedance), float(abs(current)))
            for path, impedance, current in zip(paths, impedances, currents, strict=True)
            if impedance
        ]

    @property
    def load_loss(self) -> float:
        """The part of the `power` that heats the loads, also those of the lines."""
        in_lines = sum(each.load_loss for each in self.network.branches) if self.network else 0
        return in_lines + sum(load.impedance.real * load.current**2 for load in self.loads)

    @property
    def lines(self) -> tuple[FeedLine, ...]:
        """As given or as found; none if the wires are fed directly."""
        return tuple(branch.line for branch in self.network.branches) if self.network else ()

    @property
    def has_intent(self) -> bool:
        """Whether the `intended` currents are what the designer wants.

        They are not where they are all alike, as when a spec says nothing of them, while its own
        lines delay them differently. Those lines are then the design.
        """
        wires = np.flatnonzero(self.structure.fed).tolist()
        is_found = self.plan.lines in ("solve", "harness")
        if is_found or not self.lines or len(set(self.intended[wires])) > 1:
            return True
        delays = [line.degrees + 180 * line.reversed for line in self.lines]
        to_wires = ways_to_wires(self.lines, wires) @ delays
        return bool(apart(to_wires, to_wires[0]).max() < _SAME_DELAY) and not self.is_graded_chain

    @property
    def is_graded_chain(self) -> bool:
        """Whether lines run through dipoles of unlike lengths, as in a log-periodic.

        Such an antenna has no intended currents. Some of its dipoles are far from resonance and
        some give power back, and that is how it works.
        """
        fed = self.structure.fed
        is_chain = any(isinstance(line.start, int) for line in self.lines)
        is_graded = len(set(self.structure.lengths[fed])) > 1
        return is_chain and is_graded and len(set(self.intended[fed])) == 1
