"""The keys of one design, and their reading without its variants."""

from __future__ import annotations

from dataclasses import replace

from .. import limits
from ..files.tree import Mapping
from ..keys import ListOf, MappingOf, Named, key
from ..measured.keys import MeasuredKeys, read_measurements
from ..model import USUAL_VELOCITY_FACTOR, Design, FrontMatter, each_once
from ..reader import Reader
from ..values.parameters import ParameterKeys, read_frequency_and_parameters
from ..values.quantities import FREQUENCY, POWER
from ..values.texts import Anything
from .antenna_checks import check_overlap, check_placement, check_size
from .antenna_reader import AntennaKeys, read_antenna
from .band_reader import BAND, check_band
from .cable_reader import VELOCITY_FACTOR
from .cut_reader import CUTS
from .feed_reader import FeedKeys, read_feed
from .part_reader import warn_of_traps
from .real_wire_checks import check_real_wires, check_wire_count, check_wire_keys
from .requirement_reader import DEMANDS, check_requirements, read_requirements
from .search_reader import SearchKeys, read_search
from .sector_reader import SECTORS, read_sectors
from .tolerance_reader import ToleranceKeys, read_tolerance


class DesignKeys(AntennaKeys, ParameterKeys, SearchKeys):
    frequency = key(
        FREQUENCY,
        "Needed for lengths in metres or feet, for real wires and soil, and for some exports.",
        also_called=("f", "freq", "frequenz"),
    )
    power = key(
        POWER,
        "The power that is fed in, for currents, ERP and field strength.",
        also_called=["leistung"],
    )
    feed = key(MappingOf(FeedKeys, "{lines: solve}"), "How real wires get their power.")
    velocity_factor = key(
        VELOCITY_FACTOR,
        "The velocity factor of the cables that make the phase lags.",
        default=USUAL_VELOCITY_FACTOR,
    )
    band = key(BAND, "The frequencies over which the antenna is used: a band, or a list.")
    measured = key(
        MappingOf(MeasuredKeys, "{reflection: sweep.s1p}"),
        "Files with what was measured on the built antenna, to show beside what is computed.",
        also_called=("measurement", "measurements", "gemessen", "messung"),
    )
    cuts = key(CUTS, "The characteristics to give, in this order.", otherwise="the usual ones")
    directions = key(
        SECTORS, "Named directions and sectors, towards which level, gain and ERP are given."
    )
    require = key(DEMANDS, "Figures that must hold. A missed one gives the exit status 1.")
    tolerance = key(
        MappingOf(ToleranceKeys, "{amplitude: 0.5 dB, phase: 5}"),
        "The standard deviations of the errors with which each dipole is built and fed.",
    )
    vary = key(
        Named(ListOf(Anything(), limits.VARIANTS, "[1/4, 1/2]"), "{group.spacing: [1/4, 1/2]}"),
        "Variants side by side: values for keys, by their dotted paths. Two keys give every pair.",
    )


def read_single_design(reader: Reader, tree: Mapping, front: FrontMatter, closely: bool) -> Design:
    """Without `closely`, the dipoles are not compared with each other, which takes time."""
    first_notice = len(reader.notices)
    failures = reader.failures
    keys = DesignKeys(reader, tree)
    design = _read_what_is_built(keys, front)
    overlapping = reader.failures == failures and _check_what_is_built(reader, design, closely)
    if keys.node("cuts") == []:
        keys.fault("cuts", "'cuts' is empty", "leave it out to get the usual ones")
    design = replace(
        design,
        overlapping=overlapping,
        power=keys.power,
        measured=read_measurements(keys.measured) if keys.measured else None,
        cuts=tuple(keys.cuts or ()),
        directions=read_sectors(keys.directions or {}),
        requirements=read_requirements(keys.require or {}, tree),
        # After all other keys, since it looks their numbers up.
        search=read_search(keys) if reader.failures == failures else None,
    )
    if keys.tolerance:
        tolerance = read_tolerance(keys.tolerance, design.antenna, tree.key_place("tolerance"))
        design = replace(design, tolerance=tolerance)
    if reader.failures == failures:
        check_requirements(reader, design)
    notices = each_once(reader.notices[first_notice:])
    del reader.notices[first_notice:]
    return replace(design, notices=notices)


def _read_what_is_built(keys: DesignKeys, front: FrontMatter) -> Design:
    """The antenna with its feed, and the frequencies at which it works."""
    reader = keys.reader
    tree = keys.mapping
    failures = reader.failures
    frequency = read_frequency_and_parameters(reader, tree)
    antenna = read_antenna(keys)
    if reader.failures == failures:
        check_wire_keys(reader, tree, antenna)
    if keys.node("band") == []:
        keys.fault("band", "'band' lists no band", "write it as in [7-7.2 MHz, 21-21.45 MHz]")
    if "band" in keys and "frequency" not in keys:
        cause = "a band needs the 'frequency' for which the antenna is designed"
        keys.misplaced("band", cause, "add `frequency: 145 MHz`")
    return Design(
        front=front,
        antenna=antenna,
        location=tree.key_place("group"),
        sources=reader.sources,
        frequency=frequency,
        velocity_factor=keys.velocity_factor,
        feed=read_feed(keys.feed, keys.velocity_factor, tree.key_place("feed")),
        band=keys.band,
        parameters=reader.parameters,
        tree=tree,
    )


def _check_what_is_built(reader: Reader, design: Design, closely: bool) -> bool:
    """Adds the faults and warnings of the whole, and tells whether dipoles overlap."""
    tree = design.tree
    antenna = design.antenna
    failures = reader.failures
    check_size(reader, tree, antenna)
    if antenna.has_real_wires and reader.failures == failures:
        check_wire_count(reader, design)
    if reader.failures > failures:
        return False
    if design.band and design.frequency:
        check_band(reader, tree, antenna, design.band.highest / design.frequency)
        warn_of_traps(reader, tree, design.band, design.frequency)
    check_placement(reader, tree, antenna)
    if "velocity_factor" in tree and antenna.count == 1 and "feed" not in tree:
        reader.warn(tree.key_place("velocity_factor"), "no_cable")
    if not antenna.has_real_wires:
        return closely and check_overlap(reader, tree, antenna)
    if reader.failures == failures:
        check_real_wires(reader, design, closely)
    return False
