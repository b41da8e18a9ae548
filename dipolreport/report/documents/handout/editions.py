"""The documents that one handout gives: the students' copy and the solutions, for each set."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from dipolreport.analysis.search import Searcher
from dipolreport.report.result import Json, as_json, handout_result
from dipolreport.spec.handout_model import Handout, Section

from ..rendering.html import Templates
from ..rendering.page import Edition
from .chapters import ChapterWriter, SectionEditions
from .pages import handout_page

#: Calls a function with each of so many sets of arguments, perhaps in other processes. It keeps
#: their order.
Run = Callable[[Callable[..., Any], Iterable[tuple[Any, ...]], int], Iterable[Any]]


def handout_editions(
    templates: Templates, handout: Handout, searcher: Searcher, media: list[str], run: Run
) -> list[Edition]:
    """In the order of the handout's `suffixes`."""
    versions = handout.sets or (handout,)

    def calls() -> Iterator[tuple[ChapterWriter, int, list[Section]]]:
        """One by one, so that earlier chapters are being written while a later one searches."""
        for version in versions:
            writer = ChapterWriter(templates, version.front, media, version.is_problem_set)
            for position, sections in enumerate(version.chapters, 1):
                yield writer, position, [searcher.section(section) for section in sections]

    count = sum(len(version.chapters) for version in versions)
    written = iter(list(run(ChapterWriter.write, calls(), count)))
    editions = []
    for version in versions:
        sections = [section for _ in version.chapters for section in next(written)]
        editions += _editions_of_a_set(templates, version, sections)
    return editions


def _editions_of_a_set(
    templates: Templates, handout: Handout, sections: list[SectionEditions]
) -> list[Edition]:
    """With exercises, the sources and the results go into the solutions alone."""

    def result(of_sections: list[Json]) -> bytes:
        return as_json(handout_result(handout, of_sections)).encode()

    whole = result([each.result for each in sections])
    students = handout_page(templates, handout, sections, solutions=False)
    if not handout.has_exercises:
        return [Edition(handout.suffixes[0], students, whole, is_archived=True)]
    told = [{**each.result, "designs": []} if each.solved else each.result for each in sections]
    solutions = handout_page(templates, handout, sections, solutions=True)
    return [
        Edition(handout.suffixes[0], students, result(told), is_archived=False),
        Edition(handout.suffixes[1], solutions, whole, is_archived=True),
    ]
