"""Tables of key figures: of a design's cuts, of a series, and against the requirements."""

from __future__ import annotations

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import number
from dipolreport.analysis.requirements import Verdict, verdicts
from dipolreport.analysis.variants import is_built_anew
from dipolreport.physics.antenna.directions import CutPlane
from dipolreport.report.diagrams.variants.comparison import Series
from dipolreport.report.wording.angle_lists import direction_list, is_mirrored_at_zenith
from dipolreport.report.wording.captions import cut_angle, variant_name
from dipolreport.report.wording.figure_text import (
    azimuth_of_beam,
    beam_widths,
    cut_length,
    deciding_names,
    demand,
    figure_cell,
    figure_name,
    side_lobe,
    strength_names,
    value_text,
)
from dipolreport.report.wording.lobes import has_a_front, side_lobe_to_show, telling_lobe_width
from dipolreport.report.wording.words import NOTHING, Words
from dipolreport.spec.figures.names import named_figure

from .blocks import Cell, Table

_OF_A_CUT = (
    *("peak", "angle", "half_power_width", "null_width", "lobe_width"),
    *("side_lobe_db", "front_to_back_db"),
)
_MOST_DIRECTIONS = 12
_FRONT_TO_BACK = "horizontal.front_to_back_db"
# With more columns before the usual ones, the directivity gives way to the gain.
_MOST_LEADING = 2


def _of_cut(words: Words, evaluation: Evaluation, cut: Cut, name: str) -> str:
    """`name` is that of a cut's figure, without the plane."""
    figure = f"{cut.plane}.{name}"
    if name == "angle" and not cut.main_lobes:
        return words(f"cut.{cut.shape}_word")
    if name == "lobe_width" and (lobe := evaluation.main_lobe(cut)):
        return words.width(telling_lobe_width(cut, lobe))
    if name == "side_lobe_db":
        return side_lobe(words, number(evaluation, figure, cut))
    return figure_cell(words, evaluation, figure, cut)


def of_cuts(words: Words, evaluation: Evaluation, cuts: list[Cut]) -> Table:
    """The cuts side by side."""
    head = [f"{words(f'plane.{cut.plane}_short')}, {cut_angle(words, cut)}" for cut in cuts]
    cells = {name: [_of_cut(words, evaluation, cut, name) for cut in cuts] for name in _OF_A_CUT}
    # The width between the first minima is called the null width where those are nulls.
    del cells["lobe_width" if cells["lobe_width"] == cells["null_width"] else "null_width"]
    if not has_a_front(evaluation):
        del cells["front_to_back_db"]
    rows: list[list[str | Cell]] = [
        [words(f"figure.{name}"), *texts]
        for name, texts in cells.items()
        if set(texts) != {NOTHING}
    ]
    for name in strength_names([evaluation]):
        value = Cell(figure_cell(words, evaluation, name), len(cuts), style="across")
        rows.append([figure_name(words, name), value])
    return Table.of("numbers compact", ["", *head], rows)


def comparison(
    words: Words, cases: list[Evaluation], names: tuple[str, ...] = (), is_one_pattern: bool = False
) -> Table:
    """One row a variant: the figures that `names` lists, or else the usual ones.

    The figures of a plane are those of the cut through the variant's main direction.
    """
    leading = [*strength_names(cases), *deciding_names(cases)]
    if len(leading) > _MOST_LEADING and "gain_dbi" in leading:
        leading.remove("directivity_dbi")
    if is_one_pattern and not names:
        names = (*leading, "network.impedance") if cases[0].network else tuple(leading)
    has_fronts = any(round(number(case, _FRONT_TO_BACK) or 0, 1) for case in cases)
    has_verdicts = any(case.design.requirements for case in cases)
    is_anew = is_built_anew(cases)
    rows = []
    for case in cases:
        row = {words("column.variant"): variant_name(words, case.design)}
        if is_anew:
            row[words("column.cut_to")] = cut_length(words, case)
        row |= _chosen(words, case, names) if names else _usual(words, case, leading, has_fronts)
        if has_verdicts:
            passed = all(verdict.passed for verdict in verdicts(case))
            row[words("column.verdict")] = verdict_word(words, passed)
        rows.append(row)
    has_steep = not names and any(case.is_steep for case in cases)
    notes = [words("column.steep_note")] if has_steep else []
    if is_one_pattern:
        notes.append(words("column.one_pattern_note"))
    if is_anew:
        notes.append(words("column.anew_note"))
    return Table.keyed("numbers", rows, " ".join(notes))


def _chosen(
    words: Words, case: Evaluation, names: tuple[str, ...], in_usual_cuts: bool = False
) -> dict[str, str]:
    """The cells of one variant, by the heads of their columns."""
    cells: dict[str, str] = {}
    for name in names:
        named = named_figure(name)
        head = figure_name(words, name)
        if head in cells:
            head += f" ({named.definition.unit})"
        cut = case.usual_cut(named.plane) if named.plane and in_usual_cuts else None
        cells[head] = figure_cell(words, case, name, cut)
    return cells


def _usual(words: Words, case: Evaluation, leading: list[str], has_fronts: bool) -> dict[str, str]:
    cells = _chosen(words, case, tuple(leading))
    azimuth = words("column.azimuth"), azimuth_of_beam(words, case)
    elevation = words("column.elevation"), words.elevation_text(case.peak.elevation)
    cells.update(words.notation.ordered(azimuth, elevation))
    width, height = map(words.width, beam_widths(case))
    cells[words("column.horizontal_width")] = f"*{width}" if case.is_steep else width
    cells[words("column.vertical_width")] = height
    cells[words("column.side_lobe")] = side_lobe(words, side_lobe_to_show(case))
    if has_fronts:
        cells[words("column.front_to_back")] = figure_cell(words, case, _FRONT_TO_BACK)
    # Of the usual figures, one that no variant has is left out.
    return {head: "" if text == NOTHING else text for head, text in cells.items()}


def comparison_in_plane(
    words: Words, cases: list[Evaluation], plane: CutPlane, names: tuple[str, ...] = ()
) -> Table:
    """One row a variant: the figures that `names` lists, or else those that a course asks about."""
    rows = [{words(f"plane.{plane}_short"): variant_name(words, case.design)} for case in cases]
    if names:
        for row, case in zip(rows, cases, strict=True):
            row |= _chosen(words, case, names, in_usual_cuts=True)
        return Table.keyed("numbers", rows)
    series = Series(cases, (plane,), words)
    strengths = tuple(strength_names(cases))
    cuts = [series.cuts(case)[0] for case in cases]
    are_alike_to_the_rear = plane == "vertical" and all(map(is_mirrored_at_zenith, cuts))
    for row, case, cut in zip(rows, cases, cuts, strict=True):
        row |= _in_cut(words, case, cut, tells_of_rear=not are_alike_to_the_rear)
        row |= _chosen(words, case, strengths)
    note = words("column.rear_note") if are_alike_to_the_rear else ""
    return Table.keyed("numbers lists", rows, note)


def _in_cut(words: Words, case: Evaluation, cut: Cut, tells_of_rear: bool) -> dict[str, str]:
    def listed(angles: list[float]) -> str:
        return direction_list(words, cut, angles, _MOST_DIRECTIONS, 1, tells_of_rear=tells_of_rear)

    if cut.main_lobes:
        main_lobes = listed([lobe.angle for lobe in cut.main_lobes])
    else:
        main_lobes = words(f"cut.{cut.shape}_word")
    return {
        words("column.main_lobes"): main_lobes,
        words("column.nulls"): listed(cut.nulls),
        words("column.width"): _of_cut(words, case, cut, "half_power_width"),
        words("column.side_lobe"): _of_cut(words, case, cut, "side_lobe_db"),
    }


def verdict_word(words: Words, passed: bool) -> str:
    return words("verdict.met" if passed else "verdict.missed")


def requirements(words: Words, evaluation: Evaluation, found: list[Verdict]) -> Table:
    is_solved = evaluation.antenna.has_real_wires
    rows: list[list[str | Cell]] = [
        [
            figure_name(words, verdict.requirement.name),
            demand(words, verdict.requirement),
            value_text(words, evaluation, verdict, is_solved),
            Cell(verdict_word(words, verdict.passed), style="met" if verdict.passed else "missed"),
        ]
        for verdict in found
    ]
    head = [words(f"column.{name}") for name in ("figure", "demand", "value", "verdict")]
    return Table.of("numbers", head, rows)
