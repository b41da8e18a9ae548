"""The table of a design's lobes and nulls."""

from __future__ import annotations

from markupsafe import Markup

from ...analysis.cut import Cut, Level, decibels
from ...analysis.evaluation import Evaluation
from ...wording.captions import cut_angle
from ...wording.angle_lists import angle_list, direction_list
from ...wording.lobes import main_lobes_by_shape
from ...wording.words import Words
from .blocks import Cell, Table
from .dipole_table import dipoles

__all__ = ["dipoles", "lobes"]

# dB. A cut that is less than this below the peak would read as 0.00 dB.
_AS_STRONG = 0.005
# The table has this many columns for angles, so that angles stand under each other.
_COLUMNS = 8
_ROWS_OF_NULLS = 2

Row = list[Cell]


def lobes(words: Words, evaluation: Evaluation, cuts: list[Cut]) -> Table:
    """For each cut a few rows: its main lobes, then its side lobes, minima and nulls."""
    groups = []
    for cut in cuts:
        rows = _rows(words, cut)
        rows[0].insert(0, Cell(_cut_label(words, evaluation, cut), rows=len(rows), is_head=True))
        groups.append(rows)
    return Table("lobes", [], groups)


def _cut_label(words: Words, evaluation: Evaluation, cut: Cut) -> Markup:
    label = Markup("<b>%s</b> %s") % (words(f"plane.{cut.plane}_short"), cut_angle(words, cut))
    level = float(decibels(cut.peak / evaluation.peak.amplitude))
    if cut.shape != "silent" and level < -_AS_STRONG:
        label += Markup("<small>%s</small>") % words("cut.below", level=words.level(level, 2))
    return label


def _name(words: Words, column: str) -> Cell:
    return Cell(words(f"column.{column}"), style="name")


def _rows(words: Words, cut: Cut) -> list[Row]:
    if cut.shape != "directional":
        return [[_name(words, "shape"), Cell(words(f"cut.{cut.shape}"), _COLUMNS)]]
    rows = _main_lobe_rows(words, cut)
    rows += _level_rows(words, cut, "side_lobes", cut.side_lobes)
    rows += _level_rows(words, cut, "minima", cut.minima)
    return rows + _angle_rows(words, cut, "nulls", cut.nulls, None)


def _main_lobe_rows(words: Words, cut: Cut) -> list[Row]:
    names = ("half_power_width", "null_width", "front_to_back_db")
    span = _COLUMNS // (1 + len(names))
    rows = []
    for angles, shape in main_lobes_by_shape(words, cut):
        directions = Cell(direction_list(words, cut, angles), span if shape else _COLUMNS)
        row = [_name(words, "main_lobes"), directions]
        for name, text in zip(names, shape or (), strict=False):
            label = words(f"cut.{name}")
            row.append(Cell(Markup("<small>%s</small> %s") % (label, text), span))
        rows.append(row)
    return rows


def _level_rows(words: Words, cut: Cut, name: str, points: list[Level]) -> list[Row]:
    if not points:
        return []
    angles = [point.angle for point in points]
    return _angle_rows(words, cut, name, angles, [point.level_db for point in points])


def _angle_rows(
    words: Words, cut: Cut, name: str, angles: list[float], levels: list[float] | None
) -> list[Row]:
    """A cell for each angle with its mirror image, and with its level below."""
    room = _COLUMNS if levels else _ROWS_OF_NULLS * _COLUMNS
    # The last two cells are kept for a remark.
    found = angle_list(words, cut, angles, room - 2, 2, levels)
    cells = []
    for entry in found.entries:
        lines = list(entry.texts)
        if entry.level is not None:
            lines.append(Markup("<small>%s</small>") % words.level(entry.level, 2))
        cells.append(Cell(Markup("<br>").join(lines), style="angle"))
    remark = found.remark(words).lstrip("; ") if angles else words("answer.absent")
    rows = [cells[start : start + _COLUMNS] for start in range(0, len(cells), _COLUMNS)] or [[]]
    if remark and len(rows[-1]) > _COLUMNS - 2:
        rows.append([])
    if free := _COLUMNS - len(rows[-1]):
        rows[-1].append(Cell(remark, free, style="remark"))
    label = _name(words, name)
    label.rows = len(rows)
    rows[0].insert(0, label)
    return rows
