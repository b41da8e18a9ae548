"""Reads a design with its variants."""

from __future__ import annotations

import itertools
import math
from dataclasses import replace

from dipolreport.errors import did_you_mean, quoted
from dipolreport.progress import tracked

from .. import limits
from ..files.merging import node_at, steps_of, with_value, without_nones
from ..files.tree import Mapping, Node, Scalar, Sequence, as_typed
from ..form import UnreadableError
from ..front_reader import FrontKeys, read_front
from ..model import Design, FrontMatter, Setting
from ..reader import Reader
from ..total_work import seconds_to_solve
from ..values.lists import has_decimal_comma
from ..values.numerals import split_unit
from ..values.units import base_unit
from .single_design import DesignKeys, read_single_design

_NOT_VARIED = ("version", "extends", "vary", "sections")
#: Dividing a real wire into segments takes up to a millisecond. Of variants that have more
#: straight pieces than this in all, only some are divided here, and the rest as they are solved.
_MOST_PIECES_DIVIDED = 1_000
_LONGEST_VALUE_SHOWN = 60


class DesignFileKeys(FrontKeys, DesignKeys):
    pass


def read_design(reader: Reader, tree: Mapping, front: FrontMatter) -> Design:
    """From a tree that has been checked against the schema."""
    failures = reader.failures
    design = read_single_design(reader, tree, front, closely=True)
    if reader.failures > failures:
        reader.workload.designs.add(1, design.location)
        seconds = 0.0
    else:
        seconds = seconds_to_solve(design)
        reader.workload.add(design, seconds, design.location)
    choices = _choices(reader, tree)
    if not choices or reader.faults:
        return design
    combinations = list(itertools.product(*choices.values()))
    pieces = design.antenna.pieces if design.antenna.has_real_wires else 1
    stride = math.ceil(len(combinations) * pieces / _MOST_PIECES_DIVIDED)
    variants = []
    for index, values in enumerate(tracked(combinations, "variants")):
        closely = index % stride == 0 or index == len(combinations) - 1
        failures = reader.failures
        with reader.gathering():
            variant = _variant(reader, design, dict(zip(choices, values, strict=True)), closely)
            if reader.failures == failures:
                seconds = seconds_to_solve(variant) if closely else seconds
                reader.workload.add(variant, seconds, tree["vary"].location)
            variants.append(variant)
    return replace(design, variants=tuple(variants))


def _choices(reader: Reader, tree: Mapping) -> dict[Scalar, Sequence]:
    """The values of each varied key."""
    vary = tree.under("vary")
    choices = {}
    for path, values in vary.items():
        if not (isinstance(path, Scalar) and isinstance(values, Sequence)):
            continue
        first, *rest = steps_of(path)
        if first in _NOT_VARIED or len(rest) >= limits.NESTING:
            reader.fault(path.location, f"{quoted(path)} cannot be varied")
        elif first == "parameters" and rest and node_at(tree, f"parameters.{rest[0]}") is None:
            mend = did_you_mean(rest[0], reader.parameters) or "give it a value under 'parameters'"
            reader.fault(path.location, f"there is no parameter {quoted(rest[0])} to vary", mend)
        elif not values:
            mend = "list some, as in [1, 2]"
            reader.fault(values.location, f"{quoted(path)} has no values", mend)
        elif not has_decimal_comma(reader, values, path):
            choices[path] = values
    count = math.prod(map(len, choices.values()))
    if count > limits.VARIANTS:
        reader.fault(vary.location, f"{count:,} variants are above the limit of {limits.VARIANTS}")
    return choices


def _variant(reader: Reader, base: Design, values: dict[Scalar, Node], closely: bool) -> Design:
    front = base.front
    varied = base.tree
    for path, value in values.items():
        varied = with_value(varied, path, value)
    varied = without_nones(varied)

    varied_keys = {steps_of(path)[0] for path in values}
    reader.check_schema(varied, DesignFileKeys, only=varied_keys)
    # A fault elsewhere in the file makes sense only with the values that brought it about.
    own_places = {value.location for value in values.values()}
    shown = ", ".join(
        f"{path} = {as_typed(value)[:_LONGEST_VALUE_SHOWN]}" for path, value in values.items()
    )
    with reader.prefixing(lambda place: "" if place in own_places else f"with {shown}: "):
        if not varied_keys.isdisjoint(FrontKeys.declared):
            front = read_front(reader, varied, front.title)
        failures = reader.failures
        design = read_single_design(reader, varied, front, closely)
        if not (closely or design.antenna.has_real_wires) and reader.failures == failures:
            # Nothing later would notice thin dipoles that overlap.
            design = read_single_design(reader, varied, front, closely=True)
    settings = tuple(_setting(reader, path, value) for path, value in values.items())
    return replace(design, settings=settings)


def _setting(reader: Reader, path: str, value: Node) -> Setting:
    """Of a value that has been read, so that its kind is known."""
    text = as_typed(value)
    kind, _ = reader.numbers_read.get(id(value), (None, None))
    unit = base_unit(kind.dimension).symbol if kind else ""
    try:
        return Setting(str(path), text, *split_unit(text), unit)
    except UnreadableError:
        return Setting(str(path), text)
