"""Reads a handout's sections."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePath

from . import limits
from .design_reader import read_design
from .figure_names import Quote, check_quotes
from .merging import merged
from .model import Design, Exercise, FrontMatter, Handout, Prose, Section, Setting
from .prose import read_prose
from .quantities import ANGLE
from .reader import Reader
from .schema import choice_at
from .tree import Mapping, Node, Scalar, Sequence

_SCALE = "#/properties/sheet/properties/scale"
_KEYS = "#/$defs/section/properties"


def read_handout(reader: Reader, tree: Mapping, front: FrontMatter) -> Handout:
    if front.notes:
        check_quotes(reader, front.notes, 0, 0)
    sections = read_sections(reader, tree["sections"], front)
    return Handout(front, sections, tree.key_place("sections"), reader.sources)


def read_sections(reader: Reader, node: Node, front: FrontMatter) -> tuple[Section, ...]:
    if not isinstance(node, Sequence) or len(node) > limits.SECTIONS:
        return ()
    if not node:
        reader.fault(node.location, "'sections' is empty", "add `- title: Two dipoles`")
    mappings = [reader.mapping(entry) for entry in node]
    return tuple(_section(reader, mapping, front) for mapping in mappings if mapping is not None)


def _entries(node: Node | None) -> list[Node]:
    """A list's entries; a single value stands for a list of one."""
    return [] if node is None else node[:100] if isinstance(node, Sequence) else [node]


def _section(reader: Reader, mapping: Mapping, front: FrontMatter) -> Section:
    reader.needs(mapping, "a section", title="Two dipoles")
    mapping = merged(Mapping.at((), mapping.location), mapping)
    named = _entries(mapping.get("designs", mapping.get("design")))
    designs = []
    for number, node in enumerate(named, 1):
        with reader.gathering():
            if not isinstance(node, Sequence):
                designs.append(_design(reader, node, mapping.get("vary"), front, number))
    if len(designs) > 1:
        designs = list(map(_with_named_variants, designs))
    if sum(len(design.variants) for design in designs) > limits.VARIANTS:
        reader.fault(mapping.location, f"the limit is {limits.VARIANTS} variants in a section")

    exercise = _exercise(reader, reader.mapping(mapping.get("exercise")))
    show = _show(reader, mapping, bool(named), len(named) > 1 or "vary" in mapping)
    if not named:
        for key in ("vary", "plane", "angle", "scale"):
            if key in mapping:
                reader.fault(mapping.key_place(key), f"'{key}' needs a 'design' in its section")
        if any(isinstance(block, str) for block in show) or (exercise and exercise.ask):
            reader.needs(mapping, "a section that shows or asks something", design="pair.yaml")
    section = Section(
        reader.text(mapping, "title"),
        mapping.location,
        tuple(designs),
        show,
        reader.value(mapping.get("plane"), "plane", choice_at(f"{_KEYS}/plane")),
        reader.value(mapping.get("angle"), "angle", ANGLE),
        reader.get(mapping, "scale", choice_at(_SCALE), front.style.scale),
        exercise,
    )
    if not reader.faults:
        variants = sum(len(design.variants) or 1 for design in designs)
        for prose in section.prose:
            check_quotes(reader, prose, len(designs), variants)
            if exercise and prose is not exercise.solution:
                _keep_answers_out(reader, prose, exercise)
    return section


def _design(
    reader: Reader, node: Scalar | Mapping, vary: Node | None, front: FrontMatter, number: int
) -> Design:
    if isinstance(node, Scalar):
        file, data = reader.sources.read(node)
        tree, title = reader.tree(file, data), PurePath(file).stem
    else:
        tree, title = reader.extended(node), str(number)
    if "sections" in tree:
        reader.fault(node.location, "this is a handout, and a design is needed here")
    if vary is not None:
        tree = Mapping.at({**tree, "vary": vary}.items(), tree.location)
    # The handout's own check has covered keys that stand in place.
    if isinstance(node, Scalar) or "extends" in node:
        reader.check_structure(tree, "#")
    own = FrontMatter(reader.text(tree, "title") or title, front.language, front.style)
    return replace(read_design(reader, tree, own), requirements=())


def _with_named_variants(design: Design) -> Design:
    """Beside other designs, its variants need its title to be told apart."""
    name = Setting("design", design.front.title)
    variants = (replace(each, settings=(name, *each.settings)) for each in design.variants)
    return replace(design, variants=tuple(variants))


def _show(
    reader: Reader, mapping: Mapping, has_design: bool, series: bool
) -> tuple[str | Prose, ...]:
    parts: list[str | Prose | None] = [read_prose(reader, mapping, "text")]
    for node in _entries(mapping.get("show")):
        if isinstance(node, Mapping):
            parts.append(read_prose(reader, node, "text"))
        else:
            parts.append(reader.value(node, "show", choice_at(f"{_KEYS}/show/items")))
    if has_design and "show" not in mapping:
        if "exercise" in mapping:
            parts += ["geometry"]
        else:
            parts += ["series", "figures"] if series else ["horizontal", "vertical", "figures"]
    return tuple(part for part in parts if part)


def _exercise(reader: Reader, mapping: Mapping | None) -> Exercise | None:
    if mapping is None:
        return None
    if "solution" not in mapping:
        reader.needs(mapping, "an exercise", ask="[nulls, half_power_width]")
    questions = choice_at(f"{_KEYS}/exercise/properties/ask/items")
    ask = [reader.value(node, "ask", questions) for node in _entries(mapping.get("ask"))]
    return Exercise(
        tuple(dict.fromkeys(filter(None, ask))), read_prose(reader, mapping, "solution")
    )


def _keep_answers_out(reader: Reader, prose: Prose, exercise: Exercise) -> None:
    for text, place in prose.quotes.items():
        name = Quote.parse(text).name
        if name.removeprefix("horizontal.").removeprefix("vertical.").split(".")[0] in exercise.ask:
            cause = f"quoting '{name}' in the task would give the answer away"
            reader.fault(place, cause, "move it to the exercise's 'solution'")
