"""Takes typed values out of a tree, and gathers every fault instead of stopping at the first."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Protocol, TypeVar

from ..antenna.directions import Vector, as_vector, unit
from ..errors import Fault, Location, SpecError, quoted, refusal
from . import limits
from .exclusion import clashes
from .merging import merged
from .model import Notice
from .quantities import NUMBER, Choice, NeedsFrequencyError, Quantity, UnreadableError
from .sources import Sources
from .structure import StructureCheck
from .tree import Mapping, Node, Scalar, Sequence
from .yaml_reader import read_yaml

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)

AXES: dict[str, Vector] = {
    f"{sign}{name}": as_vector([float(f"{sign}1") if other == name else 0 for other in "xyz"])
    for sign in ("", "-")
    for name in "xyz"
}
_AXIS = Choice(tuple(AXES))
_AXIS_WORDS = dict.fromkeys(("vertical", "vertikal", "up", "senkrecht"), "z")
_AXIS_WORDS |= dict.fromkeys(("horizontal", "waagerecht"), "x for east–west or y for north–south")
_AXIS_WORDS |= {"east": "x", "ost": "x", "north": "y", "nord": "y", "west": "-x", "south": "-y"}
_LOST_TO_COMMENT = re.compile(r"\s+(#[^\s#].*)")


class Kind(Protocol[T_co]):
    @property
    def takes(self) -> str: ...

    def __call__(self, text: str, wavelength: float | None = None) -> T_co: ...


class Reader:
    """Getters give None where a value is at fault, or has a shape that the schema refused."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.faults: list[Fault] = []
        self.notices: list[Notice] = []
        #: Of the design being read, in metres.
        self.wavelength: float | None = None
        #: Long lists that are read already, by their identity, for variants to share.
        self.lists: dict[tuple[int, float | None], tuple[Node, Any]] = {}
        self._structure = StructureCheck()
        self._structure_faults: set[Fault] = set()

    def fault(self, location: Location, cause: str, mend: str = "") -> None:
        self.faults.append(Fault(location, cause, mend))
        if len(self.faults) >= limits.FAULTS:
            raise SpecError(self.faults)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Adds the faults of a step that gives up, and goes on after it."""
        try:
            yield
        except SpecError as error:
            self.faults[:] = dict.fromkeys([*self.faults, *error.faults])
            if len(self.faults) >= limits.FAULTS:
                raise SpecError(self.faults) from None

    def check_structure(self, tree: Mapping, pointer: str) -> None:
        for fault in self._structure.faults(tree, pointer):
            self._structure_faults.add(fault)
            self.fault(fault.location, fault.cause, fault.mend)

    def error(self) -> SpecError:
        """The faults so far, but for those in values whose key is only guessed."""
        return SpecError(
            fault
            for fault in self.faults
            if fault in self._structure_faults or fault.location not in self._structure.guessed
        )

    def tree(self, file: str, data: bytes, chain: tuple[bytes, ...] = ()) -> Mapping:
        """The keys of a file, laid over those of its bases."""
        return self.extended(read_yaml(data, file, self.faults), (*chain, data))

    def extended(self, tree: Mapping, chain: tuple[bytes, ...] = ()) -> Mapping:
        _refuse_newer_version(tree)
        base, named = Mapping.at((), tree.location), tree.get("extends")
        if isinstance(named, Scalar) and not named.is_none:
            file, data = self.sources.read(named)
            if len(chain) > limits.BASES or chain.count(data) > 1:
                looped = data in chain
                why = "go round in a cycle" if looped else f"exceed the limit of {limits.BASES}"
                raise refusal(named.location, f"with '{file}' the bases of 'extends' {why}")
            base = self.tree(file, data, chain)
        return merged(base, tree)

    def value(self, node: Node | None, key: str, kind: Kind[T]) -> T | None:
        if not isinstance(node, Scalar):
            return None
        try:
            return kind(node, self.wavelength)
        except NeedsFrequencyError as error:
            self.fault(node.location, error.cause, error.mend)
        except UnreadableError as error:
            self.fault(node.location, f"'{key}' takes {kind.takes}, but {error.cause}", error.mend)
        return None

    def get(self, mapping: Mapping, key: str, kind: Kind[T], default: T) -> T:
        value = self.value(mapping.get(key), key, kind)
        return default if value is None else value

    def needs(self, mapping: Mapping, what: str, **examples: str) -> None:
        for key, example in examples.items():
            if key not in mapping:
                self.fault(mapping.location, f"{what} needs '{key}'", f"add `{key}: {example}`")

    def mapping(self, node: Node | None) -> Mapping | None:
        if not isinstance(node, Mapping):
            return None
        for first, second in clashes(node):
            cause = (
                f"'{first}' (line {node.key_place(first).line}) and '{second}' exclude each other"
            )
            self.fault(node.key_place(second), cause, "keep one of them")
        return node

    def numbers(
        self, node: Node | None, key: str, kind: Quantity, count: int | None, whose: str
    ) -> list[float] | None:
        """A list of exactly `count` values, if that is known, for `whose`."""
        if not isinstance(node, Sequence) or len(node) > limits.LINE_MEMBERS:
            return None
        if count is not None and len(node) != count:
            cause = f"'{key}' has {len(node)} value{'s' * (len(node) != 1)} for {count} {whose}"
            self.fault(node.location, cause, _comma_mend(node) if len(node) > count else "")
            return None
        if self.has_decimal_comma(node, key):
            return None
        values = [self.value(entry, key, kind) for entry in node]
        return None if None in values else [value for value in values if value is not None]

    def has_decimal_comma(self, node: Sequence, key: str) -> bool:
        if node.has_decimal_comma:
            mend = f"{_comma_mend(node)}, or put a space after the comma"
            self.fault(node.location, f"the list of '{key}' is ambiguous", mend)
        return node.has_decimal_comma

    def axis(self, node: Node | None, key: str) -> Vector | None:
        if isinstance(node, Scalar):
            if hint := _AXIS_WORDS.get(node.lower()):
                self.fault(node.location, f"'{key}' takes x, y, z or a vector", f"write {hint}")
                return None
            return AXES.get(self.value(node, key, _AXIS) or "")
        vector = self.numbers(node, key, NUMBER, 3, "coordinates")
        if node is None or vector is None:
            return None
        size = max(map(abs, vector))
        if size == 0:
            cause = f"'{key}' takes a direction, such as z or [1, 0, 1], but [0, 0, 0] is none"
            self.fault(node.location, cause)
            return None
        return as_vector(unit([part / size for part in vector]))

    def text(self, mapping: Mapping, key: str, limit: int = limits.LINE_OF_TEXT) -> str:
        node = mapping.get(key)
        if not isinstance(node, Scalar):
            return ""
        if len(node) > limit:
            cause = f"'{key}' has {len(node):,} characters, above the limit of {limit:,}"
            self.fault(node.location, cause)
            return ""
        place = node.location
        lost = node.is_plain and _LOST_TO_COMMENT.match(place.text, place.column - 1 + len(node))
        if lost:
            self.notices.append(Notice("comment", {"key": key, "lost": lost[1]}, place))
        return node.strip()


def _comma_mend(node: Sequence) -> str:
    if not node.glued:
        return ""
    point = node.glued.replace(",", ".")
    return f"{quoted(node.glued)} looks like a decimal comma, which splits a list: write {point}"


def _refuse_newer_version(tree: Mapping) -> None:
    """Before anything else, since a newer format may have keys that look like mistakes."""
    version = tree.get("version")
    if not isinstance(version, Scalar) or re.fullmatch(r"0*1(\.0*)?", version):
        return
    if re.fullmatch(r"0*[1-9][0-9]*(\.[0-9]+)*", version):
        cause = f"this spec has format version {version[:20]}, and this program knows version 1"
        raise refusal(version.location, cause, "a newer dipolreport is needed")
    cause = f"'version' takes the format's version, 1, but has {quoted(version)}"
    raise refusal(version.location, cause, "use 'revision' to number your own drafts")
