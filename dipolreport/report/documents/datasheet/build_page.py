"""The build page of a datasheet: what to cut and to buy, and what will then be measured."""

from __future__ import annotations

import math
from dataclasses import replace

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.directions import as_vector
from dipolreport.physics.network.model import FeedPlan
from dipolreport.physics.network.results import Solution
from dipolreport.physics.network.tree import lines_from
from dipolreport.report.wording.words import Words
from dipolreport.report.wording.workshop import Ruler

from ..parts import build
from ..parts.blocks import Block, Chapter, Heading, paragraph
from ..parts.drawings import arrangement_drawing
from .wires_table import wires_table

#: In dB. A smaller loss would be printed as 0.00 dB.
_LEAST_LOSS = 0.005
#: More rows than this are not listed in the table of currents; the JSON has them all.
_MOST_CURRENTS = 64


def build_page(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    """Nothing for a design without real wires."""
    solution = evaluation.solution
    if solution is None:
        return []
    words = chapter.words
    ruler = Ruler.of(words, evaluation.design)
    blocks: list[Block] = []
    if schematic := build.schematic_figure(chapter, evaluation):
        blocks.append(schematic)
    if remarks := [*_about_the_feed(words, solution, ruler), *_losses(words, evaluation, solution)]:
        blocks.append(paragraph(" ".join(remarks), "prose"))
    blocks += [Heading(words("build.wires")), wires_table(words, solution.structure, ruler)]
    blocks += _element_figure(chapter, evaluation)
    tables = {
        "cables": build.cables_table(words, evaluation),
        "parts": build.parts_table(words, evaluation),
        "currents": build.currents_table(words, evaluation) if _has_news(solution) else None,
    }
    for name, table in tables.items():
        if table:
            blocks += [Heading(words(f"build.{name}")), table]
    return blocks


def _has_news(solution: Solution) -> bool:
    """Whether the currents can differ from what the spec says."""
    if not 1 < solution.structure.count <= _MOST_CURRENTS or not solution.has_intent:
        return False
    are_forced = not solution.lines and solution.plan.drive == "currents"
    return not (are_forced and solution.structure.fed.all())


def _about_the_feed(words: Words, solution: Solution, ruler: Ruler) -> list[str]:
    if solution.network is None:
        return [words(f"build.no_feed_{solution.plan.drive}")]
    if solution.plan.lines == "solve" and solution.lines:
        half_wave = ruler.length(solution.plan.cable.velocity_factor / 2)
        return [words("build.found", half_wave=half_wave)]
    if solution.plan.lines == "harness":
        has_joints = any(len(lines_from(solution.lines, line.end)) == 1 for line in solution.lines)
        return [words("build.harness"), *([words("build.joints")] if has_joints else [])]
    return []


def _losses(words: Words, evaluation: Evaluation, solution: Solution) -> list[str]:
    """What is turned into heat on the way, each as it lowers the gain."""
    cables = solution.network.loss_db if solution.network else 0.0
    into_wires = solution.power / 10 ** (cables / 10)
    after_metal = into_wires - solution.metal_loss
    losses = {
        "cables": cables,
        "metal": 10 * math.log10(into_wires / after_metal),
        "loads": 10 * math.log10(after_metal / (after_metal - solution.load_loss)),
    }
    if evaluation.antenna.ground and evaluation.gain_dbi is not None:
        # All the rest goes into the soil, or into the resistance at the feet of monopoles.
        rest = evaluation.directivity_dbi - evaluation.gain_dbi - sum(losses.values())
        is_lossy = evaluation.antenna.soil or evaluation.antenna.ground.loss
        losses["ground"] = rest if is_lossy else 0
    entries = [
        words(f"build.loss_in_{where}", loss=words.level(loss, 2))
        for where, loss in losses.items()
        if loss >= _LEAST_LOSS
    ]
    return [words("build.losses", losses=words.listed(entries))] if entries else []


def _element_figure(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    """Of the first fed member that is no straight rod, if that does not stand alone already.

    In the drawing of its group it is too small to read.
    """
    antenna = evaluation.antenna
    if antenna.count == 1 or antenna.is_straight or evaluation.solution is None:
        return []
    dipoles = antenna.dipoles
    skeleton = evaluation.solution.structure.skeleton
    members = skeleton.member_of[skeleton.path_of]
    for number, shape in enumerate(antenna.shapes):
        bodies = set(skeleton.bodies[members == number])
        # A list of wires may need another member's to make a whole element.
        is_whole = not shape.wires or bodies.isdisjoint(skeleton.bodies[members != number])
        if dipoles.fed[number] and not shape.is_straight and is_whole:
            break
    else:
        return []
    dipole = replace(
        antenna.dipole,
        length=float(dipoles.lengths[number]),
        axis=as_vector(antenna.frames[number] @ dipoles.axes[number]),
        diameter=float(dipoles.diameters[number]),
        shape=shape,
    )
    alone = Evaluation(replace(evaluation.design, antenna=Antenna(dipole), feed=FeedPlan()))
    caption = chapter.words("shape.detail", number=number + 1)
    return [chapter.figure([arrangement_drawing(chapter, alone)], caption)]
