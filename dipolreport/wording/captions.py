"""Names for cuts and variants, as diagrams, tables and the terminal share them."""

from __future__ import annotations

import re

from ..analysis.cut import Cut
from ..analysis.polarisation import Polarisation
from ..spec.model import Design, Setting
from .words import Words

_LETTERS = {"spacing": "d", "phase_step": "δₚ", "count": "N", "radius": "R", "length": "L"}
_LETTERS |= {"frequency": "f", "height": "h", "distance": "s"}
_BARE_UNITS = dict.fromkeys(("spacing", "radius", "length", "height", "distance"), "λ")
_BARE_UNITS |= dict.fromkeys(("phase_step", "phase", "azimuth", "elevation", "bearing"), "°")
_BARE_UNITS |= {"chebyshev": "dB", "taylor": "dB"}


def cut_angle(words: Words, cut: Cut) -> str:
    """As φ = 0° for a horizontal cut."""
    if cut.plane == "horizontal":
        return f"φ\u00a0=\u00a0{words.round_angle(cut.at)}"
    return heading(words, cut.at)


def heading(words: Words, azimuth: float) -> str:
    angle = words.round_angle(words.azimuth(azimuth, 2))
    return words("angle.bearing_of", angle=angle) if words.compass else f"ψ\u00a0=\u00a0{angle}"


def cut_name(words: Words, cut: Cut) -> str:
    return f"{words(f'plane.{cut.plane}')}, {cut_angle(words, cut)}"


def setting_name(setting: Setting, among: tuple[Setting, ...]) -> str:
    """The key's usual letter, unless another varied key has the same."""
    key = setting.path.rpartition(".")[2]
    twins = sum(other.path.rpartition(".")[2] == key for other in among)
    return _LETTERS.get(key, key) if twins == 1 else setting.path


def setting_unit(setting: Setting) -> str:
    return setting.unit or _BARE_UNITS.get(setting.path.rpartition(".")[2], "")


def setting_value(words: Words, setting: Setting) -> str:
    """As typed, with the unit that a bare number has."""
    text = re.sub(r"(?<=\d)\.(?=\d)", words.point, setting.text)
    if setting.number is None:
        return text.replace(", ", words("number.separator")).strip("{}")
    unit = "" if setting.unit else setting_unit(setting)
    return text.replace("-", "−") + (unit if unit in "°" else f"\u00a0{unit}")


def setting_texts(words: Words, settings: tuple[Setting, ...]) -> list[str]:
    return [
        each.text
        if each.path == "design"
        else f"{setting_name(each, settings)} = {setting_value(words, each)}".replace(
            " ", "\u00a0", 3
        )
        for each in settings
    ]


def variant_name(words: Words, design: Design) -> str:
    return words.listed(setting_texts(words, design.settings)) or design.front.title


def polarisation_name(words: Words, polarisation: Polarisation | None) -> str:
    if polarisation is None:
        return words("polarisation.none")
    return words(
        f"polarisation.{polarisation.kind}",
        sense=words(f"polarisation.{polarisation.sense or 'right'}"),
        tilt=words.angle(polarisation.tilt, 0),
        ratio=words.level(polarisation.axial_ratio_db),
    )
