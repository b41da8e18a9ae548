"""What the terminal says about a design. It speaks English, whatever the sheet's language."""

from __future__ import annotations

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.readout import figure
from dipolreport.analysis.requirements import Verdict, verdicts
from dipolreport.analysis.variants import is_built_anew
from dipolreport.errors import printable
from dipolreport.spec.figures.of_measurements import OF_MEASUREMENTS
from dipolreport.spec.model import Notice

from .antenna_rows import antenna_rows, peak_field
from .captions import cut_name, variant_name
from .description import summary
from .directions import direction_figures, sector_text
from .figure_text import (
    beam_widths,
    cut_length,
    demand,
    figure_cell,
    figure_name,
    gain_text,
    strength_names,
    value_text,
)
from .lobes import fair_cuts, lobe_rows
from .warnings import with_variants
from .words import Words

Rows = list[tuple[str, str]]

_MOST_DIPOLES = 16


def warning_line(notice: Notice, words: Words | None = None) -> str:
    return printable(f"{notice.location}: warning: {(words or Words()).notice(notice)}")


def warning_lines(evaluation: Evaluation) -> list[str]:
    """Of a design and its variants, with directions as its sheet counts them."""
    words = Words.for_terminal(evaluation.design.front).in_units_of(evaluation.design)
    return [warning_line(notice, words) for notice in with_variants(words, evaluation)]


def missed_lines(evaluation: Evaluation) -> list[str]:
    return [
        f"{verdict.requirement.location}: requirement missed: {_verdict(evaluation, verdict)}"
        for verdict in verdicts(evaluation)
        if not verdict.passed
    ]


def _verdict(evaluation: Evaluation, verdict: Verdict) -> str:
    words = Words()
    requirement = verdict.requirement
    value = value_text(words, evaluation, verdict)
    return f"{requirement.name} is {value}; required: {demand(words, requirement)}"


def report(evaluation: Evaluation) -> list[tuple[str, Rows]]:
    """Headings, each with rows of a name and a text."""
    words = Words.for_terminal(evaluation.design.front).in_units_of(evaluation.design)
    title = f"{evaluation.design.front.title} ({summary(words, evaluation.antenna)})"
    parts = [(title, _overview(words, evaluation))]
    for cut in fair_cuts(evaluation):
        rows = lobe_rows(words, evaluation, cut)
        if cut.shape != "silent":
            rows.insert(0, (words("figure.highest"), _peak(words, evaluation, cut)))
        parts.append((cut_name(words, cut), rows))
    if directions := evaluation.directions:
        rows = [(name, _towards(words, evaluation, name)) for name in directions]
        parts.append((words("heading.directions"), rows))
    if rows := _known(words, evaluation, _feed_names(evaluation)):
        parts.append((words("heading.feed_figures"), rows))
    if evaluation.design.measured:
        from .measured import advice

        rows = _known(words, evaluation, [each.name for each in OF_MEASUREMENTS])
        if text := advice(words, evaluation):
            rows.append((words("measured.advice"), text))
        parts.append((words("heading.measured"), rows))
    if evaluation.design.found or evaluation.design.tolerance:
        from . import search

        heading = "heading.search" if evaluation.design.found else "heading.tolerance"
        if rows := search.summary(words, evaluation):
            parts.append((words(heading), rows))
    if found := verdicts(evaluation):
        rows = [("met" if each.passed else "MISSED", _verdict(evaluation, each)) for each in found]
        parts.append((words("heading.requirements"), rows))
    if variants := evaluation.variants:
        names = strength_names(variants)
        rows = [(variant_name(words, each.design), _brief(words, each, names)) for each in variants]
        if is_built_anew(variants):
            lengths = [cut_length(words, each) for each in variants]
            rows.append((words("column.cut_to"), words.listed(lengths)))
            rows.append((words("heading.warning"), words("column.anew_note")))
        parts.append((words("heading.variants"), rows))
    return parts


def _peak(words: Words, evaluation: Evaluation, cut: Cut) -> str:
    """The equations of thin wires give the field in A, so that stands beside the gain."""
    text = gain_text(words, evaluation, cut.peak)
    if evaluation.gain_dbi is None or evaluation.solution:
        return text
    return f"{text} ({words.amplitude(cut.peak)})"


def _overview(words: Words, evaluation: Evaluation) -> Rows:
    peak = evaluation.peak
    direction = words.direction_in_words(peak.azimuth, peak.elevation, 2)
    if words.notation.kind == "azimuth":
        direction += f", bearing {words.angle(peak.bearing, 2)}"
    gain = words("figure.gain_unknown")
    if evaluation.gain_dbi is not None:
        gain = ", ".join(figure_cell(words, evaluation, name) for name in ("gain_dbi", "gain_dbd"))
    rows = [(words("figure.main_direction"), direction), (words("figure.gain"), gain)]
    if evaluation.gain_dbi is not None and not evaluation.solution:
        rows.append((words("figure.peak"), peak_field(words, evaluation)))
    if evaluation.is_steep:
        name = "cross_half_power_width"
        rows.append((figure_name(words, name), figure_cell(words, evaluation, name)))
    return rows + antenna_rows(words, evaluation)


def _feed_names(evaluation: Evaluation) -> list[str]:
    """The figures of real wires, their lines and their band."""
    solution = evaluation.solution
    count = min(evaluation.antenna.count, _MOST_DIPOLES) if solution else 0
    names = [f"feed.{n}.impedance" for n in range(1, count + 1)]
    # A tree of pairs has nearly two lines for each dipole.
    lines = min(len(solution.lines), 2 * _MOST_DIPOLES + 2) if solution else 0
    for n in range(1, lines + 1):
        names += [f"network.lines.{n}.{key}" for key in ("length_m", "series", "shunt")]
        if figure(evaluation, f"network.lines.{n}.reversed") == "yes":
            names.append(f"network.lines.{n}.reversed")
    names += ["network.match.series", "network.match.shunt"]
    return [*names, "band.gain_dbi", "band.front_to_back_db", "band.swr", "swr_bandwidth_hz"]


def _known(words: Words, evaluation: Evaluation, names: list[str]) -> Rows:
    known = [name for name in names if figure(evaluation, name) is not None]
    return [(figure_name(words, name), figure_cell(words, evaluation, name)) for name in known]


def _towards(words: Words, evaluation: Evaluation, name: str) -> str:
    texts = direction_figures(words, evaluation, name)
    figures = [f"{label} {text}" for label, text in texts.items()]
    return f"{sector_text(words, evaluation.directions[name])}: {', '.join(figures)}"


def _brief(words: Words, evaluation: Evaluation, strengths: list[str]) -> str:
    def cell(name: str) -> str:
        return figure_cell(words, evaluation, name)

    widths = [words.width(width) for width in beam_widths(evaluation)]
    planes = "across / vertical" if evaluation.is_steep else "horizontal / vertical"
    strength = ", ".join(f"{figure_name(words, name).lower()} {cell(name)}" for name in strengths)
    peak = evaluation.peak
    text = (
        f"{strength} towards {words.direction_in_words(peak.azimuth, peak.elevation)}, "
        f"width {' / '.join(widths)} ({planes}), side lobe {cell('highest_side_lobe_db')}"
    )
    for name in evaluation.design.front.style.figures:
        text += f", {name} {cell(name)}"
    return text
