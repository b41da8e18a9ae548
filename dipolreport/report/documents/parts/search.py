"""The blocks about a search: what was free, what was found, and with what margins."""

from __future__ import annotations

from collections.abc import Iterator

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.requirements import verdict, verdicts
from dipolreport.analysis.search.results import conflict_of
from dipolreport.errors import SpecError
from dipolreport.report.diagrams.cuts.layers import Curve
from dipolreport.report.diagrams.cuts.levels import levels
from dipolreport.report.wording import search as wording
from dipolreport.report.wording.figure_text import demand, figure_cell, figure_name, value_text
from dipolreport.report.wording.words import NOTHING, Words
from dipolreport.spec.model import Design
from dipolreport.spec.search_model import FreeKey

from .blocks import Block, Cell, Chapter, Table, paragraph

# A longer list gets a table of its own, with one row an entry.
_MOST_ENTRIES_AMONG_SINGLE_VALUES = 3
_LISTS_SIDE_BY_SIDE = 3


def search_blocks(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    """There are none for a design that was not searched for."""
    design = evaluation.design
    if design.found is None:
        return []
    words = chapter.words
    try:
        start = Evaluation(design.found.start)
    except SpecError:
        start = None
    layers = [Curve.of(words("search.start"), start)] if start else []
    return [
        paragraph(wording.claim(words, evaluation), "lead"),
        _margins(words, evaluation, start),
        *_value_tables(words, design),
        chapter.picture(levels(evaluation, words, layers), words("search.caption")),
    ]


def _margins(words: Words, evaluation: Evaluation, start: Evaluation | None) -> Table:
    assert evaluation.design.search is not None
    rows: list[list[str | Cell]] = []
    if goal := evaluation.design.search.goal:
        wanted = words("search.goal_largest" if goal.maximise else "search.goal_smallest")
        before = figure_cell(words, start, goal.name) if start else NOTHING
        after = figure_cell(words, evaluation, goal.name)
        rows.append([figure_name(words, goal.name), wanted, before, after, NOTHING])
    in_conflict = conflict_of(evaluation)
    for found in verdicts(evaluation):
        requirement = found.requirement
        style = "missed" if not found.passed else ""
        if found.passed and requirement.name not in in_conflict:
            style = "met"
        wanted = demand(words, requirement)
        before = value_text(words, start, verdict(start, requirement)) if start else NOTHING
        after = value_text(words, evaluation, found)
        margin = Cell(wording.margin(words, found), style=style)
        rows.append([figure_name(words, requirement.name), wanted, before, after, margin])
    keys = ("column.figure", "column.demand", "search.start", "search.found", "search.margin")
    return Table.of("numbers findings", [words(key) for key in keys], rows)


def _value_tables(words: Words, design: Design) -> Iterator[Table]:
    """One for the single values, and one for each few lists of the same length."""
    assert design.search is not None and design.found is not None
    found = wording.found_texts(words, design)
    texts = {
        free.path: (
            wording.free_range(words, design, free),
            wording.free_value(words, design, free, free.start),
            found[free.path],
        )
        for free in design.search.values
    }
    lists: dict[int, list[FreeKey]] = {}
    rows: dict[str, list[str]] = {}
    for key in design.search.keys:
        if len(key.value_paths) > _MOST_ENTRIES_AMONG_SINGLE_VALUES:
            lists.setdefault(len(key.value_paths), []).append(key)
        else:
            rows |= {path: [path, *texts[path]] for path in key.value_paths}
    if rows:
        head = [words(f"search.{name}") for name in ("free_value", "bounds", "start", "found")]
        yield Table.of("numbers findings", head, list(rows.values()))
    for keys in lists.values():
        for first in range(0, len(keys), _LISTS_SIDE_BY_SIDE):
            yield _lists_table(words, keys[first : first + _LISTS_SIDE_BY_SIDE], texts)


def _lists_table(
    words: Words, keys: list[FreeKey], texts: dict[str, tuple[str, str, str]]
) -> Table:
    head = [words("search.entry")]
    notes = []
    for key in keys:
        head.append(words("search.start_and_found", path=key.path))
        ranges = [texts[path][0] for path in key.value_paths]
        notes.append(f"{key.path} {max(ranges, key=ranges.count)}")
    rows = []
    for number, paths in enumerate(zip(*(key.value_paths for key in keys), strict=True), 1):
        rows.append([str(number), *(" → ".join(texts[path][1:]) for path in paths)])
    return Table.of(
        "numbers findings", head, rows, f"{words('search.bounds')}: {'; '.join(notes)}."
    )
