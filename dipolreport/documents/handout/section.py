"""The text and the blocks that a section shows, each for the designs that it is about."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...analysis.evaluation import Evaluation
from ...spec.blocks import BlockKind
from ...spec.figure_names import Quote
from ...spec.prose_model import Prose
from ...wording.captions import variant_name
from ..parts.blocks import Block, Figure, Heading, Text
from ..parts.quotes import prose_block, subjects_of
from .builders import build
from .inapplicable import InapplicableError
from .material import Material


def shown_blocks(material: Material, parts: Iterable[BlockKind | Prose]) -> list[Block]:
    found: list[Block] = []
    for part in parts:
        if isinstance(part, Prose):
            found += _text(material, part)
        elif part.covers_all(len(material.cases)):
            found += _built(material, part, material.cases)
        else:
            for design in material.singles:
                found += _named(material, design, _built(material, part, [design]))
    return found


def is_for_each_case(material: Material, prose: Prose) -> bool:
    """Whether an exercise's text quotes a figure without saying of which of several cases."""
    if not material.section.exercise or len(material.cases) < 2:
        return False
    return any(Quote.parse(text).variant is None for text in prose.quotes)


def text_for(material: Material, prose: Prose, case: Evaluation) -> Text:
    """The text with the figures of one case."""
    return prose_block(material.chapter, prose, material.designs, own=case)


def _text(material: Material, prose: Prose) -> list[Block]:
    if not is_for_each_case(material, prose):
        own = next(iter(subjects_of(material.section, material.designs)), None)
        return [prose_block(material.chapter, prose, material.designs, own=own)]
    found: list[Block] = []
    for case in material.cases:
        found += _named(material, case, [text_for(material, prose, case)])
    return found


def _built(material: Material, kind: BlockKind, cases: list[Evaluation]) -> list[Block]:
    """The block, or a sentence that says why there is none."""
    try:
        return build(kind, material, cases)
    except InapplicableError as error:
        block = material.words(f"block.{kind.word}")
        reason = material.words(f"cannot.{error}")
        return [material.chapter.text("cannot.because", "aside", block=block, reason=reason)]


def _named(material: Material, design: Evaluation, blocks: list[Block]) -> list[Block]:
    """Where there are several designs, the blocks of one say which it is."""
    if len(material.singles) < 2:
        return blocks
    name = variant_name(material.words, design.design)
    first, *others = blocks
    if isinstance(first, Figure):
        return [replace(first, caption=f"{name} – {first.caption}"), *others]
    return [Heading(name), *blocks]
