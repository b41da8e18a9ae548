"""Names for cuts and variants, as diagrams, tables and the terminal share them."""

from __future__ import annotations

import re

from dipolreport.analysis.cut import Cut
from dipolreport.spec.model import Design, Setting

from .words import Words, attached

#: The usual letters of some keys. Those of the phase step and of directions depend on the notation.
_LETTERS = {
    "spacing": "d",
    "count": "N",
    "radius": "R",
    "length": "L",
    "frequency": "f",
    "height": "h",
    "distance": "s",
    "theta": "θ",
    "alpha": "α",
    "beta": "β",
    "delta": "δ",
}
_SPELT_OUT = {"'": "ft", '"': "in"}


def cut_angle(words: Words, cut: Cut) -> str:
    """The angle that is fixed in the cut, with its letter."""
    if cut.plane == "horizontal":
        return words.elevation_is(cut.at)
    if cut.plane == "cross":
        return words("plane.through_main")
    return words.azimuth_is(cut.at)


def cut_name(words: Words, cut: Cut) -> str:
    return f"{words(f'plane.{cut.plane}')}, {cut_angle(words, cut)}"


def _last_key(setting: Setting) -> str:
    """An entry of a list is named with that list, as in phases.2."""
    # The spacing of a fold is not that of a group, which has the letter d.
    path = setting.path.replace("folded.spacing", "folded")
    found = re.search(r"[^.]*[^.\d][^.]*(\.\d+)*$", path)
    return found[0] if found else path


def setting_name(setting: Setting, among: tuple[Setting, ...], words: Words) -> str:
    """The key's usual letter, unless another varied key has the same."""
    key = _last_key(setting)
    if [_last_key(other) for other in among].count(key) > 1:
        return setting.path
    # The letters belong to the antenna: L is a dipole's length, and not a line's.
    if setting.path.startswith("feed."):
        return setting.path.removeprefix("feed.")
    notation = words.notation
    of_notation = {
        "phase_step": notation.letter.phase_step,
        notation.without_compass.azimuth.name: notation.letter.azimuth,
        notation.elevation.name: notation.letter.elevation,
    }
    return of_notation.get(key) or _LETTERS.get(key, key)


def setting_unit(setting: Setting) -> str:
    return _SPELT_OUT.get(setting.unit, setting.unit) or setting.base_unit


def setting_value(words: Words, setting: Setting) -> str:
    """As typed, with the unit that a bare number has."""
    text = re.sub(r"(?<=\d)\.(?=\d)", words.point, setting.text)
    if setting.number is None:
        return text.replace(", ", words("number.separator")).strip("{}")
    text = text.replace("-", "−")
    return text if setting.unit else attached(text, setting.base_unit)


def setting_texts(words: Words, settings: tuple[Setting, ...]) -> list[str]:
    texts = []
    for setting in settings:
        if setting.path == "design":
            texts.append(setting.text)
            continue
        text = f"{setting_name(setting, settings, words)} = {setting_value(words, setting)}"
        # The name, the value and its unit stay on one line; a long value may still break.
        texts.append(text.replace(" ", "\u00a0", 3))
    return texts


def variant_name(words: Words, design: Design) -> str:
    return words.listed(setting_texts(words, design.settings)) or design.front.title
