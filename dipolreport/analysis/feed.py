"""What each dipole must be fed with, and the gain against the fed power."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..antenna.antenna import Antenna
from ..antenna.directions import Array
from .impedance import impedance_matrix

MOST_FED_DIPOLES = 256
DIPOLE_DBI = 2.15  # the half-wave dipole's gain as the definition of dBd rounds it


@dataclass(frozen=True, eq=False)
class Feed:
    """`currents` (N,) as in the spec, and the `voltages` (N,) that drive them, per ampere."""

    currents: Array
    voltages: Array
    is_exact: bool

    @property
    def powers(self) -> Array:
        """Re(U I*) of each dipole, in watts for r.m.s. currents in amperes."""
        return (self.voltages * self.currents.conj()).real

    @property
    def shares(self) -> Array:
        return self.powers / self.powers.sum()

    @property
    def impedances(self) -> list[complex | None]:
        """Z_i = Σ Z_ij I_j / I_i in ohms; a dipole without current has none."""
        pairs = zip(self.voltages, self.currents, strict=True)
        return [complex(voltage / current) if current else None for voltage, current in pairs]

    @property
    def lags(self) -> Array:
        """Each current's delay in degrees, in [0, 360), counted so that the longest is least."""
        fed = self.currents != 0
        phases = np.degrees(np.angle(self.currents))
        lags = np.mod(np.round(phases[fed, None] - phases, 9), 360) * fed
        return lags[np.argmin(np.round(lags.max(axis=1), 6))]

    def gain_dbi(self, amplitude: float) -> float:
        """G = 120 Ω |E|² / Σ R_i |I_i|², for the field E in units of A."""
        return 10 * math.log10(120 * amplitude**2 / self.powers.sum())

    def amperes(self, power: float) -> float:
        """The r.m.s. current of amplitude 1 when `power` watts are fed."""
        return math.sqrt(power / self.powers.sum())


def analyse_feed(antenna: Antenna, overlapping: bool) -> Feed | str:
    """The feed, or why there is none: model, count, overlap or power."""
    if antenna.dipole.length != 0.5:
        return "model"
    if antenna.count > MOST_FED_DIPOLES:
        return "count"
    if overlapping:
        return "overlap"
    dipoles = antenna.dipoles
    matrix, is_exact = impedance_matrix(antenna, dipoles)
    feed = Feed(dipoles.currents, matrix @ dipoles.currents, is_exact)
    # With currents that all but cancel, rounding leaves no power.
    enough = feed.powers.sum() > 1e-6 * np.sum(np.abs(feed.currents) ** 2)
    return feed if enough else "power"


@dataclass(frozen=True)
class Radiation:
    """In the main direction: EIRP and ERP in watts, and the r.m.s. field at 1 km in V/m."""

    eirp: float
    erp: float
    field_strength: float

    @classmethod
    def of(cls, power: float, gain_dbi: float) -> Radiation:
        """EIRP = P G, and E = √(30 Ω · EIRP) / r."""
        eirp = power * 10 ** (gain_dbi / 10)
        return cls(eirp, eirp / 10 ** (DIPOLE_DBI / 10), math.sqrt(30 * eirp) / 1000)
