"""What differs between two revisions of a design: values, figures and verdicts."""

from __future__ import annotations

import hashlib
import math
import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from dipolreport.analysis.cut import MOST_DB
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import figure
from dipolreport.physics.angles import apart
from dipolreport.report.result import Json
from dipolreport.spec.design.design_values import value_at
from dipolreport.spec.figures.definition import Value
from dipolreport.spec.figures.names import NamedFigure, find_figure
from dipolreport.spec.files.sources import Sources
from dipolreport.spec.files.tree import Mapping, Node, Scalar, Sequence, as_typed
from dipolreport.spec.tables.members import read_members

from .comparison import figures_agree

T = TypeVar("T")

_OF_THE_MAIN_LOBE = ("angle", "half_power_width", "null_width", "lobe_width", "front_to_back_db")
# In degrees.
_SAME_ANGLE = 1e-3
_OF_NO_FIELD = {"gain_dbi": -math.inf, "erp_w": 0.0}


@dataclass(frozen=True)
class Change(Generic[T]):
    """None stands for what a revision does not have."""

    name: str
    old: T | None
    new: T | None


@dataclass(frozen=True, eq=False)
class Revision:
    """A design with the `figures` and the `verdicts` of its result, which a PDF may have held."""

    evaluation: Evaluation
    figures: dict[str, Value]
    verdicts: dict[str, bool]
    is_archived: bool

    @classmethod
    def of(cls, evaluation: Evaluation, result: Json, is_archived: bool) -> Revision:
        figures = _figures_held(result)
        for name in ("horizontal.side_lobe_db", "vertical.side_lobe_db"):
            # A result lists a grating lobe among the main lobes, and the figure counts it.
            if name in figures and figure(evaluation, name) == 0:
                figures[name] = 0.0
        verdicts = {each["name"]: each["passed"] for each in result.get("requirements", ())}
        return cls(evaluation, figures, verdicts, is_archived)

    def knows(self, name: str) -> bool:
        """An old PDF knows nothing of a figure that a later release has added."""
        is_held = self.figures.get(name) is not None
        return is_held or not self.is_archived or figure(self.evaluation, name) is None

    def figure(self, name: str) -> Value:
        return self.figures[name] if name in self.figures else figure(self.evaluation, name)


@dataclass(frozen=True)
class Changes:
    """`values` are by their dotted paths, and the others by the names of figures."""

    values: list[Change[str]]
    figures: list[Change[Value]]
    verdicts: list[Change[bool]]


def changes_between(old: Revision, new: Revision) -> Changes:
    designs = old.evaluation.design, new.evaluation.design
    values = differing(*(typed_values(each.tree, each.sources) for each in designs))
    figures = [
        Change[Value](name, old.figure(name), new.figure(name))
        for name in new.figures | old.figures
        if old.knows(name) and new.knows(name)
    ]
    return Changes(
        [each for each in values if not _is_only_respelt(each, old.evaluation, new.evaluation)],
        [each for each in figures if not figures_agree(each.name, each.old, each.new)],
        differing(old.verdicts, new.verdicts),
    )


def differing(old: dict[str, T], new: dict[str, T]) -> list[Change[T]]:
    changes = (Change(name, old.get(name), new.get(name)) for name in new | old)
    return [change for change in changes if change.old != change.new]


def typed_values(tree: Mapping, sources: Sources) -> dict[str, str]:
    """By their dotted paths. A file's name comes with a fingerprint of what is in it."""
    values = dict(_flattened(tree, "", sources))
    return {path: text for path, text in values.items() if path not in ("version", "extends")}


def _flattened(node: Node, path: str, sources: Sources) -> Iterator[tuple[str, str]]:
    if isinstance(node, Scalar) and (named := sources.named.get(node.location)):
        if path.endswith(".members"):
            node = read_members(sources.files[named], named).members
        else:
            digest = hashlib.sha256(sources.files[named]).hexdigest()
            yield path, f"{posixpath.basename(named)} ({digest[:8]})"
            return
    if isinstance(node, Mapping):
        children: list[tuple[object, Node]] = list(node.items())
    elif isinstance(node, Sequence) and any(isinstance(child, Mapping) for child in node):
        children = list(enumerate(node, 1))
    else:
        yield path, " ".join(as_typed(node).split())
        return
    for key, child in children:
        yield from _flattened(child, f"{path}.{key}".lstrip("."), sources)


def _is_only_respelt(change: Change[str], old: Evaluation, new: Evaluation) -> bool:
    """As 1/4 and 0.25 are. Lengths count in wavelengths, so the frequency must be the same."""
    if old.design.frequency != new.design.frequency:
        return False
    before, after = (value_at(each.design, change.name) for each in (old, new))
    if not (before and after and before.numbers and len(before.numbers) == len(after.numbers)):
        return False
    # In a formula, it matters how the value will follow its parameters.
    return "=" not in before.text + after.text and all(
        map(math.isclose, before.numbers, after.numbers)
    )


def _figures_held(result: Json) -> dict[str, Value]:
    """Those in a result's JSON, by the names that a spec would use. An older result holds fewer.

    None stands for a figure that the design does not have.
    """
    # The points of a band and the cuts are no figures, but figures follow from them.
    plain = {key: value for key, value in result.items() if key not in ("band", "cuts")}
    directions = result.get("directions", {})
    plain["directions"] = {name: _without_floor(each) for name, each in directions.items()}
    found = [*_leaves(plain, ""), *_of_cuts(result), *_of_band(result.get("band", []))]
    return {name: _checked(named, value) for name, value in found if (named := find_figure(name))}


def _without_floor(direction: Json) -> Json:
    """A result stops 120 dB below the peak, which stands for no field at all."""
    silent = [end for end, level in direction["level_db"].items() if level <= -MOST_DB]
    return direction | {
        key: direction[key] | dict.fromkeys(silent, nothing)
        for key, nothing in _OF_NO_FIELD.items()
        if key in direction
    }


def _checked(named: NamedFigure, value: Any) -> Value:
    """Raises TypeError or ValueError for what is no value of this figure."""
    if value is None or named.form == "word":
        return value and str(value)
    if named.form == "number":
        return float(value)
    first, second = map(float, value)
    return [first, second]


def _leaves(node: Any, path: str) -> Iterator[tuple[str, Value]]:
    if isinstance(node, list) and node and isinstance(node[0], dict):
        node = dict(enumerate(node, 1))
    if isinstance(node, bool):
        yield path, "yes" if node else "no"
    elif not isinstance(node, dict):
        yield path, node
    elif set(node) == {"min", "max"}:
        # JSON has no infinity, which an SWR can reach.
        yield path, [math.inf if end is None else end for end in (node["min"], node["max"])]
    else:
        for key, child in node.items():
            yield from _leaves(child, f"{path}.{key}".lstrip("."))


def _of_cuts(result: Json) -> Iterator[tuple[str, Value]]:
    """Of those through the main direction."""
    azimuth, elevation = result["peak"]["azimuth"], result["peak"]["elevation"]
    for cut in result["cuts"]:
        plane = cut["plane"]
        at, main = (elevation, azimuth) if plane == "horizontal" else (azimuth, elevation)
        if apart(cut["at"], at) > _SAME_ANGLE:
            continue
        yield f"{plane}.side_lobe_db", cut["side_lobe_db"]
        lobes = sorted(cut["main_lobes"], key=lambda lobe: apart(lobe["angle"], main))
        for name in _OF_THE_MAIN_LOBE:
            if not lobes or name in lobes[0]:
                yield f"{plane}.{name}", lobes[0][name] if lobes else None


def _of_band(points: list[Json]) -> Iterator[tuple[str, Value]]:
    for name in points[0] if points else ():
        values = [point[name] for point in points]
        if name == "impedance":
            values = [math.hypot(*value) for value in values]
        if name == "swr":
            values = [math.inf if value is None else value for value in values]
        yield f"band.{name}", None if None in values else [min(values), max(values)]
