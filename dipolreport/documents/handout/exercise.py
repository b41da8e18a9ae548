"""An exercise's task with its blank polar paper, and its answers."""

from __future__ import annotations

from markupsafe import Markup

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...analysis.requirements import highest_lobe_db
from ...diagrams.polar import is_half, polar_paper
from ...spec.figure_names import PLANES
from ...spec.model import Exercise
from ...wording.captions import cut_angle, heading, variant_name
from ...wording.description import description
from ...wording.figures import direction_list, side_lobe
from ..parts.blocks import Block, Chapter, Drawing, Figure, Heading, Table, Text
from ..parts.equation_table import characteristic_lines
from ..parts.maths import lines_html

_LETTERS = "abcdefghijklmnopqrst"
_OF_THE_SPHERE = ("peak", "directivity_dbi")


def planes_drawn(exercise: Exercise, plane: str) -> list[str]:
    return [each for each in PLANES if each in exercise.ask] or [plane]


def _where(chapter: Chapter, cases: list[Evaluation], plane: str) -> str:
    """The cut's angle, unless that is itself something to be found."""
    cuts = [case.usual_cut(plane) for case in cases]
    stated = {at for asked, at in cases[0].design.cuts if asked == plane} | {0.0}
    if len({cut.at for cut in cuts}) == 1 and cuts[0].at in stated:
        return chapter.words("ask.at", angle=cut_angle(chapter.words, cuts[0]))
    return chapter.words("ask.through_main")


def task(
    chapter: Chapter,
    exercise: Exercise,
    cases: list[Evaluation],
    plane: str,
) -> list[Block]:
    """What is given and what is asked. Nothing here may come from the pattern."""
    words = chapter.words
    blocks: list[Block] = []
    for case in cases:
        rows = description(words, case.design)
        if len(cases) > 1:
            rows.insert(0, (words("column.variant"), variant_name(words, case.design)))
        blocks.append(Table.of("facts given", [], rows))
    if not exercise.ask:
        return blocks
    questions = [
        words(f"ask.{name}", where=_where(chapter, cases, name if name in PLANES else plane))
        for name in exercise.ask
    ]
    html = Markup('<ol class="questions">%s</ol>') % Markup().join(
        Markup("<li>%s</li>") % question for question in questions
    )
    if set(exercise.ask) - {*PLANES, *_OF_THE_SPHERE}:
        html = (
            Markup("<p>%s</p>") % words(f"ask.in_{plane}", where=_where(chapter, cases, plane))
            + html
        )
    return [*blocks, Text(html, "task")]


def blank_paper(chapter: Chapter, case: Evaluation, plane: str) -> Figure:
    words = chapter.words
    canvas = polar_paper(words, plane, is_half(case, case.usual_cut(plane)), chapter.style.accent)
    caption = words(f"caption.paper_{plane}")
    return chapter.figure([Drawing(lambda _: canvas, caption)], caption)


def answers(
    chapter: Chapter, exercise: Exercise, cases: list[Evaluation], plane: str
) -> list[Block]:
    words = chapter.words
    blocks: list[Block] = []
    for case in cases if exercise.ask else ():
        name = f": {variant_name(words, case.design)}" if len(cases) > 1 else ""
        rows = [
            (
                f"{letter}) {words(f'answer.{asked}')}",
                _answer(chapter, case, case.usual_cut(plane), asked),
            )
            for letter, asked in zip(_LETTERS, exercise.ask, strict=False)
        ]
        blocks += [Heading(words("heading.answers") + name), Table.of("facts answers", [], rows)]
    return blocks


def _answer(chapter: Chapter, case: Evaluation, cut: Cut, asked: str) -> str:
    words, lobe, peak = chapter.words, case.main_lobe(cut), case.peak
    match asked:
        case "equation":
            return lines_html(words, characteristic_lines(case, cut))
        case "horizontal" | "vertical":
            return words("answer.see_diagram")
        case "peak":
            elevation = f"φ = {words.round_angle(peak.elevation)}"
            return words.listed(
                [words.amplitude(peak.amplitude), heading(words, peak.azimuth), elevation]
            )
        case "directivity_dbi":
            return words.with_unit(case.directivity_dbi, "dBi", 2)
    if lobe is None:
        return words(f"cut.{cut.shape}")
    match asked:
        case "main_lobes" | "side_lobes" | "nulls":
            found = getattr(cut, asked)
            angles = found if asked == "nulls" else [each.angle for each in found]
            levels = [each.level_db for each in found] if asked == "side_lobes" else None
            return (
                direction_list(words, cut, angles, 40, 2, levels) if found else words("answer.none")
            )
        case "side_lobe_db":
            return side_lobe(words, highest_lobe_db(case, cut), 2)
        case "front_to_back_db":
            return words.level(lobe.front_to_back_db, 2)
    width = getattr(lobe, asked)
    if width is None:
        return words("answer.none")
    return words(
        "answer.of_lobe", width=words.angle(width, 2), lobe=words.direction(cut.plane, lobe.angle)
    )
