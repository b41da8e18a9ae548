"""Circuit theory of one line.

A cable has the chain matrix [[cosh γl, Z₀ sinh γl], [sinh γl / Z₀, cosh γl]], which gives the
voltage and current at its input from those at its end. Pozar, Microwave Engineering, chapter 4.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from dipolreport.physics.constants import DECIBELS_PER_NEPER

from ..antenna.directions import TAU, Array
from ..solver.reactance import at_frequency
from .model import Cable, FeedLine
from .results import Branch, Part

# With a sample every degree, the highest voltage on a cable is right to 4 parts in 10⁵.
_SAMPLES_PER_HALF_WAVE = 181
# Waves that differ by less than this share differ by rounding alone, as on a stub.
_WHOLE_REFLECTION = 1e-12


def propagation(cable: Cable, wavelength: float) -> complex:
    """γ = α + jβ per free-space wavelength of cable, for a `wavelength` in metres."""
    return complex(cable.loss / DECIBELS_PER_NEPER * wavelength, TAU / cable.velocity_factor)


def cable_chain(impedance: float, exponent: complex | Array) -> tuple[tuple[Array, Array], ...]:
    """The rows (A, B) and (C, D) for Z₀ in ohms. Each entry has the shape of the `exponent` γl."""
    cosh = np.cosh(exponent)
    sinh = np.sinh(exponent)
    return (cosh, impedance * sinh), (sinh / impedance, cosh)


def cable_matrix(line: FeedLine, wavelength: float) -> Array:
    """The chain matrix (2, 2) of a line's cable alone."""
    exponent = propagation(line.cable, wavelength) * line.length
    matrix: Array = np.array(cable_chain(line.cable.impedance, exponent))
    return -matrix if line.reversed else matrix


def _end_matrix(line: FeedLine) -> Array:
    """The chain matrix (2, 2) of the balun and the load behind it."""
    turns = math.sqrt(line.balun or 1)
    admittance = 0 if line.load is None else 1 / line.load
    return np.array([[1 / turns, 0], [turns * admittance, turns]])


def chain_matrix(line: FeedLine, wavelength: float) -> Array:
    """The chain matrix (2, 2) of the whole line."""
    matrix = cable_matrix(line, wavelength) @ _end_matrix(line)
    if line.shunt is not None:
        matrix[1] += matrix[0] / (1j * line.shunt)
    if line.series is not None:
        matrix[0] += 1j * line.series * matrix[1]
    return matrix


def branch_at_work(line: FeedLine, far_end: Array, wavelength: float) -> Branch:
    """The stress on a line that hands the voltage and current `far_end` (2,) to its node."""
    voltage, current = _end_matrix(line) @ far_end
    parts = []
    if line.series is not None:
        through = abs(chain_matrix(line, wavelength)[1] @ far_end)
        parts.append(Part("series", line.series, abs(line.series) * through, through))
    if line.shunt is not None:
        across = abs(cable_matrix(line, wavelength)[0] @ [voltage, current])
        parts.append(Part("shunt", line.shunt, across, across / abs(line.shunt)))

    # With loss the standing wave grows towards one end, so the half wave at each end is sampled.
    stretch = min(line.length, line.cable.velocity_factor / 2)
    places = np.linspace(0, stretch, _SAMPLES_PER_HALF_WAVE)
    places = np.concatenate([places, line.length - places])
    growth = np.exp(propagation(line.cable, wavelength) * places)
    forward = (voltage + line.cable.impedance * current) / 2 * growth
    backward = (voltage - line.cable.impedance * current) / 2 / growth
    return Branch(
        line,
        tuple(parts),
        swr=standing_wave_ratio(voltage, line.cable.impedance * current),
        voltage=float(np.abs(forward + backward).max()),
        current=float(np.abs(forward - backward).max()) / line.cable.impedance,
        load_current=0.0 if line.load is None else abs(far_end[0] / line.load),
    )


def standing_wave_ratio(impedance: complex, reference: complex) -> float:
    """(1 + |Γ|) / |1 − |Γ||. That also holds where a dipole gives power back, so that |Γ| > 1."""
    forward = abs(impedance + reference)
    backward = abs(impedance - reference)
    if math.isclose(forward, backward, rel_tol=_WHOLE_REFLECTION):
        return math.inf
    return float((forward + backward) / abs(forward - backward))


def line_at(line: FeedLine, frequency: float, ratio: float) -> FeedLine:
    """The same line at `ratio` times its `frequency`, which is in Hz."""
    cable = line.cable
    growth = math.sqrt(ratio)
    if cable.type:
        growth = cable.type.loss_at(ratio * frequency) / cable.type.loss_at(frequency)
    load = line.load
    return replace(
        line,
        length=line.length * ratio,
        cable=replace(cable, loss=cable.loss * growth),
        load=None if load is None else complex(load.real, float(at_frequency(load.imag, ratio))),
        series=None if line.series is None else float(at_frequency(line.series, ratio)),
        shunt=None if line.shunt is None else float(at_frequency(line.shunt, ratio)),
    )


def line_with_error(line: FeedLine, factor: complex, wavelength: float) -> FeedLine:
    """The line with its transmission e^(−γl) multiplied by `factor`."""
    exponent = propagation(line.cable, wavelength) * line.length - np.log(complex(factor))
    length = float(exponent.imag) * line.cable.velocity_factor / TAU
    if length == 0:
        return line
    loss = DECIBELS_PER_NEPER * float(exponent.real) / (wavelength * length)
    return replace(line, length=length, cable=replace(line.cable, loss=loss))
