"""The contents of a datasheet."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...analysis.requirements import verdicts
from ...diagrams.polar import scale_note
from ...diagrams.series import MOST_OVERLAID
from ...spec.figure_names import PLANES
from ...wording.captions import cut_name
from ...wording.description import description, summary
from ...wording.figures import antenna_rows
from ...wording.warnings import with_variants
from ...wording.words import Words
from ..handout.teaching import telling_plane
from ..parts import drawings, key_figures, tables
from ..parts.blocks import Block, Chapter, Figure, Table, paired
from ..parts.equation_table import equation_table
from ..parts.quotes import prose_block


def datasheet(evaluation: Evaluation) -> dict[str, Any]:
    """The variables of templates/datasheet.html."""
    design = evaluation.design
    chapter = Chapter(design.front)
    words, notes, found = chapter.words, design.front.notes, verdicts(evaluation)
    main, further = list(evaluation.main_cuts), _further_cuts(evaluation)
    # A default cut that misses the beam, or is round, is listed but is not worth a diagram.
    drawn = [
        cut
        for cut in further
        if design.cuts or (cut.shape == "directional" and not evaluation.misses_beam(cut))
    ]
    arrangement = drawings.arrangement_drawing(chapter, design.antenna)
    return {
        "summary": summary(words, design.antenna),
        "frequency": _frequency(words, evaluation),
        "passed": all(verdict.passed for verdict in found) if found else None,
        "tiles": key_figures.tiles(words, evaluation),
        "arrangement": Figure([arrangement]),
        "facts": Table.of("facts", [], description(words, design) + _figures(words, evaluation)),
        "characteristics": _polars(chapter, evaluation, main),
        "requirements": key_figures.requirements(words, found) if found else None,
        # A default cut that misses the beam says so in the table of lobes.
        "warnings": [
            words.notice(n) for n in with_variants(words, evaluation) if "missed" not in n.code
        ],
        "notes": notes and prose_block(chapter, notes, [evaluation], through_main=True),
        "equations": equation_table(
            chapter, evaluation, main + drawn, [] if design.cuts else drawn
        ),
        "further": _polars(chapter, evaluation, drawn) if design.cuts else [],
        "lobes": tables.lobes(words, evaluation, main + further),
        "levels": paired(
            [
                drawings.levels_figure(chapter, evaluation),
                drawings.sphere_figure(chapter, evaluation),
            ]
        ),
        "variants": _variants(chapter, evaluation),
        "dipoles": tables.dipoles(words, evaluation),
        "assumptions": _assumptions(words, evaluation),
    }


def _frequency(words: Words, evaluation: Evaluation) -> str:
    frequency, wavelength = evaluation.design.frequency, evaluation.design.wavelength
    if not (frequency and wavelength):
        return ""
    return f"{words.si(frequency, 'Hz', 7)} (λ = {words.si(wavelength, 'm', 4)})"


def _figures(words: Words, evaluation: Evaluation) -> list[tuple[str, str]]:
    cut = next((cut for cut in evaluation.main_cuts if cut.main_lobes), None)
    lobe = cut and evaluation.main_lobe(cut)
    ratio = [(words("figure.front_to_back_db"), words.level(lobe.front_to_back_db))] if lobe else []
    rows = antenna_rows(words, evaluation)
    return rows[:2] + ratio + rows[2:]


def _further_cuts(evaluation: Evaluation) -> list[Cut]:
    """The result's cuts in planes that page one does not show."""

    def plane_of(cut: Cut) -> tuple[str, float]:
        is_default = cut.plane == "vertical" and not evaluation.design.cuts
        return cut.plane, round(cut.at, 3) % 180 if is_default else round(cut.at, 3)

    shown = set(map(plane_of, evaluation.main_cuts))
    cuts = [cut for cut in evaluation.cuts if evaluation.design.cuts or cut.shape != "silent"]
    return [cut for key, cut in {plane_of(c): c for c in cuts}.items() if key not in shown]


def _polars(chapter: Chapter, evaluation: Evaluation, cuts: list[Cut]) -> list[Block]:
    words = chapter.words
    figures: list[Block] = []
    for cut in cuts:
        note = partial(scale_note, words, cut.peak) if cut.shape != "silent" else None
        drawing = drawings.polar_drawing(chapter, evaluation, cut)
        figures.append(Figure([replace(drawing, title=cut_name(words, cut))], scale_note=note))
    return paired(figures)


def _variants(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    cases = evaluation.variants
    if not cases:
        return []
    blocks = drawings.grid_figures(chapter, cases, PLANES)
    if len(cases) > MOST_OVERLAID:
        blocks.append(drawings.trend_figure(chapter, cases))
    elif len(cases) > 1:
        blocks.append(drawings.overlay_figure(chapter, cases, telling_plane(evaluation.antenna)))
    return [*blocks, key_figures.comparison(chapter.words, cases)]


def _assumptions(words: Words, evaluation: Evaluation) -> list[str]:
    antenna = evaluation.antenna
    place = "soil" if antenna.soil else "planes" if antenna.planes else "free"
    return [words(f"assume.{key}") for key in ("currents", place, "angles")]
