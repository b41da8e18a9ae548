"""What the blocks of one section are made from."""

from __future__ import annotations

from dataclasses import dataclass

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...spec.handout_model import Section
from ...wording.words import Words
from ..parts.blocks import Chapter
from ..parts.quotes import cases_of


@dataclass(frozen=True)
class Material:
    """`designs` are the section's designs as written."""

    chapter: Chapter
    section: Section
    designs: list[Evaluation]

    @property
    def words(self) -> Words:
        return self.chapter.words

    @property
    def cases(self) -> list[Evaluation]:
        """The variants of each design, or the design itself if it has none."""
        return cases_of(self.designs)

    @property
    def singles(self) -> list[Evaluation]:
        """What a block about one design is made for. An exercise is about its variants alone."""
        if self.section.exercise or len(self.cases) == 1:
            return self.cases
        return self.designs

    def cut(self, design: Evaluation) -> Cut:
        """The design's cut in the section's plane."""
        return design.usual_cut(self.section.plane)
