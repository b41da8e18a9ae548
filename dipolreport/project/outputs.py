"""The whole pipeline for one spec: from its file to the bytes of each format."""

from __future__ import annotations

from collections.abc import Iterator

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.analysis.search import Searcher, settled
from dipolreport.errors import MachineError, SpecError
from dipolreport.report.exports.formats import exported
from dipolreport.report.result import as_json, result_of
from dipolreport.report.wording.messages import missed_lines, warning_line, warning_lines
from dipolreport.report.wording.words import Words
from dipolreport.spec.files.sources import Sources
from dipolreport.spec.handout_model import Handout
from dipolreport.spec.loading import load_spec
from dipolreport.spec.model import Design, Notice

from .options import Options
from .outcome import Outcome
from .workers import Worker


def make_outputs(sources: Sources, options: Options, pdf_worker: Worker | None) -> Outcome:
    """An error becomes a part of the outcome."""
    try:
        spec = load_spec(sources)
        if isinstance(spec, Design):
            outcome = _of_design(settled(spec), options, pdf_worker)
        else:
            outcome = _of_handout(spec, options, pdf_worker)
    except (SpecError, MachineError) as error:
        outcome = Outcome(error=error)
    outcome.warnings = list(dict.fromkeys(outcome.warnings))
    outcome.inputs = sources.stamps
    return outcome


def _of_design(design: Design, options: Options, pdf_worker: Worker | None) -> Outcome:
    stem = design.sources.spec.stem
    evaluation = Evaluation(design)
    outcome = Outcome(warnings=warning_lines(evaluation), missed=missed_lines(evaluation))
    notices = []
    for name in options.exports:
        notices += _export(name, evaluation, stem, outcome)
        notices += _export_variants(name, evaluation, stem, outcome)
    result = b""
    if "json" in options.formats or "pdf" in options.formats:
        result = as_json(result_of(evaluation)).encode()
    if "json" in options.formats:
        outcome.files[f"{stem}.json"] = result
    if options.media:
        from .editions import datasheet_files

        files, of_sheets = datasheet_files(evaluation, result, options, pdf_worker)
        outcome.files |= files
        notices += of_sheets
    outcome.warnings += map(warning_line, notices)
    if options.with_index:
        from dipolreport.report.documents.catalogue import design_entry

        outcome.entry = design_entry(evaluation)
    return outcome


def _export_variants(
    name: str, evaluation: Evaluation, stem: str, outcome: Outcome
) -> Iterator[Notice]:
    """Each kind of warning is given once for all the variants that have it."""
    by_code: dict[str, dict[str, Notice]] = {}
    for number, variant in enumerate(evaluation.variants, 1):
        own_stem = f"{stem}-{number}"
        for notice in _export(name, variant, own_stem, outcome):
            by_code.setdefault(notice.code, {})[own_stem] = notice
    for by_stem in by_code.values():
        first, *others = by_stem
        facts = {"name": first, "text": Words().notice(by_stem[first]), "count": len(others)}
        code = "of_exported_variants" if others else "of_variant"
        yield Notice(code, facts, by_stem[first].location)


def _export(name: str, evaluation: Evaluation, stem: str, outcome: Outcome) -> list[Notice]:
    export = exported(name, evaluation)
    outcome.files |= {f"{stem}.{suffix}": data for suffix, data in export.files.items()}
    if export.remark:
        outcome.remarks.append(f"{stem}.{name}: {export.remark}")
    return export.notices


def _of_handout(handout: Handout, options: Options, pdf_worker: Worker | None) -> Outcome:
    from .editions import handout_files

    searcher = Searcher(handout)
    files, of_sheets = handout_files(handout, searcher, options, pdf_worker)
    notices = searcher.handout(handout).all_notices
    if options.exports:
        facts = {"formats": ", ".join(options.exports)}
        notices.append(Notice("handout_format", facts, handout.location))
    outcome = Outcome(files, warnings=[warning_line(notice) for notice in notices + of_sheets])
    if options.with_index and files:
        from dipolreport.report.documents.catalogue import handout_entry

        outcome.entry = handout_entry(handout)
    return outcome
