"""Reads an exercise, and keeps its answers out of its task."""

from __future__ import annotations

from ..antenna.directions import CutPlane
from ..errors import did_you_mean, quoted
from ..figures.names import NamedFigure
from .figure_names import Quote
from .handout_model import Exercise
from .prose import read_prose
from .prose_model import Prose
from .questions import Asked, askable_names
from .reader import Reader
from .tree import Mapping, Node, Scalar, Sequence

# The schema refuses a longer list. This keeps the reading of one short.
_MOST_ENTRIES = 100


def entries_of(node: Node | None) -> list[Node]:
    """A list's entries; a single value stands for a list of one."""
    if node is None:
        return []
    return node[:_MOST_ENTRIES] if isinstance(node, Sequence) else [node]


def read_exercise(reader: Reader, node: Node | None, plane: CutPlane) -> Exercise | None:
    mapping = reader.mapping(node)
    if mapping is None:
        return None
    if "solution" not in mapping:
        reader.needs(mapping, "an exercise", ask="[nulls, half_power_width]")
    return Exercise(_questions(reader, mapping, plane), read_prose(reader, mapping, "solution"))


def _questions(reader: Reader, mapping: Mapping, plane: CutPlane) -> tuple[Asked, ...]:
    found = [_asked(reader, node, plane) for node in entries_of(mapping.get("ask"))]
    return tuple(dict.fromkeys(asked for asked in found if asked))


def _asked(reader: Reader, node: Node, plane: CutPlane) -> Asked | None:
    if not isinstance(node, Scalar):
        return None
    asked = Asked.parse(node, plane)
    if asked is None:
        mend = did_you_mean(node, askable_names(node))
        cause = f"'ask' takes the name of a figure, such as nulls, but {quoted(node)} is none"
        reader.fault(node.location, cause, mend)
    return asked


def keep_answers_out(reader: Reader, task: Prose, exercise: Exercise) -> None:
    """Faults for the quotes in a task's text from which an asked figure follows."""
    for text, place in task.quotes.items():
        told = Quote.parse(text).figure
        for asked in exercise.ask:
            if told and _gives_away(told, asked):
                cause = f"quoting '{told.name}' in the task would give the answer away"
                if told.name != asked.full_name:
                    cause += f", since '{asked.name}' is asked for"
                reader.fault(place, cause, "move it to the exercise's 'solution'")
                break


def _gives_away(told: NamedFigure, asked: Asked) -> bool:
    # By symmetry, a figure often has the same value in the other plane.
    if told.plane and told.definition.name == f"{told.plane}.{asked.name}":
        return True
    return any(told.gives_away(figure) for figure in asked.figures)
