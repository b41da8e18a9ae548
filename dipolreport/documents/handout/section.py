"""The blocks of one section of a handout."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...analysis.evaluation import Evaluation
from ...diagrams.polar import scale_note
from ...diagrams.series import MOST_OVERLAID
from ...spec.figure_names import PLANES
from ...spec.model import FrontMatter, Prose, Section
from ...wording.captions import cut_name, variant_name
from ...wording.description import summary
from ..parts import drawings, key_figures, tables
from ..parts.blocks import Block, Chapter, Figure, Heading, paired
from ..parts.equation_table import equation_table
from ..parts.quotes import cases_of, prose_block
from . import exercise, teaching
from .derivation import Derivation
from .teaching import InapplicableError

#: The blocks that give nothing away, and so may stand in an exercise's task.
_GIVEN = ("geometry", "path_difference", "dipoles")


class SectionBlocks:
    """Blocks about one design show each design as written; the others show all variants."""

    def __init__(
        self, front: FrontMatter, number: int, section: Section, designs: list[Evaluation]
    ) -> None:
        front = replace(front, style=replace(front.style, scale=section.scale))
        self._chapter, self._section, self._designs = Chapter(front, number), section, designs
        self._words, self._cases = self._chapter.words, cases_of(designs)
        # An exercise is about its variants alone.
        self._singles = self._cases if section.exercise or len(self._cases) == 1 else designs
        self._plane = section.plane or "horizontal"
        if designs and not section.plane:
            self._plane = teaching.telling_plane(designs[0].antenna)

    def for_students(self) -> list[Block]:
        task = self._section.exercise
        if task is None:
            return paired(self._blocks(list(self._section.show)))
        blocks = self._task()
        for plane in exercise.planes_drawn(task, self._plane) if self._designs else ():
            blocks.append(exercise.blank_paper(self._chapter, self._cases[0], plane))
        return paired(blocks)

    def solved(self) -> list[Block]:
        task, chapter = self._section.exercise, self._chapter
        assert task
        blocks = [*self._task(), *exercise.answers(chapter, task, self._cases, self._plane)]
        parts: list[str | Prose] = [task.solution] if task.solution else []
        if self._designs:
            withheld = [p for p in self._section.show if isinstance(p, str) and p not in _GIVEN]
            usual = [*exercise.planes_drawn(task, self._plane), "derivation"]
            parts += dict.fromkeys([*usual[:-1], *withheld, usual[-1]])
        if not task.ask:
            blocks.append(Heading(self._words("heading.answers")))
        return paired([*blocks, *self._blocks(parts)])

    def _task(self) -> list[Block]:
        show, task = self._section.show, self._section.exercise
        assert task
        start = 1 if show and isinstance(show[0], Prose) else 0
        given = [part for part in show[start:] if isinstance(part, Prose) or part in _GIVEN]
        return [
            *self._blocks(list(show[:start])),
            *exercise.task(self._chapter, task, self._cases, self._plane),
            *self._blocks(given),
        ]

    def _blocks(self, parts: list[str | Prose]) -> list[Block]:
        found: list[Block] = []
        for part in parts:
            if isinstance(part, Prose):
                found.append(prose_block(self._chapter, part, self._designs))
            elif part in ("series", "overlay", "trend") or (
                part in (*PLANES, "figures") and len(self._cases) > 1
            ):
                found += self._explained(part, None)
            else:
                found += [block for each in self._singles for block in self._explained(part, each)]
        return found

    def _explained(self, name: str, design: Evaluation | None) -> list[Block]:
        try:
            blocks = self._of_design(name, design) if design else self._of_series(name)
        except InapplicableError as error:
            what, why = self._words(f"block.{name}"), self._words(f"cannot.{error}")
            blocks = [self._chapter.text("cannot.because", "aside", block=what, reason=why)]
        if design and len(self._singles) > 1:
            title = variant_name(self._words, design.design)
            if isinstance(blocks[0], Figure):
                return [replace(blocks[0], caption=f"{title} – {blocks[0].caption}")]
            return [Heading(title), *blocks]
        return blocks

    def _of_series(self, name: str) -> list[Block]:
        chapter, cases = self._chapter, self._cases
        match name:
            case "figures":
                return [key_figures.comparison_in_plane(self._words, cases, self._plane)]
            case "overlay" if len(cases) > MOST_OVERLAID:
                raise InapplicableError("many_curves")
            case "overlay":
                return [drawings.overlay_figure(chapter, cases, self._plane)]
            case "trend" if len(self._designs) > 1 or len(cases) < 2:
                raise InapplicableError("no_series")
            case "trend":
                return [drawings.trend_figure(chapter, cases)]
        return drawings.grid_figures(chapter, cases, PLANES if name == "series" else (name,))

    def _of_design(self, name: str, design: Evaluation) -> list[Block]:
        chapter, words = self._chapter, self._words
        cut = design.usual_cut(name if name in PLANES else self._plane)
        match name:
            case "geometry":
                drawing = drawings.arrangement_drawing(chapter, design.antenna)
                return [chapter.figure([drawing], f"{summary(words, design.antenna)}.")]
            case "path_difference" | "phasors":
                angle = self._section.angle
                if angle is None:
                    angle = teaching.telling_angle(design, cut)
                draw = (
                    teaching.phasor_figure if name == "phasors" else teaching.path_difference_figure
                )
                return [draw(chapter, design, cut, angle)]
            case "construction":
                return [teaching.construction_figure(chapter, design, cut)]
            case "multiplication":
                return [teaching.multiplication_figure(chapter, design, cut)]
            case "derivation":
                return Derivation(chapter, design, cut).blocks()
            case "horizontal" | "vertical":
                note = partial(scale_note, words, cut.peak)
                drawing = drawings.polar_drawing(chapter, design, cut)
                return [chapter.figure([drawing], f"{cut_name(words, cut)}.", note)]
            case "levels":
                return [drawings.levels_figure(chapter, design)]
            case "sphere":
                return [drawings.sphere_figure(chapter, design)]
            case "dipoles":
                return [tables.dipoles(words, design)]
        cuts = design.cuts if design.design.cuts else [design.usual_cut(plane) for plane in PLANES]
        if name == "equations":
            return [equation_table(chapter, design, cuts)]
        if name == "lobes":
            return [tables.lobes(words, design, cuts)]
        return [key_figures.of_cuts(words, design, cuts[:4])]
