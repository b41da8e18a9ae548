"""What an exercise's `hide` covers: the keys that it names, and all that would show them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..files.merging import node_at, steps_of
from ..files.tree import Mapping, Sequence, dotted, scalars_in, values_in
from ..front_reader import FrontKeys
from ..handout_model import Exercise
from ..model import Design
from ..text.quotes import Quote
from ..values import formulas
from ..values.parameters import used_by

#: Keys that say only how the dipoles are fed, and nothing of where they are.
FEED_KEYS = (
    *("amplitudes", "amplitude", "taper", "phases", "phase", "phase_step"),
    *("steer", "beam_tilt"),
)
#: A group has these values even where they follow from its other keys.
DERIVED_KEYS = ("amplitudes", "phases", "phase_step")
#: The keys at the top of a design that are not about the antenna.
NOT_THE_ANTENNA = (
    *FrontKeys.declared,
    *("cuts", "require", "vary", "parameters", "find", "goal", "tolerance"),
)
_LONE_NAME = re.compile(r"=\s*[-+−]?\s*(\w+)\s*")
_CURRENT = re.compile(r"feed\.\d+\.(amplitude|phase)")
#: Figures of the result that are a key's value over again.
_FIGURES_OF_KEYS = {"dipole_count": ("count", "members"), "frequency_hz": ("frequency",)}


def is_within(path: str, other: str) -> bool:
    """Whether the path is the other, or leads on from it."""
    return path == other or path.startswith(f"{other}.")


def overlaps(path: str, others: Iterable[str]) -> bool:
    """Whether showing what stands at the path shows all or part of one of the others."""
    return any(is_within(path, other) or is_within(other, path) for other in others)


def is_about_the_feed(path: str) -> bool:
    return any(step in FEED_KEYS for step in steps_of(path))


def hidden_paths(exercise: Exercise, design: Design) -> frozenset[str]:
    """All dotted keys of the design whose values the students may not see.

    A key that is just a parameter hides that parameter, and a hidden parameter hides each formula
    that uses it. Asking for a dipole's current hides the currents.
    """
    tree = design.tree
    hidden = set(exercise.hide)
    asks_a_current = any(_CURRENT.fullmatch(asked.name) for asked in exercise.asked)
    # In real wires the currents of the spec are only the intended ones, which must be given.
    if asks_a_current and not design.antenna.has_real_wires:
        hidden |= set(_current_paths(exercise, tree))
    if not hidden:
        return frozenset()
    parameters = tree.get("parameters")
    if isinstance(parameters, Mapping):
        names = _hidden_parameters(hidden, tree, parameters)
        hidden |= {f"parameters.{name}" for name in names}
        for steps, value in values_in(tree):
            if names & used_by(formulas.names_in(value), parameters):
                hidden.add(dotted(steps))
    return frozenset(hidden)


def _hidden_parameters(hidden: set[str], tree: Mapping, parameters: Mapping) -> set[str]:
    names = {steps_of(path)[1] for path in hidden if path.startswith("parameters.")}
    if "parameters" in hidden:
        names |= set(parameters)
    waiting = [node_at(tree, path) for path in hidden]
    while waiting:
        node = waiting.pop()
        for value in scalars_in(node) if node is not None else ():
            lone = _LONE_NAME.fullmatch(value)
            if lone and lone[1] not in names:
                names.add(lone[1])
                waiting.append(node_at(tree, f"parameters.{lone[1]}"))
    return names


def _current_paths(exercise: Exercise, tree: Mapping) -> Iterator[str]:
    """The keys that list the asked amplitudes or phases. A taper or a beam's direction stays."""
    for asked in exercise.asked:
        current = _CURRENT.fullmatch(asked.name)
        group = "group"
        while current and isinstance(node := node_at(tree, group), Mapping):
            members = node.get("members")
            if isinstance(members, Sequence):
                yield from (f"{group}.members.{n + 1}.{current[1]}" for n in range(len(members)))
            else:
                # A table of members is a file, of which no column can be hidden alone.
                yield f"{group}.{current[1]}s" if members is None else f"{group}.members"
            group += ".of"


def shows_hidden(quote: Quote, hidden: frozenset[str]) -> bool:
    figure = quote.figure
    if figure is None:
        return overlaps(quote.path, hidden)
    if _CURRENT.fullmatch(figure.name):
        return any(is_about_the_feed(path) or "members" in steps_of(path) for path in hidden)
    keys = _FIGURES_OF_KEYS.get(figure.name, ())
    return any(steps_of(path)[-1] in keys for path in hidden) or overlaps(figure.name, hidden)
