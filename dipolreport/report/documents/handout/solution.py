"""An exercise as the solutions show it."""

from __future__ import annotations

from markupsafe import Markup

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.directions import PLANES, CutPlane
from dipolreport.spec.handout.blocks import BLOCKS, BlockKind
from dipolreport.spec.handout.questions import Asked
from dipolreport.spec.handout_model import Exercise, Question, Shown

from ..parts.blocks import Block, Figure, Heading, InapplicableError, Text
from .answers import answer
from .derivation import derivation
from .material import Material
from .questions import asked_label, lettered
from .section import is_for_each_case, shown_blocks, text_for
from .task import given_tables, may_be_given, planes_drawn, task_blocks

#: The step of the derivation that leads to an answer, by the last word of what is asked.
_STEPS = {
    "equation": "equation",
    "horizontal": "pattern",
    "vertical": "pattern",
    "front_to_back_db": "equation",
    "minima": "equation",
    "nulls": "nulls",
    "null_width": "null_width",
    "half_power_width": "half_power_width",
    **dict.fromkeys(("main_lobes", "angle", "peak"), "main_lobes"),
    **dict.fromkeys(("azimuth", "elevation", "bearing", "theta", "phi"), "main_lobes"),
    **dict.fromkeys(("side_lobes", "side_lobe_db", "side_lobe_percent"), "side_lobes"),
    **dict.fromkeys(("side_lobe_levels_db", "highest_side_lobe_db"), "side_lobes"),
    **dict.fromkeys(("directivity_dbi", "gain_dbi", "gain_dbd"), "directivity"),
    **dict.fromkeys(("amplitudes", "amplitude"), "weights"),
    **dict.fromkeys(("phase_step", "phases", "phase"), "phase_step"),
}
# With any of these a diagram can be sketched, so it needs no steps of its own.
_WHAT_A_SKETCH_TAKES = {"equation", "nulls"}
_OF_THE_INTENDED_CURRENTS = {"equation"}


def solved_blocks(material: Material, exercise: Exercise) -> list[Block]:
    """The task, the answers and the lecturer's solution, and then the pictures and the working."""
    task = task_blocks(material.for_the_task(), exercise)
    # The task's last pictures can stand beside those of the solution.
    pictures: list[Block] = []
    while task and isinstance(task[-1], Figure):
        pictures.insert(0, task.pop())
    answers = _answers_and_text(material, exercise)
    pictures += shown_blocks(material, _pictures(material, exercise))
    return task + answers + pictures + _working(material, exercise)


def _answers_and_text(material: Material, exercise: Exercise) -> list[Block]:
    text = exercise.solution
    texts = exercise.solution_prose
    blocks: list[Block] = []
    if exercise.asked or any(is_for_each_case(material, each) for each in texts):
        for case in material.cases:
            blocks += _answers(material, exercise, case)
            if text and is_for_each_case(material, text):
                blocks.append(text_for(material, text, case))
    else:
        blocks += _answers(material, exercise, None)
    if text and not is_for_each_case(material, text):
        blocks.append(text_for(material, text))
    if set(exercise.hide) - {asked.name for asked in exercise.asked}:
        blocks += [Heading(material.words("section.whole_design")), *given_tables(material)]
    return blocks


def _answers(material: Material, exercise: Exercise, case: Evaluation | None) -> list[Block]:
    heading = material.words("heading.answers")
    if case and len(material.cases) > 1:
        heading += f": {material.name_of(case)}"
    if not any(question.asked or question.answer for question in exercise.questions):
        return [Heading(heading)]
    items = [_answer(material, question, case) for question in exercise.questions]
    return [Heading(heading), lettered(material.words, exercise.questions, items)]


def _answer(material: Material, question: Question, case: Evaluation | None) -> Text:
    words = material.words
    parts: list[Text | str] = []
    if question.asked and case:
        label = asked_label(words, question.asked)
        parts += [Markup("<b>%s:</b> ") % label, answer(words, case, question.asked)]
    if question.answer:
        parts.append(text_for(material, question.answer, case, is_bare=not parts))
    return Text.joined(parts or [words("answer.not_given")])


def _pictures(material: Material, exercise: Exercise) -> list[Shown]:
    """The diagrams that are to be drawn, and what `show` has and the task may not."""
    task = material.for_the_task()
    shown = [part for part in material.section.show if isinstance(part, Shown)]
    withheld = [part for part in shown if not may_be_given(part.kind, task, exercise)]
    planes = planes_drawn(exercise)
    kinds = {part.kind for part in withheld}
    return [Shown(BLOCKS[plane]) for plane in planes if BLOCKS[plane] not in kinds] + withheld


def _planes_asked(exercise: Exercise) -> list[CutPlane]:
    return [plane for plane in PLANES if any(asked.plane == plane for asked in exercise.asked)]


def _step_for(asked: Asked) -> str | None:
    if asked.name == "peak.amplitude":
        return "main_lobes"
    if asked.name.startswith(("polarisation.", "directions.", "band.", "parameters.", "steer.")):
        return None
    words = [word for word in asked.name.split(".") if not word.isdigit()]
    return _STEPS.get(words[-1])


def _working(material: Material, exercise: Exercise) -> list[Block]:
    """Those steps of the derivation that the questions need."""
    if BlockKind.DERIVATION in material.section.block_kinds:
        return []
    plane = material.section.plane
    planes = _planes_asked(exercise)
    if planes and plane not in planes:
        plane = planes[0]
    asked = [each for each in exercise.asked if each.plane in (plane, None)]
    needs = {step for step in map(_step_for, asked) if step}
    if needs & _WHAT_A_SKETCH_TAKES:
        needs.discard("pattern")
    blocks: list[Block] = []
    for case in material.cases:
        # The figures of real wires do not follow from a derivation for the intended currents.
        own = needs & _OF_THE_INTENDED_CURRENTS if case.antenna.has_real_wires else needs
        if not own:
            continue
        try:
            steps = derivation(material.chapter, case, case.usual_cut(plane), own)
        except InapplicableError:
            continue
        heading = material.words("section.working")
        if len(material.cases) > 1:
            heading += f": {material.name_of(case)}"
        blocks += [Heading(heading), *steps] if steps else []
    return blocks
