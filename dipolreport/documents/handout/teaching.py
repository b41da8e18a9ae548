"""The pictures that show how a pattern comes about, or the reason why one cannot be drawn."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...antenna.antenna import Antenna
from ...antenna.directions import TAU, Array
from ...diagrams.construction import construction
from ...diagrams.multiplication import factor_trace, multiplication
from ...diagrams.path_difference import path_difference, slope_in
from ...diagrams.phasors import phasor_sum
from ...equations.line_factor import FedLine
from ...equations.pattern import factors
from ...wording.captions import cut_name
from ...wording.words import Words
from ..parts.blocks import Chapter, Drawing, Figure
from .inapplicable import InapplicableError as InapplicableError

_MOST_PHASORS, _MOST_FACTORS = 32, 5


def telling_plane(antenna: Antenna) -> str:
    """The plane in which a group shows its effect: the vertical one for a stack."""
    return (
        "vertical" if antenna.is_stack and (antenna.count > 1 or antenna.ground) else "horizontal"
    )


def _line_in(evaluation: Evaluation, cut: Cut) -> tuple[FedLine, float]:
    """The innermost line that lies in the cut's plane, and its angle there."""
    lines = [factor.fed for factor in factors(evaluation.field) if factor.fed]
    for fed in lines:
        if (slope := slope_in(cut, fed.line)) is not None:
            return fed, slope
    raise InapplicableError("off_plane" if lines else "no_line")


def _phasors(evaluation: Evaluation, cut: Cut, angle: float) -> Array:
    """With the first dipole's at phase 0."""
    dipoles, axis = evaluation.antenna.dipoles, evaluation.field.radiator.axis
    u = cut.circle.at(np.radians([angle]))[0]
    signs = 1 if axis is None or evaluation.antenna.dipole.isotropic else dipoles.axes @ axis
    phasors = signs * dipoles.currents * np.exp(1j * TAU * (dipoles.positions @ u))
    return phasors * np.exp(-1j * np.angle(phasors[0]))


def telling_angle(evaluation: Evaluation, cut: Cut) -> float:
    """A direction in which the phasors neither line up nor cancel."""
    choices = (
        (60.0, 50.0, 70.0, 40.0, 80.0) if cut.plane == "horizontal" else (30.0, 40.0, 20.0, 10.0)
    )
    for angle in choices:
        phasors = _phasors(evaluation, cut, angle)
        if 0.3 < abs(phasors.sum()) / np.abs(phasors).sum() < 0.93:
            return angle
    return choices[0]


def _towards(words: Words, cut: Cut, angle: float) -> str:
    return f"{'ψ' if cut.plane == 'horizontal' else 'φ'} = {words.round_angle(angle)}"


def path_difference_figure(
    chapter: Chapter, evaluation: Evaluation, cut: Cut, angle: float
) -> Figure:
    words, (fed, slope) = chapter.words, _line_in(evaluation, cut)
    extra = fed.line.spacing * abs(np.cos(np.radians(angle - slope)))
    caption = words(
        f"caption.path_{cut.plane}",
        direction=_towards(words, cut, angle),
        path=words.wavelengths(round(extra, 9)),
    )
    canvas = path_difference(fed.line, slope, cut.plane, angle, words, chapter.style.accent)
    return chapter.figure([Drawing(lambda _: canvas, caption)], caption)


def phasor_figure(chapter: Chapter, evaluation: Evaluation, cut: Cut, angle: float) -> Figure:
    words, antenna = chapter.words, evaluation.antenna
    if not 1 < antenna.count <= _MOST_PHASORS:
        raise InapplicableError("single" if antenna.count == 1 else "many_phasors")
    if evaluation.field.radiator.axis is None:
        raise InapplicableError("not_parallel")
    phasors = _phasors(evaluation, cut, angle)
    total = words.short(round(abs(phasors.sum()), 6), 3)
    caption = words("caption.phasors", direction=_towards(words, cut, angle), total=total)
    caption += f" {words('caption.no_images')}" * bool(antenna.planes)
    canvas = phasor_sum(phasors, words, chapter.style.accent)
    return chapter.figure([Drawing(lambda _: canvas, caption)], caption)


def construction_figure(chapter: Chapter, evaluation: Evaluation, cut: Cut) -> Figure:
    words, (fed, slope) = chapter.words, _line_in(evaluation, cut)
    found = factors(evaluation.field)
    dipole = factor_trace(found[0], cut, everywhere=True)
    canvas, matters = construction(fed, slope, dipole, words, chapter.style.accent)
    sentences = [words("caption.construction")]
    if cut.plane == "vertical" and round(slope) == 90:
        sentences.append(words("caption.from_zenith"))
    elif round(slope) != 0:
        sentences.append(words("caption.from_line"))
    sentences += [words("caption.times_dipole")] * matters
    sentences += [words("caption.one_line")] * (len(found) > 2)
    caption = " ".join(sentences)
    return chapter.figure([Drawing(lambda _: canvas, caption)], caption)


def multiplication_figure(chapter: Chapter, evaluation: Evaluation, cut: Cut) -> Figure:
    words, found = chapter.words, factors(evaluation.field)
    if len(found) == 1:
        raise InapplicableError("single" if evaluation.antenna.count == 1 else "no_factors")
    if len(found) > _MOST_FACTORS:
        raise InapplicableError("many_factors")
    caption = words("caption.multiplication", cut=cut_name(words, cut))
    draw = partial(multiplication, evaluation, found, cut, words)
    return chapter.figure([Drawing(draw, caption, chapter.style.scale)], caption)
