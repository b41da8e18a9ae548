"""The text that stands in prose for a quoted figure such as @{horizontal.nulls}."""

from __future__ import annotations

from dataclasses import dataclass

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.errors import quoted, refusal
from dipolreport.physics.antenna.directions import PLANES
from dipolreport.report.wording.figure_text import figure_value, quantity_text
from dipolreport.report.wording.values import design_value_text
from dipolreport.report.wording.words import Words
from dipolreport.spec.design.design_values import value_at
from dipolreport.spec.handout_model import Handout, Section
from dipolreport.spec.model import Design
from dipolreport.spec.prose_model import Prose
from dipolreport.spec.text.quotes import YIELD, Quote

from ..blocks import Chapter, Text


def cases_of(evaluations: list[Evaluation]) -> list[Evaluation]:
    """The variants of each design, or the design itself if it has none."""
    return [case for each in evaluations for case in each.variants or [each]]


def subjects_of(section: Section, designs: list[Evaluation]) -> list[Evaluation]:
    """What a section's text is about: in an exercise each case, else the first design."""
    return cases_of(designs) if section.exercise else designs[:1]


@dataclass(frozen=True)
class Quoter:
    """Gives the text for each quote of some prose. Raises SpecError where there is none.

    A quote that names no variant is of `own`, or else of the first design. The figures of a plane
    are those of the design's usual cut, or of the one `through_main`.
    """

    words: Words
    prose: Prose
    designs: list[Evaluation]
    own: Evaluation | None = None
    through_main: bool = False

    def __call__(self, text: str) -> str:
        quote = Quote.parse(text)
        if quote.name in self.prose.values:
            return design_value_text(self.words, self.prose.values[quote.name], quote.digits)
        case = self.own or self.designs[0]
        if quote.variant:
            case = cases_of(self.designs)[quote.variant - 1]
        found = None
        if quote.figure:
            found = self._figure(case, quote)
        elif quote.name == YIELD or quote.percentile:
            found = self._of_tolerances(case, quote)
        if found is None and (value := value_at(case.design, quote.path)):
            found = design_value_text(self.words, value, quote.digits)
        if found is None:
            raise refusal(self.prose.quotes[text], f"this design has no figure {quoted(text)}")
        return found

    def _of_tolerances(self, case: Evaluation, quote: Quote) -> str | None:
        from dipolreport.analysis.search.tolerance import PERCENTILES, tolerances_of
        from dipolreport.report.wording.search import figure_text, share

        tolerances = tolerances_of(case)
        if tolerances is None:
            return None
        if quote.percentile is None:
            return share(self.words, tolerances.share_passing)
        figure, percent = quote.percentile
        values = tolerances.spread(figure.name).percentiles if figure.form != "word" else None
        if values is None:
            return None
        value = values[PERCENTILES.index(percent)]
        if quote.digits is None:
            return figure_text(self.words, case, figure.name, value)
        return quantity_text(self.words, figure.definition.unit, value, quote.digits)

    def _figure(self, case: Evaluation, quote: Quote) -> str | None:
        cut = None
        for plane in PLANES:
            if quote.name.startswith(f"{plane}.") and not self.through_main:
                cut = case.usual_cut(plane)
        return figure_value(self.words, case, quote.name, cut, quote.digits)


def prose_block(
    chapter: Chapter,
    prose: Prose,
    evaluations: list[Evaluation],
    through_main: bool = False,
    own: Evaluation | None = None,
    is_bare: bool = False,
) -> Text:
    """See Quoter for `through_main` and `own`, and ProseWriter for `is_bare`."""
    # Loaded here, since most datasheets have no text.
    from .prose import ProseWriter

    quoter = Quoter(chapter.words, prose, evaluations, own, through_main)
    return ProseWriter(chapter, prose, quoter).text(is_bare)


def check_quoted_figures(spec: Design | Handout) -> None:
    """Raises SpecError for a quoted figure that its design does not have."""
    words = Words.of(spec.front)
    if isinstance(spec, Design):
        for prose in spec.prose:
            if prose.quotes:
                _check(Quoter(words, prose, [Evaluation(spec)], through_main=True))
        return
    for section in (section for each in spec.sets or [spec] for section in each.sections):
        quoting = [prose for prose in section.prose if prose.quotes]
        designs = [Evaluation(design) for design in section.designs] if quoting else []
        for own in subjects_of(section, designs):
            for prose in quoting:
                _check(Quoter(words, prose, designs, own))


def _check(quoter: Quoter) -> None:
    for text in quoter.prose.quotes:
        quoter(text)
