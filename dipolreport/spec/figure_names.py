"""The names by which `require` and prose refer to computed figures."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..errors import did_you_mean, quoted
from .model import Prose
from .reader import Reader
from .schema import schema_at

PLANES = ("horizontal", "vertical")
_LISTS = ("main_lobes", "nulls", "side_lobes", "side_lobe_percent")
QUOTABLE = (
    *schema_at("#/properties/require/properties"),
    *(f"{plane}.{name}" for plane in PLANES for name in _LISTS),
)
_QUOTE = re.compile(r"(?:([0-9]{1,4})\.)?([a-z_.]+?)(?:\.([0-9]{1,4}))?(?::([0-4]))?")


@dataclass(frozen=True)
class Quote:
    """@{2.horizontal.nulls.1:2}: of the second variant, the first null, to two decimals."""

    variant: int | None
    name: str
    entry: int | None
    digits: int | None

    @classmethod
    def parse(cls, text: str) -> Quote:
        found = _QUOTE.fullmatch(text.strip())
        if not found:
            return cls(None, text, None, None)
        variant, entry, digits = (int(found[n]) if found[n] else None for n in (1, 3, 4))
        return cls(variant, found[2], entry, digits)


def unit_of(name: str) -> str:
    """The unit of a figure: dB, dBi, dBd, W, %, A, °, or "" for a count."""
    endings = {"_db": "dB", "_dbi": "dBi", "_dbd": "dBd", "_w": "W", "_percent": "%", "_count": ""}
    endings |= {".amplitude": "A", ".peak": "A"}
    return next((unit for ending, unit in endings.items() if name.endswith(ending)), "°")


def check_quotes(reader: Reader, prose: Prose, designs: int, variants: int) -> None:
    """Faults for quotes of figures that so many designs and variants cannot give."""
    for text, place in prose.quotes.items():
        quote = Quote.parse(text)
        if quote.name not in QUOTABLE:
            mend = did_you_mean(quote.name, QUOTABLE) or "write it as in @{horizontal.nulls}"
            reader.fault(place, f"{quoted(text)} is not the name of a figure", mend)
        elif not designs:
            reader.fault(place, "there is no design here whose figure could be quoted")
        elif quote.variant is not None and not 1 <= quote.variant <= (variants or designs):
            reader.fault(place, f"the variants here are numbered 1 to {variants or designs}")
