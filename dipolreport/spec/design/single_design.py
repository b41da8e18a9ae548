"""Reads one design, without its variants."""

from __future__ import annotations

from dataclasses import replace

from ..files.tree import Mapping
from ..model import USUAL_VELOCITY_FACTOR, Design, FrontMatter, Notice
from ..reader import Reader
from ..values.parameters import read_frequency_and_parameters
from ..values.quantities import POWER
from .antenna_checks import check_overlap, check_placement
from .antenna_reader import read_antenna
from .antenna_size import check_size
from .band_reader import check_band, read_band
from .cut_reader import read_cuts
from .feed_reader import VELOCITY_FACTOR, read_feed
from .real_wire_checks import check_real_wires, check_wire_keys
from .requirement_reader import check_requirements, read_requirements
from .search_reader import read_search
from .sector_reader import read_sectors
from .tolerance_reader import read_tolerance


def read_single_design(reader: Reader, tree: Mapping, front: FrontMatter, closely: bool) -> Design:
    """Without `closely`, the dipoles are not compared with each other, which takes time."""
    first_notice = len(reader.notices)
    failures = reader.failures
    design = _read_what_is_built(reader, tree, front)
    overlapping = reader.failures == failures and _check_what_is_built(reader, design, closely)
    design = replace(
        design,
        overlapping=overlapping,
        power=reader.value(tree.get("power"), "power", POWER),
        cuts=read_cuts(reader, tree.get("cuts")),
        directions=read_sectors(reader, tree.get("directions")),
        requirements=read_requirements(reader, tree),
        # After all other keys, since it looks their numbers up.
        search=read_search(reader, tree) if reader.failures == failures else None,
        tolerance=read_tolerance(reader, tree, design.antenna),
    )
    if reader.failures == failures:
        check_requirements(reader, design)
    notices = _each_once(reader.notices[first_notice:])
    del reader.notices[first_notice:]
    return replace(design, notices=notices)


def _read_what_is_built(reader: Reader, tree: Mapping, front: FrontMatter) -> Design:
    """The antenna with its feed, and the frequencies at which it works."""
    failures = reader.failures
    frequency = read_frequency_and_parameters(reader, tree)
    antenna = read_antenna(reader, tree)
    if reader.failures == failures:
        check_wire_keys(reader, tree, antenna)
    velocity_factor = reader.get(tree, "velocity_factor", VELOCITY_FACTOR, USUAL_VELOCITY_FACTOR)
    return Design(
        front=front,
        antenna=antenna,
        location=tree.key_place("group"),
        sources=reader.sources,
        frequency=frequency,
        velocity_factor=velocity_factor,
        feed=read_feed(reader, tree, velocity_factor),
        band=read_band(reader, tree),
        parameters=reader.parameters,
        tree=tree,
    )


def _check_what_is_built(reader: Reader, design: Design, closely: bool) -> bool:
    """Adds the faults and warnings of the whole, and tells whether dipoles overlap."""
    tree = design.tree
    antenna = design.antenna
    failures = reader.failures
    check_size(reader, tree, antenna)
    if reader.failures > failures:
        return False
    if design.band and design.frequency:
        check_band(reader, tree, antenna, design.band.highest / design.frequency)
    check_placement(reader, tree, antenna)
    if not antenna.has_real_wires:
        return closely and check_overlap(reader, tree, antenna)
    if reader.failures == failures:
        check_real_wires(reader, design, closely)
    return False


def _each_once(notices: list[Notice]) -> tuple[Notice, ...]:
    """A value can be read twice: through an alias, or as the bound of a whole list."""
    unique = {(notice.code, notice.location, repr(notice.facts)): notice for notice in notices}
    return tuple(unique.values())
