"""The text that stands in prose for a quoted figure such as @{horizontal.nulls}."""

from __future__ import annotations

from ...analysis.evaluation import Evaluation
from ...errors import SpecError, quoted, refusal
from ...spec.figure_names import PLANES, Quote
from ...spec.handout_model import Handout, Section
from ...spec.model import Design
from ...spec.prose_model import Prose
from ...wording.figures import figure_value
from .blocks import Chapter, Text


def cases_of(evaluations: list[Evaluation]) -> list[Evaluation]:
    """The variants of each design, or the design itself if it has none."""
    return [case for each in evaluations for case in each.variants or [each]]


def prose_block(
    chapter: Chapter,
    prose: Prose,
    evaluations: list[Evaluation],
    through_main: bool = False,
    own: Evaluation | None = None,
) -> Text:
    """A quote that names no variant is of `own`, or else of the first design.

    The figures of a plane are those of the design's usual cut, or of the one `through_main`.
    """
    # Loaded here, since most datasheets have no text.
    from .prose import prose_text

    def text_of(text: str) -> str:
        quote = Quote.parse(text)
        case = cases_of(evaluations)[quote.variant - 1] if quote.variant else own or evaluations[0]
        cut = None
        for plane in PLANES:
            if quote.name.startswith(f"{plane}.") and not through_main:
                cut = case.usual_cut(plane)
        value = figure_value(chapter.words, case, quote.name, cut, quote.digits)
        if value is None:
            raise refusal(prose.quotes[text], f"this design has no figure {quoted(text)}")
        return value

    return prose_text(chapter, prose, text_of)


def check_formulas(spec: Design | Handout) -> None:
    """Raises SpecError with every formula that cannot be typeset."""
    from .prose import prose_text

    faults = []
    for prose in spec.prose:
        try:
            if prose.formulas:
                prose_text(Chapter(spec.front), prose, lambda _: "1")
        except SpecError as error:
            faults += error.faults
    if faults:
        raise SpecError(faults)


def check_quoted_figures(spec: Design | Handout) -> None:
    """Raises SpecError for a quoted figure that its design does not have."""
    chapter = Chapter(spec.front)
    if isinstance(spec, Handout):
        for section in spec.sections:
            _check_section(chapter, section)
        return
    for prose in spec.prose:
        if prose.quotes:
            prose_block(chapter, prose, [Evaluation(spec)], through_main=True)


def _check_section(chapter: Chapter, section: Section) -> None:
    quoting = [prose for prose in section.prose if prose.quotes]
    if not quoting:
        return
    designs = [Evaluation(design) for design in section.designs]
    for own in subjects_of(section, designs):
        for prose in quoting:
            prose_block(chapter, prose, designs, own=own)


def subjects_of(section: Section, designs: list[Evaluation]) -> list[Evaluation]:
    """What a section's text is about: in an exercise each case, else the first design."""
    return cases_of(designs) if section.exercise else designs[:1]
