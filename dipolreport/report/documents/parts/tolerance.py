"""The blocks about tolerances: the yield, the percentiles, and the band on the diagrams."""

from __future__ import annotations

from markupsafe import Markup

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.search.tolerance import PERCENTILES, Spread, Tolerances, tolerances_of
from dipolreport.report.diagrams.cuts.layers import Layer, ShadedRange
from dipolreport.report.diagrams.cuts.levels import levels
from dipolreport.report.wording import search as wording
from dipolreport.report.wording.figure_text import demand, figure_name
from dipolreport.report.wording.words import Words

from .blocks import Block, Chapter, Figure, Table, paragraph

# A gain and a directivity that differ by less, in dB, read alike.
_SAME_GAIN = 0.005


def tolerance_layers(words: Words, evaluation: Evaluation) -> list[Layer]:
    """The band for a polar or dB diagram, if the design has tolerances."""
    tolerances = tolerances_of(evaluation)
    return [ShadedRange(words("tolerance.band"), tolerances.band)] if tolerances else []


def tolerance_blocks(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    """There are none for a design without tolerances."""
    tolerances = tolerances_of(evaluation)
    if tolerances is None:
        return []
    words = chapter.words
    text = Markup.escape(wording.errors(words, evaluation, tolerances))
    if evaluation.design.requirements:
        share = wording.share(words, tolerances.share_passing)
        text += Markup(" <b>%s</b>") % words("tolerance.share", share=share)
    return [paragraph(text, "lead"), _table(words, evaluation, tolerances)]


def tolerance_figure(chapter: Chapter, evaluation: Evaluation) -> Figure:
    """The dB diagram with the band."""
    words = chapter.words
    layers = tolerance_layers(words, evaluation)
    return chapter.picture(levels(evaluation, words, layers), words("tolerance.caption"))


def _table(words: Words, evaluation: Evaluation, tolerances: Tolerances) -> Table:
    required = {each.name: each for each in evaluation.design.requirements}
    low, _, high = (f"{share}\u00a0%" for share in PERCENTILES)
    head = [words("column.figure"), words("tolerance.design"), low, words("tolerance.median"), high]
    if required:
        head += [words("column.demand"), words("tolerance.passing")]
    rows = []
    for name, spread in _spreads(evaluation, tolerances).items():
        values = [spread.own, *(spread.percentiles or [None] * len(PERCENTILES))]
        texts = [wording.figure_text(words, evaluation, name, value) for value in values]
        if name in required and spread.passing is not None:
            texts += [demand(words, required[name]), wording.share(words, spread.passing)]
        elif len(set(texts)) == 1 or _repeats_another(name, spread, tolerances):
            continue
        elif required:
            texts += ["", ""]
        rows.append([figure_name(words, name), *texts])
    return Table.of("numbers findings", head, rows, words("tolerance.note"))


def _spreads(evaluation: Evaluation, tolerances: Tolerances) -> dict[str, Spread]:
    """A sheet with compass angles gives the main direction as a bearing."""
    names = list(tolerances.figures)
    is_required = any(each.name == "peak.azimuth" for each in evaluation.design.requirements)
    if evaluation.design.front.style.angles == "compass" and not is_required:
        names = ["peak.bearing" if name == "peak.azimuth" else name for name in names]
    return {name: tolerances.spread(name) for name in names}


def _repeats_another(name: str, spread: Spread, tolerances: Tolerances) -> bool:
    if name == "directivity_dbi" and (gain := tolerances.figures.get("gain_dbi")):
        return abs((spread.own or 0) - (gain.own or 0)) < _SAME_GAIN
    if name == "peak.azimuth":
        return any(other in tolerances.figures for other in ("peak.bearing", "peak.phi"))
    return name == "highest_side_lobe_db"
