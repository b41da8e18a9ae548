"""The documents that one handout gives: the students' copy and the solutions, for each set."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ...result import Json, as_json, handout_result
from ...spec.handout_model import Handout
from ..parts.quotes import check_formulas
from ..rendering.html import Templates
from ..rendering.page import Edition
from .pages import SetSection, handout_page, set_section

#: Calls a function with each set of arguments, perhaps in other processes. Keeps their order.
Run = Callable[[Callable[..., Any], Sequence[tuple[Any, ...]]], Iterable[Any]]


def handout_editions(
    templates: Templates, handout: Handout, media: list[str], run: Run
) -> list[Edition]:
    check_formulas(handout)
    calls = [(templates, handout.front, media, *each) for each in enumerate(handout.sections, 1)]
    sections: list[SetSection] = list(run(set_section, calls))
    whole = as_json(handout_result(handout, [each.result for each in sections])).encode()
    students = handout_page(templates, handout, sections, solutions=False)
    if not any(section.exercise for section in handout.sections):
        return [Edition("", students, whole, is_archived=True)]
    told: list[Json] = [
        each.result | ({"designs": []} if each.solved is not None else {}) for each in sections
    ]
    solutions = handout_page(templates, handout, sections, solutions=True)
    return [
        Edition("", students, as_json(handout_result(handout, told)).encode(), is_archived=False),
        Edition("-solutions", solutions, whole, is_archived=True),
    ]
