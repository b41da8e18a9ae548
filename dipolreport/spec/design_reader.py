"""Reads a design and its variants."""

from __future__ import annotations

import itertools
import math
from dataclasses import replace

from ..errors import quoted
from ..progress import tracked
from . import limits
from .antenna_reader import check_antenna, check_size, read_antenna
from .front_reader import read_front
from .merging import merged, with_value
from .model import Design, FrontMatter, Setting
from .quantities import (
    ANGLE,
    ELEVATION,
    FREQUENCY,
    NUMBER,
    POWER,
    SPEED_OF_LIGHT,
    UnreadableError,
    split_unit,
)
from .reader import Reader
from .requirement_reader import read_requirements
from .tree import Mapping, Node, Scalar, Sequence, as_typed

_OF_THE_FRONT = ("title", "subtitle", "language", "author", "date", "revision", "notes", "sheet")
_OF_THE_SHEET = ("version", "extends", "vary", "sections")


def read_design(reader: Reader, tree: Mapping, front: FrontMatter) -> Design:
    """A design with its variants, from a tree whose structure is checked."""
    design = _single(reader, tree, front)
    choices = _choices(reader, tree.get("vary"))
    if not choices or reader.faults:
        return design
    settings = [
        dict(zip(choices, each, strict=True)) for each in itertools.product(*choices.values())
    ]
    # All are held against the limits before any is looked at dipole by dipole, which takes time.
    for closely in (False, True):
        variants = []
        for values in tracked(settings, "variants") if not reader.faults else ():
            with reader.gathering():
                variants.append(_variant(reader, tree, front, values, closely))
    return replace(design, variants=tuple(variants))


def _single(reader: Reader, tree: Mapping, front: FrontMatter, closely: bool = True) -> Design:
    notices = len(reader.notices)
    frequency = reader.value(tree.get("frequency"), "frequency", FREQUENCY)
    # Beside a faulty frequency, metric lengths are not at fault as well.
    stand_in = 1.0 if "frequency" in tree else None
    reader.wavelength = SPEED_OF_LIGHT / frequency if frequency else stand_in
    faults = len(reader.faults)
    antenna = read_antenna(reader, tree)
    overlapping = False
    if len(reader.faults) == faults and (frequency or not stand_in):
        check_size(reader, tree, antenna)
        if closely and len(reader.faults) == faults:
            overlapping = check_antenna(reader, tree, antenna)
    own, reader.notices = reader.notices[notices:], reader.notices[:notices]
    return Design(
        front,
        antenna,
        tree.key_place("group"),
        reader.sources,
        frequency,
        reader.value(tree.get("power"), "power", POWER),
        reader.get(tree, "velocity_factor", NUMBER.within(0.05, 1, "0.66 or 82 %"), 0.66),
        _cuts(reader, tree.get("cuts")),
        read_requirements(reader, tree),
        overlapping,
        notices=tuple(own),
    )


def _cuts(reader: Reader, node: Node | None) -> tuple[tuple[str, float | None], ...]:
    if not isinstance(node, Sequence):
        return ()
    if not node:
        reader.fault(node.location, "'cuts' is empty", "leave it out to get the usual ones")
    cuts: list[tuple[str, float | None]] = []
    for entry in node[: limits.CUTS]:
        cut = reader.mapping(entry)
        if cut == {}:
            reader.needs(cut, "a cut", horizontal="0")
        for plane, kind in (("horizontal", ELEVATION), ("vertical", ANGLE)):
            if cut and isinstance(at := cut.get(plane), Scalar):
                is_main = at.strip().lower() == "main"
                cuts.append((plane, None if is_main else reader.get(cut, plane, kind, 0.0)))
    return tuple(cuts)


def _choices(reader: Reader, vary: Node | None) -> dict[Scalar, Sequence]:
    """The values of each varied key."""
    if not isinstance(vary, Mapping):
        return {}
    choices = {}
    for path, values in vary.items():
        if not (isinstance(path, Scalar) and isinstance(values, Sequence)):
            continue
        if path.split(".")[0] in _OF_THE_SHEET or path.count(".") >= limits.NESTING:
            reader.fault(path.location, f"{quoted(path)} cannot be varied")
        elif not values:
            reader.fault(
                values.location, f"{quoted(path)} has no values", "list some, as in [1, 2]"
            )
        elif not reader.has_decimal_comma(values, path):
            choices[path] = values
    count = math.prod(map(len, choices.values()))
    if count > limits.VARIANTS:
        reader.fault(vary.location, f"{count:,} variants are above the limit of {limits.VARIANTS}")
    return choices


def _variant(
    reader: Reader, tree: Mapping, front: FrontMatter, values: dict[Scalar, Node], closely: bool
) -> Design:
    varied = tree
    for path, value in values.items():
        varied = with_value(varied, path, value)
    varied = merged(Mapping.at((), varied.location), varied)
    settings = tuple(_setting(path, value) for path, value in values.items())

    before = len(reader.faults)
    reader.check_structure(varied, "#")
    if any(path.partition(".")[0] in _OF_THE_FRONT for path in values):
        front = read_front(reader, varied, front.title)
    design = _single(reader, varied, front, closely)
    # A fault elsewhere in the file makes sense only with the values that brought it about.
    places = {node.location for pair in values.items() for node in pair}
    where = ", ".join(f"{setting.path} = {setting.text[:60]}" for setting in settings)
    reader.faults[before:] = [
        fault if fault.location in places else replace(fault, cause=f"with {where}: {fault.cause}")
        for fault in reader.faults[before:]
    ]
    return replace(design, settings=settings)


def _setting(path: str, value: Node) -> Setting:
    try:
        return Setting(str(path), as_typed(value), *split_unit(as_typed(value)))
    except UnreadableError:
        return Setting(str(path), as_typed(value))
