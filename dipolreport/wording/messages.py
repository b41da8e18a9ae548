"""What the terminal says about a design. It speaks English, whatever the sheet's language."""

from __future__ import annotations

from ..analysis.evaluation import Evaluation
from ..analysis.requirements import Verdict, highest_of_main_cuts, verdicts
from ..errors import printable
from ..spec.model import Notice
from .captions import cut_name, variant_name
from .description import summary
from .figures import antenna_rows, demand, value_text
from .lobes import lobe_rows
from .words import Words


def warning_line(notice: Notice) -> str:
    return printable(f"{notice.location}: warning: {Words().notice(notice)}")


def missed_lines(evaluation: Evaluation) -> list[str]:
    return [
        f"{verdict.requirement.location}: requirement missed: {_verdict(verdict)}"
        for verdict in verdicts(evaluation)
        if not verdict.passed
    ]


def _verdict(verdict: Verdict) -> str:
    words, requirement = Words(), verdict.requirement
    value = value_text(words, verdict)
    return f"{requirement.name} is {value}; required: {demand(words, requirement)}"


def report(evaluation: Evaluation) -> list[tuple[str, list[tuple[str, str]]]]:
    """Headings, each with rows of a name and a text."""
    words, peak = Words(), evaluation.peak
    angles = {"azimuth": peak.azimuth, "elevation": peak.elevation, "bearing": peak.bearing}
    direction = ", ".join(f"{name} {words.angle(angle, 2)}" for name, angle in angles.items())
    gain = words("figure.gain_unknown")
    if evaluation.gain_dbi is not None:
        gains = (evaluation.gain_dbi, "dBi"), (evaluation.gain_dbd, "dBd")
        gain = ", ".join(words.with_unit(value, unit, 2) for value, unit in gains)
    rows = [(words("figure.main_direction"), direction), (words("figure.gain"), gain)]
    title = f"{evaluation.design.front.title} ({summary(words, evaluation.antenna)})"
    parts = [(title, rows + antenna_rows(words, evaluation))]
    for cut in evaluation.cuts:
        top = (words("figure.peak"), words.amplitude(cut.peak))
        parts.append((cut_name(words, cut), [top, *lobe_rows(words, cut)]))
    if found := verdicts(evaluation):
        rows = [("met" if each.passed else "MISSED", _verdict(each)) for each in found]
        parts.append((words("heading.requirements"), rows))
    if evaluation.variants:
        rows = [
            (variant_name(words, each.design), _brief(words, each)) for each in evaluation.variants
        ]
        parts.append((words("heading.variants"), rows))
    return parts


def _brief(words: Words, evaluation: Evaluation) -> str:
    peak, cuts = evaluation.peak, evaluation.main_cuts
    widths = " / ".join(words.width(evaluation.half_power_width(cut)) for cut in cuts)
    return (
        f"directivity {words.with_unit(evaluation.directivity_dbi, 'dBi', 2)} towards "
        f"{words.angle(peak.azimuth)} / {words.angle(peak.elevation)}, width {widths}, "
        f"side lobe {words.level(highest_of_main_cuts(evaluation))}"
    )
