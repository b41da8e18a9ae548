"""Looks wording up, and writes numbers and angles as a language does."""

from __future__ import annotations

import math
import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ..analysis.cut import MOST_DB
from ..antenna.directions import bearing
from ..spec.model import FrontMatter, Notice
from ..spec.yaml_reader import LOADER

NOTHING = "–"
_GAP = "\u00a0"


@cache
def catalogue(language: str) -> dict[str, str]:
    """The texts of all files in a language's folder, by keys such as figure.directivity.

    In a text, {name} is filled in. Sentences of documents may hold $maths$.
    """
    texts: dict[str, str] = {}
    for path in sorted(Path(__file__).with_name(language).glob("*.yaml")):
        groups = yaml.load(path.read_text(encoding="utf-8"), LOADER)
        for group, entries in groups.items():
            texts |= {f"{group}.{key}": text for key, text in entries.items()}
    return texts


class Words:
    """`compass` gives horizontal angles as bearings."""

    def __init__(self, language: str = "en", compass: bool = False) -> None:
        self.language, self.compass = language, compass
        self.point = self("number.point")

    @classmethod
    def of(cls, front: FrontMatter) -> Words:
        return cls(front.language, front.style.angles == "compass")

    def __call__(self, key: str, /, **facts: Any) -> str:
        return catalogue(self.language)[key].format(**facts)

    def notice(self, notice: Notice) -> str:
        facts = {k: self.fixed(v) if isinstance(v, float) else v for k, v in notice.facts.items()}
        return self(f"notice.{notice.code}", **facts)

    def fixed(self, value: float, decimals: int = 1) -> str:
        # Rounded in two steps, so that 18.75 does not fall either way with the last bit.
        text = f"{round(value, decimals + 4) * (1 + 1e-12):z.{decimals}f}"
        return text.replace(".", self.point).replace("-", "−")

    def short(self, value: float, digits: int = 4) -> str:
        """So many digits at most, without zeros at the end."""
        if value and not 1e-6 <= abs(value) < 1e9:
            return f"{value:.{digits - 1}e}".replace(".", self.point).replace("-", "−")
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = self.fixed(value, decimals)
        return text.rstrip("0").rstrip(self.point) if decimals else text

    def count(self, value: int) -> str:
        return f"{value:,}".replace(",", self("number.thousands")) if value > 9999 else str(value)

    def with_unit(self, value: float | None, unit: str, decimals: int = 1) -> str:
        if value is None:
            return NOTHING
        return self.fixed(value, decimals) + (unit if unit in "°" else _GAP + unit)

    def angle(self, value: float | None, decimals: int = 1) -> str:
        return self.with_unit(value, "°", decimals)

    def round_angle(self, value: float) -> str:
        """As 90° or 22.5°."""
        return self.short(round(value, 2), 5) + "°"

    def width(self, value: float | None) -> str:
        return self.angle(value, 1 if value is None or value >= 10 else 2 if value >= 1 else 3)

    def level(self, value: float | None, decimals: int = 1) -> str:
        if value is not None and abs(value) >= MOST_DB - 1e-6:
            return "∞" if value > 0 else "−∞"
        return self.with_unit(value, "dB", decimals)

    def amplitude(self, value: float) -> str:
        """As a multiple of A. The dot keeps it from being read as amperes."""
        return f"{self.short(value)}·A"

    def si(self, value: float, unit: str, digits: int = 3) -> str:
        """With a prefix from µ to G."""
        value = float(f"{value:.{digits - 1}e}")
        step = min(max(math.floor(math.log10(value) / 3), -2), 3) if value > 0 else 0
        prefix = ("µ", "m", "", "k", "M", "G")[step + 2]
        return f"{self.short(value / 1000**step, digits)}{_GAP}{prefix}{unit}"

    def wavelengths(self, value: float) -> str:
        thirds = round(3 * value)
        if thirds % 3 and abs(3 * value - thirds) < 1e-9:
            return f"{thirds}/3{_GAP}λ"
        return f"{self.short(value)}{_GAP}λ"

    def length(self, value: float, wavelength: float | None) -> str:
        """In wavelengths, and in metres too where the wavelength is known."""
        metres = f" ({self.si(value * wavelength, 'm', 4)})" if wavelength else ""
        return self.wavelengths(value) + metres

    def azimuth(self, value: float, decimals: int = 1) -> float:
        """The azimuth or the bearing, rounded so that it never reads 360°."""
        turn = bearing(value) if self.compass else value % 360
        return turn if round(turn, decimals) < 360 else 0.0

    def direction(self, plane: str, angle: float, decimals: int = 1, bare: bool = False) -> str:
        """An angle in a cut as people read it: a vertical one as an elevation, ahead or behind."""
        if plane == "horizontal":
            return self.angle(self.azimuth(angle, decimals), decimals)
        elevation, is_behind = elevation_of(angle)
        text = self.angle(elevation, decimals)
        return self("angle.behind", angle=text) if is_behind and not bare else text

    def listed(self, entries: list[str]) -> str:
        """With semicolons where commas would mix with the decimal ones."""
        return self("number.separator").join(entries)

    def maths(self, latex: str) -> str:
        """A generated formula with this language's decimal sign."""
        return re.sub(r"(?<=\d)\.(?=\d)", "{,}", latex) if self.point == "," else latex


def elevation_of(angle: float) -> tuple[float, bool]:
    """The elevation at an angle of a vertical cut, and whether it lies behind the zenith."""
    turn = round(angle + 90, 4) % 360
    return (turn - 90, False) if turn <= 180 else (270 - turn, True)
