"""The one table of the blocks that a section can show.

The schema's list comes from here. documents/handout/builders.py makes each block, and mypy
refuses an entry that has no case there.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum


@dataclass(frozen=True)
class Traits:
    """`is_given` marks a block that shows nothing of the pattern, so that a task may hold it."""

    description: str
    is_given: bool = False


class BlockKind(Enum):
    GEOMETRY = Traits("The dipoles with their numbers, spacings and currents.", is_given=True)
    PATH_DIFFERENCE = Traits("Parallel rays from a line of dipoles.", is_given=True)
    PHASORS = Traits("The phasors head to tail, and their sum.")
    CONSTRUCTION = Traits("The graphical construction of the polar diagram.")
    MULTIPLICATION = Traits("The diagram of each factor, and of their product.")
    DERIVATION = Traits("The worked derivation, from the path difference on.")
    EQUATIONS = Traits("The table of equations.")
    HORIZONTAL = Traits("The horizontal polar diagram; for a series, a grid of them.")
    VERTICAL = Traits("The vertical polar diagram; for a series, a grid of them.")
    SERIES = Traits("A grid of the variants' diagrams on one scale.")
    OVERLAY = Traits("Up to six variants in one polar diagram.")
    FIGURES = Traits("The key figures; for a series, a table that compares them.")
    TREND = Traits("The key figures against the varied value.")
    LOBES = Traits("The table of lobes and nulls.")
    LEVELS = Traits("The level in dB against the angle.")
    SPHERE = Traits("The level in all directions, as a map.")
    DIPOLES = Traits("The table of the dipoles and their feed.", is_given=True)

    @property
    def word(self) -> str:
        """What a spec writes under `show`."""
        return self.name.lower()

    @property
    def description(self) -> str:
        return self.value.description

    @property
    def is_given(self) -> bool:
        return self.value.is_given


BLOCKS: dict[str, BlockKind] = {kind.word: kind for kind in BlockKind}
