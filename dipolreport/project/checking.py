"""Finds the faults and warnings of a spec without making anything."""

from __future__ import annotations

from pathlib import Path

from .. import load
from ..analysis.evaluation import Evaluation
from ..spec.model import Design
from ..wording.messages import warning_line

# Beyond this many dipoles, warnings about the pattern are left to `evaluate` and `build`.
_QUICKLY_EVALUATED = 64


def warnings_of(path: Path) -> list[str]:
    """Raises SpecError for faults."""
    spec = load(path)
    if any(prose.formulas or prose.quotes for prose in spec.prose):
        from ..documents.quotes import check_formulas, check_quotes

        check_formulas(spec)
        check_quotes(spec)
    if not isinstance(spec, Design):
        return list(map(warning_line, spec.all_notices))
    is_small = spec.antenna.count <= _QUICKLY_EVALUATED and spec.antenna.extent < 30
    return list(map(warning_line, Evaluation(spec).notices if is_small else spec.notices))
