"""The text that stands in prose for a quoted figure such as @{horizontal.nulls}."""

from __future__ import annotations

from ...analysis.evaluation import Evaluation
from ...errors import SpecError, quoted, refusal
from ...spec.figure_names import PLANES, Quote
from ...spec.model import Design, Handout, Prose
from ...wording.figures import figure_value
from .blocks import Chapter, Text
from .prose import prose_html


def cases_of(evaluations: list[Evaluation]) -> list[Evaluation]:
    """The variants of each design, or the design itself if it has none."""
    return [case for each in evaluations for case in each.variants or [each]]


def prose_block(
    chapter: Chapter, prose: Prose, evaluations: list[Evaluation], through_main: bool = False
) -> Text:
    """The figures of a plane are those of the cut that the document shows."""

    def text_of(text: str) -> str:
        quote = Quote.parse(text)
        case = cases_of(evaluations)[quote.variant - 1] if quote.variant else evaluations[0]
        plane = quote.name.partition(".")[0]
        cut = case.usual_cut(plane) if plane in PLANES and not through_main else None
        value = figure_value(chapter.words, case, quote.name, cut, quote.digits)
        if value is None:
            raise refusal(prose.quotes[text], f"this design has no figure {quoted(text)}")
        return value

    return Text(prose_html(chapter, prose, text_of))


def check_formulas(spec: Design | Handout) -> None:
    """Raises SpecError with every formula that cannot be typeset."""
    faults = []
    for prose in spec.prose:
        try:
            prose_html(Chapter(spec.front), prose, lambda _: "1")
        except SpecError as error:
            faults += error.faults
    if faults:
        raise SpecError(faults)


def check_quoted_figures(spec: Design | Handout) -> None:
    """Raises SpecError for a quoted figure that its design does not have."""
    parts: list[tuple[list[Prose], tuple[Design, ...]]] = (
        [(spec.prose, (spec,))]
        if isinstance(spec, Design)
        else [(section.prose, section.designs) for section in spec.sections]
    )
    for texts, designs in parts:
        if any(prose.quotes for prose in texts):
            evaluations = [Evaluation(design) for design in designs]
            for prose in texts:
                prose_block(Chapter(spec.front), prose, evaluations, isinstance(spec, Design))
