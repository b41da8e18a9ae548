"""An exercise as the students get it. Nothing here may come from the pattern."""

from __future__ import annotations

from markupsafe import Markup

from dipolreport.physics.antenna.directions import PLANES, CutPlane
from dipolreport.report.diagrams.cuts.polar import is_half, polar_paper
from dipolreport.spec.handout.blocks import BlockKind
from dipolreport.spec.handout.hiding import is_about_the_feed
from dipolreport.spec.handout.questions import Asked
from dipolreport.spec.handout_model import Exercise, Shown
from dipolreport.spec.prose_model import Prose

from ..parts.blocks import Block, Figure, Table, Text
from .given import given_rows
from .material import Material
from .questions import question_blocks
from .section import shown_blocks

_LINES_FOR_A_QUESTION = 4
_MOST_USUAL_LINES = 16


def planes_drawn(exercise: Exercise) -> list[CutPlane]:
    return [plane for plane in PLANES if Asked(plane, plane) in exercise.asked]


def may_be_given(kind: BlockKind, task: Material, exercise: Exercise) -> bool:
    """Whether a block may stand in the task. The others go to the solution."""
    if kind is BlockKind.DIPOLES:
        asks_the_feed = any(asked.name.startswith("feed.") for asked in exercise.asked)
        return not (asks_the_feed or task.hidden)
    # Drawings are to scale, so they would show a hidden length even without its number.
    keys = [path for path in task.hidden if not path.startswith("parameters")]
    is_geometry_open = all(map(is_about_the_feed, keys))
    return kind.value.is_given and (is_geometry_open or kind.value.scope == "none")


def task_blocks(task: Material, exercise: Exercise) -> list[Block]:
    """The opening text, what is given, what is asked, and then the other text and pictures."""
    show = task.section.show
    opening = [part for part in show[:1] if isinstance(part, Prose)]
    others = [
        part
        for part in show[len(opening) :]
        if not isinstance(part, Shown) or may_be_given(part.kind, task, exercise)
    ]
    return [
        *shown_blocks(task, opening),
        *given_tables(task),
        *question_blocks(task, exercise),
        *shown_blocks(task, others),
    ]


def given_tables(material: Material) -> list[Block]:
    tables: list[Block] = []
    for case in material.cases:
        rows = given_rows(material.words, case.design, material.hidden)
        if len(material.cases) > 1:
            rows.insert(0, (material.words("column.variant"), material.name_of(case)))
        tables.append(Table.of("facts given", [], rows))
    return tables


def room_to_work(task: Material, exercise: Exercise) -> list[Block]:
    """Polar paper for what is to be drawn, and else lines to write on."""
    blocks: list[Block] = [_blank_paper(task, plane) for plane in planes_drawn(exercise)]
    if exercise.room:
        blocks.append(Text(_lines(exercise.room), "room"))
    elif exercise.room is None and not blocks:
        count = min(_LINES_FOR_A_QUESTION * max(len(exercise.questions), 1), _MOST_USUAL_LINES)
        # The second half is left out as far as it would begin another page.
        needed = Markup('<div class="needed">%s</div>') % _lines(count // 2)
        blocks.append(Text(needed + _lines(count - count // 2), "room usual"))
    return blocks


def _lines(count: int) -> Markup:
    return Markup().join(Markup('<div class="rule"></div>') for _ in range(count))


def _blank_paper(task: Material, plane: CutPlane) -> Figure:
    case = task.cases[0]
    half = is_half(case, case.usual_cut(plane))
    canvas = polar_paper(task.words, plane, half, task.chapter.style.accent)
    return task.chapter.picture(canvas, task.words(f"caption.paper_{plane}"))
