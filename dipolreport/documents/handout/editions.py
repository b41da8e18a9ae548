"""The documents that one handout gives: the students' copy and the solutions, for each set."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from ...result import Json, handout_result
from ...spec.model import Handout
from ..parts.quotes import check_formulas
from ..rendering.html import Templates
from ..rendering.page import Page
from .pages import SetSection, handout_page, set_section

#: Calls a function with each set of arguments, perhaps in other processes. Keeps their order.
Run = Callable[[Callable[..., Any], Sequence[tuple[Any, ...]]], Sequence[Any]]


@dataclass(frozen=True)
class Edition:
    """`suffix` follows the spec's stem in the file's name.

    The PDF of an edition that `is_archived` holds the sources and the result. A students' copy
    with exercises never is, since the answers follow from the sources.
    """

    suffix: str
    page: Page
    result: Json
    is_archived: bool


def handout_editions(
    templates: Templates, handout: Handout, media: list[str], run: Run
) -> list[Edition]:
    check_formulas(handout)
    calls = [(templates, handout.front, media, *each) for each in enumerate(handout.sections, 1)]
    sections: list[SetSection] = list(run(set_section, calls))
    whole = handout_result(handout, [each.result for each in sections])
    students = handout_page(templates, handout, sections, solutions=False)
    if not any(section.exercise for section in handout.sections):
        return [Edition("", students, whole, is_archived=True)]
    told = [each.result | ({"designs": []} if each.solved is not None else {}) for each in sections]
    solutions = handout_page(templates, handout, sections, solutions=True)
    return [
        Edition("", students, handout_result(handout, told), is_archived=False),
        Edition("-solutions", solutions, whole, is_archived=True),
    ]
