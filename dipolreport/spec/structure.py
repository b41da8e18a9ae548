"""Checks the keys, lists and mappings of a tree against the schema.

Single values are left to the readers of quantities, which know more than a pattern can say.
The tree is walked here, and not by a general validator, because the advice for an unknown key
depends on the mappings around it, and because every variant of a series is checked again.
"""

from __future__ import annotations

import json
from collections.abc import Iterator

from ..errors import Fault, Location, one_of, quoted
from .key_advice import Level, advise
from .schema import Schema, has_form, resolved, schema_at, takes_single_value
from .tree import Mapping, Node, Scalar, Sequence, places_in

#: A message lists the words that a key takes only if they are no more than this.
_MOST_WORDS_LISTED = 12


class StructureCheck:
    """Checks any number of trees, and looks only once at a list that they share."""

    def __init__(self) -> None:
        #: The places in values whose key was misspelt. The key that we take it for is a guess,
        #: so the value must not be blamed for not fitting it.
        self.guessed: set[Location] = set()
        # Holding on to the lists keeps their identities from being used again.
        self._checked_lists: dict[tuple[int, int], Sequence] = {}

    def faults(self, tree: Mapping, pointer: str) -> Iterator[Fault]:
        """The faults against the schema at `pointer`.

        A misspelt key is mended in the tree, so that it is not reported as missing too.
        """
        return self._check(tree, schema_at(pointer), "", "the spec", ())

    def _check(
        self, node: Node, schema: Schema, key: str, name: str, outer: tuple[Level, ...]
    ) -> Iterator[Fault]:
        """`name` is how messages call the node, which stands under `key` or in its list."""
        schema = resolved(schema)
        if not has_form(node, schema):
            yield _wrong_form(node, schema, name)
        elif isinstance(node, Mapping):
            yield from self._check_keys(node, name, (*outer, Level(key, node, schema)))
        elif isinstance(node, Sequence):
            yield from self._check_entries(node, schema, key, outer)

    def _check_keys(
        self, mapping: Mapping, name: str, levels: tuple[Level, ...]
    ) -> Iterator[Fault]:
        schema = levels[-1].schema
        known = schema.get("properties", {})
        for key, value in list(mapping.items()):
            own_schema = known.get(key, schema.get("additionalProperties"))
            if own_schema is False:
                yield from self._unknown_key(key, name, levels)
            elif own_schema:
                yield from self._check(value, own_schema, key, quoted(key), levels)

    def _unknown_key(self, key: str, name: str, levels: tuple[Level, ...]) -> Iterator[Fault]:
        mapping = levels[-1].mapping
        place = mapping.key_place(key)
        advice = advise(key, levels)
        where = f"in {name}" if len(levels) > 1 else "here"
        yield Fault(place, f"{quoted(key)} is not a key {where}", advice.mend)
        meant = advice.meant
        if meant is None or meant in mapping:
            return
        value = mapping.pop(key)
        mapping[Scalar.at(meant, place)] = value
        self.guessed.update([place, *places_in(value)])
        own_schema = levels[-1].schema["properties"][meant]
        yield from self._check(value, own_schema, meant, quoted(meant), levels)

    def _check_entries(
        self, entries: Sequence, schema: Schema, key: str, outer: tuple[Level, ...]
    ) -> Iterator[Fault]:
        most = schema.get("maxItems")
        if most is not None and len(entries) > most:
            cause = f"{quoted(key)} has {len(entries):,} entries, above the limit of {most:,}"
            yield Fault(entries.location, cause)
        elif "items" in schema:
            name = f"an entry of {quoted(key)}"
            for entry in self._unchecked(entries, schema):
                yield from self._check(entry, schema["items"], key, name, outer)

    def _unchecked(self, entries: Sequence, schema: Schema) -> list[Node]:
        if (id(entries.original), id(schema)) in self._checked_lists:
            return [entries[index] for index in sorted(entries.changed)]
        if (id(entries), id(schema)) in self._checked_lists:
            return []
        self._checked_lists[id(entries), id(schema)] = entries
        return entries


def _wrong_form(node: Node, schema: Schema, name: str) -> Fault:
    mend = ""
    if isinstance(node, Scalar):
        found = quoted(node) if node else "no value"
        if ":" in node:
            mend = "put a space after each colon"
    else:
        found = "a list" if isinstance(node, Sequence) else "keys"
        if schema is schema_at("#/$defs/text"):
            mend = "put text that starts with a bracket or holds a colon in quotes"
    return Fault(node.location, f"{name} takes {_forms(schema)}, but has {found}", mend)


def _forms(schema: Schema) -> str:
    """Every form that a key takes, with examples, as in "x, y, z or a list, such as [1, 0, 1]"."""
    alternatives = schema.get("anyOf", ())
    words = [word for each in alternatives for word in each.get("enum", ())]
    examples = schema.get("examples", [])
    forms = []
    if words and len(words) <= _MOST_WORDS_LISTED:
        if any("$ref" in each for each in alternatives):
            forms.append("a number")
        forms += words
        examples = [example for example in examples if example not in words]
    elif takes_single_value(schema):
        forms.append("a single value")
        examples = [*words[:1], *examples]
    if "array" in schema["type"]:
        forms.append("a list")
    if "object" in schema["type"]:
        forms.append("keys")
    if not examples:
        return one_of(forms)
    shown = [json.dumps(each, ensure_ascii=False).replace('"', "") for each in examples]
    return f"{one_of(forms)}, such as {one_of(shown[: len(forms)])}"
