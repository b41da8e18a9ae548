"""The table of a design's lobes and nulls."""

from __future__ import annotations

from markupsafe import Markup

from ...analysis.cut import Cut, decibels
from ...analysis.evaluation import Evaluation
from ...wording.captions import cut_angle
from ...wording.lobes import lobe_rows
from ...wording.words import Words
from .blocks import Cell, Table
from .dipole_table import dipoles

__all__ = ["dipoles", "lobes"]

# dB. A cut that is less than this below the peak would read as 0.00 dB.
_AS_STRONG = 0.005


def lobes(words: Words, evaluation: Evaluation, cuts: list[Cut]) -> Table:
    groups = []
    for cut in cuts:
        rows = [[Cell(name, style="name"), Cell(text)] for name, text in lobe_rows(words, cut)]
        name = Markup.escape(f"{words(f'plane.{cut.plane}_short')}, {cut_angle(words, cut)}")
        level = float(decibels(cut.peak / evaluation.peak.amplitude))
        if cut.shape != "silent" and level < -_AS_STRONG:
            below = words("cut.below", level=words.level(level, 2))
            name += Markup("<br><small>%s</small>") % below
        rows[0].insert(0, Cell(name, rows=len(rows), is_head=True))
        groups.append(rows)
    return Table("lobes", [], groups)
