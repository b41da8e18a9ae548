"""Pieces of cable, many at once, at the design's frequency and on either side of it."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...antenna.directions import Array
from ..lines import cable_chain, propagation
from ..model import Cable

#: A harness is judged at these multiples of its frequency too, whatever the spec's band.
EDGES = (0.975, 1.025)
RATIOS = np.array([1.0, *EDGES])
#: In degrees. A shorter piece would be little but its two plugs.
SHORTEST = 20.0


class Piece(NamedTuple):
    cable: Cable
    degrees: float

    @property
    def length(self) -> float:
        """As cut, in free-space wavelengths."""
        return self.degrees / 360 * self.cable.velocity_factor


def recipes(cables: Sequence[Cable], count: int) -> Iterator[tuple[Cable, ...]]:
    """Each way to put `count` pieces in a row, of which no two neighbours have one impedance."""
    for recipe in itertools.product(cables, repeat=count):
        if all(one.impedance != other.impedance for one, other in itertools.pairwise(recipe)):
            yield recipe


def through(
    cable: Cable, degrees: Array, admittances: Array, wavelength: float
) -> tuple[Array, Array]:
    """U at the input over U at the end, and the admittance at the input.

    `admittances` are those at the end, and `degrees` the electrical lengths. All broadcast.
    """
    exponent = propagation(cable, wavelength) * cable.velocity_factor / 360 * degrees
    (a, b), (c, d) = cable_chain(cable.impedance, exponent)
    gain = a + b * admittances
    return gain, (c + d * admittances) / gain


def reflection(admittances: Array, reference: Array | float) -> Array:
    """|Γ| against the admittance `reference`. A network without loss leaves it as it is."""
    return np.abs((admittances - reference) / (admittances + np.conj(reference)))
