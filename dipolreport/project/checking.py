"""Finds the faults and warnings of a spec. Those about the pattern are left to a build."""

from __future__ import annotations

from pathlib import Path

from .. import load
from ..spec.model import Design


def warnings_of(path: Path) -> list[str]:
    """Raises SpecError for faults."""
    spec = load(path)
    if any(prose.formulas or prose.quotes for prose in spec.prose):
        from ..documents.parts.quotes import check_formulas, check_quoted_figures

        check_formulas(spec)
        check_quoted_figures(spec)
    notices = spec.notices if isinstance(spec, Design) else spec.all_notices
    if not notices:
        return []
    from ..wording.messages import warning_line

    return list(map(warning_line, notices))
