"""Galerkin's method: the wires are solved once, for a volt at each feed point in turn."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..antenna.directions import TAU, Array
from ..antenna.geometry import Dipoles
from .coupling import add_coupling
from .layout import Layout
from .mesh import smooth_edges
from .metals import internal_impedance
from .model import Structure
from .soil import SoilCoupling

# ω μ₀/2π, in ohms for each wavelength of wire.
_COAT_REACTANCE = 60 * TAU


@dataclass(frozen=True, eq=False)
class Response:
    """The members as a network with one port each, before any feed, and any load at a port.

    `impedances` (N, N) give the voltages at the feed points from the currents there, in ohms.
    `mode_currents` (M, N) are the modes' currents for 1 A at one feed point and 0 at the rest.
    """

    structure: Structure
    layout: Layout
    impedances: Array
    mode_currents: Array

    @cached_property
    def all_currents(self) -> Array:
        """(N, F): the currents at all feed points for 1 A in each of the F fed wires.

        The other fed wires are open, and the parasitic ones are closed through their loads.
        """
        fed = self.structure.fed
        closed = (self.impedances + np.diag(self.structure.loads))[~fed]
        currents = np.eye(len(fed), dtype=complex)[:, fed]
        currents[~fed] = -np.linalg.solve(closed[:, ~fed], closed[:, fed])
        return currents

    @cached_property
    def fed_impedances(self) -> Array:
        """Z (F, F) among the fed wires without any feed, in ohms."""
        return self.impedances[self.structure.fed] @ self.all_currents

    def along(self, currents: Array) -> list[Array]:
        """The currents (T,) at the nodes of each rod, from those (N,) at the feed points."""
        modes = self.layout.modes
        strengths = self.mode_currents @ currents
        return [strengths[own] @ hats for own, hats in zip(modes.on_rod, modes.hats, strict=True)]

    def sources(self, currents: Array) -> Dipoles:
        """Short dipoles with the far field that the `currents` (N,) at the feed points make.

        Each radiates I sin γ in units of A. Their images are not among them.
        """
        rods = self.layout.rods
        positions = []
        moments = []
        for rod, at_nodes in enumerate(self.along(currents)):
            mesh = self.layout.meshes[rod]
            if self.structure.monopoles:
                rule = mesh.interpolating_rule(smooth_edges(0, mesh.nodes[-1]))
            else:
                rule = mesh.smooth_rule
            positions.append(rods.points_on(rod, rule.points))
            moments.append(at_nodes @ rule.weights)
        axes = np.repeat(rods.axes, [len(each) for each in moments], axis=0)
        # The half-wave dipole, whose field is the unit A, has the moment ∫ I ds = λ/π per ampere.
        return Dipoles(np.concatenate(positions), np.pi * np.concatenate(moments), axes)

    def metal_loss(self, currents: Array) -> float:
        """∫ R′ |I|² ds in watts, for the r.m.s. `currents` (N,) at the feed points."""
        if self.structure.conductivity is None:
            return 0.0
        resistances = _series_impedances(self.structure).real
        rows = zip(resistances, self.layout.meshes, self.along(currents), strict=True)
        total = sum(each * np.vdot(own, mesh.overlaps @ own).real for each, mesh, own in rows)
        return float(total / 2 if self.structure.monopoles else total)

    def load_currents(self, currents: Array) -> Array:
        """The currents (L,) through the loads along the wires, from those (N,) at the ports."""
        return self._through_loads @ currents

    @cached_property
    def _through_loads(self) -> Array:
        return self.layout.currents_at(self.layout.skeleton.loaded.values()) @ self.mode_currents


def solve_wires(structure: Structure) -> Response:
    layout = structure.layout
    matrix = moment_matrix(structure)
    # The two halves differ by the error of the quadrature. Their mean keeps every symmetry of
    # the antenna exactly, so that equal lobes stay equal.
    matrix += matrix.T
    matrix /= 2
    ports = layout.currents_at(layout.skeleton.ports)
    per_volt = np.linalg.solve(matrix, ports.T)
    impedances = np.linalg.inv(ports @ per_volt)
    mode_currents = per_volt @ impedances
    if structure.monopoles:
        assert structure.ground
        # Half of the voltage lies across the image.
        impedances = impedances / 2 + structure.ground.loss * np.eye(structure.count)
    return Response(structure, layout, impedances, mode_currents)


def moment_matrix(structure: Structure) -> Array:
    """Z (M, M) in ohms among all modes, with the wall, the ground, the metal and the loads."""
    layout = structure.layout
    modes = layout.modes
    matrix = np.zeros((len(modes), len(modes)), dtype=complex)
    add_coupling(matrix, layout, layout.rods)
    for image in structure.images[1:]:
        strength = image.soil.static_reflection if image.soil else 1
        add_coupling(matrix, layout, layout.rods.mirrored(image), strength)
    if through_soil := SoilCoupling.of(structure):
        through_soil.add_to(matrix)
    for rod, impedance in enumerate(_series_impedances(structure)):
        if impedance:
            overlaps = modes.hats[rod] @ layout.meshes[rod].overlaps @ modes.hats[rod].T
            matrix[np.ix_(modes.on_rod[rod], modes.on_rod[rod])] += impedance * overlaps
    through_loads = layout.currents_at(layout.skeleton.loaded.values())
    for load, currents in zip(structure.wire_loads, through_loads, strict=True):
        own = np.flatnonzero(currents)
        matrix[np.ix_(own, own)] += load * np.outer(currents[own], currents[own])
    return matrix


def _series_impedances(structure: Structure) -> Array:
    """Z′ (R,) of each rod's metal and coat, in ohms for each wavelength of it."""
    skeleton = structure.skeleton
    impedances = np.zeros(len(skeleton.path_of), dtype=complex)
    for rod, number in enumerate(skeleton.path_of):
        path = skeleton.paths[number]
        if path.insulation:
            impedances[rod] += 1j * _COAT_REACTANCE * path.insulation.inductance(path.diameter)
        if structure.conductivity:
            radius = skeleton.diameters[rod] / 2 * structure.wavelength
            per_metre = internal_impedance(radius, structure.conductivity, structure.frequency)
            impedances[rod] += per_metre * structure.wavelength
    return impedances
