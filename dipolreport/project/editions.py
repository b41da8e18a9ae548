"""The PDF and HTML files of a datasheet or a handout."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ..analysis.evaluation import Evaluation
from ..documents.archive.attachments import Archive
from ..documents.datasheet.page import datasheet_page
from ..documents.handout.pages import handout_page, set_section
from ..documents.parts.quotes import check_formulas
from ..documents.rendering.html import Templates, day_of
from ..documents.rendering.page import Page
from ..documents.rendering.pdf import Pdf, make_pdf
from ..progress import tracked
from ..result import Json, as_json, handout_result
from ..spec.model import Design, Handout, Notice
from .options import Options
from .workers import Helper, mapped

Files = tuple[dict[str, bytes], list[Notice]]


def datasheet_files(
    evaluation: Evaluation, result: bytes, stem: str, options: Options, press: Helper | None
) -> Files:
    templates, design = Templates(options.templates), evaluation.design
    archive = Archive(design.sources.files, templates.overrides, result)
    return _files(design, {stem: (datasheet_page(templates, evaluation), archive)}, options, press)


def handout_files(handout: Handout, stem: str, options: Options, press: Helper | None) -> Files:
    """With exercises, the sources and the results go into the solutions alone."""
    templates, front = Templates(options.templates), handout.front
    check_formulas(handout)
    calls = [(templates, front, options.media, *each) for each in enumerate(handout.sections, 1)]
    made = mapped(set_section, calls, options.jobs if press else 1)
    sections = [section for section, _ in zip(made, tracked(calls, "sections"), strict=True)]

    whole = as_json(handout_result(handout, [each.result for each in sections])).encode()
    archive = Archive(handout.sources.files, templates.overrides, whole)
    students = handout_page(templates, handout, sections, solutions=False)
    editions: dict[str, tuple[Page, Archive | None]] = {stem: (students, archive)}
    results = {stem: whole}
    if any(section.exercise for section in handout.sections):
        solved = handout_page(templates, handout, sections, solutions=True)
        editions = {stem: (students, None), f"{stem}-solutions": (solved, archive)}
        told: list[Json] = [
            each.result | ({} if each.solved is None else {"designs": []}) for each in sections
        ]
        results = dict(
            zip(editions, (as_json(handout_result(handout, told)).encode(), whole), strict=True)
        )
    files, notices = _files(handout, editions, options, press)
    if "json" in options.formats:
        files |= {f"{name}.json": result for name, result in results.items()}
    return files, notices


def _files(
    spec: Design | Handout,
    editions: dict[str, tuple[Page, Archive | None]],
    options: Options,
    press: Helper | None,
) -> Files:
    """The press lays the first PDF out while this process makes the rest."""
    waiting: dict[str, Callable[[], Pdf]] = {}
    files, notices = {}, []
    for stem, (page, archive) in editions.items() if "pdf" in options.formats else ():
        job = page("print"), archive.attachments() if archive else [], day_of(spec.front)
        waiting[stem] = (
            press.start(make_pdf, *job) if press and not waiting else partial(make_pdf, *job)
        )
    pages = {
        f"{stem}.html": page("screen").encode()
        for stem, (page, _) in editions.items()
        if "html" in options.formats
    }
    for stem, pdf in reversed([(stem, wait()) for stem, wait in reversed(waiting.items())]):
        files[f"{stem}.pdf"] = pdf.data
        if pdf.missing:
            characters = ", ".join(f"{c} (U+{ord(c):04X})" for c in pdf.missing[:8])
            notices.append(Notice("glyph", {"characters": characters}, spec.location))
        notices += [Notice("style", {"detail": each}, spec.location) for each in pdf.complaints[:3]]
    return files | pages, notices
