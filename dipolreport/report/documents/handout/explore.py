"""The block `explore`: the design as it is written, and all that templates/explore.js needs."""

from __future__ import annotations

import json
from dataclasses import asdict, replace
from typing import Any

import numpy as np
from markupsafe import Markup

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.diagrams.cuts import polar
from dipolreport.report.diagrams.cuts.scale import Scale
from dipolreport.report.wording.words import Words
from dipolreport.spec.handout.sliders import (
    lines_of,
    most_counts,
    phase_step_of,
    sliders_of,
)
from dipolreport.spec.handout_model import Shown
from dipolreport.spec.model import Design

from ..parts import drawings
from ..parts.blocks import Figure
from .material import Material
from .teaching import usual_angle

_ACROSS = 1e-9
_TEXTS = (
    *("count", "spacing", "phase_step", "also", "member", "reset", "hint", "arrangement"),
    *("phasors", "diagram", "direction", "width", "field", "ring", "round", "silent", "too_near"),
    *("no_images", "added_step"),
)


def explore_figure(material: Material, evaluation: Evaluation, shown: Shown) -> Figure:
    """The data rides in a drawing's note, which every released blocks.html writes as it is."""
    chapter = material.chapter
    words = chapter.words
    cut = material.cut(evaluation)
    figure = drawings.polar_figure(chapter, evaluation, cut)
    (pattern,) = figure.drawings
    design = evaluation.design
    sliders = sliders_of(design, shown.sliders, material.section.location)
    counts = most_counts(design.antenna, sliders)
    angle = material.section.angle
    data = _antenna(design, counts) | {
        "sliders": [asdict(each) for each in sliders],
        "cut": _cut(cut),
        "angle": usual_angle(cut.plane) if angle is None else angle,
        "scales": [
            _scale(evaluation, cut, words, each) for each in (pattern.scale, pattern.other_scale)
        ],
        "notation": words.for_script(),
        "texts": _texts(words, design),
    }
    text = json.dumps(data, separators=(",", ":"), ensure_ascii=False, default=np.ndarray.tolist)
    note = Markup('<span data-explore="%s">%s</span>') % (text, words("explore.as_written"))
    arrangement = replace(drawings.arrangement_drawing(chapter, evaluation), note=note)
    return replace(figure, drawings=[pattern, arrangement])


def _antenna(design: Design, counts: list[int]) -> dict[str, Any]:
    antenna = design.antenna
    dipole = antenna.dipole
    # With its image, a monopole has the field of one dipole, so each of the two counts half.
    strongest = dipole.strongest * (2 if dipole.is_monopole else 1) if dipole.length else 1
    return {
        "lines": [_line(design, depth, most) for depth, most in enumerate(counts)],
        "dipole": {
            "axis": None if dipole.isotropic else dipole.axis,
            "span": dipole.span,
            "strongest": strongest,
            "tips": [0, dipole.length]
            if dipole.is_monopole
            else [-dipole.span / 2, dipole.span / 2],
        },
        "aim": antenna.aim,
        "intended": antenna.intended_direction,
        "planes": [{"normal": each.normal, "distance": each.distance} for each in antenna.planes],
        "images": [[each.mirror, each.shift, each.flip] for each in antenna.images],
    }


def _line(design: Design, depth: int, most: int) -> dict[str, Any]:
    """`lead` is what a beam tilt adds to the phase step, in degrees for each λ of spacing."""
    line = lines_of(design.antenna)[depth]
    upright = lines_of(design.antenna.untilted)[depth]
    lead = 360 * upright.along[2] * np.sin(np.radians(line.beam_tilt))
    step = phase_step_of(design, depth)
    own_phases = line.phases - (step + lead * line.spacing) * np.arange(line.count)
    taper = line.taper
    return {
        "along": line.along,
        "count": line.count,
        "spacing": line.spacing,
        "phase_step": step,
        "lead": lead,
        "is_steered": bool(lead or abs(design.antenna.aim @ line.along) > _ACROSS),
        "phases": own_phases,
        "amplitudes": np.r_[line.amplitudes, np.ones(most - line.count)],
        "tapers": taper and [taper.weights(count).round(12) for count in range(1, most + 1)],
    }


def _cut(cut: Cut) -> dict[str, Any]:
    return asdict(cut.circle) | {"plane": cut.plane, "opening": cut.opening}


def _scale(evaluation: Evaluation, cut: Cut, words: Words, name: str) -> dict[str, Any]:
    scale = Scale.named(name, [cut])
    canvas = polar.empty_characteristic(evaluation, cut, words, scale)
    (grid,) = canvas.polar_grids
    x, y = grid.centre
    return asdict(scale) | {
        "name": words(f"scale.{name}"),
        "svg": canvas.svg(),
        "centre": [x, canvas.height - y],
        "radius": grid.radius,
    }


def _texts(words: Words, design: Design) -> dict[str, Any]:
    """A nested line is named by its place, from the outside in."""
    depths = len(design.antenna.groups)
    lines = [words("explore.line", number=depth + 1) for depth in range(depths)]
    if depths == 2:
        lines = [words("explore.outer"), words("explore.inner")]
    for depth, line in enumerate(lines_of(design.antenna.untilted)):
        if np.count_nonzero(line.along) == 1:
            axis = "xyz"[np.abs(line.along).argmax()]
            lines[depth] = words("explore.along", line=lines[depth], axis=axis)
    texts = {name: words(f"explore.{name}") for name in _TEXTS}
    return texts | {"scale": words("live.scale"), "lines": lines if depths > 1 else [""]}
