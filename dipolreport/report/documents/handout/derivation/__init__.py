"""The worked derivation, from the path difference to the directivity."""

from __future__ import annotations

from collections.abc import Collection

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.equations.pattern import PatternFactor
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.documents.parts.blocks import Block, Chapter, InapplicableError
from dipolreport.spec.handout.blocks import DERIVED

from . import amplitudes, field, lobe, maxima, nulls, orders, power, steering
from .working import Working

#: Each kind of question has the step of its name. These need another one before it.
_NEEDS_FIRST = {
    "pattern": "equation",
    "side_lobes": "equation",
    "half_power_width": "equation",
    "null_width": "nulls",
}
_IN_A_CUT = {"main_lobes", "nulls", "pattern", "null_width", "half_power_width", "side_lobes"}
_STEPS = {*DERIVED, "pattern"}


def derivation(
    chapter: Chapter, evaluation: Evaluation, cut: Cut, needs: Collection[str] | None = None
) -> list[Block]:
    """Of the ideal pattern in a horizontal or vertical cut. Raises InapplicableError.

    It has all steps, or only those that the questions in `needs` take.
    """
    work = Working(chapter, evaluation, cut)
    if work.factors[-1].role == "sum":
        raise InapplicableError("no_factors")
    in_full = needs is None
    steps = _all_steps(work) if needs is None else _steps_for(work, needs)
    if not steps:
        return []
    for factor in work.groups:
        _tell_group(work, factor, steps, in_full)
    if work.cut.shape != "directional" and steps & _IN_A_CUT:
        steps = (steps - _IN_A_CUT) | {"equation"}
    if "equation" in steps:
        field.characteristic(work, in_full)
    if "main_lobes" in steps:
        maxima.maxima(work, concludes="pattern" not in steps)
    if "nulls" in steps:
        nulls.nulls(work, concludes="pattern" not in steps)
    if "pattern" in steps:
        nulls.result(work)
    if "null_width" in steps:
        lobe.between_nulls(work)
    if "half_power_width" in steps:
        lobe.half_power(work)
    if "side_lobes" in steps:
        lobe.side_lobes(work)
    if "directivity" in steps:
        power.directivity(work)
    return work.blocks


def _all_steps(work: Working) -> set[str]:
    """But for those that would derive nothing."""
    steps = _STEPS - {"side_lobes"}
    if not power.has_closed_form(work):
        steps.remove("directivity")
    if not steering.is_steered(work):
        steps.remove("phase_step")
    return steps


def _steps_for(work: Working, needs: Collection[str]) -> set[str]:
    steps = _STEPS.intersection(needs)
    steps |= {_NEEDS_FIRST[step] for step in steps if step in _NEEDS_FIRST}
    if not orders.follow_from_lines(work, "main_lobes" in steps, "nulls" in steps):
        steps.add("equation")
    return steps


def _tell_group(work: Working, factor: PatternFactor, steps: set[str], in_full: bool) -> None:
    """No step uses a phase step or an amplitude that a later one has yet to find."""
    seeks_step = "phase_step" in steps and steering.has_a_beam(work, factor)
    seeks_amplitudes = "weights" in steps and amplitudes.is_tapered(factor)
    field.phase(work, factor, in_full, seeks_step)
    if seeks_step:
        steering.steering(work, factor)
    if steps & {"equation", "weights"}:
        field.array_factor(work, factor, seeks_amplitudes)
    if seeks_amplitudes:
        amplitudes.amplitudes(work, factor)
