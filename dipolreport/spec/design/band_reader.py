"""The keys of `band`, the frequencies over which a design is swept."""

from __future__ import annotations

import re
from dataclasses import astuple

from dipolreport.errors import quoted
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.band import Band, Bands

from .. import limits
from ..files.tree import Mapping
from ..form import Kind, Schema, UnreadableError
from ..keys import Converted, Either, Keys, ListOf, MappingOf, key
from ..reader import Reader
from ..values.formulas import Parameters
from ..values.numerals import split_unit, tidied
from ..values.quantities import FREQUENCY, counting
from .antenna_checks import size_of

_BETWEEN = re.compile(r" ?(?:(?<![0-9][eE])-|\.{2,3}|…| to | bis ) ?")


class _FrequencyRange(Kind[Band]):
    takes = "a range, such as 144-146 MHz"
    example = "144-146 MHz"

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> Band:
        ends = _BETWEEN.split(tidied(text))
        if len(ends) != 2 or not all(ends):
            raise UnreadableError(f"{quoted(text)} is no range" if text else "it has no value")
        lower, upper = ends
        highest = FREQUENCY(upper)
        if not split_unit(lower)[1]:
            lower = f"{lower} {split_unit(upper)[1]}"
        lowest = FREQUENCY(lower)
        if highest <= lowest:
            raise UnreadableError(f"{quoted(text)} is empty", "write the lower frequency first")
        return Band(lowest, highest)

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        return {"type": ["string"], "pattern": "[0-9].*[0-9]"}


class BandKeys(Keys):
    called = "a band"

    lowest = key(
        FREQUENCY,
        "The lowest frequency.",
        name="from",
        needed=True,
        example="144 MHz",
        also_called=("min", "start", "von"),
    )
    highest = key(
        FREQUENCY,
        "The highest frequency.",
        name="to",
        needed=True,
        example="146 MHz",
        also_called=("max", "stop", "end", "bis"),
    )
    points = key(
        counting(limits.BAND_POINTS, least=2), "The number of frequencies.", default=Band.points
    )


def _band(typed: Band | BandKeys) -> Band | None:
    if isinstance(typed, Band):
        return typed
    lowest, highest, points = typed.lowest, typed.highest, int(typed.points)
    if lowest is None or highest is None:
        return None
    if highest <= lowest:
        typed.fault("to", "the band is empty", "'to' must be above 'from'")
        return None
    return Band(lowest, highest, points)


def _bands(typed: Band | BandKeys | list[Band]) -> Bands | None:
    if not isinstance(typed, list):
        band = _band(typed)
        return Bands((band,)) if band else None
    return Bands(tuple(sorted(set(typed), key=astuple))) if typed else None


_ONE_BAND = Either(_FrequencyRange(), MappingOf(BandKeys, "{from: 144 MHz, to: 146 MHz}"))
_SEVERAL = ListOf(Converted(_ONE_BAND, _band), limits.BANDS, "[7-7.2 MHz, 21-21.45 MHz]")
BAND = Converted(Either(_ONE_BAND, _SEVERAL), _bands)


def check_band(reader: Reader, tree: Mapping, antenna: Antenna, ratio: float) -> None:
    """Holds the antenna against its limits at the top of the band, `ratio` times its frequency."""
    place = tree.key_place("band")
    if (length := antenna.longest_span * ratio) > limits.DIPOLE_LENGTH:
        cause = f"at the top of the band a dipole is {length:,.1f} wavelengths long"
        reader.fault(place, f"{cause}, above the limit of {limits.DIPOLE_LENGTH}")
    elif (size := size_of(antenna) * ratio) > limits.EXTENT:
        cause = f"at the top of the band the antenna is {size:,.1f} wavelengths across"
        reader.fault(place, f"{cause}, above the limit of {limits.EXTENT}")
