"""The text and the pictures of a spec, once they are read."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..errors import Location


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
