"""The pictures that show how a pattern comes about, or the reason why one cannot be drawn."""

from __future__ import annotations

from functools import partial

import numpy as np

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.equations.line_factor import PhasedLine
from dipolreport.analysis.equations.pattern import factors
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.directions import TAU, Array
from dipolreport.report.diagrams.drawing.canvas import Canvas
from dipolreport.report.diagrams.teaching.angles import angle_convention
from dipolreport.report.diagrams.teaching.construction import construction
from dipolreport.report.diagrams.teaching.multiplication import factor_trace, multiplication
from dipolreport.report.diagrams.teaching.path_difference import path_difference, slope_in
from dipolreport.report.diagrams.teaching.phasors import phasor_sum
from dipolreport.report.diagrams.teaching.unit_circle import MOST_MEMBERS, unit_circle
from dipolreport.report.wording.captions import cut_name

from ..parts.blocks import Chapter, Drawing, Figure, InapplicableError
from ..parts.equation_table import ideal_cut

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


def usual_angle(plane: str) -> float:
    return _ANGLES[plane][0]


def angles_figure(chapter: Chapter) -> Figure:
    """How the sheet counts its angles."""
    words = chapter.words
    canvas = angle_convention(words, chapter.style.accent)
    drawing = Drawing.of(canvas, words("caption.angles"))
    return chapter.figure([drawing], words("notation.convention"))


class Lesson:
    """The pictures for one design in one cut. Each may raise InapplicableError.

    They show the currents that the spec gives, also where real wires carry others. An `angle` is
    in degrees in the cut; without one, a direction is chosen that shows much.
    """

    def __init__(self, chapter: Chapter, evaluation: Evaluation, cut: Cut) -> None:
        self._chapter = chapter
        self._words = chapter.words
        self._accent = chapter.style.accent
        self._ideal = evaluation.ideal
        self._has_solved_currents = evaluation.ideal is not evaluation
        self._is_straight = evaluation.antenna.is_straight
        self._cut = ideal_cut(evaluation, cut)

    def path_difference(self, angle: float | None) -> Figure:
        angle = self._telling_angle() if angle is None else angle
        phased, slope = self._line_in_the_cut()
        plane = self._cut.plane
        extra = phased.line.spacing * abs(np.cos(np.radians(angle - slope)))
        caption = self._words(
            f"caption.path_{plane}",
            direction=self._towards(angle),
            path=self._words.wavelengths(round(extra, 9)),
        )
        canvas = path_difference(phased.line, slope, plane, angle, self._words, self._accent)
        return self._chapter.picture(canvas, caption)

    def phasors(self, angle: float | None) -> Figure:
        antenna = self._ideal.antenna
        if antenna.count == 1:
            raise InapplicableError("single")
        if antenna.count > _MOST_PHASORS:
            raise InapplicableError("many_phasors")
        if self._ideal.field.radiator.axis is None:
            raise InapplicableError("not_parallel")
        angle = self._telling_angle() if angle is None else angle
        phasors = self._phasors(angle)
        total = self._words.short(round(abs(phasors.sum()), 6), 3)
        sentences = [self._words("caption.phasors", direction=self._towards(angle), total=total)]
        if antenna.planes:
            sentences.append(self._words("caption.no_images"))
        return self._figure(phasor_sum(phasors, self._words, self._accent), sentences)

    def construction(self) -> Figure:
        words = self._words
        phased, slope = self._line_in_the_cut()
        found = factors(self._ideal.field)
        dipole = factor_trace(found[0], self._cut, everywhere=True)
        canvas, dipole_matters = construction(phased, slope, dipole, words, self._accent)
        sentences = [words("caption.construction")]
        notation = words.notation
        if self._cut.plane == "vertical" and round(slope) == 90:
            sentences.append(words("caption.from_zenith"))
        elif notation.letter_from_line(self._cut.plane, slope) == notation.letter.line_angle:
            sentences.append(words("caption.from_line"))
        if dipole_matters:
            sentences.append(words("caption.times_dipole"))
        if len(found) > 2:
            sentences.append(words("caption.one_line"))
        return self._figure(canvas, sentences)

    def multiplication(self) -> Figure:
        if not self._is_straight:
            raise InapplicableError("solved_element")
        found = factors(self._ideal.field)
        if len(found) == 1:
            raise InapplicableError("single" if self._ideal.antenna.count == 1 else "no_factors")
        if len(found) > _MOST_FACTORS:
            raise InapplicableError("many_factors")
        name = cut_name(self._words, self._cut)
        caption = self._caption([self._words("caption.multiplication", cut=name)])
        draw = partial(multiplication, self._ideal, found, self._cut, self._words)
        return self._chapter.figure([Drawing(draw, caption, self._chapter.style.scale)], caption)

    def unit_circle(self) -> Figure:
        phased = self._lines()[0]
        if phased.line.count > MOST_MEMBERS:
            raise InapplicableError("many_zeros")
        sentences = [self._words("caption.unit_circle")]
        if len(factors(self._ideal.field)) > 2:
            sentences.append(self._words("caption.one_line"))
        return self._figure(unit_circle(phased, self._words, self._accent), sentences)

    def _caption(self, sentences: list[str]) -> str:
        if self._has_solved_currents:
            scope = "caption.of_the_ideal" if self._is_straight else "shape.only_the_group"
            sentences = [*sentences, self._words(scope)]
        return " ".join(sentences)

    def _figure(self, canvas: Canvas, sentences: list[str]) -> Figure:
        return self._chapter.picture(canvas, self._caption(sentences))

    def _towards(self, angle: float) -> str:
        """With the angle as the equations count it."""
        return self._words.without_compass().direction_is(self._cut.plane, angle)

    def _lines(self) -> list[PhasedLine]:
        """Those that are factors of the pattern, the innermost first."""
        lines = [factor.phased for factor in factors(self._ideal.field) if factor.phased]
        if not lines:
            raise InapplicableError("no_line")
        return lines

    def _line_in_the_cut(self) -> tuple[PhasedLine, float]:
        """The innermost line that lies in the cut's plane, and its angle there."""
        for phased in self._lines():
            if (slope := slope_in(self._cut, phased.line)) is not None:
                return phased, slope
        raise InapplicableError("off_plane")

    def _phasors(self, angle: float) -> Array:
        """I·e^(j2π r·u) of each dipole (N,) towards an angle of the cut, the first at phase 0."""
        antenna = self._ideal.antenna
        dipoles = antenna.dipoles
        u = self._cut.circle.at(np.radians([angle]))[0]
        phasors = dipoles.currents * np.exp(1j * TAU * (dipoles.positions @ u))
        axis = self._ideal.field.radiator.axis
        if axis is not None and not antenna.dipole.isotropic:
            # A dipole that points the other way radiates in opposite phase.
            phasors = phasors * (dipoles.axes @ axis)
        return phasors * np.exp(-1j * np.angle(phasors[0]))

    def _telling_angle(self) -> float:
        """A direction in which the phasors neither line up nor cancel."""
        choices = _ANGLES[self._cut.plane]
        for angle in choices:
            phasors = self._phasors(angle)
            share = abs(phasors.sum()) / np.abs(phasors).sum()
            if _SHORTEST_TELLING_SUM < share < _LONGEST_TELLING_SUM:
                return angle
        return choices[0]
