"""An exercise as the solutions show it."""

from __future__ import annotations

from string import ascii_lowercase

from ...analysis.evaluation import Evaluation
from ...spec.blocks import BLOCKS, BlockKind
from ...spec.handout_model import Exercise
from ...wording.captions import variant_name
from ..parts.blocks import Block, Heading, Table
from .answers import answer, answer_label
from .material import Material
from .section import is_for_each_case, shown_blocks, text_for
from .task import may_be_given, planes_drawn


def solution(material: Material, exercise: Exercise) -> list[Block]:
    """The answers, the lecturer's own solution, and then the diagrams and the working."""
    text = exercise.solution
    follows_each_case = text is not None and is_for_each_case(material, text)
    blocks: list[Block] = []
    if exercise.ask or follows_each_case:
        for case in material.cases:
            blocks += _answers(material, exercise, case)
            if text and follows_each_case:
                blocks.append(text_for(material, text, case))
    else:
        blocks.append(Heading(material.words("heading.answers")))
    if text and not follows_each_case:
        blocks += shown_blocks(material, [text])
    return blocks + shown_blocks(material, _working(material, exercise))


def _answers(material: Material, exercise: Exercise, case: Evaluation) -> list[Block]:
    words = material.words
    heading = words("heading.answers")
    if len(material.cases) > 1:
        heading += f": {variant_name(words, case.design)}"
    rows = [
        (f"{letter}) {answer_label(words, asked)}", answer(words, case, asked))
        for letter, asked in zip(ascii_lowercase, exercise.ask, strict=False)
    ]
    if not rows:
        return [Heading(heading)]
    return [Heading(heading), Table.of("facts answers", [], rows)]


def _working(material: Material, exercise: Exercise) -> list[BlockKind]:
    if not material.designs:
        return []
    diagrams = [BLOCKS[plane] for plane in planes_drawn(material, exercise)]
    withheld = [kind for kind in material.section.block_kinds if not may_be_given(kind, exercise)]
    return list(dict.fromkeys([*diagrams, *withheld, BlockKind.DERIVATION]))
