"""Pages are filled by laying a document out again, but never at any price."""

import pytest
from pypdf import PdfReader

import dipolreport
from dipolreport.report.documents.rendering import page_fitting
from dipolreport.report.documents.rendering.engine import load_weasyprint
from dipolreport.report.documents.rendering.page_fitting import fitted
from tests.support import A_QUARTER, empty_share, run, write


def test_pictures_under_a_heading_shrink_into_the_gap_before_them(folder):
    group = {"count": 2, "along": "x", "phase_step": 60}
    show = ["geometry", "horizontal", "derivation"]
    sections = [
        {"title": "Pair", "design": {"group": {**group, "spacing": spacing}}, "show": show}
        for spacing in (0.3, 0.5, 0.7, 0.9)
    ]
    run("build", write("a.yaml", {"sections": sections}), "--format", "pdf")
    assert max(map(empty_share, PdfReader("build/a.pdf").pages[:-1])) < A_QUARTER


def test_the_exercises_of_a_lecture_fill_its_pages_without_a_second_layout(folder, monkeypatch):
    monkeypatch.setattr(page_fitting, "_MOST_PAGES_AGAIN", 0)
    pair = {"group": {"count": 2, "along": "x", "spacing": 0.5}}
    lesson = {"title": "Pair", "design": pair, "show": ["horizontal"]}
    asked = ["equation", "nulls", "half_power_width", "side_lobe_db", "horizontal"]
    task = {"text": "Two dipoles are fed in phase.", "design": pair, "exercise": {"ask": asked}}
    spec = {"sheet": {"paper": "letter"}, "sections": [lesson, *[task] * 4]}
    lecture = dipolreport.build(spec, formats="pdf")[0]
    assert max(map(empty_share, PdfReader(lecture).pages[:-1])) < A_QUARTER


@pytest.mark.parametrize("spacing", [0.25, 0.5, 0.75])
def test_the_sheet_of_a_pair_fits_two_pages_at_the_first_try(folder, monkeypatch, spacing):
    monkeypatch.setattr(page_fitting, "_MOST_PAGES_AGAIN", 0)
    group = {"count": 2, "along": "x", "spacing": spacing, "phase_step": 60}
    (sheet,) = dipolreport.build({"group": group}, formats="pdf")
    assert len(PdfReader(sheet).pages) == 2


def layouts(pages):
    """The HTML of each layout, and of the one that is kept. No gap here can be closed."""
    exercise = '<section class="exercise" style="break-after: page"><p>Task</p></section>'
    tried = {}

    def render(html):
        tried[html] = load_weasyprint().HTML(string=html).render()
        return tried[html]

    kept = fitted(f"<html lang=en><body>{exercise * pages}", render)
    return list(tried), next(html for html, document in tried.items() if document is kept)


def test_a_layout_that_closes_no_gap_is_dropped():
    tried, kept = layouts(3)
    assert len(tried) == 3
    assert kept == tried[0]


def test_a_long_document_is_laid_out_once():
    tried, _ = layouts(61)
    assert len(tried) == 1
