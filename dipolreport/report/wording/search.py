"""A search and the tolerances of a design in words."""

from __future__ import annotations

import math

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.requirements import Verdict
from dipolreport.analysis.search.found import in_own_unit
from dipolreport.analysis.search.results import conflict_of
from dipolreport.analysis.search.tolerance import Tolerances, tolerances_of
from dipolreport.spec.figures.names import named_figure
from dipolreport.spec.model import Design
from dipolreport.spec.search_model import FreeValue
from dipolreport.spec.values.units import Conversion

from .figure_text import cell_text, figure_name, quantity_text, solved_decimals
from .words import NOTHING, Words, attached

_GAP = "\u00a0"
_DIGITS = 7
_BUILT_DIGITS = 4
_MOST_DECIMALS = 6


def free_value(
    words: Words, design: Design, free: FreeValue, value: float, decimals: int | None = None
) -> str:
    """In the unit that the spec uses for it."""
    number, unit = in_own_unit(free, value, design.wavelength)
    digits = words.short(number, _DIGITS) if decimals is None else words.fixed(number, decimals)
    if unit.symbol == "j":
        sign = "−" if number < 0 else ""
        return f"{sign}j{digits.removeprefix(sign)}{_GAP}Ω"
    return attached(digits, unit.symbol)


def found_texts(words: Words, design: Design) -> dict[str, str]:
    """By the path of each free value. The entries of one list have the same decimals.

    These are no more than can be built: four digits, or a tenth of a degree. `find` writes all.
    """
    assert design.search is not None and design.found is not None
    pairs = zip(design.search.values, design.found.numbers, strict=True)
    found = {free.path: (free, number) for free, number in pairs}
    texts: dict[str, str] = {}
    for key in design.search.keys:
        entries = [found[path] for path in key.value_paths]
        in_units = [in_own_unit(*entry, design.wavelength) for entry in entries]
        decimals = max(_decimals(number) for number, _ in in_units)
        if entries[0][0].step is None:
            largest = max(abs(number) for number, _ in in_units) or 1
            built = _BUILT_DIGITS - 1 - math.floor(math.log10(largest))
            decimals = min(decimals, 1 if in_units[0][1].symbol == "°" else max(built, 0))
        for free, number in entries:
            texts.setdefault(free.path, free_value(words, design, free, number, decimals))
    return texts


def found_rows(words: Words, design: Design) -> list[tuple[str, str]]:
    """A name and a text for each key of `find`."""
    assert design.search is not None
    texts = found_texts(words, design)
    rows = []
    for key in design.search.keys:
        values = words.listed([texts[path] for path in key.value_paths])
        rows.append((words("search.found_value", path=key.path), values))
    return rows


def _decimals(number: float) -> int:
    return len(f"{number:.{_MOST_DECIMALS}f}".rstrip("0").partition(".")[2])


def free_range(words: Words, design: Design, free: FreeValue) -> str:
    """As "0.1 λ … 2 λ, in steps of 0.05 λ"."""
    ends = " … ".join(free_value(words, design, free, end) for end in (free.low, free.high))
    if free.step is None:
        return ends
    if free.is_ratio:
        per_decade = 10 if free.base.symbol == "W" else 20
        step = attached(words.short(per_decade * math.log10(free.step)), "dB")
    elif free.unit.scale in (Conversion.FIELD_DECIBELS, Conversion.POWER_DECIBELS):
        step = attached(words.short(free.step), free.base.symbol)
    else:
        step = free_value(words, design, free, free.step)
    return words("search.in_steps", range=ends, step=step)


def claim(words: Words, evaluation: Evaluation) -> str:
    """What the search aimed for, and what can be said of the design that it found."""
    design = evaluation.design
    assert design.search is not None and design.found is not None
    if missed := conflict(words, evaluation):
        return missed
    goal = design.search.goal
    if goal is None:
        aim = words("search.most_margin")
    else:
        key = "search.largest" if goal.maximise else "search.smallest"
        aim = words(key, figure=figure_name(words, goal.name))
    proof = design.found.proof or "best_found"
    return f"{aim} {words(f'search.{proof}')}"


def conflict(words: Words, evaluation: Evaluation) -> str:
    """Why the design is only the nearest; "" if it was not searched for, or meets all."""
    names = conflict_of(evaluation) if evaluation.design.found else []
    if not names:
        return ""
    key = "search.conflict" if len(names) > 1 else "search.out_of_reach"
    figures = "; ".join(figure_name(words, name) for name in names)
    return f"{words('search.nearest')} {words(key, figures=figures)}"


def margin(words: Words, verdict: Verdict) -> str:
    """Signed, and in dB for any level."""
    if not math.isfinite(verdict.margin):
        return NOTHING
    unit = named_figure(verdict.requirement.name).definition.unit
    unit = "dB" if unit.startswith("dB") else unit
    size = abs(verdict.margin)
    text = quantity_text(words, unit, size, 2 if unit in ("dB", "°", "%", "Ω", "") else None)
    return ("+" if verdict.passed else "−") + text


def errors(words: Words, evaluation: Evaluation, tolerances: Tolerances) -> str:
    """The sentences that say how the antennas were drawn."""
    asked = tolerances.asked
    wavelength = evaluation.design.wavelength

    def length(value: float) -> str:
        return words.distance(value * wavelength, 3) if wavelength else words.wavelengths(value)

    texts = {}
    if asked.amplitude_db or not (asked.phase or asked.position or asked.length):
        texts["amplitude"] = attached(words.short(asked.amplitude_db, 3), "dB")
    if asked.phase:
        texts["phase"] = words.round_angle(asked.phase)
    if asked.position:
        texts["position"] = length(asked.position)
    if asked.length:
        texts["length"] = length(asked.length)
    listed = words.listed([words(f"tolerance.{name}", value=text) for name, text in texts.items()])
    sentence = words("tolerance.errors", samples=words.count(asked.samples), errors=listed)
    return f"{sentence} {words('tolerance.solved')}" if evaluation.solution else sentence


def share(words: Words, value: float) -> str:
    """In whole per cent, but never 100 % if one antenna fails, nor 0 % if one passes."""
    percent = round(100 * value)
    if percent in (0, 100) and value not in (0, 1):
        return f"{'<' if percent == 0 else '>'}{_GAP}{1 if percent == 0 else 99}{_GAP}%"
    return f"{percent}{_GAP}%"


def figure_text(words: Words, evaluation: Evaluation, name: str, value: float | None) -> str:
    """A value of a figure, with no more digits than the method warrants."""
    return cell_text(words, name, value, solved_decimals(evaluation, name))


def nine_of_ten(words: Words, evaluation: Evaluation, *names: str) -> str:
    """As "9 of 10: 4.69 … 5.63 dBi", for beside key figures. It is "" without tolerances."""
    tolerances = tolerances_of(evaluation)
    spreads = [tolerances.spread(name) if tolerances else None for name in names]
    ranges = []
    for name, spread in zip(names, spreads, strict=True):
        if spread is None or spread.own is None or spread.percentiles is None:
            ranges.append(NOTHING)
            continue
        low, _, high = (figure_text(words, evaluation, name, each) for each in spread.percentiles)
        if low == high:
            ranges.append(high)
        else:
            ranges.append(f"{low.partition(_GAP)[0].removesuffix('°')}{_GAP}…{_GAP}{high}")
    if set(ranges) <= {NOTHING}:
        return ""
    return words("tolerance.nine_of_ten", range=" / ".join(ranges))


def summary(words: Words, evaluation: Evaluation) -> list[tuple[str, str]]:
    """Rows of a name and a text: the found values, any conflict, and the yield."""
    design = evaluation.design
    rows = []
    if design.search and design.found:
        rows += found_rows(words, design)
        if missed := conflict(words, evaluation):
            rows.append((words("heading.warning"), missed))
    tolerances = tolerances_of(evaluation)
    if tolerances and design.requirements:
        rows.append((words("tolerance.yield"), share(words, tolerances.share_passing)))
    return rows
