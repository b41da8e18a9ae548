"""The cards that feed the wires of a deck."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...antenna.directions import Array
from .cards import card
from .wires import Wire

# NEC takes a source of exactly 0 V for one of 1 V.
_NO_VOLTAGE = 1e-12
_VOLTAGE_DECIMALS = 12


@dataclass
class Circuit:
    """Networks and sources on the `wires`, and on terminals whose tags follow the wires'."""

    wires: list[Wire]
    terminals: int = 0
    networks: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)

    def new_terminal(self) -> tuple[int, int]:
        """Its tag and segment."""
        self.terminals += 1
        return len(self.wires) + self.terminals, 1

    def port(self, wire: int) -> tuple[int, int]:
        """The tag and the fed segment of the wire with this index."""
        return wire + 1, self.wires[wire].port

    def apply_voltage(self, port: tuple[int, int], voltage: complex) -> None:
        rounded = np.round(voltage, _VOLTAGE_DECIMALS) or complex(_NO_VOLTAGE)
        self.sources.append(card("EX", [0, *port, 0], [rounded.real, rounded.imag]))

    def force_currents(self, wires: Array, currents: Array) -> None:
        """Make the `currents` (N,) flow in the `wires` (N,), scaled to 1 A at most.

        NEC-2 has no current source. A network with Y₁₂ = j S and Y₁₁ = Y₂₂ = 0, a gyrator, turns
        the voltage jI on a terminal into the current I, whatever the wire's impedance.
        """
        for wire, current in zip(wires, currents / np.abs(currents).max(), strict=True):
            terminal = self.new_terminal()
            self.networks.append(card("NT", [*terminal, *self.port(wire)], [0, 0, 0, 1, 0, 0]))
            self.apply_voltage(terminal, 1j * current)
