"""The whole pipeline for one spec: from its file to the bytes of each format."""

from __future__ import annotations

import importlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..analysis.evaluation import Evaluation
from ..errors import MachineError, SpecError
from ..result import as_json, result_of
from ..spec.loading import load_spec
from ..spec.model import Design, Handout, Notice
from ..spec.sources import Sources
from ..wording.messages import missed_lines, warning_line
from ..wording.warnings import with_variants
from ..wording.words import Words
from .options import Options
from .workers import Helper

#: The module of each export, imported only when it is asked for.
_EXPORTS = {"csv": "table", "svg": "pictures", "png": "pictures", "nec": "nec"}
_EXPORTS |= dict.fromkeys(("msi", "ant", "splat"), "planning")


@dataclass
class Outputs:
    """`files` by name; `inputs` are the paths that were asked for, each with its stamp."""

    spec: Path
    files: dict[str, bytes] = field(default_factory=dict)
    inputs: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)
    entry: dict[str, Any] | None = None
    error: SpecError | MachineError | None = None

    def warn(self, notices: list[Notice]) -> None:
        self.warnings = list(dict.fromkeys([*self.warnings, *map(warning_line, notices)]))


def make_outputs(
    path: Path, options: Options, listed: bool, press: Helper | None = None
) -> Outputs:
    """A spec that is `listed` gets an entry for the catalogue."""
    outputs, sources = Outputs(path), Sources(path)
    try:
        spec = load_spec(sources)
        if isinstance(spec, Design):
            _of_design(spec, options, outputs, listed, press)
        else:
            _of_handout(spec, options, outputs, listed, press)
    except (SpecError, MachineError) as error:
        outputs = Outputs(path, error=error)
    outputs.inputs = sources.stamps
    return outputs


def _of_design(
    design: Design, options: Options, outputs: Outputs, listed: bool, press: Helper | None
) -> None:
    evaluation, stem = Evaluation(design), outputs.spec.stem
    outputs.warn(with_variants(Words(), evaluation))
    outputs.missed = missed_lines(evaluation)
    for name in (name for name in options.formats if name in _EXPORTS):
        export = getattr(importlib.import_module(f"...exports.{_EXPORTS[name]}", __name__), name)
        for number, case in enumerate([evaluation, *evaluation.variants]):
            made, base = export(case), f"{stem}-{number}" if number else stem
            outputs.files |= {f"{base}.{suffix}": data for suffix, data in made.files.items()}
            outputs.remarks += [f"{base}.{name}: {made.remark}"] if made.remark else []
            outputs.warn(made.notices)
    is_wanted = {"json", "pdf"} & set(options.formats)
    result = as_json(result_of(evaluation)).encode() if is_wanted else b""
    if "json" in options.formats:
        outputs.files[f"{stem}.json"] = result
    if options.media:
        from .editions import datasheet_files

        files, notices = datasheet_files(evaluation, result, stem, options, press)
        outputs.files |= files
        outputs.warn(notices)
    if listed:
        from ..documents.catalogue import design_entry

        outputs.entry = design_entry(evaluation)


def _of_handout(
    handout: Handout, options: Options, outputs: Outputs, listed: bool, press: Helper | None
) -> None:
    from ..documents.catalogue import handout_entry
    from .editions import handout_files

    outputs.warn(handout.all_notices)
    if others := ", ".join(name for name in options.formats if name in _EXPORTS):
        outputs.warn([Notice("handout_format", {"formats": others}, handout.location)])
    outputs.files, notices = handout_files(handout, outputs.spec.stem, options, press)
    outputs.warn(notices)
    outputs.entry = handout_entry(handout) if listed and outputs.files else None
