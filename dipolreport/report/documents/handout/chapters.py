"""A chapter and its subsections as HTML. Each chapter can be made in a process of its own."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.result import Json, section_result
from dipolreport.report.wording.words import Words
from dipolreport.spec.handout_model import Section
from dipolreport.spec.model import FrontMatter

from ..parts.blocks import Block, Chapter, paired
from ..parts.text.references import Target
from ..rendering.html import Templates
from .material import Material
from .questions import points_text
from .section import shown_blocks
from .solution import solved_blocks
from .task import room_to_work, task_blocks

_WORD_FOR_EXERCISE = re.compile(
    r"(?:exercise|problem|aufgabe|übung)(?:\s*(?P<number>\d[\d.]*))?\s*(?:[:.–-]\s*|$)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class SectionHeading:
    """`label` stands before the title, as "2.1" or "Exercise 3". `anchor` is the heading's id."""

    label: str
    title: str
    anchor: str
    points: str
    is_subsection: bool


@dataclass(frozen=True)
class WrittenSection:
    """`html` is by medium, and its references are still open."""

    heading: SectionHeading
    html: dict[str, str]
    targets: dict[str, Target]


@dataclass(frozen=True)
class SectionEditions:
    """Only an exercise is `solved`."""

    for_students: WrittenSection
    solved: WrittenSection | None
    result: Json


@dataclass(frozen=True)
class ChapterWriter:
    """`media` are print and screen, or one of them."""

    templates: Templates
    front: FrontMatter
    media: list[str]
    is_problem_set: bool

    def write(self, position: int, sections: list[Section]) -> list[SectionEditions]:
        """For the chapter at that position in the handout, followed by its subsections."""
        shared = self._chapter(sections[0])
        return [self._editions(shared, section, position) for section in sections]

    def _chapter(self, section: Section) -> Chapter:
        return Chapter(self.front, section.number, is_in_a_handout=True)

    def _editions(self, shared: Chapter, section: Section, position: int) -> SectionEditions:
        designs = [Evaluation(design) for design in section.designs]
        heading = self._heading(section, position)
        exercise = section.exercise
        if exercise is None:
            material = self._material(shared, section, heading, designs)
            written = self._written(material, heading, shown_blocks(material, section.show))
            return SectionEditions(written, None, section_result(section, designs))

        # An exercise counts its own figures and equations, so that both copies number them alike.
        task = self._material(self._chapter(section), section, heading, designs).for_the_task()
        blocks = task_blocks(task, exercise) + room_to_work(task, exercise)
        for_students = self._written(task, heading, blocks)

        heading = replace(heading, is_subsection=False)
        material = self._material(self._chapter(section), section, heading, designs)
        solved = self._written(material, heading, solved_blocks(material, exercise))
        return SectionEditions(for_students, solved, section_result(section, designs))

    def _heading(self, section: Section, position: int) -> SectionHeading:
        words = Words.of(self.front)
        label = section.number
        title = section.title
        if section.exercise and self.is_problem_set:
            label = words("reference.exercise", number=section.number)
            # The title may say "Exercise" already, or even have a number of the lecturer's.
            own = _WORD_FOR_EXERCISE.match(title)
            if own:
                label = own[0].rstrip(":.–- ") if own["number"] else label
                title = title[own.end() :]
        elif section.exercise and not title:
            title = words("section.exercise")
        anchor = f"section-{section.number}" if section.number else f"text-{position}"
        points = points_text(words, section.exercise.points if section.exercise else None)
        return SectionHeading(label, title, anchor, points, section.is_subsection)

    def _material(
        self, chapter: Chapter, section: Section, heading: SectionHeading, designs: list[Evaluation]
    ) -> Material:
        """Also turns the chapter to the section."""
        chapter.style = replace(
            self.front.style, scale=section.scale, compare=section.compare, figures=section.figures
        )
        chapter.heading_level = 4 if heading.is_subsection else 3
        if section.exercise:
            chapter.section = Target("exercise", section.number, heading.anchor)
        else:
            chapter.section = Target("section", section.number or section.title, heading.anchor)
        if section.label:
            chapter.targets[section.label] = chapter.section
        return Material(chapter, section, designs)

    def _written(
        self, material: Material, heading: SectionHeading, blocks: list[Block]
    ) -> WrittenSection:
        content = paired(blocks)
        variables = {
            "heading": heading,
            "number": material.section.number,
            "title": material.section.title,
            "content": content,
            # For a house's copy of the second release's section.html.
            "runs": [{"blocks": content, "is_elastic": False}],
            "is_problem_set": self.is_problem_set,
            "is_task": material.is_task,
        }
        html = {
            medium: self.templates.render("section.html", material.words, medium, **variables)
            for medium in self.media
        }
        return WrittenSection(heading, html, dict(material.chapter.targets))
