"""Makes each block of the table in spec/blocks.py."""

from __future__ import annotations

from functools import partial
from typing import assert_never

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...antenna.directions import CutPlane
from ...diagrams.polar import scale_note
from ...diagrams.series import MOST_OVERLAID
from ...spec.blocks import BlockKind
from ...spec.figure_names import PLANES
from ...wording.captions import cut_name
from ...wording.description import summary
from ..parts import drawings, key_figures, tables
from ..parts.blocks import Block, Figure
from ..parts.equation_table import equation_table
from . import teaching
from .derivation import Derivation
from .inapplicable import InapplicableError
from .material import Material

# More columns of key figures do not fit across the page.
_CUTS_SIDE_BY_SIDE = 4


def build(kind: BlockKind, material: Material, cases: list[Evaluation]) -> list[Block]:
    """The block for one design, or for all cases if it covers them. Raises InapplicableError."""
    chapter = material.chapter
    plane = material.section.plane
    design = cases[0]
    match kind:
        case BlockKind.GEOMETRY:
            return [_geometry(material, design)]
        case BlockKind.PATH_DIFFERENCE:
            cut = material.cut(design)
            return [teaching.path_difference_figure(chapter, design, cut, _angle(material, design))]
        case BlockKind.PHASORS:
            cut = material.cut(design)
            return [teaching.phasor_figure(chapter, design, cut, _angle(material, design))]
        case BlockKind.CONSTRUCTION:
            return [teaching.construction_figure(chapter, design, material.cut(design))]
        case BlockKind.MULTIPLICATION:
            return [teaching.multiplication_figure(chapter, design, material.cut(design))]
        case BlockKind.DERIVATION:
            return Derivation(chapter, design, material.cut(design)).blocks()
        case BlockKind.EQUATIONS:
            return [equation_table(chapter, design, _cuts(design))]
        case BlockKind.HORIZONTAL:
            return _polar(material, cases, "horizontal")
        case BlockKind.VERTICAL:
            return _polar(material, cases, "vertical")
        case BlockKind.SERIES:
            return drawings.grid_figures(chapter, cases, PLANES)
        case BlockKind.OVERLAY:
            if len(cases) > MOST_OVERLAID:
                raise InapplicableError("many_curves")
            return [drawings.overlay_figure(chapter, cases, plane)]
        case BlockKind.FIGURES:
            return _key_figures(material, cases)
        case BlockKind.TREND:
            if len(material.designs) > 1 or len(cases) < 2:
                raise InapplicableError("no_series")
            return [drawings.trend_figure(chapter, cases)]
        case BlockKind.LOBES:
            return [tables.lobes(material.words, design, _cuts(design))]
        case BlockKind.LEVELS:
            return [drawings.levels_figure(chapter, design)]
        case BlockKind.SPHERE:
            return [drawings.sphere_figure(chapter, design)]
        case BlockKind.DIPOLES:
            return [tables.dipoles(material.words, design)]
        case _:
            assert_never(kind)


def _cuts(design: Evaluation) -> list[Cut]:
    """Those that the design names, or else the usual one of each plane."""
    if design.design.cuts:
        return design.cuts
    return [design.usual_cut(plane) for plane in PLANES]


def _angle(material: Material, design: Evaluation) -> float:
    """The direction of the path difference and the phasors, in degrees in the section's cut."""
    if material.section.angle is not None:
        return material.section.angle
    return teaching.telling_angle(design, material.cut(design))


def _geometry(material: Material, design: Evaluation) -> Figure:
    drawing = drawings.arrangement_drawing(material.chapter, design.antenna)
    return material.chapter.figure([drawing], f"{summary(material.words, design.antenna)}.")


def _polar(material: Material, cases: list[Evaluation], plane: CutPlane) -> list[Block]:
    chapter = material.chapter
    if len(cases) > 1:
        return drawings.grid_figures(chapter, cases, (plane,))
    cut = cases[0].usual_cut(plane)
    drawing = drawings.polar_drawing(chapter, cases[0], cut)
    note = partial(scale_note, material.words, cut.peak)
    return [chapter.figure([drawing], f"{cut_name(material.words, cut)}.", note)]


def _key_figures(material: Material, cases: list[Evaluation]) -> list[Block]:
    if len(cases) > 1:
        return [key_figures.comparison_in_plane(material.words, cases, material.section.plane)]
    cuts = _cuts(cases[0])
    return [
        key_figures.of_cuts(material.words, cases[0], cuts[first : first + _CUTS_SIDE_BY_SIDE])
        for first in range(0, len(cuts), _CUTS_SIDE_BY_SIDE)
    ]
