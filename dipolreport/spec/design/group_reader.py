"""The keys of a `group`, of its `taper`, and of the groups inside it."""

from __future__ import annotations

import numpy as np

from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.groups import Group, LinearArray, RingArray
from dipolreport.physics.antenna.tapers import TAPERS, Taper, TaperKind

from .. import limits
from ..files.tree import Sequence
from ..keys import Converted, Either, Key, Keys, MappingOf, key
from ..values.choices import YES_OR_NO, Choice
from ..values.lists import Numbers, has_count
from ..values.quantities import AMPLITUDE, ANGLE, DISTANCE, LEVEL, NUMBER, counting
from .direction_reader import AXIS
from .member_reader import MEMBERS, Element, read_listed_array

_SUPPRESSION = LEVEL.within(-120, 120)
#: In dB. At 0 dB the formulas of the weights divide by zero.
_LEAST_SUPPRESSION = 0.01

#: Amplitudes below this count as 0: their squares would be lost beside rounding errors.
_FAINTEST = 1e-9

GROUP: MappingOf[GroupKeys] = MappingOf(lambda: GroupKeys, "{count: 2, along: x, spacing: 1/2}")


class TaperKeys(Keys):
    chebyshev = key(_SUPPRESSION, "Gives equal side lobes, this many dB down.")
    taylor = key(
        _SUPPRESSION, "Gives the first side lobes this many dB down, and the others lower."
    )
    kaiser = key(NUMBER.within(0, 100, "3 or 6.5"), "Gives Kaiser's window with this β.")
    nbar = key(
        counting(100),
        "For `taylor`: the number of nearly equal side lobes, plus one.",
        default=Taper.nbar,
    )


def _taper(typed: TaperKind | TaperKeys) -> Taper | None:
    if not isinstance(typed, TaperKeys):
        return Taper(typed)
    if "kaiser" in typed:
        return None if typed.kaiser is None else Taper("kaiser", beta=typed.kaiser)
    kind: TaperKind = "chebyshev" if "chebyshev" in typed else "taylor"
    if "nbar" in typed or not typed.mapping:
        typed.needs("this taper", kind)
    level = getattr(typed, kind)
    nbar = int(typed.nbar)
    if level is None:
        return None
    if abs(level) < _LEAST_SUPPRESSION:
        typed.fault(kind, f"'{kind}' takes a suppression above 0 dB, such as 30")
        return None
    # People write both 30 and −30 for side lobes that are 30 dB down.
    return Taper(kind, abs(level), nbar)


_WITH_A_VALUE = {
    name: f"{{{name}: {each.example}}}"
    for name, each in TaperKeys.declared.items()
    if name in TAPERS
}


_PLAIN: Choice[TaperKind] = Choice(
    [kind for kind in TAPERS if kind not in _WITH_A_VALUE],
    hints={
        name: f"a {name} taper needs a value, so write `taper: {example}`"
        for name, example in _WITH_A_VALUE.items()
    },
)
_TAPER_KEYS = MappingOf(TaperKeys, _WITH_A_VALUE["chebyshev"])
_TAPER_KEYS.takes = "one of " + ", ".join(_WITH_A_VALUE.values())
TAPER = Converted(Either(_PLAIN, _TAPER_KEYS), _taper)


class GroupKeys(Keys):
    count = key(
        counting(limits.LINE_MEMBERS),
        "The number of members of a line or a ring.",
        also_called=("n", "number", "elements", "dipoles", "anzahl"),
    )
    along = key(
        AXIS,
        "The direction in which the members of a line are counted.",
        also_called=("axis", "direction", "richtung"),
    )
    spacing = key(
        DISTANCE,
        "The distance between neighbours in a line, from centre to centre.",
        example="1/2",
        also_called=("d", "distance", "separation", "abstand"),
    )
    radius = key(
        DISTANCE, "The radius of a ring in the xy-plane. Its first member is on +x.", example="1/2"
    )
    turn = key(YES_OR_NO, "Turns each member of a ring about z by its own azimuth.", default=False)
    members = key(MEMBERS, "Members at places of their own, or the file of a table of them.")
    amplitudes = key(
        Numbers(AMPLITUDE, limits.LINE_MEMBERS, "[0.5, 1, 0.5]"),
        "The current of each member. A negative one means the opposite phase.",
        otherwise="all 1",
        also_called=("weights", "currents"),
    )
    taper = key(TAPER, "Amplitudes by a rule, the largest of them 1.", also_called=["window"])
    phases = key(
        Numbers(ANGLE, limits.LINE_MEMBERS, "[0, -90]"),
        "The phase of each member. A positive one leads.",
        otherwise="all 0°",
    )
    phase_step = key(
        ANGLE,
        "Member n, counted from 0, gets n times this phase.",
        default=0.0,
        also_called=("phase_shift", "delta"),
    )
    beam_tilt = key(
        ANGLE.within(-90, 90, "2 or 1.5°"),
        "Adds the phases that tilt the beam of an upright line this far down.",
        also_called=("tilt", "downtilt", "electrical_tilt"),
    )
    of: Key[GroupKeys | None] = key(GROUP, "Another group that takes the place of each member.")


def read_groups(keys: GroupKeys | None, element: Element) -> tuple[Group, ...]:
    """The levels from the outside in. Those that are at fault are left out."""
    groups = []
    depth = 0
    while keys:
        depth += 1
        if depth > limits.LEVELS:
            cause = f"groups nest deeper than the limit of {limits.LEVELS}"
            keys.reader.fault(keys.mapping.location, cause)
            break
        if group := _group(keys, element):
            groups.append(group)
        keys = keys.of
    return tuple(groups)


def _group(keys: GroupKeys, element: Element) -> Group | None:
    group: Group | None
    if "members" in keys:
        group = read_listed_array(keys.reader, keys.mapping["members"], element)
    elif "radius" in keys or ("turn" in keys and "spacing" not in keys):
        group = _ring(keys)
    else:
        group = _line(keys)
    if group and np.abs(group.amplitudes).max() < _FAINTEST:
        place = keys.mapping.get("amplitudes", keys.mapping).location
        keys.reader.fault(place, "all amplitudes are 0, so nothing radiates")
    if "beam_tilt" in keys and group and not _has_height(group):
        cause = "'beam_tilt' needs a line whose members stand above each other"
        keys.misplaced("beam_tilt", cause, "use 'steer' or 'tilt' for this group")
    return group


def _has_height(group: Group) -> bool:
    return isinstance(group, LinearArray) and group.along[2] != 0


def _line(keys: GroupKeys) -> LinearArray | None:
    keys.needs("a line", "count", "along", "spacing")
    count = int(keys.count or 0)
    amplitudes = _amplitudes(keys, count)
    phases = _phases(keys, count)
    along, spacing, beam_tilt = keys.along, keys.spacing, keys.beam_tilt
    if not (count and along and spacing):
        return None
    if beam_tilt and beam_tilt < 0:
        keys.reader.warn(keys.mapping["beam_tilt"].location, "tilt_upwards", angle=-beam_tilt)
    line = LinearArray(amplitudes, phases, along, spacing, keys.taper)
    return line.with_beam_tilt(beam_tilt) if beam_tilt else line


def _ring(keys: GroupKeys) -> RingArray | None:
    keys.needs("a ring", "count", "radius")
    keys.narrow("count", counting(limits.LISTED_MEMBERS))
    count = int(keys.count or 0)
    amplitudes = _amplitudes(keys, count)
    phases = _phases(keys, count)
    radius, turn = keys.radius, keys.turn
    if not (count and radius):
        return None
    return RingArray(amplitudes, phases, radius, turn, keys.taper)


def _amplitudes(keys: GroupKeys, count: int) -> Array:
    """(count,). A count of 0 is one that could not be read."""
    taper = keys.taper
    if _has_one_for_each(keys, "amplitudes", count) and keys.amplitudes is not None:
        return keys.amplitudes
    return taper.weights(count) if taper and count else np.ones(count)


def _phases(keys: GroupKeys, count: int) -> Array:
    """(count,), in degrees."""
    step = keys.phase_step
    if _has_one_for_each(keys, "phases", count) and keys.phases is not None:
        return keys.phases
    return step * np.arange(count)


def _has_one_for_each(keys: GroupKeys, name: str, count: int) -> bool:
    node = keys.node(name)
    if not isinstance(node, Sequence) or not count or len(node) > limits.LINE_MEMBERS:
        return True
    noun = "member" if "of" in keys else "dipole"
    return has_count(keys.reader, node, name, count, noun if count == 1 else noun + "s")
