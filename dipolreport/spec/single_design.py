"""Reads one design, without its variants."""

from __future__ import annotations

from ..antenna.antenna import Antenna
from .antenna_checks import check_overlap, check_placement
from .antenna_reader import read_antenna
from .antenna_size import check_size
from .cut_reader import read_cuts
from .model import USUAL_VELOCITY_FACTOR, Design, FrontMatter
from .parameters import read_frequency_and_parameters
from .quantities import NUMBER, POWER
from .reader import Reader
from .requirement_reader import read_requirements
from .sector_reader import read_sectors
from .tree import Mapping

VELOCITY_FACTOR = NUMBER.within(0.05, 1, "0.66 or 82 %")


def read_single_design(reader: Reader, tree: Mapping, front: FrontMatter, closely: bool) -> Design:
    """Without `closely`, the dipoles are not compared with each other, which takes time."""
    first_notice = len(reader.notices)
    failures = reader.failures
    frequency = read_frequency_and_parameters(reader, tree)
    antenna = read_antenna(reader, tree)
    overlapping = False
    if reader.failures == failures:
        overlapping = _check_antenna(reader, tree, antenna, closely)
    design = Design(
        front=front,
        antenna=antenna,
        location=tree.key_place("group"),
        sources=reader.sources,
        frequency=frequency,
        power=reader.value(tree.get("power"), "power", POWER),
        velocity_factor=reader.get(tree, "velocity_factor", VELOCITY_FACTOR, USUAL_VELOCITY_FACTOR),
        cuts=read_cuts(reader, tree.get("cuts")),
        directions=read_sectors(reader, tree.get("directions")),
        requirements=read_requirements(reader, tree),
        overlapping=overlapping,
        parameters=reader.parameters,
        tree=tree,
        # Last, when all that can warn has been read.
        notices=tuple(reader.notices[first_notice:]),
    )
    del reader.notices[first_notice:]
    return design


def _check_antenna(reader: Reader, tree: Mapping, antenna: Antenna, closely: bool) -> bool:
    """Adds the faults and warnings of the whole, and tells whether dipoles overlap."""
    failures = reader.failures
    check_size(reader, tree, antenna)
    if reader.failures > failures:
        return False
    check_placement(reader, tree, antenna)
    return closely and check_overlap(reader, tree, antenna)
