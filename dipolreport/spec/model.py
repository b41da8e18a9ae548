"""What a spec says, once it is read."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from dipolreport.errors import Location
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.band import Bands
from dipolreport.physics.antenna.directions import CutPlane
from dipolreport.physics.antenna.sectors import Sector
from dipolreport.physics.constants import SPEED_OF_LIGHT
from dipolreport.physics.network.model import FeedPlan

from .files.sources import Sources
from .files.tree import Mapping
from .measured.model import Measurements
from .prose_model import Picture, Prose
from .search_model import Found, Search, Tolerance

#: How several designs share a diagram: at equal power, at equal currents, or each to its own peak.
Comparison = Literal["gain", "field", "shape"]
Angles = Literal["azimuth", "compass", "spherical"]

#: That of a cable filled with solid polyethylene.
USUAL_VELOCITY_FACTOR = 0.66


class Length(NamedTuple):
    """A fact that is a length in λ. The `wavelength` is in metres, if it is known."""

    value: float
    wavelength: float | None


class Frequency(NamedTuple):
    """A fact that is a frequency."""

    hertz: float


@dataclass(frozen=True)
class Notice:
    """A warning: `code` names its wording in the catalogues, and `facts` fill that in."""

    code: str
    facts: dict[str, Any]
    location: Location


def each_once(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """A value can be read twice: through an alias, or in each variant, section and set."""
    distinct = {(notice.code, notice.location, repr(notice.facts)): notice for notice in notices}
    return tuple(distinct.values())


@dataclass(frozen=True)
class Style:
    """The keys under `sheet`.

    `compare` is None where the kind of document decides. `field_table` is the step in degrees of
    the table of relative field, or None for no such table.
    """

    scale: str = "field"
    angles: str = "azimuth"
    paper: str = "a4"
    accent: str = "#14538c"
    logo: Picture | None = None
    css: str = ""
    compare: Comparison | None = None
    field_table: float | None = None
    #: The names of the figures by which variants are compared; the usual ones if empty.
    figures: tuple[str, ...] = ()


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
    #: The LaTeX definitions that all formulas may use.
    macros: str = ""
    #: Those lines of the title block that hold formulas.
    titles: tuple[Prose, ...] = ()


@dataclass(frozen=True)
class Requirement:
    """The bounds for the figure of this name, in its own unit."""

    name: str
    least: float | None
    most: float | None
    location: Location


@dataclass(frozen=True)
class Setting:
    """One varied key, its value as typed, and the number and unit in that if it is a quantity.

    `base_unit` is the unit in which the key takes a bare number.
    """

    path: str
    text: str
    number: float | None = None
    unit: str = ""
    base_unit: str = ""


@dataclass(frozen=True, eq=False)
class Design:
    """One antenna, and what is asked about it.

    `frequency` is in hertz and `power` in watts. Each of the `cuts` is a plane with its elevation
    or azimuth, or with None for that of the main direction. A variant has the `settings` that made
    it. `tree` holds the keys that the design was read from, with those of its bases.
    """

    front: FrontMatter
    antenna: Antenna
    location: Location
    sources: Sources
    frequency: float | None = None
    power: float | None = None
    velocity_factor: float = USUAL_VELOCITY_FACTOR
    cuts: tuple[tuple[CutPlane, float | None], ...] = ()
    requirements: tuple[Requirement, ...] = ()
    overlapping: bool = False
    settings: tuple[Setting, ...] = ()
    variants: tuple[Design, ...] = ()
    notices: tuple[Notice, ...] = ()
    feed: FeedPlan = field(default_factory=FeedPlan)
    directions: tuple[Sector, ...] = ()
    band: Bands | None = None
    measured: Measurements | None = None
    search: Search | None = None
    found: Found | None = None
    tolerance: Tolerance | None = None
    parameters: dict[str, float] = field(default_factory=dict)
    tree: Mapping = field(default_factory=Mapping, repr=False)

    @property
    def wavelength(self) -> float | None:
        """In metres."""
        return SPEED_OF_LIGHT / self.frequency if self.frequency else None

    @property
    def prose(self) -> list[Prose]:
        notes = [self.front.notes] if self.front.notes else []
        return [*self.front.titles, *notes]
