"""The key figures of a design, of a series, and against the requirements."""

from __future__ import annotations

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...analysis.requirements import Verdict, highest_lobe_db, highest_of_main_cuts, verdicts
from ...wording.captions import cut_angle, variant_name
from ...wording.figures import demand, direction_list, figure_name, side_lobe, value_text
from ...wording.words import NOTHING, Words
from .blocks import Cell, Table


def tiles(words: Words, evaluation: Evaluation) -> list[tuple[str, str, str]]:
    """The name, the value and a remark for each of the figures that are set large."""
    peak, cuts = evaluation.peak, evaluation.main_cuts
    if evaluation.gain_dbi is None:
        strength = ("directivity", evaluation.directivity_dbi, words("figure.gain_unknown"))
    else:
        strength = ("gain", evaluation.gain_dbi, words.with_unit(evaluation.gain_dbd, "dBd", 2))
    widths = [words.width(evaluation.half_power_width(cut)) for cut in cuts]
    planes = [
        words(f"plane.{cut.plane}_word")
        if cuts[0].plane != cuts[1].plane
        else cut_angle(words, cut)
        for cut in cuts
    ]
    rise = words("figure.take_off" if evaluation.antenna.ground else "figure.elevation")
    azimuth = words("figure.bearing" if words.compass else "figure.azimuth")
    heading = words.direction("horizontal", peak.azimuth)
    if abs(peak.elevation) == 90 or cuts[0].shape == "round":
        heading = words("figure.all_round") if abs(peak.elevation) < 90 else NOTHING
    highest = highest_of_main_cuts(evaluation)
    remark = "of_both" if highest else "no_side_lobe" if highest is None else "equal_lobe"
    return [
        (words(f"figure.{strength[0]}"), words.with_unit(strength[1], "dBi", 2), strength[2]),
        (
            words("figure.main_direction"),
            f"{heading} / {words.angle(peak.elevation)}",
            f"{azimuth} / {rise}",
        ),
        (words("figure.half_power_width"), " / ".join(widths), " / ".join(planes)),
        (words("figure.side_lobe_db"), words.level(highest), words(f"figure.{remark}")),
    ]


def of_cuts(words: Words, evaluation: Evaluation, cuts: list[Cut]) -> Table:
    """The cuts side by side."""
    lobes = [evaluation.main_lobe(cut) for cut in cuts]
    columns = [
        [
            words.amplitude(cut.peak),
            words.direction(cut.plane, lobe.angle) if lobe else words(f"cut.{cut.shape}_word"),
            words.width(evaluation.half_power_width(cut)),
            words.width(lobe.null_width if lobe else None),
            side_lobe(words, highest_lobe_db(evaluation, cut)),
            words.level(evaluation.front_to_back_db(cut)),
        ]
        for cut, lobe in zip(cuts, lobes, strict=True)
    ]
    names = ("peak", "angle", "half_power_width", "null_width", "side_lobe_db", "front_to_back_db")
    head = ["", *(f"{words(f'plane.{c.plane}_short')}, {cut_angle(words, c)}" for c in cuts)]
    rows = list(zip((words(f"figure.{name}") for name in names), *columns, strict=True))
    directivity = words.with_unit(evaluation.directivity_dbi, "dBi", 2)
    table = Table.of("numbers compact", head, rows)
    table.groups[0].append(
        [
            Cell(words("figure.directivity"), is_head=True),
            Cell(directivity, len(cuts), style="across"),
        ]
    )
    return table


def comparison(words: Words, cases: list[Evaluation]) -> Table:
    """One row a variant, with the figures of the cuts through its main direction."""
    over_soil = any(case.antenna.soil for case in cases)
    names = [
        "variant",
        "directivity",
        *["gain"] * over_soil,
        "bearing" if words.compass else "azimuth",
    ]
    names += ["elevation", "horizontal_width", "vertical_width", "side_lobe", "front_to_back"]
    names += ["verdict"] * any(case.design.requirements for case in cases)
    rows = []
    for case in cases:
        level, upright = case.cut("horizontal"), case.cut("vertical")
        cells = {
            "variant": variant_name(words, case.design),
            "directivity": words.with_unit(case.directivity_dbi, "dBi", 2),
            "gain": words.with_unit(case.gain_dbi, "dBi", 2),
            "elevation": words.angle(case.peak.elevation),
            "horizontal_width": words.width(case.half_power_width(level)),
            "vertical_width": words.width(case.half_power_width(upright)),
            "side_lobe": side_lobe(words, highest_of_main_cuts(case)),
            "front_to_back": words.level(case.front_to_back_db(level)),
            "verdict": verdict_word(words, all(each.passed for each in verdicts(case))),
        }
        cells["azimuth"] = cells["bearing"] = words.direction("horizontal", case.peak.azimuth)
        rows.append([cells[name] for name in names])
    return Table.of("numbers", [words(f"column.{name}") for name in names], rows)


def comparison_in_plane(words: Words, cases: list[Evaluation], plane: str) -> Table:
    """One row a variant, with the directions that a course asks about."""
    rows = []
    for case in cases:
        cut = case.usual_cut(plane)
        lobe, angles = case.main_lobe(cut), [lobe.angle for lobe in cut.main_lobes]
        rows.append(
            [
                variant_name(words, case.design),
                direction_list(words, cut, angles, 12, 1)
                if lobe
                else words(f"cut.{cut.shape}_word"),
                direction_list(words, cut, cut.nulls, 12, 1),
                words.width(case.half_power_width(cut)),
                side_lobe(words, highest_lobe_db(case, cut)),
                words.with_unit(case.directivity_dbi, "dBi", 2),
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
        name = verdict.requirement.name
        rows.append(
            [
                Cell(figure_name(words, name), is_head=True),
                Cell(demand(words, verdict.requirement)),
                Cell(value_text(words, verdict)),
                Cell(
                    verdict_word(words, verdict.passed), style="met" if verdict.passed else "missed"
                ),
            ]
        )
    head = [words(f"column.{name}") for name in ("figure", "demand", "value", "verdict")]
    return Table("numbers", head, [rows])
