"""Takes typed values out of a tree, and gathers every fault instead of stopping at the first."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from dipolreport.errors import Fault, Location, SpecError, quoted, refusal

from . import limits
from .files.merging import merged, without_nones
from .files.sources import Sources
from .files.tree import Mapping, Node, Scalar
from .files.yaml_reader import read_yaml
from .form import Form, Kind, NeedsFrequencyError, UnreadableError
from .keys import Keys
from .limits import LimitReached
from .model import Notice
from .schema_check import SchemaCheck
from .total_work import Work
from .values import formulas, thousands
from .values.doubts import doubts
from .values.numerals import UNIT_ADVICE, bare_number
from .values.quantities import Quantity
from .values.units import Dimension

if TYPE_CHECKING:
    from .tables.members import MemberTable

T = TypeVar("T")

_COMMENT = re.compile(r"\s*(#[^\s#,}][^,}]*)")


class Reader:
    """One reading of a spec and the files that it names.

    A method gives None where a value is at fault, or has a form that the schema refused.
    """

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.workload = Work()
        #: By the paths of their files, since all variants share them.
        self.tables: dict[str, MemberTable] = {}
        self.faults: list[Fault] = []
        self.notices: list[Notice] = []
        #: Counts the faults, and also each use of a value that is known to be at fault. If it
        #: has not changed during a step, all that the step has read can be trusted.
        self.failures = 0
        #: Of the design being read, in metres.
        self.wavelength: float | None = None
        #: Of the design being read, in wavelengths, degrees, hertz and watts.
        self.parameters: dict[str, float] = {}
        self.typed_parameters: dict[str, Scalar] = {}
        self.faulty_parameters: set[str] = set()
        #: Those that are written with a unit of length, or made of one that is.
        self.length_parameters: set[str] = set()
        #: The kind and the latest value of each number that was read, by its node's identity.
        self.numbers_read: dict[int, tuple[Quantity, float]] = {}
        self._schema = SchemaCheck()
        self._schema_faults: set[Fault] = set()
        self._parsed_files: dict[str, Mapping] = {}

    def fault(self, location: Location, cause: str, mend: str = "") -> None:
        self.faults.append(Fault(location, cause, mend))
        self.failures += 1
        self._stop_at_too_many_faults()

    def warn(self, location: Location, code: str, **facts: object) -> None:
        """`code` names the wording under `notice` in the catalogues, and the `facts` fill it in."""
        self.notices.append(Notice(code, facts, location))

    def _stop_at_too_many_faults(self) -> None:
        if len(self.faults) >= limits.FAULTS:
            raise LimitReached(self.faults)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Adds the faults of a step that gives up, and goes on after it."""
        try:
            yield
        except LimitReached:
            raise
        except SpecError as error:
            self.faults[:] = dict.fromkeys([*self.faults, *error.faults])
            self.failures += 1
            self._stop_at_too_many_faults()

    @contextmanager
    def prefixing(self, prefix: str | Callable[[Location], str]) -> Iterator[None]:
        """Starts each fault of a step with words such as "row 3: ", which may go by its place."""
        first = len(self.faults)
        try:
            yield
        finally:
            for index, fault in enumerate(self.faults[first:], first):
                words = prefix if isinstance(prefix, str) else prefix(fault.location)
                self.faults[index] = replace(fault, cause=words + fault.cause)
            # If the step was stopped for that, its error holds the faults in their old words.
            self._stop_at_too_many_faults()

    def error(self) -> SpecError:
        """The faults so far, but for those in values whose key is only guessed."""
        return SpecError(
            fault
            for fault in self.faults
            if fault in self._schema_faults or fault.location not in self._schema.guessed
        )

    def check_schema(
        self, tree: Mapping, keys: type[Keys], only: Collection[str] | None = None
    ) -> None:
        """Holds the keys and lists against the schema of these `keys`.

        With `only`, just these top-level keys are looked at.
        """
        for fault in self._schema.faults(tree, keys, only):
            self._schema_faults.add(fault)
            self.fault(fault.location, fault.cause, fault.mend)

    def tree(self, file: str, data: bytes, chain: tuple[bytes, ...] = ()) -> Mapping:
        """The keys of a file, laid over those of its bases."""
        if file not in self._parsed_files:
            self._parsed_files[file] = read_yaml(data, file, self.fault)
        return self.extended(self._parsed_files[file], (*chain, data))

    def extended(self, tree: Mapping, chain: tuple[bytes, ...] = ()) -> Mapping:
        """The keys laid over those of their bases. `chain` holds the files that led here."""
        _refuse_newer_version(tree)
        named = tree.get("extends")
        if not isinstance(named, Scalar) or named.is_none:
            return without_nones(tree)
        file, data = self.sources.read(named)
        # Two folders may each hold the same lines, so a cycle is certain only the third time.
        if len(chain) > limits.BASES or chain.count(data) > 1:
            why = "go round in a cycle" if data in chain else f"exceed the limit of {limits.BASES}"
            raise refusal(named.location, f"with '{file}' the bases of 'extends' {why}")
        return merged(self.tree(file, data, chain), tree)

    def value(
        self, node: Node | None, key: str, kind: Kind[T], form: Form[Any] | None = None
    ) -> T | None:
        """The single value under a key. `form` is all that the key takes, for the message."""
        value = self.entry(node, key, kind, form)
        if value is not None and isinstance(node, Scalar):
            self.notices.extend(thousands.doubts(node, kind, self.wavelength))
        return value

    def entry(
        self, node: Node | None, key: str, kind: Kind[T], form: Form[Any] | None = None
    ) -> T | None:
        """As `value`, for the entry of a list, whose warnings depend on the other entries."""
        if not isinstance(node, Scalar):
            return None
        if self.faulty_parameters and self.faulty_parameters & set(formulas.names_in(node)):
            self.failures += 1
            return None
        try:
            value = kind(node, self.wavelength, self.parameters)
        except NeedsFrequencyError as error:
            self.fault(node.location, error.cause, error.mend)
            return None
        except UnreadableError as error:
            cause = f"{quoted(key)} takes {(form or kind).takes}, but {error.cause}"
            mend = error.mend or _comment_mend(node) or _unit_mend(node, kind)
            self.fault(_place_within(node, error.offset), cause, mend)
            return None
        if isinstance(kind, Quantity) and isinstance(value, float | int):
            self.numbers_read[id(node)] = (kind, value)
            self.notices += doubts(node, key, kind, value, self.wavelength, self.typed_parameters)
        return value


def _comment_mend(node: Scalar) -> str:
    """For a value such as #14, of which YAML has left nothing."""
    place = node.location
    lost = not node and _COMMENT.match(place.text, place.column - 1)
    return f"without quotes, # starts a comment: write '{lost[1].strip()}'" if lost else ""


def _unit_mend(text: str, kind: object) -> str:
    """For a number that is too large only for want of its unit, or that has a ± before it."""
    if text.lstrip().startswith(("±", "+-", "+/-")):
        return "leave the ± out; a tolerance is one standard deviation, a third of the widest error"
    number = bare_number(text)
    if not (number and isinstance(kind, Quantity)):
        return ""
    if kind.dimension is Dimension.NUMBER and not kind.whole and kind.high == 1 < number <= 100:
        return f"did you mean {number:g} %?"
    return UNIT_ADVICE if kind.dimension is Dimension.LENGTH else ""


def _place_within(node: Scalar, offset: int) -> Location:
    """The place of a character of the value, if the value stands in its line as it is."""
    place = node.location
    start = place.column - 1 if node.is_plain else place.column
    if offset and place.text.startswith(node, start):
        return replace(place, column=start + 1 + offset)
    return place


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
