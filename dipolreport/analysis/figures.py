"""Looks figures up by the names that `require` and prose use."""

from __future__ import annotations

from .cut import Cut
from .evaluation import Evaluation

Figure = float | list[float] | None


def figure(evaluation: Evaluation, name: str, cut: Cut | None = None) -> Figure:
    """A figure of a plane is taken from `cut`, or from the cut through the main direction."""
    owner, _, part = name.partition(".")
    if owner == "peak":
        return getattr(evaluation.peak, part)
    if part:
        return _of_cut(evaluation, cut or evaluation.cut(owner), part)
    radiation = evaluation.radiation
    return {
        "dipole_count": evaluation.antenna.count,
        "directivity_dbi": evaluation.directivity_dbi,
        "gain_dbi": evaluation.gain_dbi,
        "gain_dbd": evaluation.gain_dbd,
        "erp_w": radiation.erp if radiation else None,
        "eirp_w": radiation.eirp if radiation else None,
    }[name]


def _of_cut(evaluation: Evaluation, cut: Cut, name: str) -> Figure:
    if name in ("main_lobes", "side_lobes"):
        return [lobe.angle for lobe in getattr(cut, name)]
    if name == "side_lobe_percent":
        return None if cut.side_lobe_db is None else 100 * 10 ** (cut.side_lobe_db / 20)
    if name in ("peak", "nulls", "side_lobe_db"):
        return getattr(cut, name)
    return getattr(evaluation.main_lobe(cut), name, None)
