"""Whole documents as HTML: a datasheet, a handout, and a handout's solutions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from ..analysis.evaluation import Evaluation
from ..result import Json, section_result
from ..spec.model import Design, Front, Handout, Section
from ..spec.sources import fingerprint
from ..wording.words import Words
from .blocks import Block, Chapter
from .datasheet import datasheet
from .html import Templates, day_of
from .maths import data_url
from .quotes import prose_block
from .section import SectionBlocks

#: Gives a document's HTML for a medium, print or screen.
Page = Callable[[str], str]


def _page(templates: Templates, name: str, spec: Design | Handout, **variables: Any) -> Page:
    front, day = spec.front, day_of(spec.front)
    overrides = {f"templates/{name}": data for name, data in templates.overrides.items()}
    logo = front.style.logo
    shared = {
        "front": front,
        "title": front.title,
        "logo": logo and data_url(logo.media_type, logo.data),
        "day": day,
        "date": front.date or day,
        "fingerprint": fingerprint(spec.sources.files | overrides),
        "summary": "",
        "frequency": "",
        "passed": None,
    }
    return lambda medium: templates.render(name, Words.of(front), medium, **shared | variables)


def datasheet_page(templates: Templates, evaluation: Evaluation) -> Page:
    return _page(templates, "datasheet.html", evaluation.design, **datasheet(evaluation))


@dataclass(frozen=True)
class SetSection:
    """A section as HTML by medium, for the students and, if it is an exercise, solved."""

    number: int
    title: str
    for_students: dict[str, str]
    solved: dict[str, str] | None
    result: Json


def set_section(
    templates: Templates, front: Front, media: list[str], number: int, section: Section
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
        return _page(templates, "handout.html", handout, **variables)(medium)

    return page
