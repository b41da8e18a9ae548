"""The figures of a spec on the terminal."""

from __future__ import annotations

from pathlib import Path

from ..analysis.evaluation import Evaluation
from ..result import HandoutResult, as_json, result_of
from ..spec.handout_model import Handout
from ..spec.loading import load_spec
from ..spec.sources import Sources
from ..wording.messages import missed_lines, report, warning_line
from ..wording.warnings import with_variants
from ..wording.words import Words
from .terminal import Terminal


def print_figures(terminal: Terminal, path: Path, in_json: bool) -> None:
    spec = load_spec(Sources(path))
    if isinstance(spec, Handout):
        terminal.warn([warning_line(notice) for notice in spec.all_notices])
        if in_json:
            terminal.write(as_json(HandoutResult(spec).to_dict()))
            return
        for number, section in enumerate(spec.sections, 1):
            for design in section.designs:
                _print(terminal, Evaluation(design), f"Section {number}, {section.title}: ")
        return
    evaluation = Evaluation(spec)
    if in_json:
        terminal.write(as_json(result_of(evaluation)))
    else:
        _print(terminal, evaluation)
    terminal.warn([warning_line(notice) for notice in with_variants(Words(), evaluation)])
    terminal.fail(missed_lines(evaluation))


def _print(terminal: Terminal, evaluation: Evaluation, prefix: str = "") -> None:
    for number, (heading, rows) in enumerate(report(evaluation)):
        terminal.table(heading if number else prefix + heading, rows)
