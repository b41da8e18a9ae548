"""What the steps of a derivation share: the design's factors, and the blocks written so far."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from markupsafe import Markup

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.equations.algebra import ONE
from dipolreport.analysis.equations.conditions import Condition, Kind, conditions
from dipolreport.analysis.equations.direction import Direction
from dipolreport.analysis.equations.expression import Expression, Variable, parts
from dipolreport.analysis.equations.form import Form
from dipolreport.analysis.equations.latex import Equation, latex
from dipolreport.analysis.equations.line_factor import PhasedLine
from dipolreport.analysis.equations.pattern import PatternFactor, factors
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.angles import in_turn, wrapped
from dipolreport.physics.antenna.directions import Array, angles
from dipolreport.report.documents.parts.blocks import Block, Chapter, paragraph
from dipolreport.report.documents.parts.equation_lines import lines_html
from dipolreport.report.documents.parts.equation_table import ideal_cut, legend, meanings
from dipolreport.report.documents.parts.maths import maths_html
from dipolreport.report.wording.angle_lists import direction_list
from dipolreport.report.wording.factors import factor_name
from dipolreport.report.wording.words import elevation_of

#: Of an angle in degrees, so that the two halves of a cone that only touches the cut are one.
_ANGLE_DECIMALS = 6


class Working:
    """`factors` hold in any direction. `in_cut` is the direction with one angle fixed."""

    def __init__(self, chapter: Chapter, evaluation: Evaluation, cut: Cut) -> None:
        self.chapter = chapter
        self.words = chapter.words.without_compass()
        self.evaluation = evaluation.ideal
        self.antenna = evaluation.ideal.antenna
        self.cut = ideal_cut(evaluation, cut)
        self.anywhere = Direction.anywhere(self.words.notation)
        self.in_cut = Direction.in_cut(cut.plane, cut.at, self.words.notation)
        self.factors = factors(self.evaluation.field, self.anywhere)
        self.groups = [each for each in self.factors if each.role in ("group", "super_group")]
        both = list(zip(self.factors, factors(self.evaluation.field, self.in_cut), strict=True))
        #: The factors that are just 1 throughout the cut.
        self.idle = [factor for factor, there in both if there.numbers == ONE]
        #: The factors that depend on the angle in the cut.
        self.varying = [factor for factor, there in both if _varies(there.numbers)]
        self.blocks: list[Block] = []
        self._defined: set[str] = set()
        if not evaluation.antenna.is_straight:
            self.say(self.words("shape.only_the_group"))
        elif evaluation.ideal is not evaluation:
            self.say(self.sentence("ideal"))
        if len(self.groups) > 1:
            self.say(self.words("legend.levels"), leads=True)

    def sentence(self, key: str, /, **facts: object) -> Markup:
        return self.chapter.say(f"derive.{key}", **facts)

    def title(self, key: str, factor: PatternFactor | None = None) -> str:
        title = self.words(f"step.{key}")
        if factor and factor.index:
            return title + self.words("step.level", index=factor.index)
        if factor and factor.mirrored:
            return f"{title} ({self.name(factor)})"
        return title

    def name(self, factor: PatternFactor) -> str:
        return factor_name(self.words, self.antenna, factor)

    def product_of(self, some: Iterable[PatternFactor]) -> Markup:
        """The magnitude of their product, as |F · K|."""
        letters = r" \cdot ".join(factor.letter for factor in some)
        return maths_html(self.words, f"|{letters}|")

    def say(self, *sentences: str, title: str = "", leads: bool = False) -> None:
        """A paragraph. One that `leads` stays on the page of what follows it."""
        text = Markup(" ").join(filter(None, sentences))
        if title:
            text = Markup("<b>%s.</b> %s") % (title, text)
        self.blocks.append(paragraph(text, "lead" if leads else "prose"))

    def step(self, title: str, sentences: Sequence[str], equations: Sequence[Equation]) -> None:
        self.say(*sentences, title=title, leads=True)
        self.blocks.append(self.chapter.display(lines_html(self.words, equations)))

    def defines(self, *entries: str) -> None:
        """Notes that a sentence has said what the letters of these entries of the legend mean."""
        self._defined.update(entries)

    def define_rest(self, *expressions: Expression) -> None:
        """Says what the letters mean that nothing has explained so far."""
        entries = [entry for entry in meanings(expressions) if entry not in self._defined]
        self.defines(*entries)
        if entries:
            self.say(self.sentence("where", legend=legend(self.words, entries)))

    def form(self, factor: PatternFactor, symbols: bool = True) -> Form:
        return Form(self.anywhere, symbols, factor.index)

    def lines(self) -> list[tuple[PatternFactor, PhasedLine]]:
        """The lines and pairs of images whose factor depends on the angle in the cut."""
        found = [(factor, factor.phased or factor.mirrored) for factor in self.varying]
        return [(factor, phased) for factor, phased in found if phased]

    def condition(self, factor: PatternFactor, kind: Kind) -> Condition | None:
        phased = factor.phased or factor.mirrored
        found = conditions(phased, self.form(factor)) if phased else []
        return next((each for each in found if each.kind == kind), None)

    def cosine(self, phased: PhasedLine) -> str:
        """The LaTeX of the cosine between the line and the direction in the cut."""
        return latex(self.in_cut.radial(phased.line.along))

    def angles_at(self, phased: PhasedLine, cosine: float) -> list[float]:
        """The angles in the cut, in degrees, that have this cosine to the line and are open."""
        circle = self.cut.circle
        met = circle.meets(np.array(phased.line.along), np.array([cosine]))
        met = met[self.evaluation.field.is_open(circle.at(met))]
        return np.unique(np.round(wrapped(np.degrees(met)), _ANGLE_DECIMALS)).tolist()

    def strength(self, some: Iterable[PatternFactor], at: Sequence[float]) -> Array:
        """The magnitude (K,) of a product of factors at angles of the cut, in degrees."""
        azimuths, elevations = np.radians(angles(self.cut.circle.at(np.radians(at))))
        return np.prod([factor.amplitudes(azimuths, elevations) for factor in some], axis=0)

    def listed(self, at: Iterable[float]) -> str:
        """Angles of the cut as the sheet writes them, which may be as bearings."""
        return direction_list(self.chapter.words, self.cut, list(at))

    def with_letter(self, at: Iterable[float]) -> str:
        """Angles of the cut after their name, as "θ = 0°, 180°"."""
        name = "azimuth" if self.cut.plane == "horizontal" else "elevation"
        return self.chapter.words(f"notation.{name}_is", angle=self.listed(at))

    def both(self, first: float, second: float) -> str:
        """Two angles of the cut, as "±30°" if they are mirror images and else with "and"."""
        angles_in_order = sorted([in_turn(first), in_turn(second)], key=self._reading_order)
        joined = self.listed(angles_in_order)
        if joined.startswith("±") and self.words("number.separator") not in joined:
            return joined
        return self.words(
            "list.and", first=self.angle(angles_in_order[0]), last=self.angle(angles_in_order[1])
        )

    def _reading_order(self, at: float) -> tuple[bool, float]:
        if self.cut.plane == "horizontal":
            return False, self.chapter.words.azimuth(at)
        elevation, is_behind = elevation_of(at)
        return is_behind, self.words.elevation(elevation)

    def angle(self, at: float) -> str:
        return self.chapter.words.direction(self.cut.plane, in_turn(at), 2)


def _varies(expression: Expression) -> bool:
    return any(isinstance(part, Variable) for part in parts(expression))
