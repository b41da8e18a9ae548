"""The shipped JSON Schema, and what it says about a key."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

from .files.tree import Mapping, Node, Sequence
from .values.quantities import Choice

Schema = dict[str, Any]

SCHEMA_FILE = Path(__file__).with_name("schema.json")
#: The pattern of a mapping or a list, for which no word but `none` may stand.
ONLY_NONE = "^[nN][oO][nN][eE]$"


def schema_text() -> str:
    return SCHEMA_FILE.read_text(encoding="utf-8")


@cache
def schema_at(pointer: str = "#") -> Schema:
    """The part of the schema at a JSON pointer such as #/$defs/group."""
    if pointer == "#":
        return json.loads(schema_text())
    parent, _, name = pointer.rpartition("/")
    return schema_at(parent)[name]


def choice_at(pointer: str) -> Choice:
    """The words that the key at a JSON pointer takes."""
    return Choice(tuple(schema_at(pointer)["anyOf"][0]["enum"]))


def resolved(schema: Schema) -> Schema:
    """The schema itself, or the one that it refers to."""
    while "$ref" in schema:
        schema = schema_at(schema["$ref"])
    return schema


def keys_under(schema: Schema) -> dict[str, Schema]:
    """The keys of a mapping, or of the mappings in a list; none for a single value."""
    schema = resolved(schema)
    if "properties" not in schema and "items" in schema:
        schema = resolved(schema["items"])
    return schema.get("properties", {})


def takes_single_value(schema: Schema) -> bool:
    """Whether a word or a number other than `none` may stand for this key."""
    return schema["type"] not in ("object", "array") and schema.get("pattern") != ONLY_NONE


def has_form(node: Node, schema: Schema) -> bool:
    """Whether the node is a mapping, a list or a single value as the resolved schema wants."""
    if "type" not in schema:
        return True
    if isinstance(node, Mapping):
        return "object" in schema["type"]
    if isinstance(node, Sequence):
        return "array" in schema["type"]
    return takes_single_value(schema) or (node.is_none and schema.get("pattern") == ONLY_NONE)
