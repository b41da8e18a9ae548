"""What the terminal says about a design. It speaks English, whatever the sheet's language."""

from __future__ import annotations

from ..analysis.evaluation import Evaluation
from ..analysis.figures import number
from ..analysis.requirements import Verdict, verdicts
from ..errors import printable
from ..spec.model import Notice
from .captions import cut_name, variant_name
from .description import summary
from .figures import antenna_rows, demand, figure_cell, value_text
from .lobes import lobe_rows
from .words import Words

Rows = list[tuple[str, str]]


def warning_line(notice: Notice) -> str:
    return printable(f"{notice.location}: warning: {Words().notice(notice)}")


def missed_lines(evaluation: Evaluation) -> list[str]:
    return [
        f"{verdict.requirement.location}: requirement missed: {_verdict(verdict)}"
        for verdict in verdicts(evaluation)
        if not verdict.passed
    ]


def _verdict(verdict: Verdict) -> str:
    words = Words()
    requirement = verdict.requirement
    value = value_text(words, verdict)
    return f"{requirement.name} is {value}; required: {demand(words, requirement)}"


def report(evaluation: Evaluation) -> list[tuple[str, Rows]]:
    """Headings, each with rows of a name and a text."""
    words = Words()
    title = f"{evaluation.design.front.title} ({summary(words, evaluation.antenna)})"
    parts = [(title, _overview(words, evaluation))]
    for cut in evaluation.cuts:
        peak = (words("figure.peak"), words.amplitude(cut.peak))
        parts.append((cut_name(words, cut), [peak, *lobe_rows(words, cut)]))
    if found := verdicts(evaluation):
        rows = [("met" if each.passed else "MISSED", _verdict(each)) for each in found]
        parts.append((words("heading.requirements"), rows))
    if variants := evaluation.variants:
        rows = [(variant_name(words, each.design), _brief(words, each)) for each in variants]
        parts.append((words("heading.variants"), rows))
    return parts


def _overview(words: Words, evaluation: Evaluation) -> Rows:
    direction = ", ".join(
        f"{name} {words.angle(number(evaluation, f'peak.{name}'), 2)}"
        for name in ("azimuth", "elevation", "bearing")
    )
    gain = words("figure.gain_unknown")
    if evaluation.gain_dbi is not None:
        gain = ", ".join(figure_cell(words, evaluation, name) for name in ("gain_dbi", "gain_dbd"))
    rows = [(words("figure.main_direction"), direction), (words("figure.gain"), gain)]
    return rows + antenna_rows(words, evaluation)


def _brief(words: Words, evaluation: Evaluation) -> str:
    def cell(name: str) -> str:
        return figure_cell(words, evaluation, name)

    widths = [words.width(evaluation.half_power_width(cut)) for cut in evaluation.main_cuts]
    return (
        f"directivity {cell('directivity_dbi')} "
        f"towards {cell('peak.azimuth')} / {cell('peak.elevation')}, "
        f"width {' / '.join(widths)}, side lobe {cell('highest_side_lobe_db')}"
    )
