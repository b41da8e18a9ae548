"""The pictures that show how a pattern comes about, or the reason why one cannot be drawn."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...antenna.antenna import Antenna
from ...antenna.directions import TAU, Array
from ...diagrams.canvas import Canvas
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

_MOST_PHASORS = 32
_MOST_FACTORS = 5
#: Round angles in degrees for the path difference and the phasors, the best first.
_ANGLES = {
    "horizontal": (60.0, 50.0, 70.0, 40.0, 80.0),
    "vertical": (30.0, 40.0, 20.0, 10.0),
}
# Between these shares of its greatest length, a sum of phasors is plainly neither that nor 0.
_SHORTEST_TELLING_SUM = 0.3
_LONGEST_TELLING_SUM = 0.93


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
    """I·e^(j2π r·u) of each dipole (N,) towards an angle of the cut, the first at phase 0."""
    dipoles = evaluation.antenna.dipoles
    u = cut.circle.at(np.radians([angle]))[0]
    phasors = dipoles.currents * np.exp(1j * TAU * (dipoles.positions @ u))
    axis = evaluation.field.radiator.axis
    if axis is not None and not evaluation.antenna.dipole.isotropic:
        # A dipole that points the other way radiates in opposite phase.
        phasors = phasors * (dipoles.axes @ axis)
    return phasors * np.exp(-1j * np.angle(phasors[0]))


def telling_angle(evaluation: Evaluation, cut: Cut) -> float:
    """A direction in which the phasors neither line up nor cancel."""
    choices = _ANGLES[cut.plane]
    for angle in choices:
        phasors = _phasors(evaluation, cut, angle)
        share = abs(phasors.sum()) / np.abs(phasors).sum()
        if _SHORTEST_TELLING_SUM < share < _LONGEST_TELLING_SUM:
            return angle
    return choices[0]


def _towards(words: Words, cut: Cut, angle: float) -> str:
    """With the angle as the equations count it."""
    return words.without_compass().direction_is(cut.plane, angle)


def captioned(chapter: Chapter, canvas: Canvas, caption: str) -> Figure:
    """A figure whose caption is its text alternative too."""
    return chapter.figure([Drawing(lambda _: canvas, caption)], caption)


def path_difference_figure(
    chapter: Chapter, evaluation: Evaluation, cut: Cut, angle: float
) -> Figure:
    words = chapter.words
    fed, slope = _line_in(evaluation, cut)
    extra = fed.line.spacing * abs(np.cos(np.radians(angle - slope)))
    caption = words(
        f"caption.path_{cut.plane}",
        direction=_towards(words, cut, angle),
        path=words.wavelengths(round(extra, 9)),
    )
    canvas = path_difference(fed.line, slope, cut.plane, angle, words, chapter.style.accent)
    return captioned(chapter, canvas, caption)


def phasor_figure(chapter: Chapter, evaluation: Evaluation, cut: Cut, angle: float) -> Figure:
    words = chapter.words
    antenna = evaluation.antenna
    if antenna.count == 1:
        raise InapplicableError("single")
    if antenna.count > _MOST_PHASORS:
        raise InapplicableError("many_phasors")
    if evaluation.field.radiator.axis is None:
        raise InapplicableError("not_parallel")
    phasors = _phasors(evaluation, cut, angle)
    total = words.short(round(abs(phasors.sum()), 6), 3)
    caption = words("caption.phasors", direction=_towards(words, cut, angle), total=total)
    if antenna.planes:
        caption += " " + words("caption.no_images")
    return captioned(chapter, phasor_sum(phasors, words, chapter.style.accent), caption)


def construction_figure(chapter: Chapter, evaluation: Evaluation, cut: Cut) -> Figure:
    words = chapter.words
    fed, slope = _line_in(evaluation, cut)
    found = factors(evaluation.field)
    dipole = factor_trace(found[0], cut, everywhere=True)
    canvas, dipole_matters = construction(fed, slope, dipole, words, chapter.style.accent)
    sentences = [words("caption.construction")]
    if cut.plane == "vertical" and round(slope) == 90:
        sentences.append(words("caption.from_zenith"))
    elif round(slope) != 0:
        sentences.append(words("caption.from_line"))
    if dipole_matters:
        sentences.append(words("caption.times_dipole"))
    if len(found) > 2:
        sentences.append(words("caption.one_line"))
    return captioned(chapter, canvas, " ".join(sentences))


def multiplication_figure(chapter: Chapter, evaluation: Evaluation, cut: Cut) -> Figure:
    words = chapter.words
    found = factors(evaluation.field)
    if len(found) == 1:
        raise InapplicableError("single" if evaluation.antenna.count == 1 else "no_factors")
    if len(found) > _MOST_FACTORS:
        raise InapplicableError("many_factors")
    caption = words("caption.multiplication", cut=cut_name(words, cut))
    draw = partial(multiplication, evaluation, found, cut, words)
    return chapter.figure([Drawing(draw, caption, chapter.style.scale)], caption)
