"""What a spec says, once it is read."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import Any

from ..antenna.antenna import Antenna
from ..errors import Location
from .quantities import SPEED_OF_LIGHT
from .sources import Sources


@dataclass(frozen=True)
class Notice:
    """A warning: `code` names its wording in the catalogues, and `facts` fill that in."""

    code: str
    facts: dict[str, Any]
    location: Location


@dataclass(frozen=True)
class Picture:
    media_type: str
    data: bytes


@dataclass(frozen=True)
class Prose:
    """Markdown, with the formulas, quoted figures and pictures in it and where they stand."""

    text: str
    formulas: dict[str, Location] = field(default_factory=dict)
    quotes: dict[str, Location] = field(default_factory=dict)
    pictures: dict[str, Picture] = field(default_factory=dict)


@dataclass(frozen=True)
class Style:
    scale: str = "field"
    angles: str = "azimuth"
    paper: str = "a4"
    accent: str = "#14538c"
    logo: Picture | None = None
    css: str = ""


@dataclass(frozen=True)
class FrontMatter:
    """What designs and handouts share: the title block, the language and the look."""

    title: str
    language: str = "en"
    style: Style = Style()
    subtitle: str = ""
    author: str = ""
    date: str = ""
    day: datetime.date | None = None
    revision: str = ""
    notes: Prose | None = None


@dataclass(frozen=True)
class Requirement:
    name: str
    least: float | None
    most: float | None
    location: Location


@dataclass(frozen=True)
class Setting:
    """One varied key, its value as typed, and the number and unit in that if it is a quantity."""

    path: str
    text: str
    number: float | None = None
    unit: str = ""


@dataclass(frozen=True, eq=False)
class Design:
    """`cuts` are planes with an angle, or None for the main direction's. `frequency` is in Hz."""

    front: FrontMatter
    antenna: Antenna
    location: Location
    sources: Sources
    frequency: float | None = None
    power: float | None = None
    velocity_factor: float = 0.66
    cuts: tuple[tuple[str, float | None], ...] = ()
    requirements: tuple[Requirement, ...] = ()
    overlapping: bool = False
    settings: tuple[Setting, ...] = ()
    variants: tuple[Design, ...] = ()
    notices: tuple[Notice, ...] = ()

    @property
    def wavelength(self) -> float | None:
        """In metres."""
        return SPEED_OF_LIGHT / self.frequency if self.frequency else None

    @property
    def prose(self) -> list[Prose]:
        return [self.front.notes] if self.front.notes else []


@dataclass(frozen=True)
class Exercise:
    ask: tuple[str, ...]
    solution: Prose | None


@dataclass(frozen=True, eq=False)
class Section:
    """`show` holds the section's text and the names of its blocks, in their order."""

    title: str
    location: Location
    designs: tuple[Design, ...]
    show: tuple[str | Prose, ...]
    plane: str | None
    angle: float | None
    scale: str
    exercise: Exercise | None

    @property
    def prose(self) -> list[Prose]:
        parts = [*self.show, self.exercise.solution if self.exercise else None]
        return [part for part in parts if isinstance(part, Prose)]


@dataclass(frozen=True, eq=False)
class Handout:
    front: FrontMatter
    sections: tuple[Section, ...]
    location: Location
    sources: Sources
    notices: tuple[Notice, ...] = ()

    @property
    def all_notices(self) -> list[Notice]:
        """With those of its designs' specs. A course shows grating lobes on purpose."""
        designs = [design for section in self.sections for design in section.designs]
        return [*self.notices, *(notice for design in designs for notice in design.notices)]

    @property
    def prose(self) -> list[Prose]:
        notes = [self.front.notes] if self.front.notes else []
        return notes + [prose for section in self.sections for prose in section.prose]
