"""The sliders of the block `explore`, and the designs that can have them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dipolreport.errors import Fault, Location, SpecError, did_you_mean, quoted, refusal
from dipolreport.physics.angles import signed
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.groups import LinearArray

from ..design.design_values import value_at
from ..files.merging import node_at, steps_of
from ..files.tree import Mapping, Scalar
from ..keys import Keys, key
from ..model import Design
from ..reader import Reader
from ..values.quantities import AMPLITUDE, ANGLE, DISTANCE, Quantity, counting
from ..values.texts import AsTyped

# The browser sums every dipole at every angle while a slider moves.
_MOST_MEMBERS = 64
_MOST_DIPOLES = 1024
_MOST_EXTENT = 1000  # wavelengths
_MOST_USUAL_AMPLITUDES = 16
_SAME = 1e-6
#: Up to where a count goes by itself: in one line, in two nested ones, and in more.
_USUAL_COUNTS = (16, 8, 3)
_KINDS: dict[str, Quantity] = {
    "count": counting(_MOST_MEMBERS),
    "spacing": DISTANCE,
    "phase_step": ANGLE,
    "amplitudes": AMPLITUDE,
}
_STEPS = {"count": 1.0, "spacing": 0.01, "phase_step": 1.0, "amplitudes": 0.01}
_BOUND = AsTyped("a number in the unit of the value", "0.1 or 5 mm")


class SliderKeys(Keys):
    min = key(_BOUND, "The slider's least value.", otherwise="a usual one")
    max = key(_BOUND, "Its greatest value.", otherwise="a usual one", example="2")
    step = key(_BOUND, "The size of its steps.", otherwise="1, 0.01 λ, 1° or 0.01", example="0.05")


@dataclass(frozen=True)
class Slider:
    """For a `key` of the line that lies `depth` levels inside the outermost.

    `member` counts from 1, and is 0 unless it is for an amplitude.
    """

    depth: int
    key: str
    member: int
    low: float
    high: float
    step: float


def lines_of(antenna: Antenna) -> list[LinearArray]:
    return [group for group in antenna.groups if isinstance(group, LinearArray)]


def path_of(depth: int, *keys: object) -> str:
    return ".".join(["group", *["of"] * depth, *map(str, keys)])


def phase_step_of(design: Design, depth: int) -> float:
    """As it is written, without what steering and a beam tilt add."""
    value = value_at(design, path_of(depth, "phase_step"))
    return value.numbers[0] if value and value.numbers else 0.0


def sliders_of(design: Design, chosen: Mapping | None, place: Location) -> list[Slider]:
    """Those `chosen` under `sliders`, or else the usual ones. Raises SpecError.

    `place` is that of the block.
    """
    _check_design(design.antenna, place)
    offered = _offered(design)
    sliders = _chosen(design, offered, chosen) if chosen else _usual(design.antenna, offered)
    _check_size(design.antenna, sliders, place)
    counts = most_counts(design.antenna, sliders)
    return [slider for slider in sliders if slider.member <= counts[slider.depth]]


def can_be_set_to(antenna: Antenna, sliders: list[Slider], other: Antenna) -> bool:
    """Whether the sliders can give an antenna's lines the places and currents of another's."""
    lines = lines_of(antenna)
    if not len(lines) == len(lines_of(other)) == len(other.groups):
        return False
    ranges = {(each.depth, each.key, each.member): (each.low, each.high) for each in sliders}
    for depth, (line, goal) in enumerate(zip(lines, lines_of(other), strict=True)):
        if not np.allclose(line.along, goal.along):
            return False
        step = _whole_step(antenna, line)
        turn = signed(_whole_step(other, goal) - step)
        values = [("count", 0, line.count, goal.count), ("spacing", 0, line.spacing, goal.spacing)]
        if (depth, "phase_step", 0) not in ranges:
            values.append(("phase_step", 0, 0, turn))
        added = np.ones(goal.count)
        own = line.taper.weights(goal.count) if line.taper else np.r_[line.amplitudes, added]
        wanted = goal.amplitudes * own[: goal.count].max() / abs(goal.amplitudes).max()
        values += [("amplitudes", n + 1, own[n], wanted[n]) for n in range(goal.count)]
        for name, member, start, end in values:
            low, high = ranges.get((depth, name, member), (start, start))
            if not low - _SAME <= end <= high + _SAME:
                return False
    return True


def _whole_step(antenna: Antenna, line: LinearArray) -> float:
    """The phase step in degrees, with what steering adds."""
    return line.progression[1] - 360 * line.spacing * float(antenna.aim @ line.along)


def _check_design(antenna: Antenna, place: Location) -> None:
    if not antenna.groups or len(lines_of(antenna)) < len(antenna.groups):
        mend = "give each of its groups 'count', 'along' and 'spacing', or show `series`"
        raise refusal(place, "'explore' needs a design that is a line, or lines of lines", mend)
    if antenna.has_real_wires:
        cause = "'explore' needs ideal dipoles, since the browser cannot solve real wires"
        raise refusal(place, cause, "leave the 'diameter' out, or show `series`")
    if antenna.soil:
        cause = "'explore' needs free space or perfect ground"
        raise refusal(place, cause, "leave the soil out, or show `series`")


def _offered(design: Design) -> dict[str, Slider]:
    """By their paths, with ranges that hold the design's own values."""
    lines = lines_of(design.antenna)
    usual_count = _USUAL_COUNTS[min(len(lines), len(_USUAL_COUNTS)) - 1]
    offered = {}
    for depth, line in enumerate(lines):
        step = phase_step_of(design, depth)
        turn = 180 * max(math.ceil(abs(step) / 180), 1)
        ranges = {
            "count": (1, max(line.count, usual_count)),
            "spacing": (min(line.spacing, 0.05), max(math.ceil(line.spacing), 2)),
            "phase_step": (-turn, turn),
        }
        if node_at(design.tree, path_of(depth, "phases")) is not None:
            del ranges["count"], ranges["phase_step"]
        for name, (low, high) in ranges.items():
            offered[path_of(depth, name)] = Slider(depth, name, 0, low, high, _STEPS[name])
        strongest = max(float(abs(line.amplitudes).max()), 1)
        weakest = -strongest if line.amplitudes.min() < 0 else 0
        for member in range(1, _MOST_MEMBERS + 1):
            offered[path_of(depth, "amplitudes", member)] = Slider(
                depth, "amplitudes", member, weakest, strongest, _STEPS["amplitudes"]
            )
    return offered


def _usual(antenna: Antenna, offered: dict[str, Slider]) -> list[Slider]:
    """All, but for the amplitudes of a long line."""
    is_short = [line.count <= _MOST_USUAL_AMPLITUDES for line in lines_of(antenna)]
    return [slider for slider in offered.values() if is_short[slider.depth] or not slider.member]


def _chosen(design: Design, offered: dict[str, Slider], chosen: Mapping) -> list[Slider]:
    """The bounds of one amplitude replace those of the whole list."""
    reader = Reader(design.sources)
    reader.wavelength = design.wavelength
    sliders: dict[str, Slider] = {}
    for typed, bounds in chosen.items():
        assert isinstance(typed, Scalar)
        path = ".".join(steps_of(typed))
        keys = SliderKeys(reader, bounds if isinstance(bounds, Mapping) else None)
        if path in offered:
            sliders[path] = _bounded(design, offered[path], keys)
        elif f"{path}.1" in offered:
            for each in (f"{path}.{member}" for member in range(1, _MOST_MEMBERS + 1)):
                sliders.setdefault(each, _bounded(design, offered[each], keys))
        else:
            reader.faults.append(_not_offered(design, typed, offered))
    counts = most_counts(design.antenna, list(sliders.values()))
    for typed in chosen:
        slider = offered.get(typed)
        if slider and isinstance(typed, Scalar) and slider.member > counts[slider.depth]:
            cause = f"this line has no member {slider.member}, but at most {counts[slider.depth]}"
            reader.fault(typed.location, cause)
    if reader.faults:
        raise SpecError(reader.faults)
    return list(sliders.values())


def _not_offered(design: Design, path: Scalar, offered: dict[str, Slider]) -> Fault:
    line, _, name = path.rpartition(".")
    if name in _KINDS and node_at(design.tree, f"{line}.phases") is not None:
        cause = f"this line lists its 'phases', so its '{name}' cannot slide"
        return Fault(path.location, cause, "give it a 'phase_step' instead")
    mend = did_you_mean(path, offered) if path.startswith("group") or name == path else ""
    mend = mend or "take the count, spacing, phase_step or amplitudes, as in group.spacing"
    return Fault(path.location, f"there is no slider for {quoted(path)} in this design", mend)


def _bounded(design: Design, slider: Slider, keys: SliderKeys) -> Slider:
    """A search may find a value outside the bounds, and these then give way."""
    kind = _KINDS[slider.key]
    low, high, step = (
        keys.reader.value(keys.node(name), name, kind) for name in ("min", "max", "step")
    )
    if step is not None and step <= 0:
        keys.fault("step", "'step' must be above 0")
    if low is not None and high is not None and low >= high:
        keys.fault("max", "'max' must be above 'min'")
        return slider
    start = _start(design, slider)
    if start is not None:
        for name, bound, side in (("min", low, 1), ("max", high, -1)):
            if bound is not None and side * (bound - start) > 1e-9 and not design.search:
                cause = f"the design's own value, {kind.shown(start)}, lies beyond this '{name}'"
                keys.fault(name, cause, "the slider starts there, so widen its range")
        low = None if low is None else min(low, start)
        high = None if high is None else max(high, start)
    low = slider.low if low is None else low
    high = slider.high if high is None else high
    return replace(slider, low=low, high=high, step=step or slider.step)


def _start(design: Design, slider: Slider) -> float | None:
    """The design's own value, which a member that is yet to be added does not have."""
    line = lines_of(design.antenna)[slider.depth]
    if slider.member:
        return float(line.amplitudes[slider.member - 1]) if slider.member <= line.count else None
    step = phase_step_of(design, slider.depth)
    return {"count": line.count, "spacing": line.spacing, "phase_step": step}[slider.key]


def _highest(lines: list[LinearArray], sliders: list[Slider], key: str) -> list[float]:
    highs = {slider.depth: slider.high for slider in sliders if slider.key == key}
    return [highs.get(depth, getattr(line, key)) for depth, line in enumerate(lines)]


def most_counts(antenna: Antenna, sliders: list[Slider]) -> list[int]:
    """How many members each line can get."""
    return [int(count) for count in _highest(lines_of(antenna), sliders, "count")]


def _check_size(antenna: Antenna, sliders: list[Slider], place: Location) -> None:
    counts = most_counts(antenna, sliders)
    if max(counts) > _MOST_MEMBERS or math.prod(counts) > _MOST_DIPOLES:
        cause = f"'explore' takes {_MOST_MEMBERS} members in a line and {_MOST_DIPOLES:,} in all"
        reached = " × ".join(map(str, counts))
        raise refusal(place, f"{cause}, but this can reach {reached}", "lower a count or its 'max'")
    spacings = _highest(lines_of(antenna), sliders, "spacing")
    lengths = [(count - 1) * spacing for count, spacing in zip(counts, spacings, strict=True)]
    if sum(lengths) + sum(2 * plane.distance for plane in antenna.planes) > _MOST_EXTENT:
        cause = f"'explore' takes an antenna of up to {_MOST_EXTENT:,} λ, with its images"
        raise refusal(place, cause, "lower a spacing or its 'max'")
