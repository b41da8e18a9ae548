"""The documents that one handout gives: the students' copy and the solutions, for each set."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from dipolreport.analysis.search import Searcher
from dipolreport.report.result import Json, as_json, handout_result
from dipolreport.report.wording.words import Words
from dipolreport.spec.handout.blocks import BlockKind
from dipolreport.spec.handout.volume import estimated_pages
from dipolreport.spec.handout_model import Handout, Section

from ..parts.blocks import Block, Chapter
from ..parts.text.quotes import prose_block
from ..parts.text.references import Target, with_references
from ..rendering.html import Templates
from ..rendering.page import Edition, Page, document_page
from .chapters import ChapterWriter, SectionEditions, WrittenSection
from .questions import points_text
from .teaching import angles_figure

#: Calls a function with each of so many sets of arguments, perhaps in other processes. It keeps
#: their order.
Run = Callable[[Callable[..., Any], Iterable[tuple[Any, ...]], int], Iterable[Any]]

# A sheet that can be leafed through at a glance needs no contents.
_LEAST_PAGES_WITH_CONTENTS = 4
_LEAST_SECTIONS_WITH_CONTENTS = 3
_LEAST_EXERCISES_WITH_CONTENTS = 12


def handout_editions(
    templates: Templates, handout: Handout, searcher: Searcher, media: list[str], run: Run
) -> list[Edition]:
    """In the order of the handout's `suffixes`."""
    versions = handout.sets or (handout,)

    def calls() -> Iterator[tuple[ChapterWriter, int, list[Section]]]:
        """One by one, so that earlier chapters are being written while a later one searches."""
        for version in versions:
            writer = ChapterWriter(templates, version.front, media, version.is_problem_set)
            for position, sections in enumerate(version.chapters, 1):
                yield writer, position, [searcher.section(section) for section in sections]

    count = sum(len(version.chapters) for version in versions)
    written = iter(list(run(ChapterWriter.write, calls(), count)))
    editions = []
    for version in versions:
        sections = [section for _ in version.chapters for section in next(written)]
        editions += _editions_of_a_set(templates, version, sections)
    return editions


def _editions_of_a_set(
    templates: Templates, handout: Handout, sections: list[SectionEditions]
) -> list[Edition]:
    """With exercises, the sources and the results go into the solutions alone."""

    def result(of_sections: list[Json]) -> bytes:
        return as_json(handout_result(handout, of_sections)).encode()

    whole = result([each.result for each in sections])
    students = _page(templates, handout, sections, solutions=False)
    if not handout.has_exercises:
        return [Edition(handout.suffixes[0], students, whole, is_archived=True)]
    told = [{**each.result, "designs": []} if each.solved else each.result for each in sections]
    solutions = _page(templates, handout, sections, solutions=True)
    return [
        Edition(handout.suffixes[0], students, result(told), is_archived=False),
        Edition(handout.suffixes[1], solutions, whole, is_archived=True),
    ]


def _page(
    templates: Templates, handout: Handout, sections: list[SectionEditions], solutions: bool
) -> Page:
    """A whole handout, or its solutions, as HTML: the sections, and what stands before them."""
    front = handout.front
    words = Words.of(front)
    opening = Chapter(front, is_in_a_handout=True)
    notes: list[Block] = [prose_block(opening, front.notes, [])] if front.notes else []
    for_students = [each.for_students for each in sections]
    solved = [each.solved for each in sections if each.solved]
    everywhere = _targets(solved) | _targets(for_students) | opening.targets
    if solutions:
        shown = solved
        here = _targets(solved)
        joint = " – " if ":" in front.title else ": "
        title = front.title + joint + words("heading.solutions")
    else:
        shown = for_students
        here = _targets(for_students) | opening.targets
        title = front.title
    variables = {
        "title": title,
        "summary": _summary(words, handout),
        "notes": [] if solutions else notes,
        "angles": angles_figure(opening) if _opens_with_angles(handout, solutions) else None,
        "has_contents": _has_contents(handout, solutions),
    }

    def page(medium: str) -> str:
        entries = [
            {
                "heading": each.heading,
                "number": each.heading.anchor.removeprefix("section-"),
                "title": each.heading.title,
                "html": with_references(each.html[medium], words, here, everywhere),
            }
            for each in shown
        ]
        whole = document_page(templates, "handout.html", handout, sections=entries, **variables)
        html = whole(medium)
        has_open_references = front.notes and front.notes.references
        return str(with_references(html, words, here, everywhere)) if has_open_references else html

    return page


def _targets(sections: list[WrittenSection]) -> dict[str, Target]:
    return {label: target for each in sections for label, target in each.targets.items()}


def _summary(words: Words, handout: Handout) -> str:
    """The line under the title: the set's name and for a problem set the total of the points."""
    parts = []
    if handout.set_name:
        parts.append(words("section.set", name=handout.set_name))
    if handout.is_problem_set and handout.points is not None:
        parts.append(words("points.total", points=points_text(words, handout.points)))
    return " · ".join(parts)


def _opens_with_angles(handout: Handout, solutions: bool) -> bool:
    """Unless it has no antenna, or one of its sections shows how the angles are counted."""
    sections = [each for each in handout.sections if each.exercise or not solutions]
    if any(BlockKind.ANGLES in section.block_kinds for section in sections):
        return False
    return any(section.designs for section in sections)


def _has_contents(handout: Handout, solutions: bool) -> bool:
    if solutions or handout.is_problem_set:
        exercises = sum(section.exercise is not None for section in handout.sections)
        return exercises >= _LEAST_EXERCISES_WITH_CONTENTS
    taught = [section for section in handout.sections if not section.exercise]
    is_long = sum(map(estimated_pages, taught)) >= _LEAST_PAGES_WITH_CONTENTS
    return is_long and len(handout.sections) >= _LEAST_SECTIONS_WITH_CONTENTS
