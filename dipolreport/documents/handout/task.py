"""An exercise as the students get it. Nothing here may come from the pattern."""

from __future__ import annotations

from markupsafe import Markup

from ...antenna.directions import CutPlane
from ...diagrams.polar import is_half, polar_paper
from ...spec.blocks import BlockKind
from ...spec.figure_names import PLANES
from ...spec.handout_model import Exercise
from ...spec.prose_model import Prose
from ...spec.questions import Asked
from ...wording.captions import cut_angle, variant_name
from ...wording.description import description
from ...wording.figures import figure_name
from ...wording.words import catalogue
from ..parts.blocks import Block, Drawing, Figure, Table, Text
from .material import Material
from .section import shown_blocks


def planes_drawn(material: Material, exercise: Exercise) -> list[CutPlane]:
    if not material.designs:
        return []
    asked = [plane for plane in PLANES if Asked(plane, plane) in exercise.ask]
    return asked or [material.section.plane]


def may_be_given(kind: BlockKind, exercise: Exercise) -> bool:
    """Whether a block may stand in the task."""
    if kind is BlockKind.DIPOLES:
        return not any(asked.name.startswith("feed.") for asked in exercise.ask)
    return kind.value.is_given


def task(material: Material, exercise: Exercise) -> list[Block]:
    """The opening text, what is given, what is asked, and then the other text and pictures."""
    show = material.section.show
    opening = [part for part in show[:1] if isinstance(part, Prose)]
    others = [
        part
        for part in show[len(opening) :]
        if isinstance(part, Prose) or may_be_given(part, exercise)
    ]
    return [
        *shown_blocks(material, opening),
        *_given(material),
        *_questions(material, exercise),
        *shown_blocks(material, others),
    ]


def blank_papers(material: Material, exercise: Exercise) -> list[Block]:
    return [_blank_paper(material, plane) for plane in planes_drawn(material, exercise)]


def _blank_paper(material: Material, plane: CutPlane) -> Figure:
    chapter = material.chapter
    case = material.cases[0]
    half = is_half(case, case.usual_cut(plane))
    canvas = polar_paper(material.words, plane, half, chapter.style.accent)
    caption = material.words(f"caption.paper_{plane}")
    return chapter.figure([Drawing(lambda _: canvas, caption)], caption)


def _given(material: Material) -> list[Block]:
    words = material.words
    tables: list[Block] = []
    for case in material.cases:
        rows = description(words, case.design)
        if len(material.cases) > 1:
            rows.insert(0, (words("column.variant"), variant_name(words, case.design)))
        tables.append(Table.of("facts given", [], rows))
    return tables


def _questions(material: Material, exercise: Exercise) -> list[Block]:
    if not exercise.ask:
        return []
    plane = material.section.plane
    items = [Markup("<li>%s</li>") % _question(material, asked) for asked in exercise.ask]
    html = Markup('<ol class="questions">%s</ol>') % Markup().join(items)
    if any(asked.plane == plane and not asked.is_drawing for asked in exercise.ask):
        lead = material.words(f"ask.in_{plane}", where=_where(material, plane))
        html = Markup("<p>%s</p>") % lead + html
    return [Text(html, "task")]


def _question(material: Material, asked: Asked) -> str:
    words = material.words
    where = _where(material, asked.plane) if asked.plane else ""
    if f"ask.{asked.name}" in catalogue(words.language):
        text = words(f"ask.{asked.name}", where=where)
    else:
        text = words("ask.figure", label=figure_name(words, asked.full_name))
    if asked.plane and asked.plane != material.section.plane and not asked.is_drawing:
        return words(f"ask.in_{asked.plane}", where=where) + " " + text
    return text


def _where(material: Material, plane: CutPlane) -> str:
    """The cut's angle, unless that is itself something to be found."""
    cuts = [case.usual_cut(plane) for case in material.cases]
    stated = {at for each, at in material.cases[0].design.cuts if each == plane} | {0.0}
    if len({cut.at for cut in cuts}) == 1 and cuts[0].at in stated:
        return material.words("ask.at", angle=cut_angle(material.words, cuts[0]))
    return material.words("ask.through_main")
