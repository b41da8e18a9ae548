"""The PDF and HTML files of a datasheet or a handout."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.search import Searcher
from dipolreport.progress import tracked
from dipolreport.report.documents.archive.attachments import Archive
from dipolreport.report.documents.rendering.html import Templates
from dipolreport.report.documents.rendering.page import Edition, day_of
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


def datasheet_files(
    evaluation: Evaluation, result: bytes, options: Options, pdf_worker: Worker | None
) -> Made:
    from dipolreport.report.documents.datasheet.contents import datasheet_page

    notices = formula_notices(evaluation.design)
    templates = Templates(options.templates)
    edition = Edition("", datasheet_page(templates, evaluation), result, is_archived=True)
    files, of_pdfs = _rendered(evaluation.design, [edition], templates, options, pdf_worker)
    return files, of_pdfs + notices


def handout_files(
    handout: Handout, searcher: Searcher, options: Options, pdf_worker: Worker | None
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
    editions = handout_editions(templates, handout, searcher, options.media, run)
    files, of_pdfs = _rendered(handout, editions, templates, options, pdf_worker)
    if "json" in options.formats:
        stem = handout.sources.spec.stem
        files |= {f"{stem}{each.suffix}.json": each.result for each in editions}
    return files, of_pdfs + notices


def _rendered(
    spec: Design | Handout,
    editions: list[Edition],
    templates: Templates,
    options: Options,
    pdf_worker: Worker | None,
) -> Made:
    """The worker lays the first PDF out, while this process makes all the rest."""
    by_stem = {spec.sources.spec.stem + edition.suffix: edition for edition in editions}
    waiting: dict[str, Callable[[], Pdf]] = {}
    if "pdf" in options.formats:
        for stem, edition in by_stem.items():
            archive = Archive(spec.sources.files, templates.overrides, edition.result)
            attachments = archive.attachments() if edition.is_archived else []
            job = (edition.page("print"), attachments, day_of(spec.front))
            if pdf_worker and not waiting:
                waiting[stem] = pdf_worker.start(make_pdf, *job)
            else:
                waiting[stem] = partial(make_pdf, *job)
    pages = {}
    if "html" in options.formats:
        pages = {f"{stem}.html": each.page("screen").encode() for stem, each in by_stem.items()}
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
