"""Real wires: what the method of moments is given."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from dipolreport.physics.constants import SPEED_OF_LIGHT

from ..antenna.antenna import Antenna
from ..antenna.directions import Array
from ..antenna.surroundings import Image, Plane, images
from .layout import Layout
from .reactance import at_frequency
from .skeleton import Skeleton


@dataclass(frozen=True, eq=False)
class Structure:
    """N members in their surroundings. Lengths are in wavelengths at `frequency` (Hz).

    The `skeleton` has their wires. `centres` (N, 3) are the members' own places, and `lengths`
    (N,) their lengths. A member that is not `fed` (N,) is closed at its feed point through its
    one of the `loads` (N,). `wire_loads` (L,) are those along the wires. Both are in ohms.

    `conductivity` is the metal's in S/m, or None without loss. With a `fineness` of 2, the wires
    are divided into segments that are half as long as usual.
    """

    skeleton: Skeleton
    centres: Array
    lengths: Array
    fed: Array
    loads: Array
    wire_loads: Array
    frequency: float
    conductivity: float | None = None
    monopoles: bool = False
    reflector: Plane | None = None
    ground: Plane | None = None
    fineness: int = 1

    # The checks of a spec, its estimate of work and the solver each ask for the same one.
    @classmethod
    @lru_cache(maxsize=1)
    def of(cls, antenna: Antenna, frequency: float) -> Structure:
        """The real wires of an antenna that has a diameter, at its `frequency` in Hz."""
        wires = antenna.dipoles
        skeleton = Skeleton.of(antenna.members)
        return cls(
            skeleton,
            centres=wires.positions,
            lengths=wires.lengths,
            fed=wires.fed,
            loads=wires.loads,
            wire_loads=np.array([skeleton.paths[path].load for path in skeleton.loaded], complex),
            frequency=frequency,
            conductivity=antenna.dipole.conductivity,
            monopoles=antenna.dipole.is_monopole,
            reflector=antenna.reflector,
            ground=antenna.ground,
        )

    @property
    def count(self) -> int:
        return len(self.lengths)

    @cached_property
    def positions(self) -> Array:
        """The feed points, (N, 3)."""
        return self.skeleton.points_at(self.skeleton.ports)

    @property
    def wavelength(self) -> float:
        """In metres."""
        return SPEED_OF_LIGHT / self.frequency

    @cached_property
    def layout(self) -> Layout:
        """The meshes and modes of its wires. A monopole makes one rod with its image."""
        skeleton = self.skeleton.with_lower_arms() if self.monopoles else self.skeleton
        return Layout(skeleton, self.fineness)

    @property
    def images(self) -> list[Image]:
        """The wires themselves, then their images. A monopole's layout holds its ground image."""
        ground = None if self.monopoles else self.ground
        return images(tuple(plane for plane in (self.reflector, ground) if plane))

    def at(self, frequency: float) -> Structure:
        """The same hardware at another frequency."""
        ratio = frequency / self.frequency
        return replace(
            self,
            skeleton=self.skeleton.scaled(ratio),
            centres=self.centres * ratio,
            lengths=self.lengths * ratio,
            loads=self.loads.real + 1j * at_frequency(self.loads.imag, ratio),
            wire_loads=self.wire_loads.real + 1j * at_frequency(self.wire_loads.imag, ratio),
            frequency=frequency,
            reflector=self.reflector and self.reflector.at_frequency(ratio),
            ground=self.ground and self.ground.at_frequency(ratio),
        )

    def moved(self, offsets: Array, extensions: Array) -> Structure:
        """With the members moved by `offsets` (N, 3), and longer by `extensions` (N,).

        A member grows in all its parts alike. A joint of two members goes with the first.
        """
        owners = self.skeleton.owners
        growth = (extensions / self.lengths)[owners, None]
        corners = self.skeleton.corners
        corners = corners + offsets[owners] + growth * (corners - self.centres[owners])
        return replace(
            self,
            skeleton=replace(self.skeleton, corners=corners),
            centres=self.centres + offsets,
            lengths=self.lengths + extensions,
        )
