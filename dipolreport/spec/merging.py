"""Lays one set of keys over another, for `extends` and `vary`."""

from __future__ import annotations

from collections.abc import Iterator

from ..errors import quoted, refusal
from .tree import Mapping, Node, Scalar, Sequence

_FEED = ("amplitudes", "taper", "phases", "phase_step")
_EXCLUSIVE = (
    (("amplitudes",), ("taper",)),
    (("phases",), ("phase_step",)),
    (("along", "spacing"), ("radius", "turn")),
    (("members",), ("count", "along", "spacing", "radius", "turn", *_FEED)),
    (("model",), ("length",)),
    (("azimuth",), ("bearing",)),
    (("horizontal",), ("vertical",)),
    (("chebyshev",), ("taylor", "nbar")),
    (("soil",), ("permittivity", "conductivity")),
    (("design",), ("designs",)),
)
_TEXT = ("title", "subtitle", "author", "date", "revision", "notes", "text", "solution")


def clashes(mapping: Mapping) -> Iterator[tuple[str, str]]:
    """Pairs of keys that exclude each other, the earlier one first."""
    order = list(mapping)
    for left, right in _EXCLUSIVE:
        ours, theirs = ([key for key in order if key in side] for side in (left, right))
        if ours and theirs:
            first, second = sorted((ours[-1], theirs[0]), key=order.index)
            yield first, second


def _ousted(key: str) -> set[str]:
    pairs = [*_EXCLUSIVE, *((right, left) for left, right in _EXCLUSIVE)]
    return {other for side, others in pairs if key in side for other in others}


def _is_none(node: Node) -> bool:
    return isinstance(node, Scalar) and node.is_none


def merged(base: Mapping, own: Mapping) -> Mapping:
    """Mappings merge, anything else replaces; a key ousts those it excludes, `none` removes it."""
    ousted = {name for key, value in own.items() if not _is_none(value) for name in _ousted(key)}
    kept = [(key, value) for key, value in base.items() if key not in ousted and key not in own]
    result = Mapping.at(kept, own.location)
    for key, value in own.items():
        inherited = base.get(key)
        if isinstance(value, Mapping):
            below = inherited if isinstance(inherited, Mapping) else Mapping.at((), value.location)
            result[key] = merged(below, value)
        elif not _is_none(value) or (key in _TEXT and inherited is None):
            result[key] = value
    return result


def with_value(tree: Node, path: Scalar, value: Node, depth: int = 0) -> Node:
    """A copy of the tree with the value at a dotted path. Entries of lists count from 1."""
    steps = path.split(".")
    if depth == len(steps):
        return value
    step = steps[depth].strip()
    if isinstance(tree, Sequence):
        if not (step.isascii() and step.isdigit() and len(step) < 7 and 0 < int(step) <= len(tree)):
            cause = f"{quoted('.'.join(steps[:depth]))} has the entries 1 to {len(tree)}"
            raise refusal(path.location, f"{cause}, and no {quoted(step)}")
        entries = Sequence.at(tree, tree.location)
        entries[int(step) - 1] = with_value(tree[int(step) - 1], path, value, depth + 1)
        return entries
    if not isinstance(tree, Mapping):
        tree = Mapping.at((), path.location)
    if depth == 1 and steps[0] == "require":
        # The names of figures have dots of their own.
        step, depth = ".".join(steps[1:]).removesuffix(".min").removesuffix(".max"), len(steps) - 1
        depth -= steps[-1] in ("min", "max")
    inner = with_value(tree.get(step, Mapping.at((), path.location)), path, value, depth + 1)
    ousted = {step} if _is_none(inner) else {step, *_ousted(step)}
    result = Mapping.at([item for item in tree.items() if item[0] not in ousted], tree.location)
    if not _is_none(inner):
        result[Scalar.at(step, path.location)] = inner
    return result
