"""Makes each block of the table in spec/handout/blocks.py."""

from __future__ import annotations

from collections.abc import Sequence
from typing import assert_never

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.directions import PLANES, CutPlane
from dipolreport.report.diagrams.variants.series import MOST_OVERLAID
from dipolreport.report.wording.description import summary
from dipolreport.spec.handout.blocks import BlockKind
from dipolreport.spec.handout_model import Shown

from ..parts import drawings, key_figures
from ..parts.band import band_blocks
from ..parts.blocks import Block, Figure, InapplicableError
from ..parts.build import coupling_table, currents_table, feed_blocks
from ..parts.dipole_table import dipoles
from ..parts.equation_table import equation_table
from ..parts.lobe_table import lobes
from ..parts.search import search_blocks
from ..parts.tolerance import tolerance_blocks, tolerance_figure
from ..parts.variant_details import details_of_variants
from .derivation import derivation
from .explore import explore_figure
from .material import Material
from .teaching import Lesson, angles_figure, usual_angle

# More columns of key figures do not fit across the page.
_CUTS_SIDE_BY_SIDE = 4


def build(shown: Shown, material: Material, cases: list[Evaluation]) -> list[Block]:
    """The block for one design, or for all cases if it covers them. Raises InapplicableError."""
    chapter = material.chapter
    plane = material.section.plane
    kind = shown.kind
    if kind is BlockKind.ANGLES:
        return [angles_figure(chapter)]
    design = cases[0]
    match kind:
        case BlockKind.GEOMETRY:
            return [_geometry(material, design)]
        case BlockKind.PATH_DIFFERENCE:
            angle = material.section.angle
            if angle is None and material.hidden:
                # A direction that is chosen to suit the currents would tell of them.
                angle = usual_angle(plane)
            return [_lesson(material, design).path_difference(angle)]
        case BlockKind.PHASORS:
            return [_lesson(material, design).phasors(material.section.angle)]
        case BlockKind.CONSTRUCTION:
            return [_lesson(material, design).construction()]
        case BlockKind.MULTIPLICATION:
            return [_lesson(material, design).multiplication()]
        case BlockKind.UNIT_CIRCLE:
            return [_lesson(material, design).unit_circle()]
        case BlockKind.PATTERN_3D:
            return [drawings.solid_figure(chapter, design)]
        case BlockKind.EXPLORE:
            return [explore_figure(material, design, shown)]
        case BlockKind.DERIVATION:
            return derivation(chapter, design, material.cut(design), shown.steps or None)
        case BlockKind.EQUATIONS:
            return [equation_table(chapter, design, _cuts(design))]
        case BlockKind.HORIZONTAL:
            return _polar(material, cases, "horizontal")
        case BlockKind.VERTICAL:
            return _polar(material, cases, "vertical")
        case BlockKind.SERIES:
            return drawings.grid_figures(chapter, cases, material.series_planes)
        case BlockKind.OVERLAY:
            return [drawings.overlay_figure(chapter, _few(cases), material.series_planes[0])]
        case BlockKind.OVERLAY_DB:
            return [drawings.level_overlay_figure(chapter, _few(cases), material.series_planes[0])]
        case BlockKind.FIGURES:
            return _key_figures(material, cases)
        case BlockKind.TREND:
            if len(material.designs) > 1 or len(cases) < 2:
                raise InapplicableError("no_series")
            return [drawings.trend_figure(chapter, cases)]
        case BlockKind.LOBES:
            return [lobes(material.words, design, _cuts(design))]
        case BlockKind.LEVELS:
            return [drawings.levels_figure(chapter, design)]
        case BlockKind.SPHERE:
            return [drawings.sphere_figure(chapter, design)]
        case BlockKind.DIPOLES:
            return [dipoles(material.words, design)]
        case BlockKind.COUPLING:
            return _if_any([coupling_table(material.words, design)], "no_wires")
        case BlockKind.CURRENTS:
            return _if_any([currents_table(material.words, design)], "no_wires")
        case BlockKind.FEED:
            return _if_any(feed_blocks(chapter, design), "no_network")
        case BlockKind.BAND:
            return _if_any(band_blocks(chapter, design), "no_band")
        case BlockKind.SEARCH:
            return _if_any(search_blocks(chapter, design), "no_search")
        case BlockKind.TOLERANCE:
            blocks = _if_any(tolerance_blocks(chapter, design), "no_tolerance")
            return [*blocks, tolerance_figure(chapter, design)]
        case _:
            assert_never(kind)


def _if_any(blocks: Sequence[Block | None], reason: str) -> list[Block]:
    found = [block for block in blocks if block]
    if not found:
        raise InapplicableError(reason)
    return found


def _few(cases: list[Evaluation]) -> list[Evaluation]:
    if len(cases) > MOST_OVERLAID:
        raise InapplicableError("many_curves")
    return cases


def _cuts(design: Evaluation) -> list[Cut]:
    """Those that the design names, or else the usual one of each plane."""
    if design.design.cuts:
        return design.cuts
    return [design.usual_cut(plane) for plane in PLANES]


def _lesson(material: Material, design: Evaluation) -> Lesson:
    return Lesson(material.chapter, design, material.cut(design))


def _geometry(material: Material, design: Evaluation) -> Figure:
    drawing = drawings.arrangement_drawing(material.chapter, design, currents=not material.hidden)
    return material.chapter.figure([drawing], f"{summary(material.words, design.antenna)}.")


def _polar(material: Material, cases: list[Evaluation], plane: CutPlane) -> list[Block]:
    chapter = material.chapter
    if len(cases) > 1:
        return drawings.grid_figures(chapter, cases, (plane,))
    return [drawings.polar_figure(chapter, cases[0], cases[0].usual_cut(plane))]


def _key_figures(material: Material, cases: list[Evaluation]) -> list[Block]:
    section = material.section
    if len(cases) > 1:
        return [
            key_figures.comparison_in_plane(
                material.words, cases, material.series_planes[0], names=section.figures
            ),
            *details_of_variants(material.words, cases),
        ]
    cuts = _cuts(cases[0])
    return [
        key_figures.of_cuts(material.words, cases[0], cuts[first : first + _CUTS_SIDE_BY_SIDE])
        for first in range(0, len(cuts), _CUTS_SIDE_BY_SIDE)
    ]
