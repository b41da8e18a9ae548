"""Tables of key figures: of a design's cuts, of a series, and against the requirements."""

from __future__ import annotations

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...analysis.figures import number
from ...analysis.requirements import Verdict, verdicts
from ...antenna.directions import CutPlane
from ...wording.captions import cut_angle, variant_name
from ...wording.figures import demand, figure_cell, figure_name, side_lobe, value_text
from ...wording.lobes import direction_list
from ...wording.words import Words
from .blocks import Cell, Table

_OF_A_CUT = ("peak", "angle", "half_power_width", "null_width", "side_lobe_db", "front_to_back_db")
_MOST_DIRECTIONS = 12


def _of_cut(words: Words, evaluation: Evaluation, cut: Cut, name: str) -> str:
    """`name` is that of a cut's figure, without the plane."""
    figure = f"{cut.plane}.{name}"
    if name == "angle" and not cut.main_lobes:
        return words(f"cut.{cut.shape}_word")
    if name == "side_lobe_db":
        return side_lobe(words, number(evaluation, figure, cut))
    return figure_cell(words, evaluation, figure, cut)


def of_cuts(words: Words, evaluation: Evaluation, cuts: list[Cut]) -> Table:
    """The cuts side by side."""
    head = [f"{words(f'plane.{cut.plane}_short')}, {cut_angle(words, cut)}" for cut in cuts]
    rows = [
        [words(f"figure.{name}"), *(_of_cut(words, evaluation, cut, name) for cut in cuts)]
        for name in _OF_A_CUT
    ]
    table = Table.of("numbers compact", ["", *head], rows)
    label = Cell(figure_name(words, "directivity_dbi"), is_head=True)
    value = Cell(figure_cell(words, evaluation, "directivity_dbi"), len(cuts), style="across")
    table.groups[0].append([label, value])
    return table


def comparison(words: Words, cases: list[Evaluation]) -> Table:
    """One row a variant, with the figures of the cuts through its main direction."""
    rows = [_compared(words, case, cases) for case in cases]
    return Table.of("numbers", list(rows[0]), [list(row.values()) for row in rows])


def _compared(words: Words, case: Evaluation, cases: list[Evaluation]) -> dict[str, str]:
    """The cells of one variant, by the heads of their columns."""
    row = {words("column.variant"): variant_name(words, case.design)}

    def add(column: str, name: str) -> None:
        row[words(f"column.{column}")] = figure_cell(words, case, name)

    add("directivity", "directivity_dbi")
    if any(each.antenna.soil for each in cases):
        add("gain", "gain_dbi")
    azimuth = words("column.azimuth"), words.azimuth_text(case.peak.azimuth)
    elevation = words("column.elevation"), words.elevation_text(case.peak.elevation)
    row.update(words.notation.ordered(azimuth, elevation))
    add("horizontal_width", "horizontal.half_power_width")
    add("vertical_width", "vertical.half_power_width")
    row[words("column.side_lobe")] = side_lobe(words, number(case, "highest_side_lobe_db"))
    add("front_to_back", "horizontal.front_to_back_db")
    if any(each.design.requirements for each in cases):
        passed = all(verdict.passed for verdict in verdicts(case))
        row[words("column.verdict")] = verdict_word(words, passed)
    return row


def comparison_in_plane(words: Words, cases: list[Evaluation], plane: CutPlane) -> Table:
    """One row a variant, with the directions that a course asks about."""
    rows = []
    for case in cases:
        cut = case.usual_cut(plane)
        main_lobes = words(f"cut.{cut.shape}_word") if not cut.main_lobes else ""
        angles = [lobe.angle for lobe in cut.main_lobes]
        rows.append(
            [
                variant_name(words, case.design),
                main_lobes or direction_list(words, cut, angles, _MOST_DIRECTIONS, 1),
                direction_list(words, cut, cut.nulls, _MOST_DIRECTIONS, 1),
                _of_cut(words, case, cut, "half_power_width"),
                _of_cut(words, case, cut, "side_lobe_db"),
                figure_cell(words, case, "directivity_dbi"),
            ]
        )
    names = ("main_lobes", "nulls", "width", "side_lobe", "directivity")
    head = [words(f"plane.{plane}_short"), *(words(f"column.{name}") for name in names)]
    return Table.of("numbers lists", head, rows)


def verdict_word(words: Words, passed: bool) -> str:
    return words("verdict.met" if passed else "verdict.missed")


def requirements(words: Words, found: list[Verdict]) -> Table:
    rows = []
    for verdict in found:
        style = "met" if verdict.passed else "missed"
        rows.append(
            [
                Cell(figure_name(words, verdict.requirement.name), is_head=True),
                Cell(demand(words, verdict.requirement)),
                Cell(value_text(words, verdict)),
                Cell(verdict_word(words, verdict.passed), style=style),
            ]
        )
    head = [words(f"column.{name}") for name in ("figure", "demand", "value", "verdict")]
    return Table("numbers", head, [rows])
