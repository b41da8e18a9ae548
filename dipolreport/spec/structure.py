"""Checks a tree's keys, lists and mappings with jsonschema, and words what it finds.

Single values are left to the readers of quantities, which know more than a pattern can say.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError, validators

from ..errors import Fault, did_you_mean, one_of, quoted
from .schema import ONLY_NONE, Schema, schema_at
from .tree import Mapping, Scalar, Sequence

# Words that people use for a key, which no spelling distance would find.
_ALSO_CALLED = {
    "spacing": ("d", "distance", "separation", "abstand"),
    "count": ("n", "number", "elements", "dipoles", "anzahl"),
    "along": ("axis", "direction", "richtung"),
    "axis": ("orientation", "polarisation", "polarization", "achse"),
    "phase_step": ("phase_shift", "delta"),
    "amplitudes": ("weights", "currents"),
    "taper": ("window",),
    "frequency": ("f", "freq"),
    "group": ("array",),
    "dipole": ("element",),
    "title": ("name",),
    "language": ("lang", "sprache"),
    "model": ("type",),
    "height": ("höhe", "h"),
    "ground": ("boden", "erde"),
    "power": ("leistung",),
}


def structure_faults(tree: Mapping, pointer: str, seen: dict[int, Sequence]) -> Iterator[Fault]:
    """The faults against the schema at `pointer`. Lists in `seen` are known to be checked.

    A misspelt key is then mended in the tree, so that it is not reported as missing too.
    """

    def items(validator: Any, schema: Schema, node: Any, parent: Schema) -> Iterator[Any]:
        fits = isinstance(node, Sequence) and len(node) <= parent.get("maxItems", 99)
        if fits and id(node) not in seen:
            seen[id(node)] = node
            yield from Draft202012Validator.VALIDATORS["items"](validator, schema, node, parent)

    keywords: dict[str, Any] = {**_KEYWORDS, "items": items}
    validator = validators.create({}, keywords)(schema_at(pointer))
    mends: list[tuple[Mapping, str, str]] = []
    for error in validator.iter_errors(tree):
        if error.validator == "additionalProperties":
            yield from _unknown_keys(error, mends)
        else:
            yield _misshapen(error)
    is_mended = False
    for mapping, typed, meant in mends:
        if typed in mapping and meant not in mapping:
            mapping[Scalar.at(meant, mapping.key_place(typed))] = mapping.pop(typed)
            is_mended = True
    if is_mended:
        # What stands under a mended key has not been looked at yet.
        yield from structure_faults(tree, pointer, {})


def _ref(validator: Any, pointer: str, node: Any, parent: Schema) -> Iterator[Any]:
    yield from validator.descend(node, schema_at(pointer))


def _type(validator: Any, allowed: Any, node: Any, parent: Schema) -> Iterator[Any]:
    names = {allowed} if isinstance(allowed, str) else set(allowed)
    if isinstance(node, Scalar):
        # The only word that may stand for a mapping or list is `none`.
        fits = names - {"object", "array"} and parent.get("pattern") != ONLY_NONE
    else:
        fits = ("object" if isinstance(node, Mapping) else "array") in names
    if not fits:
        yield ValidationError("")


_KEPT = ("properties", "additionalProperties", "maxItems")
_KEYWORDS: dict[str, Any] = {name: Draft202012Validator.VALIDATORS[name] for name in _KEPT}
_KEYWORDS |= {"$ref": _ref, "type": _type}


def _unknown_keys(error: Any, mends: list[tuple[Mapping, str, str]]) -> Iterator[Fault]:
    mapping, known = error.instance, list(error.schema["properties"])
    for key in mapping:
        if key in known:
            continue
        called = [name for name in known if key.lower() in _ALSO_CALLED.get(name, ())]
        homes = _homes().get(key)
        mend = did_you_mean(called[0] if called else key, known)
        if ":" in key or "=" in key:
            mend = "write `key: value`, with a space after the colon"
        elif homes and (not error.absolute_path or not mend):
            mend = f"it belongs {one_of(homes)}, so look at the indentation"
        elif mend:
            mends.append((mapping, key, mend.split("'")[1]))
        where = f"in {_name(error)}" if error.absolute_path else "here"
        cause = f"{quoted(key)} is not a key {where}"
        yield Fault(key.location, cause, mend or f"the keys are {', '.join(known)}")


@cache
def _homes() -> dict[str, list[str]]:
    """For each key, where it is at home."""
    top = schema_at()["properties"]
    homes = {key: ["at the top level of a design"] for key in top}
    owners = top | {"group": schema_at("#/$defs/group"), "sections": schema_at("#/$defs/section")}
    for owner, schema in owners.items():
        for key in schema.get("properties", ()):
            homes.setdefault(key, []).append(f"under '{owner}'")
    return homes


def _name(error: Any) -> str:
    *_, key = (part for part in ["spec", *error.absolute_path] if isinstance(part, str))
    is_entry = error.absolute_path and isinstance(error.absolute_path[-1], int)
    return f"an entry of {quoted(key)}" if is_entry else quoted(key)


def _misshapen(error: Any) -> Fault:
    node, schema = error.instance, error.schema
    if error.validator == "maxItems":
        cause = (
            f"{_name(error)} has {len(node):,} entries, above the limit of {schema['maxItems']:,}"
        )
        return Fault(node.location, cause)
    allowed = schema["type"]
    takes = "keys" if "object" in allowed else "a list" if "array" in allowed else "a single value"
    example = json.dumps((schema.get("examples") or schema["anyOf"][0]["enum"])[0]).replace('"', "")
    found = "a list" if isinstance(node, Sequence) else "keys"
    mend = ""
    if isinstance(node, Scalar):
        found = quoted(node) if node else "no value"
        mend = "put a space after each colon" if ":" in node else ""
    elif schema is schema_at("#/$defs/text"):
        mend = "put text that starts with a bracket or holds a colon in quotes"
    cause = f"{_name(error)} takes {takes}, such as {example}, but has {found}"
    return Fault(node.location, cause, mend)
