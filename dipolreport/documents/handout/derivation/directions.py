"""The directions of the maxima and the nulls, and the phase step that puts the beam there."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....antenna.array_factor import LinearArrayFactor
from ....equations.conditions import Condition
from ....equations.latex import Equation, decimal, latex
from ....equations.line_factor import PhasedLine
from ....equations.pattern import PatternFactor
from ...parts.blocks import Table
from ...parts.maths import maths_html
from .working import Working, apart

_MOST_ORDERS = 9
#: In degrees: angles nearer than this read the same with two decimals.
_SAME_ANGLE = 0.01
#: A factor below this is a null, given that it is taken a hair off its direction.
_VANISHES = 1e-5
#: Cosines and phases are compared to so many decimals, beyond which lies only rounding.
_DECIMALS = 9
#: The search for the largest value in the visible region refines its grid so many times.
_SEARCH_ROUNDS = 4
_SAMPLES_PER_LOBE = 16
#: Hansen and Woodyard's extra delay is π/N, or 2.92/N; this share of it covers both.
_NEAR_HANSEN_WOODYARD = 0.08


@dataclass(frozen=True)
class _Order:
    n: int
    cosine: float
    angles: list[float]


def _orders(work: Working, condition: Condition) -> list[_Order]:
    """Those that have a direction in the cut."""
    found = [
        _Order(n, cosine, work.angles_at(condition.phased, cosine))
        for n, cosine in condition.orders()
    ]
    return [order for order in found if order.angles]


def follow_from_lines(work: Working, of_maxima: bool, of_nulls: bool) -> bool:
    """Whether the conditions on the lines give these directions without the field's equation."""
    if not (of_maxima or of_nulls):
        return True
    if len(work.varying) != 1 or not work.varying[0].phased:
        return False
    factor = work.varying[0]
    maxima = work.condition(factor, "maxima")
    if of_maxima and not (maxima and _orders(work, maxima)):
        return False
    return not of_nulls or work.condition(factor, "nulls") is not None


def solve(
    work: Working, title: str, sentences: list[str], condition: Condition, with_table: bool = True
) -> None:
    """The condition on the phase, solved for the direction, and a table of its orders."""
    letter = condition.form.letter(work.words.notation.tex.phase)
    implied = rf"{condition.phase} \quad\Rightarrow\quad {work.cosine(condition.phased)}"
    # With several offsets, the table alone gives the numbers.
    numbers = condition.numbers() if len(condition.offsets) == 1 else []
    solved = Equation.of(letter, implied, condition.symbols(), *numbers)
    work.step(title, sentences, [solved, *condition.where])
    orders = _orders(work, condition)
    if orders and with_table:
        work.blocks.append(_table(work, condition, orders))


def _table(work: Working, condition: Condition, orders: list[_Order]) -> Table:
    words = work.words
    lowest = sorted(orders, key=lambda order: abs(order.n))[:_MOST_ORDERS]
    rows = [
        [words.fixed(order.n, 0), words.short(round(order.cosine, 4)), work.listed(order.angles)]
        for order in sorted(lowest, key=lambda order: (order.n, order.cosine))
    ]
    notes = []
    if len(orders) > len(lowest):
        notes.append(words("derive.more_orders", count=len(orders)))
    if condition.skips_maxima:
        notes.append(words("derive.no_multiple", count=condition.parts))
    cosine = maths_html(words, words.maths(work.cosine(condition.phased)))
    heading = work.chapter.words(f"step.{work.cut.plane}_directions")
    head = [maths_html(words, "n"), cosine, heading]
    return Table.of("numbers compact orders", head, rows, " ".join(notes))


def _as_a_pair(work: Working, factor: PatternFactor) -> str:
    pair = factor.mirrored
    if pair is None:
        return ""
    spacing = work.words.wavelengths(pair.line.spacing)
    return work.sentence("image_pair", d=spacing, step=work.words.round_angle(pair.step))


def maxima(work: Working, concludes: bool) -> None:
    """Of each line, then why those of the whole field lie elsewhere, if they do."""
    peaks: dict[PatternFactor, list[float]] = {}
    for factor, phased in work.lines():
        if condition := work.condition(factor, "maxima"):
            sentences = [_as_a_pair(work, factor), work.sentence("maxima")]
            solve(work, work.title("maxima", factor), sentences, condition)
            found = [angle for order in _orders(work, condition) for angle in order.angles]
            peaks[factor] = found or _within_the_visible_region(work, phased)
    if peaks:
        longest = max(peaks, key=lambda factor: _length(factor.phased or factor.mirrored))
        _moved_by_the_others(work, longest, peaks[longest])
    if concludes:
        lobes = work.listed(lobe.angle for lobe in work.cut.main_lobes)
        work.say(
            work.sentence("strongest", lobes=lobes), title="" if peaks else work.title("maxima")
        )


def _length(phased: PhasedLine | None) -> float:
    return phased.line.count * phased.line.spacing if phased else 0


def _within_the_visible_region(work: Working, phased: PhasedLine) -> list[float]:
    """Says where the array factor is largest if its phasors never line up; gives those angles."""
    words = work.words
    low, high = _range_of_cosines(work, phased)
    array_factor = LinearArrayFactor(phased.line)

    def phase_at(cosine: float) -> float:
        return phased.step + 360 * phased.line.spacing * cosine

    start, end = low, high
    samples = _SAMPLES_PER_LOBE * (4 + math.ceil(_length(phased) * (high - low)))
    for _ in range(_SEARCH_ROUNDS):
        cosines = np.linspace(start, end, samples)
        sizes = np.abs(
            array_factor.of_phase(np.radians(phased.step + 360 * phased.line.spacing * cosines))
        )
        best = int(sizes.argmax())
        start = cosines[max(best - 1, 0)]
        end = cosines[min(best + 1, len(cosines) - 1)]
    cosine = float(cosines[best])
    # The array factor is even in the phase, so the mirror image of a maximum may be visible too.
    mirrored = ((-phase_at(cosine) - phase_at(low)) % 360) / (360 * phased.line.spacing) + low
    equals = [cosine, mirrored] if round(mirrored - high, _DECIMALS) <= 0 else [cosine]
    found = sorted({round(angle, 3) for each in equals for angle in work.angles_at(phased, each)})
    region = work.sentence(
        "visible", low=words.round_angle(phase_at(low)), high=words.round_angle(phase_at(high))
    )
    largest = work.sentence(
        "at_the_edge" if cosine in (low, high) else "on_a_side_lobe",
        phase=words.round_angle(phase_at(cosine)),
        angles=work.listed(found),
        value=words.short(float(sizes[best])),
        full=words.short(float(phased.weights.sum())),
    )
    work.say(
        region, largest, work.sentence("hansen_woodyard") if _is_hansen_woodyard(phased) else ""
    )
    return found


def _range_of_cosines(work: Working, phased: PhasedLine) -> tuple[float, float]:
    """Of the angle to the line, over the open part of the cut."""
    circle = work.cut.circle
    along = np.array(phased.line.along)
    nearest = math.atan2(along @ circle.second, along @ circle.first)
    turning = np.array([nearest, nearest + math.pi])
    candidates = turning[work.evaluation.field.is_open(circle.at(turning))]
    cosines = circle.at(np.r_[candidates, np.radians(work.cut.opening or ())]) @ along
    return float(cosines.min()), float(cosines.max())


def _is_hansen_woodyard(phased: PhasedLine) -> bool:
    extra = abs(phased.step) - 360 * phased.line.spacing
    return (
        phased.shape == "uniform"
        and abs(extra * phased.line.count / 180 - 1) < _NEAR_HANSEN_WOODYARD
    )


def _moved_by_the_others(work: Working, factor: PatternFactor, peaks: list[float]) -> None:
    others = [each for each in work.varying if each is not factor]
    lobe = work.evaluation.main_lobe(work.cut)
    if not others or not peaks or lobe is None:
        return
    words = work.words
    names = _names(work, others)
    nearest = min(peaks, key=lambda peak: apart(peak, lobe.angle))
    if apart(nearest, lobe.angle) > _SAME_ANGLE:
        at_peak, at_lobe = work.strength(others, [nearest, lobe.angle])
        decimals = 2 if abs(at_lobe - at_peak) > 0.02 else 4
        work.say(
            work.sentence(
                "moved",
                others=names,
                peak=work.angle(nearest),
                lobe=work.angle(lobe.angle),
                at_peak=words.fixed(at_peak, decimals),
                at_lobe=words.fixed(at_lobe, decimals),
            )
        )
        return
    lobes = [each.angle for each in work.cut.main_lobes]
    weakened = [peak for peak in peaks if all(apart(peak, each) > _SAME_ANGLE for each in lobes)]
    if weakened:
        work.say(work.sentence("weakened", others=names, angles=work.listed(weakened)))


def _names(work: Working, some: list[PatternFactor]) -> str:
    """Their product, as |F · K|."""
    letters = r" \cdot ".join(factor.letter for factor in some)
    return maths_html(work.words, f"|{letters}|")


def is_steered(work: Working) -> bool:
    lines = [factor.phased.line for factor in work.groups if factor.phased]
    return work.antenna.steer is not None or any(line.beam_tilt for line in lines)


def steering(work: Working) -> None:
    """The phase step that puts each line's main maximum where it is."""
    for factor in work.groups:
        phased = factor.phased
        if phased is None or not work.condition(factor, "maxima"):
            continue
        reach = 360 * phased.line.spacing
        within_half_a_turn = (phased.step + 180) % 360 - 180
        steps = [each for each in (phased.step, within_half_a_turn) if _is_within(each, reach)]
        if not steps:
            _past_end_fire(work, factor, phased)
            continue
        equation = _step_towards(work, factor, phased, steps[0])
        work.step(work.title("steering", factor), [work.sentence("steering")], [equation])
        if steps[0] != phased.step:
            work.say(work.sentence("same_step", step=work.words.round_angle(phased.step)))


def _is_within(step: float, reach: float) -> bool:
    return round(abs(step) - reach, _DECIMALS) <= 0


def _step_towards(
    work: Working, factor: PatternFactor, phased: PhasedLine, step: float
) -> Equation:
    """δp = −2πd/λ · (a·u)₀, in symbols and in degrees."""
    form = work.form(factor)
    reach = 360 * phased.line.spacing
    over_spacing = latex(form.phase_over("d", "spacing", phased.line.spacing))
    towards = latex(work.anywhere.radial(phased.line.along))
    cosine = decimal(round(-step / reach, 4) + 0.0)
    if step > 0:
        cosine = f"({cosine})"
    return Equation.of(
        form.letter(form.notation.tex.phase_step),
        rf"-{over_spacing}\,\left({towards}\right)_0",
        rf"-{decimal(reach)}^\circ \cdot {cosine}",
        rf"{decimal(step + 0.0)}^\circ",
    )


def _past_end_fire(work: Working, factor: PatternFactor, phased: PhasedLine) -> None:
    reach = 360 * phased.line.spacing
    angle = work.words.round_angle
    sentence = work.sentence(
        "past_end_fire",
        reach=angle(reach),
        extra=angle(abs(phased.step) - reach),
        step=angle(phased.step),
    )
    famous = work.sentence("hansen_woodyard") if _is_hansen_woodyard(phased) else ""
    work.say(sentence, famous, title=work.title("steering", factor))


def nulls(work: Working, concludes: bool) -> None:
    """Of each line whose nulls have a closed form, and those that the other factors add."""
    solved: list[float] = []
    title = work.title("nulls")
    for factor, _ in work.lines():
        if condition := work.condition(factor, "nulls"):
            sentences = [_as_a_pair(work, factor), _why_null(work, condition)]
            solve(work, work.title("nulls", factor), sentences, condition)
            orders = _orders(work, condition)
            solved += [angle for order in orders for angle in order.angles]
            title = ""
            if not orders:
                work.say(work.sentence("no_order"))
    sentences = []
    further = [
        null for null in work.cut.nulls if all(apart(null, each) > _SAME_ANGLE for each in solved)
    ]
    for factor in work.varying if further else ():
        sizes = work.strength([factor], further)
        own = [null for null, size in zip(further, sizes, strict=True) if size < _VANISHES]
        if own and not work.condition(factor, "nulls"):
            key = "nulls_found" if factor in work.groups else "nulls_of"
            sentences.append(
                work.sentence(key, factor=_names(work, [factor]), angles=work.listed(own))
            )
    if concludes:
        sentences.append(_all_nulls(work))
    if sentences:
        work.say(*sentences, title=title)


def _why_null(work: Working, condition: Condition) -> str:
    if condition.skips_maxima:
        return work.sentence("nulls")
    if condition.where:
        return work.sentence("nulls_three" if condition.phased.shape == "three" else "nulls_dolph")
    return work.sentence("nulls_pair" if condition.phased.shape == "pair" else "nulls_binomial")


def _all_nulls(work: Working) -> str:
    if not work.cut.nulls:
        return work.sentence("no_null")
    return work.sentence("all_nulls", nulls=work.listed(work.cut.nulls))


def result(work: Working) -> None:
    lobes = work.listed(lobe.angle for lobe in work.cut.main_lobes)
    work.say(work.sentence("strongest", lobes=lobes), _all_nulls(work), title=work.title("result"))
