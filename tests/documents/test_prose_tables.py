import re

import pytest
from pypdf import PdfReader

from dipolreport.spec import limits
from tests.documents.handouts import THREE, as_text, editions
from tests.support import faults, load, run, write


def table(rows, columns, cell="{row}.{column:03}"):
    lines = [[f"h{column}" for column in range(columns)], ["--"] * columns]
    lines += [[cell.format(row=r, column=c) for c in range(columns)] for r in range(rows)]
    return "\n".join("|" + "|".join(line) + "|" for line in lines)


def handout(*texts):
    return {"sections": [{"title": "A", "text": text} for text in texts]}


@pytest.mark.parametrize("kind", ["handout", "datasheet"])
def test_all_of_a_wide_table_is_on_the_paper(folder, kind):
    text = table(2, 19) + "\n\n" + table(1, 3, "{column}" + "W" * 60)
    write("h.yaml", handout(text) if kind == "handout" else {"notes": text})
    run("build", "h.yaml", "--format", "pdf")
    starts = {}

    def note(text, matrix, text_matrix, *_):
        starts[text.strip()] = text_matrix[4] * matrix[0] + matrix[4]

    for page in PdfReader("build/h.pdf").pages:
        page.extract_text(visitor_text=note)
    found = " ".join(starts).split()
    assert all(f"{row}.{column:03}" in found for row in range(2) for column in range(19))
    assert max(starts.values()) < page.mediabox.width - 45


@pytest.mark.parametrize(("rows", "columns"), [(1100, 2), (50, 50)])
def test_a_large_table_keeps_every_cell_without_being_laid_out(rows, columns):
    page = editions(handout(table(rows, columns)))[""]
    assert "<td" not in page
    cells = {f"{row}.{column:03}" for row in range(rows) for column in range(columns)}
    assert cells <= set(as_text(page).split())
    assert max(len(line) for line in re.findall("<pre[^>]*>(?:<b>)?([^<]*)", page)) <= 85


def test_cells_beyond_the_head_are_warned_of():
    spec = "sections:\n- title: A\n  text: |\n    |a|b|\n    |-|-|\n    |1|2||\n    |1|2|3|\n"
    [notice] = load(spec).notices
    assert (notice.code, notice.location.line) == ("long_row", 7)


MOSTLY_EMPTY = "|a" * 250 + "|\n" + "|-" * 250 + "|\n" + "|\n" * 200
VARIED = {"title": "A", "design": THREE, "vary": {"group.count": list(range(2, 22))}}


@pytest.mark.parametrize(
    ("spec", "what"),
    [
        (handout(MOSTLY_EMPTY, MOSTLY_EMPTY), f"limit of {limits.TABLE_CELLS:,}"),
        ({"notes": MOSTLY_EMPTY + "\n" + MOSTLY_EMPTY}, "cells in tables"),
        (handout(*["$a$ " * 6000] * 2), "formulas"),
        (handout(*[f"${'a+' * 480}a$ " * 48] * 5), "characters in formulas"),
        ({"sections": [VARIED | {"exercise": {"ask": ["nulls"]}}] * 40}, "pages"),
    ],
    ids=["cells", "cells of a datasheet", "formulas", "their characters", "pages"],
)
def test_work_is_bounded_in_total(spec, what):
    [(*_, message)] = faults(spec)
    assert what in message
