"""Reads `find` and `goal`. Call it after the rest of the design, whose numbers it looks up."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from dipolreport.errors import did_you_mean, quoted

from ..files.merging import node_at, steps_of
from ..files.tree import Mapping, Node, Scalar, Sequence
from ..form import UnreadableError
from ..keys import Keys, MappingOf, Named, key
from ..reader import Reader
from ..search_model import FreeKey, FreeValue, Goal, Search
from ..values.formulas import Parameters, is_formula, names_in
from ..values.numerals import split_unit, unit_in
from ..values.quantities import CAPACITANCE, INDUCTANCE, LEVEL, RESISTANCE, Quantity, load_terms
from ..values.texts import AsTyped
from ..values.units import Conversion, Dimension, Unit, base_unit, dimension_of
from .requirement_reader import read_figure_name

MOST_FREE_VALUES = 128

#: These keys say what is asked about a design, and are no part of it.
_NOT_OF_THE_DESIGN = ("require", "find", "goal", "tolerance", "vary", "sheet", "cuts", "version")
_KEYS_OF_LOADS = ("load", "series", "shunt")
_KEYS_OF_PHASES = ("phase", "phases", "phase_step")
# A start and its bound may differ by this share when they are written in different units.
_SAME_NUMBER = 1e-9
_IMAGINARY_OHMS = Unit("j", 1)


class _Reactance(Quantity):
    """Ohms, with or without the j."""

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> float:
        terms = load_terms(text)
        is_one_term = len(terms) == 1 and not is_formula(text)
        return super().__call__(terms[0][0] if is_one_term else text, wavelength, parameters)


_REACTANCE = _Reactance(Dimension.RESISTANCE, "-j120 or j50")
_PARTS = {Dimension.CAPACITANCE: CAPACITANCE, Dimension.INDUCTANCE: INDUCTANCE}


_IN_ITS_UNIT = AsTyped("a number in the unit of the free value", "0.1 or 5 mm")
_FIGURE = AsTyped("the name of a figure", "gain_dbi")


class RangeKeys(Keys):
    called = "a free value"

    min = key(_IN_ITS_UNIT, "The least value that the search may take.", needed=True, example="0")
    max = key(_IN_ITS_UNIT, "The greatest value that it may take.", needed=True, example="1")
    step = key(_IN_ITS_UNIT, "Only `min` plus whole steps are taken.", otherwise="any value")


class GoalKeys(Keys):
    minimise = key(_FIGURE, "The figure that is to be as small as it can be.")
    minimize = key(_FIGURE, "The same as `minimise`.")
    maximise = key(_FIGURE, "The figure that is to be as large as it can be.")
    maximize = key(_FIGURE, "The same as `maximise`.")


class SearchKeys(Keys):
    find = key(
        Named(MappingOf(RangeKeys, "{min: 0, max: 1}"), "{group.spacing: {min: 0.1, max: 1}}"),
        "The numbers of the design that a search may change, by their dotted paths.",
    )
    goal = key(
        MappingOf(GoalKeys, "{maximise: gain_dbi}"),
        "What the search aims for.",
        otherwise="`require` is met with the most margin",
    )


def read_search(search: SearchKeys) -> Search | None:
    """None if the design has no `find`, or if that is at fault."""
    reader = search.reader
    tree = search.mapping
    failures = reader.failures
    goal = _goal(search.goal, tree) if search.goal else None
    entries = tree.get("find")
    place = tree.key_place("find")
    if not isinstance(entries, Mapping):
        if goal and entries is None:
            mend = "say what may change, as in `find: {group.spacing: {min: 0.1, max: 1}}`"
            reader.fault(tree.key_place("goal"), "a 'goal' needs 'find'", mend)
        return None
    if not entries:
        reader.fault(place, "'find' is empty", "add `group.spacing: {min: 0.1, max: 1}`")
    elif "goal" not in tree and not tree.get("require"):
        mend = "add `goal: {maximise: gain_dbi}`, or some figures under 'require'"
        reader.fault(place, "'find' has nothing to aim for", mend)

    keys = {path: _free_key(reader, tree, path) for path in entries}
    # The bounds of one entry of a list, being the later here, replace those of the whole list.
    owners = {
        value_path: key.path
        for key in sorted(filter(None, keys.values()), key=lambda key: not key.is_list)
        for value_path in key.value_paths
    }
    if len(owners) > MOST_FREE_VALUES:
        cause = f"{len(owners):,} free values are above the limit of {MOST_FREE_VALUES}"
        reader.fault(place, cause, "tie them together with 'parameters'")
        return None
    values = []
    for value_path, path in owners.items():
        bounds = (search.find or {}).get(path)
        if bounds and (free := _free_value(reader, tree, value_path, bounds)):
            values.append(free)
    _refuse_moving_units(reader, tree, values)
    if reader.failures > failures or len(values) < len(owners):
        return None
    return Search(tuple(filter(None, keys.values())), tuple(values), goal, place)


def _goal(keys: GoalKeys, tree: Mapping) -> Goal | None:
    if not keys.mapping:
        keys.needs("a goal", "maximise")
    words = [word for word in keys.mapping if word in keys.declared]
    name = getattr(keys, words[0]) if words else None
    if name is None:
        return None
    figure = read_figure_name(keys.reader, name, tree)
    return Goal(figure.name, words[0].startswith("max"), name.location) if figure else None


def _free_key(reader: Reader, tree: Mapping, path: str) -> FreeKey | None:
    place = tree.under("find").key_place(path)
    steps = steps_of(path)
    node = node_at(tree, path)
    if steps[0] in _NOT_OF_THE_DESIGN:
        reader.fault(place, f"{quoted(path)} is no part of the antenna, so it cannot be found")
        return None
    if node is None:
        mend = did_you_mean(path, _number_paths(reader, tree, ""))
        mend = mend or "write it into the design, where it is the start of the search"
        reader.fault(place, f"the design has no value {quoted(path)}", mend)
        return None
    own_path = ".".join(str(int(step)) if step.isdecimal() else step for step in steps)
    if isinstance(node, Sequence):
        paths = tuple(f"{own_path}.{number}" for number in range(1, len(node) + 1))
        is_number = bool(node) and all(id(entry) in reader.numbers_read for entry in node)
    else:
        paths = (own_path,)
        is_number = _number_at(reader, own_path, node) is not None
    if not is_number:
        inside = next(_number_paths(reader, node, f"{own_path}."), None)
        mend = f"name a number in it, such as {quoted(inside)}" if inside else ""
        if steps[-1] in _KEYS_OF_LOADS:
            mend = "search its coil or capacitor alone, and add the resistance afterwards"
        reader.fault(place, f"{quoted(path)} is not a number or a list of numbers", mend)
        return None
    return FreeKey(str(path), paths, isinstance(node, Sequence))


def _number_paths(reader: Reader, node: Node, prefix: str) -> Iterator[str]:
    """The paths of the numbers and lists of numbers under a node, for a suggestion."""
    if isinstance(node, Scalar):
        return
    children = node.items() if isinstance(node, Mapping) else enumerate(node[:20], 1)
    for step, child in children:
        first = child[0] if isinstance(child, Sequence) and child else child
        if id(first) in reader.numbers_read:
            yield f"{prefix}{step}"
        elif prefix or step not in _NOT_OF_THE_DESIGN:
            yield from _number_paths(reader, child, f"{prefix}{step}.")


def _number_at(reader: Reader, path: str, node: Node) -> tuple[Quantity, float] | None:
    """The kind and the value of a number, or of a load that is a single part."""
    if id(node) in reader.numbers_read:
        return reader.numbers_read[id(node)]
    if not isinstance(node, Scalar) or steps_of(path)[-1] not in _KEYS_OF_LOADS:
        return None
    terms = load_terms(node)
    if len(terms) != 1:
        return None
    term, is_imaginary = terms[0]
    dimension = dimension_of(unit_in(term) or "Ω") or Dimension.RESISTANCE
    kind = _REACTANCE if is_imaginary else _PARTS.get(dimension, RESISTANCE)
    try:
        return kind, kind(node, reader.wavelength, reader.parameters)
    except UnreadableError:
        return None


def _free_value(reader: Reader, tree: Mapping, path: str, bounds: RangeKeys) -> FreeValue | None:
    node = node_at(tree, path)
    assert isinstance(node, Scalar)
    number = _number_at(reader, path, node)
    assert number is not None
    kind, start = number
    low = reader.value(bounds.min, "min", kind)
    high = reader.value(bounds.max, "max", kind)
    if low is None or high is None:
        return None
    if low > high:
        reader.fault(bounds.mapping.location, "'min' is above 'max'")
        return None
    slack = _SAME_NUMBER * max(abs(low), abs(high))
    if not low - slack <= start <= high + slack:
        cause = (
            f"the start {quoted(node)} of {quoted(path)} is outside its bounds under 'find', "
            f"{bounds.min} to {bounds.max}"
        )
        reader.fault(node.location, cause, "start within them, or widen them")
        return None
    is_reactance = kind is _REACTANCE
    # A parameter in henries or farads must keep that unit, to stay a coil or a capacitor.
    own = dimension_of(unit_in(node) or "")
    dimension = own if own and own in _PARTS else kind.dimension
    base = _IMAGINARY_OHMS if is_reactance else base_unit(dimension)
    typed = [node, bounds.min, bounds.max]
    unit = base if is_reactance else _unit_among(typed, kind)
    is_phase = any(step in _KEYS_OF_PHASES for step in steps_of(path)[-2:])
    is_cyclic = is_phase and high - low >= 360
    free = FreeValue(
        path=path,
        start=min(max(start, low), high),
        low=low,
        high=high,
        base=base,
        unit=unit or base,
        has_written_unit=unit is not None,
        is_cyclic=is_cyclic,
        is_whole=kind.whole,
    )
    return _with_step(reader, free, kind, bounds.step)


def _unit_among(nodes: list[Scalar | None], kind: Quantity) -> Unit | None:
    """The first unit that is written out."""
    for node in nodes:
        if isinstance(node, Scalar) and unit_in(node):
            return kind.unit_of(node, split_unit(node)[1])[1]
    return None


def _with_step(
    reader: Reader, free: FreeValue, kind: Quantity, node: Node | None
) -> FreeValue | None:
    if not isinstance(node, Scalar):
        return replace(free, step=1.0) if kind.whole else free
    is_level = kind.dimension in (Dimension.AMPLITUDE, Dimension.POWER)
    is_ratio = is_level and dimension_of(unit_in(node) or "") is Dimension.LEVEL
    step = reader.value(node, "step", LEVEL.within(0, 120) if is_ratio else replace(kind, low=0))
    if step is None:
        return None
    if step == 0 or "dbm" in node.lower() or "dbw" in node.lower():
        reader.fault(node.location, "'step' takes a difference above 0, such as 5 mm or 1 dB")
        return None
    if not is_ratio:
        return replace(free, step=step, is_cyclic=False)
    if free.low <= 0:
        reader.fault(node.location, "steps in dB need a 'min' above 0", "write one such as -20 dB")
        return None
    decibels_per_decade = 20 if kind.dimension is Dimension.AMPLITUDE else 10
    return replace(free, step=10 ** (step / decibels_per_decade), is_ratio=True)


def _refuse_moving_units(reader: Reader, tree: Mapping, values: list[FreeValue]) -> None:
    """Found lengths are in wavelengths, so their bounds in metres hold only at one frequency."""
    frequency = tree.get("frequency")
    uses = names_in(frequency) if isinstance(frequency, Scalar) else ()
    moving = {"frequency", *(f"parameters.{name}" for name in uses)}
    metric = [free for free in values if free.unit.scale is Conversion.METRES]
    if metric and any(free.path in moving for free in values):
        cause = f"the frequency and {quoted(metric[0].path)} in metres or feet cannot both be free"
        reader.fault(tree.key_place("find"), cause, "give that length in wavelengths")
