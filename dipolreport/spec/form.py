"""What a key can take: a single value of some kind, a list, or more keys.

A form reads its value, says in words what it takes, and gives its part of the JSON Schema.
`values/` has the kinds of single values, and `keys.py` the forms that hold others.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from .files.tree import Mapping, Node, Scalar, Sequence

if TYPE_CHECKING:
    from .keys import Key
    from .reader import Reader
    from .values.formulas import Parameters

T_co = TypeVar("T_co", covariant=True)
Schema = dict[str, Any]

#: The pattern of a mapping or a list, for which no word but `none` may stand.
ONLY_NONE = "^[nN][oO][nN][eE]$"


class UnreadableError(ValueError):
    """Why a text is not the value that its key takes. The reader adds the key and the place.

    `mend` says what to do. `offset` counts the characters from the start of the text to the fault.
    """

    def __init__(self, cause: str, mend: str = "", offset: int = 0) -> None:
        super().__init__(cause)
        self.cause = cause
        self.mend = mend
        self.offset = offset


class NeedsFrequencyError(UnreadableError):
    """A length in metres or feet stands in a design that has no frequency."""


class Form(ABC, Generic[T_co]):
    """Unless a subclass says otherwise, it takes any single value."""

    #: For messages and the manual, as in "a length, such as 51.7 cm".
    takes: str
    #: One value, as YAML.
    example: str
    #: For the manual, as in "from 0 to 1"; empty if no user would meet them.
    bounds: str = ""
    #: Which of a single value, a list and a mapping it wants.
    nodes: tuple[type[Node], ...] = (Scalar,)
    #: The forms whose `keys` are its own too.
    holds: tuple[Form[Any], ...] = ()
    #: The form of each entry of its list, or of each value under a name of the user's.
    entries: Form[Any] | None = None

    @property
    def keys(self) -> dict[str, Key[Any]]:
        """The keys of its mapping, or of the mappings in its list."""
        return next((form.keys for form in self.holds if form.keys), {})

    def fits(self, node: Node) -> bool:
        return isinstance(node, self.nodes)

    @abstractmethod
    def read(self, reader: Reader, node: Any, key: str) -> T_co | None:
        """The value of a node that fits, or None if it is at fault."""

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        """Its `type` is a list. What it refers to is added to the `definitions`."""
        return {"type": ["string", "number", "boolean", "null"]}

    def shown(self, value: Any) -> str:
        """A default, as a spec would write it."""
        return str(value)


class Kind(Form[T_co]):
    """A single value. Calling it with a text gives the value, or raises UnreadableError."""

    @abstractmethod
    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> T_co:
        """`wavelength` is the design's, in metres."""

    def read(self, reader: Reader, node: Scalar, key: str) -> T_co | None:
        return reader.value(node, key, self)

    def claims(self, text: str) -> bool:
        """Whether the text is meant for this kind, where a key takes another one too."""
        return True


def first_of(examples: str) -> str:
    """The first of examples such as "1, 0.5 or 1/3"."""
    return re.split(", | or ", examples)[0]


def any_case(word: str) -> str:
    """A pattern for the word in any letter case, since JSON Schema has no flag for that."""
    parts = []
    for index, letter in enumerate(word):
        cases = sorted({letter, letter.lower(), letter.upper()[:1]}, reverse=True)
        if letter in "-_ " and index > 0:
            parts.append("[-_ ]?")
        elif letter in r"\^$.|?*+()[]{}":
            parts.append("\\" + letter)
        else:
            parts.append(f"[{''.join(cases)}]" if len(cases) > 1 else letter)
    return "".join(parts)


def any_of(words: Iterable[str]) -> str:
    """A pattern for any one of the words."""
    return "(" + "|".join(dict.fromkeys(map(any_case, words))) + ")"


def any_one_of(*schemas: Schema) -> Schema:
    """The schema of what passes one of these.

    Most keywords hold for one type alone, so they can stand side by side. That gives exact faults
    inside a list or a mapping, where `anyOf` could only say that nothing fits.
    """
    joined: Schema = {}
    for schema in schemas:
        joined |= schema
    joined["type"] = list(dict.fromkeys(name for schema in schemas for name in schema["type"]))
    patterns = [schema.get("pattern") for schema in schemas if "string" in schema["type"]]
    joined.pop("pattern", None)
    if patterns and all(patterns):
        joined["pattern"] = "|".join(map(str, patterns))
    return joined


def offering(words: list[str]) -> Schema:
    """The keyword by which an editor offers these words, and lets other values pass."""
    return {"anyOf": [{"enum": words}, {}]}


def has_type(node: Node, schema: Schema) -> bool:
    """The keyword `type`, for a tree in which every single value is still text."""
    if isinstance(node, Mapping):
        return "object" in schema["type"]
    if isinstance(node, Sequence):
        return "array" in schema["type"]
    return "string" in schema["type"] and (schema.get("pattern") != ONLY_NONE or node.is_none)
