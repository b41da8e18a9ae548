"""The figures of the table in words: their labels, and their values with units."""

from __future__ import annotations

import math
import re

from dipolreport.analysis.cut import MOST_DB, Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import figure, number
from dipolreport.analysis.requirements import Verdict
from dipolreport.physics.angles import in_turn
from dipolreport.spec.figures.definition import KeyFigure, Unit, Value
from dipolreport.spec.figures.names import named_figure
from dipolreport.spec.model import Requirement

from .angle_lists import angle_list, names_both_sides
from .lobes import is_round_enough
from .words import NOTHING, Words, attached

# A smaller loss does not show in two decimals.
_NO_LOSS_DB = 0.005
#: Solvers of real wires agree to a tenth of a dB and a few ohms, so more digits would mislead.
SOLVED_DECIMALS: dict[Unit, int] = {"dBi": 1, "dBd": 1, "Ω": 0}
# Further decimals are rounding noise.
_DECIMALS_OF_OHMS = 9
# In dB against the peak: the floor of a result, with room for rounding.
_LEAST_LEVEL = 1e-6 - MOST_DB
_MOST_COMPARED_DIRECTIONS = 2
# What is usual for a unit: so many decimals, or a prefix and so many digits.
_DECIMALS: dict[Unit, int] = {"dB": 1, "dBi": 2, "dBd": 2, "Ω": 1, "°": 1, "%": 1}
_DIGITS: dict[Unit, int] = {"W": 3, "V/m": 3, "V": 3, "ampere": 3, "m": 4, "Hz": 7}
_SYMBOLS: dict[Unit, str] = {"count": "", "ampere": "A", "A": "·A"}


def figure_name(words: Words, name: str) -> str:
    """The label of a figure, such as "Highest side lobe, horizontal"."""
    named = named_figure(name)
    key = named.definition.name
    if named.plane:
        plane = words(f"plane.{named.plane}_word")
        if key == "horizontal.angle":
            # Its value is an azimuth in every notation.
            plane = words("figure.azimuth")
        label = words(key.replace(named.plane, "key_figure.cut")) + f", {plane}"
    else:
        label = words(f"key_figure.{key}", which=named.which)
    if named.entry is None:
        return label
    if named.definition.form == "list":
        return words("key_figure.entry", label=label, number=named.entry)
    part = "first" if named.entry == 1 else "second"
    return words(f"key_figure.{named.definition.form}_{part}", label=label)


def shown_figure(evaluation: Evaluation, name: str, cut: Cut | None = None) -> Value:
    """Like `figure`, with a null as no field at all."""
    value = figure(evaluation, name, cut)
    if isinstance(value, str | None):
        return value
    if isinstance(value, list):
        return [_without_floor(evaluation, name, entry) for entry in value]
    return _without_floor(evaluation, name, value)


def _without_floor(evaluation: Evaluation, name: str, value: float) -> float:
    """Towards a direction, a result stops 120 dB below the peak. That stands for no field."""
    if not name.startswith("directions."):
        return value
    unit = named_figure(name).definition.unit
    if unit == "dB":
        return value
    peak = number(evaluation, "gain_dbi" if unit == "dBi" else "erp_w")
    assert peak is not None
    if unit == "dBi":
        return value if value > peak + _LEAST_LEVEL else -math.inf
    return value if value > peak * 10 ** (_LEAST_LEVEL / 10) else 0.0


def figure_value(
    words: Words,
    evaluation: Evaluation,
    name: str,
    cut: Cut | None = None,
    digits: int | None = None,
) -> str | None:
    """Any figure as it reads in a sentence, or None if the design does not have it.

    Unless the `digits` are given, a whole number has no decimals.
    """
    value = shown_figure(evaluation, name, cut)
    if value is None:
        return None
    named = named_figure(name)
    if isinstance(value, str):
        return words(f"word.{value}")
    if digits is None:
        digits = solved_decimals(evaluation, name)
    if not isinstance(value, list):
        return _in_a_sentence(words, named.definition, value, digits)
    if named.form == "impedance":
        return impedance_in_ohms(words, complex(*value), 1 if digits is None else digits)
    if plane := named.definition.pointing:
        return _directions_in_a_sentence(words, cut or evaluation.cut(plane), value, digits)
    texts = [_in_a_sentence(words, named.definition, entry, digits) for entry in value]
    if named.form == "range":
        return " … ".join(dict.fromkeys(texts))
    return _enumerated(words, texts)


def solved_decimals(evaluation: Evaluation, name: str) -> int | None:
    if not evaluation.antenna.has_real_wires:
        return None
    return SOLVED_DECIMALS.get(named_figure(name).definition.unit)


def _directions_in_a_sentence(
    words: Words, cut: Cut, angles: list[float], digits: int | None
) -> str:
    decimals = 1 if digits is None else digits
    found = angle_list(words, cut, [in_turn(angle) for angle in angles], len(angles), decimals)
    text = _enumerated(words, [text for entry in found.entries for text in entry.texts])
    if found.repeats_to_the_rear and not names_both_sides(words, cut):
        text = words("cut.front_and_rear", angles=text)
    return _without_zero_decimals(words, text) if digits is None else text


def _enumerated(words: Words, texts: list[str]) -> str:
    *first, last = texts
    return words("list.and", first=words.listed(first), last=last) if first else last


def _in_a_sentence(words: Words, definition: KeyFigure, value: float, digits: int | None) -> str:
    if definition.pointing:
        text = words.direction(definition.pointing, value, 1 if digits is None else digits)
    else:
        text = _with_unit(words, definition, value, digits)
    return _without_zero_decimals(words, text) if digits is None else text


def _without_zero_decimals(words: Words, text: str) -> str:
    """Only after the language's own decimal sign: the other one may part thousands."""
    return re.sub(rf"{re.escape(words.point)}0+(?!\d)", "", text)


def _with_unit(words: Words, definition: KeyFigure, value: float, decimals: int | None) -> str:
    if decimals is None and definition.digits:
        value = float(f"{value:.{definition.digits}g}")
    return quantity_text(words, definition.unit, value, decimals)


def quantity_text(words: Words, unit: Unit, value: float, decimals: int | None = None) -> str:
    """A value with its unit. Without `decimals` it has the digits that are usual for the unit."""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if unit == "count":
        return words.count(int(value))
    symbol = _SYMBOLS.get(unit, unit)
    if decimals is None:
        decimals = _DECIMALS.get(unit)
    if decimals is None:
        if unit in _DIGITS:
            return words.si(value, symbol, _DIGITS[unit])
        return words.amplitude(value) if unit == "A" else words.short(round(value, 9), 3)
    if unit == "dB":
        return words.level(value, decimals)
    if unit == "Ω":
        return attached(ohms(words, value, decimals), symbol)
    return words.with_unit(value, symbol, decimals)


def ohms(words: Words, value: float, decimals: int = 1) -> str:
    """Without the unit. A short wire has a fraction of an ohm, which keeps two digits."""
    if abs(value) >= 10 ** (1 - decimals):
        return words.fixed(value, decimals)
    return words.short(round(value, _DECIMALS_OF_OHMS), 2)


def impedance_text(words: Words, impedance: complex, decimals: int = 1) -> str:
    """As 73.1 + j42.5, without the unit. The larger of its two parts keeps two digits at least."""
    size = max(abs(impedance.real), abs(impedance.imag))
    for_two_digits = 1 - math.floor(math.log10(size)) if size > 10**-_DECIMALS_OF_OHMS else 0
    reactance = words.fixed(impedance.imag, max(decimals, for_two_digits))
    sign = "−" if reactance.startswith("−") else "+"
    resistance = ohms(words, impedance.real, decimals)
    return f"{resistance}\u00a0{sign}\u00a0j{reactance.removeprefix('−')}"


def impedance_in_ohms(
    words: Words, impedance: complex, decimals: int = SOLVED_DECIMALS["Ω"]
) -> str:
    return attached(impedance_text(words, impedance, decimals), "Ω")


def figure_cell(words: Words, evaluation: Evaluation, name: str, cut: Cut | None = None) -> str:
    """Any figure for a table or a tile: with fixed decimals, and a dash where it is missing."""
    value = shown_figure(evaluation, name, cut)
    decimals = solved_decimals(evaluation, name)
    if isinstance(value, list) and named_figure(name).form == "range":
        return " … ".join(dict.fromkeys(cell_text(words, name, end, decimals) for end in value))
    if isinstance(value, list | str):
        return figure_value(words, evaluation, name, cut) or NOTHING
    return cell_text(words, name, value, decimals)


def cell_text(words: Words, name: str, value: Value, decimals: int | None = None) -> str:
    """Like `figure_cell`, for a number that is known already."""
    definition = named_figure(name).definition
    if not isinstance(value, int | float):
        return NOTHING
    if definition.pointing:
        return words.direction(definition.pointing, value)
    if name.endswith("_width"):
        return words.width(value)
    return _with_unit(words, definition, value, decimals)


def value_text(
    words: Words, evaluation: Evaluation, verdict: Verdict, is_solved: bool = False
) -> str:
    """The value that a requirement was held against, in the terms of its bounds."""
    if verdict.value is None:
        return words("answer.absent")
    name = verdict.requirement.name
    unit = named_figure(name).definition.unit
    value = _without_floor(evaluation, name, verdict.value)
    # A value that just misses must not be rounded onto its bound.
    if unit not in _DECIMALS:
        if not verdict.passed and abs(verdict.margin) < 0.005 * abs(value):
            return _bound(words, unit, value)
        return quantity_text(words, unit, value)
    decimals = 1 if is_solved else 2
    while not verdict.passed and abs(verdict.margin) < 0.5 * 10**-decimals and decimals < 5:
        decimals += 1
    return quantity_text(words, unit, value, decimals)


def demand(words: Words, requirement: Requirement) -> str:
    """As "≥ 8 dBi", or "−2.5° … −1.5°"."""
    unit = named_figure(requirement.name).definition.unit
    least = requirement.least
    most = requirement.most
    if least is not None and most is not None:
        return f"{_bound(words, unit, least)} … {_bound(words, unit, most)}"
    if least is not None:
        return f"≥ {_bound(words, unit, least)}"
    assert most is not None
    return f"≤ {_bound(words, unit, most)}"


def _bound(words: Words, unit: Unit, value: float) -> str:
    """With all the digits that a user may have typed."""
    symbol = _SYMBOLS.get(unit, unit)
    if unit in ("W", "Hz", "V/m", "V", "ampere") and value > 0:
        return words.si(value, symbol, 6)
    return attached(words.short(value, 6), symbol)


def gain_text(words: Words, evaluation: Evaluation, amplitude: float) -> str:
    """A field in A as a gain in dBi, or else as it is where the gain is not known."""
    gain = evaluation.gain_towards(amplitude)
    if gain is None:
        return words.amplitude(amplitude)
    return quantity_text(words, "dBi", gain, solved_decimals(evaluation, "gain_dbi"))


def side_lobe(words: Words, level: float | None) -> str:
    return words("figure.grating_lobe") if level == 0 else words.level(level)


def strength_names(cases: list[Evaluation]) -> list[str]:
    """The figures by which to compare designs. Where there is loss, the gain leads."""
    for case in cases:
        if case.gain_dbi is not None and case.directivity_dbi - case.gain_dbi > _NO_LOSS_DB:
            return ["gain_dbi", "directivity_dbi"]
    return ["directivity_dbi"]


def deciding_names(cases: list[Evaluation]) -> list[str]:
    """Beside the gain, what a choice between designs turns on: the SWR and the named directions."""
    design = cases[0].design
    names = []
    if any(case.network for case in cases):
        # Several bands have a table of their own.
        is_one_band = design.band and len(design.band.ranges) == 1
        names.append("band.swr" if is_one_band else "network.swr")
    first = design.directions[:_MOST_COMPARED_DIRECTIONS]
    return names + [f"directions.{sector.name}.gain_dbi" for sector in first]


def cut_length(words: Words, evaluation: Evaluation) -> str:
    """Of the wires, from the shortest to the longest. Empty for point sources."""
    lengths = evaluation.antenna.dipoles.lengths * (evaluation.design.wavelength or 0)
    ends = (float(lengths.min()), float(lengths.max()))
    return " … ".join(dict.fromkeys(words.distance(end) for end in ends if end))


def beam_widths(evaluation: Evaluation) -> list[float | None]:
    """The horizontal and the vertical half-power width; of a steep beam, on its great circles."""
    return [evaluation.half_power_width(cut) for cut in evaluation.main_cuts]


def azimuth_of_beam(words: Words, evaluation: Evaluation) -> str:
    """A beam that goes straight up has no azimuth, nor has one that goes all round within 1 dB."""
    if abs(evaluation.peak.elevation) == 90:
        return NOTHING
    cut = evaluation.cut("horizontal")
    if cut.shape == "round" or (is_round_enough(cut) and not evaluation.is_steep):
        return words("figure.all_round")
    return words.azimuth_text(evaluation.peak.azimuth)
