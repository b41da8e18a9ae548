"""The key `require`, with a key under it for each figure."""

from __future__ import annotations

from ..spec.schema import Schema
from .forms import mapping, ref

_OF_THE_WHOLE = {
    "directivity_dbi": "The directivity in dBi.",
    "gain_dbi": "The gain in dBi.",
    "gain_dbd": "The gain in dBd.",
    "erp_w": "The ERP in watts; needs power.",
    "eirp_w": "The EIRP in watts; needs power.",
    "dipole_count": "The number of dipoles.",
    "peak.amplitude": "The strongest field, in A.",
    "peak.azimuth": "The main direction's azimuth.",
    "peak.elevation": "The main direction's elevation.",
    "peak.bearing": "The main direction's compass bearing.",
}
_OF_A_CUT = {
    "peak": "The strongest field, in A",
    "angle": "The angle of the main lobe",
    "half_power_width": "The half-power width",
    "null_width": "The null width",
    "front_to_back_db": "The front-to-back ratio in dB",
    "side_lobe_db": "The highest side or grating lobe in dB",
}


def _figures() -> dict[str, Schema]:
    descriptions = dict(_OF_THE_WHOLE)
    for plane in ("horizontal", "vertical"):
        for name, what in _OF_A_CUT.items():
            where = f"in the {plane} cut through the main direction"
            descriptions[f"{plane}.{name}"] = f"{what}, {where}."
    return {name: ref("bounds", description) for name, description in descriptions.items()}


KEYS: dict[str, Schema] = {
    "require": mapping(
        "Figures that must hold. A missed one gives exit status 1.",
        _figures(),
        {"directivity_dbi": {"min": 8}},
    ),
}

DEFINITIONS: dict[str, Schema] = {
    "bounds": mapping(
        "The least and the greatest value that pass.",
        {
            "min": ref("figure", "The least value that passes."),
            "max": ref("figure", "The greatest value that passes."),
        },
        {"min": 8},
    ),
}
