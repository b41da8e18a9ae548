"""What to tell someone who wrote a key that does not exist where it stands.

Advice is given only where following it could work: the value must have a form that the
suggested key takes. Otherwise the keys that do exist there are listed.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ..errors import nearest, one_of
from .exclusion import excluded_by
from .schema import Schema, has_form, keys_under, resolved, schema_at
from .tree import Mapping, Node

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
    "beam_tilt": ("tilt", "downtilt", "electrical_tilt"),
    "diameter": ("radius", "thickness", "durchmesser"),
    "metal": ("material",),
    "parameters": ("variables", "params"),
}
_WHOLE_THINGS = ("", "sections", "design", "designs")


@dataclass(frozen=True)
class Level:
    """A mapping on the way from the top of the file to a key. `key` is "" at the top."""

    key: str
    mapping: Mapping
    schema: Schema

    @property
    def keys(self) -> dict[str, Schema]:
        return keys_under(self.schema)


@dataclass(frozen=True)
class Advice:
    """`meant` is the key for which the unknown one is taken, if it seems to be misspelt."""

    mend: str
    meant: str | None = None


def advise(key: str, levels: tuple[Level, ...]) -> Advice:
    """For an unknown key in the last of the levels."""
    if ":" in key or "=" in key:
        return Advice("write `key: value`, with a space after the colon")
    here = levels[-1]
    value = here.mapping[key]
    meant = _meant_key(key, value, here.keys)
    homes = list(dict.fromkeys(_homes_nearby(key, value, levels)))
    # At the top, a key of an inner mapping has more likely lost its indentation than a letter.
    if homes and (len(levels) == 1 or meant is None):
        return Advice(f"it belongs {one_of(homes)}, so look at the indentation")
    if meant is not None:
        return Advice(f"did you mean '{meant}'?", meant)
    if home := _only_home(key, value, levels):
        return Advice(f"it belongs {home}")
    return Advice(f"the keys are {', '.join(here.keys)}")


def _meant_key(key: str, value: Node, known: dict[str, Schema]) -> str | None:
    """The known key that is nearest to this one, among those that could take the value."""
    fitting = [name for name, schema in known.items() if _could_take(schema, value)]
    for name in fitting:
        if key.lower() in _ALSO_CALLED.get(name, ()):
            return name
    return nearest(key, fitting)


def _could_take(schema: Schema, value: Node) -> bool:
    """Whether the value has the right form, and its own keys are known or nearly so."""
    schema = resolved(schema)
    if not has_form(value, schema):
        return False
    if not isinstance(value, Mapping) or schema.get("additionalProperties") is not False:
        return True
    known = schema["properties"]
    return all(key in known or nearest(key, known) for key in value)


def _takes(keys: dict[str, Schema], key: str, value: Node) -> bool:
    return key in keys and _could_take(keys[key], value)


def _homes_nearby(key: str, value: Node, levels: tuple[Level, ...]) -> Iterator[str]:
    """Where the key would be right with more or less indentation."""
    here = levels[-1]
    for name, inner in here.mapping.items():
        is_open = isinstance(inner, Mapping) and name in here.keys
        if is_open and _takes(keys_under(here.keys[name]), key, value):
            yield f"under '{name}'"
    for outer in reversed(levels[:-1]):
        has_room = not ({key} | excluded_by(key)) & outer.mapping.keys()
        if has_room and _takes(outer.keys, key, value):
            yield f"under '{outer.key}'" if outer.key else "at the top level"
            return


def _only_home(key: str, value: Node, levels: tuple[Level, ...]) -> str | None:
    """The key's place in a design, if it has just one there."""
    homes = _homes_in_a_design().get(key, [])
    if len(homes) != 1:
        return None
    owner, schema = homes[0]
    if not _could_take(schema, value):
        return None
    is_handout = "sections" in levels[0].mapping
    is_in_design = not is_handout or any(level.key in ("design", "designs") for level in levels)
    here = levels[-1].key
    # Under any other key the word was meant for that thing: `ground.radius` is no ring's.
    if here not in _WHOLE_THINGS and {here, owner} != {"dipole", "group"}:
        return None
    if is_in_design:
        return f"under '{owner}'" if owner else None
    return f"under '{owner}' in a section's 'design'" if owner else "in a section's 'design'"


@cache
def _homes_in_a_design() -> dict[str, list[tuple[str, Schema]]]:
    """For each key, the keys under which it may stand ("" for none), with its schema there."""
    homes: dict[str, list[tuple[str, Schema]]] = {}
    seen: set[int] = set()
    waiting = [("", keys_under(schema_at("#/$defs/design")))]
    while waiting:
        owner, keys = waiting.pop(0)
        if not keys or id(keys) in seen:
            continue
        seen.add(id(keys))
        for key, schema in keys.items():
            homes.setdefault(key, []).append((owner, schema))
            waiting.append((key, keys_under(schema)))
    return homes
