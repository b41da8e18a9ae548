"""Declares keys. Their reading, the JSON Schema, the hints and the manual's reference follow.

    class BandKeys(Keys):
        lowest = key(FREQUENCY, "The lowest frequency.", name="from", needed=True)
        points = key(counting(401, least=2), "The number of frequencies.", default=21)

    class DesignKeys(Keys):
        band = key(MappingOf(BandKeys, "{from: 144 MHz}"), "Where the antenna is used.")

An instance stands for one mapping of a spec. Its attribute is the value of that key, which is read
when it is first asked for. Mappings that share keys inherit them from one class.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, overload

import yaml

from dipolreport.errors import Location, quoted

from .files.exclusion import WITHOUT_EXCLUSIONS, clashes
from .files.tree import Mapping, Node, Scalar, Sequence
from .files.yaml_reader import LOADER
from .form import ONLY_NONE, Form, Kind, Schema, UnreadableError, any_one_of
from .values.texts import Text

if TYPE_CHECKING:
    from .reader import Reader

T = TypeVar("T")
U = TypeVar("U")
K = TypeVar("K", bound="Keys")

_NONE: Schema = {"type": ["string"], "pattern": ONLY_NONE}


@dataclass(eq=False)
class Key(Generic[T]):
    """One declared key. `key` says what its fields mean."""

    form: Form[Any]
    help: str
    default: Any = None
    otherwise: str = ""
    needed: bool = False
    name: str = ""
    example: str = ""
    also_called: tuple[str, ...] = ()
    attribute: str = field(init=False, default="")

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.attribute = attribute
        self.name = self.name or attribute
        self.example = self.example or self.form.example

    @overload
    def __get__(self, keys: None, owner: type) -> Self: ...
    @overload
    def __get__(self, keys: Keys, owner: type) -> T: ...
    def __get__(self, keys: Keys | None, owner: type) -> Any:
        if keys is None:
            return self
        return self.read(keys, self.form)

    def read(self, keys: Keys, form: Form[Any]) -> Any:
        node = keys.node(self.name)
        value = None if node is None else read_node(form, keys.reader, node, self.name)
        if value is None:
            value = self.default
        # Python finds it there from now on, so a fault is reported once.
        vars(keys)[self.attribute] = value
        return value

    def again(self, help: str, otherwise: str = "") -> Key[Any]:
        """The same key for another mapping, where it has no default."""
        return replace(self, help=help, default=None, otherwise=otherwise, needed=False)

    @property
    def written_default(self) -> str:
        """As a spec would have it, and so without a sign between thousands."""
        return "" if self.default is None else self.form.shown(self.default).replace(",", "")

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        schema = any_one_of(self.form.schema(definitions), _NONE)
        notes: Schema = {"description": self.help, "examples": [yaml.load(self.example, LOADER)]}
        if self.written_default:
            notes["default"] = yaml.load(self.written_default, LOADER)
        elif self.otherwise:
            notes["description"] += f" If left out: {self.otherwise}."
        return notes | schema


@overload
def key(
    form: Form[T],
    help: str,
    *,
    default: T,
    otherwise: str = "",
    name: str = "",
    example: str = "",
    also_called: Iterable[str] = (),
) -> Key[T]: ...
@overload
def key(
    form: Form[T],
    help: str,
    *,
    otherwise: str = "",
    needed: bool = False,
    name: str = "",
    example: str = "",
    also_called: Iterable[str] = (),
) -> Key[T | None]: ...
def key(form: Form[T], help: str, *, also_called: Iterable[str] = (), **more: Any) -> Key[Any]:
    """Declares a key, whose value is `default` where it is left out or at fault, or else None.

    `otherwise` tells the manual what holds without a key that has no fixed default. `name` is for
    a key that Python cannot spell. `example` replaces that of the form. `also_called` are words
    that people try for the key, and that no spelling distance would find.
    """
    return Key(form, help, also_called=tuple(also_called), **more)


class Keys:
    """One mapping of a spec. Without a `mapping`, every key is left out."""

    #: By their names in a spec: the class's own keys, then those that it inherits.
    declared: ClassVar[dict[str, Key[Any]]] = {}
    #: How a message calls the mapping that lacks a needed key.
    called: ClassVar[str] = "this"

    def __init_subclass__(cls) -> None:
        cls.declared = {}
        for owner in cls.__mro__:
            for each in vars(owner).values():
                if isinstance(each, Key):
                    cls.declared.setdefault(each.name, each)

    def __init__(self, reader: Reader, mapping: Mapping | None = None) -> None:
        self.reader = reader
        self.mapping = Mapping.at((), Location("")) if mapping is None else mapping

    def __contains__(self, name: str) -> bool:
        return self.node(name) is not None

    def node(self, name: str) -> Node | None:
        """What is typed under a key. `none` leaves the key out, unless it takes text."""
        node = self.mapping.get(name)
        is_none = isinstance(node, Scalar) and node.is_none
        return None if is_none and not isinstance(self.declared[name].form, Text) else node

    def narrow(self, name: str, form: Form[Any]) -> None:
        """Reads a key with another form than the declared one, where other keys call for that."""
        self.declared[name].read(self, form)

    def into(self, holder: type[T], **others: Any) -> T:
        """A dataclass whose fields are the keys of the same names, but for the `others`."""
        attributes = {each.attribute for each in self.declared.values()} - others.keys()
        names = [name for name in holder.__annotations__ if name in attributes]
        return holder(**{name: getattr(self, name) for name in names}, **others)

    def needs(self, what: str, *names: str) -> None:
        """A fault for each of these keys that `what`, such as "a ring", lacks."""
        for name in names:
            if name not in self:
                mend = f"add `{name}: {self.declared[name].example}`"
                self.reader.fault(self.mapping.location, f"{what} needs '{name}'", mend)

    def fault(self, name: str, cause: str, mend: str = "") -> None:
        """A fault in the value of a key."""
        self.reader.fault(self.mapping[name].location, cause, mend)

    def misplaced(self, name: str, cause: str, mend: str = "") -> None:
        """A fault in the key's being there at all."""
        self.reader.fault(self.mapping.key_place(name), cause, mend)


def read_node(form: Form[T], reader: Reader, node: Node, key: str) -> T | None:
    """The value of any node under a key, or None if it is at fault."""
    if form.fits(node):
        return form.read(reader, node, key)
    # The check against the schema has reported it.
    reader.failures += 1
    return None


class MappingOf(Form[K]):
    """The keys of a class, and no others. A class that holds itself is given as a function."""

    def __init__(self, keys: type[K] | Callable[[], type[K]], example: str) -> None:
        self._keys = keys
        self.example = example
        self.takes = f"keys, such as {example}"
        self.nodes = (Mapping,)

    @property
    def declaration(self) -> type[K]:
        return self._keys if isinstance(self._keys, type) else self._keys()

    @property
    def keys(self) -> dict[str, Key[Any]]:
        return self.declaration.declared

    def read(self, reader: Reader, node: Mapping, key: str) -> K:
        for first, second in () if key in WITHOUT_EXCLUSIONS else clashes(node):
            line = node.key_place(first).line
            cause = f"'{first}' (line {line}) and '{second}' exclude each other"
            reader.fault(node.key_place(second), cause, "keep one of them")
        keys = self.declaration(reader, node)
        keys.needs(keys.called, *(name for name, each in self.keys.items() if each.needed))
        return keys

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        name = self.declaration.__name__.removesuffix("Keys")
        if name not in definitions:
            # Entered before its keys are, since they may refer to it.
            definitions[name] = {"properties": {}, "additionalProperties": False}
            for each in self.keys.values():
                definitions[name]["properties"][each.name] = each.schema(definitions)
        return {"type": ["object"], "$ref": f"#/$defs/{name}"}


class ListOf(Form[list[T]]):
    """At most `most` entries. With `or_one`, a single value stands for a list of one.

    Entries that are at fault are left out.
    """

    def __init__(self, each: Form[T], most: int, example: str = "", or_one: bool = False) -> None:
        self._most = most
        self.entries: Form[T] = each
        self.holds = (each,)
        self.example = example or f"[{each.example}]"
        self.takes = f"{'one value or ' if or_one else ''}a list, such as {self.example}"
        self.bounds = f"up to {most:,} entries"
        self.nodes = (Sequence, Scalar) if or_one else (Sequence,)

    def read(self, reader: Reader, node: Sequence | Scalar, key: str) -> list[T] | None:
        entries = node if isinstance(node, Sequence) else [node]
        if len(entries) > self._most:
            # The check against the schema has reported it.
            reader.failures += 1
            return None
        values = [read_node(self.entries, reader, entry, key) for entry in entries]
        return [value for value in values if value is not None]

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        each = self.entries.schema(definitions)
        schema = {"type": ["array"], "items": each, "maxItems": self._most}
        if Scalar not in self.nodes:
            return schema
        single = {name: part for name, part in each.items() if name != "$ref"}
        single["type"] = [name for name in each["type"] if name != "object"]
        return any_one_of(schema, single)


class Named(Form[dict[str, T]]):
    """Values of one form under names that the user chooses. Those at fault are left out."""

    def __init__(self, each: Form[T], example: str, most: int | None = None) -> None:
        self._most = most
        self.entries: Form[T] = each
        self.example = example
        self.takes = f"keys, such as {example}"
        self.bounds = f"up to {most:,} names" if most else ""
        self.nodes = (Mapping,)

    def read(self, reader: Reader, node: Mapping, key: str) -> dict[str, T] | None:
        if self._most and len(node) > self._most:
            reader.fault(node.location, f"{len(node):,} {key} are above the limit of {self._most}")
            return None
        values = {}
        for name, entry in node.items():
            if (value := read_node(self.entries, reader, entry, name)) is not None:
                values[name] = value
        return values

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        each = any_one_of(self.entries.schema(definitions), _NONE)
        schema = {"type": ["object"], "additionalProperties": each}
        return schema | {"maxProperties": self._most} if self._most else schema


class Either(Form[T | U]):
    """One of two forms, either of which may be an `Either` too.

    What is typed decides: a single value, a list or a mapping. Of two kinds of single value, the
    first is taken if it claims the text.
    """

    def __init__(self, first: Form[T], second: Form[U]) -> None:
        for form in (first, second):
            self.holds += form.holds if isinstance(form, Either) else (form,)
        ways = [form.takes for form in self.holds]
        if all(isinstance(form, Kind) for form in self.holds):
            # A lone word reads better at the end, as in "a length, or resonant".
            ways.sort(key=str.isalpha)
        self.takes = ", or ".join(ways)
        self.example = first.example
        self.entries = first.entries or second.entries
        self.bounds = ", or ".join(form.bounds for form in self.holds if form.bounds)
        self.nodes = (*first.nodes, *second.nodes)

    def shown(self, value: Any) -> str:
        return self.holds[0].shown(value)

    def read(self, reader: Reader, node: Node, key: str) -> T | U | None:
        fitting = [form for form in self.holds if form.fits(node)]
        kinds = [form for form in fitting if isinstance(form, Kind)]
        if not (kinds and isinstance(node, Scalar)):
            return fitting[0].read(reader, node, key)
        kind = next((kind for kind in kinds[:-1] if kind.claims(node)), kinds[-1])
        return reader.value(node, key, kind, self)

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        return any_one_of(*(form.schema(definitions) for form in self.holds))


class Converted(Form[U]):
    """A form whose value a function turns into another, such as keys into a plain object.

    The function may raise UnreadableError, and gives None after a fault of its own.
    """

    def __init__(self, form: Form[T], convert: Callable[[T], U | None]) -> None:
        self._form: Form[Any] = form
        self.holds = (form,)
        self._convert: Callable[[Any], U | None] = convert
        for name in ("takes", "example", "bounds", "nodes", "entries"):
            setattr(self, name, getattr(form, name))

    def read(self, reader: Reader, node: Node, key: str) -> U | None:
        value = self._form.read(reader, node, key)
        try:
            return None if value is None else self._convert(value)
        except UnreadableError as error:
            reader.fault(node.location, f"{quoted(key)} {error.cause}", error.mend)
            return None

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        return self._form.schema(definitions)
