"""The PDF and HTML files of a datasheet or a handout."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.search import Searcher
from dipolreport.progress import tracked
from dipolreport.report.documents.archive.attachments import Archive
from dipolreport.report.documents.rendering.html import Templates
from dipolreport.report.documents.rendering.page import Page, day_of
from dipolreport.report.documents.rendering.pdf import Pdf, make_pdf
from dipolreport.spec.handout_model import Handout
from dipolreport.spec.model import Design, Notice

from .checking import formula_notices
from .options import Options
from .workers import Worker, mapped

_MOST_CHARACTERS_NAMED = 8
_MOST_COMPLAINTS = 3


#: Files by their names, and the warnings that came up in making them.
Made = tuple[dict[str, bytes], list[Notice]]


@dataclass(frozen=True)
class _Document:
    stem: str
    page: Page
    archive: Archive | None


def datasheet_files(
    evaluation: Evaluation, result: bytes, stem: str, options: Options, pdf_worker: Worker | None
) -> Made:
    from dipolreport.report.documents.datasheet.contents import datasheet_page

    notices = formula_notices(evaluation.design)
    templates = Templates(options.templates)
    archive = Archive(evaluation.design.sources.files, templates.overrides, result)
    document = _Document(stem, datasheet_page(templates, evaluation), archive)
    files, of_pdfs = _rendered(evaluation.design, [document], options, pdf_worker)
    return files, of_pdfs + notices


def handout_files(
    handout: Handout, searcher: Searcher, stem: str, options: Options, pdf_worker: Worker | None
) -> Made:
    from dipolreport.report.documents.handout.editions import handout_editions

    # Without a worker for PDFs this spec is one of a batch, which has the other processes.
    jobs = options.jobs if pdf_worker else 1

    def run(
        function: Callable[..., Any], calls: Iterable[tuple[Any, ...]], count: int
    ) -> list[Any]:
        values = mapped(function, calls, min(jobs, count))
        return [value for value, _ in zip(values, tracked(range(count), "sections"), strict=True)]

    notices = formula_notices(handout)
    templates = Templates(options.templates)
    documents = []
    results = {}
    for edition in handout_editions(templates, handout, searcher, options.media, run):
        result = edition.result
        results[f"{stem}{edition.suffix}.json"] = result
        archive = Archive(handout.sources.files, templates.overrides, result)
        documents.append(
            _Document(stem + edition.suffix, edition.page, archive if edition.is_archived else None)
        )
    files, of_pdfs = _rendered(handout, documents, options, pdf_worker)
    if "json" in options.formats:
        files |= results
    return files, of_pdfs + notices


def _rendered(
    spec: Design | Handout, documents: list[_Document], options: Options, pdf_worker: Worker | None
) -> Made:
    """The worker lays the first PDF out, while this process makes all the rest."""
    waiting: dict[str, Callable[[], Pdf]] = {}
    if "pdf" in options.formats:
        for document in documents:
            attachments = document.archive.attachments() if document.archive else []
            job = (document.page("print"), attachments, day_of(spec.front))
            if pdf_worker and not waiting:
                waiting[document.stem] = pdf_worker.start(make_pdf, *job)
            else:
                waiting[document.stem] = partial(make_pdf, *job)
    pages = {}
    if "html" in options.formats:
        pages = {f"{each.stem}.html": each.page("screen").encode() for each in documents}
    pdfs = {stem: waiting[stem]() for stem in reversed(waiting)}
    files = {f"{stem}.pdf": pdfs[stem].data for stem in waiting}
    return files | pages, [notice for stem in waiting for notice in _notices(pdfs[stem], spec)]


def _notices(pdf: Pdf, spec: Design | Handout) -> list[Notice]:
    notices = []
    if pdf.missing:
        named = (f"{each} (U+{ord(each):04X})" for each in pdf.missing[:_MOST_CHARACTERS_NAMED])
        notices.append(Notice("glyph", {"characters": ", ".join(named)}, spec.location))
    for complaint in pdf.complaints[:_MOST_COMPLAINTS]:
        notices.append(Notice("style", {"detail": complaint}, spec.location))
    return notices
