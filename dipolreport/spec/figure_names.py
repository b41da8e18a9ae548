"""Quotes in prose, such as @{horizontal.nulls}, and the check that they name something."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..antenna.directions import CutPlane
from ..errors import did_you_mean, quoted
from ..figures.names import NamedFigure, example_names, find_figure
from .prose_model import Prose
from .reader import Reader

PLANES: tuple[CutPlane, CutPlane] = ("horizontal", "vertical")
_QUOTE = re.compile(r"(?:(?P<variant>[0-9]{1,4})\.)?(?P<name>.*?)(?::(?P<digits>[0-4]))?", re.S)


@dataclass(frozen=True)
class Quote:
    """@{2.horizontal.nulls.1:2}: of the second variant, the first null, to two decimals."""

    variant: int | None
    name: str
    digits: int | None

    @classmethod
    def parse(cls, text: str) -> Quote:
        found = _QUOTE.fullmatch(text.strip())
        assert found
        variant = int(found["variant"]) if found["variant"] else None
        digits = int(found["digits"]) if found["digits"] else None
        return cls(variant, found["name"], digits)

    @property
    def figure(self) -> NamedFigure | None:
        return find_figure(self.name)


def unit_of(name: str) -> str:
    figure = find_figure(name)
    return figure.definition.unit if figure else "°"


def check_quotes(reader: Reader, prose: Prose, designs: int, variants: int) -> None:
    """Faults for quotes of figures that so many designs and variants cannot give."""
    for text, place in prose.quotes.items():
        quote = Quote.parse(text)
        if quote.figure is None:
            names = example_names(quote.name)
            mend = did_you_mean(quote.name, names) or "write it as in @{horizontal.nulls}"
            reader.fault(place, f"{quoted(text)} is not the name of a figure", mend)
        elif not designs:
            reader.fault(place, "there is no design here whose figure could be quoted")
        elif quote.variant is not None and not 1 <= quote.variant <= (variants or designs):
            reader.fault(place, f"the variants here are numbered 1 to {variants or designs}")
