"""The planes by which the figures of a cut are named."""

from __future__ import annotations

from ..antenna.directions import CutPlane

PLANES: tuple[CutPlane, CutPlane] = ("horizontal", "vertical")
