"""The contents of a datasheet."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from markupsafe import Markup

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.requirements import verdicts
from dipolreport.analysis.search.tolerance import tolerances_of
from dipolreport.report.diagrams.cuts.legend import legend, legend_text
from dipolreport.report.diagrams.variants.common_cuts import have_one_pattern, telling_planes
from dipolreport.report.diagrams.variants.series import MOST_OVERLAID
from dipolreport.report.wording.angle_lists import direction_list
from dipolreport.report.wording.antenna_rows import antenna_rows, shows_both_parts
from dipolreport.report.wording.description import description, summary
from dipolreport.report.wording.figure_text import figure_cell
from dipolreport.report.wording.lobes import fair_cuts, has_a_front, is_within
from dipolreport.report.wording.search import conflict, share
from dipolreport.report.wording.warnings import with_variants
from dipolreport.report.wording.words import Words

from ..parts import drawings, key_figures
from ..parts.band import band_blocks
from ..parts.blocks import Block, Chapter, Drawing, Figure, Table, paired
from ..parts.dipole_table import dipoles
from ..parts.direction_tables import directions_table, field_tables
from ..parts.equation_table import equation_table
from ..parts.lobe_table import lobes
from ..parts.search import search_blocks
from ..parts.text.quotes import prose_block
from ..parts.tolerance import tolerance_blocks
from ..parts.variant_details import details_of_variants
from ..rendering.html import Templates
from ..rendering.page import Page, document_page
from .build_page import build_page
from .tiles import tile_spreads, tiles


def datasheet_page(templates: Templates, evaluation: Evaluation) -> Page:
    return document_page(templates, "datasheet.html", evaluation.design, **datasheet(evaluation))


def datasheet(evaluation: Evaluation) -> dict[str, Any]:
    """The variables of templates/datasheet.html."""
    design = evaluation.design
    # Whoever chooses between designs has one transmitter, so a datasheet compares at equal power.
    style = replace(design.front.style, compare=design.front.style.compare or "gain")
    chapter = Chapter(replace(design.front, style=style))
    words = chapter.words = chapter.words.in_units_of(design)
    found = verdicts(evaluation)
    main = list(evaluation.main_cuts)
    further = _further_cuts(evaluation)
    drawn = [cut for cut in further if _is_worth_drawing(evaluation, cut)]
    listed = [cut for cut in further if _is_worth_listing(evaluation, cut)]
    # A cut that the spec names gets a full diagram, and a default one a sketch by its equation.
    # That equation is the ideal antenna's, so real wires get no sketch.
    in_full = drawn if design.cuts else []
    sketched = [] if design.cuts or design.antenna.has_real_wires else drawn
    notes = design.front.notes
    step = design.front.style.field_table
    facts = description(words, design) + _figures(words, evaluation)
    arrangement = drawings.arrangement_drawing(chapter, evaluation)
    polars = [drawings.polar_figure(chapter, evaluation, cut) for cut in main]
    return {
        "summary": summary(words, design.antenna),
        "frequency": _frequency(words, evaluation),
        "passed": all(verdict.passed for verdict in found) if found else None,
        "tiles": tiles(words, evaluation),
        "tile_spreads": tile_spreads(words, evaluation),
        "arrangement": Figure([arrangement]),
        "facts": Table.of("facts", [], facts),
        "characteristics": paired(polars),
        "legend": _legend(words, polars),
        "requirements": key_figures.requirements(words, evaluation, found) if found else None,
        "warnings": _warnings(words, evaluation),
        "notes": notes and prose_block(chapter, notes, [evaluation], through_main=True),
        "search": search_blocks(chapter, evaluation),
        "tolerance": tolerance_blocks(chapter, evaluation),
        "directions": directions_table(words, evaluation) if design.directions else None,
        "field_table": field_tables(words, evaluation, step) if step else None,
        "equations": _equations(chapter, evaluation, main + drawn, sketched),
        "further": paired([drawings.polar_figure(chapter, evaluation, cut) for cut in in_full]),
        "lobes": lobes(words, evaluation, main + listed),
        "levels": drawings.overview_figures(chapter, evaluation),
        "variants": _variants(chapter, evaluation),
        "dipoles": dipoles(words, evaluation),
        "measured": _measured(chapter, evaluation),
        "band": band_blocks(chapter, evaluation),
        "build": build_page(chapter, evaluation),
        "assumptions": _assumptions(words, evaluation),
    }


def _frequency(words: Words, evaluation: Evaluation) -> str:
    wavelength = evaluation.design.wavelength
    if wavelength is None:
        return ""
    frequency = figure_cell(words, evaluation, "frequency_hz")
    return f"{frequency} (λ = {words.distance(wavelength)})"


def _figures(words: Words, evaluation: Evaluation) -> list[tuple[str, str]]:
    """The front-to-back ratio stands after the directivity."""
    rows = antenna_rows(words, evaluation)
    if ratio := _front_to_back(words, evaluation):
        rows.insert(1, (words("figure.front_to_back_db"), ratio))
    return rows + _yield(words, evaluation)


def _front_to_back(words: Words, evaluation: Evaluation) -> str:
    """Empty where it would say nothing, as for a beam that goes all round."""
    elevation = round(evaluation.peak.elevation)
    cuts = [cut for cut in evaluation.main_cuts if cut.main_lobes and cut.plane != "cross"]
    if not cuts or not has_a_front(evaluation):
        return ""
    ratio = figure_cell(words, evaluation, f"{cuts[0].plane}.front_to_back_db", cuts[0])
    if ratio == words.level(0):
        return words("figure.both_ways", ratio=ratio)
    # A line steered off its broadside has a mirror lobe, which is not straight behind the beam.
    main = evaluation.main_lobe(cuts[0])
    equals = [lobe.angle for lobe in cuts[0].main_lobes if lobe is not main]
    if others := [angle for angle in equals if not is_within(main, angle)]:
        angles = direction_list(words, cuts[0], others, most=3, decimals=1)
        return words("figure.but_equal_lobe", ratio=ratio, angles=angles)
    if elevation in (-90, 0, 90):
        return ratio
    both_at = words.elevation_text(evaluation.peak.elevation)
    return words("figure.against_behind", ratio=ratio, elevation=both_at)


def _yield(words: Words, evaluation: Evaluation) -> list[tuple[str, str]]:
    """That the design meets its requirements says little if few built antennas do."""
    if not (evaluation.design.tolerance and evaluation.design.requirements):
        return []
    tolerances = tolerances_of(evaluation)
    assert tolerances
    text = words("figure.yield_of", share=share(words, tolerances.share_passing))
    return [(words("figure.yield"), Markup("<b>%s</b>") % text)]


def _warnings(words: Words, evaluation: Evaluation) -> list[str]:
    texts = [words.notice(notice) for notice in with_variants(words, evaluation)]
    if evaluation.design.found:
        texts.insert(0, conflict(words, evaluation))
    return [text for text in texts if text]


def _further_cuts(evaluation: Evaluation) -> list[Cut]:
    """The result's cuts in planes that page one does not show."""
    shown = {(cut.plane, round(cut.at, 3)) for cut in evaluation.main_cuts}
    by_plane = {(cut.plane, round(cut.at, 3)): cut for cut in fair_cuts(evaluation)}
    return [cut for plane, cut in by_plane.items() if plane not in shown]


def _is_worth_listing(evaluation: Evaluation, cut: Cut) -> bool:
    """Of a default cut that is round, the level says something even where it is low."""
    return cut.shape == "round" or _is_worth_drawing(evaluation, cut)


def _is_worth_drawing(evaluation: Evaluation, cut: Cut) -> bool:
    """A default cut is not, if it is round or misses the beam."""
    if evaluation.design.cuts:
        return True
    return cut.shape == "directional" and not evaluation.misses_beam(cut)


def _legend(words: Words, polars: list[Figure]) -> list[Block]:
    """A key to the marks that the diagrams use, and to no others."""
    canvases = [figure.drawings[0].canvas for figure in polars]
    text = legend_text(canvases, words)
    return [Figure([Drawing.of(legend(canvases, words), text)])] if text else []


def _equations(
    chapter: Chapter, evaluation: Evaluation, cuts: list[Cut], sketched: list[Cut]
) -> Table | None:
    """Where parasitic wires shape the pattern, the ideal's equations say nothing about it.

    Nor has a single bent or joined wire any, or a design whose lines alone set its currents.
    """
    antenna = evaluation.antenna
    if evaluation.solution and not evaluation.solution.has_intent:
        return None
    if not antenna.dipoles.fed.all() or (antenna.count == 1 and not antenna.is_straight):
        return None
    return equation_table(chapter, evaluation, cuts, sketched)


def _variants(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    cases = evaluation.variants
    if not cases:
        return []
    is_one_pattern = evaluation.solution is not None and have_one_pattern([evaluation, *cases])
    if is_one_pattern:
        blocks: list[Block] = [drawings.trend_figure(chapter, cases)] if len(cases) > 2 else []
    else:
        blocks = _patterns_of_variants(chapter, cases)
    table = key_figures.comparison(chapter.words, cases, chapter.style.figures, is_one_pattern)
    return [*blocks, table, *details_of_variants(chapter.words, cases)]


def _patterns_of_variants(chapter: Chapter, cases: list[Evaluation]) -> list[Block]:
    planes = telling_planes(cases)
    blocks = drawings.grid_figures(chapter, cases, planes)
    if len(cases) > MOST_OVERLAID:
        blocks.append(drawings.trend_figure(chapter, cases))
    elif len(cases) > 1:
        blocks.append(drawings.overlay_figure(chapter, cases, planes[0]))
    return blocks


def _measured(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    if evaluation.design.measured is None:
        return []
    # Loaded here, since it brings the whole solver of feeds along.
    from .measurements import measurement_blocks

    return measurement_blocks(chapter, evaluation)


def _assumptions(words: Words, evaluation: Evaluation) -> list[str]:
    antenna = evaluation.antenna
    if antenna.soil and antenna.dipole.is_monopole:
        surroundings = "assume.monopoles_on_soil"
    elif antenna.soil:
        surroundings = "assume.soil"
    elif antenna.ground and not antenna.reflector:
        surroundings = "assume.ground"
    elif antenna.planes:
        surroundings = "assume.planes"
    else:
        surroundings = "assume.free"
    currents = "assume.solved" if antenna.has_real_wires else "assume.currents"
    keys = [currents, surroundings]
    if antenna.ground and evaluation.gain_dbi is not None:
        keys.append("assume.dipole_in_free_space")
    if evaluation.network:
        keys.append("assume.mismatch")
    if shows_both_parts(evaluation):
        keys.append("assume.parts")
    return [words(key) for key in (*keys, "notation.convention")]
