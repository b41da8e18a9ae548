"""The polarisation ellipse in one direction."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..antenna.directions import direction
from ..antenna.field import Field

_LINEAR_FROM_DB, _CIRCULAR_UP_TO_DB = 40.0, 0.1


@dataclass(frozen=True)
class Polarisation:
    """`kind` is vertical, horizontal, slant, circular or elliptical; `sense` is right or left.

    `tilt` is the major axis' angle in degrees, from rising azimuth towards rising elevation.
    """

    kind: str
    tilt: float | None = None
    sense: str | None = None
    axial_ratio_db: float | None = None


def polarisation(source: Field, azimuth: float, elevation: float) -> Polarisation | None:
    """From the Stokes parameters of E_ψ and E_φ; the sense as the IEEE defines it."""
    if source.antenna.dipole.isotropic:
        return None
    vector = source.vectors(direction(azimuth, elevation)[None])[0]
    level = complex(vector @ direction(azimuth + 90, 0))
    upright = complex(vector @ direction(azimuth, elevation + 90))
    product = 2 * level.conjugate() * upright
    difference = abs(level) ** 2 - abs(upright) ** 2
    tilt = round(math.degrees(math.atan2(product.real, difference)) / 2, 6) % 180
    ellipticity = math.atan2(abs(product.imag), math.hypot(product.real, difference)) / 2
    ratio_db = -20 * math.log10(max(math.tan(ellipticity), 1e-12))
    if ratio_db >= _LINEAR_FROM_DB:
        # Straight up or down every field is horizontal.
        if abs(elevation) == 90 or min(tilt, 180 - tilt) < 0.05:
            return Polarisation("horizontal", tilt)
        return Polarisation("vertical" if abs(tilt - 90) < 0.05 else "slant", tilt)
    # ψ̂ × φ̂ = u, so the field turns right-handed about u when E_φ lags E_ψ.
    sense = "right" if product.imag < 0 else "left"
    if ratio_db <= _CIRCULAR_UP_TO_DB:
        return Polarisation("circular", None, sense, ratio_db)
    return Polarisation("elliptical", tilt, sense, ratio_db)
