"""The planes by which the figures of a cut are named."""

from __future__ import annotations

from ..antenna.directions import CutPlane
from ..errors import quoted
from .prose_model import Prose
from .quotes import Quote
from .reader import Reader

PLANES: tuple[CutPlane, CutPlane] = ("horizontal", "vertical")


def check_quotes(reader: Reader, prose: Prose, designs: int, variants: int) -> None:
    for text, place in prose.quotes.items():
        quote = Quote.parse(text)
        if quote.figure is None:
            reader.fault(place, f"{quoted(text)} is not the name of a figure")
        elif quote.variant is not None and not 1 <= quote.variant <= (variants or designs):
            reader.fault(place, f"the variants here are numbered 1 to {variants or designs}")
