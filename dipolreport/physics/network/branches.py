"""The lines that give one dipole its voltage and current from a given junction voltage.

As a cable grows, the voltage U(l) at its input runs round an ellipse in the complex plane. A
junction voltage on that ellipse needs no part. Any other needs a series part, or a series and a
shunt part. Lewallen, "The simplest phased array feed system … that works", ARRL Antenna
Compendium 2 (1989).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..antenna.directions import Array
from .lines import cable_chain, propagation
from .model import Cable, FeedLine

_SAMPLES_PER_HALF_WAVE = 90
_NEWTON_STEPS = 4
_CROSSING_STEPS = 30
_CROSSING_STARTS = 15  # every so many samples
#: Voltages that differ by less than this share are the same.
EXACT = 1e-7
# Cables with loss never force currents exactly. A part to mend less than this would be absurd.
_CLOSE_WITH_LOSS = 3e-3
# In ohms for each λ of cable: more than the rounding of a part, and less than any real difference.
_FOR_SHORTER_LINES = 1e-10


@dataclass(frozen=True, eq=False)
class Demand:
    """A dipole that needs a `voltage` and a `current`, at the end of `reach` λ of cable or more.

    A line that `is_reversible` may have its conductors exchanged, which saves half a wave.
    `wavelength` is in metres.
    """

    voltage: complex
    current: complex
    cable: Cable
    wavelength: float
    reach: float
    is_reversible: bool

    @property
    def _half_wave(self) -> float:
        return self.cable.velocity_factor / 2

    @property
    def _signs(self) -> tuple[int, ...]:
        return (1, -1) if self.is_reversible else (1,)

    @cached_property
    def _gamma(self) -> complex:
        return propagation(self.cable, self.wavelength)

    @cached_property
    def _lengths(self) -> Array:
        """Samples of all lengths that differ by more than a reversal or a whole wave."""
        count = _SAMPLES_PER_HALF_WAVE * (1 if self.is_reversible else 2)
        return self.reach + self._half_wave * np.arange(count + 2) / _SAMPLES_PER_HALF_WAVE

    @cached_property
    def _samples(self) -> tuple[Array, Array]:
        return self._inputs(self._lengths)

    def _inputs(self, length: Array | float) -> tuple[Array, Array]:
        """U and I at the input of a cable that is not reversed."""
        (a, b), (c, d) = cable_chain(self.cable.impedance, self._gamma * length)
        return a * self.voltage + b * self.current, c * self.voltage + d * self.current

    def _slope(self, current: Array) -> Array:
        """dU/dl = γ Z₀ I."""
        return self._gamma * self.cable.impedance * current

    def _is_in_range(self, length: Array | float) -> Array:
        return (length >= self._lengths[0]) & (length <= self._lengths[-1])

    @property
    def _forcing_lengths(self) -> list[float]:
        """Odd quarter waves, whose current is U / jZ₀ whatever the load."""
        first = (math.ceil(self.reach / self._half_wave - 0.5) + 0.5) * self._half_wave
        return [first] if self.is_reversible else [first, first + self._half_wave]

    @property
    def forcing_voltages(self) -> list[complex]:
        return [complex(self._inputs(length)[0]) for length in self._forcing_lengths]

    def voltages(self, most: int) -> list[complex]:
        """About `most` junction voltages that need no part, evenly spread over the lengths."""
        return list(self._samples[0][:: math.ceil(len(self._lengths) / most)])

    def _has_ellipse_of(self, other: Demand) -> bool:
        """Whether both run through the same voltages, as two opposite dipoles of a pair do.

        U(l) = a e^(γl) + b e^(−γl) with the waves a, b = (U ± Z₀ I) / 2. A reversal, or more cable
        without loss, leaves |a| and the product a b as they are, and those fix the ellipse.
        """
        if self.cable.loss and not self.is_reversible:
            return False
        voltages = np.array([self.voltage, other.voltage])
        drops = self.cable.impedance * np.array([self.current, other.current])
        forward = (voltages + drops) / 2
        backward = (voltages - drops) / 2
        squares = np.abs(forward) ** 2
        differences = np.diff([squares, forward * backward])
        return bool(np.abs(differences).max() < EXACT * squares.max())

    def shared_voltages(self, other: Demand) -> list[complex]:
        """Where the two ellipses cross: Newton's method from a grid of pairs of lengths."""
        if self._has_ellipse_of(other):
            # Every point is a crossing, and rounding would decide at which ones the method ends.
            return self.voltages(len(self._lengths))
        starts = self._lengths[::_CROSSING_STARTS]
        own, others, signs = (grid.ravel() for grid in np.meshgrid(starts, starts, self._signs))
        longest_step = self._half_wave / 8
        for _ in range(_CROSSING_STEPS):
            own_voltage, own_current = self._inputs(own)
            other_voltage, other_current = other._inputs(others)
            miss = signs * other_voltage - own_voltage
            own_slope = self._slope(own_current)
            other_slope = signs * other._slope(other_current)
            determinant = _cross(own_slope, other_slope)
            determinant[determinant == 0] = np.inf
            own += np.clip(_cross(miss, other_slope) / determinant, -longest_step, longest_step)
            others += np.clip(_cross(miss, own_slope) / determinant, -longest_step, longest_step)
        is_found = np.abs(miss) < EXACT * np.abs(own_voltage)
        is_found &= self._is_in_range(own) & other._is_in_range(others)
        _, distinct = np.unique(np.round(own[is_found], 6), return_index=True)
        return list(own_voltage[is_found][distinct])

    def plain_lines(self, junction: complex) -> list[FeedLine]:
        """The lines without a part that turn the `junction` voltage into what is needed."""
        tolerance = (_CLOSE_WITH_LOSS if self.cable.loss else EXACT) * abs(junction)
        voltages, _ = self._samples
        sample_spacing = np.abs(np.diff(voltages)).max()
        found = []
        for sign in self._signs:
            misses = np.abs(voltages - sign * junction)
            padded = np.concatenate([[np.inf], misses, [np.inf]])
            is_dip = (misses <= padded[:-2]) & (misses < padded[2:])
            for length in self._lengths[is_dip & (misses < sample_spacing + tolerance)]:
                for _ in range(_NEWTON_STEPS):
                    voltage, current = self._inputs(length)
                    if current:
                        step = ((sign * junction - voltage) / self._slope(current)).real
                        length = np.clip(length + step, self._lengths[0], self._lengths[-1])
                if abs(self._inputs(length)[0] - sign * junction) <= tolerance:
                    found.append(FeedLine(float(length), self.cable, sign < 0))
        return found

    def series_lines(self, junction: complex) -> list[FeedLine]:
        """The lines with one series part, the smallest first.

        The voltage across a reactance is at right angles to its current. So the lengths are the
        roots of Re((U_junction − U) I*), which are bracketed by the samples.
        """
        voltages, currents = self._samples
        found = []
        for sign in self._signs:
            powers = ((sign * junction - voltages) * currents.conj()).real
            for index in np.flatnonzero(powers[:-1] * powers[1:] < 0):
                length = self._powerless_length(sign * junction, int(index))
                voltage, current = self._inputs(length)
                reactance = float(((sign * junction - voltage) / current).imag)
                found.append(FeedLine(length, self.cable, sign < 0, series=reactance))
        return sorted(found, key=_size_of_part)

    def _powerless_length(self, junction: complex, index: int) -> float:
        """The root after one sample, by linear interpolation in ever finer brackets."""
        lengths = self._lengths[index : index + 2]
        for _ in range(2):
            lengths = np.linspace(lengths[0], lengths[1], 33)
            voltages, currents = self._inputs(lengths)
            powers = ((junction - voltages) * currents.conj()).real
            before = int(np.argmin(powers[:-1] * powers[1:]))
            lengths = lengths[before : before + 2]
        share = powers[before] / (powers[before] - powers[before + 1])
        return float(lengths[0] + share * (lengths[1] - lengths[0]))

    def forcing_lines(self, junction: complex) -> list[FeedLine]:
        """Odd quarter waves behind a series and a shunt part, the smallest series part first.

        With the ratio q = U_junction / U and the cable's input admittance G + jB, the series part
        is X = Im q / G, and the shunt part has the susceptance (1 − Re q) / X − B.
        """
        found = []
        for length in self._forcing_lengths:
            voltage, current = self._inputs(length)
            admittance = current / voltage
            for sign in self._signs:
                ratio = sign * junction / voltage
                takes_power = abs(admittance.real) > EXACT * abs(admittance)
                if not takes_power or abs(ratio.imag) < EXACT:
                    continue
                series = float(ratio.imag / admittance.real)
                susceptance = float((1 - ratio.real) / series - admittance.imag)
                shunt = -1 / susceptance if susceptance else None
                found.append(FeedLine(length, self.cable, sign < 0, series, shunt))
        return sorted(found, key=_size_of_part)


def _size_of_part(line: FeedLine) -> float:
    """Half a wave more needs a part of the same size, and rounding must not choose between them."""
    return abs(line.series or 0) + _FOR_SHORTER_LINES * line.length


def _cross(first: Array, second: Array) -> Array:
    """The cross product of complex numbers, taken as vectors in the plane."""
    return (first.conj() * second).imag
