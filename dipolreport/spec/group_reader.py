"""Reads a `group` and the groups inside it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..antenna.directions import Array
from ..antenna.groups import Group, LinearArray, ListedArray, RingArray
from ..antenna.tapers import Taper
from . import limits
from .quantities import ANGLE, DISTANCE, LENGTH, LEVEL, NUMBER, Choice, counting
from .reader import Reader
from .schema import choice_at
from .table import read_table
from .tree import Mapping, Node, Scalar, Sequence

_YES_OR_NO = Choice(("true", "false", "yes", "no"))
_SUPPRESSION = LEVEL.within(-120, 120)
_FAINTEST = 1e-9


def read_groups(reader: Reader, node: Node | None) -> tuple[Group, ...]:
    """The levels from the outside in; those at fault are left out."""
    groups: list[Group | None] = []
    while (mapping := reader.mapping(node)) is not None:
        if len(groups) == limits.LEVELS:
            reader.fault(mapping.location, f"groups nest deeper than the limit of {limits.LEVELS}")
            break
        group = (_list if "members" in mapping else _line_or_ring)(reader, mapping)
        if group and np.abs(group.amplitudes).max() < _FAINTEST:
            place = mapping.get("amplitudes", mapping).location
            reader.fault(place, "all amplitudes are 0, so nothing radiates")
        groups.append(group)
        node = mapping.get("of")
    return tuple(group for group in groups if group)


def _line_or_ring(reader: Reader, mapping: Mapping) -> Group | None:
    is_ring = "radius" in mapping or ("turn" in mapping and "spacing" not in mapping)
    if is_ring:
        reader.needs(mapping, "a ring", count="4", radius="1/2")
    else:
        reader.needs(mapping, "a line", count="2", along="x", spacing="1/2")
    most = limits.LISTED_MEMBERS if is_ring else limits.LINE_MEMBERS
    count = int(reader.get(mapping, "count", counting(most), 0))
    whose = ("member" if "of" in mapping else "dipole") + "s" * (count != 1)
    given, phases = (
        reader.numbers(mapping.get(key), key, kind, count or None, whose)
        for key, kind in (("amplitudes", NUMBER), ("phases", ANGLE))
    )
    step, taper = reader.get(mapping, "phase_step", ANGLE, 0), _taper(reader, mapping.get("taper"))
    along = reader.axis(mapping.get("along"), "along")
    spacing, radius = (reader.get(mapping, key, DISTANCE, 0) for key in ("spacing", "radius"))
    turn = reader.get(mapping, "turn", _YES_OR_NO, "no") in ("true", "yes")
    if not count:
        return None
    amplitudes = np.array(given) if given else (taper or Taper("uniform")).weights(count)
    feed: tuple[Array, Array] = amplitudes, np.array(phases) if phases else step * np.arange(count)
    if radius:
        return RingArray(*feed, radius, turn, taper)
    return LinearArray(*feed, along, spacing, taper) if along and spacing else None


def _taper(reader: Reader, node: Node | None) -> Taper | None:
    if isinstance(node, Scalar):
        word = node.lower().partition(" ")[0]
        if word in ("chebyshev", "taylor"):
            cause = f"a {word} taper needs the side-lobe suppression in dB"
            reader.fault(node.location, cause, f"write `taper: {{{word}: 30}}`")
            return None
        kind = reader.value(node, "taper", choice_at("#/$defs/group/properties/taper"))
        return Taper(kind) if kind else None
    if (mapping := reader.mapping(node)) is None:
        return None
    kind = "chebyshev" if "chebyshev" in mapping else "taylor"
    reader.needs(mapping, "this taper", **{kind: "30"})
    suppression = abs(reader.get(mapping, kind, _SUPPRESSION, 30))
    if suppression < 0.01:
        reader.fault(mapping[kind].location, f"'{kind}' takes a suppression above 0 dB, such as 30")
    return Taper(kind, max(suppression, 0.01), int(reader.get(mapping, "nbar", counting(100), 4)))


def _list(reader: Reader, mapping: Mapping) -> ListedArray | None:
    node = mapping["members"]
    key = id(node), reader.wavelength
    if key not in reader.lists:
        members = None
        with reader.gathering():
            members = _table(reader, node) if isinstance(node, Scalar) else _members(reader, node)
        reader.lists[key] = node, members
    return reader.lists[key][1]


def _table(reader: Reader, named: Scalar) -> ListedArray | None:
    file, data = reader.sources.read(named)
    if not file.lower().endswith((".csv", ".tsv", ".txt")):
        cause = f"'{file}' is not a table, and only .csv, .tsv and .txt files are read as one"
        reader.fault(named.location, cause, "export the sheet as CSV")
        return None
    before = len(reader.faults)
    try:
        return _members(reader, read_table(data, file), ("x", "y", "z"))
    finally:
        reader.faults[before:] = [
            replace(fault, cause=f"row {fault.location.line}: {fault.cause}")
            for fault in reader.faults[before:]
        ]


def _members(reader: Reader, node: Node, columns: tuple[str, ...] = ()) -> ListedArray | None:
    if not isinstance(node, Sequence) or len(node) > limits.LISTED_MEMBERS:
        return None
    if not node:
        reader.fault(node.location, "'members' is empty", "add `- position: [0, 0, 0]`")
    rows = []
    for member in node:
        if isinstance(member, Mapping):
            reader.needs(member, "a member", position="[0, 0, 0]")
            place = member.get("position")
            if columns and isinstance(place, Sequence):
                cells = zip(place, columns, strict=True)
                position = [reader.value(cell, name, LENGTH) or 0.0 for cell, name in cells]
            else:
                position = reader.numbers(place, "position", LENGTH, 3, "coordinates") or [0.0] * 3
            amplitude = reader.get(member, "amplitude", NUMBER, 1.0)
            phase = reader.get(member, "phase", ANGLE, 0.0)
            axis = reader.axis(member.get("axis"), "axis") or (0, 0, 0)
            rows.append([amplitude, phase, *position, *axis])
    if not rows:
        return None
    table = np.array(rows, dtype=float)
    return ListedArray(table[:, 0], table[:, 1], table[:, 2:5], table[:, 5:])
