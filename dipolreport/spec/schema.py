"""The shipped JSON Schema, and the words that it allows for a key."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

from .quantities import Choice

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
    return Choice(tuple(schema_at(pointer)["anyOf"][0]["enum"]))
