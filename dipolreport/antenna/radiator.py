"""The antenna in free space, as a product of as many factors as it allows."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .antenna import Antenna, Dipoles, box_centre, flatten
from .array_factor import BLOCK, ArrayFactor, LinearArrayFactor, SummedArrayFactor, cos_sin_of_paths
from .dipole import Dipole
from .directions import TAU, Array, Circle, Z, turned
from .fourier import FourierSeries, harmonics
from .groups import Group, LinearArray

# From this many terms on, a few samples and a Fourier series beat summing at every angle.
_COSTLY = 48


def orients(group: Group) -> bool:
    """Whether the group turns its members or gives them axes of their own."""
    return bool(group.turns.any() or group.axes.any())


def common_axis(axes: Array) -> Array | None:
    """The first of the axes (N, 3) if all are parallel or opposed to it."""
    return axes[0] if np.abs(np.cross(axes, axes[0])).max() < 1e-14 else None


class Radiator:
    """The moment m(u) = Σ I e^(j2π (r − centre)·u) F(γ)/sin γ · a, whose part across u radiates.

    Groups that neither orient their members nor are turned are scalar `factors`. The others
    are flattened into one more factor if their dipoles end up parallel to one `axis`, and else
    into a sum of vectors. `scalar_groups` are the groups behind the plain factors, and
    `oriented` is that flattened rest.
    """

    def __init__(self, antenna: Antenna) -> None:
        self._dipole, self._aim = antenna.dipole, antenna.aim
        self.oriented, turns = flatten([g for g in antenna.groups if orients(g)], antenna.dipole)
        self.scalar_groups: list[Group] = []
        self.centre = box_centre(self.oriented.positions)
        self.factors: list[ArrayFactor] = []
        places = self.oriented.positions - self.centre
        turned_factors, depth = [], 0
        for group in antenna.groups:
            if orients(group):
                depth += 1
            elif turns[depth].any() and group.positions[:, :2].any():
                turned_factors.append((_factor(group, np.zeros(3)), turns[depth]))
            else:
                middle = box_centre(group.positions)
                self.centre = self.centre + middle
                self.scalar_groups.append(group)
                self.factors.append(_factor(group, middle))

        currents, axes = self.oriented.currents, self.oriented.axes
        if self._dipole.isotropic:
            axes = np.tile(Z, (len(axes), 1))
        self.axis = None if turned_factors else common_axis(axes)
        self.cost = sum(factor.cost for factor in self.factors)
        if self.axis is None:
            self._sum = _VectorSum(Dipoles(places, currents, axes), self._dipole, turned_factors)
            self.cost += self._sum.cost
        elif depth:
            self.factors.append(SummedArrayFactor(places, currents * (axes @ self.axis)))
            self.cost += len(places)
        self._offsets = antenna.dipoles.positions - self.centre if self.costly else places

    @property
    def costly(self) -> bool:
        return self.cost >= _COSTLY

    def group_factor(self, u: Array, rough: bool = False) -> Array:
        """The product (K,) of the scalar factors in the directions u (K, 3)."""
        product, v = np.ones(len(u)), u - self._aim
        for factor in self.factors:
            product = product * factor(v, rough)
        return product

    def moments(self, u: Array, rough: bool = False) -> Array:
        """m (K, 3) in the directions u (K, 3)."""
        product = self.group_factor(u, rough)
        if self.axis is None:
            return product[:, None] * self._sum(u, u - self._aim, rough)
        return np.outer(product * self._dipole.moment(u @ self.axis), self.axis)

    def along(self, circle: Circle, rough: bool = False) -> Callable[[Array], Array]:
        """m (K, 3) as a function of the angle t (K,) on a circle, where it is band-limited."""
        if not self.costly:
            return lambda t: self.moments(circle.at(t))
        radius = np.hypot(self._offsets @ circle.first, self._offsets @ circle.second).max()
        count = 2 * harmonics(radius + self._dipole.length / 2) + 1
        u = circle.at(TAU * np.arange(count) / count)
        if self.axis is None:
            return FourierSeries.through(self.moments(u, rough), rough)
        axis = self.axis
        series = FourierSeries.through((self.moments(u, rough) @ axis)[:, None], rough)
        return lambda t: series(t) * axis

    def zero_cones(self) -> list[tuple[Array, Array]]:
        """Axes a, each with the values of a·u where a factor is exactly 0."""
        lines = [factor for factor in self.factors if isinstance(factor, LinearArrayFactor)]
        cones = [(line.along, line.zero_cosines(self._aim)) for line in lines]
        if self.axis is not None:
            cones.append((self.axis, self._dipole.zero_cosines()))
        return cones


def _factor(group: Group, centre: Array) -> ArrayFactor:
    if isinstance(group, LinearArray) and group.count > 1:
        return LinearArrayFactor(group)
    return SummedArrayFactor(group.positions - centre, group.currents)


class _VectorSum:
    """Σ I e^(j2π r·v) F(γ)/sin γ · a · Π G(turned v), with members of one kind added first."""

    def __init__(
        self, members: Dipoles, dipole: Dipole, inner: list[tuple[ArrayFactor, Array]]
    ) -> None:
        traits = np.column_stack([members.axes, *(turns for _, turns in inner)])
        kinds, kind_of = np.unique(traits, axis=0, return_inverse=True)
        order = np.argsort(kind_of.ravel(), kind="stable")
        self._starts = np.searchsorted(kind_of.ravel()[order], np.arange(len(kinds)))
        self._positions, self._currents = members.positions[order], members.currents[order]
        self._axes, self._dipole = kinds[:, :3], dipole
        self._inner = [(factor, kinds[:, 3 + n]) for n, (factor, _) in enumerate(inner)]
        self.cost = len(order) + len(kinds) * (1 + sum(factor.cost for factor, _ in inner))

    def __call__(self, u: Array, v: Array, rough: bool) -> Array:
        total = np.empty((len(u), 3), dtype=complex)
        rows = max(1, BLOCK // len(self._currents))
        for start in range(0, len(u), rows):
            block = slice(start, start + rows)
            cos, sin = cos_sin_of_paths(v[block], self._positions, rough)
            sums = np.add.reduceat((cos + 1j * sin) * self._currents, self._starts, axis=1)
            sums *= self._dipole.moment((u[block] @ self._axes.T).astype(cos.dtype))
            for factor, turns in self._inner:
                local = turned(v[block, None], -turns).reshape(-1, 3)
                sums *= factor(local, rough).reshape(sums.shape)
            total[block] = sums @ self._axes
        return total
