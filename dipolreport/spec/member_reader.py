"""Reads `members`: a list in the spec, or a table in a file."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..antenna.directions import Vector, as_vector
from ..antenna.groups import ListedArray
from ..errors import one_of, refusal
from . import limits
from .direction_reader import read_axis, read_position
from .list_reader import read_entries
from .quantities import AMPLITUDE, ANGLE, LENGTH
from .reader import Reader
from .tree import Mapping, Node, Scalar, Sequence

_ORIGIN: Vector = (0.0, 0.0, 0.0)
#: As a member's axis, this leaves the axis of `dipole` as it is.
_INHERITED_AXIS: Vector = (0.0, 0.0, 0.0)


class _Member(NamedTuple):
    position: Vector = _ORIGIN
    amplitude: float = 1.0
    phase: float = 0.0
    axis: Vector = _INHERITED_AXIS


def read_listed_array(reader: Reader, node: Node) -> ListedArray | None:
    entries = None
    with reader.gathering():
        entries = _table(reader, node) if isinstance(node, Scalar) else node
    if not isinstance(entries, Sequence) or len(entries) > limits.LISTED_MEMBERS:
        return None
    if not entries:
        reader.fault(entries.location, "'members' is empty", "add `- position: [0, 0, 0]`")
        return None
    read_all = partial(_rows if isinstance(node, Scalar) else _members, reader)
    members = read_entries(reader, entries, "members", read_all, has_lengths=True)
    positions, amplitudes, phases, axes = map(np.array, zip(*members, strict=True))
    return ListedArray(amplitudes, phases, positions, axes)


def _table(reader: Reader, named: Scalar) -> Sequence:
    """The rows of the named file, in the form of a list of members."""
    from .tables import SUFFIXES, read_members

    file, data = reader.sources.read(named)
    if not file.lower().endswith(SUFFIXES):
        cause = f"'{file}' is not a table, which is a file that ends in {one_of(SUFFIXES)}"
        raise refusal(named.location, cause, "export the sheet as CSV")
    if file not in reader.lists.tables:
        table = read_members(data, file)
        reader.lists.tables[file] = (table.members, table.notices)
    members, notices = reader.lists.tables[file]
    reader.notices.extend(notices)
    return members


def _members(reader: Reader, entries: Sequence) -> list[_Member]:
    members = []
    for entry in entries:
        mapping = reader.mapping(entry)
        if mapping is None:
            members.append(_Member())
            continue
        reader.needs(mapping, "a member", position="[0, 0, 0]")
        position = read_position(reader, mapping.get("position"))
        members.append(_member(reader, mapping, position or _ORIGIN))
    return members


def _rows(reader: Reader, rows: Sequence) -> list[_Member]:
    """As `_members`, with faults that name the row and the column."""
    first_fault = len(reader.faults)
    try:
        return [_row(reader, row) for row in rows if isinstance(row, Mapping)]
    finally:
        reader.faults[first_fault:] = [
            replace(fault, cause=f"row {fault.location.line}: {fault.cause}")
            for fault in reader.faults[first_fault:]
        ]


def _row(reader: Reader, row: Mapping) -> _Member:
    cells = row["position"]
    if not isinstance(cells, Sequence):
        return _member(reader, row, read_position(reader, cells) or _ORIGIN)
    columns = zip(cells, "xyz", strict=True)
    position = [reader.value(cell, name, LENGTH) or 0.0 for cell, name in columns]
    return _member(reader, row, as_vector(position))


def _member(reader: Reader, mapping: Mapping, position: Vector) -> _Member:
    return _Member(
        position,
        reader.get(mapping, "amplitude", AMPLITUDE, 1.0),
        reader.get(mapping, "phase", ANGLE, 0.0),
        read_axis(reader, mapping.get("axis"), "axis") or _INHERITED_AXIS,
    )
