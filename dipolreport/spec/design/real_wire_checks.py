"""Refuses real wires whose keys or shapes do not fit, and warns of joints that are in doubt."""

from __future__ import annotations

from typing import TYPE_CHECKING

from dipolreport.errors import Location, SpecError
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.shapes import Shape, are_parallel, is_upright

from ..files.tree import Mapping
from ..model import Design, Notice
from ..reader import Reader
from .dipole_reader import ADD_A_DIAMETER
from .feed_checks import check_feed
from .shape_reader import ShapeKeys

if TYPE_CHECKING:
    from dipolreport.physics.solver.model import Structure

_OF_REAL_WIRES = ("metal", *ShapeKeys.declared)


def check_wire_keys(reader: Reader, tree: Mapping, antenna: Antenna) -> None:
    """The keys that need a diameter, and those that a diameter needs."""
    dipole_keys = tree.under("dipole")
    if not antenna.has_real_wires:
        for mapping, key in ((tree, "feed"), *((dipole_keys, key) for key in _OF_REAL_WIRES)):
            if key in mapping:
                reader.fault(mapping.key_place(key), f"'{key}' needs real wires", ADD_A_DIAMETER)
        return
    place = tree.key_place("group")
    if "diameter" in dipole_keys:
        place = dipole_keys.key_place("diameter")
    if "frequency" not in tree:
        reader.fault(place, "a 'diameter' needs a 'frequency'", "add `frequency: 145 MHz`")
    if not antenna.dipole.length:
        cause = f"the model {antenna.dipole.model} is a point, and has no 'diameter'"
        reader.fault(place, cause, "give a 'length' instead of the model")


def check_wire_count(reader: Reader, design: Design) -> None:
    """Before anything makes the paths of all members."""
    from dipolreport.physics.solver.checks import MOST_WIRES, refuse_too_many

    antenna = design.antenna
    if antenna.count > MOST_WIRES:
        cause = f"{antenna.count:,} real wires are above the limit of {MOST_WIRES}"
        reader.fault(design.location, cause, "leave out 'diameter' to get the ideal pattern")
        return
    with reader.gathering():
        refuse_too_many(antenna.count, antenna.pieces, design.location)


def check_real_wires(reader: Reader, design: Design, closely: bool) -> None:
    """Without `closely`, the wires are not compared with each other."""
    from dipolreport.physics.solver.checks import refuse_unsolvable
    from dipolreport.physics.solver.model import Structure

    antenna = design.antenna
    if not antenna.dipoles.currents.any():
        cause = "no dipole is fed, so nothing radiates"
        reader.fault(design.location, cause, "leave out 'parasitic' for the driven one")
        return
    check_feed(reader, design)
    failures = reader.failures
    check_shapes(reader, antenna, design.location)
    if not closely or design.frequency is None or reader.failures > failures:
        return
    with reader.gathering():
        structure = Structure.of(antenna, design.frequency)
        refuse_unsolvable(structure, design.location)
        warn_of_joints(reader, structure, design.location)
        edges = {"lower": design.band.lowest, "upper": design.band.highest} if design.band else {}
        for name, frequency in edges.items():
            try:
                refuse_unsolvable(structure.at(frequency), design.tree.key_place("band"))
            except SpecError as error:
                (fault,) = error.faults
                reader.fault(fault.location, f"at the {name} end of the band, {fault.cause}")


def check_shapes(reader: Reader, antenna: Antenna, place: Location) -> None:
    """Only the whole antenna tells which axis and length meet which shape."""
    if all(shape.is_straight for shape in antenna.shapes):
        return
    dipoles = antenna.dipoles
    faults: dict[tuple[Location, tuple[str, str]], None] = {}
    for number, frame in enumerate(antenna.frames):
        shape = antenna.shapes[number]
        if antenna.dipole.is_monopole:
            fault = _fault_of_monopole(shape)
        elif shape.wires:
            fault = _fault_of_wires(shape, bool(dipoles.fed[number]))
        else:
            axis = frame @ dipoles.axes[number]
            fault = _fault_of_dipole(shape, axis, float(dipoles.lengths[number]))
        if fault:
            faults[shape.location or place, fault] = None
    for location, (cause, mend) in faults:
        reader.fault(location, cause, mend)


def _fault_of_monopole(shape: Shape) -> tuple[str, str] | None:
    if shape.is_straight:
        return None
    cause = "a monopole is one straight wire that is fed at the ground"
    return cause, "for another shape, leave out 'model' and give 'wires' with raised radials"


def _fault_of_wires(shape: Shape, is_fed: bool) -> tuple[str, str] | None:
    if is_fed and all(wire.feed_at is None for wire in shape.wires or ()):
        mend = "give one wire `feed_at: 1/2`, or make its member `parasitic: true`"
        return "none of these wires has a feed point", mend
    return None


def _fault_of_dipole(shape: Shape, axis: Array, length: float) -> tuple[str, str] | None:
    if shape.droop and is_upright(axis):
        mend = "give it a level axis, as in `axis: y`, or give an upright member `droop: 0`"
        return "the arms of an upright dipole cannot droop", mend
    if shape.fold and shape.fold.towards and are_parallel(shape.fold.towards, axis):
        return "'towards' points along the dipole's own axis", "name a side of it"
    if shape.feed_at and shape.feed_at.share_of(length) > 1:
        return f"'feed_at' lies beyond the end of the wire, which is {length:.4g} λ long", ""
    return None


def warn_of_joints(reader: Reader, structure: Structure, place: Location) -> None:
    """One warning for each wire of the spec, however often its groups repeat it."""
    from dipolreport.physics.solver.cautions import forked_feeds, near_misses

    skeleton = structure.skeleton
    notices: dict[Location, Notice] = {}
    for miss in near_misses(skeleton):
        location = skeleton.paths[miss.second].location or skeleton.paths[miss.first].location
        facts = {
            "first": skeleton.label(miss.first),
            "second": skeleton.label(miss.second),
            "gap": 1000 * miss.gap * structure.wavelength,
        }
        code = "open_loop" if miss.first == miss.second else "open_gap"
        code = "closed_gap" if miss.is_closed else code
        notice = Notice(code, facts, location or place)
        notices.setdefault(location or place, notice)
    for path in forked_feeds(skeleton):
        location = skeleton.paths[path].location or place
        notices.setdefault(
            location, Notice("forked_feed", {"wire": skeleton.label(path)}, location)
        )
    reader.notices.extend(notices.values())
