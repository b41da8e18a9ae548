"""The text and the blocks that a section shows, each for the designs that it is about."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from markupsafe import Markup

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.spec.handout.blocks import BlockKind
from dipolreport.spec.handout_model import Shown
from dipolreport.spec.prose_model import Prose
from dipolreport.spec.text.quotes import Quote

from ..parts.blocks import Block, Figure, Heading, InapplicableError, Table, Text
from ..parts.text.quotes import prose_block, subjects_of
from ..parts.text.titles import titled
from .builders import build
from .material import Material


def shown_blocks(material: Material, parts: Iterable[Shown | Prose]) -> list[Block]:
    found: list[Block] = []
    for part in parts:
        if isinstance(part, Prose):
            found += _text(material, part)
        elif part.kind.covers_all(len(material.cases)):
            found += _labelled(material, part, None, _built(material, part, material.cases))
        else:
            for design in material.singles:
                blocks = _labelled(material, part, design, _built(material, part, [design]))
                found += _named(material, design, blocks, part.kind is BlockKind.EXPLORE)
    return found


def is_for_each_case(material: Material, prose: Prose | None) -> bool:
    """Whether an exercise's text quotes a figure without saying of which of several cases."""
    if prose is None or not material.section.exercise or len(material.cases) < 2:
        return False
    return any(Quote.parse(text).variant is None for text in prose.quotes)


def text_for(
    material: Material, prose: Prose, case: Evaluation | None = None, is_bare: bool = False
) -> Text:
    """The text with the figures of one case, or else of the first that the section is about."""
    own = case or next(iter(subjects_of(material.section, material.designs)), None)
    return prose_block(material.chapter, prose, material.designs, own=own, is_bare=is_bare)


def _text(material: Material, prose: Prose) -> list[Block]:
    if not is_for_each_case(material, prose):
        return [text_for(material, prose)]
    found: list[Block] = []
    for case in material.cases:
        found += _named(material, case, [text_for(material, prose, case)])
    return found


def _built(material: Material, shown: Shown, cases: list[Evaluation]) -> list[Block]:
    """The block, or a sentence that says why there is none."""
    try:
        return build(shown, material, cases)
    except InapplicableError as error:
        block = material.words(f"block.{shown.kind.word}")
        reason = material.words(f"cannot.{error}")
        return [material.chapter.text("cannot.because", "aside", block=block, reason=reason)]


def _labelled(
    material: Material, shown: Shown, design: Evaluation | None, blocks: list[Block]
) -> list[Block]:
    """The lecturer's label and caption go to the block's first figure or table."""
    if not (shown.label or shown.caption):
        return blocks
    chapter = material.chapter
    labels = [shown.label] if shown.label else []
    for index, block in enumerate(blocks):
        if not isinstance(block, Figure | Table):
            continue
        if shown.caption:
            caption = text_for(material, shown.caption, design, is_bare=True).html
            block = replace(block, caption=caption)
        if isinstance(block, Figure):
            block = replace(block, anchor=chapter.anchor(labels, "figure", block.number))
        else:
            number = chapter.next_number("table", has_label=True)
            label = material.words("label.table", number=number)
            label = label if shown.caption else label.removesuffix(":")
            block = replace(block, label=label, anchor=chapter.anchor(labels, "table", number))
        return [*blocks[:index], block, *blocks[index + 1 :]]
    # The block does not apply, so its labels stand for the section that says why.
    labels += [name for name, _ in shown.caption.labels] if shown.caption else []
    if chapter.section:
        chapter.targets.update(dict.fromkeys(labels, chapter.section))
    return blocks


def _named(
    material: Material, design: Evaluation, blocks: list[Block], can_change: bool = False
) -> list[Block]:
    """Where there are several designs or variants, the blocks of one say which it is."""
    if len(material.cases) < 2:
        return blocks
    name = material.name_of(design)
    if can_change:
        name = material.words("explore.at_first", name=name)
    first, *others = blocks
    if not isinstance(first, Figure):
        return [Heading(name), *blocks]
    caption = Markup(" – ").join(titled(material.words, text) for text in (name, first.caption))
    return [replace(first, caption=caption), *others]
