"""Reads a handout's sections."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePath

from ..antenna.directions import CutPlane
from . import limits
from .blocks import BLOCKS, BlockKind
from .design_reader import read_design
from .exercise_reader import entries_of, keep_answers_out, read_exercise
from .figure_names import PLANES, check_quotes
from .handout_model import Handout, Section
from .merging import merged
from .model import Design, FrontMatter, Setting
from .prose import read_prose
from .prose_model import Prose
from .quantities import ANGLE, Choice
from .reader import Reader
from .schema import choice_at
from .tree import Mapping, Node, Scalar, Sequence
from .workload import PageCount, check_texts, texts_in

_SCALE = "#/properties/sheet/properties/scale"
_NEED_A_DESIGN = ("vary", "plane", "angle", "scale")


def read_handout(reader: Reader, tree: Mapping, front: FrontMatter) -> Handout:
    check_texts(texts_in(tree))
    if front.notes:
        check_quotes(reader, front.notes, 0, 0)
    sections = read_sections(reader, tree["sections"], front)
    return Handout(front, sections, tree.key_place("sections"), reader.sources)


def read_sections(reader: Reader, node: Node, front: FrontMatter) -> tuple[Section, ...]:
    if not isinstance(node, Sequence) or len(node) > limits.SECTIONS:
        return ()
    if not node:
        reader.fault(node.location, "'sections' is empty", "add `- title: Two dipoles`")
    sections = []
    pages = PageCount()
    for entry in node:
        mapping = reader.mapping(entry)
        if mapping is not None:
            sections.append(_section(reader, mapping, front))
            pages.add(sections[-1])
    return tuple(sections)


def _section(reader: Reader, mapping: Mapping, front: FrontMatter) -> Section:
    reader.needs(mapping, "a section", title="Two dipoles")
    # Merging with nothing removes the keys that are `none`.
    mapping = merged(Mapping.at((), mapping.location), mapping)
    named = entries_of(mapping.get("designs", mapping.get("design")))
    designs = _designs(reader, mapping, named, front)
    plane = _plane(reader, mapping, designs)
    section = Section(
        reader.text(mapping, "title"),
        mapping.location,
        designs,
        _show(reader, mapping, len(named)),
        plane,
        reader.value(mapping.get("angle"), "angle", ANGLE),
        reader.get(mapping, "scale", choice_at(_SCALE), front.style.scale),
        read_exercise(reader, mapping.get("exercise"), plane),
    )
    if not named:
        _check_needs_no_design(reader, mapping, section)
    if not reader.faults:
        _check_quotes(reader, section)
    return section


def _check_needs_no_design(reader: Reader, mapping: Mapping, section: Section) -> None:
    for key in _NEED_A_DESIGN:
        if key in mapping:
            reader.fault(mapping.key_place(key), f"'{key}' needs a 'design' in its section")
    if section.block_kinds or (section.exercise and section.exercise.ask):
        reader.needs(mapping, "a section that shows or asks something", design="pair.yaml")


def _check_quotes(reader: Reader, section: Section) -> None:
    exercise = section.exercise
    for prose in section.prose:
        check_quotes(reader, prose, len(section.designs), section.case_count)
        if exercise and prose is not exercise.solution:
            keep_answers_out(reader, prose, exercise)


def _plane(reader: Reader, mapping: Mapping, designs: tuple[Design, ...]) -> CutPlane:
    """Unless it is named, the plane in which the group shows its effect."""
    named = reader.value(mapping.get("plane"), "plane", Choice(PLANES))
    if named:
        return "vertical" if named == "vertical" else "horizontal"
    if not designs:
        return "horizontal"
    antenna = designs[0].antenna
    shapes_the_elevation = antenna.is_stack and (antenna.count > 1 or antenna.ground)
    return "vertical" if shapes_the_elevation else "horizontal"


def _designs(
    reader: Reader, mapping: Mapping, named: list[Node], front: FrontMatter
) -> tuple[Design, ...]:
    designs = []
    for number, node in enumerate(named, 1):
        with reader.gathering():
            if not isinstance(node, Sequence):
                designs.append(_design(reader, node, mapping.get("vary"), front, number))
    if len(designs) > 1:
        designs = [_with_named_variants(design) for design in designs]
    if sum(len(design.variants) for design in designs) > limits.VARIANTS:
        reader.fault(mapping.location, f"the limit is {limits.VARIANTS} variants in a section")
    return tuple(designs)


def _design(
    reader: Reader, node: Scalar | Mapping, vary: Node | None, front: FrontMatter, number: int
) -> Design:
    if isinstance(node, Scalar):
        file, data = reader.sources.read(node)
        tree = reader.tree(file, data)
        default_title = PurePath(file).stem
    else:
        tree = reader.extended(node)
        default_title = str(number)
    if "sections" in tree:
        reader.fault(node.location, "this is a handout, and a design is needed here")
    if vary is not None:
        tree = Mapping.at({**tree, "vary": vary}.items(), tree.location)
    # The handout's own check has covered keys that stand in place.
    if isinstance(node, Scalar) or "extends" in node:
        reader.check_structure(tree, "#")
    title = reader.text(tree, "title") or default_title
    own_front = FrontMatter(title, front.language, front.style)
    return replace(read_design(reader, tree, own_front), requirements=())


def _with_named_variants(design: Design) -> Design:
    """Beside other designs, its variants need its title to be told apart."""
    name = Setting("design", design.front.title)
    variants = (replace(each, settings=(name, *each.settings)) for each in design.variants)
    return replace(design, variants=tuple(variants))


def _show(reader: Reader, mapping: Mapping, designs: int) -> tuple[BlockKind | Prose, ...]:
    parts: list[BlockKind | Prose | None] = [read_prose(reader, mapping, "text")]
    for node in entries_of(mapping.get("show")):
        if isinstance(node, Mapping):
            parts.append(read_prose(reader, node, "text"))
        elif word := reader.value(node, "show", Choice(tuple(BLOCKS))):
            parts.append(BLOCKS[word])
    if designs and "show" not in mapping:
        parts += _usual_blocks(mapping, designs)
    return tuple(part for part in parts if part)


def _usual_blocks(mapping: Mapping, designs: int) -> list[BlockKind]:
    if "exercise" in mapping:
        return [BlockKind.GEOMETRY]
    if designs > 1 or "vary" in mapping:
        return [BlockKind.SERIES, BlockKind.FIGURES]
    return [BlockKind.HORIZONTAL, BlockKind.VERTICAL, BlockKind.FIGURES]
