"""The figures that belong to no cut, as the rows of page one and of the terminal."""

from __future__ import annotations

import math

import numpy as np

from dipolreport.analysis.components import Component, is_all_vertical
from dipolreport.analysis.cut import decibels
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.polarisation import Sense
from dipolreport.analysis.polarisation import polarisation as polarisation_of
from dipolreport.physics.angles import apart
from dipolreport.physics.antenna.directions import direction

from .figure_text import figure_cell, gain_text, quantity_text, solved_decimals
from .lobes import is_round_enough
from .words import Words, rounded

# A field is "nearly" horizontal or vertical within so many degrees, and from this axial ratio.
_NEARLY_UNTILTED = 5.0
_NEARLY_LINEAR_DB = 20.0
# The rear counts for the sense of rotation from this share of the peak, −10 dB.
_STRONG_REAR = 0.316
# In degrees: a beam that is nearer to its aim needs no word.
_LEAST_PULL = 1.0
# A beam has a flat top if its middle is so many degrees from its peak, and nearly as strong.
_FAR_FROM_THE_MIDDLE = 10.0
_FLAT_TOP_DB = -0.5
# A part of the field that is this much weaker than the peak, −40 dB, gets no row.
_FAINT_PART = 0.01
# The horizon gets a row of its own if it is this much weaker than the peak, −1 dB.
_WEAKER_HORIZON = 0.89


def antenna_rows(words: Words, evaluation: Evaluation) -> list[tuple[str, str]]:
    """Rows of a name and a text: the figures that belong to no cut."""

    def cell(name: str) -> str:
        return figure_cell(words, evaluation, name)

    rows = {
        "directivity": cell("directivity_dbi"),
        "polarisation": _polarisation_text(words, evaluation),
    }
    if evaluation.gain_dbi is None:
        rows["peak"] = peak_field(words, evaluation)
    if power := evaluation.design.power:
        rows["power"] = words.si(power, "W")
    if evaluation.radiation:
        name = "erp_of_both" if _is_mixed(evaluation) else "erp"
        rows[name] = f"{cell('erp_w')} / {cell('eirp_w')}"
        rows["field_strength"] = words("figure.rms_in_beam", field=cell("field_at_1_km_v_per_m"))
    if horizon := _horizon_text(words, evaluation):
        rows["horizon"] = horizon
    if ripple := _ripple_text(words, evaluation):
        rows["ripple"] = ripple
    if middle := _middle_text(words, evaluation):
        rows["middle"] = middle
    if pull := _pull_text(words, evaluation):
        rows["pulled"] = pull
    rows |= _component_rows(words, evaluation)
    if evaluation.network:
        name = "input" if evaluation.network.branches else "junction"
        name = "unmatched" if evaluation.network.match else name
        rows[name] = words(
            "figure.with_swr",
            impedance=cell("network.impedance"),
            swr=cell("network.swr"),
            reference=words.short(evaluation.network.reference),
        )
    return [(words(f"figure.{name}"), text) for name, text in rows.items()]


def _polarisation_text(words: Words, evaluation: Evaluation) -> str:
    """In a steep beam even the "vertical" part lies almost level, so its slope is given."""
    polarisation = evaluation.polarisation
    if polarisation is None:
        return words("polarisation.none")
    kind: str = polarisation.kind
    tilt = polarisation.tilt or 0.0
    from_level = min(tilt, 180 - tilt)
    way = "horizontal" if from_level < 45 else "vertical"
    is_nearly_untilted = min(from_level, 90 - from_level) < _NEARLY_UNTILTED
    is_thin = (polarisation.axial_ratio_db or 0) >= _NEARLY_LINEAR_DB
    if evaluation.is_steep and not is_all_vertical(evaluation.field):
        upward = math.sin(math.radians(tilt)) * math.cos(math.radians(evaluation.peak.elevation))
        tilt = math.degrees(math.asin(upward))
        way = "horizontal"
        is_nearly_untilted = tilt < _NEARLY_UNTILTED
        kind = "sloping" if kind in ("vertical", "slant") else kind
    if is_nearly_untilted and kind in ("slant", "sloping"):
        kind = "nearly"
    elif is_nearly_untilted and is_thin:
        kind = "nearly_linear"
    elif is_thin:
        kind = "thin_sloping" if evaluation.is_steep else "thin_slant"
    text = words(
        f"polarisation.{kind}",
        sense=words(f"polarisation.{polarisation.sense or 'right'}"),
        tilt=words.angle(tilt, 0),
        ratio=words.level(polarisation.axial_ratio_db),
        way=words(f"polarisation.{way}"),
    )
    if kind in ("circular", "elliptical") and (sense := _other_sense_behind(evaluation)):
        return words("polarisation.behind", text=text, sense=words(f"polarisation.{sense}"))
    return text


def _other_sense_behind(evaluation: Evaluation) -> Sense | None:
    """Crossed dipoles turn the other way to the rear, which matters if they radiate there too."""
    assert evaluation.polarisation
    peak = evaluation.peak
    angles = peak.azimuth + 180, -peak.elevation if evaluation.is_steep else peak.elevation
    if evaluation.field.amplitude(direction(*angles)) < _STRONG_REAR * peak.amplitude:
        return None
    behind = polarisation_of(evaluation.field, *angles)
    return behind.sense if behind and behind.sense != evaluation.polarisation.sense else None


def _horizon_text(words: Words, evaluation: Evaluation) -> str:
    """Distant receivers get this, and not the gain of a beam that passes above or below them."""
    if evaluation.antenna.ground or evaluation.is_steep or evaluation.gain_dbi is None:
        return ""
    cut = evaluation.cut("horizontal", 0)
    if cut.shape == "silent" or cut.peak > _WEAKER_HORIZON * evaluation.peak.amplitude:
        return ""
    gain = gain_text(words, evaluation, cut.peak)
    return gain if cut.shape == "round" else words("figure.at_most", value=gain)


def _ripple_text(words: Words, evaluation: Evaluation) -> str:
    """How far a beam that is called all round is from a circle."""
    cut = evaluation.cut("horizontal")
    if cut.shape != "directional" or evaluation.is_steep or not is_round_enough(cut):
        return ""
    level = words.level(-float(decibels(cut.amplitudes.min() / cut.peak)))
    return words("figure.ripple_of", level=level, angle=words.azimuth_is(evaluation.peak.azimuth))


def _middle_text(words: Words, evaluation: Evaluation) -> str:
    """Where a beam with a flat top points. Its peak is then only the highest of its ripples."""
    cut = evaluation.cut("horizontal")
    lobe = evaluation.main_lobe(cut)
    if evaluation.is_steep or not (lobe and lobe.half_power_points):
        return ""
    middle = sum(lobe.half_power_points) / 2
    field = evaluation.field.amplitude(direction(middle, evaluation.peak.elevation))
    level = float(decibels(field / evaluation.peak.amplitude))
    if apart(middle, lobe.angle) < _FAR_FROM_THE_MIDDLE or level < _FLAT_TOP_DB:
        return ""
    return words(
        "figure.middle_at", angle=words.azimuth_is(rounded(middle, 1)), level=words.level(-level)
    )


def _pull_text(words: Words, evaluation: Evaluation) -> str:
    """Why the main direction is near the steered one, but is not the same."""
    antenna = evaluation.antenna
    peak = evaluation.peak
    if antenna.steer is None or antenna.ground or antenna.tilt:
        return ""
    azimuth, elevation = antenna.steer
    # Phases cannot turn a stack sideways, whatever stands beside it.
    fed = antenna.dipoles.positions[antenna.dipoles.fed]
    aim = direction(azimuth if np.ptp(fed[:, :2], axis=0).any() else peak.azimuth, elevation)
    angle = math.degrees(math.acos(min(float(aim @ peak.direction), 1.0)))
    # A beam that misses its aim by more than its half-power points has a warning.
    is_in_beam = evaluation.field.amplitude(aim) > peak.amplitude / math.sqrt(2)
    if angle < _LEAST_PULL or not is_in_beam:
        return ""
    return words("figure.pulled_by", angle=words.angle(angle))


def peak_field(words: Words, evaluation: Evaluation) -> str:
    """In A, with what that is."""
    in_a = "figure.in_a_of_monopole" if evaluation.antenna.dipole.is_monopole else "figure.in_a"
    return words(in_a, peak=figure_cell(words, evaluation, "peak.amplitude"))


def _is_mixed(evaluation: Evaluation) -> bool:
    """Whether the field in the main direction has a horizontal and a vertical part."""
    polarisation = evaluation.polarisation
    return polarisation is not None and polarisation.kind not in ("horizontal", "vertical")


def shows_both_parts(evaluation: Evaluation) -> bool:
    """With a power, a part that is only absent from the beam's cut counts: licence forms ask."""
    parts = evaluation.components if evaluation.design.power else evaluation.components_on_cut
    # In a steep beam the two parts tell only from which azimuth one looks.
    if evaluation.is_steep or not (parts and parts.horizontal and parts.vertical):
        return False
    weaker = min(parts.horizontal.amplitude, parts.vertical.amplitude)
    return weaker > _FAINT_PART * evaluation.peak.amplitude


def _component_rows(words: Words, evaluation: Evaluation) -> dict[str, str]:
    """The horizontal and the vertical part on the horizontal cut through the beam."""
    on_cut = evaluation.components_on_cut
    if not (on_cut and shows_both_parts(evaluation)):
        return {}
    return {
        "horizontal_part": _component_text(words, evaluation, on_cut.horizontal),
        "vertical_part": _component_text(words, evaluation, on_cut.vertical),
    }


def _component_text(words: Words, evaluation: Evaluation, component: Component | None) -> str:
    """Its maximum, and at which azimuth that lies unless it is in the main direction."""
    peak = evaluation.peak
    if component is None:
        return words("figure.absent_on_cut")
    if component.gain_dbi is None:
        texts = [words.level(float(decibels(component.amplitude / peak.amplitude)))]
    else:
        decimals = solved_decimals(evaluation, "gain_dbi")
        texts = [quantity_text(words, "dBi", component.gain_dbi, decimals)]
    if component.erp_w is not None:
        texts.append(f"ERP\u00a0{quantity_text(words, 'W', component.erp_w)}")
    text = words.listed(texts)
    if not round(apart(component.azimuth, peak.azimuth)):
        return text
    azimuth = f"{words('term.azimuth')}\u00a0{words.azimuth_text(component.azimuth, 0)}"
    return words("figure.at", value=text, direction=azimuth)
