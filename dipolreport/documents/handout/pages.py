"""A handout and its solutions as HTML."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup

from ...analysis.evaluation import Evaluation
from ...result import Json, section_result
from ...spec.model import FrontMatter, Handout, Section
from ...wording.words import Words
from ..parts.blocks import Block, Chapter
from ..parts.quotes import prose_block
from ..rendering.html import Templates
from ..rendering.page import Page, document_page
from .section import SectionBlocks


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

    def html(content: list[Block], is_task: bool) -> dict[str, str]:
        variables = {"number": number, "title": section.title, "content": content}
        return {
            medium: templates.render(
                "section.html", Words.of(front), medium, is_task=is_task, **variables
            )
            for medium in media
        }

    def blocks() -> SectionBlocks:
        return SectionBlocks(front, number, section, designs)

    return SetSection(
        number,
        section.title,
        html(blocks().for_students(), section.exercise is not None),
        html(blocks().solved(), False) if section.exercise else None,
        section_result(section, designs),
    )


def handout_page(
    templates: Templates, handout: Handout, sections: list[SetSection], solutions: bool
) -> Page:
    front = handout.front
    notes = [prose_block(Chapter(front), front.notes, [])] if front.notes and not solutions else []
    title = f"{front.title}: {Words.of(front)('heading.solutions')}" if solutions else front.title

    def page(medium: str) -> str:
        shown = [
            {"number": each.number, "title": each.title, "html": Markup(html[medium])}
            for each in sections
            if (html := each.solved if solutions else each.for_students)
        ]
        variables = {"title": title, "notes": notes, "sections": shown}
        return document_page(templates, "handout.html", handout, **variables)(medium)

    return page
