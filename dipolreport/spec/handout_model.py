"""A handout, once it is read."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..antenna.directions import CutPlane
from ..errors import Location
from .blocks import BlockKind
from .prose_model import Prose

if TYPE_CHECKING:
    from .model import Design, FrontMatter, Notice
    from .questions import Asked
    from .sources import Sources

SOLUTIONS = "-solutions"


@dataclass(frozen=True)
class Exercise:
    ask: tuple[Asked, ...]
    solution: Prose | None


@dataclass(frozen=True, eq=False)
class Section:
    """`show` holds the section's text and its blocks, in their order.

    `plane` is that of the teaching pictures, the derivation and the questions.
    """

    title: str
    location: Location
    designs: tuple[Design, ...]
    show: tuple[BlockKind | Prose, ...]
    plane: CutPlane
    angle: float | None
    scale: str
    exercise: Exercise | None

    @property
    def case_count(self) -> int:
        """The number of variants, where a design without any counts as one."""
        return sum(len(design.variants) or 1 for design in self.designs)

    @property
    def block_kinds(self) -> list[BlockKind]:
        return [part for part in self.show if isinstance(part, BlockKind)]

    @property
    def prose(self) -> list[Prose]:
        parts = [*self.show, self.exercise.solution if self.exercise else None]
        return [part for part in parts if isinstance(part, Prose)]


@dataclass(frozen=True, eq=False)
class Handout:
    """With `sets`, each of those is a whole handout, and `sections` are those of the first."""

    front: FrontMatter
    sections: tuple[Section, ...]
    location: Location
    sources: Sources
    notices: tuple[Notice, ...] = ()
    set_name: str = ""
    sets: tuple[Handout, ...] = ()

    @property
    def has_exercises(self) -> bool:
        return any(section.exercise for section in self.sections)

    @property
    def suffixes(self) -> tuple[str, ...]:
        """What the name of each file adds to the spec's stem."""
        if self.sets:
            return tuple(suffix for each in self.sets for suffix in each.suffixes)
        own = f"-{self.set_name}" if self.set_name else ""
        return (own, own + SOLUTIONS) if self.has_exercises else (own,)

    @property
    def all_notices(self) -> list[Notice]:
        """With those of its designs' specs. A course shows grating lobes on purpose."""
        sections = [section for each in self.sets or [self] for section in each.sections]
        designs = [design for section in sections for design in section.designs]
        return [*self.notices, *(notice for design in designs for notice in design.notices)]

    @property
    def prose(self) -> list[Prose]:
        notes = [self.front.notes] if self.front.notes else []
        return notes + [prose for section in self.sections for prose in section.prose]
