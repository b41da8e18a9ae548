"""A handout and its solutions as HTML."""

from __future__ import annotations

from dataclasses import dataclass, replace

from markupsafe import Markup

from ...analysis.evaluation import Evaluation
from ...result import Json, section_result
from ...spec.handout_model import Handout, Section
from ...spec.model import FrontMatter
from ...wording.words import Words
from ..parts.blocks import Block, Chapter, paired
from ..parts.quotes import prose_block
from ..rendering.html import Templates
from ..rendering.page import Page, document_page
from .material import Material
from .section import shown_blocks
from .solution import solution
from .task import blank_papers, task


@dataclass(frozen=True)
class SetSection:
    """A section as HTML by medium, for the students and, if it is an exercise, solved."""

    number: int
    title: str
    for_students: dict[str, str]
    solved: dict[str, str] | None
    result: Json


def set_section(
    templates: Templates, front: FrontMatter, media: list[str], number: int, section: Section
) -> SetSection:
    designs = [Evaluation(design) for design in section.designs]
    own_front = replace(front, style=replace(front.style, scale=section.scale))

    def html(content: list[Block], is_task: bool) -> dict[str, str]:
        variables = {"number": number, "title": section.title, "content": paired(content)}
        return {
            medium: templates.render(
                "section.html", Words.of(front), medium, is_task=is_task, **variables
            )
            for medium in media
        }

    material = Material(Chapter(own_front, number), section, designs)
    solved = None
    if exercise := section.exercise:
        for_students = html(task(material, exercise) + blank_papers(material, exercise), True)
        # The solutions number their figures and equations afresh.
        material = replace(material, chapter=Chapter(own_front, number))
        solved = html(task(material, exercise) + solution(material, exercise), False)
    else:
        for_students = html(shown_blocks(material, section.show), False)
    return SetSection(number, section.title, for_students, solved, section_result(section, designs))


def handout_page(
    templates: Templates, handout: Handout, sections: list[SetSection], solutions: bool
) -> Page:
    front = handout.front
    title = front.title
    notes = []
    if solutions:
        title += f": {Words.of(front)('heading.solutions')}"
    elif front.notes:
        notes.append(prose_block(Chapter(front), front.notes, []))

    def page(medium: str) -> str:
        shown = [
            {"number": each.number, "title": each.title, "html": Markup(html[medium])}
            for each in sections
            if (html := each.solved if solutions else each.for_students)
        ]
        variables = {"title": title, "notes": notes, "sections": shown}
        return document_page(templates, "handout.html", handout, **variables)(medium)

    return page
