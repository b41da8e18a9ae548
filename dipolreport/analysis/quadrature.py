"""Gauss's rule in panels."""

from __future__ import annotations

import numpy as np

from ..antenna.directions import Array


def gauss_panels(edges: Array, order: int) -> tuple[Array, Array]:
    """Nodes and weights, `order` of them between each two of the rising `edges`."""
    nodes, weights = np.polynomial.legendre.leggauss(order)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + nodes)).ravel(), (half * weights).ravel()
