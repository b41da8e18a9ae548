"""What else tells the variants of a series apart: their found values, and their SWR by band."""

from __future__ import annotations

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.wording.captions import variant_name
from dipolreport.report.wording.search import found_rows
from dipolreport.report.wording.words import NOTHING, Words

from .band_table import band_name, extremes
from .blocks import Table

_MOST_COLUMNS = 6


def details_of_variants(words: Words, cases: list[Evaluation]) -> list[Table]:
    found = [dict(found_rows(words, case.design)) if case.design.found else {} for case in cases]
    by_band = [_swr_by_band(words, case) for case in cases]
    note = words("column.found_note")
    return [*_tables(words, cases, found, note), *_tables(words, cases, by_band, "")]


def _swr_by_band(words: Words, case: Evaluation) -> dict[str, str]:
    if not (case.network and case.band and len(case.band.sweeps) > 1):
        return {}
    cells = {}
    for sweep in case.band.sweeps:
        head = words("column.swr_in", band=band_name(words, sweep))
        cells[head] = extremes(words, "swr", (point.swr or 1 for point in sweep.points))
    return cells


def _tables(
    words: Words, cases: list[Evaluation], cells: list[dict[str, str]], note: str
) -> list[Table]:
    """As many as their columns need. `cells` are those of each case, by their heads."""
    heads = list(dict.fromkeys(head for row in cells for head in row))
    tables = []
    for first in range(0, len(heads), _MOST_COLUMNS):
        shown = heads[first : first + _MOST_COLUMNS]
        rows = [
            [variant_name(words, case.design), *(row.get(head, NOTHING) for head in shown)]
            for case, row in zip(cases, cells, strict=True)
        ]
        tables.append(Table.of("numbers findings", [words("column.variant"), *shown], rows, note))
    return tables
