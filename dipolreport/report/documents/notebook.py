"""A design's diagrams and key figures outside a sheet, as a notebook shows them."""

from __future__ import annotations

from markupsafe import Markup

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.wording.description import summary
from dipolreport.report.wording.messages import missed_lines, warning_lines

from .datasheet.tiles import tiles
from .parts import drawings
from .parts.blocks import Chapter, Drawing
from .parts.text.titles import plain

_LINE = 13  # points
# A notebook shares its style sheets between all cells, so each element carries its own style.
_TILE = Markup(
    '<div style="padding:.5em 1.8em .5em 0"><small>%s</small><br>'
    '<b style="font-size:1.4em">%s</b><br><small>%s</small></div>'
)
_ROW = Markup('<div style="display:flex;flex-wrap:wrap;align-items:center">%s</div>')
_PICTURE = Markup('<img style="background:white;max-width:100%%;margin:0" alt="%s" src="%s">')


def named_drawing(evaluation: Evaluation, name: str) -> Drawing:
    """That of the block with this name. A cut has no caption here, so it gets a title."""
    chapter = Chapter(evaluation.design.front)
    if name == "geometry":
        return drawings.arrangement_drawing(chapter, evaluation)
    if name == "pattern_3d":
        return drawings.solid_figure(chapter, evaluation).drawings[0]
    cut = evaluation.usual_cut("horizontal" if name == "horizontal" else "vertical")
    figure = drawings.polar_figure(chapter, evaluation, cut)
    (drawing,) = figure.drawings
    canvas = drawing.canvas
    canvas.height += 2 * _LINE
    middle = canvas.width / 2
    canvas.text((middle, canvas.height - 0.7 * _LINE), drawing.title, canvas.accent, 8, bold=True)
    if note := figure.scale_note:
        canvas.text((middle, canvas.height - 1.6 * _LINE), note(drawing.scale))
    return drawing


def overview(evaluation: Evaluation) -> str:
    """HTML with what page one of the datasheet shows."""
    front = evaluation.design.front
    words = Chapter(front).words
    shown = [named_drawing(evaluation, name) for name in ("horizontal", "vertical", "geometry")]
    remarks = [*missed_lines(evaluation), *warning_lines(evaluation)]
    parts = [
        Markup("<h4>%s</h4>") % plain(words, front.title),
        Markup("<p>%s</p>") % summary(words, evaluation.antenna),
        _ROW % Markup().join(_TILE % tile for tile in tiles(words, evaluation)),
        *(Markup("<p><b>%s</b></p>") % remark for remark in remarks),
        _ROW % Markup().join(_PICTURE % (each.alt, each.url) for each in shown),
    ]
    return "\n".join(parts)
