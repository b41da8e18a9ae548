"""Looks wording up, and writes numbers and angles as a language does."""

from __future__ import annotations

import cmath
import copy
import math
import re
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import yaml

from dipolreport.analysis.cut import MOST_DB
from dipolreport.analysis.equations.notation import AZIMUTH, NOTATIONS, Kind, Notation
from dipolreport.physics.angles import in_turn, signed
from dipolreport.spec.design.typed_units import typed_units
from dipolreport.spec.files.yaml_reader import LOADER
from dipolreport.spec.model import Design, Frequency, FrontMatter, Length, Notice

NOTHING = "–"
#: The size of each unit of length that a sheet may answer in.
METRES = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "ft": 0.3048}
IMPERIAL = ("ft", "in")
_MOST_INCHES = 60
_GAP = "\u00a0"
_PREFIXES = {-4: "p", -3: "n", -2: "µ", -1: "m", 0: "", 1: "k", 2: "M", 3: "G"}
# A value that lies exactly between two printed ones is moved by this factor, so that it rounds up.
_AWAY_FROM_ZERO = 1 + 1e-12
# Outside of these, a number has too many zeros to be read without a power of ten.
_LEAST_PLAIN = 1e-6
_MOST_PLAIN = 1e9
# In dB and in wavelengths: far above rounding errors, and far below what a sheet prints.
_ROUNDING_OF_LEVELS = 1e-6
_ROUNDING_OF_LENGTHS = 1e-9
_ROUNDING_NOISE = 1e-9
# In dB and in degrees. The zero of these scales is a point like any other, so less than this is 0.
_LEAST_LEVEL = 0.01
_TERMS = ("azimuth", "elevation", "array_factor")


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


@cache
def _texts_in(language: str, kind: Kind) -> dict[str, str]:
    """The catalogue, where a key such as term.azimuth@compass replaces the plain key."""
    texts = catalogue(language)
    suffix = f"@{kind}"
    own = {key.removesuffix(suffix): text for key, text in texts.items() if key.endswith(suffix)}
    return texts | own


class Words:
    """The wording of one language, with angles and letters in one notation.

    Besides its own facts, every text may use the notation's letters, as {letter.azimuth} or within
    maths as {tex.azimuth}, and the entries of the group `term`, as {term.azimuth} or with a
    capital as {Term.azimuth}. `macros` are the LaTeX definitions that the user's formulas may use.
    """

    def __init__(
        self, language: str = "en", notation: Notation = AZIMUTH, macros: str = ""
    ) -> None:
        self.macros = macros
        self.in_feet = False
        self.language = language
        self.notation = notation
        self._texts = _texts_in(language, self.notation.kind)
        terms = {name: self._texts[f"term.{name}"] for name in _TERMS}
        capitals = {name: term[0].upper() + term[1:] for name, term in terms.items()}
        self.placeholders: dict[str, object] = {
            "letter": self.notation.letter,
            "tex": self.notation.tex,
            "term": SimpleNamespace(**terms),
            "Term": SimpleNamespace(**capitals),
        }
        self.point = self("number.point")

    @classmethod
    def of(cls, front: FrontMatter) -> Words:
        return cls(front.language, NOTATIONS[front.style.angles], front.macros)

    @classmethod
    def for_terminal(cls, front: FrontMatter) -> Words:
        """The terminal speaks English, but counts angles as the spec's sheet does."""
        return cls("en", NOTATIONS[front.style.angles])

    def in_units_of(self, design: Design) -> Words:
        """With lengths in feet and inches, if the spec has them so."""
        words = copy.copy(self)
        words.in_feet = typed_units(design).length in IMPERIAL
        return words

    @property
    def compass(self) -> bool:
        """For users' copies of the first release's templates, which ask for it."""
        return self.notation.compass_points

    def without_compass(self) -> Words:
        """For a picture that explains an equation, whose azimuth always counts from +x."""
        return Words(self.language, self.notation.without_compass, self.macros)

    def __call__(self, key: str, /, **facts: Any) -> str:
        return self._texts[key].format_map(self.placeholders | facts)

    def unfilled(self, key: str) -> str:
        """The text with its placeholders, for a sentence whose $maths$ is to be typeset."""
        return self._texts[key]

    def filled_maths(self, latex: str) -> str:
        """A sentence's maths with each {tex.name} filled in. All other braces are LaTeX's."""
        return re.sub(
            r"\{tex\.(\w+)\}", lambda name: f"{{{getattr(self.notation.tex, name[1])}}}", latex
        )

    def notice(self, notice: Notice) -> str:
        """A notice with the facts `azimuth` and `elevation` may name both as {direction}."""
        facts = {name: self._fact(fact) for name, fact in notice.facts.items()}
        azimuth = notice.facts.get("azimuth")
        elevation = notice.facts.get("elevation")
        if isinstance(azimuth, float) and isinstance(elevation, float):
            facts.setdefault("direction", self.direction_in_words(azimuth, elevation))
        return self(f"notice.{notice.code}", **facts)

    def _fact(self, fact: object) -> object:
        if isinstance(fact, Length):
            return self.length(*fact)
        if isinstance(fact, Frequency):
            return self.si(fact.hertz, "Hz", 5)
        return self.visible(fact, 1, _LEAST_LEVEL) if isinstance(fact, float) else fact

    def visible(self, value: float, decimals: int, least: float = _ROUNDING_NOISE) -> str:
        """Like `fixed`, but a value from `least` upwards never reads as 0."""
        if abs(value) < least or abs(value) > 0.5 * 10**-decimals:
            return self.fixed(value, decimals)
        return self.short(value, 2 if least == _ROUNDING_NOISE else 1)

    def fixed(self, value: float, decimals: int = 1) -> str:
        text = f"{rounded(value, decimals):z.{decimals}f}"
        return text.replace(".", self.point).replace("-", "−")

    def short(self, value: float, digits: int = 4) -> str:
        """So many digits at most, without zeros at the end."""
        if value and not _LEAST_PLAIN <= abs(value) < _MOST_PLAIN:
            return f"{value:.{digits - 1}e}".replace(".", self.point).replace("-", "−")
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = self.fixed(value, decimals)
        return text.rstrip("0").rstrip(self.point) if decimals else text

    def count(self, value: int) -> str:
        return f"{value:,}".replace(",", self("number.thousands")) if value > 9999 else str(value)

    def with_unit(self, value: float | None, unit: str, decimals: int = 1) -> str:
        if value is None:
            return NOTHING
        least = _LEAST_LEVEL if unit.startswith(("°", "dB")) else _ROUNDING_NOISE
        return attached(self.visible(value, decimals, least), unit)

    def angle(self, value: float | None, decimals: int = 1) -> str:
        return self.with_unit(value, "°", decimals)

    def round_angle(self, value: float) -> str:
        """As 90° or 22.5°."""
        return self.short(rounded(value, 2), 5) + "°"

    def width(self, value: float | None) -> str:
        """With three digits at least."""
        if value is None or value >= 10:
            return self.angle(value, 1)
        return self.angle(value, 2 if value >= 1 else 3)

    def level(self, value: float | None, decimals: int = 1) -> str:
        if value is not None and abs(value) >= MOST_DB - _ROUNDING_OF_LEVELS:
            return "∞" if value > 0 else "−∞"
        return self.with_unit(value, "dB", decimals)

    def amplitude(self, value: float) -> str:
        """As a multiple of A. The dot keeps it from being read as amperes."""
        return f"{self.short(value)}·A"

    def si(self, value: float, unit: str, digits: int = 3, least_power: int = -2) -> str:
        """With a prefix up to G: from µ, or from another least power of 1000."""
        value = float(f"{value:.{digits - 1}e}")
        prefix, factor = si_prefix(value, least_power)
        return attached(self.short(value / factor, digits), prefix + unit)

    def wavelengths(self, value: float) -> str:
        thirds = round(3 * value)
        if thirds % 3 and abs(3 * value - thirds) < _ROUNDING_OF_LENGTHS:
            return attached(f"{thirds}/3", "λ")
        return attached(self.short(value), "λ")

    def length(self, value: float, wavelength: float | None) -> str:
        """In wavelengths, and as a `distance` too where the wavelength is known."""
        measured = f" ({self.distance(value * wavelength)})" if wavelength else ""
        return self.wavelengths(value) + measured

    def distance(self, metres: float, digits: int = 4) -> str:
        if not self.in_feet:
            return self.si(metres, "m", digits)
        unit = "in" if metres < _MOST_INCHES * METRES["in"] else "ft"
        return attached(self.short(metres / METRES[unit], digits), unit)

    def azimuth(self, value: float, decimals: int = 1) -> float:
        """Our azimuth as the reader counts it; 0 where so many decimals would read 360°."""
        turn = self.notation.azimuth.shown(value)
        return turn if round(turn, decimals) < 360 else 0.0

    def elevation(self, value: float) -> float:
        """Our elevation as the reader counts it."""
        return self.notation.elevation.shown(value)

    def azimuth_text(self, value: float, decimals: int = 1) -> str:
        return self.angle(self.azimuth(value, decimals), decimals)

    def elevation_text(self, value: float, decimals: int = 1) -> str:
        return self.angle(self.elevation(value), decimals)

    def azimuth_is(self, value: float) -> str:
        """As "ψ = 30°" or "bearing 60°"."""
        return self("notation.azimuth_is", angle=self.round_angle(self.azimuth(value, 2)))

    def elevation_is(self, value: float) -> str:
        """As "φ = 30°" or "θ = 60°"."""
        return self("notation.elevation_is", angle=self.round_angle(self.elevation(value)))

    def direction_in_words(self, azimuth: float, elevation: float, decimals: int = 1) -> str:
        """As "azimuth 30.0°, elevation 10.0°"."""
        return self(
            "notation.direction",
            azimuth=self.azimuth_text(azimuth, decimals),
            elevation=self.elevation_text(elevation, decimals),
        )

    def direction(self, plane: str, angle: float, decimals: int = 1, bare: bool = False) -> str:
        """An angle in a cut as people read it. Unless `bare`, it says so if it lies to the rear."""
        if plane == "horizontal":
            return self.azimuth_text(angle, decimals)
        if plane == "cross":
            return self.angle(signed(angle), decimals)
        elevation, is_behind = elevation_of(angle)
        text = self.elevation_text(elevation, decimals)
        return self("angle.behind", angle=text) if is_behind and not bare else text

    def direction_is(self, plane: str, angle: float) -> str:
        """An angle in a cut with its letter, as "ψ = 30°" or "θ = 60° rear"."""
        if plane == "horizontal":
            return self.azimuth_is(angle)
        if plane == "cross":
            return self.round_angle(signed(angle))
        elevation, is_behind = elevation_of(angle)
        text = self.elevation_is(elevation)
        return self("angle.behind", angle=text) if is_behind else text

    def rim_label(self, plane: str, angle: int) -> str:
        """The label of a polar grid at an angle of its cut: degrees, or a point of the compass."""
        if plane == "horizontal" and self.notation.compass_points and angle % 90 == 0:
            return self("angle.points")[int(in_turn(angle)) // 90]
        return self.direction(plane, angle, 0, bare=True)

    def axis_label(self, axis: str) -> str:
        """The name of the axis x, y or z in a drawing, as "x" or "x (E)"."""
        if self.notation.compass_points and axis != "z":
            return f"{axis} ({self('angle.points')['xy'.index(axis)]})"
        return axis

    def for_script(self) -> dict[str, Any]:
        """What the HTML's script needs to write an angle as `direction_is` does.

        It writes prefix + sense · (azimuth or elevation − zero) + "°", an azimuth modulo 360.
        """
        data: dict[str, Any] = {"point": self.point, "behind": self("angle.behind", angle="")}
        for plane, name in (("horizontal", "azimuth"), ("vertical", "elevation")):
            coordinate = self.notation.along(plane)
            data[plane] = {
                "prefix": self(f"notation.{name}_is", angle=""),
                "zero": coordinate.zero,
                "sense": coordinate.sense,
            }
        return data

    def listed(self, entries: list[str]) -> str:
        """With semicolons where commas would mix with the decimal ones."""
        return self("number.separator").join(entries)

    def maths(self, latex: str) -> str:
        """A generated formula with this language's decimal sign."""
        return re.sub(r"(?<=\d)\.(?=\d)", "{,}", latex) if self.point == "," else latex


def rounded(value: float, decimals: int) -> float:
    """As a sheet prints it: 2.45 becomes 2.5, whichever way its last bit lies."""
    return round(round(float(value), decimals + 4) * _AWAY_FROM_ZERO, decimals)


def printed_phase(current: complex) -> float:
    """In degrees with one decimal: above −180° and up to 180°, also after rounding."""
    return signed(rounded(math.degrees(cmath.phase(current)), 1))


def attached(number: str, unit: str) -> str:
    """A number and its unit, which stay on one line. Degrees and multiples of A take no gap."""
    return number + unit if unit in ("", "°", "·A") else number + _GAP + unit


def si_prefix(value: float, least_power: int = 0) -> tuple[str, float]:
    """The prefix that suits a value, and its factor: 1000 to the `least_power` at least."""
    power = math.floor(math.log10(value) / 3) if value > 0 else 0
    power = min(max(power, least_power), max(_PREFIXES))
    return _PREFIXES[power], 1000**power


def elevation_of(angle: float) -> tuple[float, bool]:
    """The elevation at an angle of a vertical cut, and whether it lies behind the zenith."""
    turn = in_turn(round(angle + 90, 4))
    return (turn - 90, False) if turn <= 180 else (270 - turn, True)
