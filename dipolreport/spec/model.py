"""What a spec says, once it is read."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import Any

from ..antenna.antenna import Antenna
from ..errors import Location
from ..network.model import FeedPlan
from .handout_model import Exercise as Exercise
from .handout_model import Handout as Handout
from .handout_model import Section as Section
from .prose_model import Picture as Picture
from .prose_model import Prose as Prose
from .quantities import SPEED_OF_LIGHT
from .sources import Sources


@dataclass(frozen=True)
class Notice:
    """A warning: `code` names its wording in the catalogues, and `facts` fill that in."""

    code: str
    facts: dict[str, Any]
    location: Location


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
    feed: FeedPlan = field(default_factory=FeedPlan)

    @property
    def wavelength(self) -> float | None:
        """In metres."""
        return SPEED_OF_LIGHT / self.frequency if self.frequency else None

    @property
    def prose(self) -> list[Prose]:
        return [self.front.notes] if self.front.notes else []
